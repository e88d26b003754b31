"""What an IOD demands, as data. The compiler fills these in; docs/api.md describes each field."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from importlib import import_module
from typing import TYPE_CHECKING, Literal

from iodc.compiled import shipped
from iodc.compiled.inputs import read_profiles, without_repeats
from iodc.compiled.manifest import inputs_of
from iodc.findings import Severity

if TYPE_CHECKING:
    from iodc.keywords import Profiles

__all__ = ["Attribute", "Codes", "Condition", "Iod", "Module", "Rule", "Templates", "Values"]


@dataclass(frozen=True, slots=True)
class Condition:
    words: str
    formula: str


@dataclass(frozen=True, slots=True)
class Values:
    """Enumerated Values or Defined Terms."""

    requirement: str
    kind: Literal["enumerated", "defined"]
    values: tuple[str | int | float, ...]
    position: int | None
    """The Value that they are for, counted from 1; None for every Value."""
    when: Condition | None


@dataclass(frozen=True, slots=True)
class Codes:
    """The context groups that are named for a code sequence."""

    kind: str
    """One of defined, baseline and conditional."""
    groups: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Rule:
    """A demand beyond Types and lists. It is broken where `when` is true and `demand` is false."""

    requirement: str
    rule: str
    severity: Severity
    table: str | None
    """The id of the module or macro that has it; None for a rule of the IOD or of a profile."""
    within: tuple[str, ...]
    """The sequences that lead from the top of that table to the items which are checked."""
    keyword: str | None
    when: Condition | None
    demand: Condition
    source: str
    iods: tuple[str, ...] = ()
    """If any, it holds only in these."""
    tags: tuple[str, ...] = ()
    """If any, a profile has it checked at each of these attributes, at any depth."""


@dataclass(frozen=True, slots=True)
class Attribute:
    keyword: str
    tag: str
    """As "(0010,0010)", with x for a digit that may vary."""
    name: str
    vr: str
    vm: str
    type: str
    table: str
    """The id of the module or macro that has the row."""
    included_if: tuple[Condition, ...]
    """The row applies only if all of these hold, as its macro is included under them."""
    required_if: Condition | None
    allowed_if: Condition | None
    forbidden_if: Condition | None
    overrides: tuple[str, ...]
    """The tables whose Type for this attribute gives way."""
    values: tuple[Values, ...]
    codes: tuple[Codes, ...]
    requirements: tuple[str, ...]
    items: tuple[int, int | None] | None
    """The least and the most, where the sequence is not empty."""
    also_holds: Literal["functional groups", "any attribute"] | None
    is_recursive: bool
    """The same row encloses it. Its `attributes` are there, and not here again."""
    attributes: tuple[Attribute, ...] = field(repr=False)


@dataclass(frozen=True, slots=True)
class Module:
    """A module, or a macro such as a functional group, with the use that an IOD makes of it."""

    id: str
    name: str
    source: str
    usage: str | None
    """One of M, C and U; None outside an IOD."""
    entity: str | None
    side: str | None
    """Of a functional group: one of either, shared and per_frame."""
    required_if: Condition | None
    allowed_if: Condition | None
    forbidden_if: Condition | None
    requirements: tuple[str, ...]
    attributes: tuple[Attribute, ...] = field(repr=False)
    rules: tuple[Rule, ...] = field(repr=False)
    """With those of the macros that it includes, at any depth."""


@dataclass(frozen=True, slots=True)
class Templates:
    """Content follows one of these templates of PS3.16."""

    ids: tuple[str, ...]
    within: tuple[str, ...]
    binds: bool
    source: str


@dataclass(frozen=True, slots=True)
class Iod:
    id: str
    name: str
    source: str
    edition: str
    sop_classes: tuple[str, ...]
    modules: tuple[Module, ...] = field(repr=False)
    functional_groups: tuple[Module, ...] = field(repr=False)
    rules: tuple[Rule, ...] = field(repr=False)
    templates: tuple[Templates, ...] = field(repr=False)


def describe_iod(
    iod: str, *, profiles: Profiles = None, validators: str | os.PathLike[str] | None = None
) -> Iod:
    """What an IOD demands. It is given by its id or name, or by a SOP Class's name or UID.

    The first call reads the schema, which takes seconds. An unknown name raises `IodcError`.
    """
    if not isinstance(iod, str):
        raise TypeError(f"expected the id, name or UID of an IOD, not {type(iod).__name__}")
    kept = inputs_of(None if validators is None else os.fspath(validators))
    inputs = without_repeats([*kept, *read_profiles(() if profiles is None else profiles)])
    compiler = import_module(f"{shipped.COMPILER}.commands.describe")
    described: Iod = compiler.describe_iod(iod, inputs, has_kept=bool(kept))
    return described
