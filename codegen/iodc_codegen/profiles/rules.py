"""Turns the requirements of a profile's row into rules, which can be limited to some IODs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from iodc_codegen.analysis.formulas import Formula
from iodc_codegen.analysis.requirements import Requirement, ValueList
from iodc_codegen.analysis.rows import AttributeRow, Row
from iodc_codegen.schema.dump_rows import dump_item_count
from iodc_codegen.schema.model import Place, Rule, Severity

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
class Reach:
    """Where rules are checked, by the fields of `Rule`."""

    tables: tuple[str, ...] = ()
    iods: tuple[str, ...] = ()
    within: tuple[str, ...] = ()
    tags: tuple[str, ...] | None = None
    """For rules that belong to no table, as in `GeneralRule`."""
    severity: Severity | None = None
    """That of an enclosing row."""


@dataclass(frozen=True)
class RuleText:
    id: str
    message: str
    require: str
    when: str = "True"

    def rule(self, keyword: str, scope: Reach, source: str, place: Place | None) -> Rule:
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
            scope.severity or SEVERITIES[self.id],
            place,
            summary=_SUMMARIES[self.id],
        )


def presence_rules(row: AttributeRow, checked: str) -> Iterator[RuleText]:
    """`checked` is the standard's Type, whose findings need no second one beside them."""
    name, type_, required = row.name, row.presence.level, row.presence.required
    if type_ != "3" and checked not in ("1", "2"):
        message = f"{name} is missing (Type {type_}){because(required)}"
        yield RuleText("profile-missing", message, "present(this)", required.text)
    if row.presence.needs_value and checked not in ("1", "1C"):
        # The standard's Type 2 lets it be empty for as long as the profile does not require it.
        when = required if checked in ("2", "2C") else row.setting.implied("True")
        message = f"{name} is empty (Type {type_}){because(when)}"
        yield RuleText("profile-empty", message, "not empty(this)", when.text)
    yield from bans(row, "profile-forbidden", name)


def value_rules(row: AttributeRow) -> Iterator[RuleText]:
    yield from (_listed(row.name, each) for each in row.value_lists)
    if row.items and (count := row.requirement("items")):
        message = f"{row.name} has the wrong number of items: expected {dump_item_count(row.items)}"
        yield text_of(count, "profile-items", message)
    for check in row.checks:
        yield text_of(
            check, "profile-check", f"{row.name} fails the check that {check.holds.words}"
        )


def bans(row: Row, id_: str, name: str) -> Iterator[RuleText]:
    if ban := row.requirement("forbidden"):
        yield text_of(ban, id_, f"{name} is present, but forbidden{because(ban.applies)}")
    if ban := row.requirement("allowed"):
        reasons = row.presence.reasons.words
        yield text_of(ban, id_, f"{name} is present, but allowed only if {reasons}")


def text_of(requirement: Requirement, id_: str, message: str) -> RuleText:
    return RuleText(id_, message, requirement.holds.text, requirement.applies.text)


def because(formula: Formula) -> str:
    return "" if formula.always else f", as {formula.words}"


def _listed(name: str, listed: ValueList) -> RuleText:
    subject = f"Value {listed.position} of {name}" if listed.position else f"A value of {name}"
    message = f"{subject} is not one of {', '.join(map(str, listed.values))}{because(listed.when)}"
    id_ = "profile-value" if listed.kind == "enumerated" else "profile-term"
    return text_of(listed.requirement, id_, message)
