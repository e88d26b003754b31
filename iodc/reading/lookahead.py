"""Tells explicit VRs from implicit ones, where implicit ones are lawful but some writers differ.

Two letters after the first tag do not settle it: a length of 21,316 is written as "DS" too.
"""

from __future__ import annotations

from struct import Struct

from iodc.reading import limits
from iodc.reading.syntax import ITEM, ITEM_END, UNDEFINED, VR_CODES
from iodc.reading.vr import LONG_HEADER
from iodc.reading.window import Window

_HEADER = Struct("<HHI")
_MOST_ELEMENTS = 4
_MOST_EMPTY_ITEMS = 64
_FARTHEST = limits.MIB


def items_are_explicit(window: Window, start: int, length: int) -> bool:
    """Of the sequence whose value starts there, judged by its first item that is not empty."""
    ahead, at = _Ahead(window, start), 0
    for _ in range(_MOST_EMPTY_ITEMS):
        tag, size = ahead.tag_and_length(at)
        if tag != ITEM or at + 16 > length:
            break
        at += 8
        if size == UNDEFINED and ahead.tag_and_length(at)[0] == ITEM_END:
            at += 8
        elif size:
            return ahead.is_explicit(at, min(at + size, length))
    return False


def data_set_is_explicit(window: Window, start: int) -> bool:
    return _Ahead(window, start).is_explicit(0, UNDEFINED)


class _Ahead:
    """Offsets count from `start`. Every look begins there, so that the window does not move on."""

    def __init__(self, window: Window, start: int) -> None:
        self._window = window
        self._start = start

    def bytes_at(self, at: int, size: int = 8) -> bytes:
        return self._window.peek(self._start, at + size)[at:]

    def tag_and_length(self, at: int) -> tuple[int, int]:
        """The tag is -1 where the input ends."""
        header = self.bytes_at(at)
        if len(header) < 8:
            return -1, 0
        group, number, length = _HEADER.unpack(header)
        return group << 16 | number, length

    def is_explicit(self, at: int, end: int) -> bool:
        if self.bytes_at(at)[4:6] not in VR_CODES:
            return False
        tag, length = self.tag_and_length(at)
        stop = at + 8 + length
        if length % 2 or stop > end or self._goes_on_explicit(at, end):
            return True
        if length > _FARTHEST:
            return False
        return not (self._ends_at(stop, end) or self.tag_and_length(stop)[0] > tag)

    def _goes_on_explicit(self, at: int, end: int) -> bool:
        """Whether the first few elements each end where another with a VR begins."""
        for _ in range(_MOST_ELEMENTS):
            header = self.bytes_at(at)
            vr = VR_CODES.get(header[4:6])
            if vr is None:
                return False
            if vr in LONG_HEADER:
                return header[6:8] == b"\0\0"
            at += 8 + int.from_bytes(header[6:8], "little")
            if at >= end or self._ends_at(at, end):
                return at <= end
        return True

    def _ends_at(self, at: int, end: int) -> bool:
        """Whether the item is over there, or the input."""
        return (
            at == end
            or self.tag_and_length(at)[0] == ITEM_END
            or len(self.bytes_at(at - 1, 2)) == 1
        )
