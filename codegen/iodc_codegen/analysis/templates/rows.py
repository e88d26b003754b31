"""A template's rows with their formulas parsed and their requirements named."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.basics import Origin, Place, Severity
from iodc_codegen.schema.dcmr.model import RowCondition, Template, TemplateRow, TemplateRule, walk
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import Schema


@dataclass(frozen=True)
class ItemCheck:
    """Broken by an item for which `when` is known true and `require` is known false."""

    name: str
    when: n.Node
    require: n.Node
    message: str
    severity: Severity = "error"
    sentence: str = ""


@dataclass(frozen=True)
class Stated:
    """A condition's formulas as they are written, and where they come from."""

    required: str
    forbidden: str
    sentence: str
    origin: Origin


@dataclass(frozen=True)
class ContentRow:
    id: str
    """Such as "tid/1500/6". A requirement's id adds one of `aspects`."""
    source: TemplateRow
    above: tuple[str, ...]
    """The numbers of the rows that it is nested in."""
    required: n.Node
    forbidden: n.Node
    checks: tuple[ItemCheck, ...]
    aspects: tuple[str, ...]
    stated: Stated | None = None

    @property
    def excludes(self) -> tuple[str, ...]:
        """The rows whose mere presence forbids this one."""
        return tuple(dict.fromkeys(_present_rows(self.forbidden, holds=True)))

    @property
    def requirements(self) -> list[str]:
        return [f"{self.id}/{aspect}" for aspect in self.aspects]


class Templates:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.dcmr = schema.dcmr
        self._rows: dict[str, Mapping[str, ContentRow]] = {}

    def rows(self, id_: str) -> Mapping[str, ContentRow]:
        """By number, in the order of the table. A wrong formula raises `SchemaError`."""
        if id_ not in self._rows:
            template = self.dcmr.templates[id_]
            self._rows[id_] = {
                row.number: self._row(template, row, tuple(each.number for each in above))
                for above, row in walk(template.rows)
            }
        return self._rows[id_]

    def requirements(self, id_: str) -> list[str]:
        own = [] if self.dcmr.templates[id_].extensible else [f"tid/{id_}/closed"]
        return own + [each for row in self.rows(id_).values() for each in row.requirements]

    def formula(self, text: str, template: Template, place: Place | None) -> n.Node:
        try:
            tree = content.parse(text, self.schema.dictionary)
            for call in content.calls(tree, "row", "row_of", "concept_in", "value_in"):
                self._resolve(call, template)
        except n.FormulaError as error:
            raise SchemaError(place, f"TID {template.id}: {error}, in {quote(text)}") from error
        return tree

    def _resolve(self, call: n.Call, template: Template) -> None:
        names = content.texts(call)
        if call.function.endswith("_in"):
            if names[0] not in self.dcmr.groups:
                raise n.FormulaError(f"there is no CID {names[0]}")
            return
        if call.function == "row_of":
            if (id_ := names.pop(0)) not in self.dcmr.templates:
                raise n.FormulaError(f"there is no TID {id_}")
            template = self.dcmr.templates[id_]
        for number in set(names) - {row.number for _, row in walk(template.rows)}:
            raise n.FormulaError(f"TID {template.id} has no row {number}")

    @cached_property
    def _rules(self) -> Mapping[tuple[str, str], list[TemplateRule]]:
        found = defaultdict(list)
        for rule in self.dcmr.rules:
            found[rule.template, rule.row].append(rule)
        return found

    def _row(self, template: Template, row: TemplateRow, above: tuple[str, ...]) -> ContentRow:
        condition = row.condition or RowCondition()
        required_if = "True" if row.requirement == "M" else condition.required_if
        required = self.formula(required_if, template, row.place)
        forbidden = self.formula(condition.forbidden_if, template, row.place)
        checks = tuple(self._checks(template, row))
        demands = {
            "required": required != n.FALSE,
            "allowed": forbidden != n.FALSE,
            "count": row.vm.most is not None or row.vm.least > 1,
            "order": True,
            "type": not row.include,
            "relationship": not row.include,
            "concept": bool(row.concept),
            "value": bool(row.values),
            "units": bool(row.units),
            "measured": row.value_type == "NUM" and row.requirement in ("M", "MC"),
        }
        aspects = (*(name for name, its in demands.items() if its), *(e.name for e in checks))
        id_ = f"tid/{template.id}/{row.number}"
        stated = (
            Stated(required_if, condition.forbidden_if, condition.sentence, condition.origin)
            if row.condition
            else None
        )
        return ContentRow(
            id_, row, above, required, forbidden, checks, tuple(dict.fromkeys(aspects)), stated
        )

    def _checks(self, template: Template, row: TemplateRow) -> Iterator[ItemCheck]:
        for number, check in enumerate(row.checks, 1):
            require = self.formula(check.require, template, row.place)
            name = "check" if number == 1 else f"check-{number}"
            message = f"it must hold that {content.words(require)}"
            yield ItemCheck(name, n.TRUE, require, message, sentence=check.sentence)
        for rule in self._rules.get((template.id, row.number), ()):
            when, require = (
                self.formula(e, template, rule.place) for e in (rule.when, rule.require)
            )
            yield ItemCheck(rule.name, when, require, rule.message, rule.severity)


def _present_rows(node: n.Node, holds: bool) -> Iterator[str]:
    """The rows whose presence alone makes the formula come out so."""
    match node:
        case n.Not(operand):
            yield from _present_rows(operand, not holds)
        case n.Or(operands) | n.And(operands) if isinstance(node, n.Or) is holds:
            for each in operands:
                yield from _present_rows(each, holds)
        case n.Call(function, (n.Call("row") as rows,)):
            if function == ("present" if holds else "absent"):
                yield from content.texts(rows)
