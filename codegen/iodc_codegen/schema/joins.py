"""Reads a join. docs/instances.md describes the format."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from iodc_codegen.schema.definitions import Definitions
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import Join, RuleHeading
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.yaml_reader import Node

FILE = "file"
ORDERS = ("at_most", "at_least")
_OF_SETS = ("among", "overlaps")
DEMANDS = {
    **dict.fromkeys(("equal", "different", *_OF_SETS, *ORDERS), (("says", "has"), ())),
    "holds": (("has",), ()),
    "alike": (("has",), ("says",)),
    "exists": ((), ()),
    "covers": (("key", "target_when"), ()),
}
"""The keys that each must and may have, besides those of every join."""
REQUIRED = ("id", "summary", "section", "keyword", "message", "target", "demand")
_PLACES = ("tables", "iods", "within", "anywhere", "except")
_OPTIONAL = (*_PLACES, "severity", "let", "when", "key", "unless", "note")
OPTIONAL = (*_OPTIONAL, "says", "has", "target_when")


def parse_joins(node: Node, heading: RuleHeading, names: Names) -> list[Join]:
    """One for each of the entry's keywords."""
    demand = node.entries()["demand"].choice(tuple(DEMANDS), "demand")
    required, optional = DEMANDS[demand]
    of_target = ("target_when",) if "has" in required else ()
    fields = node.fields((*REQUIRED, *required), (*_OPTIONAL, *optional, *of_target))
    let = Definitions.of(fields.get("let"))

    def formula(key: str, default: str) -> str:
        return let.formula(fields[key]) if key in fields else default

    def listed(key: str) -> list[Node]:
        return fields[key].one_or_more() if key in fields else []

    key = fields.get("key")
    join = Join(
        heading=heading,
        section=fields["section"].text(),
        keyword="",
        message=" ".join(fields["message"].text().split()),
        demand=demand,
        target=formula("target", ""),
        key=Join.key if key is None else FILE if key.text() == FILE else names.keyword(key),
        when=formula("when", "True"),
        says=tuple(map(let.formula, listed("says"))),
        target_when=formula("target_when", "True"),
        has=tuple(map(let.formula, listed("has"))),
        tables=tuple(map(names.table, listed("tables"))),
        iods=tuple(map(names.iod, listed("iods"))),
        within=tuple(map(names.keyword, listed("within"))),
        anywhere="anywhere" in fields and fields["anywhere"].boolean(),
        excepted=tuple(map(names.keyword, listed("except"))),
        unless=tuple(map(Node.text, listed("unless"))),
        place=node.place,
    )
    if problem := _problem(join, fields):
        raise node.error(problem)
    return [replace(join, keyword=names.keyword(each)) for each in listed("keyword")]


def _problem(join: Join, fields: Mapping[str, Node]) -> str:
    if not (join.anywhere or join.tables or join.iods):
        return "a join needs 'tables', 'iods' or 'anywhere', to say where it is checked"
    if join.anywhere and (join.tables or join.within or not re.fullmatch(r"\w+", join.target)):
        return "'anywhere' takes a keyword as 'target', and neither 'tables' nor 'within'"
    if join.excepted and not join.anywhere:
        return "'except' goes with 'anywhere'"
    for key, formulas in (("says", join.says), ("has", join.has)):
        if key in fields and (not formulas or (formulas[1:] and join.demand not in _OF_SETS)):
            return f"{key!r} is one formula, or for 'among' and 'overlaps' a list of them"
    if any(map(is_loop, join.has)) and "target_when" not in fields:
        return "a loop that finds nothing is empty, so 'target_when' must say which targets count"
    if not fields["keyword"].one_or_more():
        return "name at least one keyword"
    if join.demand == "covers" and join.key != FILE:
        return "'covers' is about the files of a folder, so its key is 'file'"
    if join.demand == "exists" and join.key == FILE:
        return "the files that are absent are reported as they are looked for"
    return ""


def check_ids(joins: Sequence[Join]) -> None:
    """An id means one thing, and no two joins can silence each other."""
    firsts: dict[str, Join] = {}
    for join in joins:
        first = firsts.setdefault(join.heading.id, join)
        if first.heading.severity != join.heading.severity:
            raise SchemaError(join.place, f"this id has another severity at {first.place}")
    causes: TopologicalSorter[str] = TopologicalSorter()
    for join in joins:
        for cause in join.unless:
            if cause not in firsts:
                raise SchemaError(join.place, f"{quote(cause)} is not the id of a join")
        causes.add(join.heading.id, *set(join.unless) - {join.heading.id})
    try:
        causes.prepare()
    except CycleError as error:
        circle = error.args[1]
        problem = f"'unless' leads in a circle: {', '.join(circle)}"
        raise SchemaError(firsts[circle[0]].place, problem) from None


def stated(join: Join) -> dict[str, str]:
    """What its keys demand, for people to read. One that was left out is empty."""
    texts = {
        "tables": ", ".join(join.tables),
        "iods": ", ".join(join.iods),
        "within": " > ".join(join.within),
        "anywhere": "true" * join.anywhere,
        "except": ", ".join(join.excepted),
        "when": "" if join.when == Join.when else join.when,
        "target": join.target,
        "key": join.key,
        "demand": join.demand,
        "says": "; ".join(join.says),
        "target_when": "" if join.target_when == Join.target_when else join.target_when,
        "has": "; ".join(join.has),
        "unless": ", ".join(join.unless),
    }
    return {key: " ".join(text.split()) for key, text in texts.items()}


def is_loop(text: str) -> bool:
    try:
        return isinstance(ast.parse(f"({text})", mode="eval").body, ast.GeneratorExp)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False


def as_formula(text: str) -> str:
    """The language has loops only in its aggregates, and this one takes any value."""
    return f"unique({text})" if is_loop(text) else text
