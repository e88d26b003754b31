"""Finds the row of each content item.

Each item first takes the row that fits it and the items below it best. Where a level then has
errors, the items that bear on them try their other rows. Both steps have a bound that depends on
the template alone, so the time grows as the tree does.
"""

from __future__ import annotations

from iodc.codes.library import id_of
from iodc.templates.candidates import Grade, candidates
from iodc.templates.items import ContentItem
from iodc.templates.judging import item_faults, judge
from iodc.templates.layout import Level, Slot
from iodc.templates.matches import Fault, Invocation, Match, Reading
from iodc.templates.moves import Move, moves

_MOST_TRIALS = 120
"""For one level."""


class Matcher:
    """For one tree."""

    def __init__(self) -> None:
        self._readings: dict[tuple[ContentItem, Level], Reading] = {}

    def read(self, holder: ContentItem, level: Level) -> Reading:
        """As far as it can be told without the rows above."""
        if (holder, level) not in self._readings:
            alternatives = [self._alternatives(item, level) for item in holder.children]
            first = Reading(level, holder, self._choose(alternatives), alternatives=alternatives)
            best = judge(first)
            if any(_stands_alone(invocation) for _, invocation in best.faults):
                queued = Reading(
                    level, holder, best.matches, is_queued=True, alternatives=alternatives
                )
                best = min(best, judge(queued), key=lambda each: each.errors)
            self._readings[holder, level] = self._mended(best)
        return self._readings[holder, level]

    def settle(self, reading: Reading, above: Invocation | None) -> Reading:
        """Judges again, from the top down, wherever a condition looks at the rows above."""
        reading.above, reading.is_final = above, True
        if reading.looks_outside:
            reading = self._mended(_judged(reading, {}))
        for match, home in zip(reading.matches, reading.homes, strict=True):
            if match.inner is not None:
                match.inner = self.settle(match.inner, home)
        return reading

    def fit(self, match: Match) -> Match:
        item, slot = match.item, match.slot
        if slot is not None and not match.is_fitted:
            match.is_fitted = True
            match.faults = [*match.faults, *item_faults(item, slot, match.grade)]
            match.errors = sum(each.severity == "error" for each in match.faults)
            has_inner = item.children or any(each.watched for each in slot.inner.parts)
            if has_inner and item.value_type == slot.value_type and not item.by_reference:
                match.inner = self.read(item, slot.inner)
                match.errors += match.inner.errors
        return match

    def _alternatives(self, item: ContentItem, level: Level) -> list[Match]:
        """All that the item may be, the best first. Only those that had to be tried are fitted."""
        found = candidates(item, level)
        slots = _as_declared(item, found.slots) if item.value_type == "CONTAINER" else found.slots
        matches = [Match(item, slot, grade) for grade, slot in slots if grade < Grade.EXTENSION]
        known = [each for each in matches if each.grade <= Grade.RENAMED]
        loose = [each for each in matches if Grade.FREE <= each.grade <= Grade.UNLISTED]
        misfits = [each for each in matches if each.grade is Grade.MISFIT]
        outside = [Match(item, None, Grade.EXTENSION)]
        if named := next((each.slot for each in matches if _claims(each)), None):
            for each in (*loose, *outside):
                each.faults = [Fault("displaced", item, named, "warning", each.slot)]
        if known:
            known = self._ranked(known)
            is_added = level.is_extensible and _is_modified(self.fit(known[0]))
            return outside * is_added + known + loose
        if misfits:
            is_added = item.is_modifier and all(
                each.slot and each.slot.relationship != item.relationship for each in misfits
            )
            misfits.sort(key=_misfit)
            return self._ranked(loose) + misfits + outside * is_added
        spare = [Match(item, slot, grade) for grade, slot in slots if grade > Grade.EXTENSION]
        loose = self._ranked(loose)
        if loose and loose[0].grade is Grade.UNLISTED and level.is_extensible:
            best = self.fit(loose[0])
            if any(each.severity == "error" for each in best.faults):
                return outside + loose + spare
        return loose + outside + spare

    def _ranked(self, matches: list[Match]) -> list[Match]:
        """A row that names more of the items below is the closer fit, even with more errors."""
        if len(matches) < 2:
            return matches
        closeness = {each: _closeness(each) for each in matches}
        matches.sort(key=closeness.__getitem__)
        tried = []
        for each in matches:
            if closeness[each] > closeness[matches[0]]:
                break
            tried.append(self.fit(each))
            if not (each.errors or each.extensions or each.faults):
                break
        tried.sort(key=lambda each: (each.errors, each.extensions, len(each.faults)))
        best, rest = tried[0], matches[len(tried) :]
        if best.errors:
            rivals = (self.fit(e) for e in rest if closeness[e][0] <= closeness[best][0])
            fair = [each for each in rivals if each.extensions <= best.extensions]
            rival = min(fair, key=lambda each: each.errors, default=None)
            best.rival = rival if rival and rival.errors < best.errors else None
        return tried + rest

    def _choose(self, alternatives: list[list[Match]]) -> list[Match]:
        chosen: list[Match] = []
        counts: dict[Slot, int] = {}
        latest: tuple[int, ...] = ()
        for matches in alternatives:
            match = self.fit(matches[0])
            slot = match.slot
            if (
                slot
                and len(matches) > 1
                and (slot.rank < latest or counts.get(slot, 0) >= slot.room)
            ):
                match = self._with_room(matches, counts, latest)
            if match.slot is not None:
                counts[match.slot] = counts.get(match.slot, 0) + 1
                latest = match.slot.rank
            chosen.append(match)
        return chosen

    def _with_room(
        self, matches: list[Match], counts: dict[Slot, int], latest: tuple[int, ...]
    ) -> Match:
        """Of rows that fit as well, the next in the table that is not full."""
        best = matches[0]
        free = [
            each
            for each in matches
            if each.grade <= Grade.UNLISTED
            and each.slot
            and counts.get(each.slot, 0) < each.slot.room
        ]
        if best in free:
            peers = [each for each in free if each.grade is best.grade and not best.item.children]
            free = [each for each in peers if each.slot and each.slot.rank >= latest]
        elif best.grade is Grade.UNLISTED or (best.grade is Grade.FREE and best.item.is_modifier):
            free += [each for each in matches if each.slot is None]
        return next((each for each in free if self.fit(each).errors <= best.errors), best)

    def _mended(self, reading: Reading) -> Reading:
        trials, hopeless = 0, set[object]()
        while fault := next((e for e in reading.faults if _is_open(e[0], hopeless)), None):
            if trials >= _MOST_TRIALS:
                return _given_up(reading, hopeless)
            for move in moves(reading, *fault):
                trials += 1
                trial = _judged(reading, {at: self.fit(each) for at, each in move.items()})
                reading.looks_outside |= trial.looks_outside
                if (trial.errors, trial.strain) < (reading.errors, reading.strain):
                    trial.looks_outside = reading.looks_outside
                    reading = trial
                    break
            else:
                hopeless.add(fault[0].entry)
        return reading


