"""The size and the image metadata at the start of a JPEG XL stream (ISO/IEC 18181-1, 18181-2)."""

from __future__ import annotations

from typing import TypeAlias

from iodc.streams.facts import Stream
from iodc.streams.source import Malformed, Source, enter_box

SIGNATURE = b"\xff\x0a"
_FORMAT = "JPEG XL"

_Choices: TypeAlias = tuple[tuple[int, int], ...]
"""For each of a field's four selectors, a base and the number of bits that are added to it."""
_SIDE: _Choices = ((1, 9), (1, 13), (1, 18), (1, 30))
_INTEGER_BITS: _Choices = ((8, 0), (10, 0), (12, 0), (1, 6))
_CHANNELS: _Choices = ((0, 0), (1, 0), (2, 4), (1, 12))
_ENUM: _Choices = ((0, 0), (1, 0), (2, 4), (18, 6))
_RATIOS = ((1, 1), (12, 10), (4, 3), (3, 2), (16, 9), (5, 4), (2, 1))
_FIRST_TRANSPOSED = 4
_GREY = 1


class _Bits:
    """The least significant bit of a byte comes first."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._held = self._count = 0

    def __call__(self, count: int) -> int:
        while self._count < count:
            self._held |= self._source.take(1)[0] << self._count
            self._count += 8
        value = self._held & (1 << count) - 1
        self._held >>= count
        self._count -= count
        return value

    def field(self, choices: _Choices) -> int:
        base, count = choices[self(2)]
        return base + self(count)


def read_container(source: Source) -> Stream:
    try:
        kind = enter_box(source, b"jxlc", b"jxlp")
        source.skip(4 * (kind == b"jxlp"))  # The number of the part.
        stream = read_codestream(source) if kind else Stream(_FORMAT)
    except Malformed:
        stream = Stream(_FORMAT, sound=False)
    return stream._replace(wrapped=True)


def read_codestream(source: Source) -> Stream:
    try:
        if source.take(2) != SIGNATURE:
            raise Malformed
        bits = _Bits(source)
        rows, columns = _size(bits)
        return _with_metadata(Stream(_FORMAT, True, False, rows=rows, columns=columns), bits)
    except Malformed:
        return Stream(_FORMAT, sound=False, wrapped=False)


def _size(bits: _Bits) -> tuple[int, int]:
    is_small = bits(1)

    def side() -> int:
        return 8 * (bits(5) + 1) if is_small else bits.field(_SIDE)

    rows = side()
    if ratio := bits(3):
        wide, high = _RATIOS[ratio - 1]
        return rows, rows * wide // high
    return rows, side()


def _with_metadata(stream: Stream, bits: _Bits) -> Stream:
    """Reading stops at a part that medical images do not use, and the rest is then unknown."""
    if bits(1):  # Every field has its default.
        return stream._replace(precision=8, components=3, transform="XYB", lossy=True)
    if bits(1):
        if bits(3) >= _FIRST_TRANSPOSED:  # Decoders differ in whether they turn the image.
            stream = stream._replace(rows=None, columns=None)
        if bits(1):  # A size for display.
            _size(bits)
        if bits(1) or bits(1):  # A preview; an animation.
            return stream
    if bits(1):  # Floating point samples.
        return stream
    stream = stream._replace(precision=bits.field(_INTEGER_BITS))
    bits(1)
    extra = bits.field(_CHANNELS)
    if not all(bits(1) for _ in range(extra)):  # One that is not a plain alpha channel.
        return stream
    is_xyb, space = bits(1), 0
    if not bits(1):
        bits(1)
        space = bits.field(_ENUM)
    return stream._replace(
        components=(1 if space == _GREY else 3) + extra,
        transform="XYB" if is_xyb else None,
        lossy=bool(is_xyb) or None,
    )
