"""Turns a resolved formula into Python: its verdict, or a test for one verdict that stops early."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import Counter
from dataclasses import dataclass, replace
from typing import Literal, Self

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import FUNCTIONS
from iodc_codegen.conditions.nodes import FRAME_SCOPES, FormulaError
from iodc_codegen.conditions.signatures import ATTRIBUTE_KINDS, Type
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.emit.operands import Operand, tag_code, tag_constant
from iodc_codegen.emit.syntax import InFrames, Quantified, Test, both, either, inline, join, negate
from iodc_codegen.emit.text import literal, snake_case, tuple_of

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_JUNCTIONS: dict[type, tuple[Literal["and", "or"], str]] = {
    n.And: ("and", "both"),
    n.Or: ("or", "either"),
}
_PRESENCE = ("present", "absent")
_MAY_BE_ELSEWHERE: dict[n.Node | None, Test] = {
    n.Scope("undefined"): False,
    n.Scope("meta"): "item.run.has_meta",
}
"""For each such scope, whether what it lacks is known to be absent."""
_SHORT_NAME = re.compile(r"[a-z][0-9]?")


@dataclass(frozen=True)
class Expressions(ABC):
    """Compiles resolved formulas for a place where `item` is the item at hand.

    The loops are left to `aggregates`.
    """

    types: Types

    def known_true(self, formula: n.Node) -> Test:
        """True for some frame, if the formula looks at this frame."""
        return self._over_frames(formula, True)

    def known_false(self, formula: n.Node) -> Test:
        """False for every frame."""
        return self._over_frames(formula, False)

    def verdict(self, node: n.Node, *, in_frame: bool = False) -> Test:
        """True, False or None. Outside a frame: true of some frame, or else false of all."""
        if (sure := self._if_sure(node, in_frame)) is not None:
            return sure
        frames = "" if in_frame else self.these_frames(node)
        if isinstance(node, n.And | n.Or):
            framed = tuple(each for each in node.operands if frames and self.these_frames(each))
            if len(framed) < len(node.operands):
                return self._junction(node, framed, in_frame)
        if frames:
            each = self._in_each_frame().verdict(node, in_frame=True)
            if self._is_same_for_many(node):
                return inline(InFrames("some", each, self._tags_read(node, FRAME_SCOPES)))
            return f"rt.some({inline(each)} for frame in {frames})"
        if isinstance(node, n.Not):
            return f"rt.negate({inline(self.verdict(node.operand, in_frame=True))})"
        code, defined = self._atom(node), self._defined(node)
        return code if defined is True else f"({code} if {inline(defined)} else None)"

    def _if_sure(self, node: n.Node, in_frame: bool) -> Test | None:
        """The test of a formula that cannot be unknown, which Python's operators can join."""
        known = self._known if in_frame else self._over_frames
        is_true = known(node, True)
        return is_true if negate(is_true) == known(node, False) else None

    def _junction(self, node: n.And | n.Or, framed: tuple[n.Node, ...], in_frame: bool) -> Test:
        operands = sorted((each for each in node.operands if each not in framed), key=_cost)
        if framed:
            operands.append(framed[0] if len(framed) == 1 else replace(node, operands=framed))
        sure = [self._if_sure(each, in_frame) for each in operands]
        open_ = [
            self.verdict(each, in_frame=in_frame)
            for each, test in zip(operands, sure, strict=True)
            if test is None
        ]
        operator, function = _JUNCTIONS[type(node)]
        if len(open_) > 1:
            open_ = [f"rt.{function}({', '.join(map(inline, open_))})"]
        return join(operator, [*(test for test in sure if test is not None), *open_])

    def _atom(self, node: n.Node) -> str:
        match node:
            case n.Call(function):
                if isinstance(search := self._spelled_out(node), n.Aggregate):
                    return self._decided(search)
                return self._call(node, FUNCTIONS[function].code)
            case n.Compare(operator, n.Ref() | n.Index() as left, right) if n.is_constant(right):
                operand = self.operand(left)
                if operator in _OPPOSITE:
                    more = f", {operand.position}" if operand.position else ""
                    arguments = f"{operand.tag}, {literal(operator)}, {self.value(right)}{more}"
                    return f"{operand.item}.compares({arguments})"
                method = "is_one_of" if operator in ("==", "in") else "is_none_of"
                return f"{operand.item}.{method}({self._options(operand, right)})"
            case n.Compare(operator, left, right):
                return f"rt.compare({self.value(left)}, {literal(operator)}, {self.value(right)})"
            case n.Aggregate():
                return self._decided(node)
            case n.Variable(name):
                return variable(name)
        return "None"

    def value(self, node: n.Node) -> str:
        match node:
            case n.Constant(value):
                return literal(value)
            case n.TagOf(keyword):
                return self._public_tag(keyword)
            case n.Variable(name):
                return variable(name)
            case n.Ref() | n.Index():
                operand = self.operand(node)
                reader = "value" if self.types.kind(node) is Type.TEXT else "number"
                return f"{operand.item}.{reader}({operand.place})"
            case n.Group(members):
                return tuple_of([self.value(member) for member in members])
            case n.Arithmetic(operator, left, right):
                if operator in ("/", "//", "%") and not (
                    isinstance(right, n.Constant) and right.value
                ):
                    return f"{self._term(left)} {operator} rt.divisor({self.value(right)})"
                return f"{self._term(left)} {operator} {self._term(right)}"
            case n.Choice(then, test, otherwise):
                rest = choose(self._bracketed(otherwise), self._known(test, False), "rt.UNKNOWN")
                return choose(self._bracketed(then), self._known(test, True), rest)
            case n.Call(function):
                return self._call(node, FUNCTIONS[function].code)
            case n.Aggregate():
                return self._total(node)
        raise AssertionError(node)

    def operand(self, node: n.Ref | n.Index) -> Operand:
        ref, position = (node.of, node.position) if isinstance(node, n.Index) else (node, 0)
        element = self.types.element(ref.keyword)
        if isinstance(ref.base, n.Scope) and ref.base.name.startswith(("nearest", "undefined")):
            frame = ", frame" if ref.base in FRAME_SCOPES else ""
            item = f"item.nearest({tag_code(element)}{frame})"
        else:
            item = self._item(ref.base)
        tag = tag_code(element, item)
        return Operand(item, tag, position, element.vr == "SQ")

    def these_frames(self, node: n.Node) -> str:
        """The source for `for frame in`; empty if the formula does not look at this frame."""
        tags = self._tags_read(node, FRAME_SCOPES)
        return tags and f"item.these_frames({tags})"

    def _over_frames(self, node: n.Node, verdict: bool) -> Test:
        if not self.these_frames(node):
            return self._known(node, verdict)
        if isinstance(node, n.And | n.Or):
            framed = tuple(each for each in node.operands if self.these_frames(each))
            if len(framed) < len(node.operands):
                plain = sorted((each for each in node.operands if each not in framed), key=_cost)
                rest = framed[0] if len(framed) == 1 else replace(node, operands=framed)
                tests = [self._known(each, verdict) for each in plain]
                tests.append(self._over_frames(rest, verdict))
                return join("and" if isinstance(node, n.And) == verdict else "or", tests)
        test = self._in_each_frame()._known(node, verdict)
        if isinstance(test, bool):
            return test
        if self._is_same_for_many(node):
            return InFrames(
                "some" if verdict else "every", test, self._tags_read(node, FRAME_SCOPES)
            )
        loop = f"for frame in {self.these_frames(node)}"
        return Quantified("any" if verdict else "all", test, loop)

    def _known(self, node: n.Node, verdict: bool) -> Test:
        match node:
            case n.Truth(value):
                return value is verdict
            case n.Variable(name):
                return f"{variable(name)} is {verdict}"
            case n.Not(operand):
                return self._known(operand, not verdict)
            case n.And(operands) | n.Or(operands):
                tests = [self._known(operand, verdict) for operand in sorted(operands, key=_cost)]
                return join("and" if isinstance(node, n.And) == verdict else "or", tests)
            case n.Compare():
                return both(self._defined(node), self._compare(node, verdict))
            case n.Call():
                return both(self._defined(node), self._predicate(node, verdict))
            case n.Aggregate():
                return both(self._defined(node), self._quantified(node, verdict))
        raise AssertionError(node)

    def _defined(self, node: n.Node) -> Test:
        """An attribute that the standard puts nowhere in scope decides nothing by its absence."""
        if isinstance(node, n.Aggregate):  # Its element is asked when it is compiled.
            return both(*map(self._defined, node.loops))
        refs = [r for r in n.walk(node) if isinstance(r, n.Ref) and r.base in _MAY_BE_ELSEWHERE]
        return both(*(either(_MAY_BE_ELSEWHERE[r.base], self.operand(r).present) for r in refs))

    def _predicate(self, node: n.Call, verdict: bool) -> Test:
        if isinstance(search := self._spelled_out(node), n.Aggregate):
            return self._quantified(search, verdict)
        function = FUNCTIONS[node.function]
        code = self._call(node, function.code)
        if None in function.verdicts:
            return verdict in function.verdicts and f"{code} is {verdict}"
        return code if verdict else negate(code)

    def _compare(self, node: n.Compare, verdict: bool) -> Test:
        if isinstance(node.left, n.Ref | n.Index) and n.is_constant(node.right):
            return self._compare_attribute(self.operand(node.left), node, verdict)
        left, right = self._bracketed(node.left), self._bracketed(node.right)
        if node.operator in _OPPOSITE:
            return f"{left} {node.operator if verdict else _OPPOSITE[node.operator]} {right}"
        is_equal = (node.operator in ("==", "in")) == verdict
        if node.operator.endswith("in"):
            return f"{left} in {right}" if is_equal else f"rt.outside({left}, {right})"
        return f"{left} == {right}" if is_equal else f"rt.differ({left}, {right})"

    def _compare_attribute(self, left: Operand, node: n.Compare, verdict: bool) -> Test:
        if node.operator in _OPPOSITE:
            reader = "number" if left.position else "highest" if ">" in node.operator else "lowest"
            value, limit = f"{left.item}.{reader}({left.place})", self.value(node.right)
            if verdict:
                return f"{value} {node.operator} {limit}"
            omitted = f"{left.item}.omits({left.place})"
            return either(omitted, f"{value} {_OPPOSITE[node.operator]} {limit}")
        if node.operator in ("==", "in"):
            method = "equals" if verdict else "lacks"
        else:
            method = "differs" if verdict else "equals"
        return f"{left.item}.{method}({self._options(left, node.right)})"

    def _options(self, left: Operand, right: n.Node) -> str:
        options = right.members if isinstance(right, n.Group) else (right,)
        position = [f"position={left.position}"] if left.position else []
        return ", ".join([left.tag, *map(self.value, options), *position])

    @abstractmethod
    def _quantified(self, node: n.Aggregate, verdict: bool) -> Test:
        """Whether a condition over a loop is known to have this verdict."""

    @abstractmethod
    def _decided(self, node: n.Aggregate) -> str:
        """The verdict of a condition over a loop."""

    @abstractmethod
    def _total(self, node: n.Aggregate) -> str:
        """The value of a number over a loop."""

    @abstractmethod
    def _spelled_out(self, node: n.Call) -> n.Node:
        """The call, or an aggregate for a search in it that is worth remembering."""

    @abstractmethod
    def _in_each_frame(self) -> Self:
        """For code within `for frame in`."""

    @abstractmethod
    def _is_same_for_many(self, node: n.Node) -> bool:
        """Whether many items may ask this of the frames, and nothing in it depends on them."""

    def _call(self, node: n.Call, template: str) -> str:
        parameters = FUNCTIONS[node.function].parameters
        if names := [each.id for each in node.arguments if isinstance(each, n.Name)]:
            return template.format(", ".join(map(literal, names)))
        return template.format(*map(self._argument, node.arguments, parameters))

    def _argument(self, node: n.Node, parameter: Type) -> Operand | str:
        if parameter is Type.CODED:
            return self._items(node) if isinstance(node, n.Ref) else f"[{self._item(node)}]"
        if parameter is Type.POINTER:
            if not isinstance(node, n.Ref):
                return f"[{self.value(node)}]"
            operand = self.operand(node)
            return f"{operand.item}.pointers({operand.tag})"
        if parameter in ATTRIBUTE_KINDS:
            assert isinstance(node, n.Ref | n.Index)
            return self.operand(node)
        return self._item(node) if parameter is Type.ITEM else self.value(node)

    def _item(self, node: n.Node | None) -> str:
        match node:
            case n.Scope("item", up):
                return "item" + ".parent" * up
            case n.Scope(name):
                return "frame" if name == "frame" else f"item.{name}"
            case n.Variable(name):
                return variable(name)
            case n.Index():
                operand = self.operand(node)
                return f"{operand.item}.item({operand.place})"
            case n.Call():
                return self.value(node)
        raise AssertionError(node)

    def _items(self, sequence: n.Ref) -> str:
        operand = self.operand(sequence)
        return f"{operand.item}.items({operand.tag})"

    def _term(self, node: n.Node) -> str:
        return (
            f"({self.value(node)})"
            if isinstance(node, n.Arithmetic | n.Choice)
            else self.value(node)
        )

    def _bracketed(self, node: n.Node) -> str:
        return f"({self.value(node)})" if isinstance(node, n.Choice) else self.value(node)

    def _tags_read(self, node: n.Node, bases: tuple[n.Node, ...]) -> str:
        """The arguments that tell the runtime what to find in each frame."""
        if not any(isinstance(each, n.Ref) and each.base in bases for each in n.walk(node)):
            return ""
        uses: Counter[n.Node] = Counter(n.walk(node))
        refs = {each for each in uses if isinstance(each, n.Ref) and each.base in bases}
        read = {
            ref.keyword
            for ref in refs
            if uses[ref] > sum(uses[n.Call(name, (ref,))] for name in _PRESENCE)
        }
        held = [self._public_tag(each) for each in sorted({ref.keyword for ref in refs} - read)]
        arguments = [self._public_tag(each) for each in sorted(read)]
        return ", ".join([*arguments, f"held={tuple_of(held)}"] if held else arguments)

    def _public_tag(self, keyword: str) -> str:
        if self.types.element(keyword).creator:
            raise FormulaError(f"{keyword} is private: it has no fixed tag for tag() or a frame")
        return tag_constant(keyword)


def _cost(node: n.Node) -> int:
    """Tests that decode no value go first: most conditions are decided by them."""
    if isinstance(node, n.Not | n.And | n.Or):
        return max(map(_cost, n.children(node)), default=0)
    if isinstance(node, n.Call) and node.function in ("fact", "iod", "module_present"):
        return 0
    return 1 if isinstance(node, n.Call) and node.function in _PRESENCE else 2


def variable(name: str) -> str:
    """Longer names get a prefix, so that none hides a name of the generated module."""
    if name[0].isupper():  # A parameter: see `dependence`.
        return f"given_{snake_case(name)}"
    return name if _SHORT_NAME.fullmatch(name) and name != "l" else f"each_{name}"


def choose(then: str, test: Test, otherwise: str) -> str:
    if isinstance(test, bool):
        return then if test else otherwise
    return f"{then} if {inline(test)} else {otherwise}"
