"""Puts the formulas of readings in the place of the grammar's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from iodc_codegen.schema.model import Check, Condition, Reading, Schema, ValueSet
from iodc_codegen.schema.traverse import Clause, Location, map_clauses, walk_clauses


class Applied(NamedTuple):
    schema: Schema
    unused: tuple[Reading, ...]
    """The readings that no sentence of this schema takes."""


def apply_readings(schema: Schema, readings: Mapping[str, Reading]) -> Applied:
    used: set[str] = set()
    readings = resolved(readings, known_to_grammar(schema))

    def change(_: Location, clause: Clause) -> Clause:
        reading = readings.get(clause.sentence)
        read = _read(clause, reading) if reading else None
        if read is None:  # The formula that schema/standard shows goes with its reading.
            return unread(clause) if clause.origin == "reading" else clause
        used.update(same_sentences(readings, clause.sentence))
        return read

    changed = map_clauses(schema, change)
    expected = (key for key in readings if readings[key].edition in ("", schema.edition))
    return Applied(changed, tuple(readings[key] for key in expected if key not in used))


def resolved(readings: Mapping[str, Reading], others: Iterable[Reading]) -> dict[str, Reading]:
    """With the formulas that `same_as` names: those of a reading, or else of one of `others`."""
    lacking = (key for key, each in readings.items() if not has_formulas(each))
    ends = {key: same_sentences(readings, key)[-1] for key in lacking}
    wanted = set(ends.values())
    sources = {each.sentence: each for each in others if each.sentence in wanted} if wanted else {}
    sources |= {key: each for key, each in readings.items() if not each.same_as}
    result = dict(readings)
    for key, end in ends.items():
        if other := sources.get(end):
            result[key] = replace(
                readings[key], condition=other.condition, when=other.when, require=other.require
            )
    return result


def same_sentences(readings: Mapping[str, Reading], sentence: str) -> list[str]:
    """The sentence, the one that its `same_as` names, and so on."""
    found = [sentence]
    while (reading := readings.get(found[-1])) and reading.same_as not in ("", *found):
        found.append(reading.same_as)
    return found


def has_formulas(reading: Reading) -> bool:
    return (reading.condition, reading.when, reading.require) != (None, None, None)


def known_to_grammar(schema: Schema) -> Iterator[Reading]:
    """The sentences that the grammar read, now or before the last import, as readings."""
    yield from schema.former
    for _, clause in walk_clauses(schema):
        if clause.origin != "grammar":
            continue
        if isinstance(clause, Condition):
            yield Reading(clause.sentence, condition=clause)
        elif isinstance(clause, ValueSet):
            yield Reading(clause.sentence, when=clause.when)
        else:
            yield Reading(clause.sentence, require=clause.require)


def unread(clause: Clause) -> Clause:
    if isinstance(clause, Condition):
        return Condition("unknown", "unknown", "False", clause.sentence, "unread", clause.gap)
    if isinstance(clause, ValueSet):
        return replace(clause, when="unknown", origin="unread")
    return replace(clause, require="unknown", origin="unread")


def _read(clause: Clause, reading: Reading) -> Clause | None:
    if isinstance(clause, ValueSet) and reading.when is not None:
        return replace(clause, when=reading.when, origin="reading")
    if isinstance(clause, Check) and reading.require is not None:
        return replace(clause, require=reading.require, origin="reading")
    if isinstance(clause, Condition) and reading.condition is not None:
        allowed_if = reading.condition.allowed_if
        return replace(
            reading.condition,
            allowed_if=_or_unknown(allowed_if) if clause.gap else allowed_if,
            sentence=clause.sentence,
            origin="reading",
            gap=clause.gap,
        )
    return None


def _or_unknown(formula: str) -> str:
    """The lost part of a paragraph may allow more than the part that was read."""
    if formula in ("True", "unknown"):
        return formula
    return "unknown" if formula == "False" else f"{formula} or unknown"
