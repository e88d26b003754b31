"""Walks a data set beside the tables, to find the rows that apply and what it breaks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import TypeAlias

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.requirements import Requirement
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Level, RuleRow, UseRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.data import Place, frames_of, has_value
from iodc_codegen.interpreter.evaluator import Evaluator, some
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.obligations import Obligation
from iodc_codegen.interpreter.setting import Spot, Verdict

_Source: TypeAlias = tuple[Level, frozenset[str]]
"""A level, and the tables through which it came to the item."""
_Filter: TypeAlias = Callable[[AttributeRow], bool]
_FRAMES = (n.Loop("f", n.Frames()),)
_OF_VALUE = ("items", "enumerated", "check")


@dataclass
class Visit:
    """An item, with the rows that apply to it."""

    place: Place
    outer: Visit | None = None
    levels: list[Level] = field(default_factory=list)
    rows: dict[str, list[AttributeRow]] = field(default_factory=dict)
    overridden: set[AttributeRow] = field(default_factory=set)
    """The rows whose Type gives way to that of another."""
    unproven: set[AttributeRow] = field(default_factory=set)
    """The top-level rows of modules that are shown, but may not be present."""


@dataclass(frozen=True)
class Fault:
    obligation: Obligation
    spot: Spot
    is_sure: bool = True
    """False if it rests on a module that may not be present. That gives only a warning."""

    def __str__(self) -> str:
        where = ".".join(filter(None, (str(self.spot.place), self.obligation.subject)))
        return f"{where}: {self.obligation.id}"


class Audit:
    def __init__(self, layout: Layout, evaluator: Evaluator, earlier: Audit | None = None) -> None:
        """It keeps what `earlier`, an audit of the same layout, has worked out."""
        self.layout = layout
        self.evaluator = evaluator
        self._obligation: Callable[[Requirement], Obligation] = cache(Obligation.of)
        self._allowance: Callable[[tuple[AttributeRow, ...]], list[Obligation]] = cache(
            self._any_row_allows
        )
        self._rules_at: Callable[[Site], list[RuleRow]] = cache(self._own_rules)
        if earlier:
            self._obligation, self._allowance = earlier._obligation, earlier._allowance
            self._rules_at = earlier._rules_at

    def faults(self, top: Place) -> Iterator[Fault]:
        for visit in self.visits(top):
            for obligation in self._obligations(visit):
                if spot := self._broken_at(obligation, visit.place):
                    yield Fault(obligation, spot, obligation.id not in _unsure(visit))
        yield from self._of_unproven_modules(top)

    def visits(self, top: Place, enters: _Filter = bool) -> Iterator[Visit]:
        """`enters` tells whether a sequence's items are wanted."""
        layout, is_so = self.layout, self.in_some_frame
        sure: list[_Source] = []
        unproven: list[_Source] = []
        for use in layout.modules:
            is_sure = layout.has_module(top, use.name) or is_so(use.presence.required.node, top)
            if (is_sure or layout.shows(top, use.name)) and (
                use.presence.level == "M" or is_so(use.presence.permitted.node, top) is not False
            ):
                source = layout.analysis.table(use.name), frozenset({use.name})
                (sure if is_sure else unproven).append(source)
        return self._visit(top, sure, enters, unproven)

    def applies(self, include: IncludeRow, place: Place) -> Verdict:
        presence = include.presence
        if presence.is_conditional and self.in_some_frame(presence.forbidden.node, place):
            return False
        return self.in_some_frame(presence.required.node, place)

    def rules(self, visit: Visit) -> Iterator[RuleRow]:
        """Those that are checked in an item. A table's rule may reach into a macro's sequence."""
        sequences = visit.place.sequences
        sites = [Site(self.layout.iod_id, sequences, is_iod=True)]
        around: Visit | None = visit
        while around:
            within = sequences[len(around.place.sequences) :]
            sites += [Site(e.site.owner, within) for e in around.levels if not e.site.within]
            around = around.outer
        for site in dict.fromkeys(sites):
            yield from self._rules_at(site)

    def _own_rules(self, site: Site) -> list[RuleRow]:
        iod, rows = self.layout.iod_id, self.layout.analysis.rules(site)
        return [row for row in rows if row.site == site and iod in (row.rule.iods or [iod])]

    def in_some_frame(self, formula: n.Node, place: Place) -> Verdict:
        if isinstance(formula, n.Truth):
            return formula.value
        return some(self.evaluator.value(formula, Spot(place, each)) for each in frames_of(place))

    def _visit(
        self,
        place: Place,
        sources: Sequence[_Source],
        enters: _Filter,
        unproven: Sequence[_Source] = (),
        outer: Visit | None = None,
    ) -> Iterator[Visit]:
        visit = Visit(place, outer)
        routes: dict[AttributeRow, frozenset[str]] = {}
        doubted = {module for _, route in unproven for module in route}
        for level, tables in self._included(place, [*sources, *unproven], visit.levels):
            for row in level.attributes:
                visit.rows.setdefault(row.name, []).append(row)
                routes[row] = tables
            if not doubted.isdisjoint(tables):
                visit.unproven.update(level.attributes)
        for rows in visit.rows.values():
            if len(rows) > 1:
                visit.overridden.update(
                    loser
                    for winner in rows
                    for loser in rows
                    if loser is not winner and not routes[loser].isdisjoint(winner.overrides)
                )
        yield visit
        for keyword in [each for each in place.data if each in visit.rows]:
            if self.layout.vr(keyword) == "SQ" and any(map(enters, visit.rows[keyword])):
                inner = [(e.inner, routes[e]) for e in visit.rows[keyword]]
                for item in place.items(keyword):
                    yield from self._visit(item, inner, enters, outer=visit)

    def _included(
        self, place: Place, sources: Sequence[_Source], seen: list[Level]
    ) -> Iterator[_Source]:
        layout = self.layout
        for level, route in sources:
            if level in seen:
                continue
            seen.append(level)
            yield level, route
            tables = [each.name for each in level.includes if self.applies(each, place)]
            if level.holds_groups:
                groups = (group.name for group in layout.groups)
                tables += [g for g in groups if not layout.keywords_of(g).isdisjoint(place.data)]
            if tables:
                more = [(layout.analysis.table(table), route | {table}) for table in tables]
                yield from self._included(place, more, seen)

    def _obligations(self, visit: Visit) -> Iterator[Obligation]:
        data = visit.place.data
        found: list[Requirement | None] = []
        for keyword, rows in visit.rows.items():
            typed = [row for row in rows if row not in visit.overridden]
            if keyword not in data:
                found += [row.requirement("required") for row in typed]
                continue
            if not visit.unproven.issuperset(rows):
                yield from self._allowance(tuple(rows))
            if not has_value(data[keyword]):
                found += [row.requirement("not-empty") for row in typed]
            found += [each for row in rows for each in row.requirements if each.aspect in _OF_VALUE]
            found += [row.requirement("forbidden") for row in rows if row not in visit.unproven]
        found += [row.requirements[0] for row in self.rules(visit) if row.rule.severity != "note"]
        yield from map(self._obligation, filter(None, found))
        for level in visit.levels:
            for include in level.includes:
                yield from self._of_ban(include, visit)
        if visit.place.parent is None:
            yield from self._of_iod

    def _of_unproven_modules(self, top: Place) -> Iterator[Fault]:
        """Their presence is unknown, so a ban on them is about the attributes that show them."""
        layout = self.layout
        for use in layout.modules:
            if layout.shows(top, use.name) and layout.has_module(top, use.name) is None:
                for ban in filter(None, map(use.requirement, ("forbidden", "allowed"))):
                    if self.in_some_frame(ban.applies.node, top):
                        kept = _none_or_lifted(layout.own[use.name], ban)
                        yield Fault(Obligation.of(ban, kept), Spot(top), is_sure=False)
                        break

    def _any_row_allows(self, rows: tuple[AttributeRow, ...]) -> list[Obligation]:
        """An attribute with several rows in an item may be there if one of them allows it."""
        found = [each for row in rows if (each := row.requirement("allowed"))]
        if not rows or len(found) < len(rows):
            return []
        reasons = (row.presence.reasons.node for row in rows)
        return [Obligation.of(found[0], n.disjunction(found[0].holds.node, *reasons))]

    def _of_ban(self, include: IncludeRow, visit: Visit) -> Iterator[Obligation]:
        """The attributes that only a forbidden macro defines."""
        if ban := include.requirement("forbidden"):
            for keyword, rows in self.layout.analysis.table(include.name).by_keyword.items():
                if keyword in visit.place.data and set(visit.rows.get(keyword, ())) <= set(rows):
                    kept = n.Or((n.call("absent", n.here(keyword)), n.Not(ban.applies.node)))
                    yield Obligation(ban.id, ban.aspect, keyword, include.site.owner, kept)

    @cached_property
    def _of_iod(self) -> list[Obligation]:
        """A required module is asked for by its rows. A group in one frame must be in all."""
        layout = self.layout
        found = [
            Obligation.of(each, self._none_of_it(use, each))
            for use in (*layout.modules, *layout.groups)
            for each in use.requirements
            if each.aspect in ("allowed", "forbidden")
        ]
        for use in layout.groups:
            anywhere = (
                n.Aggregate("any", n.call("present", n.Ref(n.Variable("f"), keyword)), _FRAMES)
                for keyword in sorted(layout.keywords_of(use.name))
            )
            wanted = n.disjunction(use.presence.required.node, *anywhere)
            kept = n.Or((use.is_there.node, n.Not(wanted)))
            unless = use.presence.forbidden.node if use.presence.is_conditional else n.FALSE
            names = use.name, layout.iod_id
            found.append(Obligation(f"{use.id}/required", "required", *names, kept, unless))
        return found

    def _none_of_it(self, use: UseRow, ban: Requirement) -> n.Node | None:
        """A mandatory module always counts as present, so a ban on it is about its attributes."""
        if use.kind != "module" or use.presence.level != "M":
            return None
        return _none_or_lifted(self.layout.keywords_of(use.name), ban)

    def _broken_at(self, obligation: Obligation, place: Place) -> Spot | None:
        frames = frames_of(place) if obligation.is_per_frame else [None]
        spots = [Spot(place, frame) for frame in frames]
        broken = [spot for spot in spots if self.evaluator.value(obligation.formula, spot) is False]
        if not broken or (obligation.aspect == "allowed" and len(broken) < len(spots)):
            return None
        return None if self.in_some_frame(obligation.unless, place) else broken[0]


def _none_or_lifted(keywords: frozenset[str], ban: Requirement) -> n.Node:
    absent = (n.call("absent", n.here(keyword)) for keyword in sorted(keywords))
    return n.Or((n.conjunction(*absent), n.Not(ban.applies.node)))


def _unsure(visit: Visit) -> set[str]:
    """The ids of what the Types of unproven modules demand."""
    found = (row.requirement(each) for row in visit.unproven for each in ("required", "not-empty"))
    return {each.id for each in found if each}
