"""A file made of new bytes and of stretches of another, which are read only when asked for."""

from __future__ import annotations

import io
from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate
from typing import IO, Any, TypeAlias

CHUNK = 1 << 20

Piece: TypeAlias = bytes | range
"""A range holds offsets in the other file."""


def size_of(pieces: Iterable[Piece]) -> int:
    return sum(map(len, pieces))


def read_at(file: IO[bytes], offset: int, size: int) -> bytes:
    file.seek(offset)
    return file.read(size)


def joined(pieces: Iterable[Piece], source: IO[bytes]) -> IO[bytes]:
    return io.BufferedReader(_Joined(pieces, source))


def have_same_bytes(one: IO[bytes], other: IO[bytes]) -> bool:
    one.seek(0)
    other.seek(0)
    while (chunk := one.read(CHUNK)) == other.read(CHUNK):
        if not chunk:
            return True
    return False


class _Joined(io.RawIOBase):
    def __init__(self, pieces: Iterable[Piece], source: IO[bytes]) -> None:
        self._pieces: list[Piece] = []
        for piece in filter(None, pieces):
            last = self._pieces[-1] if self._pieces else None
            if isinstance(last, range) and isinstance(piece, range) and last.stop == piece.start:
                self._pieces[-1] = range(last.start, piece.stop)
            else:
                self._pieces.append(piece)
        self._starts = list(accumulate(map(len, self._pieces), initial=0))
        self._source = source
        self._position = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = offset + (0, self._position, self._starts[-1])[whence]
        return self._position

    def readinto(self, buffer: Any) -> int:
        number = bisect_right(self._starts, self._position) - 1
        if number >= len(self._pieces):
            return 0
        skipped = self._position - self._starts[number]
        part = self._pieces[number][skipped : skipped + len(buffer)]
        data = part if isinstance(part, bytes) else read_at(self._source, part.start, len(part))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)
