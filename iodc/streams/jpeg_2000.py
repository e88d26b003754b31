"""The header of a JPEG 2000 or HTJ2K stream, up to its first tile's data (ITU-T T.800 A, T.814)."""

from __future__ import annotations

from struct import unpack_from

from iodc.streams.facts import Stream
from iodc.streams.source import (
    MOST_SEGMENTS,
    Malformed,
    Source,
    enter_box,
    number,
    segment_length,
    start_of,
)

_SOC, _SIZ, _COD, _TLM, _QCD, _SOD = 0xFF4F, 0xFF51, 0xFF52, 0xFF55, 0xFF5C, 0xFF93
_WITHOUT_SEGMENT = range(0xFF30, 0xFF40)
_CAP, _PART_15 = 0xFF50, 1 << 32 - 15
_PART_2 = 0x8000
_PROGRESSIONS = dict(enumerate(("LRCP", "RLCP", "RPCL", "PCRL", "CPRL")))
_COMPONENTS = 36
"""Where they begin in SIZ."""
_LONGEST_NEEDED = _COMPONENTS + 3 * 4


def read_jp2(source: Source) -> Stream:
    try:
        stream = read_codestream(source) if enter_box(source, b"jp2c") else Stream("JPEG 2000")
    except Malformed:
        stream = Stream("JPEG 2000", sound=False)
    return stream._replace(wrapped=True)


def read_codestream(source: Source) -> Stream:
    found: dict[int, bytes] = {}
    try:
        return _described(found) if _read_segments(source, found) else Stream(_format(found))
    except Malformed:
        return Stream(_format(found), sound=False, wrapped=False)


def _read_segments(source: Source, found: dict[int, bytes]) -> bool:
    """Keeps the start of the last of each kind, as the first tile's override the main header's."""
    if number(source, 2) != _SOC:
        raise Malformed
    for _ in range(MOST_SEGMENTS):
        marker = number(source, 2)
        if marker == _SOD:
            return True
        if marker < _WITHOUT_SEGMENT.start:
            raise Malformed
        if marker not in _WITHOUT_SEGMENT:
            found[marker] = start_of(source, segment_length(source), _LONGEST_NEEDED)
    return False


def _format(found: dict[int, bytes]) -> str:
    return "HTJ2K" if int.from_bytes(found.get(_CAP, b"")[:4]) & _PART_15 else "JPEG 2000"


def _described(found: dict[int, bytes]) -> Stream:
    size, style = found.get(_SIZ, b""), found.get(_COD, b"")
    if len(size) < _COMPONENTS + 3 or len(style) < 10 or not found.get(_QCD):
        raise Malformed
    capabilities, right, bottom, left, top = unpack_from(">HIIII", size)
    depth, across, down = size[_COMPONENTS : _COMPONENTS + 3]
    if not (across and down):
        raise Malformed
    grids = {size[at + 1 : at + 3] for at in range(_COMPONENTS, len(size) - 2, 3)}
    wavelet = {0: "irreversible", 1: "reversible"}.get(style[9])
    return Stream(
        _format(found),
        sound=True,
        wrapped=False,
        rows=_samples(top, bottom, down),
        columns=_samples(left, right, across),
        components=int.from_bytes(size[_COMPONENTS - 2 : _COMPONENTS]),
        precision=(depth & 0x7F) + 1,
        signed=bool(depth & 0x80),
        transform={0: "none", 1: wavelet}.get(style[4]),
        subsampled=len(grids) > 1,
        # A reversible stream may have been cut short on purpose, which no header shows.
        lossy=wavelet == "irreversible" or bool(found[_QCD][0] & 0x1F) or None,
        extended=bool(capabilities & _PART_2),
        progression=_PROGRESSIONS.get(style[1]),
        levels=style[5],
        has_tile_lengths=_TLM in found,
    )


def _samples(start: int, end: int, step: int) -> int:
    """Of a component, between two lines of the reference grid (T.800 B.2)."""
    return -(-end // step) + (-start // step)
