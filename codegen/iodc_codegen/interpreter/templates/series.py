"""The functions of templates that take values and need no tree. None stands for `unknown`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from itertools import combinations, permutations
from math import prod
from typing import Any

from iodc_codegen.interpreter.evaluator import every, negate
from iodc_codegen.interpreter.setting import Verdict

_OFFSET = re.compile(r"[-+]\d{4}$")


def _pairs(values: list[Any], others: list[Any]) -> list[Any] | None:
    return list(zip(values, others, strict=True)) if len(values) == len(others) else None


def _increasing(values: list[Any]) -> Verdict:
    return values == sorted(values) if _are_numbers(values) else None


def _is_closed(values: list[Any]) -> Verdict:
    if not values or len(values) % 2 or not _are_numbers(values):
        return None
    return bool(abs(complex(*values[:2]) - complex(*values[-2:])) <= 0.001)


def _keeps_hand(values: list[Any]) -> Verdict:
    if len(values) != 16 or not _are_numbers(values):
        return None
    terms = (
        prod(values[4 * row + column] for row, column in enumerate(order))
        * (-1) ** sum(a > b for a, b in combinations(order, 2))
        for order in permutations(range(3))
    )
    return bool(sum(terms) > 0)


def _is_later(values: list[Any], others: list[Any]) -> Verdict:
    if len(values) != 1 or len(others) != 1:
        return None
    one, other = str(values[0]), str(others[0])
    if _OFFSET.findall(one) != _OFFSET.findall(other):
        return None
    digits = zip(_OFFSET.sub("", one), _OFFSET.sub("", other), strict=False)
    return next((a > b for a, b in digits if a != b), False)


def _apart(starts: list[Any], ends: list[Any]) -> Verdict:
    if not (periods := _pairs(starts, ends)):
        return None
    return every(
        negate(every((_is_later([one[1]], [other[0]]), _is_later([other[1]], [one[0]]))))
        for one, other in combinations(periods, 2)
    )


def _are_numbers(values: list[Any]) -> bool:
    return all(isinstance(each, int | float) for each in values)


OF_VALUES: Mapping[str, Callable[..., Any]] = {
    "first": lambda values: values[:1],
    "last": lambda values: values[-1:],
    "code_value": lambda codes: [value for value, _ in codes],
    "scheme": lambda codes: [scheme for _, scheme in codes],
    "total": lambda values: values and [sum(values)] if _are_numbers(values) else None,
    "pairs": _pairs,
    "increasing": _increasing,
    "is_closed": _is_closed,
    "keeps_hand": _keeps_hand,
    "is_later": _is_later,
    "apart": _apart,
}
