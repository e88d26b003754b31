"""An item of the Dimension Index Sequence, set against the frames (PS3.3 C.7.6.17.1)."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from iodc_codegen.interpreter.data import SHARED, Content, Data, Place, is_sequence

_DIMENSIONS = "DimensionIndexSequence"
_Getter = Callable[[Data], Content | None]


class Dimension:
    """Anywhere but in such an item, it has no indices and nothing is known of its target."""

    def __init__(self, place: Place, keyword_of: Callable[[int], str | None]) -> None:
        top = place.top
        is_one = place.sequences == (_DIMENSIONS,)
        item = place.data if is_one else {}
        self._top = top.data
        self._shared = next((each.data for each in top.items(SHARED)), {})
        self._frames = [each.data for each in top.items("PerFrameFunctionalGroupsSequence")]
        pointers = [
            (_first(item, "DimensionIndexPointer"), _first(item, "DimensionIndexPrivateCreator")),
            (_first(item, "FunctionalGroupPointer"), _first(item, "FunctionalGroupPrivateCreator")),
        ]
        private = [creator for tag, creator in pointers if isinstance(tag, int) and tag & 0x10000]
        self._is_private = bool(private)
        self._target, self._group = (_getter(*each, keyword_of) for each in pointers)
        if not all(private):  # Without its creator, a private tag names nothing.
            self._target = None
        indexes_itself = keyword_of(pointers[0][0]) == "FrameContentSequence"
        dimensions = len(top.items(_DIMENSIONS))
        self.is_whole = True
        self.held: dict[int, list[Any]] = defaultdict(list)
        """For each index, what its frames hold; None for a frame without the value."""
        for frame in self._frames:
            content = _first(frame, "FrameContentSequence")
            indices = (
                content.get("DimensionIndexValues", ()) if isinstance(content, Mapping) else ()
            )
            if len(indices) != dimensions or not all(type(i) is int for i in indices):
                self.is_whole = False
            elif is_one:
                found = [] if indexes_itself else [each for each in self._find(frame) if each]
                self.held[indices[place.number - 1]].append(_plain(tuple(found)) or None)

    def values(self, index: object) -> list[Any]:
        held = self.held.get(index, ()) if isinstance(index, int) else ()
        return [each for each in held if each is not None]

    def indices(self) -> list[int] | None:
        return sorted(self.held) if self.is_whole else None

    def ambiguous(self) -> list[int]:
        found = {index: self.values(index) for index in sorted(self.held)}
        return [i for i, all_ in found.items() if not all(_alike(all_[0], each) for each in all_)]

    def valueless(self) -> list[int]:
        lacking = [index for index in sorted(self.held) if None in self.held[index]]
        return lacking if any(map(self.values, self.held)) else []

    def redundant(self) -> list[int]:
        by_value = defaultdict(list)
        for index in filter(self.values, self.held):
            by_value[self.values(index)[0]].append(index)
        return sorted(index for same in by_value.values() if len(same) > 1 for index in same)

    def meanings(self) -> list[tuple[int, Any]]:
        clear = set(filter(self.values, self.held)).difference(self.ambiguous())
        return [(index, self.values(index)[0]) for index in sorted(clear)]

    def is_found(self) -> bool | None:
        target, holders = self._target, [self._shared, *self._frames]
        if target is None:
            return None
        if any(target(each) is not None for each in (self._top, *holders)):
            return True
        if self._group:
            inside = (each for holder in holders for each in self._find(holder))
        else:
            inside = (each for holder in holders for each in search((holder,), target))
        return any(True for _ in inside) or (None if self._is_private else False)

    def _find(self, frame: Data) -> Iterator[Content]:
        """Every occurrence of the indexed attribute for a frame, whose own groups come first."""
        outer = self._group or self._target
        if self._target is None or outer is None:
            return
        found = next((c for each in (frame, self._shared) if (c := outer(each)) is not None), None)
        if found is not None and not self._group:
            yield found
        elif found and is_sequence(found):
            yield from search(found, self._target)


def _first(data: Data, keyword: str) -> Any:
    return next(iter(data.get(keyword, ())), None)


def _getter(
    tag: object, creator: object, keyword_of: Callable[[int], str | None]
) -> _Getter | None:
    if not isinstance(tag, int):
        return None
    if tag & 0x10000:
        return lambda data: data.private(tag, creator) if hasattr(data, "private") else None
    return lambda data: data.get(keyword_of(tag) or "")


def search(items: Content, get: _Getter) -> Iterator[Content]:
    for item in items:
        if (found := get(item)) is not None:
            yield found
        else:
            for content in filter(is_sequence, item.values()):
                yield from search(content, get)


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return tuple((key, _plain(value[key])) for key in sorted(value) if value[key])
    return tuple(map(_plain, value)) if isinstance(value, tuple) else value


def _alike(one: Any, other: Any) -> bool:
    """Equal but for rounding, with the tolerances of docs/conditions.md."""
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_alike, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float) and (one % 1 or other % 1):
        return math.isclose(one, other, rel_tol=1e-4, abs_tol=1e-3)
    return bool(one == other)
