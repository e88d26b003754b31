"""Builds the entry that one side of a change describes."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, Literal

from iodc_codegen.patches.dcmr import entries as dcmr
from iodc_codegen.patches.model import DcmrEntry, Entry, Target, TargetKind
from iodc_codegen.schema import dump_rows, parse_entries
from iodc_codegen.schema.model import (
    DataElement,
    Fact,
    GroupUse,
    Iod,
    ModuleUse,
    Rule,
    Schema,
    SopClass,
    Table,
    Uid,
)
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.parse_rows import ATTRIBUTE_FIELDS, RowParser
from iodc_codegen.schema.yaml_reader import Node
from iodc_codegen.schema.yaml_writer import Data


def _same(*keys: str) -> dict[str, str]:
    return {key: key for key in keys}


CONDITION = dict.fromkeys(FORMULA_KEYS, "condition")
_HEADING = _same("name", "section") | {"table": "number"}
FIELDS: Mapping[TargetKind, Mapping[str, str]] = {
    "keyword": _same("type") | ATTRIBUTE_FIELDS,
    "include": CONDITION,
    "module": _same("entity", "usage") | CONDITION,
    "macro": _same("usage", "side") | CONDITION,
    "table": _HEADING | {"kind": "kind", "attributes": "rows"},
    "iod": _HEADING | _same("modules", "groups") | {"groups_table": "groups_number"},
    "dictionary": _same("tag", "name", "vr", "vm", "retired", "replaced_by"),
    "sop_class": _same("name", "iod"),
    "uid": _same("name", "type", "retired"),
    "rule": _same("message", "section", "keyword", "require", "tables", "iods", "within")
    | _same("when", "severity", "summary")
    | {"let": "when"},
    "fact": _same("meaning"),
    **dcmr.FIELDS,
}
"""For each kind of target, the keys that a change may state, with their fields in the model."""
REQUIRED: Mapping[TargetKind, tuple[str, ...]] = {
    "keyword": ("type",),
    "include": (),
    "module": ("entity", "usage"),
    "macro": ("usage",),
    "table": ("kind", "name", "table", "attributes"),
    "iod": ("name", "table", "modules"),
    "dictionary": ("tag", "name", "vr", "vm"),
    "sop_class": ("name", "iod"),
    "uid": ("name", "type"),
    "rule": ("message", "section", "keyword", "require"),
    "fact": ("meaning",),
    **dcmr.REQUIRED,
}
TABLE_KINDS: tuple[Literal["module", "macro"], ...] = ("module", "macro")


def build(schema: Schema, target: Target, side: Node) -> Entry:
    """The entry that this side states whole."""
    names = Names.of(schema)
    if target.kind == "table":
        names = replace(names, tables={*schema.tables, target.name})
    parser, fields = RowParser(names), side.entries()

    def named(key: str) -> Node:
        return replace(side, value={key: replace(side, value=target.name), **fields})

    match target.kind:
        case "keyword" | "include":
            return parser.row(named(target.kind))
        case "module":
            return parser.module_use(named("module"))
        case "macro":
            return parser.group_use(named("macro"))
        case "table":
            kind = fields["kind"].choice(TABLE_KINDS, "kind of table")
            return parse_entries.parse_table(target.name, kind, fields, parser)
        case "iod":
            return parse_entries.parse_iod(target.name, fields, parser)
        case "dictionary":
            if "replaced_by" in fields:
                names.keyword(fields["replaced_by"])
            return parse_entries.parse_element(target.name, side)
        case "sop_class":
            return parse_entries.parse_sop_class(named("uid"), names)
        case "uid":
            return parse_entries.parse_uid(target.name, side)
        case "rule":
            return parse_entries.parse_rule(named("id"), names)
        case "fact":
            return parse_entries.parse_fact(target.name, fields["meaning"])
    return dcmr.build(target, side)


def overlay(
    schema: Schema, target: Target, entry: Entry, side: Node, keys: Collection[str]
) -> Entry:
    """The entry with these keys as the side has them, and all else as it is."""
    if isinstance(entry, DcmrEntry):
        return dcmr.overlay(target, entry, side, keys)
    # The parser needs the required keys, and a Type together with its condition.
    needed = {*REQUIRED[target.kind], *CONDITION, "tables", "iods"}
    if "otherwise" not in keys:
        needed.add("gap")
    kept = {
        key: dcmr.node_of([] if key in ("attributes", "modules") else value, side)
        for key, value in dump(entry).items()
        if key in needed and key not in keys
    }
    if target.kind == "rule":
        _drop_unknown(kept, "tables", schema.tables)
        _drop_unknown(kept, "iods", schema.iods)
    if "required_if" in keys and "required_if" not in side.entries():
        kept.pop("gap", None)
    stated = build(schema, target, replace(side, value=kept | side.entries()))
    fields: dict[str, Any] = {
        name: getattr(stated, name) for name in {FIELDS[target.kind][key] for key in keys}
    }
    return replace(entry, **fields)


def dump(entry: Entry) -> Mapping[str, Data]:
    """The entry by the keys of `FIELDS`."""
    if isinstance(entry, DcmrEntry):
        return dcmr.dump(entry)
    match entry:
        case ModuleUse() | GroupUse():
            return dump_rows.dump_use(entry)
        case Table():
            return {"kind": entry.kind, **dump_rows.dump_table(entry)}
        case Iod():
            return dump_rows.dump_iod(entry)
        case DataElement():
            return dump_rows.dump_element(entry)
        case SopClass():
            return dump_rows.dump_sop_class(entry)
        case Uid():
            return dump_rows.dump_uid(entry)
        case Rule():
            return dump_rows.dump_rule(entry)
        case Fact():
            return {"meaning": entry.meaning}
    return dump_rows.dump_row(entry)


def _drop_unknown(fields: dict[str, Node], key: str, known: Collection[str]) -> None:
    """A rule may name tables of several editions."""
    if key in fields:
        items = [item for item in fields[key].items() if item.text() in known]
        fields[key] = replace(fields[key], value=items)
