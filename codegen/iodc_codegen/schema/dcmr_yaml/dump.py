"""Writes PS3.16's part of schema/standard."""

from __future__ import annotations

from collections.abc import Mapping

from iodc_codegen.schema.basics import Check, ItemCount
from iodc_codegen.schema.dcmr.model import Choice, ContextGroup, Dcmr, Template, TemplateRow
from iodc_codegen.schema.yaml_writer import Data, OneLine

TEMPLATES, GROUPS, CODES, SNOMED = "templates", "context_groups", "codes.yaml", "snomed.yaml"
SENTENCES = "template_sentences.yaml"
SYNONYMS = "synonyms.yaml"


def dump_dcmr(dcmr: Dcmr) -> dict[str, Mapping[str, Data]]:
    """The documents, by their paths."""
    documents = {f"{TEMPLATES}/tid_{k}.yaml": dump_template(e) for k, e in dcmr.templates.items()}
    documents |= {f"{GROUPS}/cid_{k}.yaml": dump_group(e) for k, e in dcmr.groups.items()}
    if dcmr.terms:
        documents[CODES] = {
            "codes": {
                value: OneLine(meaning=term.meaning, retired=True) if term.retired else term.meaning
                for value, term in dcmr.terms.items()
            }
        }
    if dcmr.snomed:
        documents[SNOMED] = {"snomed": dict(dcmr.snomed)}
    if dcmr.sentences:
        documents[SENTENCES] = {
            "places": {
                place: {fingerprint: use or "prose" for fingerprint, use in uses.items()}
                for place, uses in dcmr.sentences.items()
            }
        }
    if dcmr.synonyms:
        documents[SYNONYMS] = {"synonyms": [str(code) for code in dcmr.synonyms]}
    return documents


def dump_group(group: ContextGroup) -> Mapping[str, Data]:
    fields: dict[str, Data] = {"name": group.name, "extensible": group.extensible}
    if not group.listed:
        fields["listed"] = False
    optional: dict[str, Data] = {
        "group_version": group.version,
        "uid": group.uid,
        "includes": group.includes,
        "codes": [str(code) for code in group.codes],
    }
    return fields | _given(optional)


def dump_template(template: Template) -> Mapping[str, Data]:
    return {
        "name": template.name,
        "extensible": template.extensible,
        "ordered": template.ordered,
        **_given({"root": template.root, "parameters": template.parameters}),
        "rows": [dump_row(row) for row in template.rows],
    }


def dump_row(row: TemplateRow) -> Mapping[str, Data]:
    fields: dict[str, Data] = {
        "row": row.number,
        "relationship": row.relationship,
        "by_reference": row.by_reference,
        "type": row.value_type,
        "include": row.include,
        "baseline": row.baseline,
        "concept": dump_choice(row.concept),
        "vm": "" if row.vm == ItemCount(1, 1) else show_vm(row.vm),
        "requirement": row.requirement,
    }
    if condition := row.condition:
        formulas = {"required_if": condition.required_if, "forbidden_if": condition.forbidden_if}
        if condition.origin == "unread":
            formulas = {"required_if": "unread"}
        fields |= {key: each for key, each in formulas.items() if each != "False"}
        fields["sentence"] = condition.sentence
        fields["origin"] = condition.origin if condition.origin in ("reading", "written") else ""
    fields |= {
        "arguments": {name: dump_choice(choice) for name, choice in row.arguments},
        "values": dump_choice(row.values),
        "default": dump_choice(row.default),
        "units": dump_choice(row.units),
        "checks": [_check(each) for each in row.checks],
        "paragraph": row.paragraph,
        "rows": [dump_row(each) for each in row.rows],
    }
    return _given(fields)


def dump_choice(choice: Choice) -> Data:
    return str(choice[0]) if len(choice) == 1 else [str(option) for option in choice]


def show_vm(vm: ItemCount) -> str:
    return str(vm.least) if vm.least == vm.most else f"{vm.least}-{vm.most or 'n'}"


def _check(check: Check) -> Data:
    return _given({"require": check.require, "sentence": check.sentence})


def _given(fields: Mapping[str, Data]) -> dict[str, Data]:
    return {key: value for key, value in fields.items() if value}
