"""Templates, context groups and codes. A TID or a CID is text, such as "10003B"."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from iodc_codegen.schema.basics import Check, ItemCount, Origin, Place, Severity, Use

RequirementType: TypeAlias = Literal["M", "MC", "U", "UC"]
OptionKind: TypeAlias = Literal["EV", "DT", "DCID", "BCID", "parameter", "row"]

IDENTIFIER = re.compile(r"[0-9]{1,8}[A-Z]?")
PRIVATE_IDENTIFIER = re.compile(r"(?!(?:DCMR|[BD]?[CT]ID)_)[A-Z0-9]{1,16}_[A-Z0-9_]{1,16}")
"""A profile's own: the Mapping Resource, and then the Template or Context Identifier."""
REFERENCE = re.compile(f"{IDENTIFIER.pattern}|{PRIVATE_IDENTIFIER.pattern}")
ROW_NUMBER = re.compile(r"[0-9]{1,4}[a-z0-9]{0,4}")
RELATIONSHIPS = (
    *("CONTAINS", "HAS PROPERTIES", "HAS OBS CONTEXT", "HAS ACQ CONTEXT"),
    *("HAS CONCEPT MOD", "INFERRED FROM", "SELECTED FROM"),
)
VALUE_TYPES = (
    *("CONTAINER", "TEXT", "CODE", "NUM", "NUMERIC", "DATETIME", "DATE", "TIME", "UIDREF", "PNAME"),
    *("COMPOSITE", "IMAGE", "WAVEFORM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE"),
)


@dataclass(frozen=True)
class Code:
    value: str
    scheme: str
    meaning: str

    @property
    def key(self) -> tuple[str, str]:
        """What identifies it. The meaning does not (PS3.16 6.1.8)."""
        return self.value, self.scheme

    def __str__(self) -> str:
        return f'({self.value}, {self.scheme}, "{self.meaning}")'


@dataclass(frozen=True)
class Option:
    """One thing that a cell allows: a code, a group, a parameter, or the value of a row."""

    kind: OptionKind
    name: str = ""
    """The CID, the parameter or the row."""
    code: Code | None = None

    def __str__(self) -> str:
        return (
            f"${self.name}" if self.kind == "parameter" else f"{self.kind} {self.code or self.name}"
        )


Choice: TypeAlias = tuple[Option, ...]
"""Any of these. None at all allows every code."""


@dataclass(frozen=True)
class RowCondition:
    """Where neither formula is true, the item may be there or not."""

    required_if: str = "False"
    forbidden_if: str = "False"
    sentence: str = ""
    """The fingerprint of the Requirement Type and the condition."""
    origin: Origin = "written"


@dataclass(frozen=True)
class TemplateRow:
    number: str
    requirement: RequirementType
    vm: ItemCount = field(default=ItemCount(1, 1))
    relationship: str = ""
    """Empty where the including row gives it, and in a template for a sequence of items."""
    by_reference: bool = False
    value_type: str = ""
    include: str = ""
    """The TID, for a row without a value type."""
    baseline: bool = False
    """The include is a BTID."""
    arguments: tuple[tuple[str, Choice], ...] = ()
    concept: Choice = ()
    values: Choice = ()
    default: Choice = ()
    """Stands for `values` where that is a parameter which is not given."""
    units: Choice = ()
    condition: RowCondition | None = None
    checks: tuple[Check, ...] = ()
    """What the grammar read in the Value Set Constraint, beyond codes."""
    rows: tuple[TemplateRow, ...] = ()
    place: Place | None = field(default=None, compare=False)
    paragraph: str = field(default="", compare=False)


@dataclass(frozen=True)
class Template:
    id: str
    name: str
    rows: tuple[TemplateRow, ...]
    extensible: bool = True
    ordered: bool = False
    root: bool = False
    parameters: tuple[str, ...] = ()
    place: Place | None = field(default=None, compare=False)
    source: str = ""
    """The profile that added this."""


