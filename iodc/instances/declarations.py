"""A rule between instances and a join, as generated code declares them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from typing import Literal, TypeAlias

from iodc.findings import Rule, Severity
from iodc.records import record

Demand: TypeAlias = Literal[
    "same",
    "unique",
    "distinct",
    "consecutive",
    "adjacent",
    "sum",
    "one_meaning",
    "one_to_one",
    "stack",
]
StackFault: TypeAlias = Literal[
    "missing", "doubled", "uneven", "slabs", "orientation", "spacing", "size"
]
JoinDemand: TypeAlias = Literal[
    "equal",
    "different",
    "among",
    "overlaps",
    "at_most",
    "at_least",
    "holds",
    "alike",
    "exists",
    "covers",
]
Form: TypeAlias = Literal["digests", "small_numbers", "numbers"]
"""What a summary keeps of a join's values. A number that it does not keep becomes a digest."""

OF_ONE_PARTY: tuple[Demand, ...] = ("consecutive", "sum", "stack")
"""The demands that files can break though they all make one statement."""
SOP_INSTANCE_UID = 0x00080018
PER_FRAME = 0x52009230
FILE = -1
"""The key of a join whose target is named by a File ID."""


@record
class Stacks:
    """What the demand `stack` takes. docs/volumes.md has the keys."""

    reports: Mapping[StackFault, Rule]
    distance: float
    step: float
    cosine: float
    spacing: float
    localizer: int = 0
    leave_out: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    stack_by: tuple[int, ...] = ()
    volume_by: tuple[int, ...] = ()
    kind_by: tuple[int, ...] = ()
    acquisition_by: tuple[int, ...] = ()

    @property
    def labels(self) -> tuple[int, ...]:
        """The attributes that may tell the volumes of a stack apart."""
        return (*self.volume_by, *self.kind_by, *self.acquisition_by)

    def kind_of(self, labels: tuple[str, ...]) -> tuple[str, ...]:
        """Of the values of `labels`, those of `kind_by`."""
        return labels[len(self.volume_by) : len(self.volume_by) + len(self.kind_by)]


@record
class InstanceRule:
    """A demand on each group of instances that agree in the attributes `group_by`."""

    rule: Rule
    demand: Demand
    group: str
    """What a message calls the group: "series"."""
    group_by: tuple[int, ...]
    """An instance is in no group unless the first of these has a value. None group all."""
    tag: int | None = None
    """What a finding is about. For `same`, it is the attribute that differs."""
    within: int | None = None
    """A top-level sequence, each of whose items joins a group of its own."""
    entities: tuple[str, ...] = ()
    """The information entities whose attributes are compared; "*" is all of them."""
    attributes: tuple[int, ...] = ()
    """Compared besides those of the entities."""
    excepted: tuple[int, ...] = ()
    lesser: Rule | None = None
    """For `same`, a value that only some instances have. For `unique`, a likely copy."""
    unless: tuple[str, ...] = ()
    """Earlier rules whose findings for a group have the same cause as this one's would."""
    if_complete: Severity | None = None
    """The severity where the set is known to be whole."""
    per: tuple[int, ...] = ()
    """For `distinct` and `one_to_one`: these name what a value of `tag` belongs to."""
    owner: str = ""
    """What a message calls that: "study"."""
    stacks: Stacks | None = None
    of_profile: bool = False

    def rules(self) -> tuple[Rule, ...]:
        """Every rule id that this can report."""
        if self.stacks:
            return tuple(self.stacks.reports.values())
        if self.lesser is None or self.lesser == self.rule:
            return (self.rule,)
        return (self.rule, self.lesser)


@record
class Join:
    """A demand on the instance that a reference leads to."""

    number: int
    """Its place among the joins of its package."""
    rule: Rule
    requirement: str
    demand: JoinDemand
    tag: int
    message: str
    """Follows the attribute's keyword."""
    key: int = SOP_INSTANCE_UID
    """The attribute that a reference knows its target by, or FILE."""
    offer: int = 0
    """The number under which targets state their side. Joins that ask the same share it."""
    form: Form = "digests"
    module: str | None = None
    unless: tuple[str, ...] = ()
    """Joins whose findings for a target have the same cause as this one's would."""

    def rules(self) -> tuple[Rule, ...]:
        return (self.rule,)
