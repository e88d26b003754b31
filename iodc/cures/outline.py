"""Which attributes an IOD defines for each kind of item, unfolded as far as it is asked."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import TypeAlias

from iodc import caches
from iodc.log import Path
from iodc.runtime.context import Context
from iodc.runtime.tables import Guide, Iod, Table

Way: TypeAlias = tuple[str, ...]
"""The keywords of the sequences that lead to a kind of item."""


@caches.memoised(2048)
def guide_of(write: Callable[[], Guide]) -> Guide:
    return write()


def within_table(rows: Table) -> list[str]:
    """The sequences from the top of their module or macro to these rows."""
    return [step.partition(".")[0] for step in rows.path.split("/")[1:]]


def item_at(top: Context, path: Path) -> Context:
    for sequence, number in path:
        top = top.item(sequence, number)
    return top


class Level:
    """One kind of item. Whether a condition keeps one of its tables out is not asked."""

    def __init__(self, tables: tuple[Table, ...]) -> None:
        self.tables = tables

    @cached_property
    def tags(self) -> frozenset[int]:
        return frozenset().union(*(table.tags for table in self.tables))

    @cached_property
    def inner(self) -> dict[str, Level]:
        """By the keyword of each sequence."""
        found: dict[str, list[Table]] = {}
        for table in self.tables:
            for sequence, tables in _sequences(table):
                found.setdefault(sequence, []).extend(tables)
        return {sequence: level_of(tuple(tables)) for sequence, tables in found.items()}

    def at(self, way: Iterable[str]) -> Level:
        level = self
        for sequence in way:
            level = level.inner.get(sequence) or level_of(())
        return level

    def below(self, tag: int, depth: int) -> list[Way]:
        """The ways of up to so many sequences to the items that have the attribute."""
        found: list[Way] = []
        for sequence, level in self.inner.items():
            if tag in level.tags:
                found.append((sequence,))
            if depth > 1:
                found += [(sequence, *way) for way in _below(level, tag, depth - 1)]
        return found


level_of = caches.memoised(4096)(Level)
_below = caches.memoised(16384)(Level.below)


def top_of(iod: Iod) -> Level:
    """Without the functional groups."""
    return level_of((*iod.mandatory, *iod.optional))


def groups_of(iod: Iod) -> Level:
    """An item of the shared or the per-frame functional groups."""
    return level_of(tuple(group.table for group in iod.groups))


@caches.memoised(4096)
def _sequences(table: Table) -> list[tuple[str, Sequence[Table]]]:
    found = []
    for each in table.expanded():
        within = "/".join(within_table(each))
        for way, tables in guide_of(each.guide).items.items():
            holder, _, sequence = way.rpartition("/")
            if holder == within:
                found.append((sequence, tables))
    return found
