"""What earlier files with the same attributes leave to the next: the slices of a series."""

from __future__ import annotations

import time
from collections.abc import Iterable
from itertools import compress
from operator import is_not
from typing import Any

from iodc import caches
from iodc.item import Instance, Item
from iodc.reading.vr import is_blank

_MOST_LAYOUTS = 16
_QUARTER_HOUR = 900


class Precedent:
    """The last file of one layout, and the results that still hold for the file at hand.

    A layout is an IOD, a transfer syntax, and the tags of the file meta and the top level. A result
    is kept with the attributes that it rests on: `tag` for an element's bytes, and `~tag` for no
    more than whether it has a value. Another VR anywhere ends all of them.
    """

    def __init__(self, instance: Instance, kind: object, tags: list[int | None]) -> None:
        self.kind, self.tags = kind, tags
        self._root, self._meta = instance.root, instance.meta or {}
        self._rests_on: dict[object, frozenset[int]] = {}
        self._watched: set[int] = set()
        self.kept: dict[object, Any] = {}
        self.changed: set[int] = set()
        """Where the file at hand differs from the last."""
        self.repeats = 0

    def advance(self, instance: Instance) -> None:
        self.changed = changed = set[int]()
        self._compare(self._root, instance.root)
        self._compare(self._meta, instance.meta or {})
        self._root, self._meta = instance.root, instance.meta or {}
        self.repeats += 1
        if not self._watched.isdisjoint(changed):
            rests_on = self._rests_on
            self.kept = {k: v for k, v in self.kept.items() if changed.isdisjoint(rests_on[k])}
            self._watched = set[int]().union(*map(rests_on.__getitem__, self.kept))

    def keep(self, key: object, result: object, rests_on: Iterable[int] = ()) -> None:
        self._rests_on[key] = tags = frozenset(rests_on)
        if tags.isdisjoint(self.changed):  # Else the next file will hardly agree either.
            self.kept[key] = result
            self._watched |= tags

    def is_worth_keeping(self, key: object) -> bool:
        """Whether the last two files agree in what the result last rested on."""
        return self.changed.isdisjoint(self._rests_on.get(key, ()))

    def _compare(self, old: Item, new: Item) -> None:
        # The elements of a stretch are the very same objects.
        for tag in compress(new, map(is_not, new.values(), old.values())):
            before, after = old[tag], new[tag]
            if before != after:
                self.changed.add(tag)
                if before[0] != after[0]:
                    self.kept.clear()
                if is_blank(before) != is_blank(after):
                    self.changed.add(~tag)


class Precedents:
    """One for each recent layout. It is taken out while in use, so no two threads share it."""

    def __init__(self) -> None:
        self._held: dict[object, Precedent] = caches.new_dict()

    def take(self, instance: Instance, iod: object) -> Precedent:
        """That of the instance's layout, advanced to the instance."""
        # A formula may ask for today's date, which begins on a quarter hour in every zone.
        kind = iod, instance.transfer_syntax, time.time() // _QUARTER_HOUR, len(instance.root)
        tags = [*(instance.meta or ()), None, *instance.root]
        precedent = self._held.pop(kind, None)
        if precedent is None or precedent.tags != tags:
            return Precedent(instance, kind, tags)
        precedent.advance(instance)
        return precedent

    def give_back(self, precedent: Precedent) -> None:
        if len(self._held) >= _MOST_LAYOUTS:
            self._held.pop(list(self._held)[0], None)  # noqa: RUF015 (another thread may add)
        self._held[precedent.kind] = precedent
