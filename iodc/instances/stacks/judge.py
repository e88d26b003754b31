"""Judges the slices of a group, and makes one finding of each cause."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import chain

from iodc.instances.declarations import InstanceRule, StackFault, Stacks
from iodc.instances.parties import Disagreement, Parties
from iodc.instances.stacks.frames import ORIENTATION, POSITION, ROWS, SPACING
from iodc.instances.stacks.planes import stacks_of
from iodc.instances.stacks.slices import Fault, Slice, read_slices
from iodc.instances.stacks.volumes import volume_faults

_TAGS = {"orientation": ORIENTATION, "spacing": SPACING, "size": ROWS}
_GAPS = ("missing", "uneven", "slabs")
_MOST_LISTED = 10
"""Of one kind in one stack. The last of them counts the rest."""


def judge_stacks(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    assert rule.stacks
    by_stack: dict[str, list[Slice]] = defaultdict(list)
    unplaced: Counter[Hashable] = Counter()
    for each in _without_copies(parties):
        if each.position and each.orientation:
            by_stack[each.stack].append(each)
        else:
            unplaced[_likeness(each, rule.stacks)] += 1
    for slices in by_stack.values():
        for stack, turned in stacks_of(slices, rule.stacks):
            single, doubled = _without_twins(stack)
            faults = [*turned, *doubled, *volume_faults(single, rule.stacks)]
            yield from _findings(_unexplained(faults, unplaced, rule.stacks), rule.stacks)


def _without_copies(parties: Parties) -> Iterator[Slice]:
    """A second file of one instance is the standard's finding, and adds no slice."""
    files: dict[Hashable, str] = {}
    for party in parties:
        for each in read_slices(party.file, party.statement):
            key = each.instance or each.file, each.frame, each.position, each.labels
            if files.setdefault(key, each.file) == each.file:
                yield each


def _without_twins(stack: list[Slice]) -> tuple[list[Slice], list[Fault]]:
    """Instances that differ in nothing but their UIDs are doubles, though all may have one."""
    firsts: dict[str, Slice] = {}
    twins = [each for each in stack if firsts.setdefault(each.content, each).file != each.file]
    copies = set(Counter(each.content for each in stack).values())
    # Many of each are rather time points that were stripped of what told them apart.
    if not twins or (len(copies) == 1 and min(copies) > 2):
        return stack, []
    doubled, faults = {each.content for each in twins}, []
    runs, run = {}, 0
    for content in firsts:
        run += content not in doubled
        runs[content] = run
    for each in twins:
        first = firsts[each.content].seen_from(each)
        message = f"is also that of {first}, which has another UID and is the same otherwise"
        faults.append(Fault("doubled", each, 1, message, ("twins", runs[each.content])))
    dropped = set(twins)
    return [each for each in stack if each not in dropped], faults


def _likeness(each: Slice, stacks: Stacks) -> Hashable:
    return each.stack, each.size, stacks.kind_of(each.labels)


def _unexplained(
    faults: Iterable[Fault], unplaced: Counter[Hashable], stacks: Stacks
) -> Iterator[Fault]:
    """A slice without a sound position has its own finding, and may be the one in a gap."""
    for fault in faults:
        like = _likeness(fault.slice, stacks)
        if fault.kind == "missing" and fault.slices <= unplaced[like]:
            unplaced[like] -= fault.slices
        else:
            yield fault


def _findings(faults: Iterable[Fault], stacks: Stacks) -> Iterator[Disagreement]:
    causes: dict[StackFault, dict[Hashable, list[Fault]]] = defaultdict(dict)
    for fault in faults:
        if fault.kind in stacks.reports:
            causes[fault.kind].setdefault(fault.cause, []).append(fault)
    for kind, by_cause in causes.items():
        listed = list(by_cause.values())
        rest = listed[_MOST_LISTED:]
        is_gap = kind in _GAPS
        for number, alike in enumerate(listed[:_MOST_LISTED], 1):
            first, slices = alike[0], sum(each.slices for each in alike)
            message = first.message
            if slices > (first.slices if is_gap else 1):
                message += f" ({slices} slices in all)"
            if rest and number == _MOST_LISTED:
                message += f"; the stack has {len(rest)} more such faults"
                alike = [*alike, *chain.from_iterable(rest)]
            places = len(alike) if is_gap else sum(each.slices for each in alike)
            rule, tag, at = stacks.reports[kind], _TAGS.get(kind, POSITION), first.slice
            yield Disagreement(at.file, rule, tag, message, places, frame=at.frame)
