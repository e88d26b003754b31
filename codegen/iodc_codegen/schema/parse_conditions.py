"""Reads the keys that hold formulas."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import get_args

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Check, Condition, Origin
from iodc_codegen.schema.yaml_reader import Node

FORMULA_KEYS = ("required_if", "otherwise", "forbidden_if")
"""In the order of `traverse.formulas_of`."""
CONDITION_KEYS = (*FORMULA_KEYS, "sentence", "origin", "gap")

_WORDS = {"true": "True", "false": "False", "unread": "unknown", "missing": "unknown"}
_OTHERWISE = {"allowed": "True", "forbidden": "False"}


def parse_formula(node: Node) -> str:
    """The text on one line, however the YAML wraps it. The compiler checks what it says."""
    text = re.sub(r"\s*\n\s*", " ", node.text().strip()) if "\n" in node.text() else node.text()
    return _WORDS.get(text, text)


def parse_sentence(node: Node) -> str:
    if not re.fullmatch(r"[A-Za-z0-9_-]{1,64}", node.text()):
        raise node.error(f"expected a sentence's fingerprint, found {quote(node.text())}")
    return node.text()


def parse_source(fields: Mapping[str, Node], formula_key: str) -> tuple[str, Origin]:
    """The fingerprint and the origin of the formula under this key."""
    sentence = parse_sentence(fields["sentence"]) if "sentence" in fields else ""
    if "origin" in fields:
        origins: tuple[Origin, ...] = get_args(Origin)
        return sentence, fields["origin"].choice(origins, "origin")
    word = fields[formula_key].text() if formula_key in fields else ""
    if word == "unread":
        return sentence, "unread"
    if word == "missing":
        return sentence, "missing"
    return sentence, "grammar" if sentence else "written"


def parse_condition(fields: Mapping[str, Node]) -> Condition | None:
    """The condition among these fields; None if they have none of `CONDITION_KEYS`."""
    if fields.keys().isdisjoint(CONDITION_KEYS):
        return None
    required_if, otherwise, forbidden_if = (
        parse_formula(fields[key]) if key in fields else "False" for key in FORMULA_KEYS
    )
    sentence, origin = parse_source(fields, "required_if")
    gap = "gap" in fields and fields["gap"].boolean()
    allowed_if = _OTHERWISE.get(otherwise, otherwise)
    return Condition(required_if, allowed_if, forbidden_if, sentence, origin, gap)


def parse_check(node: Node) -> Check:
    """A mapping with `require`, or the formula alone."""
    if isinstance(node.value, str):
        return Check(parse_formula(node))
    fields = node.fields(("require",), ("sentence", "origin"))
    return Check(parse_formula(fields["require"]), *parse_source(fields, "require"))
