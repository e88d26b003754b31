"""Which optional modules a data set shows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from iodc import caches
from iodc.item import Item
from iodc.runtime.tables import Iod, Table

REPEATS = range(0, 0x20_0000, 0x2_0000)
"""What the groups 60xx and 50xx add to their first tag (PS3.5 7.6)."""
_REPEATING_GROUPS = (0x5000, 0x6000)


class ModulePresence(NamedTuple):
    by_id: Mapping[str, bool | None]
    """None where what is there of it may be stray, or may be another module's."""
    shown_by: Mapping[Table, int]
    """For each optional module that is shown, an attribute that it alone defines."""
    foreign: tuple[int, ...]
    """The public attributes that no module of the IOD defines."""


def is_repeating(tag: int) -> bool:
    return (tag >> 16) & ~0x1E in _REPEATING_GROUPS


def first_repeat(tag: int) -> int:
    """(6002,0010) as (6000,0010), which is how tables list it."""
    return tag & ~0x1E_0000 if is_repeating(tag) else tag


@caches.memoised(256)
def all_repeats(tags: tuple[int, ...]) -> frozenset[int]:
    return frozenset(tag + repeat for tag in tags for repeat in REPEATS)


def module_presence(iod: Iod, root: Item) -> ModulePresence:
    return _presence(iod, tuple(root))


# The files of a series hold the same tags.
@caches.memoised(256)
def _presence(iod: Iod, held: tuple[int, ...]) -> ModulePresence:
    tags = {first_repeat(tag) for tag in held}
    shown_by = {
        table: min(found) for table, own in _exclusive(iod).items() if (found := own & tags)
    }
    free = tags - iod.mandatory_tags
    proven = [table for table in shown_by if _is_proven(table, tags, free, shown_by)]
    unexplained = free.difference(*(table.tags for table in proven))
    by_id: dict[str, bool | None] = {}
    for table, own in _exclusive(iod).items():
        could_be = not table.tags.isdisjoint(unexplained if own else tags)
        by_id[table.id] = True if table in proven else None if could_be else False
    by_id.update((table.id, True) for table in iod.mandatory)
    foreign = (tag for tag in held if not tag & 0x10000 and first_repeat(tag) not in iod.tags)
    return ModulePresence(by_id, shown_by, tuple(foreign))


def _is_proven(table: Table, tags: set[int], free: set[int], shown: Iterable[Table]) -> bool:
    if len(free & table.tags) == 1 and not table.type1 | table.type2 <= tags:
        return False
    held = free & (table.type1 or table.type2 or table.conditional or table.tags)
    return bool(held.difference(*(other.tags for other in shown if other is not table)))


@caches.memoised(512)
def _exclusive(iod: Iod) -> dict[Table, frozenset[int]]:
    def others(table: Table) -> Iterable[frozenset[int]]:
        return (other.tags for other in iod.optional if other is not table)

    return {t: t.tags.difference(iod.mandatory_tags, *others(t)) for t in iod.optional}
