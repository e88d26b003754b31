"""What reading needs to know about each VR (PS3.5 6.2)."""

from __future__ import annotations

from iodc.dictionary import Dictionary
from iodc.item import Bulk, Element, Item

NUMBER_FORMATS = {
    "FD": "d",
    "FL": "f",
    "SL": "i",
    "SS": "h",
    "SV": "q",
    "UL": "I",
    "US": "H",
    "UV": "Q",
}
"""As `struct` writes them."""
WIDTHS = {
    **dict.fromkeys(("OW", "SS", "US"), 2),
    **dict.fromkeys(("AT", "FL", "OF", "OL", "SL", "UL"), 4),
    **dict.fromkeys(("FD", "OD", "OV", "SV", "UV"), 8),
}
STREAMS = frozenset({"OB", "OD", "OF", "OL", "OV", "OW", "UN"})
EXTENSIBLE = frozenset({"LO", "LT", "PN", "SH", "ST", "UC", "UT"})
"""Text that Specific Character Set applies to."""
TEXTS = EXTENSIBLE | {"AE", "AS", "CS", "DA", "DS", "DT", "IS", "TM", "UI", "UR"}
UNSPLIT = frozenset({"LT", "ST", "UR", "UT"})
"""Text in which a backslash parts no Values."""
LONG_HEADER = STREAMS | {"SQ", "SV", "UC", "UR", "UT", "UV"}
ALL = TEXTS | STREAMS | {"AT", "SQ", *NUMBER_FORMATS}

US_OR_SS = "US or SS"
PIXEL_DATA = 0x7FE00010
PIXEL_REPRESENTATION = 0x00280103
_LUT_DESCRIPTOR = 0x00283002
PIXELS = frozenset({0x7FE00008, 0x7FE00009, PIXEL_DATA})
STREAM_FORMATS = {"OB": "B", "OD": "d", "OF": "f", "OL": "I", "OV": "Q", "OW": "H"}
LONGEST_LOADED_STREAM = 256
LONGEST_LOADED_TABLE = 256 * 1024
_TABLES = frozenset(
    {
        0x00283006,  # LUT Data
        0x00281408,  # Blending Lookup Table Data
        *range(0x00281201, 0x00281205),  # The palettes
        *range(0x00660040, 0x00660044),  # The indices of a mesh's points
        0x00660129,  # Track Point Index List
        0x006A0011,  # Annotation Index List
        0x00181638,  # Vertices of the Polygonal Outline
        0x0070150D,  # Volumetric Curve Points
        0x00701A07,  # Volumetric Curve Up Directions
        0x300A066B,  # Block Edge Data
    }
)
"""Binary values whose entries the standard constrains."""
EXTENDED_TABLES = (0x7FE00001, 0x7FE00002)
"""The Extended Offset Table and its lengths."""
LONGEST_EXTENDED_TABLE = 8 * 1024 * 1024
WITH_HEADER = frozenset({0x00282000, 0x00420011})
"""ICC Profile and Encapsulated Document."""
HEAD = 128


def is_bulk(tag: int, vr: str, length: int) -> bool:
    """Whether a value is left unloaded."""
    if tag in PIXELS:
        return length > 0
    longest = LONGEST_LOADED_TABLE if tag in _TABLES else LONGEST_LOADED_STREAM
    longest = LONGEST_EXTENDED_TABLE if tag in EXTENDED_TABLES else longest
    return length > longest and vr in STREAMS


def unloaded(tag: int, value: bytes | memoryview) -> Bulk:
    """What stands for a value that is at hand, as it would had it been skipped in a file."""
    head = bytes(value[:HEAD]) if tag in WITH_HEADER else b""
    return Bulk(len(value) + len(value) % 2, head=head)


def is_private_creator(tag: int) -> bool:
    return 0x10010 <= tag & 0x1FFFF <= 0x100FF


def implied_vr(tag: int, dictionary: Dictionary) -> str:
    """The VR of an element that names none. `settle_signs` decides a `US_OR_SS` later."""
    if not tag & 0xFFFF:
        return "UL"
    if tag & 0x10000:
        return "LO" if is_private_creator(tag) else "UN"
    entry = dictionary.lookup(tag)
    if entry is None:
        return "UN"
    vr = entry[1]
    if vr in ALL:
        return vr
    if "OW" in vr:  # PS3.5 A.1
        return "OW"
    if "US" in vr and "SS" in vr:
        # This descriptor's sign depends on more than the pixels, and its counts are unsigned.
        return "US" if tag == _LUT_DESCRIPTOR else US_OR_SS
    return "UN"


def settle_signs(undecided: list[tuple[Item, int]], root: Item) -> None:
    """Give each `US_OR_SS` element the VR of the pixels, which may come later in the file."""
    for item, tag in undecided:
        representation = item.get(PIXEL_REPRESENTATION) or root.get(PIXEL_REPRESENTATION)
        signed = representation is not None and representation[1] == b"\1\0"
        item[tag] = ("SS" if signed else "US", item[tag][1])


def swapped(vr: str, value: bytes) -> bytes:
    """A big endian value in little endian order."""
    width = 2 if vr == "AT" else WIDTHS.get(vr)
    if width is None or len(value) % width:
        return value
    result = bytearray(len(value))
    for index in range(width):
        result[index::width] = value[width - 1 - index :: width]
    return bytes(result)


def padded(vr: str, value: bytes) -> bytes:
    if len(value) % 2 == 0:
        return value
    return value + (b" " if vr in TEXTS and vr != "UI" else b"\0")


MAYBE_BLANK = frozenset(b" \0\\")
"""A text that starts with any other byte is not blank."""


def is_blank(element: Element) -> bool:
    """Padding and delimiters alone are no value (PS3.5 7.4.1)."""
    vr, raw = element
    if raw and isinstance(raw, bytes) and raw[0] in MAYBE_BLANK and vr in TEXTS:
        return not raw.strip(b" \0" if vr in UNSPLIT else b" \0\\")
    return not raw
