"""What is kept of one file for the rules between instances."""

from __future__ import annotations

import re
from typing import NamedTuple, TypeAlias

GROUP_BYTES = 12
_GROUP = re.compile(f"[0-9a-f]{{{2 * GROUP_BYTES}}}")

Record: TypeAlias = tuple[str, str, str]
"""A rule's id, the digest of the group that the instance is in, and its statement to that group."""

TARGET, SHARED_TARGET, REFERENCES, FILE_REFERENCES = "/is", "/is-in", "/refers", "/refers-to-file"
"""In the place of a rule's id: what an instance offers to joins, and what it says of one target.

Many files share a target such as a series. A target's record sorts before those that refer to it.
"""
Side: TypeAlias = tuple[str, str, str, str]
"""Such a record in a set: the target's digest, the kind of record, its file and its statement."""


class Summary(NamedTuple):
    """Text values are held as digests, unless the user asked to see them."""

    records: tuple[Record, ...] = ()

    def to_json(self) -> list[list[str]]:
        return [list(record) for record in self.records]

    @classmethod
    def from_json(cls, data: object) -> Summary:
        """Raises ValueError for anything that is not shaped like the result of `to_json`."""
        if not isinstance(data, list):
            raise ValueError("a summary is a list of records")
        return cls(tuple(_record(entry) for entry in data))


def _record(entry: object) -> Record:
    match entry:
        case [str(rule), str(group), str(statement)] if _GROUP.fullmatch(group):
            return rule, group, statement
    raise ValueError("a record is a rule id, a digest and a statement")
