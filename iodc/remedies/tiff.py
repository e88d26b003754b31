"""Tells a file that is a TIFF image too, by way of its preamble (PS3.10 7.5)."""

from __future__ import annotations

import io
import struct
from typing import IO

_PREAMBLE, _PREFIX = 128, b"DICM"
_FORMS = {
    b"II*\0": ("<4xI", "<H"),
    b"MM\0*": (">4xI", ">H"),
    b"II+\0": ("<8xQ", "<Q"),
    b"MM\0+": (">8xQ", ">Q"),
}
"""Where the first directory is, and how it gives the number of its entries."""
_FIRST_TAGS = range(254, 257)


def is_tiff(file: IO[bytes]) -> bool:
    """Many a preamble has a TIFF header that an earlier edit left pointing at nothing."""
    file.seek(0)
    start = file.read(_PREAMBLE + len(_PREFIX))
    if start[:4] not in _FORMS or start[_PREAMBLE:] != _PREFIX:
        return False
    pointer, count = _FORMS[start[:4]]
    (offset,) = struct.unpack_from(pointer, start)
    entry = struct.Struct(count + "H")
    if offset + entry.size > file.seek(0, io.SEEK_END):
        return False
    file.seek(offset)
    entries, first_tag = entry.unpack(file.read(entry.size))
    return 0 < entries < 256 and first_tag in _FIRST_TAGS
