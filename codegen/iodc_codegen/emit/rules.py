"""Compiles the rules that people wrote (schema/rules, profiles)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Resolver, Site
from iodc_codegen.emit.formulas import Formulas, blamed_on, has_placeholders
from iodc_codegen.emit.operands import is_repeating, repeating_in, tag_code, tag_constant
from iodc_codegen.emit.sheet import Sheet, function
from iodc_codegen.emit.syntax import For, Statement, branch, call
from iodc_codegen.emit.text import literal, snake_case
from iodc_codegen.schema.model import Rule


def rule_statements(
    rules: Iterable[Rule], site: Site, resolver: Resolver, sheet: Sheet
) -> list[Statement]:
    """Check rules from the items at `site`. Rules for the same deeper items share one walk."""
    by_way: dict[tuple[str, ...], list[Rule]] = defaultdict(list)
    for rule in rules:
        by_way[rule.within].append(rule)
    statements: list[Statement] = []
    for within, its_rules in by_way.items():
        body = _bodies(its_rules, replace(site, within=within), resolver)
        statements += _descend(within[len(site.within) :], body, sheet)
    return statements


def _descend(way: Sequence[str], body: list[Statement], sheet: Sheet) -> list[Statement]:
    if not way or not body:
        return body
    elements = [sheet.schema.dictionary[keyword] for keyword in way]
    # A private sequence's tag is known only from the item that holds it.
    steps = next((i for i, each in enumerate(elements) if i and each.creator), len(way))
    body = _descend(way[steps:], body, sheet)
    name = sheet.new_name(f"_rules_in_{snake_case(way[steps - 1])}")
    sheet.functions.append(function(name, f"Rules for an item of {way[steps - 1]}.", body))
    tags = ", ".join(tag_code(element) for element in elements[:steps])
    return [For(f"inner in item.within({tags})", tuple(call(name, "inner")))]


def _bodies(rules: Sequence[Rule], site: Site, resolver: Resolver) -> list[Statement]:
    statements: list[Statement] = []
    for rule in rules:
        with blamed_on(rule.place or f"rule {rule.id}"):
            statements += _body(rule, site, resolver)
    return statements


def _body(rule: Rule, site: Site, resolver: Resolver) -> list[Statement]:
    element = Formulas(resolver, site).code.types.element(rule.keyword)
    formulas = Formulas(resolver, site, rule.keyword, in_group=is_repeating(element))
    when, require = parse(rule.when), parse(rule.require)
    for formula in (when, require):
        formulas.resolved(formula)
    tests = [when, n.Not(require)]
    if rule.tables and rule.iods:
        tests.insert(0, n.Call("iod", tuple(map(n.Name, rule.iods))))
    evidence = [] if has_placeholders(rule.message) else formulas.evidence(n.And((require, when)))
    report = call(
        "item.broken",
        f"RULES[{literal(rule.id)}]",
        tag_code(element, in_group=formulas.in_group),
        literal(rule.source or rule.section),
        formulas.message(rule.message),
        *evidence,
    )
    statements = branch((formulas.true(n.And(tuple(tests))), report))
    if not (formulas.in_group and statements):
        return statements
    named = repeating_in(n.And((when, require)), resolver.schema)
    tags = map(tag_constant, sorted({rule.keyword, *named}))
    return [For(f"group in item.repeats({', '.join(tags)})", tuple(statements))]
