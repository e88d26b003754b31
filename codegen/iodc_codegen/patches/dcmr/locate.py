"""Finds the target of a change in PS3.16, and puts another entry in its place."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from iodc_codegen.patches.model import Change, DcmrEntry
from iodc_codegen.schema.dcmr.lazy import with_entry
from iodc_codegen.schema.dcmr.model import Dcmr, Template, TemplateRow, map_rows, walk
from iodc_codegen.schema.errors import SchemaError

_MAPPINGS = {"template": "templates", "context_group": "groups", "code": "terms"}


def find(dcmr: Dcmr, change: Change) -> DcmrEntry | None:
    """None if the entry is absent. Raises `SchemaError` if what should hold it is absent."""
    target = change.target
    if target.kind in _MAPPINGS:
        entries: Mapping[str, DcmrEntry] = getattr(dcmr, _MAPPINGS[target.kind])
        return entries.get(target.name)
    if target.owner not in dcmr.templates:
        raise SchemaError(change.place, f"the edition has no TID {target.owner}")
    rows = {row.number: (above, row) for above, row in walk(dcmr.templates[target.owner].rows)}
    if target.name not in rows:
        return None
    above, row = rows[target.name]
    parent = tuple(each.number for each in above[-1:])
    # Else the change could not be reverted.
    needs_place = change.old is None or change.new is None
    if parent != target.within and (target.within or needs_place):
        hint = f"write 'within: {parent[0]}'" if parent else "leave 'within' out"
        where = f"nested in row {parent[0]}" if parent else "not nested"
        raise SchemaError(change.place, f"the edition's row {row.number} is {where}; {hint}")
    return row


def put(dcmr: Dcmr, change: Change, entry: DcmrEntry | None) -> Dcmr:
    """With the target added or replaced; with None, removed."""
    target = change.target
    if target.kind in _MAPPINGS:
        name = _MAPPINGS[target.kind]
        fields: dict[str, Any] = {name: with_entry(getattr(dcmr, name), target.name, entry)}
        return replace(dcmr, **fields)
    assert entry is None or isinstance(entry, TemplateRow)
    template = _with_row(dcmr.templates[target.owner], change, entry)
    return replace(dcmr, templates=with_entry(dcmr.templates, template.id, template))


def why_absent(dcmr: Dcmr, change: Change) -> str:
    target = change.target
    if target.kind != "row":
        return ""
    numbers = ", ".join(row.number for _, row in walk(dcmr.templates[target.owner].rows))
    return f"; the rows are {numbers}"


def _with_row(template: Template, change: Change, entry: TemplateRow | None) -> Template:
    target = change.target
    nests = {row.number: above[-1].number if above else "" for above, row in walk(template.rows)}
    parent = nests.get(target.name, "".join(target.within))
    if parent and parent not in nests:
        raise SchemaError(change.place, f"there is no row {parent} to nest it in")

    def edited(rows: tuple[TemplateRow, ...]) -> tuple[TemplateRow, ...]:
        numbers, own = [row.number for row in rows], (entry,) if entry else ()
        if target.name in numbers:
            at = numbers.index(target.name)
            return (*rows[:at], *own, *rows[at + 1 :])
        # Unlike that of attributes, the order of content items can be significant.
        if change.after not in (None, "start", *numbers):
            problem = f"row {change.after} is not beside it; those rows are {', '.join(numbers)}"
            raise SchemaError(change.place, problem)
        at = ["start", *numbers].index(change.after) if change.after else len(rows)
        return (*rows[:at], *own, *rows[at:])

    if not parent:
        return replace(template, rows=edited(template.rows))
    return map_rows(
        template, lambda e: replace(e, rows=edited(e.rows)) if e.number == parent else e
    )
