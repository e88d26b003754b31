"""Puts the formulas of readings in the place of the grammar's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from iodc_codegen.schema.model import Check, Condition, Reading, Schema, ValueSet
from iodc_codegen.schema.traverse import Clause, Location, map_clauses


class Applied(NamedTuple):
    schema: Schema
    unused: tuple[Reading, ...]
    """The readings that no sentence of this schema takes."""


def apply_readings(schema: Schema, readings: Mapping[str, Reading]) -> Applied:
    used: set[str] = set()

    def change(_: Location, clause: Clause) -> Clause:
        reading = readings.get(clause.sentence)
        read = _read(clause, reading) if reading else None
        if read is None:  # The formula that schema/standard shows goes with its reading.
            return unread(clause) if clause.origin == "reading" else clause
        used.update((clause.sentence, readings[clause.sentence].same_as))
        return read

    changed = map_clauses(schema, change)
    expected = (key for key in readings if readings[key].edition in ("", schema.edition))
    return Applied(changed, tuple(readings[key] for key in expected if key not in used))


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
