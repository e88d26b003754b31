"""A change to one element, whether that lies in a file or in a Dataset."""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from iodc.findings import Step
from iodc.item import Item

ADD_EMPTY = "add-empty"
DROP_EMPTY = "drop-empty"
PADDING = "padding"
DATE_SEPARATORS = "date-separators"
DECIMAL_LENGTH = "decimal-length"
VR = "vr"
GROUP_LENGTH = "group-length"
FILE_META = "file-meta"
SUCCESSOR = "successor"

LENGTH_TO_END = 0x00080001
ORIGINAL_ATTRIBUTES = 0x04000561

Way: TypeAlias = tuple[tuple[int, int], ...]
"""The enclosing items, outermost first, as (sequence tag, item number from 1)."""


class Edit(NamedTuple):
    remedy: str
    way: Way
    tag: int
    vr: str = ""
    value: bytes = b""
    """Little endian, with its padding."""
    action: Literal["set", "drop", "relabel", "recount", "preamble"] = "set"
    """To relabel is to change the VR and keep the bytes. To recount is to set a group length."""

    @property
    def place(self) -> tuple[Way, int]:
        return self.way, self.tag

    @property
    def is_in_meta(self) -> bool:
        return self.action == "preamble" or (self.tag >> 16 == 2 and not self.way)


def way_of(place: tuple[Step, ...]) -> Way:
    return tuple([(step.tag, step.item) for step in place])


def items_along(root: Item, way: Way) -> list[Item]:
    """From the top level to the item at the end of the way; none if there is no such item."""
    along = [root]
    for tag, number in way:
        items = along[-1].get(tag, ("", b""))[1]
        if not isinstance(items, list) or number > len(items):
            return []
        along.append(items[number - 1])
    return along
