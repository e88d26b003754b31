"""Compares the Enumerated Values and Defined Terms of two rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.diff.atoms import Value, disjunction
from iodc_codegen.diff.changes import Case, Detail, Difference, Effect, changed
from iodc_codegen.diff.formulas import Demand, Judge, Words, read
from iodc_codegen.schema.model import Attribute, ValueSet

_WORDS = {"enumerated": Words("an error", "fine"), "defined": Words("a note", "fine")}


def compare_value_sets(
    judge: Judge, old: Attribute, new: Attribute, sites: tuple[Site, Site]
) -> Difference:
    if old.value_sets == new.value_sets:
        return Difference()
    sets = (*old.value_sets, *new.value_sets)
    effect, cases = Effect.NEUTRAL, dict[Effect, Case]()
    for kind, words in _WORDS.items():
        for position, value in _probes(judge, new.keyword, sets):
            before = Demand(_refused(old, kind, position, value), sites[0])
            after = Demand(_refused(new, kind, position, value), sites[1])
            found = judge.compare(before, after, words)
            binding = found.effect if kind == "enumerated" else Effect.NEUTRAL
            effect |= binding
            for case in found.cases:
                given = (_describe(position, value), *case.given)
                cases.setdefault(binding, replace(case, given=given))
    if not cases:
        return Difference()
    # Without conditions, the lists speak for themselves.
    conditional = any(values.when != "True" for values in sets)
    shown = [case for binding, case in cases.items() if conditional and (binding or not effect)]
    return Difference(effect, value_details(old.value_sets, new.value_sets), tuple(shown))


def value_details(old: Sequence[ValueSet], new: Sequence[ValueSet]) -> tuple[Detail, ...]:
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


def _by_heading(sets: Sequence[ValueSet]) -> dict[str, list[Value]]:
    found: dict[str, list[Value]] = {}
    for values in sets:
        heading = values.kind + (f" for Value {values.position}" if values.position else "")
        heading += f" when {values.when}" if values.when != "True" else ""
        found.setdefault(heading, []).extend(values.values)
    return found


def _probes(
    judge: Judge, keyword: str, sets: Sequence[ValueSet]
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


def _refused(row: Attribute, kind: str, position: int | None, value: Value | None) -> n.Node:
    return disjunction(
        *(
            read(each.when, row.place, row.keyword)
            for each in row.value_sets
            if each.kind == kind and each.position in (None, position) and value not in each.values
        )
    )


def _describe(position: int | None, value: Value | None) -> str:
    subject = f"Value {position}" if position else "the value"
    return f"{subject} is {'in no list' if value is None else _show(value)}"


def _show(value: Value) -> str:
    return '""' if value == "" else str(value)
