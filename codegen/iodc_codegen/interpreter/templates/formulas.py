"""Evaluates the formulas of templates as docs/templates.md defines them.

A term is a list of items or of values. None stands for `unknown`, of a term too.
"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterable, Mapping
from itertools import compress
from typing import Any, NamedTuple

from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.evaluator import every, negate, some
from iodc_codegen.interpreter.setting import Verdict
from iodc_codegen.interpreter.templates.index import Index
from iodc_codegen.interpreter.templates.series import OF_VALUES
from iodc_codegen.interpreter.templates.tree import (
    CONCEPT,
    UNITS,
    VALUE,
    Invocation,
    Item,
    Slot,
    all_items,
    all_slots,
)
from iodc_codegen.schema.dcmr.model import Code, Option

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_SUMS = {"+": operator.add, "-": operator.sub, "*": operator.mul}


class At(NamedTuple):
    """Where a formula is evaluated."""

    slot: Slot
    this: Item | None = None
    variables: Mapping[str, Item] = {}

    def bind(self, name: str, item: Item) -> At:
        return At(self.slot, self.this, {**self.variables, name: item})


class Formulas:
    def __init__(self, index: Index, top: Invocation) -> None:
        self.index = index
        self.top = top
        self.header = Item(None, slots=top.slots)
        """What the outermost items are below, unless the template is that of a root."""

    def value(self, node: n.Node, at: At) -> Any:
        match node:
            case n.Truth(verdict):
                return verdict
            case n.Call(name, arguments):
                terms = [self.value(each, at) for each in arguments]
                if name in OF_VALUES:
                    return None if None in terms else OF_VALUES[name](*terms)
                return None if None in terms else getattr(self, f"_call_{name}")(at, *terms)
            case n.Constant(constant):
                return [constant]
            case n.Not(operand):
                return negate(self.value(operand, at))
            case n.And(operands):
                return every(self.value(each, at) for each in operands)
            case n.Or(operands):
                return some(self.value(each, at) for each in operands)
            case n.Group(members):
                return [value for each in members for value in self.value(each, at)]
            case n.Variable(name):
                return [at.variables[name]]
            case n.Scope("top"):
                return self.top.items()[:1] if self.top.template.root else [self.header]
            case n.Scope():
                return [at.slot.parent or self.header]
            case n.Ref(None):
                return at.this and _targets([at.this])
            case n.Ref(base, keyword) if base is not None:
                return self._attribute(self.value(base, at), keyword)
            case n.Compare():
                return self._compare(node, self.value(node.left, at), self.value(node.right, at))
            case n.Arithmetic(sign, left, right):
                sides = [self.value(each, at) or [] for each in (left, right)]
                if any(len(side) != 1 or not _is_number(side[0]) for side in sides):
                    return None
                return [_SUMS[sign](sides[0][0], sides[1][0])]
            case n.Aggregate():
                return self._aggregate(node, at)
        raise NotImplementedError(f"the interpreter lacks {type(node).__name__}")

    def rows(self, at: At, number: str) -> list[Item]:
        if number in at.slot.row.above:
            return [self.above(at.slot, at.slot.row.above.index(number) + 1)]
        return _targets(item for slot in self.slots(at, number) for item in slot.items())

    def slots(self, at: At, number: str) -> list[Slot]:
        """Where the items of a row are, unless `at` is nested in that row."""
        way, shared = self.way(at.slot, number)
        owners: list[Item] | list[Invocation] = [at.slot.invocation]
        if shared:
            owners = [self.above(at.slot, shared)]
        found: list[Slot] = []
        for step in way[shared:]:
            found = [
                slot
                for owner in owners
                for slot in owner.slots
                if slot.invocation is at.slot.invocation and slot.source.number == step
            ]
            owners = [item for slot in found for item in slot.items()]
        return found

    def way(self, slot: Slot, number: str) -> tuple[tuple[str, ...], int]:
        """The rows that lead to a row, and how many of them the slot is nested in."""
        way = self.index.way(slot.invocation.template.id, number)
        return way, sum(a == b for a, b in zip(way, slot.row.above, strict=False))

    def above(self, slot: Slot, level: int) -> Item:
        """The enclosing item at a level of its template, from 1."""
        assert slot.parent
        return [slot.parent, *slot.parent.ancestors()][len(slot.row.above) - level]

    def holder(self, slot: Slot, tid: str) -> Invocation | None:
        """The nearest enclosing invocation that can hold a template."""
        invocation = slot.invocation
        while tid not in self.index.held(invocation.template.id):
            if invocation.slot is None:
                return None
            invocation = invocation.slot.invocation
        return invocation

    def allows(self, slot: Slot, keyword: str, code: Code) -> bool:
        """Only Enumerated Values and closed groups bar a code."""
        choice = slot.choice(keyword)
        return not choice or any(self._fits(slot, each, code) is not False for each in choice)

    def named_by(self, slot: Slot, option: Option) -> list[Item]:
        """The items whose value an option stands for."""
        if option.kind != "row":
            return []
        _, tid, number = option.name.split("/")
        return self.rows(
            At(next(e for e in slot.outward() if e.invocation.template.id == tid)), number
        )

    def _fits(self, slot: Slot, option: Option, code: Code) -> Verdict:
        if codes := [its for each in self.named_by(slot, option) if (its := each.code(VALUE))]:
            return self.index.key(code) in map(self.index.key, codes)
        if option.kind == "EV" and option.code:
            return self.index.key(option.code) == self.index.key(code)
        return self.index.has(option.name, code) if option.kind == "DCID" else None

    def _attribute(self, items: list[Item] | None, keyword: str) -> list[Any] | None:
        if items is None:
            return None
        values = [value for item in items for value in item.data.get(keyword, ())]
        return [self.index.key(each) if isinstance(each, Code) else each for each in values]

    def _compare(self, node: n.Compare, left: list[Any] | None, right: list[Any] | None) -> Verdict:
        if not left or not right or (len(right) > 1 and not isinstance(node.right, n.Group)):
            return None
        if node.operator in _ORDERS:
            if isinstance(right[0], str) and all(isinstance(each, str) for each in left):
                return any(_ORDERS[node.operator](each, right[0]) for each in left)
            numbers = all(map(_is_number, [*left, *right]))
            return any(_ORDERS[node.operator](e, right[0]) for e in left) if numbers else None
        return any(each in right for each in left) is (node.operator in ("==", "in"))

    def _aggregate(self, node: n.Aggregate, at: At) -> Verdict:
        (loop,) = node.loops
        if (items := self.value(loop.source, at)) is None:
            return None
        is_any = node.function == "any"
        witness = n.And((node.where, node.element if is_any else n.Not(node.element)))
        found = some(self.value(witness, at.bind(loop.variable, item)) for item in items)
        return found if is_any else negate(found)

    def _of_codes(
        self, items: list[Item], keyword: str, test: Callable[[Code], Verdict]
    ) -> Verdict:
        def verdict(item: Item) -> Verdict:
            if (code := item.code(keyword)) is None:
                return False
            if found := test(code):
                return True
            at_fault = item.slot and not self.allows(item.slot, keyword, code)
            return None if at_fault or self.index.is_retired(code) else found

        return some(map(verdict, items))

    def _has(self, items: list[Item], keyword: str, value: list[str], scheme: list[str]) -> Verdict:
        wanted = self.index.key(Code(value[0], scheme[0], ""))
        return self._of_codes(items, keyword, lambda code: self.index.key(code) == wanted)

    def _call_row(self, at: At, *numbers: list[str]) -> list[Item]:
        return [item for (number,) in numbers for item in self.rows(at, number)]

    def _call_row_of(self, at: At, tid: list[str], number: list[str]) -> list[Item] | None:
        if (holder := self.holder(at.slot, tid[0])) is None:
            return None
        wanted = f"tid/{tid[0]}/{number[0]}"
        return _targets(e for s in all_slots(holder) if s.row.id == wanted for e in s.items())

    def _call_invocations(self, at: At) -> list[int]:
        including = at.slot.invocation.slot
        return [max(len(including.occurrences()), 1) if including else 1]

    def _call_given(self, at: At, name: list[str]) -> Verdict:
        return bool(at.slot.invocation.arguments.get(name[0]))

    def _call_parameter_is(
        self, at: At, name: list[str], value: list[str], scheme: list[str]
    ) -> Verdict:
        choice = at.slot.invocation.arguments.get(name[0], ())
        wanted = self.index.key(Code(value[0], scheme[0], ""))
        verdicts = {self.index.key(e.code) == wanted if e.code else None for e in choice}
        return None if len(verdicts) > 1 else next(iter(verdicts), False)

    def _call_children(self, at: At, items: list[Item]) -> list[Item]:
        return _targets(child for item in items for child in item.children())

    def _call_descendants(self, at: At, items: list[Item]) -> list[Item]:
        return _targets(e for x in items for e in all_items(x))

    def _call_parents(self, at: At, items: list[Item]) -> list[Item]:
        return list({e.slot.parent: None for e in items if e.slot and e.slot.parent})

    def _call_references(self, at: At, items: list[Item]) -> list[Item]:
        return [child.target for item in items for child in item.children() if child.target]

    def _call_named(self, at: At, items: list[Item], *code: list[str]) -> list[Item] | None:
        return self._having(items, CONCEPT, *code)

    def _call_valued(self, at: At, items: list[Item], *code: list[str]) -> list[Item] | None:
        return self._having(items, VALUE, *code)

    def _having(self, items: list[Item], keyword: str, *code: list[str]) -> list[Item] | None:
        verdicts = [self._has([each], keyword, *code) for each in items]
        return None if None in verdicts else list(compress(items, verdicts))

    def _call_evidence(self, at: At, items: list[Item]) -> None:
        """Unknown, as the evidence is made from the finished tree."""

    def _call_column(self, at: At, items: list[Item], number: list[int]) -> list[Item]:
        return [definition for definition, _ in _columns(items, number[0])]

    def _call_cells(self, at: At, items: list[Item], number: list[int]) -> list[Item]:
        return [cell for _, cell in _columns(items, number[0])]

    def _call_count(self, at: At, term: list[Any]) -> list[int]:
        return [len(term)]

    def _call_present(self, at: At, term: list[Any]) -> Verdict:
        return bool(term)

    def _call_absent(self, at: At, term: list[Any]) -> Verdict:
        return not term

    def _call_concept_is(self, at: At, items: list[Item], *code: list[str]) -> Verdict:
        return self._has(items, CONCEPT, *code)

    def _call_value_is(self, at: At, items: list[Item], *code: list[str]) -> Verdict:
        return self._has(items, VALUE, *code)

    def _call_units_are(self, at: At, items: list[Item], *code: list[str]) -> Verdict:
        return self._has(items, UNITS, *code)

    def _call_concept_in(self, at: At, items: list[Item], cid: list[str]) -> Verdict:
        return self._of_codes(items, CONCEPT, lambda code: self.index.has(cid[0], code))

    def _call_value_in(self, at: At, items: list[Item], cid: list[str]) -> Verdict:
        return self._of_codes(items, VALUE, lambda code: self.index.has(cid[0], code))

    def _call_inside(self, at: At, items: list[Item], *code: list[str]) -> Verdict:
        return every(self._has(list(item.ancestors()), CONCEPT, *code) for item in items)

    def _call_same(self, at: At, *terms: list[Any]) -> Verdict:
        return len({each for term in terms for each in term}) <= 1

    def _call_distinct(self, at: At, values: list[Any]) -> Verdict:
        return len(set(values)) == len(values)

    def _call_among(self, at: At, values: list[Any], others: list[Any]) -> Verdict:
        return set(values) <= set(others)

    def _call_is_integer(self, at: At, values: list[Any]) -> Verdict:
        return every(each == int(each) if _is_number(each) else None for each in values)

    def _call_matches(self, at: At, values: list[Any], pattern: list[str]) -> Verdict:
        return all(re.fullmatch(pattern[0], str(each)) for each in values)


def _targets(items: Iterable[Item]) -> list[Item]:
    return [item.target or item for item in items]


def _columns(items: list[Item], number: int) -> list[tuple[Item, Item]]:
    numbered = (each for item in items for each in enumerate(item.used_columns(), 1))
    return [column for its, column in numbered if number in (0, its)]


def _is_number(value: object) -> bool:
    return isinstance(value, int | float)


def require_all(functions: Iterable[str]) -> None:
    for function in functions:
        if function not in OF_VALUES and not hasattr(Formulas, f"_call_{function}"):
            raise NotImplementedError(f"the interpreter lacks {function}()")


require_all(content.FUNCTIONS)
