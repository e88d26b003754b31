"""The ways from the top of an IOD to the rows of a table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import IncludeRow
from iodc_codegen.schema.model import GroupUse, ModuleUse

Step: TypeAlias = ModuleUse | GroupUse | IncludeRow | str
"""A text is the keyword of a sequence to enter."""

_MOST_PER_IOD = 4


@dataclass(frozen=True)
class Route:
    iod: str
    steps: tuple[Step, ...] = ()

    def then(self, *steps: Step) -> Route:
        return Route(self.iod, (*self.steps, *steps))

    @property
    def length(self) -> int:
        """Grows with all that a data set has to hold in order to get there."""
        return sum(
            isinstance(step, str) or (not isinstance(step, IncludeRow) and step.usage != "M")
            for step in self.steps
        )


class Routes:
    """Keeps the few shortest for each table and IOD."""

    def __init__(self, analysis: Analysis) -> None:
        schema = analysis.schema
        self._direct: dict[str, list[Route]] = defaultdict(list)
        self._includes: dict[str, list[IncludeRow]] = defaultdict(list)
        self._known: dict[str, list[Route]] = {}
        for iod in schema.iods.values():
            for module in iod.modules:
                self._direct[module.module].append(Route(iod.id, (module,)))
            for group in iod.groups:
                self._direct[group.macro].append(Route(iod.id, (group,)))
        for row in analysis.rows():
            if isinstance(row, IncludeRow):
                self._includes[row.name].append(row)

    def to(self, site: Site) -> list[Route]:
        """The shortest first, and one in each IOD before a second in any."""
        if site.is_iod:
            return [Route(site.owner)]
        return [route.then(*site.within) for route in self._to_table(site.owner, frozenset())]

    def _to_table(self, table: str, entered: frozenset[str]) -> list[Route]:
        if table in entered:
            return []
        if table not in self._known:
            by_iod: dict[str, list[Route]] = defaultdict(list)
            for route in sorted(self._candidates(table, entered), key=lambda each: each.length):
                by_iod[route.iod].append(route)
            self._known[table] = [
                routes[rank]
                for rank in range(_MOST_PER_IOD)
                for routes in by_iod.values()
                if rank < len(routes)
            ]
        return self._known[table]

    def _candidates(self, table: str, entered: frozenset[str]) -> Iterator[Route]:
        yield from self._direct[table]
        for include in self._includes[table]:
            for route in self._to_table(include.site.owner, entered | {table}):
                yield route.then(*include.site.within, include)
