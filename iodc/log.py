"""Collects the findings for one data set, one for each cause."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

from iodc.dictionary import Dictionary
from iodc.findings import Finding, Rule

Path: TypeAlias = Sequence[tuple[int, int]]
"""The enclosing items, outermost first, as (sequence tag, item number from 1)."""

HIDDEN = "<hidden>"
_ANONYMOUS_VRS = frozenset({"AT", "CS", "DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV"})
_PATIENT_GROUP = 0x0010
_STANDARD_UID_ROOT = "1.2.840.10008."
_LONGEST_QUOTE = 80
_SEVERITY_ORDER = {"error": 0, "warning": 1, "note": 2}


class Log:
    """The same fault in many items of a sequence becomes one finding, with a count."""

    def __init__(self, dictionary: Dictionary, *, show_values: bool = False) -> None:
        self.dictionary = dictionary
        self.show_values = show_values
        self.added = 0
        """Grows with every `add`, so a caller can tell that a piece of work found nothing."""
        self._first: dict[object, Finding] = {}
        self._places: dict[object, set[tuple[tuple[int, int], ...]]] = {}

    def add(
        self, rule: Rule, path: Path, tag: int | None, message: str, table: str | None = None
    ) -> None:
        self.added += 1
        cause = (rule.id, tag, tuple([sequence for sequence, _ in path]))
        if cause not in self._first:
            self._places[cause] = set()
            self._first[cause] = Finding(
                rule=rule.id,
                severity=rule.severity,
                path=".".join(f"{self.dictionary.label(t)}[{number}]" for t, number in path),
                tag=tag,
                keyword=None if tag is None else self.dictionary.keyword(tag),
                message=message,
                table=table or rule.section,
            )
        self._places[cause].add(tuple(path))

    def quote(self, tag: int, vr: str, value: object) -> str:
        """A value as a message may show it: hidden if it could identify a patient."""
        text = str(value)
        if not (self.show_values or _is_anonymous(tag, vr, text)):
            return HIDDEN
        if not isinstance(value, str):
            return text
        return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")

    def findings(self) -> tuple[Finding, ...]:
        """Errors first; within a severity, in the order found."""
        counted = [
            replace(finding, count=count) if (count := len(self._places[cause])) > 1 else finding
            for cause, finding in self._first.items()
        ]
        return tuple(sorted(counted, key=lambda finding: _SEVERITY_ORDER[finding.severity]))


def _is_anonymous(tag: int, vr: str, text: str) -> bool:
    if tag >> 16 == _PATIENT_GROUP or tag & 0x10000:
        return False
    return text.startswith(_STANDARD_UID_ROOT) if vr == "UI" else vr in _ANONYMOUS_VRS
