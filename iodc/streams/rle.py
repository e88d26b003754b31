"""The header of an RLE frame (PS3.5 G.5)."""

from __future__ import annotations

from itertools import pairwise
from struct import unpack

from iodc.streams.facts import Stream
from iodc.streams.source import Malformed, Source

_HEADER = 64


def read_rle(source: Source) -> Stream:
    try:
        count, *offsets = unpack("<16I", source.take(_HEADER))
        used, unused = offsets[:count], offsets[count:]
        if used[0] != _HEADER or any(one >= other for one, other in pairwise(used)):
            raise Malformed
        source.skip(used[-1] + 1 - _HEADER)
    except Malformed:
        return Stream("RLE", sound=False)
    is_tidy = not any(unused) and not any(offset % 2 for offset in used)
    return Stream("RLE", sound=True, segments=count, tidy=is_tidy)
