"""How far a data set can decide a condition."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, TypeAlias

from iodc_codegen.conditions import content, nodes
from iodc_codegen.conditions.parser import parse
from iodc_codegen.schema.dcmr.model import RowCondition
from iodc_codegen.schema.model import Condition, Fact, ValueSet
from iodc_codegen.schema.traverse import formulas_of

Decidability: TypeAlias = Literal["fully", "partly", "not"]


def decidability(clause: Condition | ValueSet, facts: Mapping[str, Fact]) -> Decidability:
    """Judges what is demanded. A permission counts only where nothing is demanded."""
    if isinstance(clause, ValueSet):
        formulas = [clause.when]
    else:
        required, otherwise, forbidden = formulas_of(clause)
        formulas = [each for each in (required, forbidden) if each != "False"] or [otherwise]
    parts = [part for formula in formulas for part in nodes.walk(parse(formula))]
    if not any(_is_unknowable(part) or _calls(part, "changes") for part in parts):
        return "fully"
    asked = (facts.get(each.id) for each in parts if isinstance(each, nodes.Name))
    is_shown = any(each and each.has_evidence for each in asked)
    return "partly" if is_shown or any(map(_reads_data, parts)) else "not"


def row_decidability(condition: RowCondition) -> Decidability:
    """Of a template's row. The `unknown` that "UC, IF" adds makes it partly decidable."""
    formulas = condition.required_if, condition.forbidden_if
    parts = [part for formula in formulas for part in nodes.walk(content.parse(formula))]
    if not any(map(_is_unknowable, parts)):
        return "fully"
    return "partly" if any(map(_reads_data, parts)) else "not"


def _calls(node: nodes.Node, function: str) -> bool:
    return isinstance(node, nodes.Call) and node.function == function


def _is_unknowable(node: nodes.Node) -> bool:
    return node == parse("unknown") or _calls(node, "fact")


def _reads_data(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Ref | nodes.Call) and not _calls(node, "fact")
