"""Data sets as the evaluator and the search see them: plain mappings by keyword."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    from iodc.pixels.values import PixelValues
    from iodc.streams.facts import Fragments

SHARED = "SharedFunctionalGroupsSequence"
PER_FRAME = (
    "PerFrameFunctionalGroupsSequence",
    "SelectedFrameFunctionalGroupsSequence",
    "CurrentFrameFunctionalGroupsSequence",
)


@dataclass(frozen=True)
class Binary:
    """A value that has no Values. Its length is not known if it is encapsulated."""

    length: int | None
    encapsulated: bool = False
    data: bytes = b""
    """As much of its start as is known."""
    vr: str = ""
    fragments: Fragments | None = None
    pixels: PixelValues | None = None


Content: TypeAlias = tuple[Any, ...]
"""The Values of an attribute (text, numbers, tags as integers, None for an empty one, or a
Binary), or the items of a sequence. An empty attribute has none."""


class Decoded(tuple[Any, ...]):
    """Values that were read from so many bytes."""

    length: int


Data: TypeAlias = Mapping[str, Content]


@dataclass(frozen=True, eq=False, slots=True)
class Place:
    """An item, and the way to it."""

    data: Data
    parent: Place | None = None
    sequences: tuple[str, ...] = ()
    number: int = 1

    def __str__(self) -> str:
        """As the path of a finding."""
        steps = [each for each in self.outward() if each.parent]
        return ".".join(f"{step.sequences[-1]}[{step.number}]" for step in reversed(steps))

    @property
    def top(self) -> Place:
        return self.parent.top if self.parent else self

    def outward(self) -> Iterator[Place]:
        place: Place | None = self
        while place:
            yield place
            place = place.parent

    def items(self, sequence: str) -> list[Place]:
        content = self.data.get(sequence)
        if not content or isinstance(content[0], Binary):
            return []
        sequences = (*self.sequences, sequence)
        return [Place(data, self, sequences, number) for number, data in enumerate(content, 1)]

    def item(self, sequence: str, number: int = 1) -> Place | None:
        content = self.data.get(sequence, ())
        if not 1 <= number <= len(content) or isinstance(content[0], Binary):
            return None
        return Place(content[number - 1], self, (*self.sequences, sequence), number)

    def sibling(self, number: int) -> Place | None:
        return self.parent.item(self.sequences[-1], number) if self.parent else None

    def siblings(self) -> list[Place]:
        return self.parent.items(self.sequences[-1]) if self.parent else [self]

    def is_attached(self) -> bool:
        """Whether the item is still a part of the data set."""
        if self.parent is None:
            return True
        current = self.sibling(self.number)
        return current is not None and current.data is self.data and self.parent.is_attached()


@dataclass(frozen=True, eq=False, slots=True)
class Frame:
    """The items that hold one frame's functional groups."""

    own: Place | None
    shared: Place | None

    def holder(self, keyword: str) -> Place | None:
        """The item with a group's sequence, or with an attribute of a group."""
        for side in (self.own, self.shared):
            if side is None:
                continue
            if keyword in side.data:
                return side
            for group, content in side.data.items():
                if content and isinstance(content[0], Mapping) and keyword in content[0]:
                    return side.item(group)
        return None


def all_frames(top: Place) -> list[Frame]:
    shared = top.item(SHARED)
    own = [item for sequence in PER_FRAME for item in top.items(sequence)]
    return [Frame(item, shared) for item in own] or [Frame(None, shared)]


def frames_of(place: Place) -> list[Frame]:
    """What "this frame" means in an item: one frame, or outside the per-frame items, all."""
    if place.sequences and place.sequences[0] in PER_FRAME:
        own = next(each for each in place.outward() if len(each.sequences) == 1)
        return [Frame(own, place.top.item(SHARED))]
    return all_frames(place.top)


def copy_of(data: Data) -> dict[str, Content]:
    return {
        keyword: tuple(map(copy_of, content)) if is_sequence(content) else content
        for keyword, content in data.items()
    }


def size_of(data: Data) -> int:
    """The number of attributes, at any depth."""
    nested = (item for content in data.values() if is_sequence(content) for item in content)
    return len(data) + sum(map(size_of, nested))


def has_value(content: Content | None) -> bool:
    """Nothing but backslashes is no value."""
    return any(value is not None for value in content or ())


def is_sequence(content: Content) -> bool:
    return bool(content) and isinstance(content[0], Mapping)
