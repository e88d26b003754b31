"""The files of rules between instances, and of joins. docs/instances.md describes the format."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from iodc_codegen.schema import joins
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.load import yaml_files
from iodc_codegen.schema.model import InstanceRule, Join, RuleHeading, Schema, Severity
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_conditions import parse_formula
from iodc_codegen.schema.yaml_reader import Node, read_yaml


@dataclass(frozen=True)
class Shape:
    """The keys that a demand takes, besides those of every rule."""

    required: tuple[str, ...] = ("keyword", "collect")
    optional: tuple[str, ...] = ("within",)
    collects: tuple[str, ...] = ()
    may_collect: tuple[str, ...] = ()


DEMANDS = {
    "same": Shape((), ("entities", "attributes", "except", "lesser")),
    "unique": Shape(("keyword", "attributes"), ("lesser",)),
    "distinct": Shape(collects=("number",)),
    "consecutive": Shape(collects=("numbers",), may_collect=("total",)),
    "adjacent": Shape(collects=("number", "start", "size")),
    "sum": Shape(collects=("size", "total")),
    "one_meaning": Shape(collects=("meanings",)),
}
_REQUIRED = ("id", "summary", "section", "demand", "group", "group_by")
_OPTIONAL = ("severity", "when", "unless", "if_complete", "note")
_SOME_DEMANDS = ("keyword", "collect", "within", "entities", "attributes", "except", "lesser")


def load_instance_rules(
    folder: Path | str, schema: Schema | None = None
) -> tuple[InstanceRule, ...]:
    """The rules of all files in the folder. With a schema, the keywords must be its own."""
    names = Names.of(schema) if schema else Names()
    rules: dict[str, InstanceRule] = {}
    for node in _entries(folder, "rules"):
        rule = _parse_rule(node, names, rules)
        if (first := rules.setdefault(rule.heading.id, rule)) is not rule:
            raise node.error(f"the id {rule.heading.id!r} is taken by {first.place}")
    return tuple(rules.values())


def load_joins(folder: Path | str, schema: Schema | None = None) -> tuple[Join, ...]:
    """As `load_instance_rules`."""
    names = Names.of(schema) if schema else Names()
    found = tuple(
        join
        for node in _entries(folder, "joins")
        for join in joins.parse_joins(
            node, _heading(node.fields(joins.REQUIRED, joins.OPTIONAL)), names
        )
    )
    joins.check_ids(found)
    return found


def _entries(folder: Path | str, key: str) -> Iterator[Node]:
    for path in yaml_files(folder):
        fields = read_yaml(path).document((), ("rules", "joins"))
        yield from fields[key].items() if key in fields else ()


def _parse_rule(node: Node, names: Names, earlier: Mapping[str, InstanceRule]) -> InstanceRule:
    fields = node.fields(_REQUIRED, (*_OPTIONAL, *_SOME_DEMANDS))
    demand = fields["demand"].choice(tuple(DEMANDS), "demand")
    shape = DEMANDS[demand]
    node.fields((*_REQUIRED, *shape.required), (*_OPTIONAL, *shape.optional))
    if not _list(fields, "group_by"):
        raise fields["group_by"].error("name at least one attribute to group by")
    for cause in _list(fields, "unless"):
        if cause.text() not in earlier:
            raise cause.error(f"{quote(cause.text())} is not the id of an earlier rule")
    collect = fields["collect"].fields(shape.collects, shape.may_collect) if shape.collects else {}
    lesser = fields.get("lesser")
    return InstanceRule(
        heading=_heading(fields),
        section=fields["section"].text(),
        demand=demand,
        group=fields["group"].text(),
        group_by=tuple(map(names.keyword, _list(fields, "group_by"))),
        keyword=names.keyword(fields["keyword"]) if "keyword" in fields else "",
        within=names.keyword(fields["within"]) if "within" in fields else "",
        when=parse_formula(fields["when"]) if "when" in fields else "True",
        collect=tuple((name, parse_formula(formula)) for name, formula in collect.items()),
        entities=tuple(map(Node.text, _list(fields, "entities"))),
        attributes=tuple(map(names.keyword, _list(fields, "attributes"))),
        excepted=tuple(map(names.keyword, _list(fields, "except"))),
        lesser=_heading(lesser.fields(("id", "summary"), ("severity",))) if lesser else None,
        unless=tuple(map(Node.text, _list(fields, "unless"))),
        place=node.place,
        if_complete=_severity(fields["if_complete"]) if "if_complete" in fields else None,
    )


def _heading(fields: Mapping[str, Node]) -> RuleHeading:
    id_ = fields["id"].text()
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", id_):
        raise fields["id"].error(f"{quote(id_)} cannot be a rule's id; write it like 'frame-count'")
    severity = _severity(fields["severity"]) if "severity" in fields else "error"
    return RuleHeading(id_, severity, fields["summary"].text().strip())


def _severity(node: Node) -> Severity:
    severities: tuple[Severity, ...] = get_args(Severity)
    return node.choice(severities, "severity")


def _list(fields: Mapping[str, Node], key: str) -> list[Node]:
    return fields[key].one_or_more() if key in fields else []
