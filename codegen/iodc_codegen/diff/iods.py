"""The changes that each IOD reaches: in its modules and functional groups, and in their rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Difference, Effect, changed
from iodc_codegen.analysis.comparison.judge import Judge
from iodc_codegen.analysis.comparison.presence import (
    Guarded,
    compare_uses,
    condition_details,
    side_of,
)
from iodc_codegen.analysis.comparison.rows import list_attributes
from iodc_codegen.analysis.rows import UseRow
from iodc_codegen.diff.changes import Action, Change, ChangeKind, on_side
from iodc_codegen.diff.graph import Graph, reachable
from iodc_codegen.diff.lone_rows import Elsewhere, Weigher
from iodc_codegen.diff.pairing import by_name


class IodChanges:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._graph = Graph(judge)
        self._weigher = Weigher(self._graph)
        self._inner = cache(self._inner_changes)
        self.compared: set[str] = set()
        """The modules and functional groups whose rows have been compared."""

    def of_iod(self, id_: str) -> Iterator[Change]:
        old, new = self._judge.before, self._judge.after
        before, after = _uses(old, id_), _uses(new, id_)
        in_old, in_new = _elsewhere(old, id_), _elsewhere(new, id_)
        for key in before | after:
            if key not in after:
                yield self._lone_use("removed", before[key], in_new)
            elif key not in before:
                yield self._lone_use("added", after[key], in_old)
            else:
                if found := compare_uses(self._judge, before[key], after[key]):
                    yield self._use_change("changed", after[key], found)
                is_module = after[key].kind == "module"
                yield from self.of_table(key[0], (in_old, in_new) if is_module else None)

    def of_table(
        self, id_: str, iod: tuple[Elsewhere, Elsewhere] | None = None
    ) -> Iterator[Change]:
        self.compared.add(id_)
        yield from self._inner(id_)
        for lone in self._graph.of_table(id_).lone:
            elsewhere = iod[lone.change.action == "removed"] if iod else None
            yield replace(lone.change, effect=self._weigher.of_lone(lone, elsewhere))

    def _inner_changes(self, id_: str) -> Sequence[Change]:
        """Those whose effect is the same in every IOD."""
        root = self._graph.of_table(id_)
        changes: list[Change] = []
        for level in reachable(root):
            changes += level.changes
            for lone in level.lone if level is not root else ():
                changes.append(replace(lone.change, effect=self._weigher.of_lone(lone)))
        return list(dict.fromkeys(changes))

    def _lone_use(self, action: Action, use: UseRow, elsewhere: Elsewhere) -> Change:
        added = action == "added"
        required = self._judge.can_hold(Guarded(use).required().formula)
        lines = (self._judge.after if added else self._judge.before).table(use.name).expanded
        if use.kind == "module":
            effect = self._weigher.of_lines(lines, elsewhere, added=added, required=required)
        else:
            effect = Effect.of(stricter=added and required, looser=added != required)
        details = changed(usage=(None, use.presence.level)) + condition_details(None, use.presence)
        details += changed(side=(None, side_of(use))) + list_attributes(lines)
        return self._use_change(action, use, Difference(effect, on_side(action, details)))

    def _use_change(self, action: Action, use: UseRow, found: Difference) -> Change:
        kind: ChangeKind = "module" if use.kind == "module" else "functional group"
        table = (self._judge.old if action == "removed" else self._judge.new).tables[use.name]
        return Change(
            kind, action, table.id, found.effect, found.details, found.cases, number=table.number
        )


def _elsewhere(analysis: Analysis, iod: str) -> Elsewhere:
    modules = analysis.modules(iod)
    rows = [(use, line) for use in modules for line in analysis.table(use.name).expanded]
    return Elsewhere(
        by_name(line for use, line in rows if use.presence.level == "M"),
        frozenset(line.name for _, line in rows),
    )


def _uses(analysis: Analysis, iod: str) -> dict[tuple[str, str, str], UseRow]:
    return {(use.name, use.kind, use.id): use for use in analysis.uses(iod)}
