"""Writes the loops of a formula, so that none searches the same items again for each item.

An aggregate over items from outside becomes a function whose answers the runtime remembers
(`dependence`), and a loop that seeks a value asks an index (`lookups`).
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Self

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import AGGREGATORS, FUNCTIONS
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.emit import dependence as d
from iodc_codegen.emit.expressions import Expressions, choose, variable
from iodc_codegen.emit.lookups import QUANTIFIERS, Lookup, Plan, demands, fresh_after, plan
from iodc_codegen.emit.source_file import Search, SourceFile
from iodc_codegen.emit.syntax import Quantified, Test, inline, negate
from iodc_codegen.emit.text import snake_case

_ANNOTATIONS = {
    Type.TRUTH: "bool | None",
    Type.TEXT: "rt.Value",
    Type.NUMBER: "float",
    Type.TAG: "float",
    Type.ITEM: "rt.Context",
    Type.OPAQUE: "object",
}
_DENIALS = {"any": "no", "all": "not_all", "unique": "repeated"}


@dataclass(frozen=True)
class Aggregates(Expressions):
    file: SourceFile
    fresh: d.Inputs
    """The items that this code sees only once. It may see any other again and again."""

    def members(self, node: n.Aggregate) -> str:
        """The list of what a loop gives. Where its filter is unknown, so is the member."""
        return f"[{self._terms(node)}]"

    def _in_each_frame(self) -> Self:
        return replace(self, fresh=d.NOTHING)

    def _is_same_for_many(self, node: n.Node) -> bool:
        return d.TOP not in self.fresh and d.inputs(node) == {n.Scope("frame")}

    def _spelled_out(self, node: n.Call) -> n.Node:
        match node:
            case n.Call("has_code", (n.Ref() as codes, *code)):
                if isinstance(start := d.root(codes), n.Scope) and start not in self.fresh:
                    names = (f"c{number or ''}" for number in count())
                    name = next(each for each in names if each not in self.types.variables)
                    test = n.Call("has_code", (n.Variable(name), *code))
                    return n.Aggregate("any", test, (n.Loop(name, codes),))
        return node

    def _quantified(self, node: n.Aggregate, verdict: bool) -> Test:
        if not (detached := d.detach(node, self.types, self.fresh)):
            return self._test(node, verdict)
        inner = self._inside(detached)
        test = inner._test(detached.aggregate, verdict)
        if isinstance(test, bool):
            return test
        if not verdict and negate(test) == (holds := inner._test(detached.aggregate, True)):
            return negate(self._remembered(detached, node.function, "bool", holds))
        name = node.function if verdict else _DENIALS[node.function]
        return self._remembered(detached, name, "bool", test)

    def _decided(self, node: n.Aggregate) -> str:
        return self._anywhere(node, f"whether_{node.function}", "bool | None", Aggregates._verdict)

    def _total(self, node: n.Aggregate) -> str:
        return self._anywhere(node, node.function, "float", Aggregates._number)

    def _anywhere(
        self,
        node: n.Aggregate,
        name: str,
        result: str,
        write: Callable[[Aggregates, n.Aggregate], str],
    ) -> str:
        if not (detached := d.detach(node, self.types, self.fresh)):
            return write(self, node)
        code = write(self._inside(detached), detached.aggregate)
        return self._remembered(detached, name, result, code)

    def _test(self, node: n.Aggregate, verdict: bool) -> Test:
        planned = plan(node, self.fresh)
        node = planned.aggregate
        seeks_one = verdict == (node.function == "any")
        inner, loops = self._loops(planned, only_matches=seeks_one)
        if node.function in QUANTIFIERS:
            is_any = node.function == "any"
            wanted = n.And((node.where, node.element if is_any else n.Not(node.element)))
            test = inner._known(wanted, seeks_one)
            if isinstance(test, bool) and test != seeks_one:
                return test
            return Quantified("any" if seeks_one else "all", test, loops)
        kept = (
            negate(inner._known(node.where, False)) if verdict else inner._known(node.where, True)
        )
        generator = f"{inner.value(node.element)} {loops}{_filter(kept)}"
        holds = AGGREGATORS[node.function].code.format(generator)
        return holds if verdict else negate(holds)

    def _verdict(self, node: n.Aggregate) -> str:
        planned = plan(node, self.fresh)
        # One pass would go on through every row that is in doubt. Two tests each stop early.
        if node.function not in QUANTIFIERS or not all(each.alike for each in planned.lookups):
            holds, fails = (inline(self._test(node, each)) for each in (True, False))
            return f"(True if {holds} else False if {fails} else None)"
        node = planned.aggregate
        inner, loops = self._loops(planned)
        is_any = node.function == "any"
        body = n.conjunction(node.where, node.element if is_any else n.negation(node.element))
        code = inline(inner.verdict(body if is_any else n.negation(body), in_frame=True))
        return f"rt.{'some' if is_any else 'every'}({code} {loops})"

    def _number(self, node: n.Aggregate) -> str:
        return AGGREGATORS[node.function].code.format(self._terms(_if_listed(node)))

    def _terms(self, node: n.Aggregate) -> str:
        inner, loops = self._loops(plan(node, self.fresh))
        term = "1" if node.function == "count" else inner._bracketed(node.element)
        surely, maybe = inner._known(node.where, True), negate(inner._known(node.where, False))
        if surely != maybe:
            term = choose(term, surely, "rt.UNKNOWN")
        return f"{term} {loops}{_filter(maybe)}"

    def _loops(self, planned: Plan, *, only_matches: bool = False) -> tuple[Self, str]:
        inner, clauses = self, []
        for step in planned.steps:
            if isinstance(step, Lookup):
                loops, source = step.loops, inner._looked_up(step, planned.aggregate, only_matches)
            else:
                loops, source = (step,), inner._source(step, planned.aggregate)
            clauses.append(f"for {_row(loops)} in {source}")
            types = inner.types
            for loop in loops:
                types = types.within(loop)
            inner = replace(inner, types=types, fresh=fresh_after(step, inner.fresh))
        return inner, " ".join(clauses)

    def _source(self, loop: n.Loop, node: n.Aggregate) -> str:
        match loop.source:
            case n.Frames():
                method = "kinds_of_frame" if node.function in QUANTIFIERS else "frames"
                return f"item.{method}({self._tags_read(node, (n.Variable(loop.variable),))})"
            case n.Values(of, True):
                operand = self.operand(of)
                return f"rt.vectors.positions({operand.item}, {operand.tag})"
            case n.Values(of):
                operand = self.operand(of)
                reader = "values" if self.types.kind(of) is Type.TEXT else "numbers"
                return f"{operand.item}.{reader}({operand.tag})"
            case n.Ref():
                return self._items(loop.source)
        return self.value(loop.source)

    def _looked_up(self, lookup: Lookup, node: n.Aggregate, only_matches: bool) -> str:
        first, *rest = lookup.loops
        loops = replace(first, source=d.in_holder(first.source)), *rest
        inner, clauses = replace(self, fresh=d.AT_HAND)._loops(Plan(node, loops))
        kept = _filter(negate(inner._known(lookup.where, False)))
        code = f"(({', '.join([_row(loops), *map(inner.value, lookup.keys)])}) {clauses}{kept})"
        kinds = [_ANNOTATIONS[inner.types.variables[loop.variable]] for loop in loops]
        row = f"tuple[{', '.join(kinds)}]" if rest else kinds[0]
        keys = "_and_".join(_name(key) or "key" for key in lookup.keys)
        search = Search("rt.indexed", ("item: rt.Context",), f"rt.Rows[{row}]", code)
        name = self.file.search(f"_{_name(first.source)}_by_{keys}", search)
        index = f"{name}({self._holder(d.holder(first.source))})"
        probes = ", ".join(map(self._given, lookup.probes))
        if only_matches:
            return f"{index}.matches({probes})"
        return f"{index}.candidates({probes}{', alike=True' * lookup.alike})"

    def _inside(self, detached: d.Detached) -> Self:
        """For the body of the function. It runs again for each new text or number."""
        kinds = {each.name: self.types.kind(value) for value, each in detached.arguments.items()}
        fresh = d.AT_HAND if set(kinds.values()) <= {Type.TRUTH} else d.NOTHING
        return replace(self, types=replace(self.types, variables=kinds), fresh=fresh)

    def _remembered(self, detached: d.Detached, name: str, result: str, code: Test) -> str:
        parameters = (
            f"{variable(each.name)}: {_ANNOTATIONS[self.types.kind(value)]}"
            for value, each in detached.arguments.items()
        )
        search = Search("rt.remembered", ("item: rt.Context", *parameters), result, inline(code))
        name = self.file.search(_title(name, detached.aggregate), search)
        arguments = [self._holder(detached.holder), *map(self._given, detached.arguments)]
        return f"{name}({', '.join(arguments)})"

    def _holder(self, node: n.Node) -> str:
        return self.operand(node).item if isinstance(node, n.Ref) else self._item(node)

    def _given(self, node: n.Node) -> str:
        """A value for an argument, apart from the comparison that would ask if it is defined."""
        if self.types.kind(node) is Type.TRUTH:
            return inline(self.verdict(node, in_frame=True))
        if isinstance(node, n.Ref | n.Index):
            return self.value(node)
        return choose(self._bracketed(node), self._defined(n.Group((node,))), "rt.UNKNOWN")


def _row(loops: Sequence[n.Loop]) -> str:
    names = [variable(loop.variable) for loop in loops]
    return f"({', '.join(names)})" if len(names) > 1 else names[0]


def _title(verb: str, node: n.Aggregate) -> str:
    """As in `_any_modality_in_frames`."""
    read = (each for each in n.walk(n.And((node.where, node.element))) if isinstance(each, n.Ref))
    words = verb, _name(next(read, n.TRUE)), "in", _name(node.loops[-1].source)
    return "_" + "_".join(filter(None, words))


def _name(node: n.Node) -> str:
    return snake_case(d.subject(node).removesuffix("Sequence"))


def _if_listed(node: n.Aggregate) -> n.Aggregate:
    """At run time one unknown member stands for an unknown list, and must not count as one."""
    known: list[n.Node] = []
    parts = demands(node) if node.function == "count" else [*demands(node), node.element]
    for loop in node.loops:
        member = n.Variable(loop.variable)
        if any(_is_unknown_with(member, part) for part in parts):
            continue
        match loop.source:
            case n.Values(of, False):  # An empty Value is unknown too, but counts.
                known.append(n.Compare(">=", n.call("count", of), n.Constant(0)))
            case n.Call(function) if not FUNCTIONS[function].may_be_unlisted:
                pass
            case n.Values() | n.Call():
                known.append(n.Compare("==", member, member))
    return replace(node, where=n.conjunction(*known, node.where)) if known else node


def _is_unknown_with(member: n.Variable, node: n.Node) -> bool:
    match node:
        case n.Arithmetic() | n.Compare() | n.Not() | n.Call():
            return any(_is_unknown_with(member, part) for part in n.children(node))
        case n.And(operands) | n.Or(operands):
            return all(_is_unknown_with(member, part) for part in operands)
        case n.Choice(_, test, _):
            return _is_unknown_with(member, test)
    return node == member


def _filter(test: Test) -> str:
    return "" if test is True else f" if {inline(test)}"
