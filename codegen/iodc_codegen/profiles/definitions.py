"""Finds the rows in which the standard defines an attribute, for an IOD or a table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.rows import AttributeRow, Level

_WEAKEST_FIRST = ("3", "2C", "1C", "2", "1")


@dataclass(frozen=True)
class Definition:
    row: AttributeRow
    certain: bool
    """No optional module and no conditional include lies on the way to the row."""


def in_iod(analysis: Analysis, iod: str) -> list[Definition]:
    modules = analysis.modules(iod)
    return [d for use in modules for d in at(analysis.table(use.name), use.presence.level == "M")]


def in_items(sequences: Iterable[Definition]) -> list[Definition]:
    return [found for each in sequences for found in at(each.row.inner, each.certain)]


def at(level: Level, certain: bool = True) -> list[Definition]:
    return [
        Definition(each.row, certain and not any(i.presence.is_conditional for i in each.via))
        for each in level.expanded
        if isinstance(each.row, AttributeRow)
    ]


def named(definitions: Iterable[Definition], keyword: str) -> list[Definition]:
    return [each for each in definitions if each.row.name == keyword]


def binding_type(definitions: Sequence[Definition]) -> str:
    """The Type that holds wherever one of these rows applies."""
    types = [each.row.presence.level for each in _not_overridden(definitions)]
    return max(
        certain_type(definitions), min(types, key=_WEAKEST_FIRST.index), key=_WEAKEST_FIRST.index
    )


def certain_type(definitions: Sequence[Definition]) -> str:
    """The Type that is checked in every file."""
    types = [each.row.presence.level for each in _not_overridden(definitions) if each.certain]
    return max(types, key=_WEAKEST_FIRST.index, default="3")


def _not_overridden(definitions: Sequence[Definition]) -> Sequence[Definition]:
    return [each for each in definitions if each.row.overrides] or definitions
