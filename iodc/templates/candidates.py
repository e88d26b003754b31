"""The rows that an item may be an instance of, by its relationship, value type and concept name."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from iodc.templates.items import UNREADABLE, ContentItem
from iodc.templates.layout import Level, Slot

_MOST_KEPT = 2048
_NAMED = frozenset({"TEXT", "NUM", "CODE", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME", "TABLE"})
"""The value types that PS3.3 does not let go without a concept name."""


class Grade(IntEnum):
    """How well an item's concept name fits a row. The best come first."""

    EXACT = 0
    MEMBER = 1
    """Of the row's context group."""
    RENAMED = 2
    """A retired code that had the meaning of the row's."""
    FREE = 3
    """The row takes any code."""
    UNLISTED = 4
    """The row's group does not have it, but is a Baseline or an extensible one."""
    MISFIT = 5
    """A code that the row defines, but with another relationship or value type."""
    EXTENSION = 6
    """The item is in no row."""
    SUBSTITUTE = 7
    """The row has a Defined Term, and the item another code."""
    MISNAMED = 8


class Candidates(NamedTuple):
    slots: tuple[tuple[Grade, Slot], ...]
    """The best first. Those after `EXTENSION` serve only to fill a row that would be missing."""
    is_named: bool
    """Whether some row has the very code."""
    is_vague: bool
    """Its code is retired or at fault, and so may stand for that of any row of its form."""


def has_form(item: ContentItem, slot: Slot) -> bool:
    return item.value_type in ("", slot.value_type) and has_relationship(item, slot)


def has_relationship(item: ContentItem, slot: Slot) -> bool:
    if item.by_reference != slot.by_reference:
        return False
    return not slot.relationship or item.relationship in ("", slot.relationship)


def candidates(item: ContentItem, level: Level) -> Candidates:
    is_old = item.concept in item.tree.old_codes
    key = item.concept, item.value_type, item.relationship, item.by_reference, is_old
    found: Candidates | None = level.candidates.get(key)
    if found is None:
        if len(level.candidates) >= _MOST_KEPT:
            level.candidates.clear()
        found = level.candidates[key] = _candidates(item, level, is_old)
    return found


def _candidates(item: ContentItem, level: Level, is_old: bool) -> Candidates:
    graded = [(grade, slot) for slot in level.slots if (grade := _grade(item, slot)) is not None]
    graded.sort(key=lambda each: each[0])
    grades = {grade for grade, _ in graded}
    is_named = not grades.isdisjoint((Grade.EXACT, Grade.MISFIT))
    code = item.concept
    if code is None:
        is_vague = item.value_type in _NAMED or not item.value_type
    else:
        is_known = is_named or Grade.MEMBER in grades or Grade.RENAMED in grades
        is_vague = not is_known and (is_old or item.tree.is_vague(code))
    return Candidates(tuple(graded), is_named, is_vague)


def _grade(item: ContentItem, slot: Slot) -> Grade | None:
    code, names = item.concept, slot.concept
    if not has_form(item, slot):
        # The target of a reference is named for its own place.
        is_apart = item.by_reference != slot.by_reference
        if is_apart and item.relationship != slot.relationship:
            return None
        is_near = item.value_type == slot.value_type or has_relationship(item, slot)
        is_defined = is_near and code is not None and not names.is_baseline and names.lists(code)
        return Grade.MISFIT if is_defined or code in names.fixed else None
    if code in names.fixed:
        return Grade.EXACT
    if names.is_free:
        return Grade.FREE
    if code is not None and code != UNREADABLE:
        if names.lists(code):
            return Grade.MEMBER
        if _is_renamed(item, slot):
            return Grade.RENAMED
    if names.is_baseline or (code is not None and names.groups and not names.is_closed):
        return Grade.UNLISTED
    return Grade.MISNAMED if names.is_closed else Grade.SUBSTITUTE


def _is_renamed(item: ContentItem, slot: Slot) -> bool:
    library, (value, scheme) = item.tree.library, item.concept or UNREADABLE
    if scheme != "DCM" or not slot.concept.fixed or value not in library.retired:
        return False
    return library.meanings[value].lower() in map(str.lower, slot.concept.fixed.values())
