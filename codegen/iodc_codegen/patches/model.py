"""A patch, and how it stands to a schema."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from iodc_codegen.schema.dcmr.model import ContextGroup, Template, TemplateRow, Term
from iodc_codegen.schema.model import (
    DataElement,
    Fact,
    GroupUse,
    Iod,
    ModuleUse,
    Place,
    Row,
    Rule,
    Schema,
    SopClass,
    Table,
    Uid,
)
from iodc_codegen.schema.yaml_reader import Node

DcmrEntry: TypeAlias = Template | TemplateRow | ContextGroup | Term
TableEntry: TypeAlias = (
    Row | ModuleUse | GroupUse | Table | Iod | DataElement | SopClass | Uid | Rule | Fact
)
Entry: TypeAlias = TableEntry | DcmrEntry
TargetKind: TypeAlias = Literal[
    "keyword",
    "include",
    "module",
    "macro",
    "table",
    "iod",
    "dictionary",
    "sop_class",
    "uid",
    "rule",
    "fact",
    "row",
    "template",
    "context_group",
    "code",
]
ListKind: TypeAlias = Literal["enumerated", "defined", "codes", "includes"]
PatchKind: TypeAlias = Literal["proposal", "correction", "edition"]
State: TypeAlias = Literal["applicable", "already in the edition", "superseded", "conflicting"]

OPEN = "?"
"""Stands in a draft for what the proposal does not settle."""
_DCMR_NAMES = {
    "row": "TID {owner} row {name}",
    "template": "TID {name}",
    "context_group": "CID {name}",
    "code": "code {name}",
}


@dataclass(frozen=True)
class Target:
    """The entry that a change is about. Its kind is the YAML key that names it."""

    kind: TargetKind
    name: str
    owner: str = ""
    """The table of a row; the IOD of a module or a functional group; the TID of a row."""
    within: tuple[str, ...] = ()
    occurrence: int | None = None
    """Which one, from 1, where several have the name."""
    about: str = ""
    """The keyword of the rule that is meant, where several have the id."""

    @property
    def in_dcmr(self) -> bool:
        return self.kind in _DCMR_NAMES

    def __str__(self) -> str:
        if self.in_dcmr:
            return _DCMR_NAMES[self.kind].format(owner=self.owner, name=self.name)
        if self.owner:
            return " > ".join((self.owner, *self.within, self.name))
        return f"{self.kind} {self.name}" + (f" about {self.about}" if self.about else "")


@dataclass(frozen=True)
class ListChoice:
    """One of a row's lists of values, or of a context group's lists."""

    kind: ListKind
    position: int | None = None
    when: str | None = None


@dataclass(frozen=True)
class Change:
    """The two sides stay YAML, since only a schema can tell what their names and values mean."""

    target: Target
    old: Node | None
    """None for an entry that is absent."""
    new: Node | None
    place: Place
    after: str | None = None
    """The neighbour that an added entry follows; "start" for none. By default it comes last."""
    values: ListChoice | None = None
    """If set, the two sides are values to take out of and put into this list."""

    @property
    def keys(self) -> frozenset[str]:
        """What the change states. A key that only one side has is not set on the other."""
        sides = (side.value for side in (self.old, self.new) if side)
        return frozenset(key for side in sides if isinstance(side, dict) for key in side)

    @property
    def is_annotation(self) -> bool:
        """No edition's dictionary says what replaces an attribute; only the proposal does."""
        return self.target.kind == "dictionary" and self.keys == {"replaced_by"}

    def reversed(self) -> Change:
        return replace(self, old=self.new, new=self.old)


@dataclass(frozen=True)
class Patch:
    id: str
    """The file's name without its ending."""
    kind: PatchKind
    title: str
    changes: tuple[Change, ...]
    place: Place
    against: str = ""
    """The edition that a proposal amends."""
    adopted: bool = False
    """The editions after `against` hold the proposal, so they speak for it."""
    editions: tuple[str, ...] = ()
    """If any, the only editions that the patch is for."""
    edition: str = ""
    """The edition that a patch of that kind makes of `against`."""


@dataclass(frozen=True)
class Outcome:
    """How one change stands to a schema."""

    target: Target | str
    place: Place
    state: State
    problem: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.target}: {self.problem or self.state}"


@dataclass(frozen=True)
class Trial:
    """How a patch stands to a schema."""

    outcomes: tuple[Outcome, ...]
    schema: Schema
    """With the patch if that is applicable; else as it was."""

    @property
    def state(self) -> State:
        found = {outcome.state for outcome in self.outcomes}
        worst_first: tuple[State, ...] = ("conflicting", "superseded", "applicable")
        return next((state for state in worst_first if state in found), "already in the edition")

    @property
    def decisive(self) -> tuple[Outcome, ...]:
        """The outcomes that give the patch its state."""
        return tuple(outcome for outcome in self.outcomes if outcome.state == self.state)
