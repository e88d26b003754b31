"""Every shortcut by which a check reuses earlier work, and the switch that turns them all off.

| Between data sets | Rests on                                                          |
|-------------------|-------------------------------------------------------------------|
| `decoded`         | the same VR and bytes give the same Values, if they are ASCII     |
| `memoised`        | pure functions: module presence, header tables, spellings, and    |
|                   | the values, codes and comparisons of the data sets before         |
| `new_dict`        | the same bytes are the same elements (`reading/stretches.py`);    |
|                   | a check gives the same while what it read stays (`precedents.py`) |

| Within one        | Rests on                                                          |
|-------------------|-------------------------------------------------------------------|
| `new_dict`        | items with the same bytes are one object, and keep their Values;  |
|                   | a functional group that differs from the last clean one only in   |
|                   | values that no check read is clean;                               |
|                   | a sequence whose codes were in their groups still has them there; |
|                   | an item holds a code or not, and its long Values decode the same; |
|                   | a loop over an item's sequence gives the same for the same values |
|                   | from outside, and so does its index (`runtime/lookups.py`);       |
|                   | what is asked of all frames is the same whichever item asks       |
| `new_set`         | an item that was clean, and looked at nothing outside it, stays so |
| `ARE_ON`          | to find a finding again, only the items that hold it need a look  |

With IODC_NO_CACHE=1 in the environment nothing is reused, and the findings must be the same.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar, cast

from iodc.item import Element

_F = TypeVar("_F", bound=Callable[..., object])
LONGEST_DECODED = 256
_MOST_DECODED = 16384
ARE_ON = os.environ.get("IODC_NO_CACHE", "") in ("", "0")


class _ForgetfulDict(dict[Any, Any]):
    def __setitem__(self, key: object, value: object) -> None:
        pass

    def setdefault(self, key: object, default: Any = None) -> Any:
        return default


class _ForgetfulSet(set[Any]):
    def add(self, element: object) -> None:
        pass


new_dict: Callable[[], dict[Any, Any]] = dict if ARE_ON else _ForgetfulDict
new_set: Callable[[], set[Any]] = set if ARE_ON else _ForgetfulSet
decoded: dict[Element, tuple[str | int | float, ...]] = new_dict()


def keep_decoded(element: Element, size: int, values: tuple[str | int | float, ...]) -> None:
    if size <= LONGEST_DECODED:
        if len(decoded) >= _MOST_DECODED:
            decoded.clear()
        decoded[element] = values


def memoised(most: int) -> Callable[[_F], _F]:
    """Keeps so many results of a function."""

    def decorate(function: _F) -> _F:
        return cast(_F, lru_cache(most)(function)) if ARE_ON else function

    return decorate
