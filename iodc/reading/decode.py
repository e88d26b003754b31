"""The Values of an element."""

from __future__ import annotations

import re
from collections.abc import Callable
from struct import unpack
from typing import TypeAlias

from iodc.caches import decoded, keep_decoded
from iodc.item import Element
from iodc.reading.charsets import CharsetError, decode_text
from iodc.reading.vr import EXTENSIBLE, NUMBER_FORMATS, TEXTS, UNSPLIT, WIDTHS

Values: TypeAlias = tuple[str | int | float, ...]

PLAIN_UID = re.compile(rb"([0-9.]+)\0?")
_NUMBER_CHARACTERS = b"0123456789+-.eE \\\0"


def decode(element: Element, charset: tuple[str, ...] = ()) -> Values | None:
    """The Values without padding: numbers for numeric VRs (IS and DS too), tags as integers.

    An empty element gives (), and an empty Value among several "". A sequence, a binary stream
    (OB, OW, UN, ...), a value that was not loaded and one that cannot be decoded give None.
    """
    vr, value = element
    if not isinstance(value, bytes):
        return None
    values = decoded.get(element)
    if values is None:
        values = _decode(vr, value, charset)
        same_in_any_charset = vr not in EXTENSIBLE or (value.isascii() and 0x1B not in value)
        if values is not None and same_in_any_charset:
            keep_decoded(element, len(value), values)
    return values


def _decode(vr: str, value: bytes, charset: tuple[str, ...]) -> Values | None:
    if not value:
        return ()
    if vr == "DS":
        return _numbers(value, float)
    if vr == "IS":
        return _numbers(value, _integer)
    if vr in TEXTS:
        return _texts(vr, value, charset)
    if vr != "AT" and vr not in NUMBER_FORMATS:
        return None
    count, rest = divmod(len(value), WIDTHS[vr])
    if rest:
        return None
    if vr == "AT":
        return tuple([(n & 0xFFFF) << 16 | n >> 16 for n in unpack(f"<{count}I", value)])
    return unpack(f"<{count}{NUMBER_FORMATS[vr]}", value)


def _numbers(value: bytes, number: Callable[[bytes], float]) -> Values | None:
    if value.translate(None, _NUMBER_CHARACTERS):  # Python would take "nan" and "1_0".
        return None
    value = value.rstrip(b" \0")
    if not value:
        return ()
    try:
        return tuple([number(part) if part.strip() else "" for part in value.split(b"\\")])
    except ValueError:
        return None


def _integer(digits: bytes) -> int:
    """Formulas mix integers with floats, which a far greater one would overflow."""
    number = int(digits)
    if abs(number) >> 64:
        raise ValueError
    return number


def _texts(vr: str, value: bytes, charset: tuple[str, ...]) -> Values | None:
    if vr == "UI" and (uid := PLAIN_UID.fullmatch(value)):  # Every file brings a new one.
        return (uid[1].decode(),)
    try:
        text = decode_text(value, charset if vr in EXTENSIBLE else ()).rstrip(" \0")
    except CharsetError:
        return None
    if not text:
        return ()
    if vr in UNSPLIT:
        return (text,)
    if vr == "UC":
        return tuple([part.rstrip(" ") for part in text.split("\\")])
    return tuple([part.strip(" \0") for part in text.split("\\")])
