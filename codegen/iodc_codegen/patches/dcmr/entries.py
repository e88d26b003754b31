"""Builds, writes and compares the entries of PS3.16 that a change describes."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from iodc_codegen.analysis.comparison.templates.rows import same_rows
from iodc_codegen.patches.model import DcmrEntry, Target, TargetKind
from iodc_codegen.schema.dcmr.model import ContextGroup, Template, TemplateRow, Term
from iodc_codegen.schema.dcmr_yaml import dump as dumping
from iodc_codegen.schema.dcmr_yaml import parse
from iodc_codegen.schema.dcmr_yaml.load import parse_term
from iodc_codegen.schema.yaml_reader import Node
from iodc_codegen.schema.yaml_writer import Data


def _same(*keys: str) -> dict[str, str]:
    return {key: key for key in keys}


CONDITION = ("required_if", "forbidden_if")
FIELDS: Mapping[TargetKind, Mapping[str, str]] = {
    "row": _same("relationship", "by_reference", "include", "baseline", "concept", "vm")
    | _same("requirement", "arguments", "values", "default", "units", "checks", "rows")
    | dict.fromkeys(CONDITION, "condition")
    | {"type": "value_type"},
    "template": _same("name", "extensible", "ordered", "root", "parameters", "rows"),
    "context_group": _same("name", "extensible", "listed", "uid", "includes", "codes")
    | {"group_version": "version"},
    "code": _same("meaning", "retired"),
}
REQUIRED: Mapping[TargetKind, tuple[str, ...]] = {
    "row": ("requirement",),
    "template": ("name", "rows"),
    "context_group": ("name",),
    "code": ("meaning",),
}
_STAND_INS: Mapping[str, Data] = {"requirement": "U", "name": "-", "rows": [], "meaning": "-"}


def build(target: Target, side: Node) -> DcmrEntry:
    """The entry that this side states whole. What it names is checked once all is changed."""
    match target.kind:
        case "row":
            number = replace(side, value=target.name)
            return parse.parse_row(replace(side, value={"row": number, **side.entries()}))
        case "template":
            return parse.parse_template(target.name, side.entries())
        case "context_group":
            return parse.parse_group(target.name, side.entries())
    return parse_term(side)


def partial(target: Target, side: Node) -> DcmrEntry:
    """An entry with the keys that this side states, and stand-ins for those that it must have."""
    lacking = {key: _STAND_INS[key] for key in REQUIRED[target.kind]}
    if target.kind == "row" and side.entries().keys().isdisjoint(("type", "include")):
        is_include = not side.entries().keys().isdisjoint(("arguments", "baseline"))
        lacking |= {"include": "1"} if is_include else {"type": "CODE"}
    return build(target, replace(side, value=node_of(lacking, side).entries() | side.entries()))


def overlay(target: Target, entry: DcmrEntry, side: Node, keys: Collection[str]) -> DcmrEntry:
    """The entry with these keys as the side has them, and all else as it is."""
    kept = {key: each for key, each in dump(entry).items() if key in CONDITION and key not in keys}
    stated = partial(target, replace(side, value=node_of(kept, side).entries() | side.entries()))
    if isinstance(stated, TemplateRow):
        is_stated = side.entries().__contains__
        stated = replace(
            stated,
            value_type=stated.value_type * is_stated("type"),
            include=stated.include * is_stated("include"),
        )
    names = {FIELDS[target.kind][key] for key in keys}
    fields: dict[str, Any] = {name: getattr(stated, name) for name in names}
    return replace(entry, **fields)


def dump(entry: DcmrEntry) -> Mapping[str, Data]:
    """The entry by the keys of `FIELDS`."""
    match entry:
        case Template():
            return {**dumping.dump_template(entry), "rows": list(map(dump, entry.rows))}
        case ContextGroup():
            return dumping.dump_group(entry)
        case Term():
            return {"meaning": entry.meaning, "retired": entry.retired}
    fields = dict(dumping.dump_row(replace(entry, rows=())))
    # A patch states no fingerprint, which is all that a condition without effect would show.
    if entry.requirement in ("MC", "UC") and fields.keys().isdisjoint(CONDITION):
        fields["forbidden_if"] = "False"
    return fields | ({"rows": list(map(dump, entry.rows))} if entry.rows else {})


def same(left: DcmrEntry, right: DcmrEntry) -> bool:
    """A Code Meaning does not identify a code, and the order of a group's rows means nothing."""
    match left, right:
        case TemplateRow() as one, TemplateRow() as other:
            return same_rows(one, other)
        case Template() as was, Template() as now:
            rest = replace(now, rows=was.rows, parameters=was.parameters)
            is_alike = was == rest and set(was.parameters) == set(now.parameters)
            return (
                is_alike
                and len(was.rows) == len(now.rows)
                and all(map(same_rows, was.rows, now.rows))
            )
        case ContextGroup() as group, ContextGroup() as other_group:
            return _bare(group) == _bare(other_group)
    return left == right


def _bare(group: ContextGroup) -> object:
    rest = replace(group, codes=(), includes=())
    return rest, {code.key for code in group.codes}, set(group.includes)


def node_of(data: Data, at: Node) -> Node:
    if isinstance(data, Mapping):
        return Node({key: node_of(each, at) for key, each in data.items()}, at.file, at.line)
    if isinstance(data, list | tuple):
        return Node([node_of(each, at) for each in data], at.file, at.line)
    return Node(str(data), at.file, at.line)
