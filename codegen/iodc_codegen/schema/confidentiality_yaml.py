"""Reads and writes standard/confidentiality.yaml."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from iodc_codegen.schema.confidentiality import (
    BASIC_ACTIONS,
    OPTION_ACTIONS,
    OPTIONS,
    PRIVATE,
    Actions,
    Concept,
    Confidentiality,
    Listed,
    shown_tag,
    tag_pattern,
)
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.yaml_reader import Node, read_yaml
from iodc_codegen.schema.yaml_writer import Data, OneLine

FILE = "confidentiality.yaml"


def dump_confidentiality(tables: Confidentiality) -> Mapping[str, Data]:
    def line(actions: Actions, **first: str) -> OneLine:
        return OneLine({**first, "basic": actions.basic, **dict(actions.options)})

    return {
        "attributes": [
            line(e.actions, tag=shown_tag(e.tag), name=e.name) for e in tables.attributes
        ],
        "concepts": [
            line(e.actions, value=e.value, scheme=e.scheme, type=e.type) for e in tables.concepts
        ],
        "safe_private": {k: [*map(shown_tag, tags)] for k, tags in tables.safe_private.items()},
    }


def load_confidentiality(standard: Path) -> Confidentiality:
    if not (standard / FILE).exists():
        return Confidentiality()
    fields = read_yaml(standard / FILE).document(("attributes", "concepts", "safe_private"))
    safe = fields["safe_private"].entries()
    return Confidentiality(
        tuple(map(_listed, fields["attributes"].items())),
        tuple(map(_concept, fields["concepts"].items())),
        {creator: tuple(map(_tag, tags.items())) for creator, tags in safe.items()},
    )


def _tag(node: Node) -> str:
    if tag := PRIVATE if node.text() == PRIVATE else tag_pattern(node.text()):
        return tag
    raise node.error(f'expected a tag such as "(0010,0010)", found {quote(node.text())}')


def _listed(node: Node) -> Listed:
    fields = node.fields(("tag", "name", "basic"), OPTIONS)
    return Listed(_tag(fields["tag"]), fields["name"].text(), _actions(fields))


def _concept(node: Node) -> Concept:
    fields = node.fields(("value", "scheme", "type", "basic"), OPTIONS)
    value, scheme, type_ = (fields[key].text() for key in ("value", "scheme", "type"))
    return Concept(value, scheme, type_, _actions(fields))


def _actions(fields: Mapping[str, Node]) -> Actions:
    options = ((k, fields[k].choice(OPTION_ACTIONS, "action")) for k in OPTIONS if k in fields)
    return Actions(fields["basic"].choice(BASIC_ACTIONS, "action"), tuple(options))
