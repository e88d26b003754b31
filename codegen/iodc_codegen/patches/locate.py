"""Finds the target of a change in a schema, and puts another entry in its place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from iodc.errors import suggestion
from iodc_codegen.patches.dcmr import locate as dcmr
from iodc_codegen.patches.model import Change, DcmrEntry, Entry, TableEntry, Target
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import Attribute, Row, Schema
from iodc_codegen.schema.traverse import included_tables, name_of, walk_rows

_MAPPINGS = {
    "table": "tables",
    "iod": "iods",
    "dictionary": "dictionary",
    "fact": "facts",
    "uid": "uids",
}
_LISTS = {"sop_class": "sop_classes", "rule": "rules"}
_USES = {"module": "modules", "macro": "groups"}


def find(schema: Schema, change: Change) -> Entry | None:
    """None if the entry is absent. Raises `SchemaError` if what should hold it is absent."""
    target = change.target
    if target.in_dcmr:
        return dcmr.find(schema.dcmr, change)
    if target.kind in _MAPPINGS:
        found: Entry | None = getattr(schema, _MAPPINGS[target.kind]).get(target.name)
        return found
    siblings = _siblings(schema, change)
    index = _index(siblings, change)
    return None if index is None else siblings[index]


def put(schema: Schema, change: Change, entry: Entry | None) -> Schema:
    """The schema with the target added or replaced; with None, removed."""
    target = change.target
    if target.in_dcmr or isinstance(entry, DcmrEntry):
        assert entry is None or isinstance(entry, DcmrEntry)
        return replace(schema, dcmr=dcmr.put(schema.dcmr, change, entry))
    fields: dict[str, Any]
    if target.kind in _MAPPINGS:
        entries = {**getattr(schema, _MAPPINGS[target.kind]), target.name: entry}
        fields = {_MAPPINGS[target.kind]: {k: v for k, v in entries.items() if v is not None}}
        return replace(schema, **fields)
    siblings = _edited(_siblings(schema, change), change, entry)
    if target.kind in _LISTS:
        fields = {_LISTS[target.kind]: siblings}
        return replace(schema, **fields)
    if target.kind in _USES:
        fields = {_USES[target.kind]: siblings}
        iod = replace(schema.iods[target.owner], **fields)
        return replace(schema, iods={**schema.iods, iod.id: iod})
    return with_rows(schema, target.owner, target.within, siblings)


def with_rows(schema: Schema, table_id: str, within: Sequence[str], rows: Sequence[Row]) -> Schema:
    """The schema with other rows in this sequence of this table."""

    def descend(old: Sequence[Row], path: Sequence[str]) -> tuple[Row, ...]:
        if not path:
            return tuple(rows)
        return tuple(
            replace(row, rows=descend(row.rows, path[1:]))
            if isinstance(row, Attribute) and row.keyword == path[0]
            else row
            for row in old
        )

    table = schema.tables[table_id]
    changed = replace(table, rows=descend(table.rows, within))
    return replace(schema, tables={**schema.tables, table_id: changed})


def why_absent(schema: Schema, change: Change) -> str:
    """The end of a message about a target that is not there."""
    target = change.target
    if target.in_dcmr:
        return dcmr.why_absent(schema.dcmr, change)
    if target.kind in _MAPPINGS:
        return suggestion(target.name, getattr(schema, _MAPPINGS[target.kind]))
    names = map(name_of, _siblings(schema, change))
    return _elsewhere(schema, target, target.name) or suggestion(target.name, names)


def _siblings(schema: Schema, change: Change) -> Sequence[TableEntry]:
    target = change.target
    if target.kind in _LISTS:
        listed: Sequence[TableEntry] = getattr(schema, _LISTS[target.kind])
        return listed
    what, owners = ("IOD", schema.iods) if target.kind in _USES else ("table", schema.tables)
    if target.owner not in owners:
        hint = suggestion(target.owner, owners)
        raise SchemaError(change.place, f"the edition has no {what} {quote(target.owner)}{hint}")
    known = schema.dictionary if target.kind == "keyword" else schema.tables
    if target.name not in known:
        hint = suggestion(target.name, known)
        raise SchemaError(change.place, f"the edition has no {quote(target.name)}{hint}")
    siblings: Sequence[TableEntry] = getattr(owners[target.owner], _USES.get(target.kind, "rows"))
    for keyword in target.within:
        found = [row for row in siblings if isinstance(row, Attribute) and row.keyword == keyword]
        if len(found) != 1 or schema.dictionary[keyword].vr != "SQ":
            hint = _elsewhere(schema, target, keyword) or suggestion(
                keyword, map(name_of, siblings)
            )
            problem = "is not one sequence" if found else f"is not there{hint}"
            raise SchemaError(change.place, f"{quote(keyword)} {problem}")
        siblings = found[0].rows
    return siblings


def _elsewhere(schema: Schema, target: Target, keyword: str) -> str:
    """The row that was meant is often nested, or comes from an included macro."""
    if target.kind not in ("keyword", "include"):
        return ""
    for id_ in (target.owner, *sorted(included_tables(schema, [target.owner]))):
        for within, row in walk_rows(schema.tables[id_].rows):
            if name_of(row) == keyword:
                return f"; there is one at 'table: {id_}', 'within: [{', '.join(within)}]'"
    return ""


def _index(siblings: Sequence[TableEntry], change: Change) -> int | None:
    target = change.target
    found = [index for index, entry in enumerate(siblings) if name_of(entry) == target.name]
    found = [i for i in found if target.about in ("", getattr(siblings[i], "keyword", ""))]
    if len(found) > 1 and target.occurrence is None:
        problem = f"it is there {len(found)} times; choose one with 'occurrence'"
        raise SchemaError(change.place, problem)
    number = target.occurrence or 1
    return found[number - 1] if number <= len(found) else None


def _edited(
    siblings: Sequence[TableEntry], change: Change, entry: TableEntry | None
) -> tuple[Any, ...]:
    entries = list(siblings)
    index = _index(siblings, change)
    if index is not None:
        entries[index : index + 1] = [] if entry is None else [entry]
    elif entry is not None:
        names = ["start", *map(name_of, siblings)]
        # Order has no bearing on a verdict, so a neighbour that is gone is no conflict.
        entries.insert(names.index(change.after) if change.after in names else len(entries), entry)
    return tuple(entries)
