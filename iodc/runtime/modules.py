"""What an IOD's table demands of its conditional modules."""

from __future__ import annotations

from iodc.runtime import rules
from iodc.runtime.faults import Fault
from iodc.runtime.scope import Scope, with_evidence
from iodc.runtime.tables import Check, Table


def shows(top: Scope, module: Table) -> bool:
    """Whether an attribute is present that this module alone defines."""
    return module in top.run.modules.shown_by


def check_absent(top: Scope, module: Table, check: Check, why: str = "", *evidence: str) -> None:
    """Check a required module that nothing shows. If none of it is there, that is one finding."""
    before = len(top.faults)
    check(top)
    if not top.elements.keys().isdisjoint(module.tags):
        return
    tags = [f.tag for f in top.faults[before:] if f.rule and f.rule.severity == "error"]
    if tags:
        names = ", ".join(map(top.run.label, dict.fromkeys(tags)))
        message = f"{module.name} is missing, with {names}: required{why and ' if ' + why}"
        message = with_evidence(message, evidence)
        top.faults[before:] = [
            Fault(rules.MODULE_MISSING, (), tags[0], message, top.run.iod.source)
        ]


def rule_out(top: Scope, module: Table) -> None:
    """Nothing shows the module and its condition is false, so its rows allow nothing."""
    top.run.ruled_out.add(module)


def unmet(top: Scope, module: Table, why: str, *evidence: str) -> None:
    """The module's rows are not checked: it is its presence that is wrong."""
    run = top.run
    tag = top.repeated(run.modules.shown_by[module])
    message = f"{run.label(tag)} is present, but belongs to {module.name}, used only if {why}"
    run.report(rules.MODULE_NOT_ALLOWED, (), tag, with_evidence(message, evidence), run.iod.source)


def barred(top: Scope, module: Table, why: str = "", *evidence: str) -> None:
    run = top.run
    tag = top.repeated(run.modules.shown_by[module])
    message = (
        f"{run.label(tag)} is present, but the IOD forbids {module.name}{why and ' if ' + why}"
    )
    run.report(rules.NOT_ALLOWED, (), tag, with_evidence(message, evidence), run.iod.source)


def undecided(top: Scope, module: Table, why: str) -> None:
    message = f"{module.name} is absent, and the data cannot show whether {why}"
    top.run.report(rules.UNDECIDED, (), min(module.tags, default=None), message, top.run.iod.source)
