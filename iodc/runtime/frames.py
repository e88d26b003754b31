"""Finds an attribute in each frame's functional groups, once for the whole data set."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property

from iodc.item import Element, Item
from iodc.runtime.context import Context


class Frames:
    """A data set with no per-frame items counts as one frame, described by the shared item."""

    def __init__(self, top: Context) -> None:
        self._top = top
        self.per_frame = top.raw_items(top.run.iod.per_frame)
        self.shared_item: Item = next(iter(top.raw_items(top.run.iod.shared)), {})
        self._each: dict[tuple[int, ...], Sequence[Context]] = {}
        self._distinct: dict[tuple[int, ...], Sequence[Context]] = {}

    @cached_property
    def group_counts(self) -> Counter[int]:
        """How many per-frame items hold each tag."""
        counts: Counter[int] = Counter()
        for layout, frames in Counter(map(tuple, self.per_frame)).items():
            counts.update(dict.fromkeys(layout, frames))
        return counts

    @cached_property
    def shared(self) -> Context:
        found: Item = {}
        for tag, (_, items) in reversed(self.shared_item.items()):
            if isinstance(items, list) and items and not tag & 0x10000:
                found.update(items[0])
        return self._as_item(found | self.shared_item)

    def each(self, tags: tuple[int, ...]) -> Sequence[Context]:
        """One item per frame. Frames that agree in these attributes get the same object."""
        if tags not in self._each:
            self._gather(tags)
        return self._each[tags]

    def distinct(self, tags: tuple[int, ...]) -> Sequence[Context]:
        self.each(tags)
        return self._distinct[tags]

    def column(self, tag: int) -> list[Element | None]:
        """The attribute in each per-frame item, or else in the shared one."""
        column = [self.shared.elements.get(tag)] * len(self.per_frame)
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

    def _gather(self, tags: tuple[int, ...]) -> None:
        shared = {tag: self.shared.elements[tag] for tag in tags if self.shared.has(tag)}
        varying = [tag for tag in tags if tag in self.group_counts or tag in self._holders]
        if not varying:
            self._distinct[tags] = [self._as_item(shared)]
            self._each[tags] = [*self._distinct[tags]] * max(len(self.per_frame), 1)
            return
        columns = [self.column(tag) for tag in varying]
        keys = [[id(e[1]) if e and type(e[1]) is list else e for e in c] for c in columns]
        kinds: dict[object, Context] = {}
        each = []
        for index, key in enumerate(zip(*keys, strict=True)):
            if key not in kinds:
                own = {t: e for t, c in zip(varying, columns, strict=True) if (e := c[index])}
                kinds[key] = self._as_item(shared | own)
            each.append(kinds[key])
        self._each[tags] = each
        self._distinct[tags] = list(kinds.values())

    def _as_item(self, elements: Item) -> Context:
        return Context(elements, self._top.run, self._top, 0, 0)
