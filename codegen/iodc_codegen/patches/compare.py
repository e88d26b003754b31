"""Whether two entries demand the same, wherever their formulas came from."""

from __future__ import annotations

import ast
from dataclasses import fields, is_dataclass, replace
from functools import cache

from iodc_codegen.schema.model import Attribute, Condition

_FORMULAS = {"required_if", "allowed_if", "forbidden_if", "when", "require"}
_UNORDERED = {"values", "value_sets", "checks", "overrides", "tables", "iods"}
_PROVENANCE = {"sentence", "origin", "gap", "place", "source"}


def same(left: object, right: object) -> bool:
    return _essence(left) == _essence(right)


def same_formula(left: str, right: str, this: str) -> bool:
    return _normal_text(left, this) == _normal_text(right, this)


def _essence(value: object, field: str = "", this: str = "this") -> object:
    if field == "condition" and value is None:
        return _essence(Condition())
    if isinstance(value, Attribute) and value.condition and not value.type.endswith("C"):
        # Without a requirement, "otherwise" says nothing.
        value = replace(value, condition=Condition(forbidden_if=value.condition.forbidden_if))
    if is_dataclass(value):
        names = (part.name for part in fields(value) if part.name not in _PROVENANCE)
        this = getattr(value, "keyword", this)
        return tuple(_essence(getattr(value, name), name, this) for name in names)
    if isinstance(value, tuple):
        parts = tuple(_essence(part, this=this) for part in value)
        return frozenset(parts) if field in _UNORDERED else parts
    return _normal_text(value, this) if field in _FORMULAS and isinstance(value, str) else value


@cache
def _normal_text(formula: str, this: str) -> object:
    try:
        tree = ast.parse(formula.strip(), mode="eval")
        for node in ast.walk(tree):
            if isinstance(node, ast.Name) and node.id == "this":
                node.id = this
        return _normal(tree.body)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return formula


def _normal(node: ast.expr) -> object:
    """The formula without regard to brackets, quotes, or the order of alternatives."""
    match node:
        case ast.BoolOp(op):
            return type(op), frozenset(map(_normal, _operands(node, type(op))))
        case ast.UnaryOp(ast.Not(), operand):
            return ast.Not, _normal(operand)
        case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.Tuple(choices)]):
            return type(op), ast.dump(left), frozenset(map(ast.dump, choices))
        case ast.Compare(left, [ast.Eq() | ast.NotEq() as op], [right]):
            kind = ast.In if isinstance(op, ast.Eq) else ast.NotIn
            return kind, ast.dump(left), frozenset([ast.dump(right)])
    return ast.dump(node)


def _operands(node: ast.expr, operator: type[ast.boolop]) -> list[ast.expr]:
    if isinstance(node, ast.BoolOp) and isinstance(node.op, operator):
        return [operand for value in node.values for operand in _operands(value, operator)]
    return [node]
