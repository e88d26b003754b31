"""Stands in for what lies around a part: the other attributes, the outer items and the IOD.

Generated code takes an attribute that it does not find as absent, and knows its IOD. So a part is
checked under guesses at these. Each check notes what it asked for, which leads to the next guess.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import field
from typing import Any, NamedTuple

from iodc.dictionary import Dictionary
from iodc.item import Doubted, Element, Item
from iodc.records import record
from iodc.runtime.context import Context
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Iod, Table

SHARED, PER_FRAME = 0x52009229, 0x52009230
UNKNOWN_VALUE: Element = ("UN", Doubted(None))
_DEPTH = 3
"""Of the items in a sequence that is guessed."""


class Guess(NamedTuple):
    present: frozenset[int] = frozenset()
    """Of the attributes that are not given, these are there with an unknown value."""
    iod: str = ""
    inner: frozenset[int] = frozenset()
    """If any, each sequence has one item with these. Otherwise not even its length is known."""

    def elements(self, dictionary: Dictionary) -> Item:
        def item(tags: Iterable[int], depth: int) -> Item:
            below = [item(self.inner, depth - 1)] if depth and self.inner else []
            return {t: ("SQ", below) if below and is_sequence(t) else UNKNOWN_VALUE for t in tags}

        def is_sequence(tag: int) -> bool:
            return (dictionary.lookup(tag) or ("", ""))[1] == "SQ"

        return item(self.present, _DEPTH)


class Asked(NamedTuple):
    """What a check looked for and did not find."""

    beside: set[int]
    """In the part's own item."""
    around: set[int]
    iods: set[str]


class Watched(dict[int, Element]):
    """An item that notes each attribute which is looked for and not found."""

    def __init__(self, elements: Item, lacked: set[int]) -> None:
        super().__init__(elements)
        self._lacked = lacked

    def __contains__(self, tag: Any) -> bool:
        return self.get(tag) is not None

    def get(self, tag: int, default: Any = None, /) -> Any:
        if (element := super().get(tag)) is None:
            self._lacked.add(tag)
        return element or default


@record
class GuessedIod(Iod):
    asked: set[str] = field(default_factory=set)

    @classmethod
    def of(cls, table: Table, guess: Guess, asked: Asked) -> GuessedIod:
        """It has only this table, but may have functional groups."""
        named = guess.iod, table.name, table.source, lambda _: None, (table,)
        return cls(*named, shared=SHARED, per_frame=PER_FRAME, asked=asked.iods)

    def is_among(self, ids: Sequence[str]) -> bool:
        self.asked.update(ids)
        return super().is_among(ids)


class LooseItem(Scope):
    """An item out of its place. `top` stands for each item around and beside it."""

    __slots__ = ()

    @property
    def parent(self) -> Context:
        return super().parent if self.outer else self.top

    @property
    def first(self) -> Context:
        return super().first if self.outer else self.top

    @property
    def previous(self) -> Context:
        return super().previous if self.outer else self.top
