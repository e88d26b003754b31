"""Builds the text of formulas, with no more brackets than a reader needs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


class DeclinedError(Exception):
    """The sentence has no form that the grammar knows, or more than one meaning."""


@dataclass(frozen=True)
class Formula:
    text: str
    operator: str = ""
    """The outermost one: "and", "or", "compare", or none."""


TRUE = Formula("True")
FALSE = Formula("False")
UNKNOWN = Formula("unknown")
_OPPOSITES = {"present(": "absent(", "absent(": "present("}


def join(operator: str, parts: Iterable[Formula]) -> Formula:
    neutral, decisive = (TRUE, FALSE) if operator == "and" else (FALSE, TRUE)
    kept = [part for part in dict.fromkeys(parts) if part != neutral]
    if decisive in kept:
        return decisive
    if len(kept) < 2:
        return kept[0] if kept else neutral
    texts = (p.text if p.operator in ("", "compare", operator) else f"({p.text})" for p in kept)
    return Formula(f" {operator} ".join(texts), operator)


def negate(formula: Formula) -> Formula:
    if formula.operator:
        return Formula(f"not ({formula.text})")
    for start, opposite in _OPPOSITES.items():
        if formula.text.startswith(start):
            return Formula(opposite + formula.text.removeprefix(start))
    return formula if formula == UNKNOWN else Formula(f"not {formula.text}")


def implies(premise: Formula, demand: Formula) -> Formula:
    return demand if premise == TRUE else join("or", [negate(premise), demand])


def compare(left: str, operator: str, right: str) -> Formula:
    return Formula(f"{left} {operator} {right}", "compare")
