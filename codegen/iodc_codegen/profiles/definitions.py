"""Finds the rows in which the standard defines an attribute, for an IOD or a table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from iodc_codegen.schema.model import Attribute, AttributeType, Include, Row, Schema, Wildcard

_WEAKEST_FIRST: tuple[AttributeType, ...] = ("3", "2C", "1C", "2", "1")


@dataclass(frozen=True)
class Definition:
    row: Attribute
    table: str
    within: tuple[str, ...]
    """The sequences around the row in that table."""
    certain: bool
    """No optional module and no conditional include lies on the way to the row."""

    @property
    def holds_groups(self) -> bool:
        return Wildcard("functional_groups") in self.row.rows


def in_iod(schema: Schema, iod: str) -> list[Definition]:
    return [
        found
        for use in schema.iods[iod].modules
        for found in in_table(schema, use.module, certain=use.usage == "M")
    ]


def in_table(schema: Schema, table: str, *, certain: bool = True) -> list[Definition]:
    return list(_expand(schema, schema.tables[table].rows, table, (), certain, {table}))


def in_items(schema: Schema, sequences: Iterable[Definition]) -> list[Definition]:
    return [
        found
        for each in sequences
        for found in _expand(
            schema, each.row.rows, each.table, (*each.within, each.row.keyword), each.certain, set()
        )
    ]


def named(definitions: Iterable[Definition], keyword: str) -> list[Definition]:
    return [each for each in definitions if each.row.keyword == keyword]


def binding_type(definitions: Sequence[Definition]) -> AttributeType:
    """The Type that holds wherever one of these rows applies."""
    types = [each.row.type for each in _not_overridden(definitions)]
    return max(certain_type(definitions), min(types, key=_rank), key=_rank)


def certain_type(definitions: Sequence[Definition]) -> AttributeType:
    """The Type that is checked in every file."""
    types = [each.row.type for each in _not_overridden(definitions) if each.certain]
    return max(types, key=_rank, default="3")


def _rank(type_: AttributeType) -> int:
    return _WEAKEST_FIRST.index(type_)


def _not_overridden(definitions: Sequence[Definition]) -> Sequence[Definition]:
    return [each for each in definitions if each.row.overrides] or definitions


def _expand(
    schema: Schema,
    rows: Iterable[Row],
    table: str,
    within: tuple[str, ...],
    certain: bool,
    entered: set[str],
) -> Iterator[Definition]:
    for row in rows:
        if isinstance(row, Attribute):
            yield Definition(row, table, within, certain)
        elif isinstance(row, Include) and row.table not in entered:
            included = schema.tables[row.table].rows
            sure = certain and row.condition is None
            yield from _expand(schema, included, row.table, (), sure, entered | {row.table})
