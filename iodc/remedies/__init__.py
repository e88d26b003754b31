"""Tells which findings a change can mend without inventing a fact. `iodc.fixing` makes it."""

from __future__ import annotations

from dataclasses import replace

from iodc.dictionary import Dictionary
from iodc.findings import Finding
from iodc.item import Instance

OF_VALUE = frozenset({"value-format", "value-length", "odd-length"})
OF_FILE_META = frozenset({"file-meta", "file-meta-mismatch", "missing-header"})
TYPE2_MISSING = frozenset({"type2-missing", "type2c-missing"})
TYPE1_MISSING = frozenset({"type1-missing", "type1c-missing"})
_OTHERS = frozenset({"not-allowed", "wrong-vr", "group-length"})
_RULES = OF_VALUE | OF_FILE_META | TYPE2_MISSING | _OTHERS


def may_have_remedy(finding: Finding, dictionary: Dictionary) -> bool:
    """A quick test, so that most findings cost no closer look."""
    if finding.rule == "retired-attribute":
        return finding.tag in dictionary.replacements
    if finding.rule in TYPE1_MISSING:
        return finding.tag in dictionary.replacements.values()
    return finding.rule in _RULES or finding.remedy is not None


def with_remedies(
    findings: tuple[Finding, ...], instance: Instance, dictionary: Dictionary, source: object
) -> tuple[Finding, ...]:
    """Names the remedy of each finding that `iodc fix` mends at every place."""
    numbers = [n for n, finding in enumerate(findings) if may_have_remedy(finding, dictionary)]
    if not numbers:
        return findings
    from iodc.remedies.barriers import barrier
    from iodc.remedies.choosing import Remedies

    remedies = Remedies(instance, dictionary)
    names = [remedies.name_for(findings[number]) for number in numbers]
    is_barred = any(names) and barrier(instance, findings, source) is not None
    marked = list(findings)
    for number, name in zip(numbers, names, strict=True):
        remedy = None if is_barred else name
        if remedy != findings[number].remedy:
            marked[number] = replace(findings[number], remedy=remedy)
    return tuple(marked)
