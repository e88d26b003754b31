"""Reads whole entries: tables, IODs, dictionary lines, SOP classes, facts, readings and rules."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, get_args

from iodc_codegen.schema.definitions import Definitions
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import (
    DataElement,
    Fact,
    Iod,
    Reading,
    Rule,
    Severity,
    SopClass,
    Table,
    Uid,
)
from iodc_codegen.schema.names import Names, safe_id, safe_keyword
from iodc_codegen.schema.parse_conditions import (
    CONDITION_KEYS,
    parse_condition,
    parse_formula,
    parse_sentence,
)
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.yaml_reader import Node

TABLE_KEYS = (("name", "table", "attributes"), ("section",))
IOD_KEYS = (("name", "table", "modules"), ("section", "groups_table", "groups"))
"""The required and the optional keys, as `Node.fields` takes them."""

UID = re.compile(r"(?=.{,64}$)[0-9]+(\.[0-9]+)+")

_EVIDENCE = ("shown_if", "refuted_if")
_SEVERITIES: tuple[Severity, ...] = get_args(Severity)
_TAG = re.compile(r"\(?([0-9A-Fa-fxX]{4}),? ?([0-9A-Fa-fxX]{4})\)?")


def parse_table(
    id_: str, kind: Literal["module", "macro"], fields: Mapping[str, Node], parser: RowParser
) -> Table:
    place = fields["name"].place
    return Table(
        safe_id(id_, place),
        kind,
        fields["name"].text(),
        _text(fields, "table"),
        parser.rows(fields["attributes"]),
        _text(fields, "section"),
        place,
    )


def parse_iod(id_: str, fields: Mapping[str, Node], parser: RowParser) -> Iod:
    place = fields["name"].place
    return Iod(
        safe_id(id_, place),
        fields["name"].text(),
        _text(fields, "table"),
        tuple(map(parser.module_use, fields["modules"].items())),
        tuple(map(parser.group_use, _list(fields, "groups"))),
        _text(fields, "groups_table"),
        _text(fields, "section"),
        place,
    )


def parse_element(keyword: str, node: Node) -> DataElement:
    """The value of one key of a dictionary."""
    fields = node.fields(("tag", "name", "vr", "vm"), ("retired", "replaced_by", "creator"))
    tag = _TAG.fullmatch(fields["tag"].text())
    if not tag:
        found = quote(fields["tag"].text())
        raise fields["tag"].error(f'expected a tag such as "(0028,0010)", found {found}')
    replaced_by = _text(fields, "replaced_by")
    return DataElement(
        (tag[1] + tag[2]).upper().replace("X", "x"),
        safe_keyword(keyword, node.place),
        fields["name"].text(),
        fields["vr"].text(),
        fields["vm"].text(),
        "retired" in fields and fields["retired"].boolean(),
        replaced_by and safe_keyword(replaced_by, node.place),
        _text(fields, "creator"),
    )


def parse_sop_class(node: Node, names: Names) -> SopClass:
    fields = node.fields(("uid", "name", "iod"))
    uid = _uid(fields["uid"].text(), fields["uid"])
    return SopClass(uid, fields["name"].text(), names.iod(fields["iod"]))


def parse_uid(uid: str, node: Node) -> Uid:
    fields = node.fields(("name", "type"), ("retired",))
    retired = "retired" in fields and fields["retired"].boolean()
    return Uid(_uid(uid, node), fields["name"].text(), fields["type"].text(), retired)


def parse_former(node: Node) -> Reading:
    fields = dict(node.entries())
    successor = parse_sentence(fields.pop("successor")) if "successor" in fields else ""
    return replace(parse_reading(replace(node, value=fields)), successor=successor)


def parse_fact(name: str, node: Node) -> Fact:
    """A mapping with `meaning`, or the meaning alone."""
    short = isinstance(node.value, str)
    fields = {"meaning": node} if short else node.fields(("meaning",), ("clauses", *_EVIDENCE))
    clauses = tuple(map(parse_sentence, _list(fields, "clauses")))
    shown, refuted = (parse_formula(fields[key]) if key in fields else "False" for key in _EVIDENCE)
    meaning = fields["meaning"].text().strip()
    return Fact(safe_id(name, node.place), meaning, None, clauses, shown, refuted, node.place)


def parse_reading(node: Node) -> Reading:
    formulas = (*CONDITION_KEYS[:3], "when", "require")
    if "same_as" in node.entries():
        fields = node.fields(("sentence", "same_as"), ("note",))
        same_as = parse_sentence(fields["same_as"])
        return Reading(parse_sentence(fields["sentence"]), place=node.place, same_as=same_as)
    fields = node.fields(("sentence",), (*formulas, "note", "same_as"))
    if fields.keys().isdisjoint(formulas):
        raise node.error(f"a reading needs one of {', '.join(formulas)}")
    sentence = parse_sentence(fields["sentence"])
    condition = parse_condition({key: fields[key] for key in fields if key != "sentence"})
    return Reading(
        sentence,
        condition and replace(condition, sentence=sentence, origin="reading"),
        parse_formula(fields["when"]) if "when" in fields else None,
        parse_formula(fields["require"]) if "require" in fields else None,
        node.place,
    )


def parse_severity(node: Node) -> Severity:
    return node.choice(_SEVERITIES, "severity")


def parse_rule(node: Node, names: Names) -> Rule:
    fields = node.fields(
        ("id", "message", "section", "keyword", "require"),
        ("tables", "iods", "within", "when", "severity", "summary", "let", "note"),
    )
    id_ = fields["id"].text()
    if not re.fullmatch(r"[a-z][a-z0-9]*([-_.][a-z0-9]+)*", id_):
        raise fields["id"].error(f"{quote(id_)} cannot be a rule's id; write it like 'frame-count'")
    if not _list(fields, "tables") and not _list(fields, "iods"):
        raise node.error("a rule needs 'tables' or 'iods', to say where it is checked")
    severity = fields.get("severity")
    let = Definitions.of(fields.get("let"))
    return Rule(
        id=id_,
        message=let.message(fields["message"]),
        section=fields["section"].text(),
        require=let.formula(fields["require"]),
        keyword=names.keyword(fields["keyword"]),
        tables=tuple(map(names.table, _list(fields, "tables"))),
        iods=tuple(map(names.iod, _list(fields, "iods"))),
        within=tuple(map(names.keyword, _list(fields, "within"))),
        when=let.formula(fields["when"]) if "when" in fields else "True",
        severity=parse_severity(severity) if severity else "error",
        place=node.place,
        summary=_text(fields, "summary").strip(),
        definitions=tuple(let.formulas.items()),
    )


def _uid(uid: str, node: Node) -> str:
    if not UID.fullmatch(uid):
        raise node.error(f"expected a UID of up to 64 digits and dots, found {quote(uid)}")
    return uid


def _text(fields: Mapping[str, Node], key: str) -> str:
    return fields[key].text() if key in fields else ""


def _list(fields: Mapping[str, Node], key: str) -> list[Node]:
    return fields[key].one_or_more() if key in fields else []
