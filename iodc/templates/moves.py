"""The changes of rows that might mend a fault of a level."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import TypeAlias

from iodc.templates.candidates import Grade
from iodc.templates.layout import Entry
from iodc.templates.matches import Fault, Invocation, Match, Reading

Move: TypeAlias = dict[int, Match]
"""Other matches for some items, by their indices."""
_MOST_MOVES = 18


def moves(reading: Reading, fault: Fault, invocation: Invocation) -> Iterator[Move]:
    return islice(_moves(reading, fault, invocation), _MOST_MOVES)


def _moves(reading: Reading, fault: Fault, invocation: Invocation) -> Iterator[Move]:
    entry = fault.entry
    if not isinstance(entry, Entry):
        return
    suspects: list[Match] = []
    if fault.item is reading.holder:
        yield from islice(_fillers(reading, entry), _MOST_MOVES * 2 // 3)
        if invocation.outer is not None:
            yield from _moved_out(reading, [*invocation.matches()], invocation.part.include)
    else:
        suspects.append(reading.matches[fault.item.number - 1])
        if fault.aspect == "order" and isinstance(fault.detail, Entry):
            suspects += islice(invocation.matches(fault.detail.row.number), 2)
            late = [
                e
                for e in invocation.matches(entry.row.number)
                if e.item.number >= fault.item.number
            ]
            early = [
                e
                for e in invocation.matches(fault.detail.row.number)
                if e.item.number < fault.item.number
            ]
            for members, row in ((late, entry), (early, fault.detail)):
                yield from _moved_out(reading, members, row) if len(members) > 1 else ()
        elif fault.aspect != "check":
            members = [*invocation.matches(entry.row.number)]
            suspects += [each for each in members[:2] if each is not suspects[0]]
            if len(members) > 1 and fault.aspect == "allowed":
                yield from _moved_out(reading, members, entry)
        for number in entry.row.excludes if fault.aspect == "allowed" else ():
            suspects += islice(invocation.matches(number), 1)
    for match in suspects:
        for other in reading.alternatives[match.item.number - 1]:
            if other is not match and _may_move(match, other, fault):
                yield {match.item.number - 1: other}


def _may_move(match: Match, other: Match, fault: Fault) -> bool:
    """An extensible template does not excuse an item that one of its rows takes."""
    if other.slot is None:
        return match.grade is not Grade.FREE or match.item.is_modifier
    if other.grade > Grade.UNLISTED:
        return False
    return other.grade <= max(match.grade, Grade.RENAMED) or fault.aspect == "count"


def _fillers(reading: Reading, entry: Entry) -> Iterator[Move]:
    """Items from other rows, or from none, for a row that lacks one."""
    wanted = [entry.owner.entries.get(number) for number in (entry.row.number, *entry.row.excludes)]
    found = [
        (other.grade, at, other)
        for at, others in enumerate(reading.alternatives)
        for other in others
        if other.slot and other is not reading.matches[at]
        if any(each in other.slot.way for each in wanted)
    ]
    rank = tuple(each.index for each in entry.way)
    place = sum(each.slot is None or each.slot.rank < rank for each in reading.matches)
    found.sort(key=lambda each: (each[0], abs(each[1] - place)))
    for _, at, other in found:
        yield {at: other}
        for step in (-1, 1):
            if len(shift := _shifted(reading, at, other, step)) > 1:
                yield shift


def _shifted(reading: Reading, at: int, other: Match, step: int) -> Move:
    """A mandatory row that the item leaves is filled from its neighbours, and so on."""
    move, left = {at: other}, reading.matches[at].slot
    for near in range(at + step, len(reading.matches) if step > 0 else -1, step):
        if left is None or not any(
            each.row.requirement == "M" for each in left.way[-2:-1] or left.way
        ):
            break
        for each in reading.alternatives[near]:
            if each.slot is left and each is not reading.matches[near]:
                move[near], left = each, reading.matches[near].slot
                break
    return move


def _moved_out(reading: Reading, matches: list[Match], entry: Entry | None) -> Iterator[Move]:
    """All these items together, each to the next best place outside the row."""
    options = []
    for match in matches:
        others = reading.alternatives[match.item.number - 1]
        limit = Grade.RENAMED if match.grade <= Grade.RENAMED else Grade.EXTENSION
        options.append(
            [e for e in others if e.grade <= limit and not (e.slot and entry in e.slot.way)]
        )
    if all(options):
        for at in range(min(max(map(len, options)), 3)):
            yield {each[0].item.number - 1: each[min(at, len(each) - 1)] for each in options}
