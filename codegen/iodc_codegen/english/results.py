"""What reading a piece of the standard's text gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

from iodc_codegen.schema.model import AttributeType, Check, Condition, ItemCount, Origin, Usage

PassageKind: TypeAlias = Literal["condition", "include", "usage", "value_list", "check"]
Side: TypeAlias = Literal["either", "shared", "per_frame"]


@dataclass(frozen=True)
class Passage:
    """Sentences that were read or declined together, for the review report. Never stored."""

    kind: PassageKind
    text: str
    fingerprint: str
    origin: Origin
    result: str
    """The formulas on one line; empty if declined."""
    slips: tuple[str, ...] = ()
    """Faults of the text that were read past, such as a mistyped tag beside a correct name."""


@dataclass(frozen=True)
class RowText:
    """What an attribute's description demands."""

    condition: Condition | None = None
    items: ItemCount | None = None
    checks: tuple[Check, ...] = ()
    overrides: tuple[str, ...] = ()
    passages: tuple[Passage, ...] = ()
    unheeded: tuple[str, ...] = ()
    """The conditions that the description states though the row's Type is not conditional."""


@dataclass(frozen=True)
class IncludeText:
    condition: Condition | None = None
    passages: tuple[Passage, ...] = ()
    types: tuple[tuple[str, AttributeType], ...] = ()
    """The macro's attributes that have another Type here."""


@dataclass(frozen=True)
class UsageText:
    usage: Usage
    condition: Condition | None = None
    side: Side = "either"
    passages: tuple[Passage, ...] = ()


@dataclass(frozen=True)
class ListTitle:
    """The fields of a `ValueSet` but its values."""

    kind: Literal["enumerated", "defined"] | None
    """None if the list does not hold values of this attribute: leave the list out."""
    position: int | None = None
    when: str = "True"
    sentence: str = ""
    origin: Origin = "grammar"
    passages: tuple[Passage, ...] = ()
