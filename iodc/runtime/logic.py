"""Operators that keep unknown unknown.

An unknown number or text is NaN: it spreads through sums, and makes `==`, `<` and `>` false. So
`a < b` is "known true" and `a >= b` is "known false", with no further test. An unknown condition is
None.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable
from typing import Any

UNKNOWN = math.nan

_OPERATORS: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "in": lambda value, options: value in options,
    "not in": lambda value, options: value not in options,
}


def known(value: object) -> bool:
    if isinstance(value, tuple):
        return all(known(member) for member in value)
    return value == value


def or_unknown(number: float | None) -> float:
    return UNKNOWN if number is None else number


def differ(left: object, right: object) -> bool:
    """Whether two values are known to be unequal."""
    return left != right and left == left and right == right


def outside(value: object, options: tuple[object, ...]) -> bool:
    return value == value and value not in options


def divisor(value: float) -> float:
    return value or UNKNOWN


def ceil(value: float) -> float:
    return math.ceil(value) if math.isfinite(value) else UNKNOWN


def sqrt(value: float) -> float:
    return math.sqrt(value) if value >= 0 else UNKNOWN


def power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent) if base == base and exponent == exponent else UNKNOWN
    except (OverflowError, ValueError):
        return UNKNOWN


def least(values: Iterable[float]) -> float:
    listed = list(values)
    return min(listed) if listed and all(map(known, listed)) else UNKNOWN


def greatest(values: Iterable[float]) -> float:
    return -least(-value for value in values)


def unique(values: Iterable[object]) -> bool:
    listed = [value for value in values if known(value)]
    return len(listed) == len(set(listed))


def is_private(tags: Iterable[float]) -> bool | None:
    return some(bool(tag & 0x10000) if isinstance(tag, int) else None for tag in tags)


def compare(left: object, operator_: str, right: object) -> bool | None:
    return _OPERATORS[operator_](left, right) if left == left and right == right else None


def negate(verdict: bool | None) -> bool | None:
    return None if verdict is None else not verdict


def both(*verdicts: bool | None) -> bool | None:
    return False if False in verdicts else None if None in verdicts else True


def either(*verdicts: bool | None) -> bool | None:
    return True if True in verdicts else None if None in verdicts else False


def some(verdicts: Iterable[bool | None]) -> bool | None:
    result: bool | None = False
    for verdict in verdicts:
        if verdict:
            return True
        if verdict is None:
            result = None
    return result


def every(verdicts: Iterable[bool | None]) -> bool | None:
    return negate(some(map(negate, verdicts)))
