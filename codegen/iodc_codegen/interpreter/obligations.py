"""A requirement, or several that hold together, as one formula that must not be false."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from iodc_codegen.analysis.requirements import Aspect, Requirement
from iodc_codegen.conditions import nodes as n


@dataclass(frozen=True, eq=False)
class Obligation:
    id: str
    aspect: Aspect
    subject: str
    owner: str
    """The id of the table or IOD that asks for it."""
    formula: n.Node
    """The solver tries the options of an `or` in order."""
    unless: n.Node = n.FALSE

    @classmethod
    def of(cls, requirement: Requirement, formula: n.Node | None = None) -> Obligation:
        unless = requirement.unless.node if requirement.unless else n.FALSE
        names = requirement.id, requirement.aspect, requirement.subject, requirement.site.owner
        return cls(*names, formula or requirement.kept, unless)

    @cached_property
    def keywords(self) -> frozenset[str]:
        return n.keywords_in(self.formula)

    @cached_property
    def is_per_frame(self) -> bool:
        return n.is_per_frame(self.formula)
