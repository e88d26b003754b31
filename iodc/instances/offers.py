"""What a data set offers as the target of joins. A record has a line for each offer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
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
from iodc.runtime.verdicts import recalled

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


class _Memory:
    """The next instance of an IOD mostly repeats the last one's offers."""

    last: _Last | None = None


def _of_key(offers: Sequence[Offer], key: int) -> tuple[list[int], frozenset[int] | None]:
    """The numbers of its offers, and what they all rest on if that is known."""
    numbers = [number for number, each in enumerate(offers) if each.key == key]
    own = [offers[number] for number in numbers]
    if any(each.reads is None for each in own):
        return numbers, None
    tags = (tag for each in own for tag in (*(each.reads or ()), *each.asks))
    return numbers, frozenset((key, SPECIFIC_CHARACTER_SET, *tags))


class Offers:
    """Those of a package, each numbered by its place. `keys` are what targets are known by."""

    def __init__(self, keys: Sequence[int], *offers: Offer) -> None:
        self._offers = offers
        self._by_key = {key: _of_key(offers, key) for key in keys}
        self._unsure = {number for number, each in enumerate(offers) if each.reads is None}
        self._users = {SPECIFIC_CHARACTER_SET: [*range(len(offers))]}
        """The offers that read a tag, and under `~tag` those that only ask for it."""
        for number, offer in enumerate(offers):
            for tag in (*(offer.reads or ()), *(~tag for tag in offer.asks)):
                self._users.setdefault(tag, []).append(number)
        self._tags = list({max(tag, ~tag) for tag in self._users})

    def records(self, top: Scope, key: bytes) -> Iterable[Record]:
        lines, precedent = self._lines(top, key), top.run.precedent
        for attribute, (numbers, rests_on) in self._by_key.items():
            if precedent is not None and (record := precedent.kept.get((self, attribute))):
                yield record
                continue
            own = values_of(top, attribute)
            # No reference has an empty key, but a File ID may still lead to the file.
            if own or attribute == SOP_INSTANCE_UID:
                kind = TARGET if attribute == SOP_INSTANCE_UID else SHARED_TARGET
                statement = "\n".join(filter(None, map(lines.__getitem__, numbers)))
                record = kind, target_digest(attribute, own, key), statement
                if precedent is not None and rests_on is not None and kind == SHARED_TARGET:
                    precedent.keep((self, attribute), record, rests_on)
                yield record

    def _lines(self, top: Scope, key: bytes) -> list[str]:
        precedent = top.run.precedent
        lines: list[str] | None = precedent.kept.get(self) if precedent else None
        if precedent is None or lines is None:
            lines = self._since_last_of_iod(top, key)
            if precedent is not None:
                precedent.keep(self, lines.copy())
            return lines
        due = {number for tag in precedent.changed for number in self._users.get(tag, ())}
        unsure = recalled(top, (self, None), self._written, self._unsure, key)
        if unsure is None:
            due |= self._unsure
        for number, line in (*self._written(top, due, key), *(unsure or ())):
            lines[number] = line
        return lines

    def _since_last_of_iod(self, top: Scope, key: bytes) -> list[str]:
        memory = _memory(self, top.run.iod, top.run.log.show_values, key)
        elements = list(map(top.elements.get, self._tags))
        last = memory.last or _Last([_UNSEEN] * len(elements), {}, [""] * len(self._offers))
        states, lines, due = last.states.copy(), last.lines.copy(), self._unsure.copy()
        for place in list(compress(count(), map(ne, elements, last.elements))):
            tag, element = self._tags[place], elements[place]
            due.update(self._users.get(tag, ()))
            if ~tag in self._users:
                states[tag] = element is not None, top.has_value(tag)
                due.update(self._users[~tag] if states[tag] != last.states.get(tag) else ())
            if element and type(element[1]) is not bytes:  # A sequence may be too large to keep.
                elements[place] = _UNSEEN
        for number, line in self._written(top, due, key):
            lines[number] = line
        memory.last = _Last(elements, states, lines)
        return lines

    def _written(self, top: Scope, numbers: Iterable[int], key: bytes) -> list[tuple[int, str]]:
        lines, show_values = [], top.run.log.show_values
        for number in numbers:
            offer = self._offers[number]
            has = offer.has(top)
            side = None if has is None else write_side(tuple(has), offer.form, key, show_values)
            lines.append((number, "" if side is None else f"{number} {side}"))
        return lines


@caches.memoised(256)
def _memory(offers: Offers, iod: Iod, show_values: bool, key: bytes) -> _Memory:
    return _Memory()
