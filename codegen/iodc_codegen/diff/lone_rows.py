"""The effect of rows that only one schema has.

A row for an attribute that the old schema did not provide for is stricter only if it requires
the attribute. A row that another mandatory row already implies, as when an attribute moves from
one module to another, has no effect. Removing a row is the reverse of adding it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from iodc_codegen.analysis.comparison.differences import Effect
from iodc_codegen.analysis.comparison.rows import compare_rows, guarded, limits_value
from iodc_codegen.analysis.rows import ExpandedRow
from iodc_codegen.diff.graph import Graph, Lone, reachable

_ANY = "(any)"


@dataclass(frozen=True)
class Elsewhere:
    """The rows that the other schema has for the same item, by keyword."""

    binding: Mapping[str, Sequence[ExpandedRow]] = field(default_factory=dict)
    """Those that always apply."""
    optional: frozenset[str] = frozenset()

    def knows(self, name: str) -> bool:
        return name in self.binding or name in self.optional or _ANY in self.binding


class Weigher:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._implied: dict[tuple[ExpandedRow, ExpandedRow, bool], bool] = {}

    def of_lone(self, lone: Lone, iod: Elsewhere | None = None) -> Effect:
        binding = dict(lone.others)
        if iod:
            for line in lone.lines:
                if line.name in iod.binding:
                    binding[line.name] = [*binding.get(line.name, ()), *iod.binding[line.name]]
        elsewhere = Elsewhere(binding, iod.optional if iod else frozenset())
        return self.of_lines(lone.lines, elsewhere, added=lone.change.action == "added")

    def of_lines(
        self,
        lines: Iterable[ExpandedRow],
        elsewhere: Elsewhere,
        *,
        added: bool,
        required: bool = True,
    ) -> Effect:
        """`required` says whether the module that holds the lines can be."""
        lines = list(lines)
        if required and any(self._demands_more(line, elsewhere, added) for line in lines):
            return Effect.STRICTER if added else Effect.LOOSER
        is_new = any(not elsewhere.knows(line.name) for line in lines)
        return Effect.of(looser=added and is_new)

    def _demands_more(self, line: ExpandedRow, elsewhere: Elsewhere, added: bool) -> bool:
        if any(self._implies(other, line, added) for other in elsewhere.binding.get(line.name, ())):
            return False
        presence, can_hold = guarded(line), self._graph.judge.can_hold
        if can_hold(presence.required().formula):
            return True
        return elsewhere.knows(line.name) and (
            limits_value(line) or can_hold(presence.not_empty().formula)
        )

    def _implies(self, other: ExpandedRow, line: ExpandedRow, added: bool) -> bool:
        """Whether `line` demands nothing that `other` does not."""
        key = other, line, added
        if key not in self._implied:
            self._implied[key] = False  # For a recursive table, until the answer is known.
            old, new = (other, line) if added else (line, other)
            more = Effect.STRICTER if added else Effect.LOOSER
            self._implied[key] = more not in self._effect(old, new)
        return self._implied[key]

    def _effect(self, old: ExpandedRow, new: ExpandedRow) -> Effect:
        effect = compare_rows(self._graph.judge, old, new).effect
        root = self._graph.of_rows(old, new)
        for level in reachable(root) if root else ():
            effect |= Effect.union(change.effect for change in level.changes)
            effect |= Effect.union(map(self.of_lone, level.lone))
        return effect
