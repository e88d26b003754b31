"""Gives a text the form of its VR (PS3.5 6.2), where it can be read in only one way."""

from __future__ import annotations

import re

from iodc.reading import vr as vrs
from iodc.remedies import edits
from iodc.values import formats, rules

_DATE = r"([12]\d{3})(?P<mark>[-./])(\d\d)(?P=mark)(\d\d)"
_TIME = r"(\d\d):(\d\d)(?::(\d\d)(\.\d{1,6})?)?"
_SEPARATED = {
    "DA": _DATE,
    "TM": _TIME,
    "DT": rf"{_DATE}(?:[T ]{_TIME}(?:([+-]\d\d):?(\d\d)|(Z))?)?",
}
_DECIMAL = r"[+-]?(?:\d{1,99}(?:\.\d{0,99})?|\.\d{1,99})(?:[Ee][+-]?\d{1,3})?"
_WITHOUT_WORDS = frozenset({"AS", "DA", "DS", "DT", "IS", "TM", "UI"})
"""Spaces before such a Value can only be padding."""
_FAULTS = (rules.VALUE_FORMAT, rules.VALUE_LENGTH)


def mended(vr: str, value: bytes) -> tuple[str, bytes]:
    """The remedy and the new value. Only faulty Values change, and no character is re-encoded."""
    padding = "\0" if vr == "UI" else " "
    if not value.isascii() or 0x1B in value:
        # Here a backslash may be half of a character. NUL and space never are (PS3.5 6.1.2).
        return edits.PADDING, type(value)(vrs.padded(vr, value.rstrip(b"\0 ")))
    text, remedy, parts = value.decode().removesuffix(padding), edits.PADDING, []
    for part in [text] if vr in vrs.UNSPLIT else text.split("\\"):
        if _is_faulty(vr, part):
            part = part.rstrip("\0 ")
            part = part.lstrip(" ") if vr in _WITHOUT_WORDS else part
        if _is_faulty(vr, part):
            better = shortened(part) if vr == "DS" else _without_separators(vr, part)
            if better is not None:
                remedy, part = edits.DECIMAL_LENGTH if vr == "DS" else edits.DATE_SEPARATORS, better
        parts.append(part)
    return remedy, vrs.padded(vr, "\\".join(parts).encode())


def shortened(number: str) -> str | None:
    """The nearest decimal of 16 characters. None if digits written before the point would go."""
    if not re.fullmatch(_DECIMAL, number):
        return None
    from decimal import ROUND_HALF_EVEN, Context, Decimal

    exact, longest = Decimal(number), formats.LONGEST["DS"]
    for digits in range(longest, 0, -1):
        near = Context(digits, ROUND_HALF_EVEN).normalize(exact)
        if near != exact and "e" not in number.lower() and exact.adjusted() >= digits:
            break
        for form in (f"{near:f}", f"{near:e}".replace("e+", "e")):
            if len(form) <= longest:
                return form
    return None


def _is_faulty(vr: str, part: str) -> bool:
    problem = formats.problem_with(vr, part)
    return problem is not None and problem[0] in _FAULTS


def _without_separators(vr: str, part: str) -> str | None:
    match = re.fullmatch(_SEPARATED[vr], part) if vr in _SEPARATED else None
    if match is None:
        return None
    mark = match.groupdict().get("mark")
    joined = "".join(each for each in match.groups("") if each != mark).replace("Z", "+0000")
    return None if _is_faulty(vr, joined) else joined
