"""A mapping that makes each value on first use. Most commands need few templates, or none."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager
from typing import TypeAlias, TypeVar

from iodc_codegen.schema.dcmr.model import by_number

_V = TypeVar("_V")
Guard: TypeAlias = Callable[[], AbstractContextManager[object]]


class Lazy(Mapping[str, _V]):
    """`source` gives what a value is made of, such as a file's bytes, or else None.

    Equal sources make equal values, so neither need be made to compare them.
    """

    def __init__(
        self,
        keys: Iterable[str],
        make: Callable[[str], _V],
        source: Callable[[str], object] = lambda _: None,
    ) -> None:
        self._keys = dict.fromkeys(keys)
        self._make = make
        self._source = source
        self._made: dict[str, _V] = {}
        self._edited: frozenset[str] = frozenset()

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

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mapping) and next(differing(self, other), None) is None

    def source(self, key: str) -> object:
        return None if key in self._edited else self._source(key)

    def edited(self, key: str, value: _V | None) -> Lazy[_V]:
        result = Lazy(self._keys, self._make, self._source)
        result._made = {k: v for k, v in self._made.items() if k != key}
        result._edited = self._edited | {key}
        if value is None:
            result._keys.pop(key, None)
        else:
            result._made[key] = value
            if key not in self._keys:
                result._keys = dict.fromkeys(by_number([*self._keys, key]))
        return result


class Deferred(Mapping[str, _V]):
    """The same for a mapping that is made as a whole."""

    def __init__(
        self, make: Callable[[], Mapping[str, _V]], source: Callable[[], object] = lambda: None
    ) -> None:
        self._make = make
        self.source = source
        self._made: Mapping[str, _V] | None = None

    def whole(self) -> Mapping[str, _V]:
        if self._made is None:
            self._made = self._make()
        return self._made

    def __getitem__(self, key: str) -> _V:
        return self.whole()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.whole())

    def __len__(self) -> int:
        return len(self.whole())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mapping) and next(differing(self, other), None) is None


def source_of(entries: Mapping[str, object], key: str) -> object:
    return entries.source(key) if isinstance(entries, Lazy) else None


def differing(old: Mapping[str, _V], new: Mapping[str, _V]) -> Iterator[str]:
    """The keys that one lacks, or whose values differ."""
    if old is new:
        return
    if (
        isinstance(old, Deferred)
        and isinstance(new, Deferred)
        and _same(old.source(), new.source())
    ):
        return
    for key in dict.fromkeys((*old, *new)):
        if (key not in old or key not in new) or (
            not _same(source_of(old, key), source_of(new, key)) and old[key] != new[key]
        ):
            yield key


def _same(source: object, other: object) -> bool:
    return source is not None and source == other


def with_entry(entries: Mapping[str, _V], key: str, value: _V | None) -> Mapping[str, _V]:
    """With the entry added or replaced; with None, removed."""
    if isinstance(entries, Lazy):
        return entries.edited(key, value)
    whole = entries.whole() if isinstance(entries, Deferred) else entries
    return {k: v for k, v in {**whole, key: value}.items() if v is not None}


def held(entries: Mapping[str, _V], guard: Guard) -> Mapping[str, _V]:
    """With every source fetched, so that the files may go. Values are made within `guard`."""

    def make(key: str) -> _V:
        with guard():
            return entries[key]

    if isinstance(entries, Lazy):
        return Lazy(entries, make, {key: entries.source(key) for key in entries}.get)
    if not isinstance(entries, Deferred):
        return entries

    def whole() -> Mapping[str, _V]:
        with guard():
            return entries.whole()

    entries.source()
    return Deferred(whole, entries.source)
