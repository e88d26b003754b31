"""Reads one template or context group from YAML."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import get_args

from iodc_codegen.schema.basics import ItemCount
from iodc_codegen.schema.dcmr.model import (
    IDENTIFIER,
    REFERENCE,
    RELATIONSHIPS,
    ROW_NUMBER,
    VALUE_TYPES,
    Choice,
    Code,
    ContextGroup,
    Option,
    OptionKind,
    RequirementType,
    RowCondition,
    Template,
    TemplateRow,
    walk,
)
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.parse_conditions import parse_check, parse_formula, parse_source
from iodc_codegen.schema.parse_rows import parse_item_count
from iodc_codegen.schema.yaml_reader import Node

TEMPLATE_KEYS = ("name", "rows"), ("extensible", "ordered", "root", "parameters")
GROUP_KEYS = ("name",), ("extensible", "listed", "group_version", "uid", "includes", "codes")
CONDITION_KEYS = ("required_if", "forbidden_if", "sentence", "origin")
_EITHER = ("vm", "relationship", "by_reference", "rows", "paragraph", *CONDITION_KEYS)
_OF_INCLUDES = ("baseline", "arguments")
_OF_ITEMS = ("concept", "values", "default", "units", "checks")
_CODE = re.compile(r'\((.+?), ([^\s,]+), "(.*)"\)')
_PARAMETER = re.compile(r"[A-Za-z][\w-]{0,63}", re.ASCII)
_KINDS: Mapping[str, OptionKind] = {kind: kind for kind in get_args(OptionKind)}


def parse_identifier(node: Node) -> str:
    return _formed(node, node.text(), IDENTIFIER, "a number such as 1500")


def parse_reference(node: Node) -> str:
    """What names a template or a group may name one of a profile."""
    return _formed(node, node.text(), REFERENCE, "a number such as 1500, or an id such as 99ACME_1")


def parse_row_number(node: Node) -> str:
    return _formed(node, node.text(), ROW_NUMBER, "a row's number such as 6b")


def _formed(node: Node, text: str, form: re.Pattern[str], wanted: str) -> str:
    if not form.fullmatch(text):
        raise node.error(f"expected {wanted}, found {quote(text)}")
    return text


def _parameter(node: Node, text: str) -> str:
    return _formed(node, text, _PARAMETER, "the name of a parameter")


def parse_code(node: Node, text: str | None = None) -> Code:
    text = node.text() if text is None else text
    if match := _CODE.fullmatch(text):
        return Code(*match.groups())
    raise node.error(f'expected a code such as (121071, DCM, "Finding"), found {quote(text)}')


def parse_choice(node: Node | None) -> Choice:
    return () if node is None else tuple(map(_option, node.one_or_more()))


def _option(node: Node) -> Option:
    text = node.text()
    kind, _, rest = text.partition(" ")
    if text.startswith("$"):
        return Option("parameter", _parameter(node, text[1:]))
    if kind in ("EV", "DT"):
        return Option(_KINDS[kind], code=parse_code(node, rest))
    if kind in ("DCID", "BCID", "row"):
        form = ROW_NUMBER if kind == "row" else REFERENCE
        return Option(_KINDS[kind], _formed(node, rest, form, f"a number after {kind}"))
    raise node.error(f"expected EV, DT, DCID, BCID, row or a $Parameter, found {quote(text)}")


def parse_row_condition(fields: Mapping[str, Node]) -> RowCondition | None:
    if fields.keys().isdisjoint(CONDITION_KEYS):
        return None
    required, forbidden = (
        parse_formula(fields[key]) if key in fields else "False" for key in CONDITION_KEYS[:2]
    )
    return RowCondition(required, forbidden, *parse_source(fields, "required_if"))


def parse_row(node: Node) -> TemplateRow:
    if "include" in node.entries():
        fields = node.fields(("row", "requirement", "include"), (*_EITHER, *_OF_INCLUDES))
    else:
        fields = node.fields(("row", "requirement", "type"), (*_EITHER, *_OF_ITEMS))
    types: tuple[RequirementType, ...] = get_args(RequirementType)
    arguments = fields["arguments"].entries() if "arguments" in fields else {}

    def word(key: str, choices: tuple[str, ...]) -> str:
        return fields[key].choice(choices, key) if key in fields else ""

    return TemplateRow(
        number=parse_row_number(fields["row"]),
        requirement=fields["requirement"].choice(types, "requirement"),
        vm=parse_item_count(fields["vm"]) if "vm" in fields else ItemCount(1, 1),
        relationship=word("relationship", RELATIONSHIPS),
        by_reference=_flag(fields, "by_reference"),
        value_type=word("type", VALUE_TYPES),
        include=parse_reference(fields["include"]) if "include" in fields else "",
        baseline=_flag(fields, "baseline"),
        arguments=tuple((_parameter(e, name), parse_choice(e)) for name, e in arguments.items()),
        concept=parse_choice(fields.get("concept")),
        values=parse_choice(fields.get("values")),
        default=parse_choice(fields.get("default")),
        units=parse_choice(fields.get("units")),
        condition=parse_row_condition(fields),
        checks=tuple(map(parse_check, _listed(fields, "checks"))),
        rows=tuple(map(parse_row, _listed(fields, "rows"))),
        place=node.place,
        paragraph=_text(fields, "paragraph"),
    )


def parse_template(id_: str, fields: Mapping[str, Node]) -> Template:
    rows = tuple(map(parse_row, fields["rows"].items()))
    seen: set[str] = set()
    for _, row in walk(rows):
        if row.number in seen:
            raise SchemaError(row.place, f"TID {id_} has two rows {row.number}")
        seen.add(row.number)
    return Template(
        id_,
        fields["name"].text(),
        rows,
        _flag(fields, "extensible", default=True),
        _flag(fields, "ordered"),
        _flag(fields, "root"),
        tuple(_parameter(each, each.text()) for each in _listed(fields, "parameters")),
        fields["name"].place,
    )


def parse_group(id_: str, fields: Mapping[str, Node]) -> ContextGroup:
    return ContextGroup(
        id_,
        fields["name"].text(),
        tuple(map(parse_code, _listed(fields, "codes"))),
        tuple(map(parse_reference, _listed(fields, "includes"))),
        _flag(fields, "extensible", default=True),
        _flag(fields, "listed", default=True),
        _text(fields, "group_version"),
        _text(fields, "uid"),
        fields["name"].place,
    )


def _flag(fields: Mapping[str, Node], key: str, *, default: bool = False) -> bool:
    return fields[key].boolean() if key in fields else default


def _text(fields: Mapping[str, Node], key: str) -> str:
    return fields[key].text() if key in fields else ""


def _listed(fields: Mapping[str, Node], key: str) -> list[Node]:
    return fields[key].one_or_more() if key in fields else []
