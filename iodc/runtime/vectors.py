"""An attribute as a whole: its numbers, be they Values or the words of a binary stream."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from struct import unpack

from iodc.item import Bulk
from iodc.reading.vr import STREAM_FORMATS, WIDTHS
from iodc.runtime.context import Context
from iodc.runtime.logic import UNKNOWN, known


def numbers(item: Context, tag: int) -> Sequence[float] | None:
    """None unless all of them are known."""
    element = item.elements.get(tag)
    if element is None:
        return ()
    item.run.values_read.read.add(tag)
    latest = item.run.cache.get(("numbers", tag))
    if latest is None or latest[0] is not element:  # A loop over positions asks again and again.
        latest = item.run.cache["numbers", tag] = element, _numbers(item, tag)
    found: Sequence[float] | None = latest[1]
    return found


def _numbers(item: Context, tag: int) -> Sequence[float] | None:
    vr, raw = item.elements[tag]
    if vr in STREAM_FORMATS and isinstance(raw, bytes):
        count, rest = divmod(len(raw), WIDTHS.get(vr, 1))
        found: Sequence[float] = (
            (UNKNOWN,) if rest else unpack(f"<{count}{STREAM_FORMATS[vr]}", raw)
        )
    else:
        found = item.numbers(tag)
    return found if all(each == each for each in found) else None


def positions(item: Context, tag: int) -> Sequence[float]:
    found = numbers(item, tag)
    return (UNKNOWN,) if found is None else range(1, len(found) + 1)


def value_at(item: Context, tag: int, position: float) -> float:
    found = numbers(item, tag)
    if found and 1 <= position <= len(found) and position == int(position):
        return found[int(position) - 1]
    return UNKNOWN


def lowest(item: Context, tag: int) -> float:
    return min(numbers(item, tag) or (UNKNOWN,))


def highest(item: Context, tag: int) -> float:
    return max(numbers(item, tag) or (UNKNOWN,))


def increasing(item: Context, tag: int) -> bool | None:
    found = numbers(item, tag)
    return all(a < b for a, b in pairwise(found)) if found else None


def whole(item: Context, tag: int) -> object:
    """Equal for two attributes that hold the same, however they are padded or written."""
    content = _content(item, tag)
    return content if content and known(content) else UNKNOWN


def _content(item: Context, tag: int) -> tuple[object, ...]:
    vr, raw = item.elements.get(tag, ("", b""))
    item.run.values_read.read.add(tag)
    if isinstance(raw, list):
        return tuple(
            tuple((each, _content(inner, each)) for each in sorted(inner.elements) if _is_own(each))
            for inner in item.items(tag)
        )
    values = numbers(item, tag) if vr in STREAM_FORMATS else item.decoded(tag)
    return (UNKNOWN,) if values is None else tuple(values)


def _is_own(tag: int) -> bool:
    """Private attributes and group lengths are no part of what an item says."""
    return bool(tag & 0xFFFF) and not tag & 0x10000


def header_text(item: Context, tag: int, offset: float, length: float) -> str | float:
    found = _header(item, tag, offset, length)
    return UNKNOWN if found is None else found.decode("latin-1")


def header_number(item: Context, tag: int, offset: float, length: float) -> float:
    found = _header(item, tag, offset, length)
    return UNKNOWN if found is None or length > 8 else int.from_bytes(found)


def _header(item: Context, tag: int, offset: float, length: float) -> bytes | None:
    item.run.values_read.read.add(tag)
    raw = item.elements.get(tag, ("", b""))[1]
    head = raw.head if isinstance(raw, Bulk) else raw
    if isinstance(head, bytes) and 0 <= offset < offset + length <= len(head):
        return head[int(offset) : int(offset + length)]
    return None
