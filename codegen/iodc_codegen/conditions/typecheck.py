"""Checks a formula against the data dictionary."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from iodc.errors import suggestion
from iodc_codegen.conditions import moments
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import AGGREGATORS, FUNCTIONS
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.signatures import ATTRIBUTE_KINDS, Type
from iodc_codegen.schema.model import DataElement, Schema

_NUMBER_VRS = frozenset({"DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV"})
_COMPARABLE = frozenset({Type.TEXT, Type.NUMBER, Type.TAG, Type.OPAQUE})
_KINDS_FOR = {Type.NUMERIC: (Type.NUMBER, Type.BYTES), Type.STREAM: (Type.BYTES,)}
_MEMBERS = {Type.SEQUENCE: Type.ITEM, Type.NUMBERS: Type.NUMBER, Type.OPAQUES: Type.OPAQUE}


def check(formula: n.Node, schema: Schema, this: str | None = None) -> None:
    """Raise FormulaError unless the formula is a sound condition for the row of `this`."""
    Types(schema, this).expect(formula, Type.TRUTH)


def kind_of_element(element: DataElement) -> Type:
    vr = element.vr[:2]
    if vr in _NUMBER_VRS:
        return Type.NUMBER
    if vr.startswith("O") or vr in ("UN", ""):
        return Type.BYTES
    return {"SQ": Type.SEQUENCE, "AT": Type.TAG}.get(vr, Type.TEXT)


@dataclass(frozen=True)
class Types:
    """Gives each expression its type, with the loop variables that are in force."""

    schema: Schema
    this: str | None = None
    variables: Mapping[str, Type] = field(default_factory=dict)

    def expect(self, node: n.Node, *kinds: Type) -> Type:
        kind = self.kind(node)
        if kind not in kinds:
            is_attribute = isinstance(node, n.Ref | n.Index)
            hint = "; use present() or ==" if is_attribute and Type.TRUTH in kinds else ""
            wanted = " or ".join(each.value for each in kinds)
            raise FormulaError(f"{self._name(node)} is {kind.value}, not {wanted}{hint}")
        return kind

    def kind(self, node: n.Node) -> Type:
        match node:
            case n.Truth():
                return Type.TRUTH
            case n.Constant(value):
                return Type.TEXT if isinstance(value, str) else Type.NUMBER
            case n.TagOf(keyword):
                self.element(keyword)
                return Type.TAG
            case n.Variable(name):
                return self.variables[name]
            case n.Scope():
                return Type.ITEM
            case n.Ref(base, keyword):
                if base is not None:
                    self.expect(base, Type.ITEM)
                return kind_of_element(self.element(keyword))
            case n.Index():
                return self._index(node)
            case n.Not() | n.And() | n.Or():
                for operand in n.children(node):
                    self.expect(operand, Type.TRUTH)
                return Type.TRUTH
            case n.Compare():
                return self._compare(node)
            case n.Arithmetic(_, left, right):
                self.expect(left, Type.NUMBER)
                return self.expect(right, Type.NUMBER)
            case n.Choice(then, test, otherwise):
                self.expect(test, Type.TRUTH)
                self.expect(then, Type.NUMBER)
                return self.expect(otherwise, Type.NUMBER)
            case n.Group(members):
                for member in members:
                    self._argument(member, Type.VALUE)
                return Type.VALUE
            case n.Call():
                return self._call(node)
            case n.Aggregate():
                return self._aggregate(node)
        raise FormulaError("`frames`, values() and positions() can only follow `for x in`")

    def element(self, keyword: str) -> DataElement:
        if keyword == n.THIS:
            if not self.this:
                raise FormulaError("`this` has no meaning outside an attribute's row")
            keyword = self.this
        if keyword not in self.schema.dictionary:
            hint = suggestion(keyword, self.schema.dictionary, bare=True) or "; text goes in quotes"
            raise FormulaError(f"unknown keyword {keyword}{hint}")
        return self.schema.dictionary[keyword]

    def vr(self, node: n.Node) -> str:
        """That of an attribute; nothing for any other node."""
        return self.element(node.keyword).vr if isinstance(node, n.Ref) else ""

    def within(self, loop: n.Loop) -> Types:
        match loop.source:
            case n.Frames():
                kind = Type.ITEM
            case n.Values(of, True):
                self._argument(of, Type.NUMERIC)
                kind = Type.NUMBER
            case n.Values(of):
                kind = self.expect(of, Type.TEXT, Type.NUMBER, Type.TAG)
            case source:
                kind = _MEMBERS[self.expect(source, *_MEMBERS)]
        return replace(self, variables={**self.variables, loop.variable: kind})

    def _name(self, node: n.Node) -> str:
        match node:
            case n.Ref(_, keyword) | n.Index(n.Ref(_, keyword)):
                element = self.element(keyword)
                return f"{element.keyword} (VR {element.vr})"
            case n.Constant(value):
                return repr(value)
            case n.Variable(name):
                return name
            case n.Call(function) | n.Aggregate(function):
                return f"{function}()"
        return "an operand"

    def _index(self, node: n.Index) -> Type:
        kind = self.expect(node.of, Type.TEXT, Type.NUMBER, Type.TAG, Type.SEQUENCE)
        if kind is Type.SEQUENCE:
            return Type.ITEM
        element = self.element(node.of.keyword)
        most = element.vm.rpartition("-")[2]
        if most.isdecimal() and node.position > int(most):
            raise FormulaError(f"{element.keyword} has VM {element.vm}: no Value {node.position}")
        return kind

    def _compare(self, node: n.Compare) -> Type:
        if moments.is_ordering(node, self.vr):
            return self.kind(moments.in_seconds(node, self.vr))
        if node.operator in moments.ORDERINGS:
            left = self.expect(node.left, Type.NUMBER)
        else:
            left = self.expect(node.left, Type.TEXT, Type.NUMBER, Type.TAG, Type.OPAQUE)
        is_list = node.operator.endswith("in") and isinstance(node.right, n.Group)
        for option in n.children(node.right) if is_list else (node.right,):
            right = self.kind(option)
            if right not in _COMPARABLE or (left != right and Type.OPAQUE not in (left, right)):
                raise FormulaError(
                    f"{self._name(node.left)} is {left.value}, "
                    f"but is compared with {self._name(option)}, which is {right.value}"
                )
        return Type.TRUTH

    def _call(self, node: n.Call) -> Type:
        function = FUNCTIONS[node.function]
        parameters = function.parameters
        if parameters == (Type.IODS,):
            parameters *= max(len(node.arguments), 1)
        if len(parameters) != len(node.arguments):
            wanted = ", ".join(kind.value for kind in parameters) or "nothing"
            raise FormulaError(f"{node.function}() takes {wanted}")
        for argument, parameter in zip(node.arguments, parameters, strict=True):
            self._argument(argument, parameter)
        return function.result

    def _argument(self, node: n.Node, parameter: Type) -> None:
        if isinstance(node, n.Name):
            known = self._names(parameter)
            if node.id not in known:
                raise FormulaError(
                    f"{node.id} is not {parameter.value}{suggestion(node.id, known, bare=True)}"
                )
        elif parameter in ATTRIBUTE_KINDS:
            if not self._is_attribute(node, parameter):
                raise FormulaError(f"{self._name(node)} is not {parameter.value}")
        elif parameter in (Type.PATTERN, Type.LIST, Type.GROUP):
            self._quoted(node, parameter)
        elif parameter is Type.CODED:
            self.expect(node, Type.SEQUENCE, Type.ITEM)
        elif parameter is Type.VALUE:
            self.expect(node, Type.TEXT, Type.NUMBER, Type.TAG, Type.OPAQUE, Type.VALUE)
        else:
            self.expect(node, Type.TAG if parameter is Type.POINTER else parameter)

    def _is_attribute(self, node: n.Node, parameter: Type) -> bool:
        kind = self.kind(node)
        if not isinstance(node, n.Ref):
            return parameter is Type.ATTRIBUTE_OR_VALUE and isinstance(node, n.Index)
        if parameter is Type.MOMENT:
            return self.vr(node) in moments.VRS
        return kind in _KINDS_FOR.get(parameter, (kind,))

    def _quoted(self, node: n.Node, parameter: Type) -> None:
        if not (isinstance(node, n.Constant) and isinstance(node.value, str)):
            raise FormulaError(f"{self._name(node)} is not {parameter.value}")
        if parameter is Type.GROUP:  # Without PS3.16, nothing is known of any group.
            if (groups := self.schema.dcmr.groups) and node.value not in groups:
                raise FormulaError(f"the edition has no CID {node.value!r}")
            return
        if parameter is Type.LIST:
            if node.value not in (known := self.schema.lists):
                hint = suggestion(node.value, known)
                raise FormulaError(f"{node.value!r} is not {parameter.value}{hint}")
            return
        try:
            re.compile(node.value)
        except (re.error, OverflowError, RecursionError) as error:
            raise FormulaError(f"{node.value!r} is not a regular expression: {error}") from None

    def _names(self, parameter: Type) -> Collection[str]:
        if parameter is Type.FACT:
            return self.schema.facts
        return self.schema.iods if parameter is Type.IODS else self.schema.tables

    def _aggregate(self, node: n.Aggregate) -> Type:
        inner = self
        for loop in node.loops:
            inner = inner.within(loop)
        inner.expect(node.where, Type.TRUTH)
        aggregator = AGGREGATORS[node.function]
        if node.function == "count":
            if not isinstance(node.element, n.Variable):
                raise FormulaError("write count(x for x in ... if ...)")
        else:
            inner._argument(node.element, aggregator.element)
        return aggregator.result


SHOWN = (Type.NUMBER, Type.TAG, Type.TEXT)
"""What a formula in a rule's message may come to."""
