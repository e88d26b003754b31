"""Collects the findings for one data set, one for each cause."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from iodc.dictionary import Dictionary
from iodc.findings import Alternative, Expected, Finding, Rule, Step, qualifier
from iodc.privacy import HIDDEN, is_harmless

Path: TypeAlias = Sequence[tuple[int, int]]
"""The enclosing items, outermost first, as (sequence tag, item number from 1)."""

ROOM = 250_000
"""For the places of one data set. Each takes two, and one for each item on its path."""
MOST_LATE_CAUSES = 100
"""For each rule."""
_LONGEST_QUOTE = 80
_SEVERITY_ORDER = {"error": 0, "warning": 1, "note": 2}


@dataclass(slots=True, eq=False, repr=False)
class LogEntry:
    """One fault at one place."""

    rule: Rule
    path: tuple[tuple[int, int], ...]
    tag: int | None
    message: str
    table: str | None = None
    echo: int = 0
    """An error on the same attribute with a lower `echo` is the cause, and hides this."""
    requirement: str = ""
    module: str | None = None
    position: int | None = None
    expected: Expected | None = None
    reads: frozenset[int] | None = frozenset()
    """The other attributes whose state decided that this is a fault; None for any."""
    has_room: bool = False
    more: int = 0
    """Further places with this fault, for which there was no room."""
    remedy: str | None = None
    row: Any = None
    """For a fault of presence: the runtime's `Table` of the attribute, module or group."""
    decision: Any = None
    """The runtime's `Decision`, if an alternative may mend the fault."""
    alternatives: tuple[Alternative, ...] = ()

    @property
    def identity(self) -> object:
        """Two tables that demand the same of one attribute find one fault."""
        detail = qualifier(self.rule.id, self.requirement, self.position)
        return self.rule.id, self.rule.severity, self.path, self.tag, detail


Firsts: TypeAlias = dict[Rule, dict[object, LogEntry]]
"""By rule and cause, the first entry that found no room."""


class Log:
    """The same fault in many items of a sequence becomes one finding, with its places.

    Memory is bounded: once the room is used up, further places are only counted.
    """

    def __init__(self, dictionary: Dictionary, *, show_values: bool = False) -> None:
        self.dictionary = dictionary
        self.show_values = show_values
        self.private_keywords: dict[int, str] = {}
        """The names that a profile gives to private tags of this data set."""
        self.entries: list[LogEntry] = []
        self._room = ROOM
        self._late: Firsts = {}

    def copy(self) -> Log:
        other = Log(self.dictionary, show_values=self.show_values)
        for entry in self.entries:
            other.record(replace(entry, has_room=False))
        return other

    def add(
        self,
        rule: Rule,
        path: Path,
        tag: int | None,
        message: str,
        table: str | None = None,
        expected: Expected | None = None,
    ) -> None:
        self.record(LogEntry(rule, tuple(path), tag, message, table, expected=expected))

    def record(self, entry: LogEntry) -> None:
        if self.finds_room(entry) or self.is_first(entry, self._late):
            self.entries.append(entry)

    def finds_room(self, entry: LogEntry) -> bool:
        if self._room > 0 and not entry.has_room:
            self._room -= 2 + len(entry.path)
            entry.has_room = True
        return entry.has_room

    def is_first(self, entry: LogEntry, firsts: Firsts) -> bool:
        """Whether `firsts` had none of its cause. If they had, that one counts it."""
        cause, of_rule = self._cause(entry), firsts.setdefault(entry.rule, {})
        if len(of_rule) >= MOST_LATE_CAUSES and cause not in of_rule:
            cause = None
            entry.requirement, entry.reads = "", frozenset()
            entry.message = "further faults of this rule from here on, too varied to list"
        first = of_rule.setdefault(cause, entry)
        if first is not entry:
            first.more += 1 + entry.more
        return first is entry

    def keyword(self, tag: int) -> str | None:
        return self.dictionary.keyword(tag) or self.private_keywords.get(tag)

    def may_show(self, tag: int, vr: str, value: object) -> bool:
        return self.show_values or is_harmless(self.dictionary, tag, vr, value)

    def quote(self, tag: int, vr: str, value: object) -> str:
        """A value as a message may show it: hidden if it could identify a patient."""
        if not self.may_show(tag, vr, value):
            return HIDDEN
        text = str(value)
        if not isinstance(value, str):
            return text
        return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")

    def findings(
        self, module_of: Callable[[int], str | None] = lambda tag: None
    ) -> tuple[Finding, ...]:
        """`module_of` names the module of a top-level attribute, for entries that have none."""
        if not self.entries:
            return ()
        causes: dict[object, list[LogEntry]] = {}
        errors: dict[object, int] = {}
        seen = set()
        # Where an error was only counted, what hangs on it could not be told from what does not.
        doubted = {e.tag for e in self.entries if e.more and e.rule.severity == "error"}
        for entry in self.entries:
            if not entry.has_room and not doubted.isdisjoint(entry.reads or ()):
                continue
            if entry.rule.severity == "error":
                place = entry.path, entry.tag
                errors[place] = min(entry.echo, errors.get(place, entry.echo))
            if (identity := entry.identity) not in seen:
                seen.add(identity)
                causes.setdefault(self._cause(entry), []).append(entry)
        return by_severity(
            self._finding(entries, module_of)
            for entries in causes.values()
            if any(errors.get((each.path, each.tag), each.echo) >= each.echo for each in entries)
        )

    def _cause(self, entry: LogEntry) -> object:
        """A row of a recursive macro is the same row at any depth."""
        recursive = self.dictionary.recursive
        way = tuple([tag for tag, _ in entry.path if tag not in recursive])
        return entry.rule.id, entry.requirement, entry.tag, way, entry.position

    def _finding(self, entries: list[LogEntry], module_of: Callable[[int], str | None]) -> Finding:
        entries.sort(key=lambda entry: entry.path)  # An inner item is settled before its holder.
        first, keyword = entries[0], self.keyword
        places = tuple(tuple([Step(t, keyword(t), n) for t, n in each.path]) for each in entries)
        outermost = first.path[0][0] if first.path else first.tag
        return Finding(
            first.rule.id,
            first.rule.severity,
            ".".join(map(str, places[0])),
            first.tag,
            None if first.tag is None else keyword(first.tag),
            first.message,
            first.table or first.rule.section,
            len(places) + sum(each.more for each in entries),
            first.requirement,
            first.module or (None if outermost is None else module_of(outermost)),
            first.position,
            places,
            first.expected,
            first.remedy if all(each.remedy for each in entries) else None,
            first.alternatives,
        )


def by_severity(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Errors first; within a severity, in the order given."""
    return tuple(sorted(findings, key=lambda finding: _SEVERITY_ORDER[finding.severity]))
