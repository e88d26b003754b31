"""Which attribute a rule is at, and where that stands."""

from __future__ import annotations

from iodc.item import format_tag
from iodc.reading.vr import is_private_creator
from iodc.runtime.context import Context
from iodc.runtime.logic import UNKNOWN

_PRIVATE = 0x10000


def depth(item: Context) -> float:
    item.run.taints += 1
    return len(item.path())


def enclosing(item: Context) -> float:
    item.run.taints += 1
    return UNKNOWN if item.outer is None else item.sequence


def iod_known(top: Context) -> bool:
    return bool(top.run.iod.id)


def block_of(tag: int) -> int:
    """The tag of a private attribute's creator; of its group length, if it is in no block."""
    if is_private_creator(tag):
        return tag
    return tag & 0xFFFF0000 | (tag >> 8 & 0xFF if _is_in_block(tag) else 0)


def group_number(item: Context, tag: int) -> float:
    return tag >> 16 if tag in item.elements else UNKNOWN


def element_number(item: Context, tag: int) -> float:
    return tag & (0xFF if _is_in_block(tag) else 0xFFFF) if tag in item.elements else UNKNOWN


def private_creator(item: Context, tag: int) -> str | float:
    if not (tag & _PRIVATE and tag in item.elements):
        return UNKNOWN
    creator = item.value(block_of(tag))
    return creator if isinstance(creator, str) else ""


def private_name(item: Context, tag: int) -> str | float:
    creator = private_creator(item, tag)
    if not isinstance(creator, str) or tag == block_of(tag):
        return UNKNOWN
    if _is_in_block(tag):
        return f"({tag >> 16:04X},xx{tag & 0xFF:02X}) {creator}".rstrip()
    return format_tag(tag)


def _is_in_block(tag: int) -> bool:
    return bool(tag & _PRIVATE and tag & 0xF000)
