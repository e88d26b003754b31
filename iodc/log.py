"""Collects the findings for one data set, one for each cause."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeAlias

from iodc.dictionary import Dictionary
from iodc.findings import Finding, Rule
from iodc.item import format_tag

Path: TypeAlias = Sequence[tuple[int, int]]
"""The enclosing items, outermost first, as (sequence tag, item number from 1)."""

HIDDEN = "<hidden>"
_ANONYMOUS_VRS = frozenset({"AT", "CS", "DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV"})
_PATIENT_GROUP = 0x0010
STANDARD_UID_ROOT = "1.2.840.10008."
_LONGEST_QUOTE = 80
_SEVERITY_ORDER = {"error": 0, "warning": 1, "note": 2}


class Log:
    """The same fault in many items of a sequence becomes one finding, with a count."""

    def __init__(self, dictionary: Dictionary, *, show_values: bool = False) -> None:
        self.dictionary = dictionary
        self.show_values = show_values
        self.private_keywords: dict[int, str] = {}
        """The names that a profile gives to private tags of this data set."""
        self.added = 0
        """Grows with every `add`, so a caller can tell that a piece of work found nothing."""
        self._first: dict[object, Finding] = {}
        self._places: dict[object, set[Path]] = {}
        self._echoes: dict[object, int] = {}
        self._errors: dict[tuple[Path, int | None], int] = {}

    def add(
        self,
        rule: Rule,
        path: Path,
        tag: int | None,
        message: str,
        table: str | None = None,
        echo: int = 0,
    ) -> None:
        """An error on the same attribute with a lower `echo` is the cause, and hides this."""
        self.added += 1
        cause = (rule.id, tag, tuple([sequence for sequence, _ in path]))
        if cause not in self._first:
            self._places[cause] = set()
            self._first[cause] = Finding(
                rule=rule.id,
                severity=rule.severity,
                path=".".join(f"{self.keyword(t) or format_tag(t)}[{n}]" for t, n in path),
                tag=tag,
                keyword=None if tag is None else self.keyword(tag),
                message=message,
                table=table or rule.section,
            )
        place = tuple(path)
        self._places[cause].add(place)
        if echo:
            self._echoes[cause] = echo
        if rule.severity == "error":
            self._errors[place, tag] = min(echo, self._errors.get((place, tag), echo))

    def keyword(self, tag: int) -> str | None:
        return self.dictionary.keyword(tag) or self.private_keywords.get(tag)

    def quote(self, tag: int, vr: str, value: object) -> str:
        """A value as a message may show it: hidden if it could identify a patient."""
        text = str(value)
        if not (self.show_values or _is_anonymous(tag, vr, text)):
            return HIDDEN
        if not isinstance(value, str):
            return text
        return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")

    def findings(self) -> tuple[Finding, ...]:
        return by_severity(
            replace(finding, count=count) if (count := len(self._places[cause])) > 1 else finding
            for cause, finding in self._first.items()
            if not self._is_echo(cause, finding.tag)
        )

    def _is_echo(self, cause: object, tag: int | None) -> bool:
        echo = self._echoes.get(cause, 0)
        return all(self._errors.get((place, tag), echo) < echo for place in self._places[cause])


def by_severity(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Errors first; within a severity, in the order given."""
    return tuple(sorted(findings, key=lambda finding: _SEVERITY_ORDER[finding.severity]))


def _is_anonymous(tag: int, vr: str, text: str) -> bool:
    if tag >> 16 == _PATIENT_GROUP or tag & 0x10000:
        return False
    return text.startswith(STANDARD_UID_ROOT) if vr == "UI" else vr in _ANONYMOUS_VRS
