"""A view that moves forward over a stream, and steps over what need not be read."""

from __future__ import annotations

import io
from typing import Protocol

from iodc.item import Route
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

    __slots__ = ("_seek", "_step", "_stream", "base", "data", "is_inflated", "route", "skipped")

    def __init__(
        self,
        data: bytes = b"",
        stream: Stream | None = None,
        seekable: bool = False,
        is_inflated: bool = False,
    ) -> None:
        self.is_inflated = is_inflated
        """A small file can inflate to any size, so the limits are tighter."""
        self.data = data
        self.base = 0
        self.skipped = 0
        self.route: Route = ()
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

    def is_longer_than(self, size: int) -> bool:
        """As far as can be told without loading the input."""
        if self._seek is None or self._stream is None or self.is_inflated:
            return self.end > size
        try:
            here = self._seek(0, io.SEEK_CUR)
            rest = self._seek(0, io.SEEK_END) - here
            self._seek(here)
        except (OSError, TypeError, ValueError):  # Some streams seek only forwards.
            rest = 0
        return bool(self.end + rest > size)

    def _extend(self, stream: Stream, offset: int, size: int) -> None:
        if self.is_inflated and offset + size - self.skipped > limits.INFLATED_LOADED_BYTES:
            what = "inflated bytes outside binary values"
            raise over_limit(what, limits.INFLATED_LOADED_BYTES, offset)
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
