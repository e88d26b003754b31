"""Follows pairs of rows into their sequences. Each pair is compared once, so recursion ends."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from iodc_codegen.conditions.scopes import Site
from iodc_codegen.diff.changes import Action, Change, ChangeKind, Difference, on_side
from iodc_codegen.diff.formulas import APPLIES, Demand, Judge
from iodc_codegen.diff.levels import Line, Step, by_include, by_name, expand, pair_up, top_level
from iodc_codegen.diff.presence import condition_details, reworded
from iodc_codegen.diff.rows import compare_rows, describe, list_attributes
from iodc_codegen.schema.model import Attribute, Schema


@dataclass(frozen=True, eq=False)
class Lone:
    """Rows that only one schema has. Their effect depends on what else names their attributes."""

    change: Change
    lines: Sequence[Line]
    others: Mapping[str, Sequence[Line]]
    """The rows of the same item in the other schema."""


@dataclass(eq=False)
class Level:
    """The comparison of the rows of one item."""

    changes: list[Change] = field(default_factory=list)
    lone: list[Lone] = field(default_factory=list)
    below: list[Level] = field(default_factory=list)


class Graph:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self._levels: dict[object, Level] = {}
        self._pending: list[tuple[Level, list[Line], list[Line]]] = []

    def of_table(self, id_: str) -> Level:
        if id_ not in self._levels:
            self._plan(id_, top_level(self.judge.old, id_), top_level(self.judge.new, id_))
            self._finish()
        return self._levels[id_]

    def of_rows(self, old: Line, new: Line) -> Level | None:
        level = self._nested(old, new)
        self._finish()
        return level

    def _plan(self, key: object, old: list[Line], new: list[Line]) -> None:
        self._levels[key] = Level()
        self._pending.append((self._levels[key], old, new))

    def _finish(self) -> None:
        while self._pending:
            self._fill(*self._pending.pop())

    def _nested(self, old: Line, new: Line) -> Level | None:
        key = id(old.row), id(new.row), old.site, new.site
        if key not in self._levels:
            before, after = _inside(self.judge.old, old), _inside(self.judge.new, new)
            if not before and not after:
                return None
            self._plan(key, before, after)
        return self._levels[key]

    def _fill(self, level: Level, old: list[Line], new: list[Line]) -> None:
        pairing = pair_up(old, new)
        includes: dict[tuple[Step, Step], None] = {}
        for before, after in pairing.pairs:
            steps = {step.include.table: step for step in before.via}
            shared = [step for step in after.via if step.include.table in steps]
            includes |= {(steps[step.include.table], step): None for step in shared}
            tables = [step.include.table for step in shared]
            if found := compare_rows(self.judge, before, after, tables):
                level.changes.append(self._change("row", "changed", after.name, after.site, found))
            if nested := self._nested(before, after):
                level.below.append(nested)
        for steps_pair in includes:
            level.changes += self._include_changes(*steps_pair)
        level.lone += self._lone("removed", pairing.removed, (a for a, _ in pairing.pairs), new)
        level.lone += self._lone("added", pairing.added, (b for _, b in pairing.pairs), old)

    def _include_changes(self, old: Step, new: Step) -> Iterator[Change]:
        before, after = old.include.condition, new.include.condition
        if before == after:
            return
        demands = Demand(old.guard(), old.site), Demand(new.guard(), new.site)
        if found := self.judge.compare(*demands, APPLIES):
            found += Difference(details=condition_details(before, after))
        if found := found or reworded(before, after):
            yield self._change("include", "changed", new.include.table, new.site, found)

    def _lone(
        self, action: Action, lone: Sequence[Line], paired: Iterable[Line], other: list[Line]
    ) -> Iterator[Lone]:
        if not lone:
            return
        kept = {table for line in other for table in line.tables}
        for step, lines in by_include(lone, paired, kept):
            if step:
                details = condition_details(None, step.include.condition) + list_attributes(lines)
                found = Difference(details=on_side(action, details))
                change = self._change("include", action, step.include.table, step.site, found)
            else:
                found = Difference(details=on_side(action, describe(lines[0])))
                change = self._change("row", action, lines[0].name, lines[0].site, found)
            yield Lone(change, lines, by_name(other))

    def _change(
        self, kind: ChangeKind, action: Action, subject: str, site: Site, found: Difference
    ) -> Change:
        schema = self.judge.old if action == "removed" else self.judge.new
        number = schema.tables[site.owner].number
        change = Change(kind, action, subject, found.effect, found.details, found.cases)
        return replace(change, table=site.owner, number=number, within=site.within)


def reachable(root: Level) -> Iterator[Level]:
    seen, pending = {root}, [root]
    while pending:
        yield (level := pending.pop())
        pending += [below for below in level.below if below not in seen]
        seen.update(level.below)


def _inside(schema: Schema, line: Line) -> list[Line]:
    if not isinstance(line.row, Attribute) or not line.row.rows:
        return []
    site = Site(line.site.owner, (*line.site.within, line.row.keyword))
    return list(expand(schema, line.row.rows, site))
