"""Reads the rows of modules, macros and IODs. Patches and profiles write them the same way."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, get_args

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.links import PARAGRAPH
from iodc_codegen.schema.model import (
    Attribute,
    AttributeType,
    Condition,
    GroupUse,
    Include,
    ItemCount,
    ModuleUse,
    Row,
    Usage,
    ValueSet,
    Wildcard,
)
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_conditions import (
    CONDITION_KEYS,
    FORMULA_KEYS,
    parse_check,
    parse_condition,
    parse_formula,
    parse_source,
)
from iodc_codegen.schema.yaml_reader import Node

TYPES: tuple[AttributeType, ...] = get_args(AttributeType)
USAGES: tuple[Usage, ...] = get_args(Usage)
SIDES: tuple[Literal["either", "shared", "per_frame"], ...] = ("either", "shared", "per_frame")
VALUE_KINDS: tuple[Literal["enumerated", "defined"], ...] = ("enumerated", "defined")
WILDCARDS: tuple[Literal["functional_groups", "any"], ...] = ("functional_groups", "any")
ATTRIBUTE_FIELDS = {
    **dict.fromkeys(FORMULA_KEYS, "condition"),
    "items": "items",
    **dict.fromkeys((*VALUE_KINDS, "value_sets"), "value_sets"),
    "checks": "checks",
    "overrides": "overrides",
    "attributes": "rows",
}
"""What a row, a patch or a profile can say of an attribute, with the field of `Attribute`."""
_USE_KEYS = (*CONDITION_KEYS, "paragraph")
ATTRIBUTE_KEYS = tuple(dict.fromkeys((*_USE_KEYS, *ATTRIBUTE_FIELDS)))
"""The keys of an attribute's row besides `keyword` and `type`."""

_HARMLESS = {("otherwise", "allowed"), ("otherwise", "unknown")}
_NUMERIC_VRS = {"DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV"}
_NUMBER = re.compile(r"[-+]?([0-9]{1,20}\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


def parse_item_count(node: Node) -> ItemCount:
    match = re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}|n))?", node.text())
    if match:
        least, most = int(match[1]), match[2] or match[1]
        if most == "n" or int(most) >= least:
            return ItemCount(least, None if most == "n" else int(most))
    raise node.error(f"expected a count such as 1, 0-1 or 1-n, found {quote(node.text())}")


