"""Finds the attribute that the Value of an AT attribute names."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from iodc.item import Element, Item
from iodc.reading.decode import decode

_SHARED_GROUPS = 0x52009229
_PER_FRAME_GROUPS = 0x52009230
_PRIVATE = 0x10000


class Pointer(NamedTuple):
    tag: int
    creator: str = ""
    """Of a private attribute, whose block may differ from item to item (PS3.5 7.8.1)."""

    @classmethod
    def read(cls, item: Item, pointer: int, creator: int) -> Pointer | None:
        tag = first_value(item, pointer)
        if not isinstance(tag, int):
            return None
        return cls(tag, str(first_value(item, creator) or "") if tag & _PRIVATE else "")

    @property
    def is_private(self) -> bool:
        return bool(self.tag & _PRIVATE)

    def get(self, item: Item) -> Element | None:
        if not self.creator:
            return item.get(self.tag)
        group = self.tag & 0xFFFF0000
        for tag in item:
            if 0x10 <= tag - group <= 0xFF and first_value(item, tag) == self.creator:
                return item.get(group | (tag & 0xFF) << 8 | self.tag & 0xFF)
        return None

    def search(self, items: Iterable[Item]) -> Iterator[Element]:
        """In each item, or else at any depth below it."""
        for item in items:
            if (element := self.get(item)) is not None:
                yield element
                continue
            for _, value in item.values():
                if isinstance(value, list):
                    yield from self.search(value)


def first_value(item: Item, tag: int) -> str | float | None:
    values = decode(item[tag]) if tag in item else None
    return values[0] if values else None


def items_of(item: Item, tag: int) -> list[Item]:
    value = item[tag][1] if tag in item else None
    return value if isinstance(value, list) else []


def shared_item(root: Item) -> Item:
    return next(iter(items_of(root, _SHARED_GROUPS)), {})


def per_frame_items(root: Item) -> list[Item]:
    return items_of(root, _PER_FRAME_GROUPS)


def tags_in_groups(holders: Iterable[Item]) -> tuple[set[int], set[int]]:
    """The groups' own tags, and the tags inside them, for shared and per-frame items.

    A private group may repeat any standard attribute, so only its private tags count.
    """
    groups: set[int] = set()
    inside: set[int] = set()
    inside_private: set[int] = set()
    for holder in holders:
        for tag, (_, value) in holder.items():
            if isinstance(value, list):
                groups.add(tag)
                _gather(value, inside_private if tag & _PRIVATE else inside)
    return groups, inside.union(tag for tag in inside_private if tag & _PRIVATE)


def _gather(items: list[Item], tags: set[int]) -> None:
    for item in items:
        tags.update(item)
        for _, value in item.values():
            if isinstance(value, list):
                _gather(value, tags)
