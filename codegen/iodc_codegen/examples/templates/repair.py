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

_MOST_ROUNDS = 8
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
                if len(draft.trail) == start and attempts[fault] > 1:
                    return faults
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
        return Search(draft).reach(more)

    if aspect == "required":
        ways = [presence(slot), Goal(row.required, NOT_TRUE, at)]
        for goal in reversed(ways) if slot.is_within(slot.source.include) else ways:
            yield from reach(goal)
        # The new item may have a value that spoils a goal.
        yield from islice(reach(ways[0], *goals), 1)
    elif aspect == "allowed":
        yield from _without(draft, slot)
        yield from reach(Goal(row.forbidden, NOT_TRUE, at))
    elif aspect == "count":
        yield from _counted(draft, slot)
    elif item and slot.by_reference:
        yield from _referred(draft, slot, item)
    elif item and any(check.name == aspect for check in row.checks):
        checks = _checks(slot, item)
        yield from reach(*checks)
        yield from reach(
            *(e for e, its in zip(checks, row.checks, strict=True) if its.name == aspect)
        )
    elif item and aspect in CODES and item.code(CODES[aspect]):
        yield from draft.put(item, CODES[aspect], (draft.code_for(slot, item, CODES[aspect]),))
    # Or do with fewer items of the row, or of one that it is in, or with none.
    for outer in slot.outward():
        if len(outer.members) > outer.source.vm.least:
            yield from draft.keep(outer, outer.members[: outer.source.vm.least])
        if outer.members and outer.source.requirement != "M":
            yield from _without(draft, outer)


def _without(draft: ContentDraft, slot: Slot) -> Iterator[None]:
    absent = presence(slot, False)
    yield from Search(draft).reach([absent, Goal(slot.row.required, NOT_TRUE, At(slot))])


def _checks(slot: Slot, item: Item) -> list[Goal]:
    at = At(slot, item)
    return [Goal(n.And((n.Not(e.require), e.when)), NOT_TRUE, at) for e in slot.row.checks]


def _counted(draft: ContentDraft, slot: Slot) -> Iterator[None]:
    mark, vm = len(draft.trail), slot.source.vm
    next(draft.keep(slot, slot.occurrences()[: vm.most]))
    for _ in range(vm.least - len(slot.members)):
        next(draft.add(slot), None)
    yield
    draft.undo(mark)


def _referred(draft: ContentDraft, slot: Slot, item: Item) -> Iterator[None]:
    is_found = False
    for target in () if slot.row.id in draft.without_target else _targets(draft, slot, item):
        for _ in draft.refer(item, target):
            for _ in _renamed(draft, slot, target):
                for _ in Search(draft).reach(_checks(slot, item)):
                    is_found = True
                    yield
    if not is_found:
        draft.without_target.add(slot.row.id)


def _targets(draft: ContentDraft, slot: Slot, item: Item) -> Iterator[Item]:
    """Items that are there, and then new ones. None is an ancestor (PS3.3 A.35.3.3.1.2)."""
    wanted, above = slot.source.value_type, list(item.ancestors())
    there = (each for each in all_items(draft.top) if each.data.get("ValueType") == (wanted,))
    yield from islice((each for each in there if each not in above), _MOST_WAYS // 3)
    routes = draft.stock.routes(draft.top.template.id)
    ends = ((route, draft.stock.row(route)) for route in routes)
    fitting = (route for route, row in ends if row.value_type == wanted and not row.by_reference)
    old = set(draft.audit.faults())

    def is_harmless(fault: Fault) -> bool:
        """A target that needs one of its own kind would start an endless chain."""
        return fault in old or (fault.aspect == TARGET and fault.slot.source.value_type != wanted)

    for route in islice(fitting, _MOST_ROUTES):
        for other in draft.enter(draft.top, route):
            for target in _with_room(draft, other):
                if target not in above and all(map(is_harmless, draft.audit.faults())):
                    yield target


def _with_room(draft: ContentDraft, slot: Slot) -> Iterator[Item]:
    """An item of this row where that breaks nothing, if need be in a further invocation."""
    is_full = slot.members and slot.source.vm.most is not None
    yield from slot.members[:1] if is_full else draft.add(slot)
    including = slot.invocation.slot
    if including and including.source.vm.most is None:
        for invocation in islice(draft.add(including), 1):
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
