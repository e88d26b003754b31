"""What formulas ask about the records of a DICOMDIR."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from iodc.item import Item
from iodc.reading.decode import decode
from iodc.reading.scanner import DIRECTORY_RECORDS, Located
from iodc.runtime.context import Context
from iodc.runtime.logic import UNKNOWN

_FIRST, _NEXT, _IN_USE, _LOWER = 0x00041200, 0x00041400, 0x00041410, 0x00041420
_ROOT = 0


class _Link(NamedTuple):
    """An offset, in the record of this number or at the top level."""

    holder: int
    tag: int


class _Walk:
    """Follows every offset once, from the root: along an entity first, and then down."""

    def __init__(self, top: Item, records: Sequence[Item], offsets: Sequence[int]) -> None:
        self._items = (top, *records)
        self.offsets = offsets
        self.numbers = {offset: number for number, offset in enumerate(offsets, 1)}
        self.inactive = {n for n, each in enumerate(records, 1) if _number(each, _IN_USE) == 0}
        self.reached_by: dict[int, _Link] = {}
        self.leading_back: set[_Link] = set()
        self.leading_again: set[_Link] = set()
        self.is_whole = True
        """Whether each offset on the way was 0, or led to a record of its own."""
        self.uppers: dict[int, int] = {}
        """Of the records for which the offsets leave no doubt."""
        self._place(self._follow())
        self.upper_items: dict[int, Context] = {}
        """Many records ask for the same one."""

    def upper_of(self, number: int) -> int | None:
        return None if number in self.inactive else self.uppers.get(number)

    def last_of_root(self) -> float:
        number, link = _ROOT, _Link(_ROOT, _FIRST)
        while self._offset(link) != 0:
            number = self._target(link)
            if self.uppers.get(number) != _ROOT or self.reached_by[number] != link:
                return UNKNOWN
            link = _Link(number, _NEXT)
        if number == _ROOT:
            return 0
        return UNKNOWN if number in self.inactive else self.offsets[number - 1]

    def _offset(self, link: _Link) -> float:
        return _number(self._items[link.holder], link.tag)

    def _target(self, link: _Link) -> int:
        offset = self._offset(link)
        return self.numbers.get(offset, _ROOT) if isinstance(offset, int) else _ROOT

    def _follow(self) -> set[int]:
        """Gives the records to which two offsets lead, other than by a loop."""
        on_the_way: set[int] = set()
        waiting: list[_Link | int] = [_Link(_ROOT, _FIRST)]
        while waiting:
            link = waiting.pop()
            if isinstance(link, int):
                on_the_way.remove(link)
            elif self._offset(link) == 0:
                continue
            elif not (number := self._target(link)) or (
                link.tag == _LOWER and link.holder in self.inactive
            ):
                self.is_whole = False
            elif number in self.reached_by:
                (self.leading_back if number in on_the_way else self.leading_again).add(link)
                self.is_whole = False
            else:
                self.reached_by[number] = link
                on_the_way.add(number)
                waiting += number, _Link(number, _LOWER), _Link(number, _NEXT)
        contested = set(map(self._target, self.leading_again))
        for number in range(1, len(self._items)):
            if number in self.reached_by:
                continue
            if number not in self.inactive:
                contested.update(self._target(_Link(number, tag)) for tag in (_NEXT, _LOWER))
            elif self._offset(_Link(number, _LOWER)) != 0:
                self.is_whole = False
        return contested

    def _place(self, contested: set[int]) -> None:
        for number, link in self.reached_by.items():
            upper = self.uppers.get(link.holder) if link.tag == _NEXT else link.holder
            if upper is not None and number not in contested:
                self.uppers[number] = upper


def offsets_known(top: Context) -> bool:
    return isinstance(top.elements.get(DIRECTORY_RECORDS), Located)


def meets_record(top: Context, offset: float) -> bool | None:
    walk = _walk(top)
    return None if walk is None or offset != offset else offset in walk.numbers


def record_at(top: Context, offset: float) -> Context:
    walk = _walk(top)
    number = walk.numbers.get(offset, _ROOT) if walk and isinstance(offset, int) else _ROOT
    return top.item(DIRECTORY_RECORDS, number)


def last_root_offset(top: Context) -> float:
    walk = _walk(top)
    return UNKNOWN if walk is None else top.run.recall(last_root_offset, walk.last_of_root)


def inactive(record: Context) -> bool:
    return record.equals(_IN_USE, 0)


def reached(record: Context) -> bool | None:
    walk, number = _walk(record.top), _number_of(record)
    if walk is None or not number:
        return None
    return number in walk.reached_by or (False if walk.is_whole else None)


def upper_record(record: Context) -> Context:
    walk = _walk(record.top)
    if walk is None or not (upper := walk.upper_of(_number_of(record))):
        return record.run.nowhere
    if upper not in walk.upper_items:
        walk.upper_items[upper] = record.top.item(DIRECTORY_RECORDS, upper)
    return walk.upper_items[upper]


def in_root_entity(record: Context) -> bool | None:
    walk = _walk(record.top)
    upper = walk.upper_of(_number_of(record)) if walk else None
    return None if upper is None else upper == _ROOT


def leads_back(record: Context, tag: int) -> bool | None:
    walk = _walk(record.top)
    return None if walk is None else _Link(_number_of(record), tag) in walk.leading_back


def leads_again(record: Context, tag: int) -> bool | None:
    walk = _walk(record.top)
    return None if walk is None else _Link(_number_of(record), tag) in walk.leading_again


def _number_of(record: Context) -> int:
    """0 for an item that is no record."""
    record.run.taints += 1
    is_record = record.sequence == DIRECTORY_RECORDS and record.outer is record.top
    return record.number_in_sequence if is_record else _ROOT


def _walk(top: Context) -> _Walk | None:
    records = top.elements.get(DIRECTORY_RECORDS)
    if not isinstance(records, Located):
        return None
    walk: _Walk | None = top.run.gathered.get(_Walk)
    if walk is None:
        walk = _Walk(top.elements, top.raw_items(DIRECTORY_RECORDS), records.offsets)
        top.run.gathered[_Walk] = walk
    return walk


def _number(item: Item, tag: int) -> float:
    values = decode(item[tag]) if tag in item else None
    return values[0] if values and isinstance(values[0], int) else UNKNOWN
