"""Where in an IOD each template is invoked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from iodc_codegen.schema.dcmr.model import TemplateUse
from iodc_codegen.schema.model import Attribute, Include, Iod, Row, Schema, Wildcard

_Way: TypeAlias = tuple[str, ...]


@dataclass(frozen=True)
class Invocation:
    use: TemplateUse
    way: _Way
    """The sequences from the top level to the content items. None for the root of a report."""


class Uses:
    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._ways: dict[str, list[tuple[str, _Way]]] = {}
        known = schema.dcmr.templates
        self._uses = [e for e in schema.dcmr.uses if all(id_ in known for id_ in e.templates)]
        self._wanted = {table for use in self._uses for table in use.tables}

    def of_iod(self, iod: Iod) -> list[Invocation]:
        """What an IOD says of a sequence takes the place of what its table says.

        A profile's demand takes the place of none, and comes first.
        """
        sites = [site for use in iod.modules for site in self._sites(use.module, iod)]
        found: dict[object, Invocation] = {}
        for use in sorted(self._uses, key=lambda each: bool(each.iods)):
            if not use.iods or iod.id in use.iods:
                starts = (
                    [way for table, way in sites if table in use.tables] if use.tables else [()]
                )
                for way in ((*start, *use.within) for start in starts):
                    if all(keyword in self._schema.dictionary for keyword in way):
                        found[way, use.source and use] = Invocation(use, way)
        return sorted(found.values(), key=lambda each: not each.use.source)

    def _sites(self, table: str, iod: Iod) -> Iterator[tuple[str, _Way]]:
        for name, way in self._of_table(table):
            if name:
                yield name, way
            else:
                inner = (site for group in iod.groups for site in self._of_table(group.macro))
                yield from ((each, (*way, *rest)) for each, rest in inner if each)

    def _of_table(self, table: str) -> list[tuple[str, _Way]]:
        """The wanted tables within it. One without a name stands for the functional groups."""
        if table not in self._ways:
            self._ways[table] = [(table, ())] if table in self._wanted else []
            self._ways[table] = [
                *self._ways[table],
                *self._of_rows(self._schema.tables[table].rows),
            ]
        return self._ways[table]

    def _of_rows(self, rows: Sequence[Row]) -> Iterator[tuple[str, _Way]]:
        for row in rows:
            if isinstance(row, Include):
                yield from self._of_table(row.table)
            elif isinstance(row, Attribute):
                yield from ((name, (row.keyword, *way)) for name, way in self._of_rows(row.rows))
            elif isinstance(row, Wildcard) and row.kind == "functional_groups":
                yield "", ()
