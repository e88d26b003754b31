"""Puts the formulas of readings in the place of the grammar's."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TypeAlias

from iodc_codegen.schema.dcmr.lazy import Lazy, source_of
from iodc_codegen.schema.dcmr.model import (
    Dcmr,
    RowCondition,
    Template,
    TemplateReading,
    TemplateRow,
    map_rows,
    walk,
)

Readings: TypeAlias = Mapping[tuple[str, str], TemplateReading]


def unread(sentence: str) -> RowCondition:
    return RowCondition("unknown", "False", sentence, "unread")


def with_readings(dcmr: Dcmr, readings: Readings) -> Dcmr:
    def read(id_: str) -> Template:
        def change(row: TemplateRow) -> TemplateRow:
            if row.condition is None:
                return row
            if reading := readings.get((id_, row.condition.sentence)):
                return replace(row, condition=reading.condition)
            if row.condition.origin == "reading":
                return replace(row, condition=unread(row.condition.sentence))
            return row

        return map_rows(dcmr.templates[id_], change)

    conditions: dict[str, set[RowCondition]] = {}
    for (id_, _), reading in readings.items():
        conditions.setdefault(id_, set()).add(reading.condition)

    def source(id_: str) -> object:
        inner = source_of(dcmr.templates, id_)
        return None if inner is None else (inner, conditions.get(id_))

    return replace(dcmr, templates=Lazy(dcmr.templates, read, source))


def unused(dcmr: Dcmr, readings: Readings, edition: str) -> Iterator[TemplateReading]:
    """Those that are meant for this edition, and whose sentence it lacks."""
    for (id_, sentence), reading in readings.items() if dcmr.templates else ():
        rows = walk(dcmr.templates[id_].rows) if id_ in dcmr.templates else ()
        used = any(row.condition and row.condition.sentence == sentence for _, row in rows)
        if not used and reading.edition in ("", edition):
            yield reading