def _as_declared(
    item: ContentItem, slots: tuple[tuple[Grade, Slot], ...]
) -> tuple[tuple[Grade, Slot], ...]:
    """A container that names its template is in that one's first row (PS3.3 C.18.8.1.2)."""
    declared = item.declared and id_of(*item.declared)
    if not declared:
        return slots
    named = (e for e in slots if any(step.row.include == declared for step in e[1].way))
    return tuple(each for each in named if each[0] < Grade.EXTENSION) or slots


def _misfit(match: Match) -> tuple[bool, bool]:
    """The row that has its very code comes first, and then one of its value type."""
    item, slot = match.item, match.slot
    assert slot is not None
    return item.concept not in slot.concept.fixed, slot.value_type != item.value_type


def _claims(match: Match) -> bool:
    """One argument may name the items of several templates, each of its own value type."""
    if match.grade is not Grade.MISFIT or match.slot is None:
        return match.grade is Grade.EXACT
    is_argument = any(each.kind == "parameter" for each in match.slot.row.concept)
    return not is_argument or match.slot.value_type == match.item.value_type


def _is_modified(match: Match) -> bool:
    """Whether a modifier makes it another concept than the one that its include's arguments name,
    as the findings of another site are."""
    return bool(match.errors and match.inner) and any(
        fault.aspect == "value" and fault.severity == "error"
        for each in (match.inner.matches if match.inner else ())
        if each.slot and each.item.is_modifier and each.slot.values.is_enumerated
        if any(option.kind == "parameter" for option in each.slot.row.values)
        for fault in each.faults
    )


def _closeness(match: Match) -> tuple[int, int]:
    """How many items below contradict a code that the row fixes, and how many it does not name."""
    assert match.slot is not None
    conflicts = unnamed = 0
    for child in match.item.children:
        found = candidates(child, match.slot.inner)
        unnamed += not found.is_named
        if found.is_named and child.value_type == "CODE" and (value := child.value):
            named = [slot.values for grade, slot in found.slots if grade is Grade.EXACT]
            conflicts += bool(named) and all(e.fixed and not e.lists(value) for e in named)
    return conflicts, unnamed


def _judged(reading: Reading, move: Move) -> Reading:
    matches = [move.get(at, each) for at, each in enumerate(reading.matches)]
    other = Reading(reading.level, reading.holder, matches, reading.above, reading.is_final)
    other.alternatives, other.is_queued = reading.alternatives, reading.is_queued
    return judge(other)


def _stands_alone(invocation: Invocation) -> bool:
    """Whether it is of a repeated include, and has an item of just one row."""
    include = invocation.part.include
    return include is not None and include.most > 1 and len(invocation.held) == 1


def _is_open(fault: Fault, hopeless: set[object]) -> bool:
    return fault.severity == "error" and fault.entry not in hopeless


def _given_up(reading: Reading, hopeless: set[object]) -> Reading:
    """An error that other rows might have avoided is not sure."""
    firsts = {fault.entry: (fault, invocation) for fault, invocation in reversed(reading.faults)}
    hopeless = hopeless | {entry for entry, e in firsts.items() if not any(moves(reading, *e))}
    for at, (fault, invocation) in enumerate(reading.faults):
        if _is_open(fault, hopeless):
            reading.faults[at] = fault._replace(severity="warning"), invocation
            reading.errors -= 1
    return reading
