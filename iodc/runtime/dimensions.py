"""The functions of the condition language that follow a pointer (docs/conditions.md).

Those that take only an item are for an item of the Dimension Index Sequence.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from iodc.runtime.context import Context
from iodc.runtime.dimension_table import DIMENSION_INDEX_SEQUENCE, Dimension, IndexedFrames
from iodc.runtime.logic import UNKNOWN, every


def target_has_value(item: Context, tags: Iterable[float]) -> bool | None:
    """Whether every tag names a top-level attribute that has a value."""
    return every(None if not isinstance(tag, int) else item.top.has_value(tag) for tag in tags)


def target_count(item: Context, tag: float) -> float:
    return item.top.count(tag) if isinstance(tag, int) else UNKNOWN


def points_into_group(item: Context, tags: Iterable[float]) -> bool | None:
    """Whether the first tag is that of an attribute inside a functional group."""
    tag = next(iter(tags), None)
    return _frames(item).is_in_group(tag) if isinstance(tag, int) else None


def dimension_target_found(item: Context) -> bool | None:
    return _dimension(item).is_found()


def dimension_indices(item: Context) -> Iterable[float]:
    """One unknown number if a frame has no index, as that could be any."""
    dimension = _dimension(item)
    return dimension.indices if dimension.is_whole else (UNKNOWN,)


def ambiguous_indices(item: Context) -> Iterable[float]:
    return sorted(_dimension(item).ambiguous)


def valueless_indices(item: Context) -> Iterable[float]:
    return sorted(_dimension(item).lacking)


def redundant_indices(item: Context) -> Iterable[float]:
    """The indices whose value another index has too."""
    meanings = _dimension(item).meanings
    if len(set(meanings.values())) == len(meanings):
        return ()
    uses = Counter(meanings.values())
    return sorted(index for index, meaning in meanings.items() if uses[meaning] > 1)


def index_has_value(item: Context, index: float) -> bool:
    return index in _dimension(item).values


def dimension_meanings(item: Context) -> Iterable[tuple[int, str]]:
    """Each index that stands for one value, with that value."""
    dimension = _dimension(item)
    return [pair for pair in dimension.meanings.items() if pair[0] not in dimension.ambiguous]


def _frames(item: Context) -> IndexedFrames:
    gathered = item.run.gathered
    if IndexedFrames not in gathered:
        gathered[IndexedFrames] = IndexedFrames(item.top.elements)
    frames: IndexedFrames = gathered[IndexedFrames]
    return frames


def _dimension(item: Context) -> Dimension:
    is_dimension = item.sequence == DIMENSION_INDEX_SEQUENCE and item.parent.outer is None
    key = Dimension, item.number_in_sequence if is_dimension else 0
    if key not in item.run.gathered:
        item.run.gathered[key] = Dimension(_frames(item), key[1])
    dimension: Dimension = item.run.gathered[key]
    return dimension
