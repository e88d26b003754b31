"""Compares the Enumerated Values and Defined Terms of two rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from iodc_codegen.analysis.comparison.differences import (
    Detail,
    Difference,
    Effect,
    Situation,
    changed,
)
from iodc_codegen.analysis.comparison.judge import Judge, Trigger, Words
from iodc_codegen.analysis.requirements import ValueList
from iodc_codegen.analysis.rows import AttributeRow
from iodc_codegen.conditions.equivalence.atoms import Value
from iodc_codegen.conditions.nodes import disjunction

_WORDS = {"enumerated": Words("an error", "fine"), "defined": Words("a note", "fine")}


def compare_value_lists(judge: Judge, old: AttributeRow, new: AttributeRow) -> Difference:
    sets = (*old.value_lists, *new.value_lists)
    effect, cases = Effect.NEUTRAL, dict[Effect, Situation]()
    for kind, words in _WORDS.items():
        for position, value in _probes(judge, new.name, sets):
            before, after = (refusal(row, kind, position, value) for row in (old, new))
            found = judge.compare(before, after, words)
            binding = found.effect if kind == "enumerated" else Effect.NEUTRAL
            effect |= binding
            for case in found.cases:
                given = (_describe(position, value), *case.given)
                cases.setdefault(binding, replace(case, given=given))
    if not cases:
        return Difference()
    # Without conditions, the lists speak for themselves.
    conditional = any(not values.when.always for values in sets)
    shown = [case for binding, case in cases.items() if conditional and (binding or not effect)]
    return Difference(effect, value_details(old.value_lists, new.value_lists), tuple(shown))


def value_details(old: Sequence[ValueList], new: Sequence[ValueList]) -> tuple[Detail, ...]:
    """For a list that both have, only the values that went and came."""
    before, after = _by_heading(old), _by_heading(new)
    details: list[Detail] = []
    for heading in before | after:
        were, are = before.get(heading, []), after.get(heading, [])
        lost = ", ".join(_show(value) for value in were if value not in are)
        gained = ", ".join(_show(value) for value in are if value not in were)
        if were and are:
            details += changed(**{f"{heading}, removed": (lost, None)})
            details += changed(**{f"{heading}, added": (None, gained)})
        else:
            details += changed(**{heading: (lost, gained)})
    return tuple(details)


def _by_heading(sets: Sequence[ValueList]) -> dict[str, list[Value]]:
    found: dict[str, list[Value]] = {}
    for values in sets:
        heading = values.kind + (f" for Value {values.position}" if values.position else "")
        heading += "" if values.when.always else f" when {values.when.text}"
        found.setdefault(heading, []).extend(values.values)
    return found


def _probes(
    judge: Judge, keyword: str, sets: Sequence[ValueList]
) -> Iterator[tuple[int | None, Value | None]]:
    """One position and one value of each class. None is any that no set names."""
    element = judge.new.dictionary.get(keyword)
    most = int(element.vm) if element and element.vm.isdecimal() else None
    positions: list[int | None] = [*sorted({each.position for each in sets if each.position})]
    if len(positions) != most:
        positions.append(None)
    classes: dict[tuple[bool, ...], Value] = {}
    for value in (value for each in sets for value in each.values):
        classes.setdefault(tuple(value in each.values for each in sets), value)
    return ((position, value) for position in positions for value in (*classes.values(), None))


def refusal(row: AttributeRow, kind: str, position: int | None, value: Value | None) -> Trigger:
    """That a list of the row objects to a value."""
    lists = (e for e in row.value_lists if e.kind == kind and e.position in (None, position))
    return Trigger(disjunction(*(e.when.bare for e in lists if value not in e.values)), row.site)


def _describe(position: int | None, value: Value | None) -> str:
    subject = f"Value {position}" if position else "the value"
    return f"{subject} is {'in no list' if value is None else _show(value)}"


def _show(value: Value) -> str:
    return '""' if value == "" else str(value)
