"""Finds the formulas and the lists of values in a profile or a patch, by their keys."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from iodc_codegen.analysis import with_at_hand
from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.patches.pitfalls.constants import dead_constants, dead_in_list
from iodc_codegen.patches.pitfalls.lists import Lists
from iodc_codegen.patches.pitfalls.pitfall import Pitfall
from iodc_codegen.patches.pitfalls.vectors import counted_as_one, partial_uses
from iodc_codegen.schema.definitions import Definitions, placeholders
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.joins import as_formula, is_loop
from iodc_codegen.schema.model import AT_HAND, Place, Schema
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.parse_rows import VALUE_KINDS, RowParser
from iodc_codegen.schema.yaml_reader import Node

_CONDITIONS = (*FORMULA_KEYS, "when", "require", "checks", "target_when", "shown_if", "refuted_if")
_SIDES = ("says", "has")
"""These take all Values of an attribute that stands alone."""
_FORMULAS = (*_CONDITIONS, *_SIDES, "target")
_MAPS_OF_FORMULAS = ("collect", "confidentiality")


@dataclass(frozen=True)
class Caution:
    place: Place
    text: str

    def __str__(self) -> str:
        return f"{self.place}: warning: {self.text}"


@dataclass(frozen=True)
class _Context:
    this: str | None = None
    in_template: bool = False
    position: int | None = None
    let: Mapping[str, Node] = field(default_factory=dict)
    single: frozenset[n.Node] = frozenset()
    """The attributes that the row or rule at hand counts as having one Value."""
    around: frozenset[str] | None = frozenset()
    """The keywords on the way here from the top level; None where any may be."""

    @property
    def definitions(self) -> Definitions:
        return Definitions.of(Node(dict(self.let), "", 0))


def cautions(document: Node, schema: Schema) -> list[Caution]:
    """In the order of the file. What is not sound is left to the stage that reports errors."""
    found: dict[object, Caution] = {}
    for place, pitfall in _Walk(schema).of(document, "", _Context()):
        found.setdefault((place, pitfall.part, pitfall.problem), Caution(place, str(pitfall)))
    return sorted(dict.fromkeys(found.values()), key=lambda each: each.place.line)


class _Walk:
    def __init__(self, schema: Schema) -> None:
        self._schema = with_at_hand(schema)
        self._lists = Lists.of(schema)

    def of(self, node: Node, key: str, at: _Context) -> Iterator[tuple[Place, Pitfall]]:
        if isinstance(node.value, list):
            for item in node.value:
                yield from self.of(item, key, at)
        elif isinstance(node.value, dict):
            for inner in self._contexts(node.value, at):
                for its_key, each in _parts(node.value, key):
                    yield from self.of(each, its_key, _below(inner, its_key))
        else:
            with suppress(SchemaError):
                yield from self._of_scalar(node, key, at)

    def _contexts(self, fields: Mapping[str, Node], at: _Context) -> Iterator[_Context]:
        """One for each attribute that `this` stands for."""
        if "let" in fields and isinstance(let := fields["let"].value, dict):
            at = replace(at, let={**at.let, **let})
        at = replace(at, around=self._around(fields, at))
        if "template" in fields:
            at = _below(at, "templates")
        if (position := "".join(_texts(fields.get("position")))).isdecimal():
            at = replace(at, position=int(position[:18]))
        subjects: list[str | None] = [*self._subjects(fields)]
        for this in subjects or [at.this]:
            inner = at if this == at.this else replace(at, this=this, single=frozenset())
            yield replace(inner, single=inner.single | self._single(fields, inner))

    def _around(self, fields: Mapping[str, Node], at: _Context) -> frozenset[str] | None:
        tables = (*_texts(fields.get("table")), *_texts(fields.get("tables")))
        known = self._schema.tables
        if (
            at.around is None
            or any(each not in known or known[each].kind == "macro" for each in tables)
            or _texts(fields.get("anywhere"))
            or "rule" in fields
        ):
            return None
        return at.around.union(_texts(fields.get("within")), _texts(fields.get("keyword")))

    def _near(self, at: _Context, keywords: Iterable[str] = ()) -> Lists:
        sequences = None if at.around is None else at.around.union(keywords)
        return replace(self._lists, sequences=sequences)

    def _subjects(self, fields: Mapping[str, Node]) -> list[str]:
        named = _texts(fields.get("keyword")) or _texts(fields.get("about"))
        ids = _texts(fields.get("rule"))
        if ids and not named:
            rules = [each.keyword for each in self._schema.rules if each.id in ids]
            occurrence = "".join(_texts(fields.get("occurrence")))
            named = rules[int(occurrence[:18]) - 1 :][:1] if occurrence.isdecimal() else rules[:1]
        known = self._schema.dictionary
        return list(dict.fromkeys(each if each in known else AT_HAND.keyword for each in named))

    def _single(self, fields: Mapping[str, Node], at: _Context) -> frozenset[n.Node]:
        found: set[n.Node] = set()
        for node in (fields[key] for key in _CONDITIONS if key in fields):
            for text in _texts(node):
                with suppress(SchemaError, n.FormulaError):
                    formula = parse(at.definitions.formula(replace(node, value=text)))
                    found.update(counted_as_one(formula))
        this = n.Ref(None, n.THIS)
        return frozenset(found | {n.Ref(None, at.this)} if this in found and at.this else found)

    def _of_scalar(self, node: Node, key: str, at: _Context) -> Iterator[tuple[Place, Pitfall]]:
        if key in VALUE_KINDS and at.this in self._lists.schema.dictionary:
            yield from self._of_listed(node, str(at.this), at)
            return
        if key == "message":
            texts = placeholders(at.definitions.message(node))
        elif key in (*_FORMULAS, *_MAPS_OF_FORMULAS):
            texts = [at.definitions.formula(node)]
        else:
            return
        for text in texts:
            with suppress(n.FormulaError):
                for pitfall in self._pitfalls(text, key, at):
                    yield _definition(pitfall, text, at) or node.place, pitfall

    def _of_listed(self, node: Node, keyword: str, at: _Context) -> Iterator[tuple[Place, Pitfall]]:
        parser = RowParser(Names.of(self._lists.schema))
        [value] = parser.values(replace(node, value=[node], plain=False), keyword)
        if pitfall := dead_in_list(value, keyword, at.position, self._near(at)):
            yield node.place, pitfall

    def _pitfalls(self, text: str, key: str, at: _Context) -> list[Pitfall]:
        if at.in_template:
            formula = content.parse(text, self._schema.dictionary)
            return [*dead_constants(formula, self._lists, None, in_template=True)]
        types = Types(self._schema, at.this)
        formula = parse(as_formula(text) if key in _SIDES else text)
        kind = types.kind(formula)
        # A message shows all Values of a text, but one number.
        is_one = key in ("collect", "target") or (key == "message" and kind is not Type.TEXT)
        single = {*at.single, *counted_as_one(formula)}
        is_list = key in _SIDES and is_loop(text)
        uses = partial_uses(formula, types, single, is_one=is_one, is_list=is_list)
        return [*uses, *dead_constants(formula, self._near(at, n.keywords_in(formula)), at.this)]


def _below(at: _Context, key: str) -> _Context:
    if key in ("templates", "anywhere", "new_tables"):
        return replace(at, around=None, in_template=at.in_template or key == "templates")
    return at


def _parts(fields: Mapping[str, Node], key: str) -> Iterator[tuple[str, Node]]:
    """Each with the key that says what it is. Of a patch's change, only the new side counts."""
    if key == "changes":
        if "new" in fields:
            yield "".join(_texts(fields.get("values"))), fields["new"]
    elif key != "let":
        # With `key: file`, the Values of a join's target are the parts of one path.
        skipped = "target" if _texts(fields.get("key")) == ["file"] else None
        for its_key, each in fields.items():
            if its_key != skipped:
                yield key if key in _MAPS_OF_FORMULAS else its_key, each


def _texts(node: Node | None) -> list[str]:
    nodes = [] if node is None else node.value if isinstance(node.value, list) else [node]
    return [each.value for each in nodes if isinstance(each.value, str)]


def _definition(pitfall: Pitfall, formula: str, at: _Context) -> Place | None:
    """Where the doubtful part is written, if that is under `let`."""
    for name, text in at.definitions.formulas.items():
        with suppress(n.FormulaError):
            is_whole = not isinstance(pitfall.part, n.Ref)
            if is_whole and text in formula and pitfall.part in n.walk(parse(text)):
                return at.let[name].place
    return None
