"""The keys that a profile's row has beyond a row of the schema: pattern, severity and message."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import kind_of_element
from iodc_codegen.schema.definitions import Definitions
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Schema, Severity
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.parse_entries import parse_severity
from iodc_codegen.schema.yaml_reader import Node

OF_FINDINGS = ("severity", "message")


def with_patterns(node: Node, schema: Schema) -> Node:
    """Each `pattern` of a row becomes one of its checks."""
    if isinstance(node.value, list):
        return replace(node, value=[with_patterns(item, schema) for item in node.value])
    if isinstance(node.value, str):
        return node
    fields = {key: with_patterns(inner, schema) for key, inner in node.value.items()}
    if "keyword" in fields and "pattern" in fields:
        checks = fields["checks"].one_or_more() if "checks" in fields else []
        checks = [*checks, _check(fields.pop("pattern"), fields["keyword"], schema)]
        fields["checks"] = replace(checks[0], value=checks)
    return replace(node, value=fields)


def with_definitions(node: Node, let: Definitions, key: str = "") -> Node:
    """The names of the profile's `let` are written out in the formulas of rows and usages."""
    if isinstance(node.value, list):
        return replace(node, value=[with_definitions(item, let, key) for item in node.value])
    if isinstance(node.value, dict):
        return replace(node, value={k: with_definitions(e, let, k) for k, e in node.value.items()})
    if key in (*FORMULA_KEYS, "checks", "require", "when"):
        return replace(node, value=let.formula(node))
    return replace(node, value=let.message(node)) if key == "message" else node


def _check(pattern: Node, keyword: Node, schema: Schema) -> Node:
    try:
        re.compile(text := pattern.text())
    except (re.error, OverflowError, RecursionError) as error:
        raise pattern.error(f"{quote(text)} is not a regular expression: {error}") from None
    element = schema.dictionary.get(keyword.value) if isinstance(keyword.value, str) else None
    if element and (kind := kind_of_element(element)) is not Type.TEXT:
        raise pattern.error(f"a pattern is for text, but {element.keyword} is {kind.value}")
    if element and element.vm == "1":
        return replace(pattern, value=f"matches(this, {text!r})")
    return replace(pattern, value=f"all(matches(v, {text!r}) for v in values(this))")


def severity_of(node: Node, inherited: Severity | None) -> Severity | None:
    stated = node.entries().get("severity")
    return parse_severity(stated) if stated else inherited


def plain(fields: Mapping[str, Node]) -> dict[str, Node]:
    return {key: node for key, node in fields.items() if key not in OF_FINDINGS}


def children(node: Node) -> list[Node]:
    return node.entries()["attributes"].items() if "attributes" in node.entries() else []


def words_its_findings(node: Node) -> bool:
    """Whether the row, or one within it, has a severity or a message."""
    is_own = not node.entries().keys().isdisjoint(OF_FINDINGS)
    return is_own or any(map(words_its_findings, children(node)))
