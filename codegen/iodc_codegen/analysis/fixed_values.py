"""The rules and checks that come down to a list of values, as "Modality is M3D" does."""

from __future__ import annotations

from typing import NamedTuple

from iodc_codegen.analysis.requirements import Requirement
from iodc_codegen.conditions import nodes as n


class FixedValues(NamedTuple):
    values: tuple[str | int | float, ...]
    position: int
    when: n.Node
    """Resolved, and not about the attribute itself, so that it is decided in its absence."""


def fixed_values(requirement: Requirement) -> FixedValues | None:
    own, holds = n.here(requirement.subject), requirement.holds.node
    if requirement.severity != "error" or not isinstance(holds, n.Compare):
        return None
    left, right = holds.left, holds.right
    subject, position = (left.of, left.position) if isinstance(left, n.Index) else (left, 0)
    members = right.members if isinstance(right, n.Group) else (right,)
    values = tuple(each.value for each in members if isinstance(each, n.Constant))
    if holds.operator not in ("==", "in") or subject != own or len(values) < len(members):
        return None
    given = [n.call(name, each) for name in ("has_value", "present") for each in (own, left)]
    applies = n.conjunction(requirement.applies.node)
    parts = applies.operands if isinstance(applies, n.And) else (applies,)
    when = n.conjunction(*(each for each in parts if each not in given))
    return None if own in n.walk(when) else FixedValues(values, position, when)
