"""Writes a value under another VR, if it means the same there."""

from __future__ import annotations

import struct
from decimal import Decimal, InvalidOperation

from iodc.reading import vr as vrs
from iodc.reading.decode import decode
from iodc.remedies.texts import mended

_NUMBERS = frozenset({"DS", "IS", *vrs.NUMBER_FORMATS})
_MOMENTS = frozenset({"DA", "DT", "TM"})
_KEEP_LEADING_SPACES = frozenset({"LT", "ST", "UC", "UT"})


def retyped(old: str, value: bytes, new: str) -> bytes | None:
    """The caller has yet to check that the result has the form of the new VR."""
    if old in _NUMBERS and new in _NUMBERS and (old, new) != ("IS", "DS"):
        return _numbers(old, value, new)
    if old not in vrs.TEXTS or new not in vrs.TEXTS:
        return None
    is_split_alike = (old in vrs.UNSPLIT) == (new in vrs.UNSPLIT) or b"\\" not in value
    keeps_spaces = (old in _KEEP_LEADING_SPACES) == (new in _KEEP_LEADING_SPACES)
    # The time 1120 is no year.
    is_other_moment = {old, new} <= _MOMENTS and "TM" in (old, new)
    if is_other_moment or not is_split_alike or (value.startswith(b" ") and not keeps_spaces):
        return None
    return mended(new, type(value)(value.rstrip(b"\0 ")))[1]


def _numbers(old: str, value: bytes, new: str) -> bytes | None:
    """Only if each number comes back as it was: US 65535 is not SS -1, nor FD 0.1 a FL."""
    numbers = _exact(old, value)
    if not numbers or any(not n.is_finite() or abs(n.adjusted()) > 400 for n in numbers):
        return None
    try:
        plain = [float(n) if new in ("FL", "FD") or n != int(n) else int(n) for n in numbers]
        if new in vrs.TEXTS:
            written = vrs.padded(new, "\\".join(map(repr, plain)).encode())
        else:
            written = struct.pack(f"<{len(plain)}{vrs.NUMBER_FORMATS[new]}", *plain)
    except (struct.error, OverflowError):
        return None
    return written if _exact(new, written) == numbers else None


def _exact(vr: str, value: bytes) -> list[Decimal] | None:
    """A binary fraction counts as the shortest decimal that gives it back."""
    values = decode((vr, value))
    if values is None:
        return None
    texts = value.rstrip(b"\0 ").decode().split("\\") if vr in vrs.TEXTS else map(repr, values)
    try:
        return [Decimal(text) for text in texts]
    except InvalidOperation:
        return None
