"""Leaves out, and lists, what was written about templates and has no place in an edition."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial

from iodc_codegen.analysis.templates.rows import Templates
from iodc_codegen.patches.stale import Stale
from iodc_codegen.schema.dcmr.lazy import Lazy, source_of
from iodc_codegen.schema.dcmr.model import (
    Template,
    TemplateRow,
    TemplateRule,
    TemplateUse,
    conditional_rows,
    map_rows,
    walk,
)
from iodc_codegen.schema.dcmr.readings import Readings, unread, unused, with_readings
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Schema

_IMPORTED = ("grammar", "reading")


def fit_template_readings(schema: Schema, readings: Readings) -> tuple[Schema, list[Stale]]:
    """A reading whose formula is wrong, or names what the edition lacks, leaves its rows unread."""
    dcmr, sound, stale = schema.dcmr, dict(readings), []
    for each in unused(dcmr, readings, schema.parts.get("PS3.16", "")):
        reason = _lacks_template(schema, each.template)
        reason = reason or f"TID {each.template} has no row with its sentence"
        stale.append(Stale("reading", each.condition.sentence, each.place, reason))
    for (id_, sentence), each in readings.items():
        rows = conditional_rows(dcmr.templates[id_]) if id_ in dcmr.templates else ()
        if any(condition.sentence == sentence for _, condition in rows):
            formulas = each.condition.required_if, each.condition.forbidden_if
            if fault := _fault(schema, id_, *formulas):
                sound[id_, sentence] = replace(each, condition=unread(sentence))
                stale.append(Stale("reading", sentence, each.place, fault))
    return replace(schema, dcmr=with_readings(dcmr, sound)), stale


def fit_template_rules(schema: Schema) -> tuple[Schema, list[Stale]]:
    """A use keeps those of its templates, tables and IODs that the edition has."""
    dcmr = schema.dcmr
    if not dcmr.templates:
        return replace(schema, dcmr=replace(dcmr, rules=(), uses=())), []
    rules, uses, stale = [], [], []
    for rule in dcmr.rules:
        if fault := _rule_fault(schema, rule):
            name = f"tid/{rule.template}/{rule.row}/{rule.name}"
            stale.append(Stale("rule", name, rule.place, fault))
        else:
            rules.append(rule)
    for use in dcmr.uses:
        fitted, lost = _narrowed(schema, use)
        uses += [fitted] if fitted else []
        if lost:
            reason = f"the edition has no {', '.join(lost)}" + "; it holds elsewhere" * bool(fitted)
            stale.append(Stale("use", f"of TID {' or '.join(use.templates)}", use.place, reason))
    return replace(schema, dcmr=replace(dcmr, rules=tuple(rules), uses=tuple(uses))), stale


def fit_imported_formulas(schema: Schema) -> Schema:
    """The templates may be kept from one edition, beside a dictionary that lacks their keywords."""
    templates, keywords = schema.dcmr.templates, frozenset(schema.dictionary)

    def fitted(id_: str) -> Template:
        return map_rows(templates[id_], partial(_fitted_row, schema, id_))

    def source(id_: str) -> object:
        inner = source_of(templates, id_)
        return None if inner is None else (inner, keywords)

    return replace(schema, dcmr=replace(schema.dcmr, templates=Lazy(templates, fitted, source)))


def _fitted_row(schema: Schema, id_: str, row: TemplateRow) -> TemplateRow:
    was = row.condition
    if was and was.origin in _IMPORTED and _fault(schema, id_, was.required_if, was.forbidden_if):
        row = replace(row, condition=replace(was, required_if="unknown", forbidden_if="False"))
    checks = (e for e in row.checks if e.origin != "grammar" or not _fault(schema, id_, e.require))
    return replace(row, checks=tuple(checks)) if row.checks else row


def _rule_fault(schema: Schema, rule: TemplateRule) -> str:
    if reason := _lacks_template(schema, rule.template):
        return reason
    if all(row.number != rule.row for _, row in walk(schema.dcmr.templates[rule.template].rows)):
        return f"TID {rule.template} has no row {rule.row}"
    return _fault(schema, rule.template, rule.when, rule.require)


def _narrowed(schema: Schema, use: TemplateUse) -> tuple[TemplateUse | None, list[str]]:
    def lacking(kind: str, names: tuple[str, ...], known: Collection[str]) -> Iterator[str]:
        return (f"{kind} {each}" for each in names if each not in known)

    fitted = replace(
        use,
        templates=tuple(each for each in use.templates if each in schema.dcmr.templates),
        tables=tuple(each for each in use.tables if each in schema.tables),
        iods=tuple(each for each in use.iods if each in schema.iods),
    )
    keywords = [*lacking("keyword", use.within, schema.dictionary)]
    lost = [
        *lacking("TID", use.templates, fitted.templates),
        *lacking("table", use.tables, fitted.tables),
        *lacking("IOD", use.iods, fitted.iods),
        *keywords,
    ]
    is_nowhere = (use.tables and not fitted.tables) or (use.iods and not fitted.iods)
    return None if is_nowhere or keywords or not fitted.templates else fitted, lost


def _lacks_template(schema: Schema, id_: str) -> str:
    return "" if id_ in schema.dcmr.templates else f"the edition has no TID {id_}"


def _fault(schema: Schema, id_: str, *formulas: str) -> str:
    try:
        for each in formulas:
            Templates(schema).formula(each, schema.dcmr.templates[id_], None)
    except SchemaError as error:
        return error.problem
    return ""
