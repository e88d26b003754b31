"""Checks the formulas that people write, so that a mistake has its file and line."""

from __future__ import annotations

from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.typecheck import SHOWN, Types, check
from iodc_codegen.schema.definitions import placeholders
from iodc_codegen.schema.model import Rule, Schema
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS, parse_condition, parse_formula
from iodc_codegen.schema.yaml_reader import Node

_FORMULA_KEYS = (*FORMULA_KEYS, "when", "require", "checks")


def formula_fault(formula: str, schema: Schema, this: str | None) -> str:
    """What is wrong with the formula in this schema; nothing if it is sound."""
    try:
        check(parse(formula), schema, this)
    except FormulaError as error:
        return str(error)
    return ""


def rule_fault(rule: Rule, schema: Schema) -> tuple[str, str]:
    """The key of the rule's first unsound formula, and what is wrong; nothing if all are sound."""
    for key, formula in (("when", rule.when), ("require", rule.require)):
        if fault := formula_fault(formula, schema, rule.keyword):
            return key, fault
    for formula in placeholders(rule.message):
        try:
            Types(schema, rule.keyword).expect(parse(formula), *SHOWN)
        except FormulaError as error:
            return "message", f"{error}; braces hold a formula, and {{{{ is a brace"
    return "", ""


def check_rule(rule: Rule, node: Node, schema: Schema) -> None:
    key, fault = rule_fault(rule, schema)
    if fault:
        raise node.entries().get(key, node).error(f"in {key!r}: {fault}")


def check_formulas(node: Node, schema: Schema, this: str | None = None, key: str = "") -> None:
    """Raises `SchemaError` at the first unsound formula in the YAML of rows or usages."""
    if isinstance(node.value, dict):
        if "keyword" in node.value:
            this = node.value["keyword"].text()
        elif "include" in node.value:
            this = None
        for inner_key, inner in node.value.items():
            check_formulas(inner, schema, this, inner_key)
    elif isinstance(node.value, list):
        for item in node.value:
            check_formulas(item, schema, this, key)
    elif key in _FORMULA_KEYS:
        otherwise = parse_condition({key: node}) if key == "otherwise" else None
        formula = otherwise.allowed_if if otherwise else parse_formula(node)
        if fault := formula_fault(formula, schema, this):
            hint = " ('otherwise' takes allowed, forbidden or a formula)" if otherwise else ""
            raise node.error(f"in {key!r}: {fault}{hint}")