@dataclass(frozen=True)
class ContextGroup:
    id: str
    name: str
    codes: tuple[Code, ...] = ()
    includes: tuple[str, ...] = ()
    extensible: bool = True
    listed: bool = True
    """False if the text gives no table, as for the languages. Any code may then be a member."""
    version: str = ""
    uid: str = ""
    place: Place | None = field(default=None, compare=False)
    source: str = ""


@dataclass(frozen=True)
class Term:
    """A code of the scheme DCM (Annex D)."""

    meaning: str
    retired: bool = False


@dataclass(frozen=True)
class TemplateReading:
    """Formulas for a condition in one template, in place of the grammar's."""

    template: str
    condition: RowCondition
    place: Place | None = field(default=None, compare=False)
    edition: str = ""


@dataclass(frozen=True)
class TemplateRule:
    """A demand in prose on each item of a row. Broken where `when` is known true and `require`
    is known false."""

    template: str
    row: str
    name: str
    """Ends the id of its requirement."""
    message: str
    require: str
    when: str = "True"
    severity: Severity = "error"
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class TemplateUse:
    """Where PS3.3 invokes a template. The sites are named as those of a rule are."""

    templates: tuple[str, ...]
    """Of several, the one that fits best."""
    section: str
    tables: tuple[str, ...] = ()
    iods: tuple[str, ...] = ()
    within: tuple[str, ...] = ()
    """The way to the sequence of content items. None for the root of a report."""
    binds: bool = True
    """False for a Baseline template, and where the data cannot show that it applies."""
    place: Place | None = field(default=None, compare=False)
    source: str = ""
    """The profile that demands this, beside whatever PS3.3 does."""


@dataclass(frozen=True)
class Dcmr:
    """Its mappings may load their entries on first use."""

    templates: Mapping[str, Template] = field(default_factory=dict)
    groups: Mapping[str, ContextGroup] = field(default_factory=dict)
    terms: Mapping[str, Term] = field(default_factory=dict)
    snomed: Mapping[str, str] = field(default_factory=dict)
    """The SCT code of each SNOMED-RT style code that stands for one of the codes above."""
    rules: tuple[TemplateRule, ...] = ()
    uses: tuple[TemplateUse, ...] = ()
    sentences: Mapping[str, Mapping[str, Use]] = field(default_factory=dict)
    """The normative ones, by place and fingerprint, for the ledger."""
    synonyms: tuple[Code, ...] = ()
    """The further meanings in the annexes that the tables give to another code."""


def by_number(ids: Iterable[str]) -> list[str]:
    """Those of profiles come last."""
    return sorted(ids, key=lambda id_: ("_" in id_, int(re.sub(r"\D", "", id_) or 0), id_))


def resource_and_identifier(id_: str) -> tuple[str, str]:
    """How a data set names this template or group."""
    resource, _, identifier = id_.partition("_")
    return (resource, identifier) if identifier else ("DCMR", id_)


def walk(
    rows: Iterable[TemplateRow], above: tuple[TemplateRow, ...] = ()
) -> Iterator[tuple[tuple[TemplateRow, ...], TemplateRow]]:
    """Each row in the order of the table, with those that it is nested in."""
    for row in rows:
        yield above, row
        yield from walk(row.rows, (*above, row))


def conditional_rows(template: Template) -> Iterator[tuple[TemplateRow, RowCondition]]:
    return ((row, row.condition) for _, row in walk(template.rows) if row.condition)


def map_rows(template: Template, change: Callable[[TemplateRow], TemplateRow]) -> Template:
    def changed(rows: tuple[TemplateRow, ...]) -> tuple[TemplateRow, ...]:
        return tuple(change(replace(row, rows=changed(row.rows))) for row in rows)

    return replace(template, rows=changed(template.rows))


def choices_of(row: TemplateRow) -> Iterator[Choice]:
    yield from (row.concept, row.values, row.default, row.units)
    yield from (choice for _, choice in row.arguments)


def parameters_of(template: Template) -> set[str]:
    """Those that it declares, and those that only its rows name."""
    options = (e for _, row in walk(template.rows) for choice in choices_of(row) for e in choice)
    return {*template.parameters, *(each.name for each in options if each.kind == "parameter")}
