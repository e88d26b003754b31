"""How generated code describes its tables and IODs to the runtime."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, Protocol, TypeAlias

from iodc.records import record

Check: TypeAlias = Callable[[Any], None]
"""A generated function, which takes a `Scope`."""
Side: TypeAlias = Literal["either", "shared", "per_frame"]


class Listed:
    """Values that are "enumerated" or "defined". A rule's are the former; the latter may be cut."""

    __slots__ = ("kind", "position", "values", "when")

    def __init__(
        self,
        kind: str,
        *values: str | float,
        position: int = 0,
        when: Callable[[Any], bool | None] | None = None,
    ) -> None:
        self.kind, self.values, self.position, self.when = kind, values, position, when


class Guide:
    """What only messages ask of a table or an IOD, by the keywords from its top level: "A/B"."""

    __slots__ = ("items", "values")

    def __init__(
        self,
        items: Mapping[str, Sequence[Table]] | None = None,
        values: Mapping[str, Sequence[Listed]] | None = None,
    ) -> None:
        self.items = items or {}
        """The tables that describe the items of a sequence."""
        self.values = values or {}


@record
class Table:
    """The rows that a module or a macro has for one kind of item."""

    id: str
    name: str
    source: str
    """What findings cite: "PS3.3 Table C.7-3"."""
    own_tags: frozenset[int] = frozenset()
    includes: Callable[[], Iterable[Table]] = tuple
    """Called late, because tables may import each other."""
    path: str = ""
    """What the ids of its requirements begin with. A package of interface 1 has no ids."""
    suffix: str = ""
    """Follows the keyword in those ids, for an attribute's second row."""
    type1: frozenset[int] = frozenset()
    """A module's attributes by Type, which tell whether it is present. Interface 1 has none."""
    type2: frozenset[int] = frozenset()
    conditional: frozenset[int] = frozenset()
    """Given only for a module without Types 1 and 2."""
    guide: Callable[[], Guide] = Guide
    """That of the whole module or macro."""

    def items_of(self, sequences: str, *tags: int) -> Table:
        path = f"{self.id}/{sequences}"
        return Table(self.id, self.name, self.source, frozenset(tags), path=path, guide=self.guide)

    def variant(self, *, source: str = "", suffix: str = "") -> Table:
        """For a row that a profile added, or that repeats an attribute."""
        return replace(self, name=source or self.name, source=source or self.source, suffix=suffix)

    @cached_property
    def tags(self) -> frozenset[int]:
        """The top-level attributes, with those of the includes."""
        return frozenset().union(*(table.own_tags for table in self.expanded()))

    def expanded(self) -> list[Table]:
        """Itself, and what it includes at its top level, at any remove."""
        found = [self]
        for table in found:
            found += [each for each in table.includes() if each not in found]
        return found


class Compiled(Protocol):
    """The generated module of a table."""

    TABLE: Table

    def check(self, item: Any) -> None: ...


@dataclass(frozen=True)
class Private:
    """A private attribute of a profile. Its tag depends on the block that its creator holds."""

    keyword: str
    group: int
    creator: str
    element: int
    vr: str


class Group(NamedTuple):
    """A functional group macro as one IOD uses it."""

    table: Table
    check: Check
    side: Side = "either"


class Addition(NamedTuple):
    """The rules that profiles add to some IODs."""

    iods: tuple[str, ...]
    check: Check
    requirements: tuple[str, ...]
    """Each id follows "iod/", the IOD's id and a slash."""


class TemplateUse(NamedTuple):
    """Where an IOD invokes a template of PS3.16."""

    templates: tuple[str, ...]
    section: str
    way: tuple[int, ...] = ()
    """The sequences that lead to the content items. None for the root of a report."""
    binds: bool = True


@record
class Iod:
    """An IOD's table, with its modules and functional groups."""

    id: str
    name: str
    source: str
    check: Check
    mandatory: tuple[Table, ...]
    optional: tuple[Table, ...] = ()
    """Conditional modules too."""
    groups: tuple[Group, ...] = ()
    groups_source: str = ""
    shared: int = 0
    """The sequence that holds the shared functional groups."""
    per_frame: int = 0
    entities: Mapping[str, tuple[Table, ...]] = field(default_factory=dict)
    templates: tuple[TemplateUse, ...] = ()
    guide: Callable[[], Guide] = Guide

    @cached_property
    def mandatory_tags(self) -> frozenset[int]:
        return frozenset().union(*(table.tags for table in self.mandatory))

    @cached_property
    def tags(self) -> frozenset[int]:
        return self.mandatory_tags.union(*(table.tags for table in self.optional))

    @cached_property
    def template_holders(self) -> frozenset[int]:
        """The top-level sequences below which a template is invoked."""
        return frozenset(use.way[0] for use in self.templates if use.way)

    @cached_property
    def group_by_tag(self) -> dict[int, Group]:
        return {tag: group for group in reversed(self.groups) for tag in group.table.tags}

    def is_among(self, ids: Sequence[str]) -> bool:
        return self.id in ids

    def requirement(self, table: Table, aspect: str) -> str:
        return table.path and f"iod/{self.id}/{table.id}/{aspect}"

    def entity_tags(self) -> dict[str, tuple[int, ...]]:
        """The top-level attributes that belong to one information entity alone."""
        claimed = {
            entity: frozenset().union(*(table.tags for table in tables))
            for entity, tables in self.entities.items()
        }
        return {
            entity: tuple(sorted(tags.difference(*(t for e, t in claimed.items() if e != entity))))
            for entity, tags in claimed.items()
        }


NO_IOD = Iod("", "", "", lambda item: None, ())
"""For what is checked of any data set."""
