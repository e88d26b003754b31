"""Expands the includes among one item's rows, and pairs the old rows with the new."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.diff.atoms import conjunction
from iodc_codegen.diff.formulas import read
from iodc_codegen.diff.presence import Presence
from iodc_codegen.schema.model import Attribute, Include, Row, Schema, Wildcard


@dataclass(frozen=True, eq=False)
class Step:
    """An include, where it is written."""

    include: Include
    site: Site

    def guard(self) -> n.Node:
        condition = self.include.condition
        return read(condition.required_if if condition else "True", self.include.place)


@dataclass(frozen=True, eq=False)
class Line:
    """A row of an item, where it is written, and the includes that bring it in."""

    row: Attribute | Wildcard
    site: Site
    via: tuple[Step, ...] = ()

    @property
    def name(self) -> str:
        return self.row.keyword if isinstance(self.row, Attribute) else f"({self.row.kind})"

    @property
    def tables(self) -> tuple[str, ...]:
        return tuple(step.include.table for step in self.via)

    def presence(self, without: Iterable[str] = ()) -> Presence:
        """`without` names the included tables whose conditions are compared on their own."""
        guard = conjunction(*(s.guard() for s in self.via if s.include.table not in without))
        if isinstance(self.row, Wildcard):
            return Presence("3", None, self.site, self.row.place, self.name, guard)
        row = self.row
        return Presence(row.type, row.condition, self.site, row.place, row.keyword, guard)


@dataclass(frozen=True)
class Pairing:
    pairs: Sequence[tuple[Line, Line]]
    removed: Sequence[Line]
    added: Sequence[Line]


def expand(
    schema: Schema, rows: Sequence[Row], site: Site, via: tuple[Step, ...] = ()
) -> Iterator[Line]:
    for row in rows:
        if not isinstance(row, Include):
            yield Line(row, site, via)
        elif all(step.include.table != row.table for step in via):
            inner = (*via, Step(row, site))
            yield from expand(schema, schema.tables[row.table].rows, Site(row.table), inner)


def top_level(schema: Schema, table: str) -> list[Line]:
    return list(expand(schema, schema.tables[table].rows, Site(table)))


# An item can have several rows for one attribute. The most alike are paired first.
_LIKENESS: tuple[Callable[[Line, Line], bool], ...] = (
    lambda old, new: old.tables == new.tables and old.row == new.row,
    lambda old, new: old.tables == new.tables,
    lambda old, new: old.row == new.row,
    lambda old, new: old.site == new.site,
    lambda old, new: True,
)


def pair_up(old: Sequence[Line], new: Sequence[Line]) -> Pairing:
    left = by_name(old)
    right = by_name(new)
    pairs = []
    for name, candidates in left.items():
        others = right.get(name, [])
        for alike in _LIKENESS if len(candidates) + len(others) > 2 else _LIKENESS[-1:]:
            for line in list(candidates):
                if match := next((other for other in others if alike(line, other)), None):
                    pairs.append((line, match))
                    candidates.remove(line)
                    others.remove(match)
    return Pairing(
        pairs,
        [line for line in old if line in left[line.name]],
        [line for line in new if line in right[line.name]],
    )


def by_name(lines: Iterable[Line]) -> dict[str, list[Line]]:
    found = defaultdict(list)
    for line in lines:
        found[line.name].append(line)
    return dict(found)


def by_include(
    lone: Sequence[Line], paired: Iterable[Line], kept: Collection[str]
) -> list[tuple[Step | None, list[Line]]]:
    """Gathers rows without a partner under the outermost include that holds only such rows.

    An include of a table in `kept`, which the other schema includes too, is not itself a change.
    """
    partly_paired = {step for line in paired for step in line.via}
    groups: dict[Step | Line, list[Line]] = defaultdict(list)
    for line in lone:
        steps = (s for s in line.via if s not in partly_paired and s.include.table not in kept)
        groups[next(steps, line)].append(line)
    return [(key if isinstance(key, Step) else None, lines) for key, lines in groups.items()]
