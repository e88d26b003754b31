"""The files of rules between instances, and of joins. docs/instances.md describes the format."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from iodc_codegen.schema import joins, stacks
from iodc_codegen.schema.definitions import Definitions
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.load import yaml_files
from iodc_codegen.schema.model import InstanceRule, Join, RuleHeading, Schema
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_entries import parse_severity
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
    "distinct": Shape(("keyword",), ("collect", "within", "per"), ("number",)),
    "one_to_one": Shape(("keyword", "per"), ()),
    "consecutive": Shape(collects=("numbers",), may_collect=("total",)),
    "adjacent": Shape(collects=("number", "start", "size")),
    "sum": Shape(collects=("size", "total")),
    "one_meaning": Shape(collects=("meanings",)),
    "stack": Shape(stacks.REQUIRED, (*stacks.OPTIONAL, "except")),
}
_REQUIRED = ("id", "summary", "section", "demand", "group_by")
_OPTIONAL = ("group", "severity", "let", "when", "unless", "if_complete", "note")
_SOME_DEMANDS = tuple(key for each in DEMANDS.values() for key in (*each.required, *each.optional))
ALL_FILES = "*"
_GROUPS = {
    "SOPInstanceUID": "instance",
    "SeriesInstanceUID": "series",
    "StudyInstanceUID": "study",
    "FrameOfReferenceUID": "frame of reference",
    "ConcatenationUID": "concatenation",
}


def load_instance_rules(
    folder: Path | str, schema: Schema | None = None
) -> tuple[InstanceRule, ...]:
    """The rules of all files in the folder. With a schema, the keywords must be its own."""
    names = Names.of(schema) if schema else Names()
    rules: dict[str, InstanceRule] = {}
    for node in _entries(folder, "rules"):
        rule = parse_instance_rule(node, names, rules)
        if (first := rules.setdefault(rule.heading.id, rule)) is not rule:
            raise node.error(f"the id {rule.heading.id!r} is taken by {first.place}")
    return tuple(rules.values())


def load_joins(folder: Path | str, schema: Schema | None = None) -> tuple[Join, ...]:
    """As `load_instance_rules`."""
    names = Names.of(schema) if schema else Names()
    found = tuple(join for node in _entries(folder, "joins") for join in parse_join(node, names))
    joins.check_ids(found)
    return found


def parse_join(node: Node, names: Names) -> list[Join]:
    """One for each of the entry's keywords."""
    return joins.parse_joins(node, _heading(node.fields(joins.REQUIRED, joins.OPTIONAL)), names)


def _entries(folder: Path | str, key: str) -> Iterator[Node]:
    for path in yaml_files(folder):
        fields = read_yaml(path).document((), ("rules", "joins"))
        yield from fields[key].items() if key in fields else ()


def parse_instance_rule(node: Node, names: Names, earlier: Collection[str]) -> InstanceRule:
    fields = node.fields(_REQUIRED, (*_OPTIONAL, *_SOME_DEMANDS))
    demand = fields["demand"].choice(tuple(DEMANDS), "demand")
    shape = DEMANDS[demand]
    node.fields((*_REQUIRED, *shape.required), (*_OPTIONAL, *shape.optional))
    if not _list(fields, "group_by"):
        raise fields["group_by"].error("name at least one attribute to group by")
    for cause in _list(fields, "unless"):
        if cause.text() not in earlier:
            raise cause.error(f"{quote(cause.text())} is not the id of an earlier rule")
    given = fields.get("collect")
    collect = given.fields(shape.collects, shape.may_collect) if given else {}
    lesser, let = fields.get("lesser"), Definitions.of(fields.get("let"))
    is_all = [each.text() for each in _list(fields, "group_by")] == [ALL_FILES]
    group_by = () if is_all else tuple(map(names.keyword, _list(fields, "group_by")))
    per = tuple(map(names.keyword, _list(fields, "per")))
    if problem := _problem(demand, fields):
        raise node.error(problem)
    if demand == "distinct" and not (collect or per):
        per = ("SOPInstanceUID",)

    def verdict(of: Node) -> RuleHeading:
        inherited = {key: fields[key] for key in ("severity",) if key in fields}
        return _heading(inherited | of.fields(("id", "summary"), ("severity",)))

    return InstanceRule(
        heading=_heading(fields),
        section=fields["section"].text(),
        demand=demand,
        group=fields["group"].text() if "group" in fields else _called(group_by),
        group_by=group_by,
        keyword=names.keyword(fields["keyword"]) if "keyword" in fields else "",
        within=names.keyword(fields["within"]) if "within" in fields else "",
        when=let.formula(fields["when"]) if "when" in fields else "True",
        collect=tuple((name, let.formula(formula)) for name, formula in collect.items()),
        entities=tuple(map(Node.text, _list(fields, "entities"))),
        attributes=tuple(map(names.keyword, _list(fields, "attributes"))),
        excepted=tuple(map(names.keyword, _list(fields, "except"))),
        lesser=_heading(lesser.fields(("id", "summary"), ("severity",))) if lesser else None,
        unless=tuple(map(Node.text, _list(fields, "unless"))),
        place=node.place,
        if_complete=parse_severity(fields["if_complete"]) if "if_complete" in fields else None,
        per=per,
        owner=_called(per) if per else "",
        stacks=stacks.parse_stacks(fields, names, verdict) if demand == "stack" else None,
    )


def _problem(demand: str, fields: Mapping[str, Node]) -> str:
    if demand == "same" and not (_list(fields, "entities") or _list(fields, "attributes")):
        return "say what is to be the same, in 'attributes' or 'entities'"
    if "per" in fields and ("collect" in fields or not _list(fields, "per")):
        return "'per' names at least one attribute, and does not go with 'collect'"
    if "within" in fields and "collect" not in fields:
        return "'within' goes with 'collect'"
    return ""


def _called(keywords: tuple[str, ...]) -> str:
    """What a message calls the instances that agree in these."""
    return " and ".join(_GROUPS.get(each, each) for each in keywords) or "set of files"


def _heading(fields: Mapping[str, Node]) -> RuleHeading:
    id_ = fields["id"].text()
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", id_):
        raise fields["id"].error(f"{quote(id_)} cannot be a rule's id; write it like 'frame-count'")
    severity = parse_severity(fields["severity"]) if "severity" in fields else "error"
    return RuleHeading(id_, severity, fields["summary"].text().strip())


def _list(fields: Mapping[str, Node], key: str) -> list[Node]:
    return fields[key].one_or_more() if key in fields else []
