"""The header of a JPEG or JPEG-LS stream, up to its first scan (ITU-T T.81 B, T.87 C)."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from struct import unpack_from

from iodc.streams.facts import Stream
from iodc.streams.source import MOST_SEGMENTS, Malformed, Source, segment_length, start_of

_SOF0, _DHT, _JPG, _DAC = 0xC0, 0xC4, 0xC8, 0xCC
_SOI, _EOI, _SOS, _DQT, _DHP = 0xD8, 0xD9, 0xDA, 0xDB, 0xDE
_APP0, _APP2, _APP14, _SOF_LS = 0xE0, 0xE2, 0xEE, 0xF7
_FRAME_HEADERS = frozenset(range(_SOF0, 0xD0)) - {_DHT, _JPG, _DAC} | {_SOF_LS}
_WITHOUT_SEGMENT = frozenset({0x01, *range(0xD0, 0xD8)})
_PROFILE = b"ICC_PROFILE\0"
_PROFILE_HEADER = len(_PROFILE) + 2
_LONGEST_NEEDED = 6 + 3 * 255
_FIRST_ARITHMETIC = 9


def read_jpeg(source: Source) -> Stream:
    found: dict[int, bytes] = {}
    try:
        profile = _read_segments(source, found)
        return Stream(_format(found)) if profile is None else _described(found, profile)
    except Malformed:
        return Stream(_format(found), sound=False, wrapped=False)


def _read_segments(source: Source, found: dict[int, bytes]) -> int | None:
    """Keeps the start of the first of each kind. Gives the length of the ICC profile in them."""
    profile = 0
    for marker in islice(_markers(source), 1, None):
        if marker in (_SOI, _EOI, 0):
            raise Malformed
        if marker in _WITHOUT_SEGMENT:
            continue
        length = segment_length(source)
        start = start_of(source, length, _LONGEST_NEEDED if marker < _APP0 or marker > 0xEF else 16)
        if marker == _APP2 and start.startswith(_PROFILE):
            profile += length - _PROFILE_HEADER
        found.setdefault(marker, start)
        if marker == _SOS:
            return profile
    return None


def _markers(source: Source) -> Iterator[int]:
    """Fill bytes may come before each, and count as segments."""
    is_filling = False
    for _ in range(MOST_SEGMENTS):
        first, code = (0xFF, *source.take(1)) if is_filling else source.take(2)
        if first != 0xFF:
            raise Malformed
        if not (is_filling := code == 0xFF):
            yield code


def _format(found: dict[int, bytes]) -> str:
    return "JPEG-LS" if _SOF_LS in found else "JPEG"


def _described(found: dict[int, bytes], profile: int) -> Stream:
    marker = next((each for each in found if each in _FRAME_HEADERS), None)
    # The first frame of a hierarchical stream is smaller than the image.
    frame, scan = found.get(_DHP) or found.get(marker or 0, b""), found[_SOS]
    if marker is None or len(frame) < 9 or len(frame) < 6 + 3 * frame[5]:
        raise Malformed
    if not scan or len(scan) < 4 + 2 * scan[0]:
        raise Malformed
    precision, rows, columns, components = unpack_from(">BHHB", frame)
    selector = scan[1 + 2 * scan[0]]
    stream = Stream(
        _format(found),
        sound=True,
        wrapped=False,
        rows=rows or None,  # A later segment gives a size of 0.
        columns=columns or None,
        components=components,
        precision=precision,
        subsampled=len(set(frame[7 : 6 + 3 * components : 3])) > 1,
        profile_length=profile,
    )
    if marker == _SOF_LS:
        return stream._replace(lossy=selector > 0)
    process = marker - _SOF0
    is_lossless = process % 4 == 3
    has_codes = _DHT in found or process >= _FIRST_ARITHMETIC
    return stream._replace(
        process=process,
        predictor=selector if is_lossless else None,
        lossy=not is_lossless,
        has_tables=has_codes and (is_lossless or _DQT in found),
        transform=_colours(found, frame[6::3]) if components == 3 else None,
    )


def _colours(found: dict[int, bytes], names: bytes) -> str | None:
    """The interchange format has no colour space, but decoders go by these signs."""
    adobe = found.get(_APP14, b"")
    if adobe.startswith(b"Adobe") and len(adobe) >= 12:
        return "YCbCr" if adobe[11] else "none"
    if names == b"RGB":
        return "none"
    return "YCbCr" if found.get(_APP0, b"").startswith(b"JFIF\0") else None
