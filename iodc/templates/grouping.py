"""Which items belong to one invocation of a template. Nothing in a data set says so."""

from __future__ import annotations

from iodc.templates.candidates import Grade
from iodc.templates.layout import Entry, Include, Slot
from iodc.templates.matches import Fault, Invocation, Match, Reading


def group(reading: Reading) -> None:
    """Fills in its invocations."""
    tops = {part: Invocation(part, None, reading) for part in reading.level.parts}
    reading.invocations += tops.values()
    before = dict(tops)
    for match in reading.matches:
        home = None
        if match.slot is not None:
            part = match.slot.way[0].owner
            home = before[part] = _place(match, match.slot, tops[part], before[part])
        reading.homes.append(home)


def _place(match: Match, slot: Slot, top: Invocation, before: Invocation) -> Invocation:
    going_on = _going_on(slot, top) if len(slot.way) > 1 else [top]
    invocation = top
    for depth, entry in enumerate(slot.way, 1):
        latest = invocation.latest
        if invocation is top and _may_stand_anywhere(match, top.reading):
            pass
        elif latest is None or entry.index >= latest.index:
            invocation.latest = entry
        elif invocation.part.template.ordered:
            top.reading.strain += 1
            fault = Fault("order", match.item, entry, detail=latest)
            invocation.misplaced = invocation.misplaced or fault
        members = invocation.held.setdefault(entry.row.number, [])
        if not isinstance(entry, Include):
            members.append(match)
        elif depth < len(going_on):
            outer, invocation = invocation, going_on[depth]
            if _is_interrupted(invocation, outer, before) and invocation.misplaced is None:
                invocation.misplaced = Fault("order", match.item, slot.way[depth], "warning")
        else:
            invocation = Invocation(entry.part, invocation, top.reading)
            members.append(invocation)
            top.reading.invocations.append(invocation)
    return invocation


def _may_stand_anywhere(match: Match, reading: Reading) -> bool:
    """An item that its row does not name may as well be an added one (PS3.16 6.2.5)."""
    is_unnamed = match.grade in (Grade.FREE, Grade.UNLISTED)
    return is_unnamed and (reading.level.is_extensible or match.item.is_modifier)


def _going_on(slot: Slot, top: Invocation) -> list[Invocation]:
    """The invocations along its way that the item joins. Those below them begin anew."""
    found = [top]
    for entry in slot.way[:-1]:
        members: list[Invocation] | None = found[-1].held.get(entry.row.number)
        if not members:
            break
        if top.reading.is_queued and slot.way[len(found)].index:
            found.append(_next_in_queue(members, slot, found[-1]))
            continue
        is_awaited = entry is slot.way[-2] and slot.row.requirement == "M"
        found.append(_awaiting(members, slot, found[-1]) if is_awaited else members[-1])
    for depth in range(1, len(found)):
        if not _takes(found[depth], slot.way[depth]):
            for anew in range(depth, 0, -1):
                include = slot.way[anew - 1]
                has_room = len(found[anew - 1].held[include.row.number]) < include.most
                if has_room and slot.opens[anew]:
                    return found[:anew]
    return found


def _awaiting(members: list[Invocation], slot: Slot, outer: Invocation) -> Invocation:
    """Where order does not count, the first that still lacks this mandatory row."""
    if slot.owner.template.ordered:
        return members[-1]
    at: int = outer.cache.get(slot, 0)
    while at < len(members) - 1 and slot.row.number in members[at].held:
        at += 1
    outer.cache[slot] = at
    return members[at]


def _next_in_queue(members: list[Invocation], slot: Slot, outer: Invocation) -> Invocation:
    """As TID 1002 has it: each observer's items go with the next of the types listed before."""
    at: int = outer.cache.get(members[0], 0)
    begins = slot.index == slot.owner.first_mandatory
    if begins and len(members[at].held) > 1 and at + 1 < len(members):
        at = outer.cache[members[0]] = at + 1
    return members[at]


def _takes(invocation: Invocation, entry: Entry) -> bool:
    held, latest = invocation.held, invocation.latest
    if isinstance(entry, Slot) and len(held.get(entry.row.number, ())) >= entry.most:
        return False
    if invocation.part.template.ordered and latest is not None and entry.index < latest.index:
        return False
    return held.keys().isdisjoint(entry.row.excludes)


def _is_interrupted(invocation: Invocation, outer: Invocation, before: Invocation | None) -> bool:
    """Templates may mingle only if order counts in neither (PS3.16 6). An outer one in which it
    counts finds that by itself."""
    if outer.part.template.ordered or not invocation.part.template.ordered:
        return False
    while before is not None and before is not invocation:
        before = before.outer
    return before is None
