"""Works out how provisions came out in a data set, wherever they apply."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.examples.audit import Visit
from iodc_codegen.examples.data import Place, frames_of
from iodc_codegen.examples.demands import Entry, Terms, is_per_frame
from iodc_codegen.examples.evaluator import Spot, Verdict, some
from iodc_codegen.explain.case import Case
from iodc_codegen.explain.provisions import Provision
from iodc_codegen.explain.statements import has_requirement
from iodc_codegen.explain.trace import Tracer, is_traceable
from iodc_codegen.schema.model import Attribute, GroupUse, Include, ModuleUse, Rule, Wildcard
from iodc_codegen.schema.traverse import included_tables, walk_rows

_PRESENCE = {True: "is present", False: "is absent", None: "may be present"}


@dataclass
class Outcome:
    """How a provision came out, at the first of the places where it came out alike."""

    where: str
    ruling: str
    state: str
    steps: list[str]
    count: int = 1


def outcomes_of(case: Case, provisions: Sequence[Provision]) -> dict[Provision, list[Outcome]]:
    """Those that apply nowhere in the data set are left out."""
    judges = {(each.site, id(each.what)): _Judge(case, each) for each in provisions}
    enters = _leading_to(case, provisions)
    for number, (group, top) in enumerate(case.tops.items()):
        for visit in case.audit.visits(top, enters):
            for site, what, entry in _applying(case, visit):
                judge = judges.get((site, id(what)))
                if judge and (judge.repeats or not number):
                    judge.hear(visit, entry, f"group {group:04X}" if judge.repeats else "")
    return {j.provision: list(j.outcomes.values()) for j in judges.values() if j.outcomes}


def _applying(case: Case, visit: Visit) -> Iterator[tuple[Site, object, Entry | None]]:
    layout = case.audit.layout
    if visit.place.parent is None:
        yield from ((layout.site, part.use, None) for part in (*layout.modules, *layout.groups))
    for block in visit.blocks:
        yield from ((block.site, entry.row, entry) for entry in block.entries)
        yield from ((block.site, inclusion.row, None) for inclusion in block.inclusions)
    for site in case.audit.sites(visit):
        yield from ((site, rule, None) for rule, _ in layout.book.rules_at(site, layout.iod_id))


def _leading_to(case: Case, provisions: Sequence[Provision]) -> Callable[[Entry], bool]:
    """Tells the sequences that are worth entering, as a file may have very many items."""
    schema = case.audit.layout.schema
    owners = {each.site.owner for each in provisions if not each.site.is_iod}
    named = {sequence for each in provisions for sequence in each.site.within}

    @cache
    def leads(entry: Entry) -> bool:
        rows = [row for _, row in walk_rows(entry.row.rows)]
        tables = [row.table for row in rows if isinstance(row, Include)]
        if Wildcard("functional_groups") in rows:
            tables += [group.id for group in case.audit.layout.groups]
        return entry.row.keyword in named or not owners.isdisjoint(included_tables(schema, tables))

    return leads


class _Judge:
    def __init__(self, case: Case, provision: Provision) -> None:
        self.case = case
        self.provision = provision
        self.layout = case.audit.layout
        self.tracer = Tracer(case, provision)
        self.outcomes: dict[object, Outcome] = {}
        self.formulas = [(label, parse(text)) for label, text in _formulas(provision)]
        self._resolved = [self.tracer.resolved(formula) for _, formula in self.formulas]
        self._is_per_frame = isinstance(provision.what, GroupUse) or any(
            map(is_per_frame, self._resolved)
        )
        element = self.layout.schema.dictionary.get(provision.keyword or "")
        self.repeats = element is not None and element.tag.startswith("60xx")

    def hear(self, visit: Visit, entry: Entry | None, overlay: str) -> None:
        place, value = visit.place, self.case.audit.evaluator.value
        spots = [Spot(place, f) for f in frames_of(place)] if self._is_per_frame else [Spot(place)]
        whole = self._ruling_of_row(visit, entry) if entry else ""
        for spot in spots:
            verdicts = tuple(value(formula, spot) for formula in self._resolved)
            ruling, is_there = whole or self._ruling(spot, verdicts), self._presence(spot)
            key = ruling, is_there, verdicts
            if key in self.outcomes:
                self.outcomes[key].count += 1
                continue
            frame = (
                f"frame {spot.frame.own.number}"
                if len(spots) > 1 and spot.frame and spot.frame.own
                else ""
            )
            where = ", ".join(filter(None, (str(place), frame, overlay)))
            self.outcomes[key] = Outcome(where, ruling, self._state(spot), list(self._steps(spot)))

    def _steps(self, spot: Spot) -> Iterator[str]:
        is_filled = bool(spot.place.data.get(self.provision.keyword or ""))
        for label, formula in self.formulas:
            if is_filled or not label.startswith("Value"):
                first, *rest = self.tracer.lines(formula, spot)
                yield f"{label}: {first}"
                yield from rest

    def _ruling_of_row(self, visit: Visit, entry: Entry) -> str:
        """Of all the frames together, and with regard to the item's other rows."""
        if entry in visit.overridden:
            return "another table overrides this Type"
        ruling = self._ruling_of_terms(entry.terms, visit.place)
        others = [
            e for e in visit.rows[entry.row.keyword] if e is not entry and e not in visit.overridden
        ]
        is_so = self.case.audit.in_some_frame
        if ruling == "not allowed" and not is_so(entry.terms.forbidden, visit.place):
            for other in others:
                if is_so(other.terms.permitted, visit.place) is not False:
                    return f"not required, but {other.site.owner} has a row that allows it"
        return ruling

    def _ruling_of_terms(self, terms: Terms, place: Place) -> str:
        is_so = self.case.audit.in_some_frame
        return _ruling(is_so(terms.required, place), is_so(terms.permitted, place))

    def _ruling(self, spot: Spot, verdicts: tuple[Verdict, ...]) -> str:
        what, value = self.provision.what, self.case.audit.evaluator.value
        if isinstance(what, Rule):
            *when, require = verdicts
            if False in when:
                return "the rule does not apply"
            if not all(map(is_traceable, self._resolved)):
                return "worked out by iodc check alone"
            kept = some([require, *(None for each in when if each is None)])
            return {True: "the rule is kept", False: "the rule is broken", None: "undecided"}[kept]
        if isinstance(what, Include):
            applies = verdicts[0] if verdicts else True
            return {True: "its rows apply", False: "its rows do not apply", None: "undecided"}[
                applies
            ]
        part = next(
            each for each in (*self.layout.modules, *self.layout.groups) if each.use is what
        )
        if isinstance(what, ModuleUse):
            return self._ruling_of_terms(part.terms, spot.place)
        return _ruling(value(part.terms.required, spot), value(part.terms.permitted, spot))

    def _presence(self, spot: Spot) -> object:
        match self.provision.what:
            case ModuleUse(module):
                return self.layout.has_module(spot.place, module)
            case GroupUse(macro):
                return self.tracer.verdict(n.Call("group_present", (n.Name(macro),)), spot)
            case Attribute(keyword):
                return keyword in spot.place.data, bool(spot.place.data.get(keyword))
        return None

    def _state(self, spot: Spot) -> str:
        what = self.provision.what
        if isinstance(what, ModuleUse | GroupUse):
            presence = self._presence(spot)
            return f"it {_PRESENCE[None if presence is None else bool(presence)]}"
        if isinstance(what, Attribute):
            return f"it {self.tracer.state(what.keyword, spot.place.data.get(what.keyword))}"
        return ""


def _ruling(required: Verdict, permitted: Verdict) -> str:
    if required:
        return "required" if permitted is not False else "both required and not allowed"
    if permitted is False:
        return "not allowed"
    if required is None:
        return "undecided"
    return "optional" if permitted else "not required"


def _formulas(provision: Provision) -> Iterator[tuple[str, str]]:
    """Those that depend on the data, each with its label."""
    what = provision.what
    listed: list[tuple[str, str]] = []
    if isinstance(what, Rule):
        if what.when != "True":
            yield "Checked if", what.when
        yield "Demand", what.require
        return
    if what.condition:
        if has_requirement(provision):
            yield "Required if", what.condition.required_if
            listed.append(("Allowed if", what.condition.allowed_if))
        listed.append(("Not allowed if", what.condition.forbidden_if))
    if isinstance(what, Attribute):
        listed += [("Values listed if", value_set.when) for value_set in what.value_sets]
        listed += [("Value right if", check.require) for check in what.checks]
    yield from ((label, text) for label, text in listed if not isinstance(parse(text), n.Truth))
