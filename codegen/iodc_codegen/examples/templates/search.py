"""The edits after which a formula of a template comes out as wanted."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple, TypeAlias

from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples.draft import Edits
from iodc_codegen.examples.templates import usual
from iodc_codegen.examples.templates.draft import ContentDraft
from iodc_codegen.examples.values import uid
from iodc_codegen.interpreter.evaluator import negate
from iodc_codegen.interpreter.setting import Verdict
from iodc_codegen.interpreter.templates.formulas import At
from iodc_codegen.interpreter.templates.tree import (
    CONCEPT,
    UNITS,
    VALUE,
    Item,
    Slot,
    all_slots,
    is_attached,
)
from iodc_codegen.schema.dcmr.model import Code

Aim: TypeAlias = tuple[Verdict, ...]
"""The verdicts that will do."""
TRUE: Aim = (True,)
NOT_TRUE: Aim = (False, None)
_CODED = {"concept": CONCEPT, "value": VALUE, "units": UNITS}
_OF_THE_ROW = ("ValueType", "RelationshipType")
_ESSENTIAL = {*_OF_THE_ROW, VALUE, UNITS, "UID", *chain.from_iterable(usual.VALUES.values())}
"""An item is not valid without these."""
_MOST_PROPOSALS = 300
_MOST_CODES = 3
_MOST_ADDED = 4


class Goal(NamedTuple):
    formula: n.Node
    aim: Aim
    at: At

    def is_met(self, draft: ContentDraft) -> bool:
        return is_attached(self.at.slot) and draft.formulas.value(self.formula, self.at) in self.aim


def presence(slot: Slot, is_present: bool = True) -> Goal:
    own = n.call("present", n.call("row", n.Constant(slot.source.number)))
    return Goal(own, (is_present,), At(slot))


class Search:
    """Gives up after so many proposals."""

    def __init__(self, draft: ContentDraft) -> None:
        self.draft = draft
        self.value = draft.formulas.value
        self._proposals = _MOST_PROPOSALS
        self._avoided: set[tuple[str, str]] = set()

    def reach(self, goals: Sequence[Goal], start: int = 0) -> Edits:
        """Meets all the goals at once. One that a later goal spoils has one more try."""
        if start < len(goals):
            for _ in self._ways(*goals[start]):
                yield from self.reach(goals, start + 1)
            return
        mark = len(self.draft.trail)
        spoiled = [goal for goal in goals if not goal.is_met(self.draft)]
        for goal in spoiled[:1]:
            next(self._ways(*goal), None)
        if not spoiled or all(goal.is_met(self.draft) for goal in goals):
            yield
        self.draft.undo(mark)

    def _ways(self, node: n.Node, aim: Aim, at: At) -> Edits:
        if self.value(node, at) in aim:
            yield
            return
        for _ in self._proposed(node, aim, at):
            self._proposals -= 1
            if self._proposals > 0 and self.value(node, at) in aim:
                yield

    def _proposed(self, node: n.Node, aim: Aim, at: At) -> Iterator[object]:
        holds = True in aim
        match node:
            case _ if self._proposals <= 0:
                return
            case n.Not(operand):
                yield from self._ways(operand, tuple(map(negate, aim)), at)
            case n.And(operands) | n.Or(operands):
                if isinstance(node, n.And) is holds:
                    yield from self.reach([Goal(each, aim, at) for each in operands])
                else:
                    yield from chain.from_iterable(self._ways(e, aim, at) for e in operands)
            case n.Aggregate(function, element, (loop,), where):
                is_any = function == "any"
                witness = n.And((where, element if is_any else n.Not(element)))
                its = aim if is_any else tuple(map(negate, aim))
                if True in its:
                    for item in self._some(loop.source, at):
                        yield from self._ways(witness, its, at.bind(loop.variable, item))
                else:
                    bound = [at.bind(loop.variable, e) for e in self.value(loop.source, at) or ()]
                    yield from self.reach([Goal(witness, its, each) for each in bound])
                    yield from self._none(loop.source, at)
            case n.Compare(_, left, right):
                yield from self._compared(left, right, at)
                yield from self._compared(right, left, at)
            case n.Call("present" | "absent" as function, (term,)):
                wants_some = holds is (function == "present")
                yield from self._more(term, at) if wants_some else self._none(term, at)
            case n.Call(function, (term, *_)) if function.split("_")[0] in _CODED:
                yield from self._coded(node, term, holds, at)
            case n.Call(function, (term, *others)):
                yield from self._of_values(function, term, others, holds, at)

    def _some(self, term: n.Node, at: At) -> Iterator[Item]:
        """The items of a term, and then new ones."""
        old = self.value(term, at) or []
        yield from old
        for _ in self._more(term, at):
            yield from [each for each in self.value(term, at) if each not in old][:1]

    def _more(self, term: n.Node, at: At) -> Iterator[object]:
        draft = self.draft
        match term:
            case n.Ref(base, keyword) if base is not None:
                for item in self._some(base, at):
                    for value in self._spare(item, keyword)[:1]:
                        yield from draft.put(item, keyword, (value,))
            case n.Call("column" | "cells", (table, n.Constant(number))):
                for item in self._some(table, at):
                    if isinstance(number, int) and len(item.used_columns()) < number:
                        yield from draft.put(item, "NumberOfTableColumns", (number,))
            case _:
                for slot in self._entered(term, at):
                    yield from draft.add(slot)

    def _entered(self, term: n.Node, at: At) -> Iterator[Slot]:
        """The slots in which a term could get an item."""
        draft, formulas = self.draft, self.draft.formulas
        match term:
            case n.Call("row"):
                tid = at.slot.invocation.template.id
                rows = draft.stock.templates.rows(tid)
                nests = {e: at.slot.is_within(rows[e].source.include) for e in content.texts(term)}
                for number in sorted(nests, key=nests.__getitem__):
                    way, shared = formulas.way(at.slot, number)
                    owner = formulas.above(at.slot, shared) if shared else at.slot.invocation
                    if way[shared:]:
                        yield from draft.descend(owner, [(tid, step) for step in way[shared:]])
            case n.Call("row_of"):
                tid, number = content.texts(term)
                if holder := formulas.holder(at.slot, tid):
                    for route in draft.stock.routes(holder.template.id):
                        if route[-1] == (tid, number):
                            yield from draft.enter(holder, route)
            case n.Call("children", (above,)):
                for item in self._some(above, at):
                    yield from item.slots

    def _none(self, term: n.Node, at: At) -> Edits:
        draft, formulas = self.draft, self.draft.formulas
        match term:
            case n.Ref(base, keyword) if base is not None:
                if keyword not in _ESSENTIAL and not (keyword == CONCEPT and _are_columns(base)):
                    yield from self._each(self.value(base, at), lambda e: draft.put(e, keyword, ()))
                yield from self._none(base, at)
            case n.Call("row"):
                numbers = content.texts(term)
                yield from self._clear([e for its in numbers for e in formulas.slots(at, its)])
            case n.Call("row_of"):
                tid, number = content.texts(term)
                if holder := formulas.holder(at.slot, tid):
                    id_ = f"tid/{tid}/{number}"
                    yield from self._clear([e for e in all_slots(holder) if e.row.id == id_])
            case n.Call("children", (above,)):
                yield from self._clear([s for e in self.value(above, at) or () for s in e.slots])

    def _clear(self, slots: list[Slot]) -> Edits:
        if all(slot.source.requirement != "M" or slot.source.include for slot in slots):
            yield from self.draft.clear(slots)

    def _each(self, items: Sequence[Item] | None, edits: Callable[[Item], Edits]) -> Edits:
        if not items:
            yield
            return
        for _ in edits(items[0]):
            yield from self._each(items[1:], edits)

    def _coded(self, call: n.Call, term: n.Node, holds: bool, at: At) -> Edits:
        draft, index = self.draft, self.draft.stock.index
        keyword, names = _CODED[call.function.split("_")[0]], content.texts(call)
        is_group = call.function.endswith("_in")
        named = list(index.members(names[0]).values()) if is_group else [draft.codes.known(*names)]

        def recoded(item: Item, codes: Iterator[Code]) -> Edits:
            slot = item.slot
            allowed = (e for e in codes if not slot or draft.formulas.allows(slot, keyword, e))
            for code in islice(allowed, _MOST_CODES):
                yield from draft.put(item, keyword, (code,))

        def otherwise(item: Item) -> Edits:
            if item.code(keyword):
                slot = item.slot
                options = draft.codes.options(slot, item, keyword) if slot else usual.FINDINGS
                yield from recoded(item, (e for e in options if e.key not in self._avoided))

        if holds:
            for item in self._some(term, at):
                if item.code(keyword) or keyword == CONCEPT or not item.slot:
                    yield from recoded(item, iter(named))
        else:
            self._avoided.update(code.key for code in named)
            yield from self._each(self.value(term, at), otherwise)
            yield from self._none(term, at)

    def _compared(self, side: n.Node, other: n.Node, at: At) -> Iterator[object]:
        draft = self.draft
        match side:
            case n.Ref(_, keyword) if keyword in _OF_THE_ROW:
                return
            case n.Ref(base, keyword) if base is not None:
                for item in self._some(base, at):
                    for _ in [None] if self.value(other, at) else self._more(other, at):
                        near = [e for its in self.value(other, at) or () for e in _near(its)]
                        for value in (*near, *self._spare(item, keyword)[:_MOST_ADDED]):
                            yield from self._set(base, item, keyword, value, at)
            case n.Call("count", (term,)):
                yield from self._repeated(lambda: self._more(term, at), _MOST_ADDED)
                yield from self._none(term, at)
            case n.Call("invocations") if including := at.slot.invocation.slot:
                yield from self._repeated(lambda: draft.add(including), _MOST_ADDED)

    def _set(self, base: n.Node, item: Item, keyword: str, value: object, at: At) -> Edits:
        """In one item, and then in all."""
        if isinstance(value, tuple):
            code = value = self.draft.codes.known(*value)
            if item.slot and not self.draft.formulas.allows(item.slot, keyword, code):
                return
        yield from self.draft.put(item, keyword, (value,))
        if len(items := self.value(base, at)) > 1:
            yield from self._each(items, lambda each: self.draft.put(each, keyword, (value,)))

    def _repeated(self, edits: Callable[[], Iterator[object]], times: int) -> Edits:
        for _ in edits() if times else ():
            yield
            yield from self._repeated(edits, times - 1)

    def _of_values(
        self, function: str, term: n.Node, others: Sequence[n.Node], holds: bool, at: At
    ) -> Iterator[object]:
        if isinstance(term, n.Call) and term.function == "pairs":
            for part in term.arguments:
                yield from self._of_values(function, part, others, holds, at)
        if not (isinstance(term, n.Ref) and term.base):
            return
        items, keyword = self.value(term.base, at) or [], term.keyword
        if function == "distinct" and holds and keyword not in _CODED.values():
            yield from self._numbered(items, keyword)
        elif function == "matches":
            (pattern,) = self.value(others[0], at)
            for item in self._some(term.base, at):
                spare = self._spare(item, keyword)
                fitting = (e for e in spare if bool(re.fullmatch(pattern, str(e))) is holds)
                for value in islice(fitting, _MOST_CODES):
                    yield from self._set(term.base, item, keyword, value, at)
        elif function == "distinct" or not others:
            yield from self._compared(term, term, at)
        else:
            for other in others:
                yield from self._compared(term, other, at)
                yield from self._compared(other, term, at)

    def _numbered(self, items: list[Item], keyword: str) -> Edits:
        first = 0 if keyword == "NumericValue" else 1
        values = {item: _nth(keyword, number) for number, item in enumerate(items, first)}
        return self._each(items, lambda each: self.draft.put(each, keyword, (values[each],)))

    def _spare(self, item: Item, keyword: str) -> Sequence[Any]:
        """Values of an attribute that no formula suggests."""
        if keyword in _CODED.values():
            return usual.FINDINGS
        if keyword == "ReferencedSOPClassUID":
            return [each.uid for each in self.draft.stock.schema.sop_classes]
        vr = self.draft.stock.schema.dictionary[keyword].vr
        if vr == "SQ":
            return usual.ITEMS.get(keyword, ())
        if vr in ("DS", "FD", "FL"):
            return 1, 2, 1.5
        texts = (uid(keyword),) if vr == "UI" else usual.TEXTS
        return usual.TERMS.get(keyword) or ((1, 2) if vr in ("IS", "US", "UL") else texts)


def _are_columns(term: n.Node) -> bool:
    return isinstance(term, n.Call) and term.function == "column"


def _near(value: Any) -> list[Any]:
    return [value, value + 1, value - 1] if isinstance(value, int | float) else [value]


def _nth(keyword: str, number: int) -> object:
    return (
        uid(keyword, number) if "UID" in keyword else str(number) if "Text" in keyword else number
    )
