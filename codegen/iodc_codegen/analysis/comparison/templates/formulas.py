"""Compares the formulas of templates over all cases.

Whether a row is present is known, however it is asked. Any other test counts as independent.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from iodc_codegen.analysis.comparison.differences import Difference
from iodc_codegen.analysis.comparison.judge import NOT_COMPARED, Words, weigh
from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.equivalence.atoms import Atom, Many, Opaque, Present
from iodc_codegen.conditions.equivalence.search import TooManyCasesError, outcomes
from iodc_codegen.conditions.nodes import conjunction, disjunction, negation
from iodc_codegen.schema.basics import Place
from iodc_codegen.schema.dcmr.model import RowCondition, TemplateRow
from iodc_codegen.schema.errors import SchemaError, quote


def parsed(text: str, place: Place | None) -> n.Node:
    try:
        return content.parse(text)
    except n.FormulaError as error:
        raise SchemaError(place, f"{error}, in {quote(text)}") from error


def required(row: TemplateRow) -> n.Node:
    stated = (row.condition or RowCondition()).required_if
    return n.TRUE if row.requirement == "M" else parsed(stated, row.place)


def forbidden(row: TemplateRow) -> n.Node:
    return parsed((row.condition or RowCondition()).forbidden_if, row.place)


def broken(row: TemplateRow) -> n.Node:
    return disjunction(*(negation(parsed(each.require, row.place)) for each in row.checks))


def renumbered(formula: n.Node, numbers: Mapping[str, str]) -> n.Node:
    def change(node: n.Node) -> n.Node:
        if isinstance(node, n.Call) and node.function == "row":
            names = (numbers.get(each, each) for each in content.texts(node))
            return replace(node, arguments=tuple(map(n.Constant, names)))
        return node

    return n.rewrite(formula, change)


def can_hold(formula: n.Node) -> bool:
    try:
        return (True,) in outcomes((_lowered(formula),), content.words)
    except TooManyCasesError:
        return True


def compare_formulas(old: n.Node, new: n.Node, words: Words) -> Difference:
    """Each can lead to an error when it is known true."""
    if old == new:
        return Difference()
    try:
        return weigh(outcomes((_lowered(old), _lowered(new)), content.words), words)
    except TooManyCasesError:
        return NOT_COMPARED


def _lowered(node: n.Node) -> n.Node:
    match node:
        case n.Truth():
            return node
        case n.Not(operand):
            return negation(_lowered(operand))
        case n.And(operands):
            return conjunction(*map(_lowered, operands))
        case n.Or(operands):
            return disjunction(*map(_lowered, operands))
        case n.Call("absent", arguments):
            return negation(_lowered(n.Call("present", arguments)))
        case n.Call("present", (n.Call("row", numbers),)):
            return _any_present(n.Call("row", (each,)) for each in numbers)
    return Atom(Opaque(node))


def _any_present(rows: Iterable[n.Node]) -> n.Node:
    return disjunction(*(Present(Many(row, is_items=True)) for row in rows))
