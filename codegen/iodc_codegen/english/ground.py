"""What the grammar may ask about the tables around a sentence."""

from __future__ import annotations

from typing import Protocol, TypeAlias

Way: TypeAlias = tuple[str, ...]
"""The sequences that lead from the top of a table or an IOD to an item."""


class Ground(Protocol):
    """A question without one sure answer raises `DeclinedError`."""

    @property
    def keyword(self) -> str:
        """That of the row which holds the sentence; empty in a section."""

    @property
    def within(self) -> Way: ...

    @property
    def is_iod(self) -> bool: ...

    def way_to(self, keyword: str, holder: str = "") -> Way:
        """To the item that has an attribute. `holder` is its sequence, if the sentence says."""

    def sees(self, within: Way, keyword: str) -> bool:
        """Whether an attribute is in these items, or in one that encloses them."""

    def lists(self, within: Way, sequence: str, key: str) -> bool:
        """Whether these items see the sequence, and its items have the key."""

    def proofs_of(self, module: str) -> list[str]:
        """The attributes that prove a module which this IOD does not have."""
