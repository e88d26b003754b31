"""Finds an attribute in each frame's functional groups, once for the whole data set."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeAlias, TypeVar

from iodc.item import Element, Item
from iodc.runtime.pointers import items_of
from iodc.runtime.tables import Iod

_Tags: TypeAlias = tuple[int, ...]
V = TypeVar("V")
"""The class through which checks see an item."""


class Frames(dict[tuple[_Tags, _Tags], tuple[Sequence[V], Sequence[V]]]):
    """By (tags read, tags only tested for presence): one item per frame, and the distinct ones.

    Frames that agree in those attributes get the same item. A data set with no per-frame items
    counts as one frame, described by the shared item.
    """

    def __init__(self, root: Item, iod: Iod, as_item: Callable[[Item], V]) -> None:
        self._as_item = as_item
        self.per_frame = items_of(root, iod.per_frame)
        self.shared_item: Item = next(iter(items_of(root, iod.shared)), {})

    @cached_property
    def group_counts(self) -> Counter[int]:
        """How many per-frame items hold each tag."""
        counts: Counter[int] = Counter()
        for layout, frames in Counter(map(tuple, self.per_frame)).items():
            counts.update(dict.fromkeys(layout, frames))
        return counts

    @cached_property
    def shared(self) -> V:
        return self._as_item(self._shared)

    @cached_property
    def _shared(self) -> Item:
        found: Item = {}
        for tag, (_, items) in reversed(self.shared_item.items()):
            if isinstance(items, list) and items and not tag & 0x10000:
                found.update(items[0])
        return found | self.shared_item

    def column(self, tag: int) -> list[Element | None]:
        """The attribute in each per-frame item, or else in the shared one."""
        column = [self._shared.get(tag)] * len(self.per_frame)
        for group in reversed(self._holders.get(tag, ())):
            for index, frame in enumerate(self.per_frame):
                element = frame.get(group)
                if element and type(items := element[1]) is list and items and tag in items[0]:
                    column[index] = items[0][tag]
        if tag in self.group_counts:
            return [frame.get(tag, old) for frame, old in zip(self.per_frame, column, strict=True)]
        return column

    @cached_property
    def _holders(self) -> dict[int, list[int]]:
        """For each attribute, the per-frame groups whose first item holds it in some frame."""
        holders: dict[int, list[int]] = defaultdict(list)
        for group in sorted(tag for tag in self.group_counts if not tag & 0x10000):
            sequences = [frame[group][1] for frame in self.per_frame if group in frame]
            firsts = [items[0] for items in sequences if type(items) is list and items]
            for tag in set[int]().union(*firsts):
                holders[tag].append(group)
        return holders

    def __missing__(self, key: tuple[_Tags, _Tags]) -> tuple[Sequence[V], Sequence[V]]:
        self[key] = self._gather(*key)
        return self[key]

    def _gather(self, read: _Tags, held: _Tags) -> tuple[Sequence[V], Sequence[V]]:
        tags = read + held
        shared = {tag: self._shared[tag] for tag in tags if tag in self._shared}
        varying = [tag for tag in tags if tag in self.group_counts or tag in self._holders]
        if not varying:
            only = [self._as_item(shared)]
            return only * max(len(self.per_frame), 1), only
        columns = {tag: self.column(tag) for tag in varying}
        keys = [_keys(column, tag in held) for tag, column in columns.items()]
        kinds: dict[object, V] = {}
        each = []
        for index, key in enumerate(zip(*keys, strict=True)):
            if key not in kinds:
                own = {tag: element for tag in varying if (element := columns[tag][index])}
                kinds[key] = self._as_item(shared | own)
            each.append(kinds[key])
        return each, list(kinds.values())


def _keys(column: Sequence[Element | None], presence_only: bool) -> Sequence[object]:
    if presence_only:
        return [element is None for element in column]
    return [id(e[1]) if e and type(e[1]) is list else e for e in column]
