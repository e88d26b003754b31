"""Leaves out, and lists, the readings and rules that an edition has no place for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.scopes import Resolver
from iodc_codegen.conditions import nodes
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.parser import parse
from iodc_codegen.patches.formulas import formula_fault, rule_fault
from iodc_codegen.schema import traverse
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.joins import FILE, as_formula
from iodc_codegen.schema.model import (
    Attribute,
    InstanceRule,
    Join,
    Place,
    Reading,
    Rule,
    Schema,
)
from iodc_codegen.schema.readings import apply_readings, has_formulas, unread

_Placed = TypeVar("_Placed", Rule, Join)


@dataclass(frozen=True)
class Stale:
    """Something that people wrote and that does not apply to this edition."""

    kind: Literal["reading", "rule", "patch", "fact", "use"]
    name: str
    """The reading's fingerprint, the rule's id or the patch's id."""
    place: Place | None
    reason: str

    def __str__(self) -> str:
        return f"{self.place or 'schema'}: {self.kind} {self.name}: {self.reason}"


def fit_readings(schema: Schema, readings: Mapping[str, Reading]) -> tuple[Schema, list[Stale]]:
    """A reading that names what the edition lacks makes its sentence unread."""
    read, unused = apply_readings(schema, readings)
    stated = {each.sentence for _, each in traverse.walk_clauses(schema)} if unused else set()
    reasons = {reading.sentence: _why_unused(reading, stated) for reading in unused}

    def sound(site: traverse.Location, clause: traverse.Clause) -> traverse.Clause:
        if clause.origin != "reading" or clause.sentence not in readings:
            return clause
        for formula in traverse.formulas_of(clause):
            _parsed(formula, readings[clause.sentence].place)
        this = site.holder.keyword if isinstance(site.holder, Attribute) else None
        fault = _fault(traverse.formulas_of(clause), read, this)
        if not fault:
            return clause
        reasons[clause.sentence] = fault
        return unread(clause)

    fitted = traverse.map_clauses(read, sound)
    return fitted, [Stale("reading", key, readings[key].place, why) for key, why in reasons.items()]


def _why_unused(reading: Reading, stated: set[str]) -> str:
    if reading.sentence not in stated:
        return "no table has its sentence"
    if not has_formulas(reading):
        return f"'same_as' names {reading.same_as}, which has no formula"
    return "its formula is for another kind of sentence"


def fit_facts(schema: Schema) -> tuple[Schema, list[Stale]]:
    """A fact whose evidence names what the edition lacks can only be asserted."""
    facts, stale = dict(schema.facts), []
    for name, fact in schema.facts.items():
        evidence = fact.shown_if, fact.refuted_if
        parts = [part for each in evidence for part in nodes.walk(_parsed(each, fact.place))]
        if any(isinstance(each, nodes.Call) and each.function == "fact" for each in parts):
            raise SchemaError(fact.place, f"the evidence for {name} cannot rest on a fact")
        if fault := _fault(evidence, schema, None):
            facts[name] = replace(fact, shown_if="False", refuted_if="False")
            stale.append(Stale("fact", name, fact.place, fault))
    return replace(schema, facts=facts), stale


def fit_rules(schema: Schema) -> tuple[Schema, list[Stale]]:
    """A rule keeps those of its tables and IODs that the edition has, and goes with the last."""
    resolver = Analysis(schema).resolver
    kept, stale = [], []
    for rule in schema.rules:
        fitted, lost = _narrowed(rule, resolver)
        if fault := _rule_fault(rule, schema) or (lost if fitted is None else ""):
            stale.append(Stale("rule", rule.id, rule.place, fault))
        elif fitted:
            kept.append(fitted)
            if lost:
                stale.append(Stale("rule", rule.id, rule.place, f"{lost}; it holds elsewhere"))
    between: list[InstanceRule] = []
    for each in schema.instance_rules:
        if reason := _fault_between(each, schema):
            stale.append(Stale("rule", each.heading.id, each.place, reason))
        else:
            between.append(_narrowed_between(each, schema, between))
    joins = _fit_joins(resolver, stale)
    return replace(schema, rules=tuple(kept), instance_rules=tuple(between), joins=joins), stale


