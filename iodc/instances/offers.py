"""What a data set offers as the target of joins. A record has a line for each offer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress, count
from operator import ne
from typing import NamedTuple

from iodc import caches
from iodc.instances.declarations import SOP_INSTANCE_UID, Form
from iodc.instances.sides import target_digest, values_of, write_side
from iodc.instances.summary import SHARED_TARGET, TARGET, Record
from iodc.item import Element
from iodc.runtime import Iod, Scope
from iodc.runtime.meanings import SPECIFIC_CHARACTER_SET

_UNSEEN: Element = "", b""
"""Equals no element."""


class Offer(NamedTuple):
    key: int
    form: Form
    has: Callable[[Scope], Iterable[object] | None]
    """None if this target has no say. Without values, it says that there are none."""
    reads: tuple[int, ...] | None = None
    """The top-level attributes that decide it, with the IOD. None if more may."""
    asks: tuple[int, ...] = ()
    """Further ones, of which it only asks whether they are there, and have a value."""


class _Last(NamedTuple):
    elements: list[Element | None]
    states: dict[int, tuple[bool, bool]]
    lines: list[str]


@dataclass(slots=True)
class _Memory:
    """The next slice mostly repeats the last one's offers."""

    last: _Last | None = None


class Offers:
    """Those of a package, each numbered by its place. `keys` are what targets are known by."""

    def __init__(self, keys: Sequence[int], *offers: Offer) -> None:
        self._offers = offers
        self._is_by = {key: [each.key == key for each in offers] for key in keys}
        self._unsure = {number for number, each in enumerate(offers) if each.reads is None}
        self._readers = {SPECIFIC_CHARACTER_SET: [*range(len(offers))]}
        self._askers: dict[int, list[int]] = {}
        for number, offer in enumerate(offers):
            for tags, users in ((offer.reads or (), self._readers), (offer.asks, self._askers)):
                for tag in tags:
                    users.setdefault(tag, []).append(number)
        self._tags = list(self._readers | self._askers)

    def records(self, top: Scope, key: bytes) -> Iterable[Record]:
        lines = self._lines(top, key)
        for attribute, is_by in self._is_by.items():
            own = values_of(top, attribute)
            # No reference has an empty key, but a File ID may still lead to the file.
            if own or attribute == SOP_INSTANCE_UID:
                kind = TARGET if attribute == SOP_INSTANCE_UID else SHARED_TARGET
                statement = "\n".join(filter(None, compress(lines, is_by)))
                yield kind, target_digest(attribute, own, key), statement

    def _lines(self, top: Scope, key: bytes) -> list[str]:
        show_values = top.run.log.show_values
        memory = _memory(self, top.run.iod, show_values, key)
        elements = list(map(top.elements.get, self._tags))
        last = memory.last or _Last([_UNSEEN] * len(elements), {}, [""] * len(self._offers))
        states, lines, due = last.states.copy(), last.lines.copy(), self._unsure.copy()
        for place in list(compress(count(), map(ne, elements, last.elements))):
            tag, element = self._tags[place], elements[place]
            due.update(self._readers.get(tag, ()))
            if tag in self._askers:
                states[tag] = element is not None, top.has_value(tag)
                due.update(self._askers[tag] if states[tag] != last.states.get(tag) else ())
            if element and type(element[1]) is not bytes:  # A sequence may be too large to keep.
                elements[place] = _UNSEEN
        for number in due:
            offer = self._offers[number]
            has = offer.has(top)
            side = None if has is None else write_side(tuple(has), offer.form, key, show_values)
            lines[number] = "" if side is None else f"{number} {side}"
        memory.last = _Last(elements, states, lines)
        return lines


@caches.memoised(256)
def _memory(offers: Offers, iod: Iod, show_values: bool, key: bytes) -> _Memory:
    return _Memory()
