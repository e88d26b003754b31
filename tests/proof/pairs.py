"""For one side of a condition, a data set that breaks it and one that keeps it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from pydicom.dataset import Dataset

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import call
from iodc_codegen.examples.build import Builder, identity
from iodc_codegen.examples.datasets import to_dataset
from iodc_codegen.examples.draft import Draft, Edits
from iodc_codegen.examples.repair import Goal, reach, settle
from iodc_codegen.examples.search import Aim
from iodc_codegen.interpreter.audit import Audit, Fault
from iodc_codegen.interpreter.data import Data, Place, copy_of, frames_of
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.schema.model import Attribute, GroupUse, ModuleUse
from iodc_codegen.schema.traverse import included_tables
from tests.proof.routes import Route, Routes, Step
from tests.proof.targets import Target

_SURELY = Aim(True)
ASPECTS = {"missing": ("required",), "not allowed": ("allowed", "forbidden")}
_WAYS_PER_ROUTE = 3
_MOST_TRIALS = 9
_MOST_BREACHES = 30


@dataclass(frozen=True)
class Pair:
    target: Target
    layout: Layout
    kept_data: Data
    broken_data: Data
    facts: Mapping[str, bool]
    """What has to be asserted for the condition to be decided."""
    fault: Fault
    """The one that breaks it. For an include, that is a fault against an included row."""
    others: tuple[Fault, ...]
    """What is wrong with the data set that keeps it, where no valid one was found."""

    def kept(self) -> Dataset:
        return to_dataset(self.kept_data, self.layout)

    def broken(self) -> Dataset:
        return to_dataset(self.broken_data, self.layout)


class PairFinder:
    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.routes = Routes(builder.analysis)

    def find(self, target: Target, iod: str | None = None) -> Pair | None:
        """The first pair whose good side is wholly valid, else the nearest to one."""
        best = None
        for pair in islice(self._trials(target, iod), _MOST_TRIALS):
            if pair and (best is None or len(pair.others) < len(best.others)):
                best = pair
                if not best.others:
                    break
        return best

    def _trials(self, target: Target, iod: str | None) -> Iterator[Pair | None]:
        wrong = [] if target.table else [n.Not(target.right)]
        breach = n.And((target.premise, *wrong))
        for route in self._ranked(target, iod):
            draft, _ = self.builder.draft(route.iod)
            for number in (1, 2) if _minds_order(target) else (1,):
                start = identity(draft)
                trials = (
                    _complete(draft, target, place, goals)
                    for place, goals in _follow(draft, route.steps, draft.top, start, number)
                    for _ in reach(draft, [*goals, Goal(breach, _SURELY, Spot(place))])
                )
                yield from islice(trials, _WAYS_PER_ROUTE)
                draft.undo(0)

    def _ranked(self, target: Target, iod: str | None) -> Iterator[Route]:
        """Those in whose IOD the top-level attributes of the premise are at home come first."""
        refs = [node for node in n.walk(target.premise) if isinstance(node, n.Ref)]
        needed = {ref.keyword for ref in refs if ref.base == n.Scope("top")}
        later = []
        for route in self.routes.to(target.site):
            if iod not in (None, route.iod):
                continue
            if all(each in self.builder.layout(route.iod).rows_at(()) for each in needed):
                yield route
            else:
                later.append(route)
        yield from later


def _minds_order(target: Target) -> bool:
    """Whether the condition may come out otherwise in a second item than in the first."""
    return any(
        node in (n.Scope("first"), n.Scope("previous"), call("item_number"))
        or (isinstance(node, n.Ref) and node.keyword.endswith("Index"))
        for node in n.walk(target.premise)
    )


def _follow(
    draft: Draft, steps: Sequence[Step], place: Place, goals: list[Goal], number: int
) -> Iterator[tuple[Place, list[Goal]]]:
    """Makes the items along a route; `number` is that of the innermost."""
    if not steps:
        yield place, goals
        return
    step, rest = steps[0], steps[1:]
    places: Iterator[Place] = iter([place])
    if isinstance(step, str):
        places = draft.enter(place, step, 1 if any(isinstance(s, str) for s in rest) else number)
    elif isinstance(step, GroupUse):
        group = next(part for part in draft.layout.groups if part.written is step)
        frame = frames_of(place)[0]
        held = [frame.holder(keyword) for keyword in sorted(draft.layout.keywords_of(group.name))]
        places = filter(None, held) if any(held) else draft.sides(group, frame)
    elif isinstance(step, ModuleUse):
        goals = [*goals, Goal(call("module_present", n.Name(step.module)), _SURELY, Spot(place))]
    elif step.presence.is_conditional:
        goals = [*goals, Goal(step.presence.required.node, _SURELY, Spot(place))]
    for inner in places:
        yield from _follow(draft, rest, inner, goals, number)


def _complete(draft: Draft, target: Target, place: Place, goals: list[Goal]) -> Pair | None:
    """From a draft that breaks the condition, a valid one and the least change that breaks it."""
    mark = len(draft.trail)
    spot = Spot(place)
    premise = Goal(target.premise, _SURELY, spot)
    right = [] if target.table else [Goal(target.right, _SURELY, spot)]
    pair = None
    for held in ([*goals, premise, *right], [*goals, *right], right):
        if any(True for _ in islice(reach(draft, held), 1)):
            others = tuple(settle(draft, held))
            kept = copy_of(draft.top.data)
            for _ in islice(_breaches(draft, target, [*goals, premise], spot), _MOST_BREACHES):
                facts = _asserted(draft, [*goals, premise])
                audit = Audit(draft.layout, Evaluator(draft.layout, facts), draft.audit)
                if fault := _own_fault(audit, target, place, others):
                    broken = copy_of(draft.top.data)
                    pair = Pair(target, draft.layout, kept, broken, facts, fault, others)
                    break
            break
    draft.undo(mark)
    return pair


def _breaches(draft: Draft, target: Target, goals: list[Goal], spot: Spot) -> Edits:
    if target.table:
        yield from (
            None for _ in _damages(draft, target, spot) if all(g.is_met(draft) for g in goals)
        )
    else:
        yield from reach(draft, [*goals, Goal(n.Not(target.right), _SURELY, spot)])


def _damages(draft: Draft, target: Target, spot: Spot) -> Edits:
    assert target.table
    keywords = sorted(draft.layout.keywords_of(target.table))
    if isinstance(target.holder, ModuleUse):
        yield from draft.remove(spot.place, sorted(draft.layout.own[target.table]))
    for keyword in (each for each in keywords if each in spot.place.data):
        yield from draft.put(spot.place, keyword, None)
    for keyword in keywords:
        yield from draft.put(spot.place, keyword, ())
        if draft.layout.vr(keyword) == "SQ":
            yield from draft.put(spot.place, keyword, ({},))


def _own_fault(audit: Audit, target: Target, place: Place, others: Sequence[Fault]) -> Fault | None:
    """The fault against the target, unless another row would be blamed as well."""
    faults = [fault for fault in audit.faults(place.top) if fault.is_sure]
    if target.table:
        tables = included_tables(audit.layout.schema, [target.table])
        old = set(map(str, others))
        new = [
            f
            for f in faults
            if str(f) not in old and f.obligation.aspect in ("required", "not-empty")
        ]
        foreign = {f.obligation.subject for f in new if f.obligation.owner not in tables}
        return next((fault for fault in new if fault.obligation.subject not in foreign), None)
    same = [
        fault
        for fault in faults
        if fault.obligation.subject == target.subject
        and fault.obligation.aspect in ASPECTS[target.side]
        and fault.spot.place.sequences == place.sequences
    ]
    own = [fault for fault in same if fault.spot.place.data is place.data]
    if isinstance(target.holder, Attribute):
        visit = next((v for v in audit.visits(place.top) if v.place.data is place.data), None)
        rows = visit.rows.get(target.subject, ()) if visit else ()
        if not any(
            e.written is target.holder and visit and e not in visit.overridden for e in rows
        ):
            return None
        if target.side == "not allowed" and _may_have_other_rows(audit, target, place):
            return None
    is_alone = all(fault.obligation.owner == target.site.owner for fault in same)
    return own[0] if own and is_alone else None


def _may_have_other_rows(audit: Audit, target: Target, place: Place) -> bool:
    """Whether a module that may be present describes these items too, and so may allow more."""
    layout, top = audit.layout, place.top
    return bool(place.sequences) and any(
        part.name != target.site.owner
        and place.sequences[0] in layout.keywords_of(part.name)
        and layout.has_module(top, part.name) is None
        and audit.in_some_frame(part.presence.permitted.node, top) is not False
        for part in layout.modules
    )


def _asserted(draft: Draft, goals: Sequence[Goal]) -> dict[str, bool]:
    names = (node for goal in goals for node in n.walk(goal.formula) if isinstance(node, n.Name))
    return {name.id: draft.facts[name.id] for name in names if name.id in draft.facts}
