"""Follows a Referenced Content Item Identifier through a report (PS3.3 C.17.3.2.5)."""

from __future__ import annotations

from iodc.item import Doubted
from iodc.runtime.context import Context
from iodc.runtime.logic import UNKNOWN
from iodc.runtime.vectors import numbers
from iodc.runtime.view import Value

_CONTENT_SEQUENCE = 0x0040A730
_VALUE_TYPE = 0x0040A040


def content_found(item: Context, tag: int) -> bool | None:
    target = _target(item, tag)
    return None if target is None else target.has(_VALUE_TYPE)


def content_type(item: Context, tag: int) -> Value:
    target = _target(item, tag)
    return UNKNOWN if target is None else target.value(_VALUE_TYPE)


def content_encloses(item: Context, tag: int) -> bool | None:
    item.run.taints += 1
    if not (steps := numbers(item, tag)):
        return None
    own = [1, *(number for sequence, number in item.path() if sequence == _CONTENT_SEQUENCE)]
    return own[: len(steps)] == list(steps)


def _target(item: Context, tag: int) -> Context | None:
    if not (steps := numbers(item, tag)):
        return None
    target = item.top if steps[0] == 1 else item.run.nowhere
    for number in steps[1:]:
        if (held := target.elements.get(_CONTENT_SEQUENCE)) and isinstance(held[1], Doubted):
            return None
        target = target.item(_CONTENT_SEQUENCE, number if isinstance(number, int) else 0)
    return target
