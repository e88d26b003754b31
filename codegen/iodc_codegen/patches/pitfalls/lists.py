"""What the tables say of an attribute's values, taken over all its rows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from iodc_codegen.schema.model import Attribute, Schema, ValueSet
from iodc_codegen.schema.pixel_formats import PIXEL_ENCODING
from iodc_codegen.schema.traverse import walk_rows

Value: TypeAlias = str | int | float


@dataclass(frozen=True)
class Lists:
    schema: Schema
    rows: Mapping[str, Sequence[tuple[str, Attribute]]]
    """By keyword, each with the top-level sequence that it is in, where a module tells."""
    sequences: frozenset[str] | None = None
    """Those that the formula at hand may look into; None for any."""

    @classmethod
    def of(cls, schema: Schema) -> Lists:
        found = defaultdict(list)
        # The rows of that table only carry the rules of PS3.5.
        for table in (each for each in schema.tables.values() if each.id != PIXEL_ENCODING):
            for within, row in walk_rows(table.rows):
                if isinstance(row, Attribute):
                    is_placed = within and table.kind == "module"
                    found[row.keyword].append((within[0] if is_placed else "", row))
        return cls(schema, found)

    def _rows(self, keyword: str) -> list[Attribute]:
        rows, near = self.rows.get(keyword, ()), self.sequences
        reached = [row for outer, row in rows if near is None or not outer or outer in near]
        return reached or [row for _, row in rows]

    def known(self, keyword: str, position: int | None) -> list[Value]:
        """All that some row lists for this Value; with None, for any Value."""
        sets = (each for row in self._rows(keyword) for each in row.value_sets)
        fitting = (e for e in sets if position is None or e.position in (None, position))
        return list(dict.fromkeys(value for each in fitting for value in each.values))

    def is_closed(self, keyword: str, position: int | None) -> bool:
        """Whether every row bars all else, under any condition."""
        rows, vm = self._rows(keyword), self.schema.dictionary[keyword].vm
        most = vm.rpartition("-")[2]
        every = range(1, int(most) + 1) if most.isdecimal() and " " not in vm else (None,)
        return bool(rows) and all(
            any(_binds(each, at) for each in row.value_sets)
            for row in rows
            for at in ((position,) if position else every)
        )


def _binds(listed: ValueSet, position: int | None) -> bool:
    is_sure = listed.kind == "enumerated" and listed.when == "True" and bool(listed.values)
    return is_sure and listed.position in (None, position)
