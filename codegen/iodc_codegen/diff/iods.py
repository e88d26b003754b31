"""The changes that each IOD reaches: in its modules and functional groups, and in their rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import TypeAlias

from iodc_codegen.conditions.scopes import Site
from iodc_codegen.diff.changes import (
    Action,
    Change,
    ChangeKind,
    Difference,
    Effect,
    changed,
    on_side,
)
from iodc_codegen.diff.formulas import Judge
from iodc_codegen.diff.graph import Graph, reachable
from iodc_codegen.diff.levels import Line, by_name, top_level
from iodc_codegen.diff.lone_rows import Elsewhere, Weigher
from iodc_codegen.diff.presence import Presence, compare_presence, condition_details
from iodc_codegen.diff.rows import list_attributes
from iodc_codegen.schema.model import GroupUse, Iod, ModuleUse

Use: TypeAlias = ModuleUse | GroupUse


class IodChanges:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._graph = Graph(judge)
        self._weigher = Weigher(self._graph)
        self._lines = cache(self._top_level)
        self._inner = cache(self._inner_changes)
        self.compared: set[str] = set()
        """The modules and functional groups whose rows have been compared."""

    def of_iod(self, old: Iod, new: Iod) -> Iterator[Change]:
        before, after = _uses(old), _uses(new)
        in_old, in_new = self._elsewhere(old, is_new=False), self._elsewhere(new, is_new=True)
        for key in before | after:
            if key not in after:
                yield self._lone_use("removed", old, before[key], in_new)
            elif key not in before:
                yield self._lone_use("added", new, after[key], in_old)
            else:
                if found := self._compare_uses(new, before[key], after[key]):
                    yield self._use_change("changed", after[key], found)
                is_module = isinstance(after[key], ModuleUse)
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

    def _top_level(self, id_: str, is_new: bool) -> Sequence[Line]:
        return top_level(self._judge.new if is_new else self._judge.old, id_)

    def _elsewhere(self, iod: Iod, *, is_new: bool) -> Elsewhere:
        rows = [(use, line) for use in iod.modules for line in self._lines(use.module, is_new)]
        return Elsewhere(
            by_name(line for use, line in rows if use.usage == "M"),
            frozenset(line.name for _, line in rows),
        )

    def _lone_use(self, action: Action, iod: Iod, use: Use, elsewhere: Elsewhere) -> Change:
        added = action == "added"
        required = self._judge.can_hold(_presence(iod, use).required())
        lines = self._lines(_table(use), added)
        if isinstance(use, ModuleUse):
            effect = self._weigher.of_lines(lines, elsewhere, added=added, required=required)
        else:
            effect = Effect.of(stricter=added and required, looser=added != required)
        details = changed(usage=(None, use.usage)) + condition_details(
            None, _presence(iod, use).stated()
        )
        details += changed(side=(None, _side(use))) + list_attributes(lines)
        return self._use_change(action, use, Difference(effect, on_side(action, details)))

    def _compare_uses(self, iod: Iod, old: Use, new: Use) -> Difference:
        found = compare_presence(self._judge, _presence(iod, old), _presence(iod, new))
        if isinstance(old, ModuleUse) and isinstance(new, ModuleUse):
            return found + Difference(details=changed(entity=(old.entity, new.entity)))
        before, after = _side(old), _side(new)
        effect = Effect.of(stricter=after, looser=before) if before != after else Effect.NEUTRAL
        return found + Difference(effect, changed(side=(before, after)))

    def _use_change(self, action: Action, use: Use, found: Difference) -> Change:
        kind: ChangeKind = "module" if isinstance(use, ModuleUse) else "functional group"
        table = (self._judge.old if action == "removed" else self._judge.new).tables[_table(use)]
        return Change(
            kind, action, table.id, found.effect, found.details, found.cases, number=table.number
        )


def _uses(iod: Iod) -> dict[tuple[str, type, int], Use]:
    seen: Counter[str] = Counter()
    found: dict[tuple[str, type, int], Use] = {}
    uses: tuple[Use, ...] = (*iod.modules, *iod.groups)
    for use in uses:
        seen[_table(use)] += 1
        found[_table(use), type(use), seen[_table(use)]] = use
    return found


def _table(use: Use) -> str:
    return use.module if isinstance(use, ModuleUse) else use.macro


def _side(use: Use) -> str | None:
    return use.side if isinstance(use, GroupUse) and use.side != "either" else None


def _presence(iod: Iod, use: Use) -> Presence:
    site = Site(iod.id, is_iod=True)
    return Presence(use.usage, use.condition, site, use.place, is_module=isinstance(use, ModuleUse))
