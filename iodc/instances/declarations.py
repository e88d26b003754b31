"""A rule between instances, as generated code declares it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

from iodc.findings import Rule

Demand: TypeAlias = Literal[
    "same", "unique", "distinct", "consecutive", "adjacent", "sum", "one_meaning"
]


@dataclass(frozen=True, eq=False)
class InstanceRule:
    """A demand on each group of instances that agree in the attributes `group_by`."""

    rule: Rule
    demand: Demand
    group: str
    """What a message calls the group: "series"."""
    group_by: tuple[int, ...]
    """An instance is in no group unless the first of these has a value."""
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

    def rules(self) -> tuple[Rule, ...]:
        """Every rule id that this can report."""
        if self.lesser is None or self.lesser == self.rule:
            return (self.rule,)
        return (self.rule, self.lesser)
