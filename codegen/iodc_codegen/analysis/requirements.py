"""The single things that a data set can break, each with its id (docs/reports.md)."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from iodc_codegen.analysis.formulas import Formula, Site
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.model import Origin, Severity

Aspect: TypeAlias = Literal[
    "required", "not-empty", "allowed", "forbidden", "items",
    "enumerated", "defined", "check", "side", "rule", "vr",
]  # fmt: skip


@dataclass(frozen=True)
class Provenance:
    """Who gave a formula, and for which sentence."""

    origin: Origin
    sentence: str = ""
    gap: bool = False


@dataclass(frozen=True, eq=False)
class Requirement:
    """It is broken where `applies` is known true and `holds` is known false."""

    id: str
    aspect: Aspect
    subject: str
    """A keyword, or the id of a module or macro."""
    applies: Formula
    holds: Formula
    severity: Severity = "error"
    unless: Formula | None = None
    """Lifts the requirement where it is known true: what is forbidden is not also required."""
    provenance: Provenance | None = None

    @property
    def site(self) -> Site:
        return self.holds.setting.site

    @property
    def row_id(self) -> str:
        return self.id.rpartition("/")[0]

    @property
    def name(self) -> str:
        """The last part of the id, which tells it from the others of its row."""
        return self.id.rpartition("/")[2]

    @cached_property
    def kept(self) -> n.Node:
        """The resolved formula that is known false where the requirement is broken."""
        return (self.holds | ~self.applies).node


@dataclass(frozen=True, eq=False)
class ValueList:
    """Enumerated Values or Defined Terms."""

    requirement: Requirement
    values: tuple[str | int | float, ...]
    """A tag is its keyword."""
    position: int | None
    when: Formula

    @property
    def kind(self) -> str:
        return self.requirement.aspect


class Ids:
    """Gives out ids. The second use of a name gets `.2`, so that the first keeps its id."""

    def __init__(self) -> None:
        self._uses: Counter[str] = Counter()

    def take(self, *parts: str) -> str:
        id_ = "/".join(parts)
        self._uses[id_] += 1
        return id_ if self._uses[id_] == 1 else f"{id_}.{self._uses[id_]}"


def path_of(site: Site) -> str:
    """The start of the ids at a site."""
    return "/".join((*(["iod"] if site.is_iod else []), site.owner, *site.within))
