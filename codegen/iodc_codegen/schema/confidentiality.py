"""The tables of PS3.15 Annex E, and standard/confidentiality.yaml (docs/deidentified.md)."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.yaml_reader import Node, read_yaml
from iodc_codegen.schema.yaml_writer import Data, OneLine

FILE = "confidentiality.yaml"
PRIVATE = "private"
"""In the place of a tag, every private attribute."""
BASIC_ACTIONS = ("X", "Z", "D", "U", "Z/D", "X/Z", "X/D", "X/Z/D", "X/Z/U*")
OPTION_ACTIONS = ("K", "C")
OPTIONS = (
    "retain_safe_private", "retain_uids", "retain_device_identity", "retain_institution_identity",
    "retain_patient_characteristics", "retain_full_dates", "retain_modified_dates",
    "clean_descriptors", "clean_structured_content", "clean_graphics",
)  # fmt: skip
"""In the order of the table's columns."""
_TAG = re.compile(r"\(([0-9A-Fa-fx]{4}), ?([0-9A-Fa-fx]{4})\)")


@dataclass(frozen=True)
class Actions:
    basic: str
    options: tuple[tuple[str, str], ...] = ()

    def under(self, *actions: str) -> list[str]:
        """The options that give one of these actions."""
        return [option for option, action in self.options if action in actions]


@dataclass(frozen=True)
class Listed:
    """A row of Table E.1-1."""

    tag: str
    """Eight digits, with x for any; or `PRIVATE`."""
    name: str
    actions: Actions


@dataclass(frozen=True)
class Concept:
    """A row of Table E.3.4-1: content items of one name and Value Type."""

    value: str
    scheme: str
    type: str
    actions: Actions


@dataclass(frozen=True)
class Confidentiality:
    attributes: tuple[Listed, ...] = ()
    concepts: tuple[Concept, ...] = ()
    safe_private: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The tags of Table E.3.10-1, by creator."""


def tag_pattern(text: str) -> str | None:
    """The digits of a tag such as "(50xx,xxxx)"."""
    found = _TAG.fullmatch(text)
    return found and (found[1] + found[2]).upper().replace("X", "x")


def shown_tag(tag: str) -> str:
    return tag if tag == PRIVATE else f"({tag[:4]},{tag[4:]})"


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
