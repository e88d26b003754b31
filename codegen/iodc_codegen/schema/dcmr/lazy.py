"""A mapping that makes each value on first use. Most commands need few templates, or none."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TypeVar

_V = TypeVar("_V")


class Lazy(Mapping[str, _V]):
    def __init__(self, keys: Iterable[str], make: Callable[[str], _V]) -> None:
        self._keys = dict.fromkeys(keys)
        self._make = make
        self._made: dict[str, _V] = {}

    def __getitem__(self, key: str) -> _V:
        if key not in self._made:
            if key not in self._keys:
                raise KeyError(key)
            self._made[key] = self._make(key)
        return self._made[key]

    def __contains__(self, key: object) -> bool:
        return key in self._keys

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)


class Deferred(Mapping[str, _V]):
    """The same for a mapping that is made as a whole."""

    def __init__(self, make: Callable[[], Mapping[str, _V]]) -> None:
        self._make = make
        self._made: Mapping[str, _V] | None = None

    def _whole(self) -> Mapping[str, _V]:
        if self._made is None:
            self._made = self._make()
        return self._made

    def __getitem__(self, key: str) -> _V:
        return self._whole()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._whole())

    def __len__(self) -> int:
        return len(self._whole())
