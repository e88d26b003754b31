"""Decodes text strictly, in every character set of PS3.3 C.12.1.1.2.

pydicom's decoder forgives what a validator has to report, and importing it costs more than a
check. The tests hold this table and this decoder against it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from iodc import caches

ESC = b"\x1b"


class Unicode(bytes):
    """Text that came decoded, held as UTF-8 whatever Specific Character Set says.

    The same bytes from a file may be other text, so no cache may take the one for the other.
    """

    __slots__ = ()
    __hash__ = bytes.__hash__

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and bytes.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other


class Unencoded(Unicode):
    """The same, but yet to be written in the Specific Character Set, which has to hold it."""

    __slots__ = ()


class CharsetError(ValueError):
    """Bytes that the character set does not allow. The message quotes none of them."""


class CodeElement(NamedTuple):
    """A set of characters that an escape sequence puts in the low (G0) or high (G1) half."""

    escape: bytes
    codec: str
    high: bool
    double: bool = False

    def decode(self, run: bytes) -> str:
        if self.double and not self.high:
            return " ".join((self.escape + part).decode(self.codec) for part in run.split(b" "))
        if self.codec == "shift_jis" and not all(0xA1 <= byte <= 0xDF for byte in run):
            raise CharsetError("has bytes that are not JIS X 0201")
        return run.decode(self.codec)

    def holds(self, character: str) -> bool:
        try:
            encoded = character.encode(self.codec)
        except UnicodeError:
            return False
        if self.double and not self.high:
            return encoded.startswith(self.escape)
        return len(encoded) == (2 if self.double else 1)


_ASCII = CodeElement(b"\x1b(B", "ascii", high=False)
# JIS X 0201 differs from ASCII in two glyphs, and one of them is still the delimiter.
_ROMAJI = CodeElement(b"\x1b(J", "ascii", high=False)
_SINGLE_BYTE = {
    "100": CodeElement(b"\x1b-A", "latin_1", high=True),
    "101": CodeElement(b"\x1b-B", "iso8859_2", high=True),
    "109": CodeElement(b"\x1b-C", "iso8859_3", high=True),
    "110": CodeElement(b"\x1b-D", "iso8859_4", high=True),
    "126": CodeElement(b"\x1b-F", "iso8859_7", high=True),
    "127": CodeElement(b"\x1b-G", "iso8859_6", high=True),
    "138": CodeElement(b"\x1b-H", "iso8859_8", high=True),
    "144": CodeElement(b"\x1b-L", "iso8859_5", high=True),
    "148": CodeElement(b"\x1b-M", "iso8859_9", high=True),
    "166": CodeElement(b"\x1b-T", "iso8859_11", high=True),
    "203": CodeElement(b"\x1b-b", "iso8859_15", high=True),
    "13": CodeElement(b"\x1b)I", "shift_jis", high=True),
}
CODE_ELEMENTS = {
    "": _ASCII,
    "ISO 2022 IR 6": _ASCII,
    **{f"ISO_IR {number}": element for number, element in _SINGLE_BYTE.items()},
    **{f"ISO 2022 IR {number}": element for number, element in _SINGLE_BYTE.items()},
    "ISO 2022 IR 87": CodeElement(b"\x1b$B", "iso2022_jp", high=False, double=True),
    "ISO 2022 IR 159": CodeElement(b"\x1b$(D", "iso2022_jp_2", high=False, double=True),
    "ISO 2022 IR 149": CodeElement(b"\x1b$)C", "euc_kr", high=True, double=True),
    "ISO 2022 IR 58": CodeElement(b"\x1b$)A", "gb2312", high=True, double=True),
}
STAND_ALONE = {"ISO_IR 192": "utf_8", "GB18030": "gb18030", "GBK": "gbk"}
"""The multi-byte sets that allow no code extension."""
_RUNS = re.compile(rb"\x1b[ -/]*[0-~]?|[\x80-\xff]+|[\x00-\x1a\x1c-\x1f]|[ -\x7f]+")


def is_known(term: str) -> bool:
    return term in CODE_ELEMENTS or term in STAND_ALONE


def decode_text(value: bytes, charset: tuple[str, ...]) -> str:
    """Raises `CharsetError`. Delimiters are left in."""
    try:
        if isinstance(value, Unicode):
            return value.decode()
        if value.isascii() and ESC not in value:
            return value.decode()
        if charset and charset[0] in STAND_ALONE:
            return value.decode(STAND_ALONE[charset[0]])
        return _decode_iso_2022(value, charset)
    except UnicodeError:
        raise CharsetError("has bytes that are no characters") from None


def holds(text: str, charset: tuple[str, ...]) -> bool:
    """Whether `text` can be written in these character sets."""
    if charset and charset[0] in STAND_ALONE:
        try:
            text.encode(STAND_ALONE[charset[0]])
        except UnicodeError:
            return False
        return True
    elements = _designations(charset).values()
    return all(c.isascii() or any(element.holds(c) for element in elements) for c in set(text))


@caches.memoised(64)
def _designations(charset: tuple[str, ...]) -> dict[bytes, CodeElement]:
    elements = [_ASCII, *(CODE_ELEMENTS[term] for term in charset if term in CODE_ELEMENTS)]
    if _SINGLE_BYTE["13"] in elements:
        elements.append(_ROMAJI)
    return {element.escape: element for element in elements}


def initial_sets(charset: tuple[str, ...]) -> tuple[CodeElement, CodeElement | None]:
    """G0 and G1 by Value 1 (PS3.5 6.1.2.5.4)."""
    first = CODE_ELEMENTS.get(charset[0] if charset else "", _ASCII)
    return _ROMAJI if first is _SINGLE_BYTE["13"] else _ASCII, first if first.high else None


def runs(value: bytes, charset: tuple[str, ...]) -> Iterator[bytes | CodeElement]:
    """Each set that is designated, each control character, and the runs of either half."""
    extended = len(charset) > 1 or any(term.startswith("ISO 2022") for term in charset)
    for match in _RUNS.finditer(value):
        if not match[0].startswith(ESC):
            yield match[0]
        elif extended and (element := _designations(charset).get(match[0])):
            yield element
        else:
            raise CharsetError("has an escape sequence for a set that is not declared")


def _decode_iso_2022(value: bytes, charset: tuple[str, ...]) -> str:
    """A set stays until another takes its place, so text that lacks an escape still has Values."""
    low, high = initial_sets(charset)
    parts = []
    for run in runs(value, charset):
        if isinstance(run, CodeElement):
            low, high = (low, run) if run.high else (run, high)
        elif run[0] >= 0x80:
            if high is None:
                raise CharsetError("has bytes beyond ASCII")
            parts.append(high.decode(run))
        elif run[0] < 0x20 and low.double:
            raise CharsetError("does not leave a two-byte set before a control character")
        else:
            parts.append(low.decode(run))
    if low.double:  # PS3.5 6.1.2.5.3
        raise CharsetError("does not leave a two-byte set before its end")
    return "".join(parts)
