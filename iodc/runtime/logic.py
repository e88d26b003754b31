"""Operators that keep unknown unknown.

An unknown number or text is NaN: it spreads through sums, and makes `==`, `<` and `>` false. So
`a < b` is "known true" and `a >= b` is "known false", with no further test.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from iodc.runtime.view import View

UNKNOWN = math.nan

_CODE_VALUES = (0x00080100, 0x00080119, 0x00080120)
_CODING_SCHEME = 0x00080102
_RETIRED_SNOMED = frozenset({"SRT", "SNM3", "99SDM"})  # PS3.16 8.1


def known(value: object) -> bool:
    if isinstance(value, tuple):
        return all(known(member) for member in value)
    return value == value


def differ(left: object, right: object) -> bool:
    """Whether two values are known to be unequal."""
    return left != right and left == left and right == right


def outside(value: object, options: tuple[object, ...]) -> bool:
    return value == value and value not in options


def divisor(value: float) -> float:
    return value or UNKNOWN


def ceil(value: float) -> float:
    return math.ceil(value) if math.isfinite(value) else UNKNOWN


def least(values: Iterable[float]) -> float:
    listed = list(values)
    return min(listed) if listed and all(map(known, listed)) else UNKNOWN


def greatest(values: Iterable[float]) -> float:
    return -least(-value for value in values)


def unique(values: Iterable[object]) -> bool:
    listed = [value for value in values if known(value)]
    return len(listed) == len(set(listed))


def is_private(tags: Iterable[float]) -> bool | None:
    verdict: bool | None = False
    for tag in tags:
        if not isinstance(tag, int):
            verdict = None
        elif tag & 0x10000:
            return True
    return verdict


def has_code(items: Iterable[View], value: object, scheme: object) -> bool | None:
    verdict: bool | None = False
    for item in items:
        key = ("code", id(item.elements), value, scheme)
        if key not in item.run.cache:
            # The item is kept beside its verdict, so that its identity is not given to another.
            item.run.cache[key] = _is_code(item, value, scheme), item.elements
        is_code = item.run.cache[key][0]
        if is_code:
            return True
        if is_code is None:
            verdict = None
    return verdict


def _is_code(item: View, value: object, scheme: object) -> bool | None:
    its_scheme = item.value(_CODING_SCHEME)
    its_values = [item.value(tag) for tag in _CODE_VALUES if item.has_value(tag)]
    if value in its_values and (its_scheme == scheme or not known(its_scheme)):
        return True if known(its_scheme) else None
    is_retired = scheme == "SCT" and its_scheme in _RETIRED_SNOMED
    return None if is_retired or not its_values else False
