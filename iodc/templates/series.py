"""What formulas ask about values in their order: points, times and matrices. None is unknown."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, TypeAlias

Values: TypeAlias = Sequence[Any] | None

_MOMENT = re.compile(r"(\d{4,14})(?:\.(\d{1,6}))?([-+]\d{4})?")
_SAME_POINT = 0.001
"""In pixels."""


def first(values: Values) -> Values:
    return values and values[:1]


def last(values: Values) -> Values:
    return values and values[-1:]


def pairs(values: Values, others: Values) -> Values:
    if values is None or others is None or len(values) != len(others):
        return None
    return [*zip(values, others, strict=True)]


def total(values: Values) -> Values:
    numbers = _numbers(values)
    return numbers and (sum(numbers),)


def increasing(values: Values) -> bool | None:
    numbers = _numbers(values)
    return None if numbers is None else all(a <= b for a, b in pairwise(numbers))


def is_closed(values: Values) -> bool | None:
    numbers = _numbers(values)
    if not numbers or len(numbers) % 2:
        return None
    return math.dist(numbers[:2], numbers[-2:]) <= _SAME_POINT


def keeps_hand(values: Values) -> bool | None:
    """Rows and columns give the same determinant, so either may come first."""
    numbers = _numbers(values)
    if numbers is None or len(numbers) != 16:
        return None
    a, b, c, _, d, e, f, _, g, h, i = numbers[:11]
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) > 0


def is_later(values: Values, others: Values) -> bool | None:
    moments = _moments([*values, *others]) if values and others else None
    if moments is None or len(moments) != 2:
        return None
    shared = min(map(len, moments))
    return moments[0][:shared] > moments[1][:shared]


def apart(starts: Values, ends: Values) -> bool | None:
    periods = pairs(starts, ends)
    moments = _moments([each for period in periods for each in period]) if periods else None
    if moments is None:
        return None
    shared = min(map(len, moments))
    cut = [each[:shared] for each in moments]
    ordered = sorted(zip(cut[::2], cut[1::2], strict=True))
    return all(end <= start for (_, end), (start, _) in pairwise(ordered))


def _numbers(values: Values) -> Sequence[float] | None:
    is_known = all(isinstance(each, int | float) and math.isfinite(each) for each in values or ())
    return values if is_known else None


def _moments(values: Sequence[Any]) -> list[str] | None:
    """The digits of dates, or of dates and times. Unknown unless all have one offset."""
    found = [*filter(None, (_MOMENT.fullmatch(str(each)) for each in values))]
    if len(found) < len(values) or len({each[3] for each in found}) > 1:
        return None
    return [each[1] + (each[2] or "") for each in found]
