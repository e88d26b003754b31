"""The faults of an item in its row, and of the items of a level together."""

from __future__ import annotations

import re
from collections.abc import Iterator

from iodc.codes.library import Key
from iodc.findings import Severity
from iodc.templates.candidates import Grade, candidates, has_relationship
from iodc.templates.grouping import group
from iodc.templates.items import MEASURED_VALUE, QUALIFIER, ContentItem
from iodc.templates.layout import CodeSet, Entry, Include, Level, Slot
from iodc.templates.matches import Fault, Invocation, Match, Reading
from iodc.templates.scope import Scope

_LITRE = re.compile(r"\b([dcmunpf]?)L\b")
_FAILURES, _UNKNOWNS = "43", "44"
"""The groups of reasons for a NUM without a number (PS3.16 6.1.7.1)."""


def item_faults(item: ContentItem, slot: Slot, grade: Grade) -> Iterator[Fault]:
    if grade is Grade.MISFIT:
        if item.value_type not in ("", slot.value_type):
            yield Fault("type", item, slot)
            return
        if not has_relationship(item, slot):
            # Here and there an include and its rows disagree.
            is_stated = any(item.relationship == each.row.relationship for each in slot.way)
            is_stated &= item.by_reference == slot.by_reference
            yield Fault("relationship", item, slot, "warning" if is_stated else "error")
    elif grade >= Grade.UNLISTED and (severity := _outside(item, item.concept, slot.concept)):
        yield Fault("concept", item, slot, severity)
    if item.value_type == "CODE":
        if (value := item.value) and (severity := _outside(item, value, slot.values)):
            yield Fault("value", item, slot, severity)
    elif item.value_type == "NUM":
        if (units := item.units) and (severity := _outside(item, units, slot.units)):
            is_same = _in_litres(units) in map(_in_litres, slot.units.fixed)
            yield Fault(
                "units", item, slot, "warning" if is_same and severity == "error" else severity
            )
        measured = item.elements.get(MEASURED_VALUE)
        if measured is not None and not measured[1] and slot.row.requirement.startswith("M"):
            yield from _unmeasured(item, slot)


def _outside(item: ContentItem, code: Key | None, allowed: CodeSet) -> Severity | None:
    if allowed.is_free or allowed.is_baseline:
        return None
    if code is not None and (allowed.lists(code) or item.tree.is_vague(code)):
        return None
    return "error" if allowed.is_closed else "note" if allowed.is_listed else None


def _in_litres(units: Key) -> Key:
    """UCUM has two codes for the litre, and PS3.16 uses both."""
    return _LITRE.sub(r"\1l", units[0]), units[1]


def _unmeasured(item: ContentItem, slot: Slot) -> Iterator[Fault]:
    reason, library = item.tree.code(item.elements, QUALIFIER), item.tree.library
    if reason in library.members(_UNKNOWNS).codes:
        yield Fault("measured", item, slot)
    elif reason not in library.members(_FAILURES).codes:
        yield Fault("measured", item, slot, "warning")


def judge(reading: Reading) -> Reading:
    """Fills in a reading of which only the matches are chosen."""
    group(reading)
    top, level = reading.invocations[0], reading.level
    for match in reading.matches:
        reading.errors += match.errors
        reading.extensions += match.extensions
        if match.grade is Grade.MEMBER:
            reading.strain += candidates(match.item, level).is_named
        elif match.slot is None or match.grade >= Grade.FREE:
            found = candidates(match.item, level)
            if found.is_vague:
                reading.perhaps.update(entry for _, slot in found.slots for entry in slot.way)
            is_excused = match.slot is not None or (found.is_vague and bool(found.slots))
            if not (is_excused or _may_extend(match.item, level, reading)):
                top.faults.append(Fault("closed", match.item, level.parts[0]))
    for invocation in reading.invocations:
        judge_invocation(invocation)
        for fault in invocation.faults:
            reading.faults.append((fault, invocation))
            reading.errors += fault.severity == "error"
    return reading


def _may_extend(item: ContentItem, level: Level, reading: Reading) -> bool:
    if level.is_extensible or item.is_modifier or not item.value_type:
        return True
    top = reading.invocations[0]
    if "hosted" not in top.cache:
        parts = {each.part for each in reading.invocations}.intersection(level.hosts)
        top.cache["hosted"] = {e.relationship for part in parts for e in part.entries.values()}
    return item.relationship in top.cache["hosted"] or "" in top.cache["hosted"]


def judge_invocation(invocation: Invocation) -> None:
    part, faults, scope = invocation.part, invocation.faults, Scope(invocation)
    for number, members in invocation.held.items():
        entry = part.entries[number]
        if len(members) > entry.most:
            invocation.reading.strain += len(members) - int(entry.most)
            extra = members[int(entry.most)]
            faults.append(Fault("count", _first_item(extra), entry, detail=len(members)))
        elif len(members) < entry.row.vm[0] and entry not in invocation.reading.perhaps:
            faults.append(Fault("count", invocation.reading.holder, entry, detail=len(members)))
        if isinstance(entry, Slot) and any(map(_has_wrong_value, members)):
            invocation.doubted.add(number)
    for entry in part.watched:
        if fault := _presence(entry, invocation, scope):
            faults.append(fault)
            invocation.doubted.add(entry.row.number)
    if invocation.misplaced is not None:
        faults.append(invocation.misplaced)
    check_items(invocation, scope)


def check_items(invocation: Invocation, scope: Scope) -> None:
    for number in invocation.held:
        entry = invocation.part.entries[number]
        for check in entry.checks:
            for match in invocation.matches(number):
                if match.slot and match.item.value_type == match.slot.value_type:
                    scope.this = (match.item,)
                    if check.holds(scope) is False:
                        fault = Fault("check", match.item, entry, check.severity, check)
                        invocation.faults.append(fault)
                    if not check.each:
                        break


def _has_wrong_value(match: Match) -> bool:
    return bool(match.faults) and any(
        each.severity == "error" and each.aspect in ("value", "type") for each in match.faults
    )


def _first_item(member: Match | Invocation) -> ContentItem:
    return member.item if isinstance(member, Match) else next(member.matches()).item


def _is_only_modifiers(invocation: Invocation) -> bool:
    """These may be added to any item, and so do not show that an optional include is in use."""
    include = invocation.part.include
    if include is None or not include.row.requirement.startswith("U") or not invocation.held:
        return False
    return all(each.item.is_modifier for each in invocation.matches())


def _presence(entry: Entry, invocation: Invocation, scope: Scope) -> Fault | None:
    row, reading = entry.row, invocation.reading
    if members := invocation.held.get(row.number):
        if row.forbidden is not None and row.forbidden.holds(scope):
            reading.strain += len(members)
            why = row.forbidden.deciding(scope)
            return Fault("allowed", _first_item(members[0]), entry, why=why)
        return None
    if entry in reading.perhaps or row.baseline:
        return None
    if entry.relationship != "HAS CONCEPT MOD" and _is_only_modifiers(invocation):
        return None
    if row.requirement != "M":
        if row.required is None or not row.required.holds(scope):
            return None
        if row.forbidden is not None and row.forbidden.holds(scope):
            return None
    why = row.required.deciding(scope) if row.required else ""
    if not isinstance(entry, Include):
        return Fault("required", reading.holder, entry, why=why)
    # A template whose rows may all be absent is there without a trace.
    empty = Invocation(entry.part, invocation, reading)
    inner = Scope(empty)
    for each in entry.part.watched:
        if fault := _presence(each, empty, inner):
            first = fault.detail or fault.entry
            return Fault("required", reading.holder, entry, detail=first, why=why)
    return None
