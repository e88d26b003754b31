"""The ways to encode an element's header, and the transfer syntaxes that use them."""

from __future__ import annotations

from struct import Struct
from typing import Literal, TypeAlias

from iodc import caches
from iodc.dictionary import Dictionary
from iodc.item import Element
from iodc.reading import vr as vrs
from iodc.reading.stretches import Stretches

IMPLICIT_LITTLE = "1.2.840.10008.1.2"
EXPLICIT_LITTLE = "1.2.840.10008.1.2.1"
EXPLICIT_BIG = "1.2.840.10008.1.2.2"
NAMES = {
    IMPLICIT_LITTLE: "Implicit VR Little Endian",
    EXPLICIT_LITTLE: "Explicit VR Little Endian",
    EXPLICIT_BIG: "Explicit VR Big Endian",
}

ITEM = 0xFFFEE000
ITEM_END = 0xFFFEE00D
SEQUENCE_END = 0xFFFEE0DD
ITEM_TAG_BYTES = b"\xfe\xff\x00\xe0"
UNDEFINED = 0xFFFFFFFF

VR_CODES = {vr.encode(): vr for vr in vrs.ALL}
Part: TypeAlias = Literal["meta", "data set"]
_MOST_HEADERS = 50_000


class Encoding:
    """One of the three encodings, with the headers met so far that need no second look.

    The scanner finds a header's eight bytes in `plain` or `others`, and so skips unpacking
    it and every test for a special case.
    """

    def __init__(self, uid: str, part: Part) -> None:
        self.uid = uid
        self.is_meta = part == "meta"
        self.explicit = uid != IMPLICIT_LITTLE
        self.big_endian = uid == EXPLICIT_BIG
        order = ">" if self.big_endian else "<"
        self.tag_and_length = Struct(order + "HHI").unpack_from
        self.short = Struct(order + "H").unpack_from
        self.long = Struct(order + "I").unpack_from
        self.item_end = Struct(order + "HHI").pack(0xFFFE, 0xE00D, 0)
        self.plain: dict[bytes, tuple[int, str, int]] = caches.new_dict()
        """Tag, VR and the size of the whole element, whose value can be taken as it is."""
        self.others: dict[bytes, tuple[int, str]] = caches.new_dict()
        """Tag and VR, where the bytes after these eight still need a look."""
        self.long_header = 12 if self.explicit else 8
        self.one_long = {EXPLICIT_LITTLE: b"UL\4\0", IMPLICIT_LITTLE: b"\4\0\0\0"}.get(uid)
        """What follows the tag of a group length whose value can be taken as it is."""
        self.stretches = Stretches(self._plain_header)
        self._short_header = Struct(order + ("HH2sH" if self.explicit else "HHI")).pack

    def _plain_header(self, tag: int, element: Element) -> bytes | None:
        """The header by which `plain` or `others` gives this very element, if there is one."""
        vr, value = element
        if not isinstance(value, bytes) or len(value) % 2:
            return None
        is_long = self.explicit and vr in vrs.LONG_HEADER
        rest = (vr.encode(), 0 if is_long else len(value)) if self.explicit else (len(value),)
        header = self._short_header(tag >> 16, tag & 0xFFFF, *rest)
        if self.plain.get(header) == (tag, vr, 8 + len(value)):
            return header
        is_taken = self.others.get(header) == (tag, vr) and not value.startswith(ITEM_TAG_BYTES)
        if not is_taken or tag == vrs.PIXEL_DATA:
            return None
        return header + len(value).to_bytes(4, "big" if self.big_endian else "little") * is_long

    def make_room(self) -> None:
        if len(self.plain) + len(self.others) >= _MOST_HEADERS:
            self.plain.clear()
            self.others.clear()


@caches.memoised(32)
def encoding_for(uid: str, dictionary: Dictionary, part: Part = "data set") -> Encoding:
    """One for each dictionary, as that decides the VR where a header has none."""
    return Encoding(uid, part)


def sniff(header: bytes, expected: str | None = None) -> str:
    """The encoding that a data set's first eight bytes suggest."""
    if header[4:6] not in VR_CODES:
        return IMPLICIT_LITTLE
    little, big = int.from_bytes(header[:2], "little"), int.from_bytes(header[:2], "big")
    # Only a low group number tells the byte order for sure.
    if expected in (EXPLICIT_LITTLE, EXPLICIT_BIG) and (min(little, big) > 0x20 or little == big):
        return expected
    return EXPLICIT_BIG if big < little else EXPLICIT_LITTLE


def declared_encoding(transfer_syntax: str) -> str | None:
    """None for a private transfer syntax, which may use any."""
    if transfer_syntax in NAMES:
        return transfer_syntax
    return EXPLICIT_LITTLE if transfer_syntax.startswith(IMPLICIT_LITTLE + ".") else None
