"""How generated code states a template. A name or a parameter here is never taken away."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from iodc.findings import Severity
from iodc.runtime.conditions import Clauses

Formula: TypeAlias = Callable[[Any], bool | None]
"""Takes a `scope.Scope`."""


class Option(NamedTuple):
    kind: str
    name: str
    """A code's value, a CID, a parameter or a row."""
    scheme: str = ""
    meaning: str = ""
    """A code's meaning. For a row, its TID once the template is unfolded."""

    def __str__(self) -> str:
        if self.scheme:
            return f'({self.name}, {self.scheme}, "{self.meaning}")'
        return f"CID {self.name}" if self.kind.endswith("CID") else "any code"


def ev(value: str, scheme: str, meaning: str) -> Option:
    return Option("EV", value, scheme, meaning)


def dt(value: str, scheme: str, meaning: str) -> Option:
    return Option("DT", value, scheme, meaning)


def dcid(cid: str) -> Option:
    return Option("DCID", cid)


def bcid(cid: str) -> Option:
    return Option("BCID", cid)


def parameter(name: str) -> Option:
    return Option("parameter", name)


def value_of_row(number: str) -> Option:
    return Option("row", number)


class Condition(NamedTuple):
    words: str
    holds: Formula
    clauses: Callable[[], Clauses] | None = None

    def deciding(self, scope: object) -> str:
        """The words of the clauses that make it true."""
        if self.clauses is None:
            return self.words
        from iodc.runtime.deciding import Decision

        return Decision(self.clauses(), True, scope).why()[0]


class Check(NamedTuple):
    name: str
    message: str
    holds: Formula
    severity: Severity = "error"
    each: bool = True
    """False if it comes out the same for every item of the row."""


@dataclass(eq=False)
class Row:
    """The first five fields are the columns of the table."""

    number: str
    nesting: str
    relationship: str
    value_type: str
    requirement: str
    concept: Sequence[Option] = ()
    include: str = ""
    baseline: bool = False
    vm: tuple[int, int | None] = (1, 1)
    by_reference: bool = False
    required: Condition | None = None
    forbidden: Condition | None = None
    excludes: Sequence[str] = ()
    arguments: Mapping[str, Sequence[Option]] = field(default_factory=dict)
    values: Sequence[Option] = ()
    default: Sequence[Option] = ()
    units: Sequence[Option] = ()
    checks: Sequence[Check] = ()


@dataclass(eq=False)
class Template:
    id: str
    name: str
    extensible: bool
    ordered: bool
    rows: Sequence[Row]
    source: str = ""
    """The profile that it is of; empty for one of PS3.16."""

    @cached_property
    def ways(self) -> Mapping[str, tuple[str, ...]]:
        """For each row, the numbers of those that it is nested in, and its own."""
        ways, way = {}, tuple[str, ...]()
        for row in self.rows:
            way = ways[row.number] = (*way[: len(row.nesting)], row.number)
        return ways

    def below(self, way: tuple[str, ...]) -> list[Row]:
        return [row for row in self.rows if self.ways[row.number][:-1] == way]

    def requirements(self) -> list[str]:
        """The ids that a finding may have."""
        general = "required allowed count order type relationship concept value units measured"
        return [f"tid/{self.id}/closed"] + [
            f"tid/{self.id}/{row.number}/{aspect}"
            for row in self.rows
            for aspect in (*general.split(), *(check.name for check in row.checks))
        ]
