"""What a check reports."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, TypeAlias

from iodc.item import format_tag

Severity: TypeAlias = Literal["error", "warning", "note"]
Status: TypeAlias = Literal["checked", "without-iod", "not-checked"]
_SEVERAL_TO_A_ROW = frozenset({"value-rule", "profile-check", "profile-value", "profile-term"})


@dataclass(frozen=True, slots=True)
class Rule:
    """A kind of fault, with the stable id that users select, ignore and explain."""

    id: str
    severity: Severity
    summary: str
    section: str
    """Where the standard says it, such as "PS3.5 7.4.1"."""

    def graded(self, severity: Severity) -> Rule:
        return Rule(self.id, severity, self.summary, self.section)


class Step(NamedTuple):
    """One item on the way to a place."""

    tag: int
    keyword: str | None
    item: int
    """Counted from 1."""

    def __str__(self) -> str:
        return f"{self.keyword or format_tag(self.tag)}[{self.item}]"


class Expected(NamedTuple):
    """What would have met a requirement. docs/reports.md lists the kinds."""

    kind: str
    values: tuple[str | int | float | None, ...] = ()


Alternative: TypeAlias = tuple[str, int | None, str | None, str]
"""The rule, tag, keyword and requirement under which a finding could as well have been made."""


@dataclass(frozen=True, slots=True)
class Finding:
    """One cause, at the first place where it shows."""

    rule: str
    severity: Severity
    path: str
    """The enclosing items, counted from 1: "ContentSequence[2].ReferencedSOPSequence[1]"."""
    tag: int | None
    keyword: str | None
    message: str
    table: str
    """The table or section that demands it: "PS3.3 Table C.7-3", "PS3.5 6.2"."""
    count: int = 1
    """The number of places with this fault."""
    requirement: str = field(default="", compare=False)
    """Such as "general_image/ImageType/enumerated-1"; for a rule that no row states, its id."""
    module: str | None = field(default=None, compare=False)
    """The id of the IOD's module in which it lies."""
    position: int | None = field(default=None, compare=False)
    """The Value at fault, counted from 1."""
    places: tuple[tuple[Step, ...], ...] = field(default=(), compare=False, repr=False)
    """The way to each item with this fault, as far as there was room. The first is `path`."""
    expected: Expected | None = field(default=None, compare=False)
    remedy: str | None = field(default=None, compare=False)
    """The kind of change by which `iodc fix` mends it at every place; None if a person must."""
    alternatives: tuple[Alternative, ...] = field(default=(), compare=False, repr=False)
    """For an either-or, the others of the set."""

    def __post_init__(self) -> None:
        if not self.requirement:
            object.__setattr__(self, "requirement", self.rule)
        if not (self.places or self.path):
            object.__setattr__(self, "places", ((),))

    def as_alternatives(self) -> list[Finding]:
        """The same finding under each of its other names."""
        return [
            replace(self, rule=rule, tag=tag, keyword=keyword, requirement=id_, alternatives=())
            for rule, tag, keyword, id_ in self.alternatives
        ]


def qualifier(rule: str, requirement: str, position: int | None) -> str:
    """Tells apart the faults that one rule can find in one attribute."""
    if position:
        return f"Value {position}"
    if requirement.startswith("tid/"):
        return requirement
    is_named = rule in _SEVERAL_TO_A_ROW and requirement != rule
    return requirement.rpartition("/")[2] if is_named else ""


@dataclass(frozen=True, slots=True)
class Report:
    """The findings for one data set."""

    file: str | None
    iod: str | None
    edition: str
    findings: tuple[Finding, ...]
    status: Status = field(default="checked", compare=False)
    """How far the check got. Without an IOD, only encoding and values are checked."""

    @property
    def ok(self) -> bool:
        """Whether no finding is an error."""
        return all(finding.severity != "error" for finding in self.findings)
