"""Follows pairs of rows into their sequences. Each pair is compared once, so recursion ends."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from iodc_codegen.analysis.comparison.differences import Difference
from iodc_codegen.analysis.comparison.judge import Judge
from iodc_codegen.analysis.comparison.presence import compare_includes, condition_details
from iodc_codegen.analysis.comparison.rows import compare_rows, describe, list_attributes
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import AttributeRow, ExpandedRow, IncludeRow
from iodc_codegen.diff.changes import Action, Change, ChangeKind, on_side
from iodc_codegen.diff.pairing import by_include, by_name, pair_up


@dataclass(frozen=True, eq=False)
class Lone:
    """Rows that only one schema has. Their effect depends on what else names their attributes."""

    change: Change
    lines: Sequence[ExpandedRow]
    others: Mapping[str, Sequence[ExpandedRow]]
    """The rows of the same item in the other schema."""


@dataclass(eq=False)
class Comparison:
    """The comparison of the rows of one item."""

    changes: list[Change] = field(default_factory=list)
    lone: list[Lone] = field(default_factory=list)
    below: list[Comparison] = field(default_factory=list)


class Graph:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self._levels: dict[object, Comparison] = {}
        self._pending: list[tuple[Comparison, Sequence[ExpandedRow], Sequence[ExpandedRow]]] = []

    def of_table(self, id_: str) -> Comparison:
        if id_ not in self._levels:
            old, new = self.judge.before.table(id_), self.judge.after.table(id_)
            self._plan(id_, old.expanded, new.expanded)
            self._finish()
        return self._levels[id_]

    def of_rows(self, old: ExpandedRow, new: ExpandedRow) -> Comparison | None:
        level = self._nested(old, new)
        self._finish()
        return level

    def _plan(self, key: object, old: Sequence[ExpandedRow], new: Sequence[ExpandedRow]) -> None:
        self._levels[key] = Comparison()
        self._pending.append((self._levels[key], old, new))

    def _finish(self) -> None:
        while self._pending:
            self._fill(*self._pending.pop())

    def _nested(self, old: ExpandedRow, new: ExpandedRow) -> Comparison | None:
        key = old.row, new.row
        if key not in self._levels:
            before, after = _inside(old), _inside(new)
            if not before and not after:
                return None
            self._plan(key, before, after)
        return self._levels[key]

    def _fill(
        self, level: Comparison, old: Sequence[ExpandedRow], new: Sequence[ExpandedRow]
    ) -> None:
        pairing = pair_up(old, new)
        includes: dict[tuple[IncludeRow, IncludeRow], None] = {}
        for before, after in pairing.pairs:
            steps = {step.name: step for step in before.via}
            shared = [step for step in after.via if step.name in steps]
            includes |= {(steps[step.name], step): None for step in shared}
            tables = [step.name for step in shared]
            if found := compare_rows(self.judge, before, after, tables):
                level.changes.append(
                    self._change("row", "changed", after.name, after.row.site, found)
                )
            if nested := self._nested(before, after):
                level.below.append(nested)
        for was, now in includes:
            if found := compare_includes(self.judge, was, now):
                level.changes.append(self._change("include", "changed", now.name, now.site, found))
        level.lone += self._lone("removed", pairing.removed, (a for a, _ in pairing.pairs), new)
        level.lone += self._lone("added", pairing.added, (b for _, b in pairing.pairs), old)

    def _lone(
        self,
        action: Action,
        lone: Sequence[ExpandedRow],
        paired: Iterable[ExpandedRow],
        other: Sequence[ExpandedRow],
    ) -> Iterator[Lone]:
        if not lone:
            return
        kept = {table for line in other for table in line.tables}
        for step, lines in by_include(lone, paired, kept):
            if step:
                details = condition_details(None, step.presence) + list_attributes(lines)
                found = Difference(details=on_side(action, details))
                change = self._change("include", action, step.name, step.site, found)
            else:
                found = Difference(details=on_side(action, describe(lines[0])))
                change = self._change("row", action, lines[0].name, lines[0].row.site, found)
            yield Lone(change, lines, by_name(other))

    def _change(
        self, kind: ChangeKind, action: Action, subject: str, site: Site, found: Difference
    ) -> Change:
        schema = self.judge.old if action == "removed" else self.judge.new
        number = schema.tables[site.owner].number
        change = Change(kind, action, subject, found.effect, found.details, found.cases)
        return replace(change, table=site.owner, number=number, within=site.within)


def reachable(root: Comparison) -> Iterator[Comparison]:
    seen, pending = {root}, [root]
    while pending:
        yield (level := pending.pop())
        pending += [below for below in level.below if below not in seen]
        seen.update(level.below)


def _inside(line: ExpandedRow) -> Sequence[ExpandedRow]:
    return line.row.inner.expanded if isinstance(line.row, AttributeRow) else ()
