"""Adds the rules that one row of a profile comes down to."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from iodc_codegen.analysis.rows import AttributeRow
from iodc_codegen.patches.formulas import rule_fault
from iodc_codegen.profiles import row_keys
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.profiles.rules import Reach, RuleText
from iodc_codegen.schema.model import GeneralRule
from iodc_codegen.schema.parse_rows import ATTRIBUTE_KEYS
from iodc_codegen.schema.yaml_reader import Node

KEYS = (
    "type",
    *(k for k in ATTRIBUTE_KEYS if k not in ("overrides", "sentence", "origin", "gap")),
    *row_keys.OF_FINDINGS,
    "pattern",
)
"""Those of a row, besides `keyword`."""


def typed(draft: Draft, node: Node) -> AttributeRow:
    """The row without those within it. Type 3 demands nothing, and so stands for none stated."""
    fields = {"type": replace(node, value="3"), **row_keys.plain(node.entries())}
    if row_keys.children(node):
        fields["attributes"] = replace(fields["attributes"], value=[])
    return draft.meaning(draft.parser.attribute(replace(node, value=fields)))


def graded(scope: Reach, node: Node) -> Reach:
    return replace(scope, severity=row_keys.severity_of(node, scope.severity))


def add(
    draft: Draft, row: AttributeRow, demands: Iterable[RuleText], scope: Reach, node: Node
) -> None:
    message = node.entries().get("message")
    for demand in demands:
        rule = demand.rule(row.name, graded(scope, node), draft.source, node.place)
        rule = replace(rule, message=message.text().strip() if message else rule.message)
        key, fault = rule_fault(rule, draft.schema)
        if fault:
            raise (message if message and key == "message" else node).error(fault)
        if scope.tags is None:
            draft.add_rule(rule)
        else:
            draft.add_general(GeneralRule(replace(rule, source=draft.source), scope.tags))
