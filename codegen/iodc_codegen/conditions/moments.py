"""Ordering dates and times: `StudyDate >= "20200101"` comes down to comparisons of seconds."""

from __future__ import annotations

import re
from calendar import monthrange
from collections.abc import Callable
from datetime import datetime

from iodc_codegen.conditions import nodes as n

VRS = ("DA", "DT", "TM")
ORDERINGS = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
"""Each with its mirror image."""
_DAY = 86400
_FORMS = {"DA": "YYYYMMDD", "DT": "YYYYMMDDHHMMSS", "TM": "HHMMSS"}

VrOf = Callable[[n.Node], str]
"""Gives the VR of an attribute, and nothing for another node."""


def is_ordering(node: n.Node, vr_of: VrOf) -> bool:
    if not (isinstance(node, n.Compare) and node.operator in ORDERINGS):
        return False
    return vr_of(node.left) in VRS or vr_of(node.right) in VRS


def in_seconds(node: n.Compare, vr_of: VrOf) -> n.Node:
    """Unknown where the spans that two attributes stand for overlap."""
    operator, left, right = node.operator, node.left, node.right
    if vr_of(left) not in VRS or (vr_of(left), vr_of(right)) == ("DA", "DT"):
        operator, left, right = ORDERINGS[operator], right, left
    vr, other = vr_of(left), vr_of(right)
    if other == vr:
        soonest, last = _ends(right)
    else:  # A constant or a day is taken whole: all of "2020" is neither before nor after it.
        start, after = _bounds(right, vr, other)
        soonest = last = start if operator in ("<", ">=") else after
        operator = "<" if "<" in operator else ">="
    early, late = _ends(left)
    tests = n.Compare(operator, late, soonest), n.Compare(operator, early, last)
    surely, maybe = tests if "<" in operator else reversed(tests)
    return surely if vr == "DA" else n.Or((surely, n.And((maybe, n.UNKNOWN))))


def _ends(attribute: n.Node) -> tuple[n.Node, n.Node]:
    return n.call("earliest", attribute), n.call("latest", attribute)


def _bounds(node: n.Node, vr: str, its_vr: str) -> tuple[n.Node, n.Node]:
    """Its first moment, and the first after it."""
    if isinstance(node, n.Constant) and isinstance(node.value, str):
        start, end = _span(node.value, vr)
        return n.Constant(start), n.Constant(end)
    is_today = n.call("today") in n.walk(node)
    if vr == "TM" or not (is_today or its_vr == "DA"):
        others = "" if vr == "TM" else ", today()"
        raise n.FormulaError(
            f'a {vr} is ordered against another{others} or a text such as "{_FORMS[vr]}"'
        )
    day = node if is_today else n.call("earliest", node)
    return day, n.Arithmetic("+", day, n.Constant(_DAY))


def _span(text: str, vr: str) -> tuple[float, float]:
    digits = "00010101" * (vr == "TM") + text
    try:
        if not re.fullmatch(r"([0-9]{2}){2,7}", digits) or not 0 < len(text) <= len(_FORMS[vr]):
            raise ValueError
        given = [int(digits[:4]), *map(int, re.findall("..", digits[4:]))]
        month = (*given, 12)[1]
        ends = (1, 1, 0, 0, 0), (12, monthrange(given[0], month)[1], 23, 59, 59)
        start, end = (_seconds([*given, *each[len(given) - 1 :]]) for each in ends)
    except ValueError:
        raise n.FormulaError(f'{text!r} is no {vr}; write "{_FORMS[vr]}" or its start') from None
    return start, end + 1


def _seconds(parts: list[int]) -> float:
    year, month, day, hour, minute, second = parts
    return (datetime(year, month, day, hour, minute, second) - datetime.min).total_seconds()