@dataclass(frozen=True)
class RowParser:
    names: Names = field(default_factory=Names)
    imported: bool = False
    """The rows are the standard's, whose oddities are the importer's to report."""

    def rows(self, node: Node) -> tuple[Row, ...]:
        return tuple(self.row(item) for item in node.items())

    def row(self, node: Node) -> Row:
        if "include" in node.entries():
            fields = node.fields(("include",), _USE_KEYS)
            table = self.names.table(fields["include"])
            return Include(table, parse_condition(fields), node.place, _paragraph(fields))
        if "wildcard" in node.entries():
            kind = node.fields(("wildcard",))["wildcard"].choice(WILDCARDS, "wildcard")
            return Wildcard(kind, node.place)
        if "keyword" not in node.entries():
            node.fields((), ("keyword", "include", "wildcard", "type", *ATTRIBUTE_KEYS))
        return self.attribute(node)

    def attribute(self, node: Node) -> Attribute:
        fields = node.fields(("keyword", "type"), ATTRIBUTE_KEYS)
        keyword = self.names.keyword(fields["keyword"])
        type_ = fields["type"].choice(TYPES, "Type")
        self._check_sequence_keys(keyword, fields)
        checks = fields["checks"].one_or_more() if "checks" in fields else ()
        overrides = fields["overrides"].one_or_more() if "overrides" in fields else ()
        return Attribute(
            keyword,
            type_,
            self._condition(fields, "type"),
            parse_item_count(fields["items"]) if "items" in fields else None,
            self.value_sets(fields, keyword),
            tuple(map(parse_check, checks)),
            tuple(map(self.names.table, overrides)),
            self.rows(fields["attributes"]) if "attributes" in fields else (),
            node.place,
            paragraph=_paragraph(fields),
        )

    def value_sets(self, fields: Mapping[str, Node], keyword: str) -> tuple[ValueSet, ...]:
        """The sets under the keys `enumerated`, `defined` and `value_sets`."""
        sets = [
            ValueSet(kind, self.values(fields[kind], keyword))
            for kind in VALUE_KINDS
            if kind in fields
        ]
        if "value_sets" in fields:
            sets += [self.value_set(item, keyword) for item in fields["value_sets"].items()]
        return tuple(sets)

    def value_set(self, node: Node, keyword: str) -> ValueSet:
        fields = node.fields((), (*VALUE_KINDS, "position", "when", "sentence", "origin"))
        kinds = [kind for kind in VALUE_KINDS if kind in fields]
        if len(kinds) != 1:
            raise node.error("a value set needs either 'enumerated' or 'defined'")
        return ValueSet(
            kinds[0],
            self.values(fields[kinds[0]], keyword),
            fields["position"].integer(1) if "position" in fields else None,
            parse_formula(fields["when"]) if "when" in fields else "True",
            *parse_source(fields, "when"),
        )

    def values(self, node: Node, keyword: str) -> tuple[str | int | float, ...]:
        """The attribute's VR says whether 01 or 1.0 is text or a number."""
        if not node.one_or_more() and not self.imported:
            raise node.error("the list of values is empty")
        if node.plain and "," in node.text():
            raise node.error("write several values as [A, B], or one with a comma in quotes")
        return tuple(self._value(item, keyword) for item in node.one_or_more())

    def module_use(self, node: Node) -> ModuleUse:
        fields = node.fields(("module", "entity", "usage"), _USE_KEYS)
        return ModuleUse(
            self.names.table(fields["module"]),
            fields["entity"].text(),
            fields["usage"].choice(USAGES, "usage"),
            self._condition(fields, "usage"),
            node.place,
            paragraph=_paragraph(fields),
        )

    def group_use(self, node: Node) -> GroupUse:
        fields = node.fields(("macro", "usage"), (*_USE_KEYS, "side"))
        return GroupUse(
            self.names.table(fields["macro"]),
            fields["usage"].choice(USAGES, "usage"),
            self._condition(fields, "usage"),
            fields["side"].choice(SIDES, "side") if "side" in fields else "either",
            node.place,
            _paragraph(fields),
        )

    def _condition(self, fields: Mapping[str, Node], key: str) -> Condition | None:
        word = fields[key].text()
        if not self.imported:
            if word.endswith("C") and "required_if" not in fields:
                raise fields[key].error(f"{key} {word} needs 'required_if'")
            for stray in () if word.endswith("C") else ("required_if", "otherwise"):
                if stray in fields and (stray, fields[stray].text()) not in _HARMLESS:
                    conditional = "1C or 2C" if key == "type" else "C"
                    raise fields[stray].error(f"{stray!r} needs {key} {conditional}")
        return parse_condition(fields)

    def _check_sequence_keys(self, keyword: str, fields: Mapping[str, Node]) -> None:
        vr = self.names.vr(keyword)
        if self.imported or not vr:
            return
        for key in (*VALUE_KINDS, "value_sets") if vr == "SQ" else ("items", "attributes"):
            if key in fields:
                raise fields[key].error(f"{keyword} has VR {vr}, so it cannot have {key!r}")

    def _value(self, node: Node, keyword: str) -> str | int | float:
        text, vr = node.text(), self.names.vr(keyword)
        number = _number(text)
        if not vr or self.imported:
            return number if node.plain and number is not None and repr(number) == text else text
        if vr == "AT":
            return self.names.keyword(node)
        if _NUMERIC_VRS.isdisjoint(vr.split()):
            return text
        if number is None:
            raise node.error(f"{keyword} has VR {vr}: expected a number, found {quote(text)}")
        return number


def _paragraph(fields: Mapping[str, Node]) -> str:
    text = fields["paragraph"].text() if "paragraph" in fields else ""
    if text and not PARAGRAPH.fullmatch(text):
        raise fields["paragraph"].error(f"expected a paragraph's id, found {quote(text)}")
    return text


def _number(text: str) -> int | float | None:
    if not _NUMBER.fullmatch(text):
        return None
    with suppress(ValueError):
        return int(text)
    return float(text) if math.isfinite(float(text)) else None