def _fit_joins(resolver: Resolver, stale: list[Stale]) -> tuple[Join, ...]:
    schema, kept = resolver.schema, []
    for join in schema.joins:
        fitted, lost = _narrowed(join, resolver)
        names = [join.keyword, *join.within, Join.key if join.key == FILE else join.key]
        formulas = (join.when, join.target, *join.says, join.target_when, *join.has)
        fault = _lacking(names, map(as_formula, formulas), join.place, schema)
        if fault or fitted is None:
            stale.append(Stale("rule", join.heading.id, join.place, fault or lost))
            continue
        kept.append(replace(fitted, excepted=_in_dictionary(join.excepted, schema)))
        if lost:
            stale.append(Stale("rule", join.heading.id, join.place, f"{lost}; it holds elsewhere"))
    return tuple(kept)


def has_items(resolver: Resolver, site: Site) -> bool:
    """Whether the site's sequences are there, one in the other."""
    if not site.within:
        return True
    return site.within[-1] in resolver.keywords(replace(site, within=site.within[:-1]))


def _narrowed(rule: _Placed, resolver: Resolver) -> tuple[_Placed | None, str]:
    schema = resolver.schema
    tables = tuple(id_ for id_ in rule.tables if id_ in schema.tables)
    iods = tuple(id_ for id_ in rule.iods if id_ in schema.iods)
    lost = [f"table {id_}" for id_ in rule.tables if id_ not in tables]
    lost += [f"IOD {id_}" for id_ in rule.iods if id_ not in iods]
    for id_ in tables:
        if not has_items(resolver, Site(id_, rule.within)):
            tables = tuple(other for other in tables if other != id_)
            lost.append(" > ".join((id_, *rule.within)))
    reason = f"the edition has no {', '.join(lost)}" if lost else ""
    if (rule.tables and not tables) or (rule.iods and not iods):
        return None, reason
    return replace(rule, tables=tables, iods=iods), reason


def _rule_fault(rule: Rule, schema: Schema) -> str:
    for formula in (rule.when, rule.require):
        _parsed(formula, rule.place)
    for keyword in (rule.keyword, *rule.within):
        if keyword not in schema.dictionary:
            return f"the edition has no keyword {keyword}"
    return rule_fault(rule, schema)[1]


def _fault_between(rule: InstanceRule, schema: Schema) -> str:
    names = [*rule.group_by, rule.keyword, rule.within, *rule.attributes]
    return _lacking(names, (rule.when, *dict(rule.collect).values()), rule.place, schema)


def _lacking(names: list[str], formulas: Iterable[str], place: Place | None, schema: Schema) -> str:
    for formula in formulas:
        for node in nodes.walk(_parsed(formula, place)):
            if isinstance(node, nodes.Ref | nodes.TagOf) and node.keyword != nodes.THIS:
                names.append(node.keyword)
            elif isinstance(node, nodes.Name):
                names.append(node.id)
            elif isinstance(node, nodes.Call) and node.function == "listed":
                names += [str(e.value) for e in node.arguments if isinstance(e, nodes.Constant)]
    known = (schema.dictionary, schema.tables, schema.iods, schema.facts, schema.lists)
    lacking = [name for name in names if name and not any(name in each for each in known)]
    return f"the edition has no {lacking[0]}" if lacking else ""


def _narrowed_between(
    rule: InstanceRule, schema: Schema, earlier: list[InstanceRule]
) -> InstanceRule:
    ids = {each.heading.id for each in earlier}
    return replace(
        rule,
        excepted=_in_dictionary(rule.excepted, schema),
        unless=tuple(id_ for id_ in rule.unless if id_ in ids),
    )


def _in_dictionary(keywords: Iterable[str], schema: Schema) -> tuple[str, ...]:
    return tuple(keyword for keyword in keywords if keyword in schema.dictionary)


def _parsed(formula: str, place: Place | None) -> nodes.Node:
    """A formula that cannot be parsed is wrong in any edition."""
    try:
        return parse(formula)
    except FormulaError as error:
        raise SchemaError(place, str(error)) from error


def _fault(formulas: tuple[str, ...], schema: Schema, this: str | None) -> str:
    return next(filter(None, (formula_fault(formula, schema, this) for formula in formulas)), "")
