"""Gives each form of whole sentence in grammar.lark its meaning."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias

from lark import Token, v_args

from iodc_codegen.english.clauses import Bound, Clauses
from iodc_codegen.english.formula import (
    FALSE,
    TRUE,
    DeclinedError,
    Formula,
    compare,
    implies,
    join,
    negate,
)
from iodc_codegen.english.results import ListTitle, Side
from iodc_codegen.english.subjects import Subject
from iodc_codegen.english.vocabulary import Vocabulary
from iodc_codegen.schema.model import AttributeType, ItemCount

Role: TypeAlias = Literal["required", "exempt", "allowed", "forbidden"]
_TYPES: dict[str, AttributeType] = {"1": "1", "2": "2", "3": "3"}


@dataclass(frozen=True)
class PresenceClause:
    role: Role
    formula: Formula


@dataclass(frozen=True)
class Override:
    table: str


@v_args(inline=True)
class Statements(Clauses):
    """A demand comes out as an ItemCount, an Override, or the Formula that must hold."""

    def __init__(self, vocabulary: Vocabulary, keyword: str) -> None:
        super().__init__(vocabulary)
        self._keyword = keyword

    def required(self, formula: Formula) -> PresenceClause:
        return PresenceClause("required", formula)

    def required_unless(self, formula: Formula) -> PresenceClause:
        return self.required(negate(formula))

    def exempt(self, formula: Formula) -> PresenceClause:
        return PresenceClause("exempt", formula)

    def one_required(self, _: None, *pair: Subject) -> list[PresenceClause]:
        neither = join("and", (each.call("absent") for each in pair))
        return [PresenceClause("required", neither), PresenceClause("allowed", TRUE)]

    def required_with(self, other: Subject) -> PresenceClause:
        return PresenceClause("required", other.call("present"))

    def required_in_first(self, first: Formula, formula: Formula) -> PresenceClause:
        if formula.operator == "or" or "changes(" in formula.text:
            raise DeclinedError
        return PresenceClause("required", join("and", [first, formula]))

    def required_in_points(self, first: Formula, case: Formula, later: Formula) -> PresenceClause:
        return PresenceClause(
            "required", join("or", [self.required_in_first(first, case).formula, later])
        )

    def allowed(self, formula: Formula = TRUE) -> PresenceClause:
        return PresenceClause("allowed", formula)

    def allowed_unless(self, formula: Formula) -> PresenceClause:
        return PresenceClause("allowed", negate(formula))

    def not_otherwise(self) -> PresenceClause:
        return PresenceClause("allowed", FALSE)

    def forbidden(self, formula: Formula) -> PresenceClause:
        return PresenceClause("forbidden", formula)

    def only_if(self, formula: Formula) -> list[PresenceClause]:
        return [PresenceClause("allowed", formula), PresenceClause("forbidden", negate(formula))]

    def excluded(self, other: Subject) -> PresenceClause:
        return PresenceClause("forbidden", other.call("present"))

    def shared(self) -> Side:
        return "shared"

    def per_frame(self) -> Side:
        return "per_frame"

    def exactly(self, number: str = "1") -> ItemCount:
        return ItemCount(int(number), int(number))

    def at_least(self, number: Token) -> ItemCount:
        return ItemCount(int(number), None)

    def at_most(self, number: Token) -> ItemCount:
        return ItemCount(0, int(number))

    def from_to(self, *numbers: Token) -> ItemCount:
        least, most = int(numbers[0]), int(numbers[-1])
        if most - least != len(numbers) - 1:
            raise DeclinedError
        return ItemCount(least, most)

    def item_count(self, amount: ItemCount) -> ItemCount:
        if self.own().element.vr != "SQ":
            raise DeclinedError
        return amount

    def value_count(self, amount: ItemCount) -> Formula:
        """A check is made only on what has a value, so a least of 1 says nothing."""
        if amount.least == amount.most:
            return compare(self.own().count(), "==", str(amount.least))
        least = compare(self.own().count(), ">=", str(amount.least)) if amount.least > 1 else TRUE
        return join(
            "and",
            [least, compare(self.own().count(), "<=", str(amount.most)) if amount.most else TRUE],
        )

    def item_count_if(self, amount: ItemCount, premise: Formula) -> Formula:
        return implies(premise, self.value_count(amount))

    def if_item_count(self, premise: Formula, amount: ItemCount) -> Formula:
        return self.item_count_if(amount, premise)

    def item_count_unless(self, usual: ItemCount, case: Formula, amount: ItemCount) -> Formula:
        unless = join("or", [case, self.value_count(usual)])
        return join("and", [unless, self.item_count_if(amount, case)])

    def many_only_if(self, case: Formula) -> Formula:
        return join("or", [case, compare(self.own().count(), "==", "1")])

    def count_is(self, quantity: str) -> Formula:
        equal = compare(self.own().count(), "==", quantity)
        # What has no value has a count of 0, which is no measure for anything else.
        counted = re.search(r"count(\(\w+\))", quantity)
        return implies(Formula(f"has_value{counted[1]}"), equal) if counted else equal

    def count_is_per(self, _: None, quantity: str) -> Formula:
        return self.count_is(quantity)

    def pairs_are(self, quantity: str) -> Formula:
        return self.count_is(f"2 * {quantity}" if quantity.isalnum() else f"2 * ({quantity})")

    def value_of(self, subject: Subject) -> str:
        return subject.number()

    def counted(self, keyword: Token) -> str:
        return f"count({keyword})"

    def offset_quantity(self, offset: Token, quantity: str) -> str:
        return f"{quantity} - {offset}"

    def demand_if(self, demand: Formula, premise: Formula) -> Formula:
        return implies(premise, demand)

    def if_demand(self, premise: Formula, demand: Formula) -> Formula:
        return implies(premise, demand)

    def numbered(self, own: Subject, *_: None) -> Formula:
        return compare(own.number(), "==", "item_number()")

    def overrides(self, *tokens: Token) -> Override:
        return Override(str(tokens[-1]))

    def retyping(self, named: Subject, type_: Token) -> tuple[str, AttributeType]:
        if (known := _TYPES.get(type_)) is None:
            raise DeclinedError
        return named.name, known

    def own(self) -> Subject:
        return replace(self.attribute(self._keyword), name="this")

    def own_position(self, position: Token) -> Subject:
        return replace(self.own(), position=int(position))

    def own_named(self, named: Subject) -> Subject:
        if named.name != self._keyword:
            raise DeclinedError
        return self.own()

    def own_is(self, own: Subject, values: list[Token]) -> Formula:
        return own.is_one_of(values)

    def own_is_not(self, own: Subject, values: list[Token]) -> Formula:
        return own.is_none_of(values)

    def own_bound(self, own: Subject, bound: Bound) -> Formula:
        if own.is_single:
            return compare(own.number(), *bound)
        return Formula(f"all(v {' '.join(bound)} for v in values({own.number()}))")

    def own_equals(self, own: Subject, quantity: str) -> Formula:
        return compare(own.number(), "==", quantity)

    def own_between(self, own: Subject, low: Token, high: Token) -> Formula:
        return join("and", [self.own_bound(own, (">=", low)), self.own_bound(own, ("<=", high))])

    def enumerated(self) -> ListTitle:
        return ListTitle("enumerated")

    def defined(self) -> ListTitle:
        return ListTitle("defined")

    def position(self, number: Token) -> int:
        return int(number)

    def owners(self, *keywords: Token) -> tuple[Token, ...]:
        return keywords

    def title(self, *children: Any) -> ListTitle:
        title = next(each for each in children if isinstance(each, ListTitle))
        for child in children:
            if isinstance(child, tuple) and self._keyword not in child:
                return ListTitle(None)
            if isinstance(child, int):
                title = replace(title, position=child)
            elif isinstance(child, Formula):
                title = replace(title, when=child.text)
        return title
