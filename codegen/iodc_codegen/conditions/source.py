"""Writes a parsed formula as text that parses to the same."""

from __future__ import annotations

from iodc_codegen.conditions import nodes as n

_CHOICE, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _ATOM = range(8)


def source(node: n.Node, least: int = _CHOICE) -> str:
    """In brackets if it binds less than `least`."""
    text, binding = _written(node)
    return f"({text})" if binding < least else text


def _written(node: n.Node) -> tuple[str, int]:
    match node:
        case n.Choice(then, test, otherwise):
            return f"{source(then, _OR)} if {source(test, _OR)} else {source(otherwise)}", _CHOICE
        case n.Or(operands):
            return " or ".join(source(each, _AND) for each in operands), _OR
        case n.And(operands):
            return " and ".join(source(each, _NOT) for each in operands), _AND
        case n.Not(operand):
            return f"not {source(operand, _NOT)}", _NOT
        case n.Compare(operator, left, right):
            return f"{source(left, _SUM)} {operator} {source(right, _SUM)}", _COMPARE
        case n.Arithmetic(operator, left, right):
            binding = _SUM if operator in "+-" else _PRODUCT
            return f"{source(left, binding)} {operator} {source(right, binding + 1)}", binding
    return _atom(node), _ATOM


def _atom(node: n.Node) -> str:
    match node:
        case n.Truth(value):
            return "unknown" if value is None else str(value)
        case n.Constant(str(text)) if '"' not in text:
            return f'"{repr(text)[1:-1]}"'
        case n.Constant(value):
            return repr(value)
        case n.TagOf(keyword):
            return f"tag({keyword})"
        case n.Name(name) | n.Variable(name):
            return name
        case n.Scope(name, up):
            return ".".join(["parent"] * up) or name
        case n.Ref(base, keyword):
            return keyword if base is None else f"{source(base, _ATOM)}.{keyword}"
        case n.Index(of, position):
            return f"{source(of)}[{position}]"
        case n.Group(members):
            return f"({', '.join(map(source, members))}{',' * (len(members) == 1)})"
        case n.Call(function, arguments):
            return f"{function}({', '.join(map(source, arguments))})"
        case n.Frames():
            return "frames"
        case n.Values(of, positions):
            return f"{'positions' if positions else 'values'}({source(of)})"
        case n.Aggregate(function, element, loops, where):
            clauses = [f"for {each.variable} in {source(each.source, _OR)}" for each in loops]
            clauses += [f"if {source(where, _OR)}"] * (where != n.TRUE)
            return f"{function}({source(element)} {' '.join(clauses)})"
    raise n.FormulaError(f"{type(node).__name__} is no part of a formula")
