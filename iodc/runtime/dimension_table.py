"""Sets the index of each frame beside the value that it stands for (PS3.3 C.7.6.17.1).

It only gathers. What must hold of the result is said in schema/rules/.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from struct import Struct

from iodc import caches
from iodc.item import Element, Item
from iodc.runtime.meanings import Charset, charset_of, meaning, nominally_equal, tokens
from iodc.runtime.pointers import Pointer, items_of, per_frame_items, shared_item, tags_in_groups

DIMENSION_INDEX_SEQUENCE = 0x00209222
_INDEX_POINTER = 0x00209165, 0x00209213
_GROUP_POINTER = 0x00209167, 0x00209238
_FRAME_CONTENT_SEQUENCE = 0x00209111
_DIMENSION_INDEX_VALUES = 0x00209157


class IndexedFrames:
    """The frames of one data set, with the index values of those that have a full set."""

    def __init__(self, root: Item) -> None:
        self.root = root
        self.shared = shared_item(root)
        self.per_frame = per_frame_items(root)
        self.found: dict[tuple[Pointer, Pointer | None], bool | None] = caches.new_dict()
        """What came of a search through all frames, by the pointers."""

    @cached_property
    def indexed(self) -> tuple[list[Item], list[tuple[int, ...]]]:
        """The frames, and a column of indices for each dimension."""
        layout = Struct(f"<{len(items_of(self.root, DIMENSION_INDEX_SEQUENCE))}I")
        frames, rows = [], []
        for frame in self.per_frame:
            content = items_of(frame, _FRAME_CONTENT_SEQUENCE)
            vr, value = content[0].get(_DIMENSION_INDEX_VALUES, ("", b"")) if content else ("", b"")
            if vr == "UL" and isinstance(value, bytes) and len(value) == layout.size:
                frames.append(frame)
                rows.append(layout.unpack(value))
        return frames, list(zip(*rows, strict=True))

    def is_in_group(self, tag: int) -> bool | None:
        """False for a group itself, and for an attribute of the top level. Else perhaps unknown."""
        groups, inside = self._tags_of_first
        if tag not in groups and tag not in inside:
            groups, inside = self._tags_of_all
        is_outside = tag in groups or tag in self.root
        return None if is_outside == (tag in inside) else not is_outside

    @cached_property
    def _tags_of_first(self) -> tuple[set[int], set[int]]:
        return tags_in_groups([self.shared, *self.per_frame[:1]])

    @cached_property
    def _tags_of_all(self) -> tuple[set[int], set[int]]:
        return tags_in_groups([self.shared, *self.per_frame])


class Dimension:
    """What the frames make of one item of the Dimension Index Sequence. Item 0 is empty."""

    def __init__(self, frames: IndexedFrames, number: int) -> None:
        item = items_of(frames.root, DIMENSION_INDEX_SEQUENCE)[number - 1] if number else {}
        self._frames = frames
        self._charset = charset_of(frames.root)
        self._pointer = Pointer.read(item, *_INDEX_POINTER)
        self._group = Pointer.read(item, *_GROUP_POINTER)
        if any(
            each and each.is_private and not each.creator for each in (self._pointer, self._group)
        ):
            self._pointer = None  # Without its creator, a private tag names nothing.
        indexed, columns = frames.indexed
        column = columns[number - 1] if columns and number else ()
        self.indices = sorted(set(column))
        self.is_whole = len(indexed) == len(frames.per_frame)
        """Whether every frame has its index."""
        self.values: dict[int, Element] = {}
        """By index, the value in the first frame that has one."""
        self.ambiguous: set[int] = set()
        """The indices whose frames have values that are not nominally the same."""
        self.lacking: set[int] = set()
        """The indices of frames without a value, if some other frame has one."""
        if self._pointer and self._pointer.tag != _FRAME_CONTENT_SEQUENCE:
            self._gather(column, self._targets(self._pointer, indexed))

    @cached_property
    def meanings(self) -> dict[int, str]:
        return {index: _meaning(value, self._charset) for index, value in self.values.items()}

    def is_found(self) -> bool | None:
        """Whether the attribute is where the pointers say, if only in one frame or empty."""
        pointer, frames = self._pointer, self._frames
        if self.values:
            return True
        if pointer is None:
            return None
        key = pointer, self._group
        if key in frames.found:
            return frames.found[key]
        return frames.found.setdefault(key, self._search(pointer))

    def _search(self, pointer: Pointer) -> bool | None:
        frames = self._frames
        holders = [frames.shared, *frames.per_frame]
        if pointer.tag in frames.root or any(pointer.get(holder) for holder in holders):
            return True
        if self._group is None:
            is_found = frames.is_in_group(pointer.tag) is True
        else:
            is_found = any(self._targets(pointer, holders))
        # A private sequence in implicit VR may not have been read as one.
        may_be_hidden = pointer.is_private or (self._group is not None and self._group.is_private)
        return None if may_be_hidden and not is_found else is_found

    def _gather(self, column: Sequence[int], targets: Iterator[Element | None]) -> None:
        values, ambiguous, charset = self.values, self.ambiguous, self._charset
        for index, target in zip(column, targets, strict=True):
            if target is None or not target[1]:
                self.lacking.add(index)
            elif (
                (first := values.setdefault(index, target)) != target
                and index not in ambiguous
                and not nominally_equal(_meaning(first, charset), _meaning(target, charset))
            ):
                ambiguous.add(index)
        if not values:
            self.lacking.clear()

    def _targets(self, pointer: Pointer, frames: Sequence[Item]) -> Iterator[Element | None]:
        group, shared = self._group, self._frames.shared
        if group is None:
            default = pointer.get(shared)
            for frame in frames:
                yield pointer.get(frame) or default
            return
        held = group.get(shared)
        default = _join(list(pointer.search(held[1] if held and type(held[1]) is list else ())))
        is_standard = not (pointer.creator or group.creator)
        tag, group_tag = pointer.tag, group.tag
        for frame in frames:
            sequence = frame.get(group_tag) if is_standard else group.get(frame)
            if sequence is None:
                yield default
            elif not isinstance(items := sequence[1], list):
                yield None
            elif is_standard and len(items) == 1 and tag in items[0]:
                yield items[0][tag]
            else:
                yield _join(list(pointer.search(items)))


def _join(elements: Sequence[Element]) -> Element | None:
    """Several occurrences in one group make one value."""
    if len(elements) < 2:
        return elements[0] if elements else None
    return "SQ", [{_DIMENSION_INDEX_VALUES: element} for element in elements if element[1]]


def _meaning(element: Element, charset: Charset) -> str:
    parts = tokens(element, charset)
    if parts is None:
        value = element[1]
        parts = [value.hex() if isinstance(value, bytes) else ""]
    return meaning(parts)
