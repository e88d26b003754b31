"""The functions that take an attribute whole: its numbers, its geometry, its date, its header."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, timedelta
from itertools import combinations, permutations, product
from typing import Any

from iodc_codegen.interpreter.data import Binary, Content

_Vector = Sequence[float]
_MOST_EDGES = 256
_WORDS = {"OB": "B", "OW": "H", "OL": "I", "OV": "Q", "OF": "f", "OD": "d"}
_FIELDS = {4: "%Y", 6: "%Y%m", 8: "%Y%m%d", 10: "%Y%m%d%H", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}
_LASTS = {8: 86400, 10: 3600, 12: 60, 14: 1}


def numbers(content: Content | None) -> list[float] | None:
    found = list(content or ())
    if found and isinstance(stream := found[0], Binary):
        word = "<" + _WORDS.get(stream.vr, "")
        if (
            word == "<"
            or len(stream.data) != stream.length
            or stream.length % struct.calcsize(word)
        ):
            return None
        found = [each for (each,) in struct.iter_unpack(word, stream.data)]
    is_known = all(isinstance(each, int | float) and not math.isnan(each) for each in found)
    return found if is_known else None


def whole(content: Content | None, is_private: Callable[[str], bool]) -> object:
    def form(values: Content) -> object:
        if values and isinstance(values[0], Mapping):
            rows = [{k: form(v) for k, v in each.items() if not is_private(k)} for each in values]
            is_known = all(None not in row.values() for row in rows)
            return tuple(frozenset(row.items()) for row in rows) if is_known else None
        if values and isinstance(values[0], Binary):
            return tuple(numbers(values) or ()) or None
        return tuple(values)

    return form(content or ()) or None


def header(content: Content | None, offset: float | None, length: float | None) -> bytes | None:
    data = content[0].data if content and isinstance(content[0], Binary) else b""
    if offset is None or length is None or offset < 0 or not 0 < length <= len(data) - offset:
        return None
    return data[int(offset) : int(offset + length)]


def span(content: Content | None, vr: str) -> tuple[float, float] | None:
    """The first and the last second that a date, a time or both may stand for."""
    text = content[0] if content and vr in ("DA", "DT", "TM") else None
    found = re.fullmatch(r"([0-9]+)(\.[0-9]{1,6})?(?:([-+])([0-9]{2})([0-9]{2}))?", str(text))
    digits = "00010101" * (vr == "TM") + found[1] if found else ""
    if not found or len(digits) not in _FIELDS or (found[2] and len(digits) < 14):
        return None
    try:
        start = datetime.strptime(digits[:8], _FIELDS[min(len(digits), 8)])
    except ValueError:
        return None
    hours, minutes, seconds = (int(digits[at : at + 2] or 0) for at in (8, 10, 12))
    fraction = min(float(found[2] or 0), 0.9999)  # More could round to the next second.
    clock = timedelta(hours=hours, minutes=minutes, seconds=seconds + fraction)
    first = (start - datetime.min).total_seconds() + clock.total_seconds()
    lasts = _LASTS.get(len(digits)) or 86400 * _days_in(start, whole_year=len(digits) == 4)
    last = first if found[2] or vr == "DA" else first + lasts - 0.001
    zone = int(f"{found[3]}{int(found[4]) * 3600 + int(found[5]) * 60}") if found[3] else 0
    return min(first, first - zone), max(last, last - zone)


def _days_in(start: datetime, whole_year: bool) -> int:
    december = start.replace(month=12, day=31)
    if whole_year or start.month == 12:
        return (december - start).days + 1
    return (start.replace(month=start.month + 1) - start).days


def _grouped(found: _Vector, size: int) -> list[_Vector]:
    is_sound = not len(found) % size and all(map(math.isfinite, found))
    return [found[at : at + size] for at in range(0, len(found), size)] if is_sound else []


def _dot(one: _Vector, other: _Vector) -> float:
    return sum(a * b for a, b in zip(one, other, strict=True))


def _minus(one: _Vector, other: _Vector) -> _Vector:
    return [a - b for a, b in zip(one, other, strict=True)]


def _cross(a: _Vector, b: _Vector) -> _Vector:
    return [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]


def _off_plane(found: _Vector) -> float | None:
    offsets = [_minus(point, found[:3]) for point in _grouped(found, 3)]
    if not offsets:
        return None
    far = max(offsets, key=lambda each: _dot(each, each))
    normal = max((_cross(far, each) for each in offsets), key=lambda each: _dot(each, each))
    size = math.sqrt(_dot(normal, normal))
    return max(abs(_dot(normal, each)) for each in offsets) / size if size else 0


def _edges(found: _Vector) -> list[tuple[_Vector, _Vector]]:
    points = _grouped(found, 2)
    return [(points[at - 1], point) for at, point in enumerate(points)]


def _turn(start: _Vector, end: _Vector, point: _Vector) -> float:
    return _cross([*_minus(end, start), 0], [*_minus(point, start), 0])[2]


def _signed_area(found: _Vector) -> float | None:
    edges = _edges(found)
    return sum(_turn((0, 0), *edge) for edge in edges) / 2 if edges else None


def _crosses_itself(found: _Vector) -> bool | None:
    edges = _edges(found)
    if not 0 < len(edges) <= _MOST_EDGES:
        return None
    return any(
        all(
            _turn(*edge, other[0]) * _turn(*edge, other[1]) < 0 for edge, other in permutations(two)
        )
        for two in combinations(edges, 2)
    )


def _columns(found: _Vector) -> Sequence[_Vector]:
    size = math.isqrt(len(found))
    rows = _grouped(found, size)[:3] if len(found) in (9, 16) else []
    return list(zip(*rows, strict=True))[:3]


def _rotation_error(found: _Vector) -> float | None:
    pairs = product(enumerate(_columns(found)), repeat=2)
    return max((abs(_dot(a, b) - (i == j)) for (i, a), (j, b) in pairs), default=None)


def _determinant(found: _Vector) -> float | None:
    columns = _columns(found)
    return _dot(columns[0], _cross(columns[1], columns[2])) if columns else None


OF_NUMBERS: Mapping[str, Callable[[_Vector], Any]] = {
    "lowest": min,
    "highest": max,
    "increasing": lambda found: sorted(set(found)) == list(found),
    "off_plane": _off_plane,
    "signed_area": _signed_area,
    "crosses_itself": _crosses_itself,
    "rotation_error": _rotation_error,
    "determinant": _determinant,
}
"""Each is unknown unless there are numbers, and all are known."""
