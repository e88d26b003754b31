"""Restates a formula in a few kinds of atom, each about one subject.

Atoms about one subject are judged together, so `A == "X"` is known to imply `present(A)`.
Subjects count as independent. That can only add cases, so what is found equal is equal.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import FALSE, TRUE, UNKNOWN, conjunction, disjunction, negation
from iodc_codegen.schema.model import DataElement

Value: TypeAlias = str | int | float

_ELEMENT = "that Value"
_WHOLE_VRS = {"IS", "SL", "SS", "SV", "UL", "US", "UV"}
_UNSIGNED_VRS = {"UL", "US", "UV"}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@dataclass(frozen=True)
class Many:
    """An attribute with its Values or items, or the frames."""

    node: n.Node
    is_items: bool
    is_single: bool = False


@dataclass(frozen=True)
class One:
    """A number, a text or a code. `node` is a Group for the order of two expressions."""

    node: n.Node
    is_whole: bool = False
    least: int | None = None
    may_be_unknown: bool = False


@dataclass(frozen=True)
class Opaque:
    """A condition that is not looked into, such as a fact."""

    node: n.Node


Subject: TypeAlias = Many | One | Opaque


@dataclass(frozen=True)
class Atom(n.Node):
    subject: Subject


@dataclass(frozen=True)
class Present(Atom):
    pass


@dataclass(frozen=True)
class Test(Atom):
    """Compares a `One`, or the count of a `Many`. The operator is `in` or an order."""

    operator: str
    constants: tuple[Value, ...]


@dataclass(frozen=True)
class Blank(Atom):
    """A Value is empty among others."""


@dataclass(frozen=True)
class Some(Atom):
    """The body holds of some Value or item, or of the one at `position`."""

    body: n.Node
    position: int | None = None


def _merged(operands: Iterable[n.Node]) -> n.Node:
    """A disjunction in which a long list of codes or values is one atom, not many."""
    flat = disjunction(*operands)
    bodies: dict[n.Node, list[n.Node]] = {}
    for operand in flat.operands if isinstance(flat, n.Or) else (flat,):
        if isinstance(operand, Some):
            bodies.setdefault(replace(operand, body=FALSE), []).append(operand.body)
        else:
            bodies.setdefault(operand, [])
    return disjunction(
        *(
            replace(key, body=disjunction(*parts)) if isinstance(key, Some) else key
            for key, parts in bodies.items()
        )
    )


@dataclass(frozen=True)
class Lowering:
    """The meanings here are those of docs/conditions.md."""

    dictionary: Mapping[str, DataElement]
    iods: Collection[str]
    """Those of both schemas. That a formula names a new IOD changes nothing for these."""
    loops: tuple[n.Node, ...] = ()
    """The sources of the enclosing loops. The variable of loop 0 is X0."""

    def lower(self, node: n.Node) -> n.Node:
        match node:
            case n.Truth():
                return node
            case n.Not(operand):
                return negation(self.lower(operand))
            case n.And(operands):
                return negation(_merged(negation(self.lower(each)) for each in operands))
            case n.Or(operands):
                return _merged(map(self.lower, operands))
            case n.Compare():
                return self._comparison(node)
            case n.Call():
                return self._call(node)
            case n.Aggregate(loops=loops) if any(map(_is_over_positions, loops)):
                pass
            case n.Aggregate("any"):
                return self._any(node.loops, n.And((node.where, node.element)))
            case n.Aggregate("all"):
                return negation(self._any(node.loops, n.And((node.where, n.Not(node.element)))))
        return Atom(Opaque(_canonical(node)))

    def _call(self, node: n.Call) -> n.Node:
        match node.function, node.arguments:
            case "absent", arguments:
                return negation(self._call(n.Call("present", arguments)))
            case "present", (n.Ref() as ref,):
                return Present(self._many(ref))
            case "has_value", (n.Ref() as ref,):
                return Test(self._many(ref), ">", (0,))
            case "empty", (n.Ref() as ref,):
                return self._empty(ref)
            case "present" | "has_value", (n.Index(ref, position),):
                return Some(self._many(ref), negation(Blank(self._element(ref))), position)
            case "has_code", (holder, n.Constant(value), n.Constant(scheme)):
                return self._has_code(holder, f"({value}, {scheme})")
            case "iod", names:
                ids = tuple(name.id for name in names if isinstance(name, n.Name))
                common = tuple(id_ for id_ in ids if id_ in self.iods)
                return Test(One(n.Variable("the IOD")), "in", common) if common else FALSE
        return Atom(Opaque(_canonical(node)))

    def _has_code(self, holder: n.Node, code: str) -> n.Node:
        if isinstance(holder, n.Ref):
            body = self._has_code(self._variable(), code)
            return Some(self._many(holder), body)
        return Test(One(n.Ref(holder, "the code"), may_be_unknown=True), "in", (code,))

    def _any(self, loops: tuple[n.Loop, ...], body: n.Node) -> n.Node:
        if not loops:
            return self.lower(body)
        old, new, source = n.Variable(loops[0].variable), self._variable(), loops[0].source
        rest = [n.rewrite(part, lambda x: new if x == old else x) for part in (body, *loops[1:])]
        inner = replace(self, loops=(*self.loops, source))
        lowered = inner._any(tuple(loop for loop in rest if isinstance(loop, n.Loop)), rest[0])
        if isinstance(source, n.Values):
            return Some(self._many(source.of), lowered)
        many = self._many(source) if isinstance(source, n.Ref) else Many(source, is_items=True)
        return Some(many, lowered)

    def _comparison(self, node: n.Compare) -> n.Node:
        members = node.right.members if isinstance(node.right, n.Group) else (node.right,)
        constants = tuple(map(_constant, members)) if n.is_constant(node.right) else ()
        if not constants:
            return self._order(node)
        operator = "in" if node.operator in ("==", "!=", "in", "not in") else node.operator
        fits, exists = self._fits(node.left, operator, constants)
        if node.operator in ("!=", "not in"):
            return conjunction(negation(fits), disjunction(exists, UNKNOWN))
        return fits

    def _fits(
        self, left: n.Node, operator: str, constants: tuple[Value, ...]
    ) -> tuple[n.Node, n.Node]:
        """Whether `left` fits, and whether it is there."""
        match left:
            case n.Ref():
                many, element = self._many(left), self._element(left)
                some = Some(many, Test(element, operator, constants))
                return disjunction(some, conjunction(self._empty(left), UNKNOWN)), Present(many)
            case n.Index(ref, position):
                many, element = self._many(ref), self._element(ref)
                some = Some(many, Test(element, operator, constants), position)
                blank = disjunction(self._empty(ref), Some(many, Blank(element), position))
                there = Test(many, ">=", (position,))
                return disjunction(some, conjunction(blank, UNKNOWN)), there
            case n.Call("count", (n.Ref() as ref,)):
                return Test(self._many(ref), operator, constants), TRUE
            case n.Call("item_number" | "item_count"):
                return Test(One(left, is_whole=True, least=1), operator, constants), TRUE
            case n.Variable(name) if isinstance(source := self._source(name), n.Values):
                return Test(replace(self._element(source.of), node=left), operator, constants), TRUE
        return Test(One(_canonical(left), may_be_unknown=True), operator, constants), TRUE

    def _order(self, node: n.Compare) -> n.Node:
        left, right, operator = _canonical(node.left), _canonical(node.right), node.operator
        if repr(left) > repr(right):
            left, right, operator = right, left, _MIRRORED[operator]
        subject = One(n.Group((left, right)), is_whole=True, may_be_unknown=True)
        test = Test(subject, "in" if operator in ("==", "!=") else operator, (0,))
        return negation(test) if operator == "!=" else test

    def _empty(self, ref: n.Ref) -> n.Node:
        return conjunction(Present(self._many(ref)), Test(self._many(ref), "in", (0,)))

    def _many(self, ref: n.Ref) -> Many:
        element = self.dictionary.get(ref.keyword)
        is_items = element is not None and element.vr == "SQ"
        return Many(ref, is_items, element is not None and element.vm == "1" and not is_items)

    def _element(self, ref: n.Ref) -> One:
        element = self.dictionary.get(ref.keyword)
        vrs = set(element.vr.split(" or ")) if element else {""}
        return One(self._variable(), vrs <= _WHOLE_VRS, 0 if vrs <= _UNSIGNED_VRS else None)

    def _variable(self) -> n.Variable:
        return n.Variable(f"X{len(self.loops)}")

    def _source(self, variable: str) -> n.Node | None:
        return {f"X{depth}": source for depth, source in enumerate(self.loops)}.get(variable)


def _is_over_positions(loop: n.Loop) -> bool:
    return isinstance(loop.source, n.Values) and loop.source.positions


def _constant(node: n.Node) -> Value:
    if isinstance(node, n.Constant):
        return node.value
    return node.keyword if isinstance(node, n.TagOf) else repr(node)


def _canonical(node: n.Node) -> n.Node:
    """The same tree for spellings that differ in the names of variables or in order."""
    loops = dict.fromkeys(each.variable for each in n.walk(node) if isinstance(each, n.Loop))
    names = {name: f"Y{number}" for number, name in enumerate(loops)}

    def change(part: n.Node) -> n.Node:
        match part:
            case n.Variable(name):
                return n.Variable(names.get(name, name))
            case n.Loop(name, source):
                return n.Loop(names[name], source)
            case n.Arithmetic("+" | "*" as operator, left, right):
                return n.Arithmetic(operator, *sorted((left, right), key=repr))
            case n.And(operands) | n.Or(operands):
                return replace(part, operands=tuple(sorted(operands, key=repr)))
        return part

    return n.rewrite(node, change)


def readable(node: n.Node) -> n.Node:
    """For `rewrite`: gives the variables that were numbered here names that read well."""
    match node:
        case n.Ref(n.Variable(name), keyword) if name == _ELEMENT:
            return n.Ref(None, keyword)
        case n.Variable(name) | n.Loop(name) if name[0] == "Y":
            letter = "xyz"[int(name[1:])] if int(name[1:]) < 3 else name.lower()
            return n.Loop(letter, node.source) if isinstance(node, n.Loop) else n.Variable(letter)
        case n.Variable(name) if name[0] == "X":
            return n.Variable(_ELEMENT)
    return node
