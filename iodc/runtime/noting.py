"""A top level that notes which attributes a check reads, in the terms of `iodc.precedents`."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import cast

from iodc.item import Element, Item
from iodc.log import Log
from iodc.reading.vr import is_blank
from iodc.runtime.conditions import Condition
from iodc.runtime.scope import Scope, start
from iodc.runtime.tables import Table


class Notes:
    def __init__(self, changing: Collection[int]) -> None:
        self.changing = changing
        """What will hardly be the same in the next file."""
        self.reads: set[int] = set()
        self.retests: list[Condition] = []
        """The rules that held, and read some of that. What they read is not in `reads`."""


class _NotingItem(Mapping[int, Element]):
    """No dict, as Python would copy or search that without a call. Its tags are the layout's."""

    def __init__(self, item: Item, notes: Notes, is_copy: bool = False) -> None:
        self._item = item
        self.notes = notes
        self.is_copy = is_copy

    def copy(self) -> _NotingItem:
        """For `iodc.runtime.dependents`, which alone changes one."""
        return _NotingItem(self._item.copy(), self.notes, is_copy=True)

    def __or__(self, other: Item) -> _NotingItem:
        """For `Context.private`, which gives an element its VR. Later reads are still noted."""
        return _NotingItem(self._item | other, self.notes, self.is_copy)

    def __setitem__(self, tag: int, element: Element) -> None:
        self._item[tag] = element

    def sequences(self) -> Item:
        return {tag: self[tag] for tag, (vr, _) in self._item.items() if vr == "SQ"}

    def __getitem__(self, tag: int) -> Element:
        element = self._item[tag]
        self.notes.reads.add(tag)
        return element

    def get(self, tag: int, default: Element | None = None) -> Element | None:  # type: ignore[override]
        return self[tag] if tag in self._item else default

    def __contains__(self, tag: object) -> bool:
        return tag in self._item

    def __iter__(self) -> Iterator[int]:
        return iter(self._item)

    def __len__(self) -> int:
        return len(self._item)

    def has_value(self, tag: int) -> bool:
        self.notes.reads.add(~tag)
        return tag in self._item and not is_blank(self._item[tag])


class _NotingScope(Scope):
    __slots__ = ()

    def has_value(self, tag: int, position: int = 0) -> bool:
        """Most rows ask only for some value, and so hold for any UID, position or time."""
        item: Mapping[int, Element] = self.elements
        if isinstance(item, _NotingItem) and not position:
            return item.has_value(tag)
        return super().has_value(tag, position)

    def sequences(self) -> Item:
        item: Mapping[int, Element] = self.elements
        return item.sequences() if isinstance(item, _NotingItem) else super().sequences()

    def type1(self, tag: int, table: Table) -> None:
        if not self.has_value(tag):
            super().type1(tag, table)

    def finds(self, is_broken: Condition) -> bool | None:
        """The test gets caches of its own, behind which no read of its or another's can hide."""
        item: Mapping[int, Element] = self.elements
        run = self.run
        if self is not run.top or run.repeat is not None or not isinstance(item, _NotingItem):
            return is_broken(self)
        notes = item.notes
        if item.is_copy:  # Only what was found at first is looked for again.
            return is_broken not in notes.retests and is_broken(self)
        held = notes.reads, self.known, run.cache, run.gathered
        own: set[int] = set()
        notes.reads, self.known, run.cache, run.gathered = own, {}, {}, {}
        verdict = is_broken(self)
        notes.reads, self.known, run.cache, run.gathered = held
        if verdict or own.isdisjoint(notes.changing):
            notes.reads |= own
        else:
            notes.retests.append(is_broken)
        return verdict


def noting(top: Scope, notes: Notes) -> Scope:
    """The same data set, in a run and a log of its own. Close that run afterwards."""
    real = top.run
    log = Log(real.log.dictionary, show_values=real.log.show_values)
    root = cast(Item, _NotingItem(top.elements, notes))
    trial = start(real.iod, root, log, real.facts, real.list_unknown, real.modules, _NotingScope)
    run = trial.run
    run.transfer_syntax, run.has_meta = real.transfer_syntax, real.has_meta
    run.meta = cast(Item, _NotingItem(real.meta, notes))
    return trial
