"""What the parser of a header reads from."""

from __future__ import annotations

from typing import Protocol

MOST_SEGMENTS = 4096
"""Of one header. What follows them stays unknown."""


class Malformed(Exception):
    """The frame ends inside its header, or the header breaks its format's syntax."""


class Source(Protocol):
    """The bytes of one frame, whatever its fragments are. Both raise `Malformed` at its end."""

    def take(self, size: int) -> bytes: ...
    def skip(self, size: int) -> None: ...


def number(source: Source, size: int) -> int:
    return int.from_bytes(source.take(size))


def segment_length(source: Source) -> int:
    """Of what follows the length field of a marker segment."""
    if (length := number(source, 2)) < 2:
        raise Malformed
    return length - 2


def start_of(source: Source, length: int, size: int) -> bytes:
    """At most `size` bytes of a segment, which is then left."""
    start = source.take(min(length, size))
    source.skip(length - len(start))
    return start


def enter_box(source: Source, *wanted: bytes) -> bytes | None:
    """Moves into the first such box of a JP2 or JPEG XL file, and gives its type."""
    for _ in range(MOST_SEGMENTS):
        length, kind, header = number(source, 4), source.take(4), 8
        if length == 1:
            length, header = number(source, 8), 16
        if kind in wanted:
            return kind
        if length < header:
            raise Malformed
        source.skip(length - header)
    return None
