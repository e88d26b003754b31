"""A slice as a summary holds it, and what can be wrong with one."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from iodc.instances.declarations import StackFault

Numbers: TypeAlias = tuple[float, ...]
"""Empty if a file does not give them, or gives nonsense."""


@dataclass(slots=True, eq=False)
class Slice:
    file: str
    frame: int
    """From 1; 0 in a file without per-frame items."""
    instance: str
    content: str
    """A digest of all that the file says of it, but for the rule's `except`."""
    stack: str
    labels: tuple[str, ...]
    """A digest for each of `Stacks.labels`; empty where it has no value."""
    position: Numbers
    orientation: Numbers
    spacing: Numbers
    size: Numbers
    thickness: Numbers
    at: float = 0.0
    """How far along the normal of its stack it lies."""

    def write(self) -> str:
        measures = self.position, self.orientation, self.spacing, self.size, self.thickness
        digests = self.instance, self.content, self.stack, ",".join(self.labels)
        return " ".join([str(self.frame), *digests, *[",".join(map(repr, e)) for e in measures]])

    def seen_from(self, other: Slice) -> str:
        """What a finding on the other calls it."""
        if not self.frame:
            return self.file
        return f"frame {self.frame}" + ("" if self.file == other.file else f" of {self.file}")


def read_slices(file: str, statement: str) -> Iterator[Slice]:
    for line in statement.split("\n"):
        frame, instance, content, stack, labels, *measures = line.split(" ")
        position, orientation, spacing, size, thickness = map(_numbers, measures)
        yield Slice(
            file, int(frame), instance, content, stack, _labels(labels),
            position, orientation, spacing, size, thickness,
        )  # fmt: skip


@lru_cache(1024)
def _numbers(text: str) -> Numbers:
    return tuple(map(float, text.split(","))) if text else ()


@lru_cache(1024)
def _labels(text: str) -> tuple[str, ...]:
    return tuple(text.split(","))


class Fault(NamedTuple):
    kind: StackFault
    slice: Slice
    """The one at fault, or the one beside a gap."""
    slices: int
    """How many are missing or at fault."""
    message: str
    cause: Hashable
    """Faults of a stack that share the kind and this are one finding."""


def counted(slices: int) -> str:
    return "1 slice" if slices == 1 else f"{slices} slices"


def millimetres(distance: float) -> str:
    return f"{round(distance, 3):g} mm"
