"""Every shortcut by which a check reuses earlier work, and the switch that turns them all off.

| Between data sets | Rests on                                                          |
|-------------------|-------------------------------------------------------------------|
| `decoded`         | the same VR and bytes give the same Values, if they are ASCII     |
| `memoised`        | pure functions: module presence, header tables, spellings, and    |
|                   | the values and comparisons of the data set before                 |

| Within one        | Rests on                                                          |
|-------------------|-------------------------------------------------------------------|
| `new_dict`        | items with the same bytes are one object; a functional group that |
|                   | differs only in values that no check read is as clean as the last |
| `new_set`         | an item that was clean, and looked at nothing outside it, stays so |

With IODC_NO_CACHE=1 in the environment nothing is reused, and the findings must be the same.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, ParamSpec, TypeVar

from iodc.item import Element

_P = ParamSpec("_P")
_T = TypeVar("_T")
_LONGEST_DECODED = 256
_MOST_DECODED = 16384

_enabled = os.environ.get("IODC_NO_CACHE", "") in ("", "0")
decoded: dict[Element, tuple[str | int | float, ...]] = {}


class _ForgetfulDict(dict[Any, Any]):
    def __setitem__(self, key: object, value: object) -> None:
        pass

    def setdefault(self, key: object, default: Any = None) -> Any:
        return default


class _ForgetfulSet(set[Any]):
    def add(self, element: object) -> None:
        pass


@contextmanager
def switched_off() -> Iterator[None]:
    global _enabled
    before, _enabled = _enabled, False
    decoded.clear()
    try:
        yield
    finally:
        _enabled = before


def new_dict() -> dict[Any, Any]:
    return {} if _enabled else _ForgetfulDict()


def new_set() -> set[Any]:
    return set() if _enabled else _ForgetfulSet()


def keep_decoded(element: Element, size: int, values: tuple[str | int | float, ...]) -> None:
    if _enabled and size <= _LONGEST_DECODED:
        if len(decoded) >= _MOST_DECODED:
            decoded.clear()
        decoded[element] = values


def memoised(most: int) -> Callable[[Callable[_P, _T]], Callable[_P, _T]]:
    """Keeps so many results of a function whose arguments are all positional."""

    def decorate(function: Callable[_P, _T]) -> Callable[_P, _T]:
        cached: Callable[..., _T] = lru_cache(most)(function)
        plain: Callable[..., _T] = function

        def either(*arguments: Hashable) -> _T:
            return cached(*arguments) if _enabled else plain(*arguments)

        return either  # type: ignore[return-value]

    return decorate
