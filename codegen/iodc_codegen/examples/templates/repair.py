"""Mends content, one broken demand after another, until it breaks none."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples.templates.draft import ContentDraft
from iodc_codegen.examples.templates.search import NOT_TRUE, Goal, Search, presence
from iodc_codegen.interpreter.templates.audit import CODES, TARGET, Fault
from iodc_codegen.interpreter.templates.formulas import At
from iodc_codegen.interpreter.templates.tree import Item, Slot, all_items, is_attached

_MOST_ROUNDS = 12
_MOST_WAYS = 60
_MOST_ROUTES = 40


def settle(
    draft: ContentDraft,
    goals: Sequence[Goal] = (),
    is_meant: Callable[[Fault], bool] = lambda fault: False,
) -> list[Fault]:
    """Returns the faults that could not be mended without giving up a goal."""
    attempts: Counter[Fault] = Counter()
    for _ in range(_MOST_ROUNDS):
        faults = [each for each in draft.audit.faults() if not is_meant(each)]
        start = len(draft.trail)
        for fault in faults:
            if _is_broken(draft, fault):
                # A fault that comes back is mended in another way.
                _mend(draft, fault, goals, attempts[fault])
                attempts[fault] += 1
        if len(draft.trail) == start:
            return faults
    return [each for each in draft.audit.faults() if not is_meant(each)]


def _is_broken(draft: ContentDraft, fault: Fault) -> bool:
    return is_attached(fault.slot) and fault in draft.audit.of_slot(fault.slot)


def _mend(draft: ContentDraft, fault: Fault, goals: Sequence[Goal], skip: int) -> None:
    mark = len(draft.trail)
    for _ in islice(_ways(draft, fault, goals), _MOST_WAYS):
        if not _is_broken(draft, fault) and all(goal.is_met(draft) for goal in goals):
            if not skip:
                return
            skip -= 1
    draft.undo(mark)


def _ways(draft: ContentDraft, fault: Fault, goals: Sequence[Goal]) -> Iterator[object]:
    slot, aspect, item = fault
    row, at = slot.row, At(slot, item)

    def reach(*more: Goal) -> Iterator[None]:
        return Search(draft).reach([*more, *goals])

    if aspect == "required":
        yield from reach(presence(slot))
        yield from reach(Goal(row.required, NOT_TRUE, at))
    elif aspect == "allowed":
        yield from reach(Goal(row.forbidden, NOT_TRUE, at))
    elif aspect == "count":
        yield from _counted(draft, slot)
    elif item and slot.source.by_reference:
        for target in _targets(draft, slot, item):
            for _ in draft.refer(item, target):
                for _ in _renamed(draft, slot, target):
                    yield from reach(*_checks(slot, item))
    elif item and aspect not in CODES and aspect != TARGET:
        yield from reach(*_checks(slot, item))
    # Or do without the row, or without one that it is in.
    outer: Slot | None = slot
    while outer:
        if outer.members and outer.source.requirement != "M":
            yield from _without(draft, outer, goals)
        outer = outer.parent.slot if outer.row.above and outer.parent else outer.invocation.slot


def _without(draft: ContentDraft, slot: Slot, goals: Sequence[Goal]) -> Iterator[None]:
    absent = presence(slot, False)
    yield from Search(draft).reach([absent, Goal(slot.row.required, NOT_TRUE, At(slot)), *goals])


def _checks(slot: Slot, item: Item) -> list[Goal]:
    at = At(slot, item)
    return [Goal(n.And((e.when, n.Not(e.require))), NOT_TRUE, at) for e in slot.row.checks]


def _counted(draft: ContentDraft, slot: Slot) -> Iterator[None]:
    mark, vm = len(draft.trail), slot.source.vm
    next(draft.keep(slot, slot.occurrences()[: vm.most]))
    for _ in range(vm.least - len(slot.members)):
        next(draft.add(slot), None)
    yield
    draft.undo(mark)


def _targets(draft: ContentDraft, slot: Slot, item: Item) -> Iterator[Item]:
    """Items that are there, and then new ones. None is an ancestor (PS3.3 A.35.3.3.1.2)."""
    wanted, above = slot.source.value_type, list(item.ancestors())
    there = (each for each in all_items(draft.top) if each.data.get("ValueType") == (wanted,))
    yield from islice((each for each in there if each not in above), _MOST_WAYS // 3)
    routes = draft.stock.routes(draft.top.template.id)
    ends = ((route, draft.stock.row(route)) for route in routes)
    fitting = (route for route, row in ends if row.value_type == wanted and not row.by_reference)
    for route in islice(fitting, _MOST_ROUTES):
        for other in draft.enter(draft.top, route):
            yield from _with_room(draft, other)


def _with_room(draft: ContentDraft, slot: Slot) -> Iterator[Item]:
    """An item of this row where that breaks nothing, if need be in a further invocation."""
    is_free = not draft.formulas.value(slot.row.forbidden, At(slot))
    if is_free and (not slot.members or slot.source.vm.most is None):
        yield from draft.add(slot)
    elif is_free:
        yield from slot.members[:1]
    including = slot.invocation.slot
    if including and including.source.vm.most is None:
        for invocation in draft.add(including):
            yield from [each for each in all_items(invocation) if _is_of(each, slot)][:1]


def _is_of(item: Item, slot: Slot) -> bool:
    return item.slot is not None and item.slot.row is slot.row


def _renamed(draft: ContentDraft, slot: Slot, target: Item) -> Iterator[None]:
    """Gives the target the codes that the referring row asks for, if its own row allows them."""
    mark, allows = len(draft.trail), draft.formulas.allows
    for keyword in CODES.values():
        if (code := target.code(keyword)) and not allows(slot, keyword, code) and target.slot:
            wanted = next(draft.codes.options(slot, target, keyword))
            if allows(target.slot, keyword, wanted):
                next(draft.put(target, keyword, (wanted,)))
    yield
    draft.undo(mark)
