"""The form and length of one Value of each text VR (PS3.5 6.2)."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from iodc import caches
from iodc.values import rules
from iodc.values.rules import Problem

LONGEST = {
    "AE": 16,
    "CS": 16,
    "DS": 16,
    "DT": 26,
    "IS": 12,
    "LO": 64,
    "LT": 10240,
    "SH": 16,
    "ST": 1024,
    "TM": 14,
    "UI": 64,
}
LONGEST_NAME_GROUP = 64

_TIME = r"(?:[01]\d|2[0-3])(?:[0-5]\d(?:(?:[0-5]\d|60)(?:\.\d{1,6})?)?)?"
_DECIMAL = r"[+-]?+(?:\d++\.?+\d*+|\.\d++)(?:[Ee][+-]?+\d++)?+"
_UID = r"(?:0|[1-9]\d*+)(?:\.(?:0|[1-9]\d*+))*+"
_LINE = r"[^\x00-\x1f\x7f-\x9f]*"
_PARAGRAPHS = r"[^\x00-\x08\x0b\x0e-\x1f\x7f-\x9f]*"
_NO_CONTROL = "has a control character, which {vr} does not allow"

_FORMS = {
    "AE": (r" *+[!-~][ -~]*+", "is blank or has a control character"),
    "AS": (r"\d{3}[DWMY]", "is not an age: three digits, then D, W, M or Y"),
    "CS": (r"[A-Z0-9_ ]*", "has a character other than A-Z, 0-9, space and underscore"),
    "DA": (r"(\d{4})(\d\d)(\d\d)", "is not a date of the form YYYYMMDD"),
    "DS": (rf" *+(?:{_DECIMAL})? *+", "is not a decimal number"),
    "DT": (
        rf"(?:(\d{{4}})(?:(\d\d)(?:(\d\d)(?:{_TIME})?)?)?([+-]\d\d[0-5]\d)?)? *",
        "is not a date and time of the form YYYYMMDDHHMMSS.FFFFFF+ZZXX",
    ),
    "IS": (r" *+([+-]?\d++)? *+", "is not an integer"),
    "TM": (rf"(?:{_TIME})? *", "is not a time of the form HHMMSS.FFFFFF"),
    "UI": (_UID, "is not a UID: numbers without leading zeros, parted by dots"),
    "UR": (
        r"(?:[A-Za-z0-9\-._~:/?#\[\]@!$&'()*+,;=]|%[0-9A-Fa-f]{2})*+ *",
        "has a character that a URI has to percent-encode",
    ),
    **dict.fromkeys(("LO", "PN", "SH", "UC"), (_LINE, _NO_CONTROL)),
    **dict.fromkeys(("LT", "ST", "UT"), (_PARAGRAPHS, _NO_CONTROL)),
}

# Whole values that are surely right, in any character set. The rest get the full check.
_PRINTABLE = r"[ -\[\]-~]"
_NAME_PART = r"[ -<>-\[\]_-~]*+"
_SAFE_DATE = r"\d{4}(?:(?:0[1-9]|1[0-2])(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])(?:29|30))"
_LINES = r"[ -~]*+(?:\r\n[ -~]*+)*+"
_PLAINLY_RIGHT = {
    "AE": rf"[!-\[\]-~]{_PRINTABLE}{{0,15}}+",
    "AS": r"\d{3}[DWMY]",
    "CS": r"[A-Z0-9_ ]{0,16}+",
    "DA": _SAFE_DATE,
    "DS": rf"(?![^\\]{{17}}) *+{_DECIMAL} *+",
    "DT": rf"{_SAFE_DATE}(?:{_TIME})?",
    "IS": r"-?\d{1,9}+",
    "LO": rf"{_PRINTABLE}{{0,64}}+",
    "PN": rf"(?![^\\]{{65}}){_NAME_PART}(?:\^{_NAME_PART}){{0,4}}+",
    "SH": rf"{_PRINTABLE}{{0,16}}+",
    "TM": _TIME,
    "UC": rf"{_PRINTABLE}*+",
    "UI": rf"(?![^\\]{{65}})(?=1\.[23]\.|2\.[1-9]){_UID}",
}
_PLAINLY_RIGHT_WHOLE = {
    "LT": rf"(?!(?s:.){{10241}}){_LINES}",
    "ST": rf"(?!(?s:.){{1025}}){_LINES}",
    "UT": _LINES,
}


@caches.memoised(256)
def quick_test(vr: str) -> Callable[[bytes], object] | None:
    """Passes most of the right values of a text VR, delimiters and all, and no wrong one."""
    pattern = _PLAINLY_RIGHT_WHOLE.get(vr)
    if vr in _PLAINLY_RIGHT:
        one, padding = _PLAINLY_RIGHT[vr], r"\x00" if vr == "UI" else " "
        pattern = rf"(?:{one})(?:\\(?:{one}))*+{padding}?"
    return None if pattern is None else re.compile(pattern.encode()).fullmatch


@caches.memoised(256)
def _form(vr: str) -> Callable[[str], re.Match[str] | None]:
    return re.compile(_FORMS[vr][0], re.ASCII).fullmatch


def problem_with(vr: str, value: str, is_multi_byte: bool = False) -> Problem | None:
    """What is wrong with one Value, in words that show nothing of it.

    `is_multi_byte` if Specific Character Set is UTF-8, GB18030 or GBK.
    """
    if not value:
        return None
    match = _form(vr)(value)
    if match is None:
        return rules.VALUE_FORMAT, _padding_problem(vr, value) or _FORMS[vr][1].format(vr=vr)
    if vr in LONGEST and len(value) > LONGEST[vr]:
        return rules.VALUE_LENGTH, f"has {len(value)} characters; {vr} allows {LONGEST[vr]}"
    if vr == "PN":
        return _name_problem(value, is_multi_byte)
    if vr == "UI":
        return _root_problem(value)
    if vr in ("DA", "DT") and match[1] and not _is_date(match[1], match[2], match[3]):
        return rules.VALUE_FORMAT, "is not a date in the calendar"
    if vr == "DT" and match[4] and (match[4] == "-0000" or not -1200 <= int(match[4]) <= 1400):
        return rules.VALUE_FORMAT, "has an offset that is -0000 or not within -1200 and +1400"
    if vr == "IS" and match[1] and not -(2**31) <= int(match[1]) < 2**31:
        return rules.VALUE_FORMAT, "does not fit in a signed 32-bit integer"
    if vr in _PLAINLY_RIGHT_WHOLE and not value.count("\r\n") == value.count("\r") == value.count(
        "\n"
    ):
        return rules.LINE_END, "has a CR or an LF alone; a new line is CR LF"
    return None


def _padding_problem(vr: str, value: str) -> str | None:
    bare = value.rstrip("\0 ")
    if bare == value or (bare and _form(vr)(bare) is None):
        return None
    if vr == "UI":
        return "is padded with something other than one NUL"
    if "\0" in value[len(bare) :]:
        return f"is padded with NUL; {vr} is padded with a space"
    return (
        "is nothing but spaces" if not bare else f"has trailing spaces, which {vr} does not allow"
    )


def _root_problem(uid: str) -> Problem | None:
    """A UID is an object identifier of ISO 8824 (PS3.5 9), whose first two numbers are bound."""
    first, *rest = map(int, uid.split("."))
    if not rest or first > 2 or (first < 2 and rest[0] > 39):
        return rules.UID_ROOT, "does not start as a UID can: 0 or 1 and then at most 39, or 2"
    if (first == 1 and rest[0] > 3) or not (first or any(rest)):
        return rules.UID_ROOT, "starts with a root that nobody was given"
    return None


def _name_problem(value: str, is_multi_byte: bool) -> Problem | None:
    groups = value.split("=")
    if len(groups) > 3:
        return rules.VALUE_FORMAT, f"has {len(groups)} component groups; PN allows 3"
    for group in groups:
        if (count := group.count("^") + 1) > 5:
            return rules.VALUE_FORMAT, f"has {count} components in a group; PN allows 5"
        if len(group) > LONGEST_NAME_GROUP:
            message = f"has {len(group)} characters in a group; PN allows {LONGEST_NAME_GROUP}"
            return rules.VALUE_LENGTH, message
    # PS3.5 6.2.1.2 counts a group's delimiter, be it before or after; Table 6.2-1 does not.
    full = [len(group) == LONGEST_NAME_GROUP for group in groups]
    if any(full[:-1]) and any(full[1:]):
        message = f"has a group that its delimiter takes beyond {LONGEST_NAME_GROUP} characters"
        return replace(rules.VALUE_LENGTH, severity="warning"), message
    if not all(_is_alphabetic(ord(each), is_multi_byte) for each in groups[0]):
        return rules.ALPHABETIC_NAME, "has characters before its first = that are not alphabetic"
    return None


def _is_alphabetic(code: int, is_multi_byte: bool) -> bool:
    """PS3.5 6.2.1.2 lists code points. A single-byte set may add signs and narrow katakana."""
    return (
        code < 0x2000
        or code in (0x3001, 0x3002, 0x300C, 0x300D)
        or 0x3099 <= code <= 0x309C
        or 0x30A0 <= code <= 0x30FF
        or (not is_multi_byte and (code < 0x2E80 or 0xFF61 <= code <= 0xFF9F))
    )


def _is_date(year: str, month: str | None, day: str | None) -> bool:
    y, m, d = int(year), int(month or 1), int(day or 1)
    leap = y % 4 == 0 and (y % 100 != 0 or y % 400 == 0)
    days = (31, 29 if leap else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
    return 1 <= m <= 12 and 1 <= d <= days[m - 1]
