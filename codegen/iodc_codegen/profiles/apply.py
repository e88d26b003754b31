"""Reads a profile and lays its parts on a schema, names first."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.patches.formulas import check_formulas, check_rule
from iodc_codegen.patches.stale import has_items
from iodc_codegen.profiles import (
    anywhere,
    between,
    confidentiality,
    content,
    declarations,
    row_keys,
    rows,
    usage,
)
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.profiles.ids import check_id
from iodc_codegen.schema.definitions import Definitions, with_let
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Attribute, Rule, Schema
from iodc_codegen.schema.parse_entries import parse_rule
from iodc_codegen.schema.traverse import walk_rows
from iodc_codegen.schema.yaml_reader import Node, read_yaml

_WITH_FORMULAS = ("new_tables", "new_iods", "modules", "groups", "attributes", "tables")
_PARTS = (
    "iods",
    "facts",
    "dictionary",
    "sop_classes",
    "let",
    "rules",
    "anywhere",
    "confidentiality",
    *_WITH_FORMULAS,
)
_LONGEST_NAME = 80


@dataclass(frozen=True)
class Profiled:
    schema: Schema
    notes: tuple[str, ...]
    """Where the profile may not do what its author expects, each with its file and line."""


def apply_profile(schema: Schema, path: Path | str) -> Profiled:
    """Raises `SchemaError` at a mistake, and where the profile would loosen the standard."""
    fields = read_yaml(path).document(("name",), (*_PARTS, *content.KEYS, *between.KEYS, "note"))
    draft = Draft(schema, _source(fields["name"]))
    let = Definitions.of(fields.get("let"))
    for part in (each for each in (*_WITH_FORMULAS, "anywhere") if each in fields):
        if let.formulas:
            fields[part] = row_keys.with_definitions(fields[part], let)
        fields[part] = row_keys.with_patterns(fields[part], schema)
    declarations.declare(draft, fields)
    if "iods" in fields:
        draft.iods = tuple(dict.fromkeys(map(draft.names.iod, fields["iods"].one_or_more())))
        if not draft.iods:
            raise fields["iods"].error("the list is empty; leave 'iods' out to mean all of them")
    content.lay(draft, fields)
    for part in _WITH_FORMULAS:
        if part in fields:
            check_formulas(fields[part], draft.schema)
    for node in _items(fields, "modules"):
        usage.use_module(draft, node)
    for node in _items(fields, "groups"):
        usage.use_group(draft, node)
    rows.lay_on_iods(draft, _items(fields, "attributes"))
    for node in _items(fields, "tables"):
        rows.lay_on_table(draft, node)
    if "confidentiality" in fields:
        confidentiality.lay(draft, fields["confidentiality"], let)
    for node in _items(fields, "anywhere"):
        anywhere.lay_row(draft, node)
    for node in (with_let(each, fields.get("let")) for each in _items(fields, "rules")):
        if anywhere.is_general(node):
            anywhere.lay_rule(draft, node)
        else:
            draft.add_rule(_rule(draft, node))
    _refuse_misplaced_meta(draft)
    between.lay(draft, fields)
    return Profiled(draft.schema, tuple(draft.notes))


def _source(node: Node) -> str:
    name = node.text().strip()
    if not name or len(name) > _LONGEST_NAME or not name.isprintable():
        raise node.error(
            f"a profile's name has up to {_LONGEST_NAME} visible characters and spaces"
        )
    return f"Profile {name}"


def _items(fields: Mapping[str, Node], key: str) -> list[Node]:
    return fields[key].items() if key in fields else []


def _refuse_misplaced_meta(draft: Draft) -> None:
    for table in draft.schema.tables.values():
        for _, row in walk_rows(table.rows):
            if not isinstance(row, Attribute) or draft.source not in (table.source, row.source):
                continue
            if draft.schema.dictionary[row.keyword].is_file_meta:
                problem = f"{row.keyword} is in the file meta; put its row under 'attributes'"
                raise SchemaError(row.place, problem)


def _rule(draft: Draft, node: Node) -> Rule:
    def text(value: str) -> Node:
        return replace(node, value=value, plain=False)

    defaults = {"section": text(draft.source)}
    if draft.iods or "tables" not in node.entries():
        defaults["iods"] = replace(node, value=[text(id_) for id_ in draft.chosen])
    own = {key: each for key, each in node.entries().items() if key not in anywhere.RULE_KEYS}
    rule = parse_rule(replace(node, value=defaults | own), draft.names)
    check_id(draft, rule.id, rule.severity, node.entries()["id"])
    check_rule(rule, node, draft.schema)
    resolver = draft.analysis.resolver
    sites = [Site(id_, rule.within) for id_ in rule.tables]
    if not all(has_items(resolver, site) for site in sites):
        raise node.error(f"not each of the tables has {' > '.join(rule.within)}")
    if rule.tables:
        return rule
    iods = tuple(id_ for id_ in rule.iods if has_items(resolver, Site(id_, rule.within, True)))
    if not iods:
        raise node.error(
            f"none of the IODs has {' > '.join(rule.within)} at its top level; "
            "for a functional group, name its macro under 'tables'"
        )
    return replace(rule, iods=iods)
