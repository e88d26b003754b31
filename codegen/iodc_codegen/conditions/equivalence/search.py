"""Finds every way in which some formulas can come out together, with a case for each.

It fixes one subject at a time and simplifies. Equal remainders are searched once, as in a
decision diagram, so a formula with thirty attributes takes hundreds of steps, not 3**30.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.equivalence.atoms import Atom
from iodc_codegen.conditions.equivalence.states import Outcomes, States
from iodc_codegen.conditions.nodes import conjunction, disjunction, negation

MAX_STEPS = 20_000
_MAX_DEPTH = 200


class TooManyCasesError(Exception):
    """The search was given up."""


def outcomes(formulas: tuple[n.Node, ...], say: Callable[[n.Node], str]) -> Outcomes:
    """The formulas are made of atoms; `say` words their subjects."""
    return _Search(say).run(formulas)


class _Search:
    def __init__(self, say: Callable[[n.Node], str]) -> None:
        self._states = States(say, self.run, self._spend)
        self._done: dict[tuple[n.Node, ...], Outcomes] = {}
        self._steps = 0

    def run(self, formulas: tuple[n.Node, ...], depth: int = 0) -> Outcomes:
        if formulas not in self._done:
            self._done[formulas] = self._split(formulas, depth)
        return self._done[formulas]

    def _split(self, formulas: tuple[n.Node, ...], depth: int) -> Outcomes:
        atoms = list(dict.fromkeys(atom for formula in formulas for atom in _atoms(formula)))
        if not atoms:
            return {tuple(f.value for f in formulas if isinstance(f, n.Truth)): ()}
        if depth > _MAX_DEPTH:
            raise TooManyCasesError
        atoms = [atom for atom in atoms if atom.subject == atoms[0].subject]
        found: Outcomes = {}
        for state, words in self._states.of(atoms).items():
            self._spend()
            known = dict(zip(atoms, state, strict=True))
            rest = tuple(_simplify(formula, known) for formula in formulas)
            for outcome, more in self.run(rest, depth + 1).items():
                if outcome not in found or len(words + more) < len(found[outcome]):
                    found[outcome] = words + more
        return found

    def _spend(self) -> None:
        self._steps += 1
        if self._steps > MAX_STEPS:
            raise TooManyCasesError


def _atoms(formula: n.Node) -> Iterator[Atom]:
    if isinstance(formula, Atom):
        yield formula
    else:
        for child in n.children(formula):
            yield from _atoms(child)


def _simplify(formula: n.Node, known: Mapping[Atom, bool | None]) -> n.Node:
    match formula:
        case Atom() if formula in known:
            return n.Truth(known[formula])
        case n.Not(operand):
            return negation(_simplify(operand, known))
        case n.And(operands):
            return conjunction(*(_simplify(operand, known) for operand in operands))
        case n.Or(operands):
            return disjunction(*(_simplify(operand, known) for operand in operands))
    return formula
