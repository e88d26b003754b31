"""Compiles the rules between instances (schema/rules/instances) into the module `instances`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import Type
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.emit.expressions import Expressions
from iodc_codegen.emit.formulas import blamed_on
from iodc_codegen.emit.operands import tag_constant
from iodc_codegen.emit.syntax import For, Statement, branch, call, lines
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import identifier, literal, tuple_of
from iodc_codegen.schema.model import InstanceRule, RuleHeading, Schema

_KINDS = {"numbers": (Type.NUMBERS, Type.NUMBER), "meanings": (Type.OPAQUES,)}


@dataclass(frozen=True)
class _Declaration:
    name: str
    arguments: Sequence[tuple[str, str]]


def emit_instances(schema: Schema) -> str:
    code = Expressions(Types(schema))
    declarations = []
    bodies: dict[str, list[Statement]] = {"": []}
    for rule in schema.instance_rules:
        with blamed_on(rule.place or f"rule {rule.heading.id}"):
            declarations.append(_declare(rule, code.types))
            sequence = rule.within and _tag(rule.within, code.types)
            bodies.setdefault(sequence, []).extend(_collect(rule, code))
    body = bodies.pop("")
    # The loops come last, as they take over the name `item`.
    body += [For(f"item in top.items({tag})", tuple(each)) for tag, each in bodies.items() if each]
    return render(
        "instances.py.jinja",
        declarations=declarations,
        lines=list(lines(body)),
        has_loops=any(bodies.values()),
    )


def _name(rule: InstanceRule) -> str:
    return "_" + identifier(rule.heading.id.replace("-", "_").upper())


def _declare(rule: InstanceRule, types: Types) -> _Declaration:
    def tags(keywords: Sequence[str]) -> str:
        return tuple_of([_tag(keyword, types) for keyword in keywords])

    arguments = {
        "rule": _rule(rule.heading, rule.section),
        "demand": literal(rule.demand),
        "group": literal(rule.group),
        "group_by": tags(rule.group_by),
        "tag": rule.keyword and _tag(rule.keyword, types),
        "within": rule.within and _tag(rule.within, types),
        "entities": tuple_of(list(map(literal, rule.entities))),
        "attributes": tags(rule.attributes),
        "excepted": tags(rule.excepted),
        "lesser": _rule(rule.lesser, rule.section) if rule.lesser else "",
        "unless": tuple_of(list(map(literal, rule.unless))),
    }
    given = [(name, value) for name, value in arguments.items() if value not in ("", "()")]
    return _Declaration(_name(rule), given)


def _rule(verdict: RuleHeading, section: str) -> str:
    fields = (verdict.id, verdict.severity, verdict.summary, section)
    return f"Rule({', '.join(map(literal, fields))})"


def _tag(keyword: str, types: Types) -> str:
    if types.element(keyword).creator:
        raise FormulaError(f"{keyword} is private, so it has no tag that instances share")
    return tag_constant(keyword)


def _collect(rule: InstanceRule, code: Expressions) -> list[Statement]:
    arguments = [_name(rule), *(["item"] if rule.collect else [])]
    for name, text in rule.collect:
        formula = _formula(text)
        kind = code.types.expect(formula, *_KINDS.get(name, (Type.NUMBER,)))
        value = code.value(formula)
        is_lone = name == "numbers" and kind is Type.NUMBER
        arguments.append(f"{name}=[{value}]" if is_lone else f"{name}={value}")
    when = _formula(rule.when)
    code.types.expect(when, Type.TRUTH)
    if rule.collect:  # Spares the formulas for the many instances that are in no such group.
        when = n.And((_formula(f"present({rule.group_by[0]})"), when))
    return branch((code.known_true(when), call(f"claims.{rule.demand}", *arguments)))


def _formula(text: str) -> n.Node:
    """A bare keyword is in the item at hand, as these rules belong to no table."""

    def bind(node: n.Node) -> n.Node:
        if isinstance(node, n.Call) and node.function == "group_present":
            raise FormulaError("a rule between instances has no frame for group_present()")
        if isinstance(node, n.Ref) and node.base is None:
            return n.Ref(n.Scope("item"), node.keyword)
        return node

    return n.rewrite(parse(text), bind)
