"""Finds the edits that give a formula a wanted verdict: it proposes, and the evaluator judges."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import TRUE, call
from iodc_codegen.examples import edits
from iodc_codegen.examples.draft import Draft, Edits
from iodc_codegen.interpreter.setting import Spot

MOST_PROPOSALS = 2000


@dataclass(frozen=True)
class Aim:
    verdict: bool
    sure: bool = True
    """Otherwise `unknown` will do as well."""

    @property
    def opposite(self) -> Aim:
        return Aim(not self.verdict, self.sure)

    def is_met_by(self, verdict: bool | None) -> bool:
        return verdict is self.verdict or (verdict is None and not self.sure)


NOT_FALSE = Aim(True, sure=False)


class Search:
    """One search, which gives up after a fixed number of proposals."""

    def __init__(self, draft: Draft, proposals: int = MOST_PROPOSALS) -> None:
        self.draft = draft
        self.evaluator = draft.evaluator
        self._proposals_left = proposals

    def ways(self, node: n.Node, aim: Aim, spot: Spot) -> Edits:
        if self.draft.meets(node, aim.is_met_by, spot):
            yield
            return
        mark = len(self.draft.trail)
        for _ in self._proposals(node, aim, self.draft.refreshed(spot)):
            self._proposals_left -= 1
            if self._proposals_left < 0:
                break
            if self.draft.meets(node, aim.is_met_by, spot):
                yield
        self.draft.undo(mark)

    def _proposals(self, node: n.Node, aim: Aim, spot: Spot) -> Edits:
        match node:
            case n.Not(operand):
                yield from self.ways(operand, aim.opposite, spot)
            case n.And(operands) | n.Or(operands):
                steps = [partial(self.ways, operand, aim, spot) for operand in operands]
                if isinstance(node, n.And) is aim.verdict:
                    # The second pass mends what a later operand's edit has undone.
                    yield from _in_turn(steps * 2)
                else:
                    for step in steps:
                        yield from step()
            case n.Compare():
                yield from self._comparison(node, aim, spot)
            case n.Aggregate("unique"):
                yield from self._uniqueness(node, aim, spot)
            case n.Aggregate():
                yield from self._quantifier(node, aim, spot)
            case n.Call():
                yield from edits.for_call(self.draft, node, aim.verdict, spot)

    def _comparison(self, node: n.Compare, aim: Aim, spot: Spot) -> Edits:
        yield from edits.for_comparison(self.draft, node, spot)
        for part in _loops_in(node):
            if part.function == "count":
                chosen = n.Aggregate("any", part.where, part.loops)
                for _ in self._in_new_member(part.where, Aim(True), part.loops, spot):
                    yield
                    yield from self._in_new_member(part.where, Aim(True), part.loops, spot)
                yield from self.ways(chosen, Aim(False), spot)
        operands = [call("has_value", ref) for ref in edits.attributes(node)]
        if len(operands) > 1 and not self.draft.meets(n.And(tuple(operands)), bool, spot):
            for _ in self.ways(n.And(tuple(operands)), Aim(True), spot):
                yield
                yield from edits.for_comparison(self.draft, node, spot)

    def _quantifier(self, node: n.Aggregate, aim: Aim, spot: Spot) -> Edits:
        is_any = node.function == "any"
        body: n.Node = (
            n.And((node.where, node.element)) if is_any else n.Or((node.element, n.Not(node.where)))
        )
        body = node.element if node.where == TRUE else body
        steps = [
            partial(self.ways, formula, aim, each)
            for formula, each in self._instances(body, node.loops, spot)
        ]
        if is_any is aim.verdict:
            for step in steps:
                yield from step()
            yield from self._in_new_member(body, aim, node.loops, spot)
        else:
            yield from _in_turn(steps)
            if (source := _attribute_of(node.loops[0])) is not None:
                yield from edits.for_call(self.draft, call("has_value", source), False, spot)

    def _instances(
        self, body: n.Node, loops: Sequence[n.Loop], spot: Spot
    ) -> Iterator[tuple[n.Node, Spot]]:
        """The body for each member of the loops. A Value is named by its position, for editing."""
        if not loops:
            yield body, spot
            return
        loop = loops[0]
        for position, bound in enumerate(self.evaluator.bindings((loop,), spot), 1):
            if bound and isinstance(loop.source, n.Values) and not loop.source.positions:
                named = _replaced(
                    body, n.Variable(loop.variable), n.Index(loop.source.of, position)
                )
                yield from self._instances(named, loops[1:], bound)
            elif bound:
                yield from self._instances(body, loops[1:], bound)

    def _in_new_member(self, body: n.Node, aim: Aim, loops: Sequence[n.Loop], spot: Spot) -> Edits:
        loop = loops[0]
        if len(loops) > 1:
            body = n.Aggregate("any" if aim.verdict else "all", body, tuple(loops[1:]))
        for _ in self._grown(loop, spot):
            for formula, each in list(self._instances(body, [loop], spot))[-1:]:
                yield from self.ways(formula, aim, each)

    def _grown(self, loop: n.Loop, spot: Spot) -> Edits:
        source = _attribute_of(loop)
        if source is None:
            return
        for holder in self.draft.holders(source, spot):
            count = len(holder.data.get(source.keyword, ()))
            yield from self.draft.resize(holder, source.keyword, count + 1)

    def _uniqueness(self, node: n.Aggregate, aim: Aim, spot: Spot) -> Edits:
        part = node.element.members[-1] if isinstance(node.element, n.Group) else node.element
        steps = []
        for number, (ref, each) in enumerate(self._instances(part, node.loops, spot), 1):
            if isinstance(ref, n.Ref | n.Index):
                value = self.draft.values.nth(edits.keyword_of(ref), number if aim.verdict else 1)
                steps.append(partial(edits.assign, self.draft, ref, value, each))
        yield from _in_turn(steps)
        if len(steps) < 2 and not aim.verdict:
            for _ in self._grown(node.loops[0], spot):
                self._proposals_left -= MOST_PROPOSALS // 10
                yield from self.ways(node, aim, spot)


def _in_turn(steps: Sequence[Callable[[], Edits]]) -> Edits:
    if not steps:
        yield
        return
    for _ in steps[0]():
        yield from _in_turn(steps[1:])


def _loops_in(node: n.Node) -> Iterator[n.Aggregate]:
    """The outermost ones."""
    for child in n.children(node):
        yield from [child] if isinstance(child, n.Aggregate) else _loops_in(child)


def _attribute_of(loop: n.Loop) -> n.Ref | None:
    source = loop.source.of if isinstance(loop.source, n.Values) else loop.source
    return source if isinstance(source, n.Ref) else None


def _replaced(formula: n.Node, old: n.Node, new: n.Node) -> n.Node:
    return n.rewrite(formula, lambda node: new if node == old else node)
