"""Reads schema/pixel_encoding.yaml: what holds of encapsulated pixel data, whatever the IOD."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from iodc_codegen.schema.model import Attribute, Rule, Schema, Table
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_entries import parse_rule
from iodc_codegen.schema.pixel_formats import PIXEL_ENCODING, format_rules
from iodc_codegen.schema.yaml_reader import Node, read_yaml


def with_pixel_encoding(schema: Schema, path: Path) -> Schema:
    """Its attributes become a table, so that its rules are compiled and explained as any are."""
    fields = read_yaml(path).document(("name", "section", "keywords", "lists", "let", "rules"))
    keywords = [node for node in fields["keywords"].items() if node.text() in schema.dictionary]
    rows = tuple(Attribute(node.text(), "3", place=node.place) for node in keywords)
    name, section = fields["name"], fields["section"].text()
    table = Table(PIXEL_ENCODING, "macro", name.text(), "", rows, "", name.place, section)
    lists = {
        name: tuple(each.text() for each in node.items())
        for name, node in fields["lists"].entries().items()
    }
    rules = [_rule(node, fields["let"]) for node in fields["rules"].items()]
    return replace(
        schema,
        tables={**schema.tables, PIXEL_ENCODING: table},
        terms={**schema.terms, PIXEL_ENCODING: lists},
        rules=(*schema.rules, *rules, *format_rules(schema)),
    )


def _rule(node: Node, shared: Node) -> Rule:
    fields = dict(node.entries())
    own = fields["let"].entries() if "let" in fields else {}
    fields["let"] = replace(shared, value={**shared.entries(), **own})
    fields["tables"] = replace(node, value=PIXEL_ENCODING)
    return parse_rule(replace(node, value=fields), Names())
