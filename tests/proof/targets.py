"""The sides of every condition: what it requires, and what it does not allow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Row, UseRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.encoding import FILE_META


@dataclass(frozen=True, eq=False)
class Target:
    """One way to break one condition."""

    site: Site
    row: Row
    side: Literal["missing", "not allowed"]
    premise: n.Node
    """Must be known true for the subject's absence, or its presence, to be a fault."""
    presence: n.Node

    def __str__(self) -> str:
        return f"{' > '.join((self.site.owner, *self.site.within, self.subject))}: {self.side}"

    @property
    def holder(self) -> object:
        return self.row.written

    @property
    def subject(self) -> str:
        return self.row.name

    @property
    def table(self) -> str | None:
        """The table whose rows the premise brings in: it is broken by breaking one of them."""
        brings_in = isinstance(self.row, IncludeRow) or _is_module(self.row)
        return self.subject if brings_in and self.side == "missing" else None

    @property
    def right(self) -> n.Node:
        """The state of the subject that keeps the condition."""
        return self.presence if self.side == "missing" else n.Not(self.presence)


def all_targets(analysis: Analysis) -> Iterator[Target]:
    """A side that the condition does not have, as with "may be present otherwise", is left out."""
    for row in analysis.rows():
        terms = row.presence
        if terms.provenance is None or row.site.owner == FILE_META:
            continue
        presence = row.is_there.node if isinstance(row, UseRow) else n.UNKNOWN
        if isinstance(row, AttributeRow):
            presence = n.call("present", n.here(row.name))
        if terms.is_conditional and not terms.required.never:
            premise = terms.required.node
            if _is_module(row):
                premise = n.And((premise, _asks_for_something(analysis, row.name)))
            yield Target(row.site, row, "missing", premise, presence)
        if not terms.permitted.always and not isinstance(row, IncludeRow):
            yield Target(row.site, row, "not allowed", n.Not(terms.permitted.node), presence)


def _is_module(row: Row) -> bool:
    return isinstance(row, UseRow) and row.kind == "module"


def _asks_for_something(analysis: Analysis, module: str) -> n.Node:
    """A module can only be missed while one of its rows is required."""
    level = analysis.table(module)
    required = [row.presence.required.node for row in level.attributes]
    return n.TRUE if level.includes else n.disjunction(*required, n.UNKNOWN)
