"""Inflates a deflated data set (PS3.5 A.5) or a gzip file, a little at a time."""

from __future__ import annotations

import zlib
from typing import Literal, TypeAlias

from iodc.reading import limits
from iodc.reading.refusal import Refusal, over_limit
from iodc.reading.rules import TRUNCATED, UNREADABLE
from iodc.reading.window import Window

Wrapper: TypeAlias = Literal["none", "zlib", "gzip"]
GZIP_START = b"\x1f\x8b\x08"
_WINDOW_BITS = {"none": -zlib.MAX_WBITS, "zlib": zlib.MAX_WBITS, "gzip": 16 + zlib.MAX_WBITS}
_STEP = 1 << 14


def inflated(packed: Window, offset: int, wrapper: Wrapper) -> Window:
    """Its offsets count inflated bytes."""
    window = Window(stream=_Inflater(packed, offset, wrapper), is_inflated=True)
    window.route = (*packed.route, (offset, wrapper))
    return window


class _Inflater:
    def __init__(self, packed: Window, offset: int, wrapper: Wrapper) -> None:
        self._packed = packed
        self._offset = offset
        self._wrapper = wrapper
        self._what = "the gzip stream" if wrapper == "gzip" else "the deflated data set"
        self._inflater = zlib.decompressobj(_WINDOW_BITS[wrapper])
        self._total = 0

    def read(self, size: int, /) -> bytes:
        while not self._inflater.eof or self._next_member():
            packed = self._inflater.unconsumed_tail
            if not packed:
                packed = self._packed.peek(self._offset, _STEP)
                # Bytes that are only passed on are not loaded, whatever the outer limit is.
                self._packed.skipped += len(packed)
                self._offset += len(packed)
            try:
                part = self._inflater.decompress(packed, size)
            except zlib.error as error:
                message = f"{self._what} is corrupt before byte {self._offset}: {error}"
                raise Refusal(UNREADABLE, message) from error
            self._total += len(part)
            if self._total > limits.INFLATED_BYTES:
                raise over_limit("inflated bytes", limits.INFLATED_BYTES, self._offset)
            if part:
                return part
            if not packed:
                message = f"the input ends at byte {self._offset}, inside {self._what}"
                raise Refusal(TRUNCATED, message)
        return b""

    def _next_member(self) -> bool:
        """A gzip file may be several streams in a row (RFC 1952 2.2)."""
        unused = len(self._inflater.unused_data)
        start = self._offset - unused
        if self._wrapper != "gzip" or self._packed.peek(start, len(GZIP_START)) != GZIP_START:
            return False
        self._packed.skipped -= unused
        self._offset, self._inflater = start, zlib.decompressobj(_WINDOW_BITS["gzip"])
        return True
