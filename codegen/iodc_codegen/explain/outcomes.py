"""Works out how rows came out in a data set, wherever they apply."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from iodc_codegen.analysis.formulas import Formula
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Presence, Row, RuleRow, UseRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.explain.case import Case
from iodc_codegen.explain.trace import Tracer
from iodc_codegen.interpreter.audit import Visit
from iodc_codegen.interpreter.data import frames_of
from iodc_codegen.interpreter.evaluator import some
from iodc_codegen.interpreter.setting import Spot, Verdict
from iodc_codegen.schema.traverse import included_tables

_PRESENCE = {True: "is present", False: "is absent", None: "may be present"}
_KEPT = {True: "the rule is kept", False: "the rule is broken", None: "undecided"}
_APPLIES = {True: "its rows apply", False: "its rows do not apply", None: "undecided"}


@dataclass
class Outcome:
    """How a row came out, at the first of the places where it came out alike."""

    where: str
    ruling: str
    state: str
    steps: list[str]
    count: int = 1


def outcomes_of(case: Case, rows: Sequence[Row]) -> dict[Row, list[Outcome]]:
    """Those that apply nowhere in the data set are left out."""
    recorders = {row: _Recorder(case, row) for row in rows}
    enters = _leading_to(case, rows)
    for number, (group, top) in enumerate(case.tops.items()):
        for visit in case.audit.visits(top, enters):
            for recorder in filter(None, map(recorders.get, _applying(case, visit))):
                if recorder.repeats or not number:
                    recorder.record(visit, f"group {group:04X}" if recorder.repeats else "")
    return {row: list(each.outcomes.values()) for row, each in recorders.items() if each.outcomes}


def _applying(case: Case, visit: Visit) -> Iterator[Row]:
    if visit.place.parent is None:
        yield from (*case.audit.layout.modules, *case.audit.layout.groups)
    yield from (row for level in visit.levels for row in level.rows)
    yield from case.audit.rules(visit)


def _leading_to(case: Case, rows: Sequence[Row]) -> Callable[[AttributeRow], bool]:
    """Tells the sequences that are worth entering, as a file may have very many items."""
    layout = case.audit.layout
    owners = {each.site.owner for each in rows if not each.site.is_iod}
    named = {sequence for each in rows for sequence in each.site.within}

    @cache
    def leads(row: AttributeRow) -> bool:
        tables = [each.name for each in row.inner.walk() if isinstance(each, IncludeRow)]
        tables += [group.name for group in layout.groups if row.inner.holds_groups]
        return row.name in named or not owners.isdisjoint(included_tables(layout.schema, tables))

    return leads


class _Recorder:
    def __init__(self, case: Case, row: Row) -> None:
        self.case = case
        self.row = row
        self.tracer = Tracer(case, row)
        self.outcomes: dict[object, Outcome] = {}
        self.formulas = list(_formulas(row))
        self._resolved = [formula.node for _, formula in self.formulas]
        is_group = isinstance(row, UseRow) and row.kind == "group"
        self._is_per_frame = is_group or any(map(n.is_per_frame, self._resolved))
        element = row.setting.schema.dictionary.get(row.setting.this or "")
        self.repeats = element is not None and element.tag.startswith("60xx")

    def record(self, visit: Visit, overlay: str) -> None:
        place, value = visit.place, self.case.audit.evaluator.value
        spots = [Spot(place, f) for f in frames_of(place)] if self._is_per_frame else [Spot(place)]
        whole = self._ruling_of_row(visit) if isinstance(self.row, AttributeRow) else ""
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
        is_filled = bool(spot.place.data.get(self.row.setting.this or ""))
        for label, formula in self.formulas:
            if is_filled or not label.startswith("Value"):
                first, *rest = self.tracer.lines(formula.written, spot)
                yield f"{label}: {first}"
                yield from rest

    def _ruling_of_row(self, visit: Visit) -> str:
        """Of all the frames together, and with regard to the item's other rows."""
        row, is_so = self.row, self.case.audit.in_some_frame
        if row in visit.overridden:
            return "another table overrides this Type"
        ruling = _ruling(row.presence, lambda formula: is_so(formula.node, visit.place))
        if row in visit.unproven and ruling in ("required", "not allowed"):
            return f"{ruling} if the module is present, which is not certain"
        if ruling == "not allowed" and not is_so(row.presence.forbidden.node, visit.place):
            for other in visit.rows[row.name]:
                allows = is_so(other.presence.permitted.node, visit.place) is not False
                if allows:
                    return f"not required, but {other.site.owner} has a row that allows it"
        return ruling

    def _ruling(self, spot: Spot, verdicts: tuple[Verdict, ...]) -> str:
        row, audit = self.row, self.case.audit
        if isinstance(row, RuleRow):
            *when, require = verdicts
            if False in when:
                return "the rule does not apply"
            return _KEPT[some([require, *(None for each in when if each is None)])]
        if isinstance(row, IncludeRow):
            return _APPLIES[audit.applies(row, spot.place)]
        if isinstance(row, UseRow) and row.kind == "group":
            return _ruling(row.presence, lambda formula: audit.evaluator.value(formula.node, spot))
        return _ruling(row.presence, lambda formula: audit.in_some_frame(formula.node, spot.place))

    def _presence(self, spot: Spot) -> object:
        row, data = self.row, spot.place.data
        if isinstance(row, UseRow):
            return self.case.audit.evaluator.value(row.is_there.node, spot)
        return (
            (row.name in data, bool(data.get(row.name))) if isinstance(row, AttributeRow) else None
        )

    def _state(self, spot: Spot) -> str:
        row = self.row
        if isinstance(row, UseRow):
            presence = self._presence(spot)
            return f"it {_PRESENCE[None if presence is None else bool(presence)]}"
        if isinstance(row, AttributeRow):
            return f"it {self.tracer.state(row.name, spot.place.data.get(row.name))}"
        return ""


def _ruling(presence: Presence, verdict: Callable[[Formula], Verdict]) -> str:
    required, permitted = verdict(presence.required), verdict(presence.permitted)
    if permitted is False:
        is_fixed = required and not presence.is_conditional
        return "both required and not allowed" if is_fixed else "not allowed"
    if required is not False:
        return "required" if required else "undecided"
    return "optional" if permitted else "not required"


def _formulas(row: Row) -> Iterator[tuple[str, Formula]]:
    """Those that depend on the data, each with its label."""
    presence = row.presence
    listed = [("Allowed if", presence.otherwise), ("Not allowed if", presence.forbidden)]
    if isinstance(row, RuleRow):
        if not row.requirements[0].applies.always:
            yield "Checked if", row.requirements[0].applies
        yield "Demand", row.requirements[0].holds
    elif presence.is_conditional:
        yield "Required if", presence.required
    if isinstance(row, AttributeRow):
        listed += [("Values listed if", each.when) for each in row.value_lists]
        listed += [("Value right if", check.holds) for check in row.checks]
    yield from (each for each in listed if not isinstance(each[1].written, n.Truth))
