"""Takes a condition apart into the clauses of which a message names those that decided."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n

_POSITIVE = {"!=": "==", "not in": "in"}


@dataclass(frozen=True)
class Clause(n.Node):
    test: n.Node
    said: n.Node
    """The same, without what goes without saying."""


def clauses_of(formula: n.Node, *, negated: bool = False) -> n.Node:
    """A `Clause`, or an `And` or `Or` of such trees: each `not` has moved into the clauses."""
    match formula:
        case n.Not(operand):
            return clauses_of(operand, negated=not negated)
        case n.And(operands) | n.Or(operands):
            parts = [clauses_of(each, negated=negated) for each in operands]
            if isinstance(formula, n.And) is negated:
                return n.disjunction(*parts)
            return n.conjunction(*_without_guards(parts))
        case n.Truth(bool()):
            return n.negation(formula) if negated else formula
        case n.Compare(operator, left, right) if negated and operator in _POSITIVE:
            return Clause(n.Not(formula), n.Compare(_POSITIVE[operator], left, right))
    test = n.Not(formula) if negated else formula
    return Clause(test, test)


def reasons_first(tree: n.Node) -> n.Node:
    """Each `and` ends with its exceptions, which are what a long message leaves out."""
    if not isinstance(tree, n.And | n.Or):
        return tree
    parts = [reasons_first(each) for each in tree.operands]
    return type(tree)(tuple(sorted(parts, key=_is_exception) if isinstance(tree, n.And) else parts))


def _is_exception(tree: n.Node) -> bool:
    match tree:
        case n.And(operands) | n.Or(operands):
            return all(map(_is_exception, operands))
        case Clause(_, n.Not() | n.Call("absent") | n.Compare("!=" | "not in")):
            return True
    return False


def _without_guards(parts: list[n.Node]) -> list[n.Node]:
    """`has_value(X) and X == 1` is one clause, "X is 1"."""
    for guard in parts:
        match guard:
            case Clause(n.Call("has_value" | "present", (subject,)) as test):
                for number, each in enumerate(parts):
                    match each:
                        case Clause(n.Compare(_, left), said) if left == subject:
                            parts = [*parts]
                            parts[number] = Clause(n.And((test, each.test)), said)
                            return _without_guards([e for e in parts if e is not guard])
    return parts
