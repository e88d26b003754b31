"""The formula of each `check` of the grammar. None is false for a thing that is just absent."""

from __future__ import annotations

import re
from collections.abc import Set
from dataclasses import dataclass

from iodc_codegen.english.formula import DeclinedError, Formula, compare, join
from iodc_codegen.english.templates.parser import call, code_key, group_id, number

_VALUE = "this.NumericValue"
_NUMBERS = ("NUM", "NUMERIC")


@dataclass(frozen=True)
class Checks:
    value_type: str
    row: str
    groups: Set[str]

    def _on(self, value_types: tuple[str, ...], formula: Formula) -> Formula:
        if self.value_type not in value_types:
            raise DeclinedError(f"this is no constraint on a {self.value_type}")
        return formula

    def check(self, formula: Formula) -> Formula:
        return formula

    def shapes(self, *names: str) -> tuple[str, ...]:
        return names

    def graphic(self, names: tuple[str, ...], one: str = "==", several: str = "in") -> Formula:
        listed = call("", texts=names)
        operator, right = (several, listed) if names[1:] else (one, listed[1:-1])
        return self._on(("SCOORD", "SCOORD3D"), compare("this.GraphicType", operator, right))

    def not_graphic(self, names: tuple[str, ...]) -> Formula:
        return self.graphic(names, "!=", "not in")

    def if_one(self, demand: Formula) -> Formula:
        return join("or", [compare(self._count, ">", "1"), demand])

    def if_several(self, demand: Formula) -> Formula:
        return join("or", [compare(self._count, "==", "1"), demand])

    @property
    def _count(self) -> str:
        return call("count", call("row", texts=(self.row,)))

    def exactly(self, value: str) -> Formula:
        return self._on(_NUMBERS, compare(_VALUE, "==", number(value)))

    def at_least(self, least: str) -> Formula:
        return self._on(_NUMBERS, compare(_VALUE, ">=", number(least)))

    def between(self, least: str, most: str) -> Formula:
        return join("and", [self.at_least(least), compare(_VALUE, "<=", number(most))])

    def whole(self, *bounds: Formula) -> Formula:
        return self._on(_NUMBERS, join("and", [Formula(call("is_integer", _VALUE)), *bounds]))

    def sop_class(self, text: str) -> Formula:
        uid = re.findall(r"[0-9.]+", text)[-1]
        demand = compare("this.ReferencedSOPClassUID", "==", f'"{uid}"')
        return self._on(("COMPOSITE", "IMAGE", "WAVEFORM"), demand)

    def columns(self, count: str) -> Formula:
        return self._on(("TABLE",), compare("this.NumberOfTableColumns", "==", number(count)))

    def table_rows(self, count: str) -> Formula:
        return self._on(("TABLE",), compare("this.NumberOfTableRows", "==", number(count)))

    def column_concept(self, column: str, code: str) -> Formula:
        return self._defined(column, "ConceptNameCodeSequence", "concept_is", code)

    def column_units(self, column: str, code: str) -> Formula:
        return self._defined(column, "MeasurementUnitsCodeSequence", "units_are", code)

    def _defined(self, column: str, keyword: str, function: str, code: str) -> Formula:
        definition = call("column", "this", _position(column))
        fits = Formula(call(function, definition, texts=code_key(code)))
        return self._on(("TABLE",), join("or", [Formula(f"absent({definition}.{keyword})"), fits]))

    def column_values(self, column: str, group: str) -> Formula:
        if not group.startswith("D"):
            raise DeclinedError("only a Defined group binds")
        fits = call("value_in", "x", texts=(group_id(group, self.groups),))
        return self._of_cells(_position(column), f"absent(x.ConceptCodeSequence) or {fits}")

    def column_vr(self, column: str, vr: str) -> Formula:
        return self._of_cells(_position(column), f'x.SelectorAttributeVR == "{vr[-2:]}"')

    def cell_vr(self, vr: str) -> Formula:
        return self.column_vr("0", vr)

    def _of_cells(self, column: str, demand: str) -> Formula:
        return self._on(("TABLE",), Formula(f"all({demand} for x in cells(this, {column}))"))


def _position(token: str) -> str:
    if not number(token).isdigit():
        raise DeclinedError(f"{token} is no column")
    return token
