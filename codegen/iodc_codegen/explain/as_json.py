"""The explanation of each kind of subject as JSON. docs/explaining.md describes the shape."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass
from typing import Any, TypeAlias

from iodc.descriptions import Condition
from iodc.findings import Finding
from iodc.reports import json_lines
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.rows import AttributeRow, Row, RuleRow, UseRow
from iodc_codegen.analysis.templates.rows import ContentRow
from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.explain.case import Case
from iodc_codegen.explain.content_tree import Content
from iodc_codegen.explain.describing import Describer, conditions_of, tag_of
from iodc_codegen.explain.page import view_of
from iodc_codegen.explain.templates import Subject, group_closure
from iodc_codegen.explain.topics import Topic
from iodc_codegen.ledger import Account
from iodc_codegen.schema.dcmr.model import Choice, ContextGroup, Dcmr
from iodc_codegen.schema.model import DataElement, Fact, Iod, Table

VERSION = 1
"""Raised if a key is taken away or changes its meaning."""
Json: TypeAlias = dict[str, Any]


def document(edition: str, topics: Sequence[Json]) -> str:
    return json.dumps({"version": VERSION, "edition": edition, "topics": topics}, default=_record)


class JsonTopics:
    def __init__(self, analysis: Analysis, texts: Mapping[str, str]) -> None:
        """`texts` are the standard's sentences, by fingerprint."""
        self._analysis = analysis
        self._schema = analysis.schema
        self._describer = Describer(analysis)
        self._texts = texts

    def topic(
        self, topic: Topic, case: Case | None, iod: str | None, accounts: Iterable[Account]
    ) -> Json:
        view = view_of(self._schema, topic, case, iod)
        file = case and {
            "name": case.name,
            "iod": case.audit.layout.iod_id,
            "outcomes": [
                {"row": row.id, **_record(each)}
                for row, outcomes in view.outcomes.items()
                for each in outcomes
            ],
            "findings": _findings(view.findings),
            "dependents": _findings(view.dependents),
        }
        definition = self._definition(topic, view.iod)
        rows = list(map(self._row, view.rows))
        return self._entry(topic.kind, topic.id, topic.heading, definition, rows, accounts, file)

    def subject(self, subject: Subject, found: Content | None, accounts: Iterable[Account]) -> Json:
        dcmr, rows = self._schema.dcmr, list[Json]()
        if subject.kind == "CID":
            kind, definition = "context group", _group(dcmr.groups[subject.id], dcmr)
        else:
            kind, template = "template", dcmr.templates[subject.id]
            definition = _some(template, "name", "extensible", "ordered", "root", "parameters")
            every = self._analysis.templates.rows(subject.id).items()
            rows = [self._content_row(row) for number, row in every if subject.row in ("", number)]
        notes = [f"{subject.kind} {subject.id} {definition['name']}"]
        return self._entry(kind, subject.id, notes, definition, rows, accounts, found)

    def section(self, place: str, edition: str, accounts: Iterable[Account]) -> Json:
        name = place.replace("/", " ")
        return self._entry("section", name, [name], {"edition": edition}, [], accounts, None)

    def _entry(
        self,
        kind: str,
        id_: str,
        summary: Sequence[str],
        definition: object,
        rows: Sequence[Json],
        accounts: Iterable[Account],
        file: object,
    ) -> Json:
        return {
            "kind": kind,
            "id": id_,
            "summary": list(filter(None, summary)),
            "definition": definition,
            "rows": rows,
            "sentences": [
                {
                    "place": each.sentence.place,
                    **self._sentence(each.sentence.fingerprint),
                    "state": each.state,
                    "requirements": each.requirements,
                    "reason": each.reason,
                    "note": each.note or None,
                }
                for each in accounts
            ],
            "file": file,
        }

    def _definition(self, topic: Topic, iod: str | None) -> object:
        match subject := topic.subject:
            case Iod():
                return self._describer.iod(subject)
            case Table():
                return self._describer.table(subject, iod)
            case DataElement():
                return {
                    "tag": tag_of(subject),
                    **_some(subject, "keyword", "name", "vr", "vm", "retired"),
                    "replaced_by": subject.replaced_by or None,
                    "creator": subject.creator or None,
                }
            case Fact():
                return _some(subject, "meaning", "asserted", "shown_if", "refuted_if")
            case Mapping():
                return {"severities": subject}
        return subject

    def _row(self, row: Row) -> Json:
        read = row.presence.provenance
        attribute = self._describer.attribute(row) if isinstance(row, AttributeRow) else None
        return {
            "id": row.id,
            "kind": _kind(row),
            "owner": row.site.owner,
            "within": row.site.within,
            "subject": row.name,
            "level": None if isinstance(row, RuleRow) else row.presence.level,
            **conditions_of(row),
            "origin": read.origin if read else None,
            **self._sentence(read.sentence if read else ""),
            "values": attribute.values if attribute else (),
            "items": attribute.items if attribute else None,
            "rules": list(self._describer.rules_of(row)),
            "requirements": [each.id for each in row.requirements],
        }

    def _content_row(self, row: ContentRow) -> Json:
        source, stated = row.source, row.stated
        cells = ("concept", "values", "default", "units")
        return {
            "id": row.id,
            "number": source.number,
            "within": row.above,
            "relationship": source.relationship or None,
            "by_reference": source.by_reference,
            "value_type": source.value_type or None,
            "include": source.include or None,
            "level": source.requirement,
            "vm": (source.vm.least, source.vm.most),
            **{cell: _choice(getattr(source, cell)) for cell in cells},
            "arguments": {name: _choice(choice) for name, choice in source.arguments},
            "required_if": stated and _of_content(row.required, stated.required),
            "forbidden_if": stated and _of_content(row.forbidden, stated.forbidden),
            "origin": stated.origin if stated else None,
            **self._sentence(stated.sentence if stated else ""),
            "checks": [
                {
                    "requirement": f"{row.id}/{each.name}",
                    "severity": each.severity,
                    "when": None if each.when == n.TRUE else content.words(each.when),
                    "message": each.message,
                }
                for each in row.checks
            ],
            "requirements": row.requirements,
        }

    def _sentence(self, fingerprint: str) -> Json:
        return {"sentence": fingerprint or None, "text": self._texts.get(fingerprint)}


def _record(record: object) -> Json:
    """One level of a dataclass."""
    assert is_dataclass(record)
    return _some(record, *(each.name for each in fields(record)))


def _some(record: object, *keys: str) -> Json:
    return {key: getattr(record, key) for key in keys}


def _kind(row: Row) -> str:
    if isinstance(row, UseRow):
        return "module" if row.kind == "module" else "functional group"
    return {AttributeRow: "attribute", RuleRow: "rule"}.get(type(row), "include")


def _findings(findings: Iterable[Finding]) -> list[Json]:
    return [json_lines.fields(each) | json_lines.details(each) for each in findings]


def _of_content(formula: n.Node, text: str) -> Condition | None:
    return None if formula == n.FALSE else Condition(content.words(formula), text)


def _choice(choice: Choice) -> list[Json]:
    return [{"kind": each.kind, "name": each.name or None, "code": each.code} for each in choice]


def _group(group: ContextGroup, dcmr: Dcmr) -> Json:
    included, is_listed = group_closure(group, dcmr)
    return {
        "name": group.name,
        "extensible": group.extensible,
        "listed": is_listed,
        "version": group.version or None,
        "uid": group.uid or None,
        "includes": group.includes,
        "codes": [{**_record(code), "group": each.id} for each in included for code in each.codes],
    }
