"""What an IOD's table demands of its modules.

Packages of interface 1 decide by themselves, and call the functions from `shows` on.
"""

from __future__ import annotations

from iodc.findings import Expected, Rule
from iodc.log import LogEntry
from iodc.runtime import rules
from iodc.runtime.conditions import ALWAYS, NEVER, Condition, any_of
from iodc.runtime.reporter import with_evidence
from iodc.runtime.run import Pending
from iodc.runtime.scope import Scope
from iodc.runtime.settling import ABSENT, PRESENT
from iodc.runtime.tables import Check, Compiled, Table
from iodc.runtime.verdicts import stands

_MOST_NAMED = 6


def mandatory(top: Scope, module: Compiled, forbidden: Condition = NEVER) -> None:
    top.run.module = module.TABLE.id
    if stands(top, mandatory, module, forbidden):
        return
    if forbidden is not NEVER and not module.TABLE.tags.isdisjoint(top.elements) and forbidden(top):
        top.because(forbidden, barred, top, module.TABLE)
    module.check(top)


def optional(top: Scope, module: Compiled, forbidden: Condition = NEVER) -> None:
    if module.TABLE in top.run.modules.shown_by:
        conditional(top, module, NEVER, ALWAYS, forbidden)


def conditional(
    top: Scope,
    module: Compiled,
    required: Condition,
    otherwise: Condition = NEVER,
    forbidden: Condition = NEVER,
) -> None:
    run, table = top.run, module.TABLE
    run.module = table.id
    if stands(top, conditional, module, required, otherwise, forbidden):
        return
    if table in run.modules.shown_by:
        is_proven = run.modules.by_id[table.id]
        if forbidden is not NEVER and forbidden(top):
            top.because(forbidden, barred, top, table)
        elif otherwise is not ALWAYS and required(top) is False and otherwise(top) is False:
            top.because(any_of(required, otherwise), unmet, top, table)
        elif is_proven or required(top):
            module.check(top)
        else:
            _check_unproven(top, module)
    elif verdict := required(top):
        if not forbidden(top):
            top.because(required, check_absent, top, table, module.check)
    elif verdict is None:
        if run.list_unknown:
            undecided(top, table, top.deciding(required, None))
    elif run.modules.by_id[table.id] is None and otherwise(top) is False:
        rule_out(top, table)


def _check_unproven(top: Scope, module: Compiled) -> None:
    """Values and items are checked as ever. What the Types demand waits for `settle`."""
    before = len(top.faults)
    module.check(top)
    for number, fault in enumerate(top.faults[before:], before):
        entry = fault.entry
        if entry is not None and not entry.path and entry.rule.severity == "error":
            if entry.rule is not rules.NOT_ALLOWED:
                entry.rule = rules.MODULE_INCOMPLETE
            top.faults[number] = fault._replace(unproven=module.TABLE)


def shows(top: Scope, module: Table) -> bool:
    """Whether an attribute is present that this module alone defines."""
    return module in top.run.modules.shown_by


def check_absent(top: Scope, module: Table, check: Check, why: str = "", *evidence: str) -> None:
    """Check a required module that nothing shows. If none of it is there, that is one finding."""
    before = len(top.faults)
    check(top)
    if not top.elements.keys().isdisjoint(module.tags):
        return
    tags = [f.tag for f in top.faults[before:] if f.entry and f.entry.rule.severity == "error"]
    if tags:
        names = tuple(map(top.run.label, dict.fromkeys(tags)))
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        message = f"{module.name} is missing, with {', '.join(names[:_MOST_NAMED])}{more}: required"
        message = with_evidence(message + (why and f" if {why}"), evidence)
        expected = Expected("present", names)
        entry = _entry(top, rules.MODULE_MISSING, module, tags[0], message, "required", expected)
        top.faults[before:] = [Pending(tags[0], entry)]


def rule_out(top: Scope, module: Table) -> None:
    """Nothing shows the module and its condition is false, so its rows allow nothing."""
    top.run.ruled_out.add(module)


def unmet(top: Scope, module: Table, why: str, *evidence: str) -> None:
    """The module's rows are not checked: it is its presence that is wrong."""
    tag = _sign(top, module)
    message = f"{top.run.label(tag)} is present, but belongs to {module.name}, used only if {why}"
    message = with_evidence(message, evidence)
    top.run.report(_entry(top, rules.MODULE_NOT_ALLOWED, module, tag, message, "allowed", ABSENT))


def barred(top: Scope, module: Table, why: str = "", *evidence: str) -> None:
    tag = _sign(top, module)
    message = f"{top.run.label(tag)} is present, but the IOD forbids {module.name}"
    message = with_evidence(message + (why and f" if {why}"), evidence)
    is_unproven = top.run.modules.by_id[module.id] is None
    rule = rules.MODULE_NOT_ALLOWED if is_unproven else rules.NOT_ALLOWED
    top.run.report(_entry(top, rule, module, tag, message, "forbidden", ABSENT))


def undecided(top: Scope, module: Table, why: str) -> None:
    message = f"{module.name} is absent, and the data cannot show whether {why}"
    tag = min(module.tags, default=None)
    top.run.report(_entry(top, rules.UNDECIDED, module, tag, message, "required", PRESENT))


def _sign(top: Scope, module: Table) -> int:
    """An attribute that shows the module; for a mandatory one, if possible, one of its own."""
    if module in top.run.modules.shown_by:
        return top.repeated(top.run.modules.shown_by[module])
    held = module.tags.intersection(top.elements)
    others = (each.tags for each in top.run.iod.mandatory if each is not module)
    return min(held.difference(*others) or held)


def _entry(
    top: Scope,
    rule: Rule,
    module: Table,
    tag: int | None,
    message: str,
    aspect: str,
    expected: Expected,
) -> LogEntry:
    iod = top.run.iod
    entry = top.entry(rule, tag, message, iod.source, iod.requirement(module, aspect), expected)
    entry.row, entry.decision = module, top.run.decision
    return entry
