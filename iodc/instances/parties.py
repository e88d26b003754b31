"""What a judge is given of a group, and what it gives back."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from iodc.findings import Rule
from iodc.scratch import SortedRows


class Party(NamedTuple):
    """The files of a group that make one statement."""

    file: str
    """The first of them by name, which a finding is given to."""
    path: str
    statement: str
    files: int


class Disagreement(NamedTuple):
    file: str
    rule: Rule
    tag: int | None
    message: str
    """Follows the attribute's keyword."""
    files: int = 1
    path: str = ""
    frame: int = 0
    """In the place of `path`: the number of a per-frame item."""


# A group may be a whole archive, as when all its patients have one ID. So it is held on disk.
Parties: TypeAlias = SortedRows[Party]
