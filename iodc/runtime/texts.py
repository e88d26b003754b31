"""Text against a pattern, and dates and times as numbers."""

from __future__ import annotations

import re
from datetime import date

from iodc import caches
from iodc.runtime.logic import UNKNOWN
from iodc.runtime.view import View

_TIME = r"(?:(\d\d)(?:(\d\d)(?:(\d\d)(\.\d{1,6})?)?)?)?"
_DATE_TIME = re.compile(rf"(\d{{4}})(?:(\d\d)(?:(\d\d){_TIME})?)?([-+]\d{{4}})?", re.ASCII)
_DAY = 86400
_MOST_FRACTION = 0.9999
"""Two thousand years of seconds leave few digits, and rounding must not reach the next second."""


def matches(text: object, pattern: str) -> bool | None:
    return _compiled(pattern).fullmatch(text) is not None if isinstance(text, str) else None


@caches.memoised(1024)
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.DOTALL)


def today() -> float:
    return (date.today().toordinal() - 1) * _DAY


def earliest(item: View, tag: int) -> float:
    return _span(item, tag)[0]


def latest(item: View, tag: int) -> float:
    return _span(item, tag)[1]


def _span(item: View, tag: int) -> tuple[float, float]:
    """In seconds. A time alone counts from midnight, and a date is the instant that begins it."""
    vr, text = item.elements.get(tag, ("", b""))[0], item.value(tag)
    found = _DATE_TIME.fullmatch(("00010101" if vr == "TM" else "") + str(text))
    if vr not in ("DA", "DT", "TM") or not found:
        return UNKNOWN, UNKNOWN
    year, month, day, hour, minute, second, fraction, zone = found.groups()
    try:
        first = date(int(year), int(month or 1), int(day or 1))
        closing = int(month or 12)
        last = first if day else _last_day(first.year, closing)
    except ValueError:
        return UNKNOWN, UNKNOWN
    clock: float = int(hour or 0) * 3600 + int(minute or 0) * 60 + int(second or 0)
    clock += min(float(fraction or 0), _MOST_FRACTION)
    doubt = (
        0 if fraction or vr == "DA" else 1 if second else 60 if minute else 3600 if hour else _DAY
    )
    # The value may be compared with one in local time, or with one in another zone.
    shift = -int(zone[0] + "1") * (int(zone[1:3]) * 3600 + int(zone[3:]) * 60) if zone else 0
    return (
        (first.toordinal() - 1) * _DAY + clock + min(shift, 0),
        (last.toordinal() - 1) * _DAY + clock + max(doubt - 0.001, 0) + max(shift, 0),
    )


def _last_day(year: int, month: int) -> date:
    if month == 12:
        return date(year, 12, 31)
    return date.fromordinal(date(year, month + 1, 1).toordinal() - 1)
