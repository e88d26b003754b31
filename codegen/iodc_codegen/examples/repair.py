"""Mends a draft, one broken demand after another, until it breaks none."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples.draft import Draft, Edits
from iodc_codegen.examples.search import MOST_PROPOSALS, NOT_FALSE, Aim, Search
from iodc_codegen.interpreter.audit import Fault
from iodc_codegen.interpreter.setting import Spot

_MOST_ROUNDS = 60
_MOST_RELAPSES = 4
_MOST_WAYS = 40
_MOST_JOINT_PROPOSALS = 150
_DEEPEST = 10


@dataclass(frozen=True)
class Goal:
    """What no repair may undo."""

    formula: n.Node
    aim: Aim
    spot: Spot

    def is_met(self, draft: Draft) -> bool:
        is_there = self.spot.place.is_attached()
        return is_there and draft.meets(self.formula, self.aim.is_met_by, self.spot)


def reach(draft: Draft, goals: Sequence[Goal], proposals: int = MOST_PROPOSALS) -> Edits:
    """Meets all the goals at once, starting from the last."""
    search = Search(draft, proposals)

    def meet(left: Sequence[Goal]) -> Edits:
        if not left:
            if all(goal.is_met(draft) for goal in goals):
                yield
            return
        for _ in search.ways(left[-1].formula, left[-1].aim, left[-1].spot):
            yield from meet(left[:-1])

    return meet(goals)


def settle(draft: Draft, goals: Sequence[Goal] = ()) -> list[Fault]:
    """Returns the faults that could not be mended."""
    repair = _Repair(draft, goals)
    for _ in range(_MOST_ROUNDS):
        faults = list(draft.audit.faults(draft.top))
        if not repair.mend_some(faults):
            return faults
    return list(draft.audit.faults(draft.top))


class _Repair:
    def __init__(self, draft: Draft, goals: Sequence[Goal]) -> None:
        self.draft = draft
        self.goals = goals
        self._mended: list[Fault] = []
        self._attempts: Counter[object] = Counter()

    def mend_some(self, faults: Sequence[Fault]) -> bool:
        """Stops after an edit that does more than add, since the other faults may be gone."""
        trail = self.draft.trail
        start = len(trail)
        for fault in faults:
            mark = len(trail)
            if self._is_broken(fault):
                self._mend(fault)
                if not self._only_added(mark):
                    break
        return len(trail) > start

    def _mend(self, fault: Fault) -> None:
        key = fault.obligation, str(fault.spot.place)
        relapses = self._attempts[key]
        self._attempts[key] += 1
        if relapses >= _MOST_RELAPSES or len(fault.spot.place.sequences) > _DEEPEST:
            return
        rivals = self._rivals(fault)
        if rivals is None:
            self._attempts[key] = _MOST_RELAPSES
        # A repair that spoils an earlier one is a last resort, and a new one is tried each time.
        elif (
            not rivals
            or self._take(fault, careful=True, skip=0)
            or (not relapses and self._take_with(rivals, fault))
            or self._take(fault, careful=False, skip=relapses)
        ):
            self._mended.append(fault)
        elif not relapses or self._take(fault, careful=False, skip=0) is False:
            self._attempts[key] = _MOST_RELAPSES

    def _rivals(self, fault: Fault) -> list[Fault] | None:
        """The repairs that the first way spoils; it is taken if there are none. None: no way."""
        mark = len(self.draft.trail)
        for _ in self._ways(fault):
            if rivals := list(self._spoiled(mark)):
                self.draft.undo(mark)
            return rivals
        self.draft.undo(mark)
        return None

    def _take(self, fault: Fault, careful: bool, skip: int) -> bool:
        draft = self.draft
        mark = len(draft.trail)
        for _ in self._ways(fault):
            if not (careful and any(self._spoiled(mark))):
                if not skip:
                    return True
                skip -= 1
        draft.undo(mark)
        return False

    def _take_with(self, rivals: Sequence[Fault], fault: Fault) -> bool:
        """Mends it and its rivals at once, as where three values must be equal."""
        draft = self.draft
        mark = len(draft.trail)
        goals = [Goal(each.obligation.formula, NOT_FALSE, each.spot) for each in (*rivals, fault)]
        for _ in reach(draft, [*self.goals, *goals], _MOST_JOINT_PROPOSALS):
            if not any(self._spoiled(mark)):
                return True
        draft.undo(mark)
        return False

    def _ways(self, fault: Fault) -> Edits:
        """Those that keep the goals, then those after which the goals can be met again."""
        draft, mended = self.draft, Goal(fault.obligation.formula, NOT_FALSE, fault.spot)
        mark = len(draft.trail)
        for _ in islice(reach(draft, [mended]), _MOST_WAYS):
            if all(goal.is_met(draft) for goal in self.goals):
                yield
        draft.undo(mark)
        yield from islice(reach(draft, [*self.goals, mended]), _MOST_WAYS)

    def _only_added(self, mark: int) -> bool:
        return all(old is None for _, _, old in self.draft.trail[mark:])

    def _spoiled(self, mark: int) -> Iterator[Fault]:
        """The earlier repairs that the edits since the mark have undone."""
        at_risk = self._mended
        if self._only_added(mark):
            added = {keyword for _, keyword, _ in self.draft.trail[mark:]}
            at_risk = [
                fault for fault in at_risk if not added.isdisjoint(fault.obligation.keywords)
            ]
        return filter(self._is_broken, at_risk)

    def _is_broken(self, fault: Fault) -> bool:
        is_there = fault.spot.place.is_attached()
        return is_there and not self.draft.meets(
            fault.obligation.formula, NOT_FALSE.is_met_by, fault.spot
        )
