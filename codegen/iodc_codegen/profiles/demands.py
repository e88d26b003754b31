"""Turns what a profile's row asks of an attribute into rules."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.words import in_words
from iodc_codegen.schema.dump_rows import dump_item_count
from iodc_codegen.schema.model import (
    Attribute,
    AttributeType,
    Condition,
    Place,
    Rule,
    Schema,
    Severity,
    ValueSet,
)

_SUMMARIES = {
    "profile-missing": "An attribute that a profile requires is absent",
    "profile-empty": "An attribute that a profile requires to have a value is empty",
    "profile-forbidden": "An attribute that a profile forbids is present",
    "profile-value": "A value is not among a profile's Enumerated Values",
    "profile-term": "A value is not among a profile's Defined Terms",
    "profile-items": "A sequence has more or fewer items than a profile allows",
    "profile-check": "A value fails a profile's check",
    "profile-usage": "A module or functional group is not used as a profile demands",
}
SEVERITIES: Mapping[str, Severity] = {
    id_: "note" if id_ == "profile-term" else "error" for id_ in _SUMMARIES
}


@dataclass(frozen=True)
class Scope:
    """Where rules are checked, by the fields of `Rule`."""

    tables: tuple[str, ...] = ()
    iods: tuple[str, ...] = ()
    within: tuple[str, ...] = ()


@dataclass(frozen=True)
class Demand:
    id: str
    message: str
    require: str
    when: str = "True"

    def rule(self, keyword: str, scope: Scope, source: str, place: Place | None) -> Rule:
        return Rule(
            self.id,
            self.message.replace("{", "{{").replace("}", "}}"),  # Braces would hold formulas.
            source,
            self.require,
            keyword,
            scope.tables,
            scope.iods,
            scope.within,
            self.when,
            SEVERITIES[self.id],
            place,
            summary=_SUMMARIES[self.id],
        )


def presence_demands(schema: Schema, row: Attribute, checked: AttributeType) -> Iterator[Demand]:
    """`checked` is the standard's Type, whose findings need no second one beside them."""
    name, condition = row.keyword, row.condition or Condition()
    required = condition.required_if if row.type.endswith("C") else "True"
    why = because(schema, required, name)
    if row.type != "3" and checked not in ("1", "2"):
        message = f"{name} is missing (Type {row.type}){why}"
        yield Demand("profile-missing", message, "present(this)", required)
    if row.type in ("1", "1C") and checked not in ("1", "1C"):
        # The standard's Type 2 lets it be empty for as long as the profile does not require it.
        when = required if checked in ("2", "2C") else "True"
        message = f"{name} is empty (Type {row.type}){because(schema, when, name)}"
        yield Demand("profile-empty", message, "not empty(this)", when)
    for when, reason in bans(schema, condition, conditional=row.type.endswith("C"), this=name):
        yield Demand("profile-forbidden", f"{name} is present, {reason}", "absent(this)", when)


def value_demands(schema: Schema, row: Attribute) -> Iterator[Demand]:
    name = row.keyword
    for listed in row.value_sets:
        yield _listed(schema, name, listed)
    if row.items:
        most = "" if row.items.most is None else f" and count(this) <= {row.items.most}"
        message = f"{name} has the wrong number of items: expected {dump_item_count(row.items)}"
        require = f"count(this) >= {row.items.least}{most}"
        yield Demand("profile-items", message, require, "has_value(this)")
    for check in row.checks:
        message = f"{name} fails the check that {in_words(parse(check.require), schema, name)}"
        yield Demand("profile-check", message, check.require, "has_value(this)")


def bans(
    schema: Schema, condition: Condition, *, conditional: bool, this: str | None = None
) -> Iterator[tuple[str, str]]:
    """The formulas under which something must be absent, each with its reason."""
    if condition.forbidden_if != "False":
        yield (
            condition.forbidden_if,
            f"but forbidden{because(schema, condition.forbidden_if, this)}",
        )
    if conditional and condition.allowed_if != "True":
        formulas = (condition.required_if, condition.allowed_if)
        allowed = " or ".join(_operand(formula) for formula in formulas if formula != "False")
        words = in_words(parse(allowed or "False"), schema, this)
        yield f"not ({allowed or 'False'})", f"but allowed only if {words}"


def because(schema: Schema, formula: str, this: str | None = None) -> str:
    return "" if formula == "True" else f", as {in_words(parse(formula), schema, this)}"


def _listed(schema: Schema, name: str, listed: ValueSet) -> Demand:
    is_pointer = schema.dictionary[name].vr == "AT"
    constants = ", ".join(f"tag({each})" if is_pointer else repr(each) for each in listed.values)
    if listed.position:
        subject, given = f"Value {listed.position} of {name}", f"present(this[{listed.position}])"
        require = f"this[{listed.position}] in ({constants},)"
    else:
        subject, given = f"A value of {name}", "has_value(this)"
        require = f"all(x in ({constants},) for x in values(this))"
    message = f"{subject} is not one of {', '.join(map(str, listed.values))}"
    return Demand(
        "profile-value" if listed.kind == "enumerated" else "profile-term",
        message + because(schema, listed.when, name),
        require,
        given if listed.when == "True" else f"{given} and {_operand(listed.when)}",
    )


def _operand(formula: str) -> str:
    """In brackets, and without a comment that would swallow the closing one."""
    return f"({ast.unparse(ast.parse(formula.strip(), mode='eval'))})"
