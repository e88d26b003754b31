"""A sentence as the review report shows it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Wording:
    fingerprint: str
    text: str
    """Empty unless the DocBook is at hand, as the schema holds no prose."""
    formula: str


@dataclass(frozen=True)
class Sentence:
    where: str
    """Its first use."""
    link: str
    now: Wording
    was: Wording | None = None
    """The sentence that stood in its place before."""
    remarks: tuple[str, ...] = ()
