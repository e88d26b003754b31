"""The formula of each `test` of the grammar. A method has the name of its rule."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from iodc_codegen.english.formula import (
    FALSE,
    TRUE,
    UNKNOWN,
    DeclinedError,
    Formula,
    compare,
    join,
    negate,
)
from iodc_codegen.english.templates.parser import call, code_key, group_id, number
from iodc_codegen.english.templates.setting import PlacedRow, Setting

Codes: TypeAlias = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Items:
    term: str
    source: PlacedRow | None = None
    always_there: bool = False

    @property
    def present(self) -> Formula:
        return Formula(call("present", self.term))

    def of_type(self, *value_types: str) -> Items:
        if self.source and self.source.row.value_type not in value_types:
            raise DeclinedError(f"row {self.source.row.number} is no {value_types[0]}")
        return self


@dataclass(frozen=True)
class RowList:
    numbers: tuple[str, ...]
    joint: Literal["and", "or", ""] = ""


def opposite(formula: Formula) -> Formula:
    if not formula.operator and formula.text.startswith("not "):
        inner = formula.text.removeprefix("not ")
        # Its operator is lost, so it gets one that is always put in brackets.
        return Formula(inner[1:-1], "?") if inner.startswith("(") else Formula(inner)
    return negate(formula)


def some_row(numbers: Iterable[str]) -> Formula:
    return Formula(call("present", call("row", texts=tuple(numbers))))


def _one_of(function: str, term: str, codes: Codes) -> Formula:
    return join("or", (Formula(call(function, term, texts=code)) for code in codes))


class Clauses:
    def __init__(self, setting: Setting, own: PlacedRow) -> None:
        self.setting = setting
        self.own = own
        self.rows = setting.rows(own.template)

    def row(self, written: str) -> Items:
        found = self.setting.row(self.own.template, written)
        if self.own.row.number in (written, *found.above):
            raise DeclinedError("the row would depend on itself")
        return Items(call("row", texts=(written,)), found, written in self.own.above)

    def row_in(self, template: str, written: str) -> Items:
        id_ = template.removeprefix("TID ").strip("()")
        if id_ == self.own.template:
            return self.row(written)
        return Items(call("row_of", texts=(id_, written)), self.setting.row(id_, written))

    def row_of(self, written: str, template: str) -> Items:
        return self.row_in(template, written)

    def coded_row(self, code: str) -> Items:
        named = [
            written
            for written, each in self.rows.items()
            if any(e.code and e.code.key == code_key(code) for e in each.row.concept)
        ]
        if len(named) != 1 or len(self.rows[named[0]].row.concept) != 1:
            raise DeclinedError(f"{code} does not name one row")
        return self.row(named[0])

    def coded_rows(self, *codes: str) -> RowList:
        found = (self.coded_row(code).source for code in codes)
        return RowList(tuple(each.row.number for each in found if each), "or")

    def parent(self) -> Items:
        above = self.rows[self.own.above[-1]] if self.own.above else None
        return Items("parent", above if above and not above.row.include else None, True)

    def root(self) -> Items:
        return Items("top", always_there=True)

    def listed(self, *numbers: str) -> RowList:
        return RowList(numbers)

    def listed_with_and(self, *numbers: str) -> RowList:
        return RowList(numbers, "and")

    def listed_with_or(self, *numbers: str) -> RowList:
        return RowList(numbers, "or")

    def span(self, first: str, last: str) -> RowList:
        order = list(self.rows)
        start, end = (self.setting.row(self.own.template, each) for each in (first, last))
        between = order[order.index(first) : order.index(last) + 1]
        if not between or start.above != end.above:
            raise DeclinedError(f"rows {first} to {last} are no run of rows")
        return RowList(tuple(each for each in between if self.rows[each].above == start.above))

    def codes(self, *codes: str) -> Codes:
        return tuple(map(code_key, codes))

    def beside(self, numbers: tuple[str, ...]) -> tuple[str, ...]:
        """Alternatives share a parent. A list that strays was copied from another template."""
        for each in numbers:
            found = self.row(each).source
            if found is None or found.above != self.own.above:
                raise DeclinedError(f"row {each} is no alternative to this one")
        return numbers

    def all_of(self, *parts: Formula) -> Formula:
        return join("and", parts)

    def any_of(self, *parts: Formula) -> Formula:
        return join("or", parts)

    def present(self, items: Items) -> Formula:
        return items.present

    def absent(self, items: Items) -> Formula:
        return negate(items.present)

    def some_present(self, rows: RowList) -> Formula:
        for each in rows.numbers:
            self.row(each)
        return some_row(rows.numbers)

    def several_present(self, rows: RowList) -> Formula:
        if not rows.joint:
            raise DeclinedError("all of the rows, or one of them?")
        if rows.joint == "or":
            return self.some_present(rows)
        return join("and", (self.row(each).present for each in rows.numbers))

    def several_absent(self, rows: RowList) -> Formula:
        if rows.joint == "or":
            raise DeclinedError("the standard writes this for neither row, and for either")
        return negate(some_row(self.beside(rows.numbers)))

    def present_with_value(self, items: Items, codes: Codes) -> Formula:
        return _one_of("value_is", items.of_type("CODE").term, codes)

    def absent_or_value(self, items: Items, codes: Codes) -> Formula:
        return join("or", [self.absent(items), self.present_with_value(items, codes)])

    def has_value(self, items: Items, codes: Codes) -> Formula:
        stated = self.present_with_value(items, codes)
        default = self._default(items, codes)
        return join("or", [stated, join("and", [self.absent(items), default])])

    def lacks_value(self, items: Items, codes: Codes) -> Formula:
        other = opposite(self.present_with_value(items, codes))
        if items.always_there:
            return other
        if items.source and items.source.row.vm.most != 1:
            raise DeclinedError("some of the row's values, or all?")
        if items.source and items.source.row.requirement == "M":
            return join("and", [items.present, other])
        # The text does not say whether an item that is left out has another value.
        return join("and", [other, join("or", [items.present, UNKNOWN])])

    def _default(self, items: Items, codes: Codes) -> Formula:
        """Whether the value is one of these when the item is left out (PS3.16 6.1.9)."""
        settled = re.search("absent|not present", " ".join(self.own.cells.condition))
        if items.source and not items.always_there and not settled:
            for text in items.source.cells.constraints:
                if code := re.fullmatch(r'Defaults to (?:EV |DT )?(\(.*,.*, ?".*"\))\.?', text):
                    return TRUE if code_key(code[1]) in codes else FALSE
                if re.match(r"Defaults to (?![BD]CID)", text):
                    return UNKNOWN
        return FALSE

    def some_other_value(self, items: Items, codes: Codes) -> Formula:
        other = negate(_one_of("value_is", "x", codes))
        return Formula(f"any({other.text} for x in {items.of_type('CODE').term})")

    def in_group(self, items: Items, group: str) -> Formula:
        id_ = group_id(group, self.setting.groups)
        return Formula(call("value_in", items.of_type("CODE").term, texts=(id_,)))

    def greater(self, items: Items, limit: str) -> Formula:
        return compare(f"{items.of_type('NUM', 'NUMERIC').term}.NumericValue", ">", number(limit))

    def present_and_greater(self, items: Items, limit: str) -> Formula:
        return join("and", [items.present, self.greater(items, limit)])

    def present_without_time(self, items: Items) -> Formula:
        return join("and", [items.present, Formula(f"absent({items.term}.ObservationDateTime)")])

    def has_concept(self, items: Items, codes: Codes) -> Formula:
        return _one_of("concept_is", items.term, codes)

    def parameter_is(self, parameter: str, codes: Codes) -> Formula:
        name = self._parameter(parameter)
        return join("or", (Formula(call("parameter_is", texts=(name, *code))) for code in codes))

    def given(self, parameter: str) -> Formula:
        return Formula(call("given", texts=(self._parameter(parameter),)))

    def _parameter(self, written: str) -> str:
        if written[1:] not in self.setting.templates[self.own.template].parameters:
            raise DeclinedError(f"the template has no parameter {written}")
        return written[1:]

    def invoked_again(self) -> Formula:
        return compare("invocations()", ">", "1")

    def invoked_for_fetuses(self) -> Formula:
        return join("and", [self.invoked_again(), UNKNOWN])

    def undecidable(self, *_: Items) -> Formula:
        return UNKNOWN
