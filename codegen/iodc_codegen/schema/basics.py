"""What the tables of PS3.3 and the templates of PS3.16 have in common."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

Severity: TypeAlias = Literal["error", "warning", "note"]
Origin: TypeAlias = Literal["grammar", "reading", "written", "unread", "missing"]
"""Who gave the formula: the English grammar, a reading, or else whoever wrote the row.
It is `unknown` when the sentence is "unread", or "missing" from the source text."""
Use: TypeAlias = Literal[
    "", "condition", "permission", "side", "items", "check", "override", "rule"
]
"""What the import made of a sentence, if anything."""


@dataclass(frozen=True)
class Place:
    """Where something is written, for error messages."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Check:
    """A demand on an attribute that has a value. It is broken when `require` is known false."""

    require: str
    sentence: str = ""
    origin: Origin = "written"


@dataclass(frozen=True)
class ItemCount:
    """`1`, `1-n`, `0-1`. An empty sequence is judged by its Type, not by `least`."""

    least: int
    most: int | None
