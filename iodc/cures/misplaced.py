"""Tells where an attribute belongs that the IOD does not define where it is.

A place is named only if the attribute means the same there. That holds of a functional group,
which describes the frames; of the items around it, unless it is in a reference to something else;
and of the one sequence that has it, if no module has it at the top level: Manufacturer in an
item of ContributingEquipmentSequence is another one. It also holds where it is missing nearby.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from types import ModuleType

from iodc import caches
from iodc.cures.outline import Level, Way, groups_of, item_at, top_of
from iodc.cures.phrases import listed
from iodc.dictionary import Dictionary
from iodc.findings import Expected
from iodc.log import LogEntry
from iodc.packages import top_level_tags
from iodc.runtime import rules
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Iod

_MISSING = frozenset(
    each.id
    for each in (
        *(rules.TYPE1_MISSING, rules.TYPE1C_MISSING, rules.TYPE2_MISSING, rules.TYPE2C_MISSING),
        rules.GROUP_MISSING,
    )
)
_REFERRING = (0x00081155, 0x0020000D, 0x0020000E)
"""An item with the UID of an instance, a study or a series is about that one."""
_MOST_PLACES = 3
"""An attribute with more, as CodeValue has, is not at home in any of them."""
_DEEPEST = 2
_MOST_NAMED = 3


def with_places(entries: list[LogEntry], top: Scope, package: ModuleType) -> list[LogEntry]:
    strays = [entry for entry in entries if entry.rule is rules.FOREIGN_ATTRIBUTE]
    if not strays:
        return entries
    run, changed = top.run, dict[LogEntry, LogEntry]()
    layout = _layout(run.iod, run.log.dictionary, package)
    gaps = _Gaps(entries, layout)
    advice: dict[tuple[Way, int], tuple[str, Expected | None]] = {}
    for entry in strays:
        key = layout.way(entry), entry.tag or 0
        if key not in advice:
            advice[key] = _advice(entry, top, layout, gaps)
        more, expected = advice[key]
        if more:
            message = f"{entry.message}; {more}"
            changed[entry] = replace(entry, message=message, expected=expected or entry.expected)
    changed.update(gaps.linked())
    return [changed.get(entry, entry) for entry in entries]


def _advice(
    entry: LogEntry, top: Scope, layout: _Layout, gaps: _Gaps
) -> tuple[str, Expected | None]:
    way, tag = layout.way(entry), entry.tag or 0
    if way and tag in (level := layout.level(way)).tags:
        tables = (each for table in level.tables for each in table.expanded())
        macro = next(each.name for each in tables if tag in each.own_tags)
        return f"it is of {macro}, which does not apply to this item", None
    places, lack = gaps.link(way, tag, layout.homes(way, tag))
    if not places:
        return _without_place(way, tag, layout), None
    where = layout.in_words(places, way)
    depth = len(places[0])
    # A second one may well be about the item that holds it.
    if way[:depth] == places[0] and item_at(top, entry.path[:depth]).has(tag):
        return f"it is defined {where}, which has one too", None
    return f"it belongs {where}{lack}", Expected("place", tuple(map(".".join, places)))


def _without_place(way: Way, tag: int, layout: _Layout) -> str:
    if not way or tag not in layout.iod.tags:
        return ""
    meant = f"Referenced{layout.label(tag)}"
    if meant in map(layout.label, layout.level(way).tags):
        return f"such an item has {meant}"
    return "the IOD defines it for the top level"


class _Layout:
    """The places of one IOD."""

    def __init__(self, iod: Iod, dictionary: Dictionary, package: ModuleType) -> None:
        self.iod, self.label, self._package = iod, dictionary.label, package
        self.sides = {
            self.label(tag): side
            for tag, side in ((iod.shared, "shared"), (iod.per_frame, "per_frame"))
            if tag and iod.groups
        }
        self._side_of = {self.label(tag): group.side for tag, group in iod.group_by_tag.items()}
        self._homes: dict[tuple[Way, int], list[Way]] = caches.new_dict()

    def way(self, entry: LogEntry) -> Way:
        return tuple([self.label(tag) for tag, _ in entry.path])

    def is_in_groups(self, way: Way) -> bool:
        return bool(way) and way[0] in self.sides

    def level(self, way: Way) -> Level:
        if self.is_in_groups(way):
            return groups_of(self.iod).at(way[1:])
        return top_of(self.iod).at(way)

    def homes(self, way: Way, tag: int) -> list[Way]:
        if (found := self._homes.get((way, tag))) is None:
            found = next(filter(None, self._candidates(way, tag)), [])
            self._homes[way, tag] = found
        return found

    def _candidates(self, way: Way, tag: int) -> Iterator[list[Way]]:
        """The likeliest first."""
        level, in_groups = self.level(way), self.is_in_groups(way)
        is_about_another = self._is_about_another(way)
        is_within_such = any(self._is_about_another(way[:n]) for n in range(len(way) + 1))
        of_frames = not way or (in_groups and not is_within_such)
        if of_frames:
            yield self._in_groups(tag, 1)
        if not (in_groups and len(way) == 1) and tag not in top_level_tags(self._package):
            below = level.below(tag, 1)
            is_rare = len(below) == 1 and len(level.below(tag, _DEEPEST)) <= _MOST_PLACES
            yield [(*way, *below[0])] if is_rare else []
        if of_frames and tag not in top_level_tags(self._package):
            yield self._in_groups(tag, _DEEPEST)
        if way and not is_about_another:
            yield [way[:-1]] if tag in self.level(way[:-1]).tags else []
            yield [()] if not is_within_such and tag in self.iod.tags else []

    def _is_about_another(self, way: Way) -> bool:
        """It may be, if the package does not tell what its items hold."""
        level = self.level(way)
        return bool(way) and not (level.tables and level.tags.isdisjoint(_REFERRING))

    def _in_groups(self, tag: int, depth: int) -> list[Way]:
        groups = groups_of(self.iod)
        ways = [()] if tag in groups.tags else groups.below(tag, depth)
        if not ways or (ways != [()] and self._is_everywhere(tag)):
            return []
        return [
            (holder, *way)
            for way in ways
            for holder, side in self.sides.items()
            if self._side_of.get(way[0] if way else self.label(tag)) in (side, "either")
        ]

    def _is_everywhere(self, tag: int) -> bool:
        levels = groups_of(self.iod), top_of(self.iod)
        return sum(len(level.below(tag, _DEEPEST)) for level in levels) > 2 * _MOST_PLACES

    def in_words(self, places: Sequence[Way], seen_from: Way = ()) -> str:
        if self.is_in_groups(places[0]) and all(map(self.is_in_groups, places)):
            sides = dict.fromkeys(self.sides[each[0]].replace("_", "-") for each in places)
            inner = [*dict.fromkeys(".".join(each[1:]) for each in places if each[1:])]
            where = f"{listed(inner, 'or')} of " if inner else ""
            return f"in {where}the {' or '.join(sides)} functional groups"
        if places[0] == ():
            return "at the top level"
        if places[0] == seen_from[:-1]:
            return f"in the enclosing item, of {places[0][-1]}"
        is_below = all(each[: len(seen_from)] == seen_from for each in places)
        names = [".".join(each[len(seen_from) * is_below :]) for each in places]
        return f"in an item of {'its ' * bool(seen_from and is_below)}{listed(names, 'or')}"


_layout = caches.memoised(256)(_Layout)


class _Gaps:
    """What the data set is reported to lack, and the misplaced attributes that would fill it."""

    def __init__(self, entries: Sequence[LogEntry], layout: _Layout) -> None:
        self._layout = layout
        self._missing: dict[str, dict[Way, list[LogEntry]]] = {}
        """By keyword and way. A group that no frame has is lacking on either side."""
        self._fillers: dict[LogEntry, dict[Way, list[str]]] = {}
        for entry in entries:
            if entry.rule.id in _MISSING:
                is_nowhere = entry.rule is rules.GROUP_MISSING and not entry.path
                ways = [(side,) for side in layout.sides] if is_nowhere else [layout.way(entry)]
                for tag in (entry.tag, *(each[1] for each in entry.alternatives)):
                    by_way = self._missing.setdefault(layout.label(tag or 0), {})
                    for way in ways:
                        by_way.setdefault(way, []).append(entry)

    def link(self, way: Way, tag: int, homes: list[Way]) -> tuple[list[Way], str]:
        """Where the attribute at `way` belongs, and what is reported missing there."""
        keyword = self._layout.label(tag)
        missing = self._missing.get(keyword, {})
        found = {home: missing[home] for home in homes if home in missing}
        if not homes:
            found = {place: each for place, each in missing.items() if _is_near(place, way)}
        if 0 < len(found) <= _MOST_PLACES:
            self._fill([entry for each in found.values() for entry in each], way, keyword)
            return list(found), ", where it is missing"
        for home in homes:
            for depth, sequence in enumerate(home):
                if entries := self._missing.get(sequence, {}).get(home[:depth]):
                    self._fill(entries, way, keyword)
                    return homes, f", and {sequence} is missing"
        return homes, ""

    def _fill(self, entries: Sequence[LogEntry], way: Way, keyword: str) -> None:
        for entry in dict.fromkeys(entries):
            self._fillers.setdefault(entry, {}).setdefault(way, []).append(keyword)

    def linked(self) -> Iterator[tuple[LogEntry, LogEntry]]:
        for entry, by_way in self._fillers.items():
            way, keywords = next(iter(by_way.items()))
            names = keywords[:_MOST_NAMED] + ["others"] * (len(keywords) > _MOST_NAMED)
            subject = f"{listed(names, 'and')} {'are' if names[1:] else 'is'}"
            where = self._layout.in_words([way])
            yield entry, replace(entry, message=f"{entry.message}; {subject} misplaced {where}")


def _is_near(one: Way, other: Way) -> bool:
    """Whether the one is the top level, or the one's items hold the other's."""
    short, long = sorted((one, other), key=len)
    is_within = long[: len(short)] == short and len(long) - len(short) <= _DEEPEST
    return one != other and (is_within or one == ())
