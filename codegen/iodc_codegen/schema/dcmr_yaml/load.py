"""Loads PS3.16's part of a schema folder. A folder of an earlier release has none."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import TypeVar, get_args

from iodc_codegen.schema.basics import Place, Severity, Use
from iodc_codegen.schema.dcmr.lazy import Deferred, Guard, Lazy, held
from iodc_codegen.schema.dcmr.model import (
    IDENTIFIER,
    Code,
    ContextGroup,
    Dcmr,
    Template,
    TemplateReading,
    TemplateRule,
    TemplateUse,
    Term,
    by_number,
)
from iodc_codegen.schema.dcmr_yaml import dump, parse
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.ledger import parse_use
from iodc_codegen.schema.names import Names, safe_id
from iodc_codegen.schema.parse_conditions import parse_formula
from iodc_codegen.schema.yaml_reader import Node, decode_yaml, read_content, read_yaml

_V = TypeVar("_V")
_parsed: dict[str, tuple[bytes, object]] = {}


def load_dcmr(standard: Path) -> Dcmr:
    """Each file is read when it is first needed."""
    return Dcmr(
        _files(standard / dump.TEMPLATES, "tid_", _template),
        _files(standard / dump.GROUPS, "cid_", _group),
        _whole(standard / dump.CODES, _terms),
        _whole(standard / dump.SNOMED, _snomed),
        sentences=_whole(standard / dump.SENTENCES, _sentences),
        synonyms=_synonyms(standard / dump.SYNONYMS),
    )


def loaded(dcmr: Dcmr) -> Dcmr:
    """With every file read, for when the folder is about to change or go."""
    return replace(
        dcmr,
        templates=dict(dcmr.templates),
        groups=dict(dcmr.groups),
        terms=dict(dcmr.terms),
        snomed=dict(dcmr.snomed),
        sentences=dict(dcmr.sentences),
    )


def holding(dcmr: Dcmr, guard: Guard) -> Dcmr:
    """The same at less cost: each file is read now, and parsed within `guard` when needed."""
    return replace(
        dcmr,
        templates=held(dcmr.templates, guard),
        groups=held(dcmr.groups, guard),
        terms=held(dcmr.terms, guard),
        snomed=held(dcmr.snomed, guard),
        sentences=held(dcmr.sentences, guard),
    )


def _files(folder: Path, prefix: str, read: Callable[[str, Node], _V]) -> Mapping[str, _V]:
    ids = []
    for name in os.listdir(folder) if folder.is_dir() else ():
        if name.startswith(prefix) and name.endswith(".yaml"):
            ids.append(name[len(prefix) : -len(".yaml")])
            if not IDENTIFIER.fullmatch(ids[-1]):
                problem = f"expected a name such as {prefix}1500.yaml"
                raise SchemaError(Place(str(folder / name), 1), problem)

    def path(id_: str) -> str:
        return os.path.join(folder, f"{prefix}{id_}.yaml")

    content = cache(lambda id_: read_content(path(id_)))
    return Lazy(by_number(ids), lambda k: _once(path(k), content(k), partial(read, k)), content)


def _whole(path: Path, read: Callable[[Node], Mapping[str, _V]]) -> Mapping[str, _V]:
    content = cache(lambda: read_content(path))
    return Deferred(lambda: _once(str(path), content(), read), content) if path.is_file() else {}


def _once(path: str, content: bytes, read: Callable[[Node], _V]) -> _V:
    """A command may open one schema several times."""
    if path not in _parsed or _parsed[path][0] != content:
        _parsed[path] = content, read(decode_yaml(content, path))
    return _parsed[path][1]  # type: ignore[return-value]


def _template(id_: str, root: Node) -> Template:
    return parse.parse_template(id_, root.document(*parse.TEMPLATE_KEYS))


def _group(id_: str, root: Node) -> ContextGroup:
    return parse.parse_group(id_, root.document(*parse.GROUP_KEYS))


def _terms(root: Node) -> Mapping[str, Term]:
    entries = root.document(("codes",))["codes"].entries()
    return {value: parse_term(node) for value, node in entries.items()}


def parse_term(node: Node) -> Term:
    if isinstance(node.value, str):
        return Term(node.text())
    fields = node.fields(("meaning",), ("retired",))
    return Term(fields["meaning"].text(), "retired" in fields and fields["retired"].boolean())


def _snomed(root: Node) -> Mapping[str, str]:
    entries = root.document(("snomed",))["snomed"].entries()
    return {old: node.text() for old, node in entries.items()}


def _sentences(root: Node) -> Mapping[str, Mapping[str, Use]]:
    places = root.document(("places",))["places"].entries()
    return {
        place: {sentence: parse_use(node) for sentence, node in listed.entries().items()}
        for place, listed in places.items()
    }


def _synonyms(path: Path) -> tuple[Code, ...]:
    listed = read_yaml(path).document(("synonyms",))["synonyms"].items() if path.is_file() else []
    return tuple(parse.parse_code(node, node.text()) for node in listed)


def load_readings(files: Iterable[Path]) -> dict[tuple[str, str], TemplateReading]:
    """By TID and fingerprint."""
    readings: dict[tuple[str, str], TemplateReading] = {}
    for path in files:
        document = read_yaml(path).document(("readings",), ("edition",))
        edition = document["edition"].text() if "edition" in document else ""
        for node in document["readings"].items():
            fields = node.fields(("template", "sentence"), ("required_if", "forbidden_if", "note"))
            condition = parse.parse_row_condition(fields)
            assert condition is not None
            for id_ in map(parse.parse_identifier, fields["template"].one_or_more()):
                if first := readings.get((id_, condition.sentence)):
                    raise node.error(
                        f"sentence {condition.sentence} has a reading at {first.place}"
                    )
                read = replace(condition, origin="reading")
                readings[id_, read.sentence] = TemplateReading(id_, read, node.place, edition)
    return readings


def load_written(files: Iterable[Path]) -> tuple[tuple[TemplateRule, ...], tuple[TemplateUse, ...]]:
    rules: list[TemplateRule] = []
    uses: list[TemplateUse] = []
    for path in files:
        document = read_yaml(path).document((), ("rules", "uses"))
        for node in document["rules"].items() if "rules" in document else ():
            rules += _rules(node)
        uses += map(_use, document["uses"].items() if "uses" in document else ())
    return tuple(rules), tuple(uses)


def _rules(node: Node) -> list[TemplateRule]:
    fields = node.fields(
        ("template", "row", "name", "message", "require"), ("when", "severity", "note")
    )
    name = fields["name"].text()
    safe_id(name.replace("-", "_"), fields["name"].place)
    severities: tuple[Severity, ...] = get_args(Severity)
    return [
        TemplateRule(
            parse.parse_identifier(fields["template"]),
            parse.parse_row_number(row),
            name,
            fields["message"].text().strip(),
            parse_formula(fields["require"]),
            parse_formula(fields["when"]) if "when" in fields else "True",
            fields["severity"].choice(severities, "severity") if "severity" in fields else "error",
            node.place,
        )
        for row in fields["row"].one_or_more()
    ]


def _use(node: Node) -> TemplateUse:
    fields = node.fields(("template", "section"), ("tables", "iods", "within", "binds", "note"))
    if "tables" not in fields and "iods" not in fields:
        raise node.error("a use needs `tables` or `iods`")
    names = Names()

    def listed(key: str, read: Callable[[Node], str]) -> tuple[str, ...]:
        return tuple(map(read, fields[key].one_or_more())) if key in fields else ()

    return TemplateUse(
        listed("template", parse.parse_identifier),
        fields["section"].text(),
        listed("tables", names.table),
        listed("iods", names.iod),
        listed("within", names.keyword),
        "binds" not in fields or fields["binds"].boolean(),
        node.place,
    )
