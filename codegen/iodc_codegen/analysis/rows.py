"""The rows of tables and IODs, with what they mean worked out."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from iodc_codegen.analysis.formulas import Formula, Setting, Site
from iodc_codegen.analysis.requirements import Provenance, Requirement, ValueList
from iodc_codegen.schema.model import ItemCount, Rule


@dataclass(frozen=True, eq=False)
class Presence:
    """When something must and must not be there. For an include: when its rows apply."""

    level: str
    """A Type or a usage. An include has "M" or "C", and a rule or a wildcard "U"."""
    required: Formula
    otherwise: Formula
    """Allows it where it is not required."""
    forbidden: Formula
    provenance: Provenance | None = None
    """None if the row states no condition."""
    stated: tuple[tuple[str, object], ...] = ()
    """The YAML keys that say all this, for a diff to show."""

    @property
    def is_conditional(self) -> bool:
        return self.level.endswith("C")

    @property
    def needs_value(self) -> bool:
        return self.level.startswith("1")

    @cached_property
    def reasons(self) -> Formula:
        """Known false where there is no reason for it to be there."""
        return self.required | self.otherwise

    @cached_property
    def permitted(self) -> Formula:
        """Known false where it must not be there."""
        return self.reasons & ~self.forbidden


@dataclass(frozen=True, eq=False)
class Row:
    id: str
    """What the ids of its requirements begin with."""
    name: str
    """A keyword, the id of a table, or the kind of a wildcard in brackets."""
    setting: Setting
    written: object
    """Equal for two rows that are written alike."""
    presence: Presence
    requirements: tuple[Requirement, ...]

    @property
    def site(self) -> Site:
        return self.setting.site

    def requirement(self, aspect: str) -> Requirement | None:
        return next((each for each in self.requirements if each.aspect == aspect), None)

    def formulas(self) -> Iterator[Formula]:
        """Those that somebody wrote."""
        yield from (self.presence.required, self.presence.otherwise, self.presence.forbidden)


@dataclass(frozen=True, eq=False)
class AttributeRow(Row):
    items: ItemCount | None
    value_lists: tuple[ValueList, ...]
    checks: tuple[Requirement, ...]
    overrides: tuple[str, ...]
    inner: Level
    source: str
    """The profile that added the row."""

    def formulas(self) -> Iterator[Formula]:
        yield from super().formulas()
        yield from (each.when for each in self.value_lists)
        yield from (each.holds for each in self.checks)


@dataclass(frozen=True, eq=False)
class IncludeRow(Row):
    pass


@dataclass(frozen=True, eq=False)
class WildcardRow(Row):
    holds_groups: bool


@dataclass(frozen=True, eq=False)
class UseRow(Row):
    """A module or a functional group of an IOD."""

    kind: Literal["module", "group"]
    is_there: Formula
    entity: str = ""
    side: str = "either"


@dataclass(frozen=True, eq=False)
class RuleRow(Row):
    """A rule, at one of the sites where it is checked."""

    rule: Rule

    def formulas(self) -> Iterator[Formula]:
        yield from (self.requirements[0].applies, self.requirements[0].holds)


@dataclass(frozen=True, eq=False)
class ExpandedRow:
    """A row of an item, and the includes that bring it in, outermost first."""

    row: AttributeRow | WildcardRow
    via: tuple[IncludeRow, ...] = ()

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def tables(self) -> tuple[str, ...]:
        return tuple(include.name for include in self.via)


@dataclass(frozen=True, eq=False)
class Level:
    """The rows that one table has for one kind of item."""

    site: Site
    id: str
    rows: tuple[AttributeRow | IncludeRow | WildcardRow, ...]
    top_of: Callable[[str], Level]
    """Finds an included table. It is called late, as tables include each other."""

    @cached_property
    def attributes(self) -> tuple[AttributeRow, ...]:
        return tuple(row for row in self.rows if isinstance(row, AttributeRow))

    @cached_property
    def includes(self) -> tuple[IncludeRow, ...]:
        return tuple(row for row in self.rows if isinstance(row, IncludeRow))

    @cached_property
    def holds_groups(self) -> bool:
        return any(isinstance(row, WildcardRow) and row.holds_groups for row in self.rows)

    @cached_property
    def expanded(self) -> tuple[ExpandedRow, ...]:
        """With each include replaced by its rows. This is the only place that does that."""
        return tuple(self._expand((), frozenset(() if self.site.within else [self.site.owner])))

    @cached_property
    def by_keyword(self) -> Mapping[str, list[AttributeRow]]:
        """The expanded rows of each attribute."""
        found: dict[str, list[AttributeRow]] = {}
        for each in self.expanded:
            if isinstance(each.row, AttributeRow):
                found.setdefault(each.name, []).append(each.row)
        return found

    @cached_property
    def proofs(self) -> tuple[str, ...]:
        """Of a module, the attributes whose presence proves its own. If it has none, any does.

        A Standard Extended SOP Class may add any attribute, so only those of the strictest Type
        count. A profile's rows do not, as they must not weaken the standard's.
        """
        return self.of_types("1") or self.of_types("2") or self.of_types("1C", "2C")

    @cached_property
    def demanded(self) -> tuple[str, ...]:
        """Of a module, the attributes without which a lone other one may be stray."""
        return self.of_types("1", "2")

    def of_types(self, *types: str) -> tuple[str, ...]:
        rows = (row for each in self.by_keyword.values() for row in each if not row.source)
        return tuple(dict.fromkeys(row.name for row in rows if row.presence.level in types))

    def walk(self) -> Iterator[AttributeRow | IncludeRow | WildcardRow]:
        """Each row, nested ones too. Includes are not entered."""
        for row in self.rows:
            yield row
            if isinstance(row, AttributeRow):
                yield from row.inner.walk()

    def _expand(
        self, via: tuple[IncludeRow, ...], entered: frozenset[str]
    ) -> Iterator[ExpandedRow]:
        for row in self.rows:
            if not isinstance(row, IncludeRow):
                yield ExpandedRow(row, via)
            elif row.name not in entered:
                yield from self.top_of(row.name)._expand((*via, row), entered | {row.name})
