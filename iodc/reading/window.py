"""A view that moves forward over a stream, and steps over what need not be read."""

from __future__ import annotations

import io
import zlib
from typing import Protocol

from iodc.reading import limits
from iodc.reading.refusal import Refusal, over_limit
from iodc.reading.rules import TRUNCATED, UNREADABLE

LOOK_BEHIND = 1 << 14
"""Bytes kept behind the position, so that an item just read can be compared with others."""
_FIRST_READ = 1 << 14
_READ_AFTER_SKIP = 1 << 9
_LONGEST_READ = 1 << 20


class Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...


class Window:
    """`data` holds the input from offset `base` on."""

    __slots__ = ("_seek", "_step", "_stream", "base", "data", "skipped")

    def __init__(self, data: bytes = b"", stream: Stream | None = None, seekable: bool = False):
        self.data = data
        self.base = 0
        self.skipped = 0
        self._stream = stream
        self._seek = getattr(stream, "seek", None) if seekable else None
        self._step = _FIRST_READ

    @property
    def end(self) -> int:
        return self.base + len(self.data)

    def peek(self, offset: int, size: int) -> bytes:
        """The bytes at `offset`; fewer where the input ends. It may move the window."""
        start = offset - self.base
        if start + size > len(self.data) and self._stream is not None:
            self._extend(self._stream, offset, size)
            start = offset - self.base
        return self.data[start : start + size]

    def skip_to(self, offset: int) -> bool:
        """Move on without loading what lies between. False if the input ends before `offset`."""
        gap = offset - self.end
        if gap <= 0:
            return True
        if self._stream is None:
            return False
        # Seeking beyond the end succeeds, so the last byte has to be read.
        if not self._discard(self._stream, gap - 1):
            return False
        self.skipped += gap
        self.base, self.data, self._step = offset - 1, b"", _READ_AFTER_SKIP
        return bool(self.peek(offset - 1, 1))

    def _extend(self, stream: Stream, offset: int, size: int) -> None:
        missing = offset + size - self.end
        dropped = max(0, offset - self.base - LOOK_BEHIND)
        parts = [self.data[dropped:]]
        while missing > 0:
            part = self._read(stream, max(missing, self._step))
            if not part:
                self._stream = None
                break
            parts.append(part)
            missing -= len(part)
        self._step = min(self._step * 2, _LONGEST_READ)
        self.base += dropped
        self.data = b"".join(parts)

    def _read(self, stream: Stream, size: int) -> bytes:
        try:
            return stream.read(min(size, _LONGEST_READ))
        except (Refusal, MemoryError):
            raise
        except Exception as error:  # Archives and object stores each have their own.
            raise self._failure(error) from error

    def _failure(self, error: Exception) -> Refusal:
        rule = TRUNCATED if isinstance(error, EOFError) else UNREADABLE
        cause = str(error) or type(error).__name__
        return Refusal(rule, f"cannot be read beyond byte {self.end}: {cause}")

    def _discard(self, stream: Stream, size: int) -> bool:
        if self._seek is not None:
            try:
                self._seek(size, 1)
            except io.UnsupportedOperation:  # Some streams claim to seek, and cannot.
                self._seek = None
            except Exception as error:
                raise self._failure(error) from error
            else:
                return True
        while size > 0:
            part = self._read(stream, size)
            if not part:
                return False
            size -= len(part)
        return True


class InflatedWindow(Window):
    """The data set of a deflated file (PS3.5 A.5). Offsets count inflated bytes."""

    __slots__ = ()

    def __init__(self, packed: Window, offset: int, *, wrapped: bool) -> None:
        super().__init__(stream=_Inflater(packed, offset, wrapped))

    def _extend(self, stream: Stream, offset: int, size: int) -> None:
        super()._extend(stream, offset, min(size, limits.INFLATED_LOADED_BYTES + 1))
        if self.end - self.skipped > limits.INFLATED_LOADED_BYTES:
            what = "inflated bytes outside binary values"
            raise over_limit(what, limits.INFLATED_LOADED_BYTES, offset)


class _Inflater:
    def __init__(self, packed: Window, offset: int, wrapped: bool) -> None:
        self._packed = packed
        self._offset = offset
        self._inflater = zlib.decompressobj(zlib.MAX_WBITS if wrapped else -zlib.MAX_WBITS)
        self._total = 0

    def read(self, size: int, /) -> bytes:
        while not self._inflater.eof:
            packed = self._inflater.unconsumed_tail
            if not packed:
                packed = self._packed.peek(self._offset, _FIRST_READ)
                self._offset += len(packed)
            try:
                part = self._inflater.decompress(packed, size)
            except zlib.error as error:
                message = f"the deflated data set is corrupt before byte {self._offset}: {error}"
                raise Refusal(UNREADABLE, message) from error
            self._total += len(part)
            if self._total > limits.INFLATED_BYTES:
                raise over_limit("inflated bytes", limits.INFLATED_BYTES, self._offset)
            if part:
                return part
            if not packed:
                message = f"the input ends at byte {self._offset}, inside the deflated data set"
                raise Refusal(TRUNCATED, message)
        return b""
