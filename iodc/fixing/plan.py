"""All that is to be done to one data set, in the shape of that data set."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from iodc.remedies.edits import ORIGINAL_ATTRIBUTES, Edit


class Unfixable(Exception):
    """The edits cannot be made safely. The message gives the reason, and quotes no value."""


@dataclass
class Plan:
    """For one item."""

    edits: dict[int, Edit] = field(default_factory=dict)
    inner: dict[int, dict[int, Plan]] = field(default_factory=dict)
    """By sequence and item number."""
    records: Sequence[NewItem] = ()
    """To be added to the Original Attributes Sequence."""

    @classmethod
    def of(cls, edits: Iterable[Edit], records: Sequence[NewItem] = ()) -> Plan:
        top = cls(records=records)
        for edit in edits:
            plan = top
            for tag, number in edit.way:
                plan = plan.inner.setdefault(tag, {}).setdefault(number, Plan())
            plan.edits[edit.tag] = edit
        return top

    @property
    def tags(self) -> set[int]:
        """Of the elements that change, in themselves or in their items."""
        return {*self.edits, *self.inner, *([ORIGINAL_ATTRIBUTES] if self.records else [])}


@dataclass(frozen=True)
class Prior:
    """Stands for a top-level sequence as it was: as SQ, but for these plans; as OB, its bytes."""

    tag: int
    items: dict[int, Plan] = field(default_factory=dict)


NewItem: TypeAlias = "dict[int, tuple[str, bytes | list[NewItem] | Prior]]"
