"""What a template's row names: groups, templates and rows."""

from __future__ import annotations

from collections.abc import Iterator

from iodc_codegen.analysis.comparison.templates.formulas import parsed
from iodc_codegen.conditions import content
from iodc_codegen.schema.basics import Place
from iodc_codegen.schema.dcmr.model import TemplateRow, choices_of


def named_by_row(template: str, row: TemplateRow) -> Iterator[str]:
    """Such as "CID 244", "TID 300" and "TID 300 row 2"."""
    if row.include:
        yield f"TID {row.include}"
    for option in (each for choice in choices_of(row) for each in choice):
        if option.kind.endswith("CID"):
            yield f"CID {option.name}"
        elif option.kind == "row":
            yield f"TID {template} row {option.name}"
    formulas = [check.require for check in row.checks]
    if row.condition:
        formulas += row.condition.required_if, row.condition.forbidden_if
    for formula in formulas:
        yield from named_by_formula(template, formula, row.place)


def named_by_formula(template: str, formula: str, place: Place | None) -> Iterator[str]:
    if "(" not in formula:
        return
    for call in content.calls(parsed(formula, place), "row", "row_of", "concept_in", "value_in"):
        names = content.texts(call)
        if call.function == "row":
            yield from (f"TID {template} row {number}" for number in names)
        elif call.function == "row_of":
            yield from (f"TID {names[0]}", f"TID {names[0]} row {names[1]}")
        else:
            yield f"CID {names[0]}"
