"""What a clause speaks of, and how a value in the text is compared with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from lark import Token

from iodc_codegen.english.formula import DeclinedError, Formula, compare, join, negate
from iodc_codegen.schema.model import DataElement

_NUMERIC = {"DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV"}
_WIDTHS = {"OD": 8, "OF": 4, "OL": 4, "OV": 8, "OW": 2}
_TEXT = {"AE", "CS", "LO", "SH", "ST", "UC", "UI"}


@dataclass(frozen=True)
class Subject:
    element: DataElement
    name: str
    """The keyword, or `this`."""
    scope: str = ""
    position: int | None = None

    def __str__(self) -> str:
        scope = "top" if self.name == "SOPClassUID" else self.scope
        index = f"[{self.position}]" if self.position and self.element.vm != "1" else ""
        return f"{scope}{'.' if scope else ''}{self.name}{index}"

    @property
    def is_numeric(self) -> bool:
        return self.element.vr[:2] in _NUMERIC and "O" not in self.element.vr

    @property
    def is_single(self) -> bool:
        return self.element.vm == "1" or bool(self.position)

    def number(self) -> str:
        if not self.is_numeric:
            raise DeclinedError
        return str(self)

    def count(self) -> str:
        """The text calls each number in a stream such as OF a value, though its VM is 1."""
        width = _WIDTHS.get(self.element.vr)
        return f"length({self}) // {width}" if width else f"count({self})"

    def call(self, function: str) -> Formula:
        return Formula(f"{function}({self})")

    def is_one_of(self, values: Sequence[Token]) -> Formula:
        if self.element.vr == "SQ":
            return join("or", map(self._has_code, values))
        return self._membership(values, "==", "in")

    def is_none_of(self, values: Sequence[Token]) -> Formula:
        if self.element.vr == "SQ":
            return join("and", [self.call("has_value"), negate(self.is_one_of(values))])
        return self._membership(values, "!=", "not in")

    def _membership(self, values: Sequence[Token], one: str, many: str) -> Formula:
        constants = list(dict.fromkeys(map(self._constant, values)))
        if len(constants) == 1:
            return compare(str(self), one, constants[0])
        return compare(str(self), many, f"({', '.join(constants)})")

    def _has_code(self, code: Token) -> Formula:
        if code.type != "CODE":
            raise DeclinedError
        value, scheme = code.split()
        return Formula(f'has_code({self}, "{value}", "{scheme}")')

    def _constant(self, value: Token) -> str:
        vr = self.element.vr
        if vr == "AT" and value.type == "ATTRIBUTE_NAME":
            return f"tag({value})"
        if self.is_numeric and value.type == "NUMERAL":
            return str(float(value)) if "." in value else str(int(value))
        fits = value.type == "UID" if vr == "UI" else value.type in ("TERM", "NUMERAL")
        if vr in _TEXT and fits and "\\" not in value:
            return f'"{value}"'
        raise DeclinedError
