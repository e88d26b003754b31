"""Words a formula, for findings and `iodc explain`."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import AGGREGATORS, FUNCTIONS
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.schema.model import Schema

OPERATORS = {
    "==": "is",
    "!=": "is not",
    "in": "is",
    "not in": "is not",
    "<": "is less than",
    "<=": "is at most",
    ">": "is greater than",
    ">=": "is at least",
}
_TRUTHS = {True: "always", False: "never", None: "a condition holds that is not known"}
_SCOPES = {
    "top": " at the top level",
    "first": " of the first item",
    "previous": " of the previous item",
    "frame": " of this frame",
    "shared": " in the shared functional groups",
}


def in_words(formula: n.Node, schema: Schema, this: str | None = None) -> str:
    """A clause that can follow "if"."""
    return _Wording(schema, this).say(formula)


@dataclass(frozen=True)
class _Wording:
    schema: Schema
    this: str | None

    def say(self, node: n.Node) -> str:
        match node:
            case n.Truth(value):
                return _TRUTHS[value]
            case n.Constant(value):
                return self._constant(value)
            case n.TagOf(keyword):
                return self.say(n.Ref(None, keyword))
            case n.Variable(name):
                return name
            case n.Scope():
                return "this frame" if node.name == "frame" else "the item"
            case n.Ref(base, keyword):
                name = (self.this or "it") if keyword == n.THIS else keyword
                return name + self._scope(base)
            case n.Index(of, position):
                part = "item" if self._is_sequence(of) else "Value"
                return f"{part} {position} of {self.say(of)}"
            case n.Not(operand):
                return self._negated(operand)
            case n.And(operands) | n.Or(operands):
                joint = " and " if isinstance(node, n.And) else " or "
                return joint.join(self._operand(operand, node) for operand in operands)
            case n.Compare(operator, left, n.Group(members)) if len(members) > 1:
                options = ", ".join(map(self.say, members))
                return f"{self.say(left)} is {'one' if operator == 'in' else 'none'} of {options}"
            case n.Compare(operator, left, right):
                return f"{self.say(left)} {OPERATORS[operator]} {self.say(right)}"
            case n.Group(members):
                return " with ".join(map(self.say, members))
            case n.Arithmetic(operator, left, right):
                return f"{self._term(left)} {operator} {self._term(right)}"
            case n.Choice(then, test, otherwise):
                return f"({self.say(then)} if {self.say(test)}, else {self.say(otherwise)})"
            case n.Call(function):
                return self._call(node, FUNCTIONS[function].words)
            case n.Aggregate():
                return self._aggregate(node)
        raise AssertionError(node)

    def _constant(self, value: str | float) -> str:
        if isinstance(value, str) and value.startswith("1.2."):
            for sop_class in self.schema.sop_classes:
                if sop_class.uid == value:
                    return sop_class.name
        return str(value) or "empty"

    def _is_sequence(self, ref: n.Ref) -> bool:
        element = self.schema.dictionary.get(
            self.this or "" if ref.keyword == n.THIS else ref.keyword
        )
        return element is not None and element.vr == "SQ"

    def _scope(self, base: n.Node | None) -> str:
        match base:
            case None:
                return ""
            case n.Scope("item", up):
                return " of the enclosing item" * up
            case n.Scope(name):
                return _SCOPES.get(name, "")
        return f" of {self.say(base)}"

    def _operand(self, node: n.Node, within: n.Node) -> str:
        loose = isinstance(node, n.And | n.Or | n.Aggregate) and type(node) is not type(within)
        return f"({self.say(node)})" if loose else self.say(node)

    def _term(self, node: n.Node) -> str:
        return f"({self.say(node)})" if isinstance(node, n.Arithmetic) else self.say(node)

    def _negated(self, node: n.Node) -> str:
        match node:
            case n.Call(function) if FUNCTIONS[function].negated_words:
                return self._call(node, FUNCTIONS[function].negated_words)
            case n.Compare("==" | "in" as operator, left, right):
                return self.say(n.Compare("!=" if operator == "==" else "not in", left, right))
            case n.Not(operand):
                return self.say(operand)
        return f"not ({self.say(node)})"

    def _call(self, node: n.Call, template: str) -> str:
        names = [argument.id for argument in node.arguments if isinstance(argument, n.Name)]
        if names:
            kind = FUNCTIONS[node.function].parameters[0]
            return template.format(" or ".join(self._title(name, kind) for name in names))
        return template.format(*map(self.say, node.arguments))

    def _title(self, name: str, kind: Type) -> str:
        if kind is Type.FACT:
            fact = self.schema.facts.get(name)
            return fact.meaning if fact else name.replace("_", " ")
        named = self.schema.iods.get(name) if kind is Type.IODS else self.schema.tables.get(name)
        return named.name if named else name

    def _aggregate(self, node: n.Aggregate) -> str:
        loops = " and ".join(self._loop(loop) for loop in node.loops)
        if node.where != n.Truth(True):
            loops += f" where {self.say(node.where)}"
        return AGGREGATORS[node.function].words.format(loops=loops, element=self.say(node.element))

    def _loop(self, loop: n.Loop) -> str:
        match loop.source:
            case n.Frames():
                return f"frame {loop.variable}"
            case n.Call():
                return f"{loop.variable} among {self.say(loop.source)}"
            case n.Values(of, positions):
                return f"{'position' if positions else 'Value'} {loop.variable} of {self.say(of)}"
        return f"item {loop.variable} of {self.say(loop.source)}"
