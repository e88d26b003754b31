"""How generated code describes its tables and IODs to the runtime."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeAlias

if TYPE_CHECKING:
    from iodc.runtime.scope import Scope

Check: TypeAlias = "Callable[[Scope], None]"
Side: TypeAlias = Literal["either", "shared", "per_frame"]


@dataclass(frozen=True, eq=False)
class Table:
    """A module or a macro."""

    id: str
    name: str
    source: str
    """What findings cite: "PS3.3 Table C.7-3"."""
    own_tags: frozenset[int] = frozenset()
    includes: Callable[[], Iterable[Table]] = tuple
    """Called late, because tables may import each other."""

    @cached_property
    def tags(self) -> frozenset[int]:
        """The top-level attributes, with those of the includes."""
        seen, waiting = {self}, [self]
        while waiting:
            new = set(waiting.pop().includes()) - seen
            seen |= new
            waiting += new
        return frozenset().union(*(table.own_tags for table in seen))


@dataclass(frozen=True)
class Private:
    """A private attribute of a profile. Its tag depends on the block that its creator holds."""

    keyword: str
    group: int
    creator: str
    element: int
    vr: str


@dataclass(frozen=True)
class Group:
    """A functional group macro as one IOD uses it."""

    table: Table
    check: Check
    side: Side = "either"


@dataclass(frozen=True, eq=False)
class Iod:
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

    @cached_property
    def mandatory_tags(self) -> frozenset[int]:
        return frozenset().union(*(table.tags for table in self.mandatory))

    @cached_property
    def tags(self) -> frozenset[int]:
        return self.mandatory_tags.union(*(table.tags for table in self.optional))

    @cached_property
    def group_by_tag(self) -> dict[int, Group]:
        return {tag: group for group in reversed(self.groups) for tag in group.table.tags}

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
