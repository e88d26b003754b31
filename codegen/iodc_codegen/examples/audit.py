"""Walks a data set beside the tables, to find the rows that apply and the demands it breaks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.examples.data import Place, frames_of, has_value
from iodc_codegen.examples.demands import Block, Demand, Entry
from iodc_codegen.examples.evaluator import Evaluator, Spot, Verdict, some
from iodc_codegen.examples.layout import Layout

_Source: TypeAlias = tuple[Block, frozenset[str]]
"""A block, and the tables through which it came to the item."""
_Filter: TypeAlias = Callable[[Entry], bool]


@dataclass
class Visit:
    """An item, with the rows that apply to it."""

    place: Place
    blocks: list[Block] = field(default_factory=list)
    rows: dict[str, list[Entry]] = field(default_factory=dict)
    overridden: set[Entry] = field(default_factory=set)
    """The rows whose Type gives way to that of another."""


@dataclass(frozen=True)
class Fault:
    demand: Demand
    spot: Spot

    def __str__(self) -> str:
        demand = self.demand
        where = ".".join(filter(None, (str(self.spot.place), demand.subject)))
        return f"{where}: {demand.kind} ({demand.owner})"


@dataclass(frozen=True)
class Audit:
    layout: Layout
    evaluator: Evaluator

    def faults(self, top: Place) -> Iterator[Fault]:
        for visit in self.visits(top):
            for demand in self._demands(visit):
                if spot := self._broken_at(demand, visit.place):
                    yield Fault(demand, spot)

    def visits(self, top: Place, enters: _Filter = bool) -> Iterator[Visit]:
        """`enters` tells whether a sequence's items are wanted."""
        modules = [
            part.id
            for part in self.layout.modules
            if self.layout.has_module(top, part.id) or self.in_some_frame(part.terms.required, top)
            if self.in_some_frame(part.terms.permitted, top) is not False
        ]
        book = self.layout.book
        return self._visit(top, [(book.table(each), frozenset({each})) for each in modules], enters)

    def in_some_frame(self, formula: n.Node, place: Place) -> Verdict:
        if isinstance(formula, n.Truth):
            return formula.value
        return some(self.evaluator.value(formula, Spot(place, each)) for each in frames_of(place))

    def _visit(self, place: Place, sources: Sequence[_Source], enters: _Filter) -> Iterator[Visit]:
        visit = Visit(place)
        routes: dict[Entry, frozenset[str]] = {}
        for block, tables in self._included(place, sources, visit.blocks):
            for entry in block.entries:
                visit.rows.setdefault(entry.row.keyword, []).append(entry)
                routes[entry] = tables
        for entries in visit.rows.values():
            if len(entries) > 1:
                visit.overridden.update(
                    loser
                    for winner in entries
                    for loser in entries
                    if loser is not winner and not routes[loser].isdisjoint(winner.row.overrides)
                )
        yield visit
        for keyword in [each for each in place.data if each in visit.rows]:
            if self.layout.vr(keyword) == "SQ" and any(map(enters, visit.rows[keyword])):
                inner = [(self.layout.book.items_of(e), routes[e]) for e in visit.rows[keyword]]
                for item in place.items(keyword):
                    yield from self._visit(item, inner, enters)

    def _included(
        self, place: Place, sources: Sequence[_Source], seen: list[Block]
    ) -> Iterator[_Source]:
        layout = self.layout
        for block, route in sources:
            if block in seen:
                continue
            seen.append(block)
            yield block, route
            tables = [
                inclusion.row.table
                for inclusion in block.inclusions
                if self.in_some_frame(inclusion.terms.required, place)
            ]
            if block.holds_groups:
                groups = (group.id for group in layout.groups)
                tables += [g for g in groups if not layout.keywords_of(g).isdisjoint(place.data)]
            if tables:
                more = [(layout.book.table(table), route | {table}) for table in tables]
                yield from self._included(place, more, seen)

    def _demands(self, visit: Visit) -> Iterator[Demand]:
        data, book = visit.place.data, self.layout.book
        for keyword, entries in visit.rows.items():
            typed = (
                [e for e in entries if e not in visit.overridden] if visit.overridden else entries
            )
            content = data.get(keyword)
            if content is None:
                yield from (entry.if_absent for entry in typed if entry.if_absent)
                continue
            if ban := book.ban(tuple(entries)):
                yield ban
            if has_value(content):
                yield from (demand for entry in entries for demand in entry.if_filled)
            else:
                yield from (entry.if_empty for entry in typed if entry.if_empty)
        if visit.place.parent is None:
            yield from self.layout.demands
        for site in self.sites(visit):
            for rule, demand in book.rules_at(site, self.layout.iod_id):
                if rule.severity != "note":
                    yield demand

    def sites(self, visit: Visit) -> list[Site]:
        """The places in the tables and the IOD whose rules are checked in an item."""
        of_iod = Site(self.layout.iod_id, visit.place.sequences, is_iod=True)
        return [of_iod, *(block.site for block in visit.blocks)]

    def _broken_at(self, demand: Demand, place: Place) -> Spot | None:
        spots = [Spot(place, f) for f in frames_of(place)] if demand.is_per_frame else [Spot(place)]
        broken = [spot for spot in spots if self.evaluator.value(demand.formula, spot) is False]
        if not broken or (demand.kind == "not allowed" and len(broken) < len(spots)):
            return None
        return broken[0]
