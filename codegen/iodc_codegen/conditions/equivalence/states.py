"""Lists the states of one subject that its atoms can tell apart, the most natural first."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeAlias

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.equivalence.atoms import (
    Atom,
    Blank,
    Many,
    One,
    Opaque,
    Present,
    Some,
    Test,
    Value,
)
from iodc_codegen.conditions.nodes import FALSE

Outcome: TypeAlias = tuple[bool | None, ...]
"""The truth of each of some formulas. None is unknown."""
Witness: TypeAlias = tuple[str, ...]
"""Clauses that describe a data set."""
Outcomes: TypeAlias = dict[Outcome, Witness]

_ORDERS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_OTHER = "\0"
_SIGNS = {0: "equals", -1: "is less than", 1: "is greater than"}


@dataclass(frozen=True)
class States:
    say: Callable[[n.Node], str]
    search: Callable[[tuple[n.Node, ...]], Outcomes]
    """For the bodies of loops."""
    spend: Callable[[], None]
    """Raises when the search has gone on for too long."""

    def of(self, atoms: Sequence[Atom]) -> Outcomes:
        subject = atoms[0].subject
        if isinstance(subject, Opaque):
            states = self._of_opaque(subject)
        elif isinstance(subject, One):
            states = self._of_one(subject, atoms)
        else:
            states = self._of_many(subject, atoms)
        found: Outcomes = {}
        for outcome, words in states:
            found.setdefault(outcome, (words,))
        return found

    def _of_opaque(self, subject: Opaque) -> Iterator[tuple[Outcome, str]]:
        yield (True,), self.say(subject.node)
        yield (False,), self.say(n.Not(subject.node))
        yield (None,), f"it is not known whether {self.say(subject.node)}"

    def _of_one(self, subject: One, atoms: Sequence[Atom]) -> Iterator[tuple[Outcome, str]]:
        for value in _candidates(subject, atoms):
            outcome = tuple(isinstance(atom, Test) and _holds(atom, value) for atom in atoms)
            yield outcome, self._describe(subject, value)
        if any(isinstance(atom, Blank) for atom in atoms):
            yield tuple(isinstance(atom, Blank) for atom in atoms), '""'
        if subject.may_be_unknown:
            yield (None,) * len(atoms), f"{self._name(subject.node)} is not known"

    def _describe(self, subject: One, value: Value) -> str:
        if isinstance(subject.node, n.Group):
            left, right = map(self.say, subject.node.members)
            return f"{left} {_SIGNS[int(value)]} {right}"
        words = f'"{value}"' if isinstance(value, str) else str(value)
        words = "something else" if value == _OTHER else words
        is_element = isinstance(subject.node, n.Variable) and subject.node.name.startswith("X")
        return words if is_element else f"{self._name(subject.node)} is {words}"

    def _of_many(self, subject: Many, atoms: Sequence[Atom]) -> Iterator[tuple[Outcome, str]]:
        name = self._name(subject.node)
        loops = [atom for atom in atoms if isinstance(atom, Some)]
        counts = _counts(subject, atoms)

        def outcome(inner: Outcome, count: int, *, present: bool = True) -> Outcome:
            results = dict(zip(loops, inner, strict=True))
            return tuple(
                results[atom]
                if isinstance(atom, Some)
                else (_holds(atom, count) if isinstance(atom, Test) else present)
                for atom in atoms
            )

        for length, inner, parts in self._lists(subject, loops):
            for count in (length, *(more for more in counts if more > length)):
                yield outcome(inner, count), _describe_list(name, subject, parts, count)
        nothing = (False,) * len(loops)
        if isinstance(subject.node, n.Ref) or any(isinstance(atom, Present) for atom in atoms):
            yield outcome(nothing, 0, present=False), f"{name} is absent"
        yield outcome(nothing, 0), f"{name} is empty"

    def _lists(
        self, subject: Many, loops: Sequence[Some]
    ) -> Iterator[tuple[int, Outcome, tuple[Witness, ...]]]:
        """Ever longer lists, until one more element shows nothing new."""
        last = max((loop.position or 0 for loop in loops), default=0)
        layer: dict[Outcome, tuple[Witness, ...]] = {(False,) * len(loops): ()}
        seen: set[Outcome] = set()
        length = 0
        while layer and not (length and subject.is_single):
            length += 1
            elements = self.search(
                tuple(loop.body if loop.position in (None, length) else FALSE for loop in loops)
            )
            longer: dict[Outcome, tuple[Witness, ...]] = {}
            for before, parts in layer.items():
                for element, words in elements.items():
                    self.spend()
                    if length == 1 and subject.is_single and words == ('""',):
                        continue
                    after = tuple(map(_either, before, element))
                    if after not in seen:
                        longer.setdefault(after, (*parts, words))
            layer = longer
            if length >= last:
                seen.update(layer)
            yield from ((length, inner, parts) for inner, parts in layer.items())

    def _name(self, node: n.Node) -> str:
        match node:
            case n.Frames():
                return "the image"
            case n.Group(members):
                return " or ".join(map(self.say, members))
            case n.Ref(n.Variable(), keyword):
                return keyword
        return self.say(node)


def _either(one: bool | None, other: bool | None) -> bool | None:
    return True if one or other else (None if None in (one, other) else False)


def _holds(test: Test, value: Value) -> bool:
    if test.operator == "in":
        return value in test.constants
    constant = test.constants[0]
    comparable = isinstance(value, str) == isinstance(constant, str)
    return comparable and _ORDERS[test.operator](value, constant)


def _candidates(subject: One, atoms: Sequence[Atom]) -> list[Value]:
    """Every constant, and a value in each gap between them."""
    tests = [atom for atom in atoms if isinstance(atom, Test)]
    constants = list(dict.fromkeys(value for test in tests for value in test.constants))
    texts = [value for value in constants if isinstance(value, str)]
    numbers = sorted(value for value in constants if not isinstance(value, str))
    if texts or not numbers:
        return [*constants, _OTHER, *(f"{text}!" for text in texts)]
    around = [number + step for number in numbers for step in (1, -1)]
    around += [(low + high) / 2 for low, high in pairwise(numbers)]
    values = [*numbers, *around]
    if subject.is_whole:
        values = [int(value // 1) for value in values]
    return [value for value in values if subject.least is None or value >= subject.least]


def _counts(subject: Many, atoms: Sequence[Atom]) -> list[int]:
    """An attribute of VM 1 is taken to have one Value at most."""
    values = _candidates(One(subject.node, is_whole=True, least=1), atoms)
    counts = sorted({int(value) for value in values if not isinstance(value, str)})
    return [] if subject.is_single else counts


def _describe_list(name: str, subject: Many, parts: Sequence[Witness], count: int) -> str:
    noun = (
        "frame" if isinstance(subject.node, n.Frames) else "item" if subject.is_items else "Value"
    )
    size = f"{name} has {count} {noun}{'s' * (count > 1)}"
    if not any(parts):
        return f"{name} has a value" if subject.is_single else size
    if subject.is_items:
        numbered = (
            f"in {noun} {i} {' and '.join(part)}" for i, part in enumerate(parts, 1) if part
        )
        return f"{size} ({'; '.join(numbered)})"
    values = [" and ".join(part) for part in parts]
    if all(values) and count == len(values):
        return f"{name} is " + "\\".join(values)
    numbered = (f"Value {i} is {value}" for i, value in enumerate(values, 1) if value)
    return f"{size} ({'; '.join(numbered)})"
