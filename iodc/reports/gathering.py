"""Gathers the findings of many files by cause and by family, in bounded memory."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from iodc.findings import Finding
from iodc.reports.cases import MOST_UNFOLDED, Case, CaseKey, Family
from iodc.reports.spread import MOST_NAMES, Spread, bounded
from iodc.reports.writer import Context, Keys

MOST_CAUSES = 5000
_MOST_EXAMPLES = 5
_MOST_UNREADABLE_EXAMPLES = 10
_MOST_FOLDED_NAMES = 8


class Entry(NamedTuple):
    """One cause, or a family that is folded."""

    case: Case
    """The first."""
    spread: Spread
    causes: int = 1

    @property
    def is_folded(self) -> bool:
        return self.causes > 1

    @property
    def attributes(self) -> str:
        """Such as `12 attributes: Rows, Columns and 10 more`."""
        names = self.spread.names
        rest = f" and {len(names) - _MOST_FOLDED_NAMES:,} more" * (len(names) > _MOST_FOLDED_NAMES)
        count = bounded(len(names), MOST_NAMES, "attribute")
        return f"{count}: {', '.join(names[:_MOST_FOLDED_NAMES])}{rest}" if names else ""


class Gathering:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._causes: dict[CaseKey, Entry] = {}
        self._families: dict[Family, Spread] = {}
        self.lists: dict[str, list[Finding]] = {}
        """By rule, the notes that are said once for the run."""

    def add(self, file: str, keys: Keys, cases: Iterable[Case]) -> None:
        by_cause: dict[CaseKey, list[Finding]] = {}
        by_family: dict[Family, list[Finding]] = {}
        for case in cases:
            if self._context.says_once(case.finding) and self._is_listed(case.finding):
                continue
            family = case.family
            has_room = len(self._causes) < MOST_CAUSES or case.key in self._causes
            if family and (has_room or family in self._families):
                if family not in self._families:
                    self._families[family] = _spread(case)
                by_family.setdefault(family, []).append(case.finding)
            if not has_room:
                case = case.overflowing(family if family in self._families else None)
            key = case.key
            if key not in self._causes:
                self._causes[key] = Entry(case.light(), _spread(case))
            by_cause.setdefault(key, []).append(case.finding)
        for key, findings in by_cause.items():
            self._causes[key].spread.add(file, keys, findings)
        for family, findings in by_family.items():
            self._families[family].add(file, keys, findings)

    def entries(self) -> list[Entry]:
        """By category, then by severity, then the most widespread first."""
        sizes = Counter(entry.case.family for entry in self._causes.values())
        entries: dict[object, Entry] = {}
        for key, entry in self._causes.items():
            family = entry.case.family
            if family and sizes[family] > MOST_UNFOLDED and self._folds(entry.case):
                entries.setdefault(family, Entry(entry.case, self._families[family], sizes[family]))
            else:
                entries[key] = entry
        return sorted(entries.values(), key=lambda each: (each.case.gravity, -each.spread.files))

    def _is_listed(self, finding: Finding) -> bool:
        listed = self.lists.setdefault(finding.rule, [])
        if has_room := len(listed) < MOST_CAUSES:
            listed.append(finding)
        return has_room

    def _folds(self, case: Case) -> bool:
        context = self._context
        is_wanted = context.all_notes and case.finding.severity == "note"
        return not (context.all_causes or context.selected or is_wanted)


def _spread(case: Case) -> Spread:
    return Spread(_MOST_UNREADABLE_EXAMPLES if case.category == "unreadable" else _MOST_EXAMPLES)
