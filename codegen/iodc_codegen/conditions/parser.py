"""Parses a formula with `ast`, and refuses all of Python that is not in the language."""

from __future__ import annotations

import ast
import math
import re
import warnings
from functools import lru_cache
from typing import NamedTuple

from iodc.errors import suggestion
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import AGGREGATORS, FUNCTIONS
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.signatures import NAME_KINDS

LONGEST = 8000
DEEPEST = 30
_LARGEST_NUMBER = 2**64
_KEYWORD = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_VARIABLE = re.compile(r"[a-z][a-z0-9_]*")
_WORDS: dict[str, n.Node] = {
    "unknown": n.Truth(None),
    n.THIS: n.Ref(None, n.THIS),
    "item": n.Scope("item"),
    "parent": n.Scope("item", 1),
    "top": n.Scope("top"),
    "first": n.Scope("first"),
    "previous": n.Scope("previous"),
    "frame": n.Scope("frame"),
    "shared": n.Scope("shared"),
    "frames": n.Frames(),
}
_COMPARISONS: dict[type[ast.cmpop], str] = {
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_ARITHMETIC: dict[type[ast.operator], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.FloorDiv: "//",
    ast.Mod: "%",
}


class _Names(NamedTuple):
    functions: frozenset[str]
    variables: frozenset[str] = frozenset()


_OF_TABLES = frozenset(FUNCTIONS)


def parse(text: str) -> n.Node:
    """The tree of a formula. A constant that is compared ends up on the right."""
    return parse_with(text, _OF_TABLES)


@lru_cache(maxsize=8192)
def parse_with(text: str, functions: frozenset[str]) -> n.Node:
    if len(text) > LONGEST:
        raise FormulaError(f"the formula is longer than {LONGEST} characters")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(text.replace("\n", " ").strip(), mode="eval")
    except SyntaxError as error:
        hint = "; compare with ==" if re.search(r"[^=!<>]=[^=]", text) else ""
        raise FormulaError(f"{error.msg} at column {error.offset or 1}{hint}") from None
    except (ValueError, RecursionError, MemoryError):
        raise FormulaError("this is not a formula") from None
    _refuse_depth(tree)
    return _convert(tree.body, _Names(functions))


def _refuse_depth(tree: ast.AST) -> None:
    level = [tree]
    for _ in range(DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level:
        raise FormulaError(f"the formula nests deeper than {DEEPEST} levels")


def _convert(node: ast.expr, bound: _Names) -> n.Node:
    match node:
        case ast.Constant(value=bool(value)):
            return n.Truth(value)
        case ast.Constant(value=str(value)):
            return n.Constant(value)
        case ast.Constant(value=int(value) | float(value)):
            return _number(value)
        case ast.UnaryOp(ast.USub(), ast.Constant(value=int(value) | float(value))):
            return _number(-value)
        case ast.Name(id=name):
            return (
                n.Variable(name)
                if name in bound.variables
                else _WORDS.get(name) or _ref(None, name)
            )
        case ast.Attribute(value=base, attr=name):
            return _member(_convert(base, bound), name)
        case ast.Subscript(value=base, slice=position):
            return _index(_convert(base, bound), position)
        case ast.UnaryOp(ast.Not(), operand):
            return n.Not(_convert(operand, bound))
        case ast.BoolOp(op, operands):
            converted = tuple(_convert(operand, bound) for operand in operands)
            return n.And(converted) if isinstance(op, ast.And) else n.Or(converted)
        case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
            return n.Arithmetic(
                _ARITHMETIC[type(op)], _convert(left, bound), _convert(right, bound)
            )
        case ast.IfExp(test, then, otherwise):
            return n.Choice(*(_convert(part, bound) for part in (then, test, otherwise)))
        case ast.Compare(ops=ops) if all(type(op) in _COMPARISONS for op in ops):
            return _comparisons(node, bound)
        case ast.Tuple(elts=members) | ast.List(elts=members) if members:
            return n.Group(tuple(_convert(member, bound) for member in members))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            return _call(name, arguments, bound)
    raise FormulaError(f"`{ast.unparse(node)[:60]}` is not in the condition language")


def _number(value: float) -> n.Node:
    if abs(value) > _LARGEST_NUMBER or math.isnan(value):
        raise FormulaError("a number is too large")
    return n.Constant(value)


def _ref(base: n.Node | None, keyword: str) -> n.Ref:
    if not _KEYWORD.fullmatch(keyword):
        raise FormulaError(f"{keyword!r} is not a keyword")
    return n.Ref(base, keyword)


def _member(base: n.Node, name: str) -> n.Node:
    if name == "parent" and isinstance(base, n.Scope) and base.name == "item":
        return n.Scope("item", base.up + 1)
    return _ref(base, name)


def _index(base: n.Node, position: ast.expr) -> n.Node:
    match base, position:
        case n.Ref(), ast.Constant(value=int(number)) if 1 <= number < _LARGEST_NUMBER:
            return n.Index(base, int(number))
    raise FormulaError("`[n]` follows an attribute, and counts from 1")


def _comparisons(node: ast.Compare, bound: _Names) -> n.Node:
    terms = [_convert(term, bound) for term in (node.left, *node.comparators)]
    links = []
    for op, left, right in zip(node.ops, terms, terms[1:], strict=False):
        operator = _COMPARISONS[type(op)]
        if operator not in _MIRRORED:
            right = right if isinstance(right, n.Group) else n.Group((right,))
            if not n.is_constant(right):
                raise FormulaError(f"`{operator}` takes constants; otherwise use any(...)")
        elif n.is_constant(left) and not n.is_constant(right):
            operator, left, right = _MIRRORED[operator], right, left
        links.append(n.Compare(operator, left, right))
    return links[0] if len(links) == 1 else n.And(tuple(links))


def _call(name: str, arguments: list[ast.expr], bound: _Names) -> n.Node:
    match name, arguments:
        case _, [ast.GeneratorExp() as generator] if name in AGGREGATORS:
            return _aggregate(name, generator, bound)
        case "tag", [ast.Name(id=keyword)]:
            return n.TagOf(keyword)
        case "values" | "positions", [one] if isinstance(of := _convert(one, bound), n.Ref):
            return n.Values(of, name == "positions")
        case "tag" | "values" | "positions", _:
            raise FormulaError(f"{name}() takes one attribute")
    if name not in bound.functions:
        if name in AGGREGATORS:
            raise FormulaError(f"{name}() takes `... for x in ...`")
        hint = suggestion(
            name, [*sorted(bound.functions), *AGGREGATORS, "tag", "values", "positions"], bare=True
        )
        raise FormulaError(f"unknown function {name}{hint}")
    if name in FUNCTIONS and NAME_KINDS.intersection(FUNCTIONS[name].parameters):
        return n.Call(name, tuple(_name(name, argument) for argument in arguments))
    return n.Call(name, tuple(_convert(argument, bound) for argument in arguments))


def _name(function: str, argument: ast.expr) -> n.Name:
    if not isinstance(argument, ast.Name):
        raise FormulaError(f"{function}() takes a name, without quotes")
    return n.Name(argument.id)


def _aggregate(name: str, generator: ast.GeneratorExp, bound: _Names) -> n.Node:
    loops: list[n.Loop] = []
    filters: list[n.Node] = []
    for clause in generator.generators:
        variable = clause.target.id if isinstance(clause.target, ast.Name) else ""
        if not _VARIABLE.fullmatch(variable) or variable in _WORDS or variable in bound.variables:
            raise FormulaError("`for` takes one new lower-case name, such as x")
        loops.append(n.Loop(variable, _convert(clause.iter, bound)))
        bound = bound._replace(variables=bound.variables | {variable})
        filters += [_convert(test, bound) for test in clause.ifs]
    where = n.And(tuple(filters)) if len(filters) > 1 else filters[0] if filters else n.Truth(True)
    return n.Aggregate(name, _convert(generator.elt, bound), tuple(loops), where)
