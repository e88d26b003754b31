"""Shows how a formula came out, clause by clause, with the values that decided it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from iodc.item import format_tag
from iodc.privacy import HIDDEN
from iodc.reports.wording import counted
from iodc_codegen.analysis.rows import Row
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import kind_of_element
from iodc_codegen.conditions.words import in_words
from iodc_codegen.explain.case import Case
from iodc_codegen.interpreter.data import Binary, Content, Frame, Place, is_sequence
from iodc_codegen.interpreter.setting import Spot, Verdict

VERDICTS = {True: "true", False: "false", None: "unknown"}
_MOST_VALUES = 8
_SUMS = n.Arithmetic | n.Aggregate | n.Choice


@dataclass(frozen=True)
class Tracer:
    case: Case
    row: Row

    def resolved(self, node: n.Node) -> n.Node:
        return self.row.setting.resolved(node)

    def verdict(self, node: n.Node, spot: Spot) -> Verdict:
        verdict: Verdict = self.case.audit.evaluator.value(self.resolved(node), spot)
        return verdict

    def lines(self, node: n.Node, spot: Spot) -> Iterator[str]:
        verdict = self.verdict(node, spot)
        inner: Iterator[str] = iter(())
        match node:
            case n.And(operands) | n.Or(operands):
                text = "all of" if isinstance(node, n.And) else "one of"
                inner = (line for operand in operands for line in self.lines(operand, spot))
            case n.Not(n.And() | n.Or() | n.Aggregate() as operand):
                text, inner = "not", self.lines(operand, spot)
            case _:
                text = in_words(node, self.case.audit.layout.schema, self.row.setting.this)
                resolved = self.resolved(node)
                shown = list(self._evidence(resolved, spot))
                if not any(HIDDEN in each for each in shown):
                    shown += self._sums(resolved, spot)
                evidence = "; ".join(dict.fromkeys(shown))
                text += f"  [{evidence}]" if evidence else ""
                if isinstance(node, n.Aggregate) and node.function in ("any", "all"):
                    inner = self._witness(node, spot, verdict)
        yield f"{VERDICTS[verdict]}: {text}"
        yield from (f"  {line}" for line in inner)

    def state(self, keyword: str, content: Content | None) -> str:
        """A phrase that follows the attribute's name."""
        if not content:
            return "is absent" if content is None else "is empty"
        if is_sequence(content):
            return f"has {counted(len(content), 'item')}"
        if isinstance(content[0], Binary):
            length = content[0].length
            return "is present" if length is None else f"has {counted(length, 'byte')}"
        shown = [self._value(keyword, value) for value in content[:_MOST_VALUES]]
        if HIDDEN in shown:
            return f"is {HIDDEN}"
        rest = len(content) - _MOST_VALUES
        return "is " + "\\".join(shown) + (f" and {rest:,} more" if rest > 0 else "")

    def _witness(self, node: n.Aggregate, spot: Spot, verdict: Verdict) -> Iterator[str]:
        """The first member of the loops for which the clause comes out as the whole does."""
        resolved = self.resolved(node)
        assert isinstance(resolved, n.Aggregate)
        for bound in filter(None, self.case.audit.evaluator.bindings(resolved.loops, spot)):
            is_chosen = self.verdict(node.where, bound) is not False
            if is_chosen and self.verdict(node.element, bound) is verdict:
                members = (self._member(loop, bound) for loop in resolved.loops)
                yield f"as where {' and '.join(members)}:"
                yield from (f"  {line}" for line in self.lines(node.element, bound))
                return

    def _member(self, loop: n.Loop, spot: Spot) -> str:
        member = spot.variables[loop.variable]
        if isinstance(member, Frame):
            member = f"frame {member.own.number if member.own else 1}"
        elif isinstance(loop.source, n.Values) and not loop.source.positions:
            member = self._value(loop.source.of.keyword, member)
        elif isinstance(member, tuple):  # An index with its value, which may be a patient's.
            member = member[0]
        return f"{loop.variable} is {member}"

    def _evidence(self, node: n.Node, spot: Spot) -> Iterator[str]:
        evaluator = self.case.audit.evaluator
        parts = list(n.children(node))
        match node:
            case n.Ref(_, keyword):
                yield self._told(evaluator.holder(node, spot), keyword, spot)
                return
            case n.Call("fact", [n.Name(fact)]) if evaluator.facts.get(fact) is None:
                yield f"assert it with --fact {fact}"
            case n.Call("fact", [n.Name(fact)]):
                yield f"{fact} is asserted {VERDICTS[evaluator.facts[fact]]}"
            case n.Call("has_code", [n.Ref() as sequence, *_]):
                holder = evaluator.holder(sequence, spot)
                if item := holder and holder.item(sequence.keyword):
                    yield self._told(item, "CodeValue", spot)
                    yield self._told(item, "CodingSchemeDesignator", spot)
            case n.Call("item_number" | "item_count") if spot.place.parent:
                yield f"this is item {spot.place.number} of {len(spot.place.siblings())}"
            case n.Call("iod"):
                yield f"the IOD is {self.case.audit.layout.iod.name}"
            case n.Aggregate(loops=loops):
                parts = [loops[0].source]
        for part in parts:
            yield from self._evidence(part, spot)

    def _sums(self, node: n.Node, spot: Spot) -> Iterator[str]:
        """What the sides of a comparison come to, unless that gives a hidden value away."""
        if not isinstance(node, n.Compare) or not any(isinstance(e, _SUMS) for e in n.walk(node)):
            return
        dictionary = self.case.audit.layout.schema.dictionary
        keywords = {each.keyword for each in n.walk(node) if isinstance(each, n.Ref)}
        numbers = (k for k in keywords if kind_of_element(dictionary[k]) is Type.NUMBER)
        if all(self._value(keyword, 0) != HIDDEN for keyword in numbers):
            sides = (self.case.audit.evaluator.value(s, spot) for s in (node.left, node.right))
            left, right = (VERDICTS[None] if side is None else _plain(side) for side in sides)
            yield f"that is {left} {node.operator} {right}"

    def _told(self, holder: Place | None, keyword: str, spot: Spot) -> str:
        content = holder.data.get(keyword) if holder else None
        return f"{_where(holder, spot)}{keyword} {self.state(keyword, content)}"

    def _value(self, keyword: str, value: object) -> str:
        layout = self.case.audit.layout
        vr = layout.vr(keyword)[:2]
        if isinstance(value, int) and vr == "AT":
            return layout.keyword(value) or format_tag(value)
        return self.case.log.quote(layout.tag(keyword), vr, "" if value is None else _plain(value))


def _where(holder: Place | None, spot: Spot) -> str:
    """The path to an item, unless it is this one or the top level."""
    is_plain = holder is None or holder.parent is None or holder.data is spot.place.data
    return "" if is_plain else f"{holder}."


def _plain(value: object) -> object:
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 2**53
    return int(value) if isinstance(value, float) and is_whole else value
