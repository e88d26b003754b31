"""What a condition can refer to: the rows of the templates, with their English."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass

from iodc_codegen.english.formula import DeclinedError
from iodc_codegen.schema.dcmr.model import Template, TemplateRow, walk


@dataclass(frozen=True)
class Cells:
    condition: Sequence[str] = ()
    constraints: Sequence[str] = ()
    """The paragraphs of the Value Set Constraint that are not in the notation for codes."""


@dataclass(frozen=True)
class PlacedRow:
    template: str
    row: TemplateRow
    above: tuple[str, ...]
    cells: Cells


@dataclass(frozen=True)
class Setting:
    templates: Mapping[str, Template]
    cells: Mapping[tuple[str, str], Cells]
    """By TID and row."""
    groups: Set[str]

    def rows(self, template: str) -> dict[str, PlacedRow]:
        if template not in self.templates:
            raise DeclinedError(f"there is no TID {template}")
        return {
            row.number: PlacedRow(
                template,
                row,
                tuple(each.number for each in above),
                self.cells.get((template, row.number), Cells()),
            )
            for above, row in walk(self.templates[template].rows)
        }

    def row(self, template: str, number: str) -> PlacedRow:
        if (found := self.rows(template).get(number)) is None:
            raise DeclinedError(f"TID {template} has no row {number}")
        return found
