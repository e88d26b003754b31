"""Words one provision, and gives its formulas and who read them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.words import in_words
from iodc_codegen.explain.provisions import Provision, citation, title
from iodc_codegen.schema.model import (
    Attribute,
    Condition,
    GroupUse,
    Include,
    ItemCount,
    ModuleUse,
    Rule,
    Schema,
    ValueSet,
)
from iodc_codegen.schema.traverse import Clause

_USAGES = {"M": "mandatory", "C": "conditional", "U": "optional"}
_SIDES = {"either": "", "shared": ", shared only", "per_frame": ", per frame only"}
_READERS = {
    "grammar": "Read by the grammar",
    "reading": "Read by a model-labelled reading",
    "written": "Written in a patch or a profile",
    "unread": "Not read yet",
    "missing": "The text is missing from the source",
}
_MOST_TERMS = 40


def name_of(provision: Provision, schema: Schema) -> str:
    """The first line of a provision."""
    outer = "".join(f"{sequence} > " for sequence in provision.site.within)
    match what := provision.what:
        case Attribute():
            source = f", from {what.source}" if what.source else ""
            return f"{outer}{what.keyword}: Type {what.type}{_items(what.items)}{source}"
        case Include(id_):
            table = schema.tables[id_]
            return f"{outer}Include the {title(table)} ({id_}), {citation(table)}"
        case ModuleUse(id_):
            return f"{title(schema.tables[id_])} ({id_}), {what.entity}: {_USAGES[what.usage]}"
        case GroupUse(id_):
            usage = _USAGES[what.usage] + _SIDES[what.side]
            return f"{schema.tables[id_].name} functional group ({id_}): {usage}"
        case Rule():
            cited = what.source or what.section
            return f"{outer}{what.keyword}: rule {what.id} ({what.severity}), {cited}"


def details_of(provision: Provision, schema: Schema) -> list[str]:
    what, wording = provision.what, _Wording(schema, provision.keyword)
    if isinstance(what, Rule):
        return list(wording.rule(what))
    lines = list(wording.condition(what.condition, provision)) if what.condition else []
    if isinstance(what, Attribute):
        for overridden in what.overrides:
            lines.append(f"Its Type overrides that in the {title(schema.tables[overridden])}.")
        for value_set in what.value_sets:
            lines += wording.value_set(value_set)
        for check in what.checks:
            lines += [*wording.formula("Its value is right if", check.require), _reader(check)]
    return lines


def has_requirement(provision: Provision) -> bool:
    """Whether `required_if` counts, which it does not for a fixed Type or usage."""
    what = provision.what
    if isinstance(what, ModuleUse | GroupUse):
        return what.usage == "C"
    return isinstance(what, Include) or (isinstance(what, Attribute) and what.type.endswith("C"))


@dataclass(frozen=True)
class _Wording:
    schema: Schema
    this: str | None

    def formula(self, lead: str, text: str) -> Iterator[str]:
        yield f"{lead} {in_words(parse(text), self.schema, self.this)}."
        yield f"  {' '.join(text.split())}"

    def condition(self, condition: Condition, provision: Provision) -> Iterator[str]:
        is_include = isinstance(provision.what, Include)
        if has_requirement(provision):
            if condition.required_if in ("True", "False"):
                yield "Always required." if condition.required_if == "True" else "Never required."
            else:
                lead = "Its rows apply if" if is_include else "Required if"
                yield from self.formula(lead, condition.required_if)
            if not is_include and condition.required_if != "True":
                yield from self._otherwise(condition.allowed_if)
        if condition.forbidden_if != "False":
            yield from self.formula("Not allowed if", condition.forbidden_if)
        yield _reader(condition) + (" The source text has a gap." if condition.gap else "")

    def value_set(self, value_set: ValueSet) -> Iterator[str]:
        kind = "Enumerated Values" if value_set.kind == "enumerated" else "Defined Terms"
        where = f" for Value {value_set.position}" if value_set.position else ""
        rest = len(value_set.values) - _MOST_TERMS
        is_cut = rest > 0 and value_set.kind == "defined"
        shown = value_set.values[:_MOST_TERMS] if is_cut else value_set.values
        listed = ", ".join(str(value) or "(empty)" for value in shown)
        yield f"{kind}{where}: {listed}{f' and {rest} more' if is_cut else ''}"
        if value_set.when != "True":
            yield from (f"  {line}" for line in self.formula("They hold if", value_set.when))
            yield f"  {_reader(value_set)}"

    def rule(self, rule: Rule) -> Iterator[str]:
        if rule.tables and rule.iods:
            yield f"Only in: {', '.join(self.schema.iods[each].name for each in rule.iods)}."
        if rule.when != "True":
            yield from self.formula("Checked if", rule.when)
        yield from self.formula("Demands that", rule.require)
        if not rule.source:
            yield "A model-labelled reading of the standard's prose."

    def _otherwise(self, allowed_if: str) -> Iterator[str]:
        plain = {
            "True": "Allowed otherwise.",
            "False": "Not allowed otherwise.",
            "unknown": "Whether it is allowed otherwise is not known, so that is no error.",
        }
        if allowed_if in plain:
            yield plain[allowed_if]
        else:
            yield from self.formula("Otherwise allowed only if", allowed_if)


def _reader(clause: Clause) -> str:
    return _READERS[clause.origin] + (f" (sentence {clause.sentence})." if clause.sentence else ".")


def _items(count: ItemCount | None) -> str:
    if count is None:
        return ""
    if count.least == count.most:
        return f", {count.least} item{'s' * (count.least != 1)}"
    return f", {count.least} {'or more' if count.most is None else f'to {count.most}'} items"
