"""Tells the format of a frame by its first bytes, whatever the transfer syntax says."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from iodc.streams import jpeg, jpeg_2000, jpeg_xl, rle
from iodc.streams.facts import Stream
from iodc.streams.source import Source

SNIFFED = 12
LONGEST_TAIL = 1024
"""So many of a frame's last bytes are searched for its end."""
END_MARKER = b"\xff\xd9"
_PADDING = b"\0\xff "


class Format(NamedTuple):
    start: re.Pattern[bytes]
    read: Callable[[Source], Stream]
    has_markers: bool = False
    """Its start and `END_MARKER` show which fragments a frame has."""


def _format(start: bytes, read: Callable[[Source], Stream] | str, markers: bool = False) -> Format:
    """With a name in place of a parser, the format is only told."""
    parser = (lambda source: Stream(read)) if isinstance(read, str) else read
    return Format(re.compile(start, re.DOTALL), parser, markers)


_FORMATS = (
    _format(rb"\xff+\xd8", jpeg.read_jpeg, True),
    _format(rb"\xff\x4f\xff\x51", jpeg_2000.read_codestream, True),
    _format(rb"\0\0\0\x0cjP  \r\n\x87\n", jpeg_2000.read_jp2, True),
    _format(rb"\xff\x0a", jpeg_xl.read_codestream),
    _format(rb"\0\0\0\x0cJXL \r\n\x87\n", jpeg_xl.read_container),
    _format(rb"....(ftyp|styp|moov|mdat|free|skip|wide|pdin|uuid)", "MP4"),
    _format(rb"[\x01-\x0f]\0\0\0", rle.read_rle),
    _format(rb"\x89PNG", "PNG"),
    _format(rb"II[*+]\0|MM\0[*+]", "TIFF"),
    _format(rb"GIF8", "GIF"),
    _format(rb"RIFF", "RIFF"),
    _format(rb"\x1a\x45\xdf\xa3", "Matroska"),
    _format(rb"\0?\0\0\x01", "bare MPEG"),
    _format(rb"(....)?\x47", "MPEG-TS"),  # Blu-ray puts a time before each packet.
    _format(rb"", "unknown"),
)


def format_of(start: bytes) -> Format:
    return next(each for each in _FORMATS if each.start.match(start))


def is_at_end(tail: bytes) -> bool:
    return tail.rstrip(_PADDING).endswith(END_MARKER)


def with_end(stream: Stream, tail: bytes) -> Stream:
    """No coded data holds the end marker. One beyond `tail` may be followed by mere padding."""
    at = tail.rfind(END_MARKER)
    if at >= 0:
        return stream._replace(ends=True, overlong=len(tail) - at > len(END_MARKER) + 1)
    return stream._replace(ends=False) if tail.strip(_PADDING) else stream._replace(overlong=True)
