"""Drops the findings that hang on an attribute which is itself missing or invalid.

What such an attribute should hold is unknown, and so is a condition that reads it. The data set is
checked again with the attribute present but unknown, and a finding stands only if it is found both
times. Causes are taken in the order of their dependence, so that a dropped finding causes nothing.
Of two that read each other, such as "one of these is required", both stand.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence

from iodc import caches
from iodc.item import Doubted, Element, Item
from iodc.log import Log, LogEntry
from iodc.reading.decode import decode
from iodc.reading.rules import JSON_MODEL
from iodc.reading.scanner import Located
from iodc.runtime import rules
from iodc.runtime.logic import UNKNOWN
from iodc.runtime.pointers import items_of
from iodc.values import formats
from iodc.values import rules as value_rules

_UNKNOWN: Element = ("UN", Doubted(None))
_LACKING = frozenset(
    {
        *(rules.TYPE1_MISSING, rules.TYPE1C_MISSING, rules.TYPE2_MISSING, rules.TYPE2C_MISSING),
        *(rules.TYPE1_EMPTY, rules.TYPE1C_EMPTY, rules.MODULE_MISSING, rules.GROUP_MISSING),
        JSON_MODEL,
    }
)
_INVALID = frozenset({rules.ENUMERATED_VALUE, value_rules.WRONG_VM, value_rules.WRONG_VR})


def drop_dependents(
    log: Log, root: Item, shared: int, check: Callable[[Item, Collection[int] | None], Log]
) -> list[LogEntry]:
    """Gives what it dropped. `check` runs the IOD's rows on another top level, with a focus."""
    every = log.entries
    suspects = [entry for entry in log.entries if entry.reads is None or entry.reads]
    causes = [entry for entry in log.entries if _is_cause(entry, root)] if suspects else []
    doubts: list[LogEntry] = []
    while causes and suspects:
        touched = _tags_touched(causes)
        first = [each for each in causes if touched.isdisjoint(each.reads or ())] or causes
        doubts += first
        done = set(first)
        touched = _tags_touched(first)
        suspects = [each for each in suspects if each not in done]
        tested = [each for each in suspects if each.reads is None or each.reads & touched]
        if tested:
            reads = frozenset[int]().union(*(each.reads or () for each in tested))
            doubted = _doubted(root, doubts, reads, shared, log)
            again = check(doubted, _on_the_way(doubted, tested) if caches.ARE_ON else None)
            found = {entry.identity for entry in again.entries}
            dropped = {each for each in tested if each.identity not in found}
            log.entries = [each for each in log.entries if each not in dropped]
            suspects = [each for each in suspects if each not in dropped]
            done |= dropped
        causes = [each for each in causes if each not in done]
    kept = set(log.entries)
    return [each for each in every if each not in kept]


def _on_the_way(root: Item, entries: Sequence[LogEntry]) -> set[int]:
    """The ids of the items that hold the entries, at any depth."""
    found = set()
    for path in {entry.path for entry in entries}:
        item = root
        for step in path:
            item = _item_at(item, (step,))
            found.add(id(item))
    return found


def _tags_touched(causes: Sequence[LogEntry]) -> set[int]:
    """A condition that names a sequence may look into its items, as for a code."""
    return {cause.tag or 0 for cause in causes} | {tag for c in causes for tag, _ in c.path}


def _is_cause(entry: LogEntry, root: Item) -> bool:
    """A profile only adds findings, so what it says of a public attribute hides none."""
    if entry.tag is None or entry.rule.severity != "error":
        return False
    if (entry.table or "").startswith("Profile ") and not entry.tag & 0x10000:
        return False
    if entry.rule in _LACKING:
        return True
    element = _item_at(root, entry.path).get(entry.tag)
    if element is None or not isinstance(element[1], bytes):
        return False
    if entry.rule is value_rules.VALUE_FORMAT:  # Wrong padding leaves no doubt about the value.
        texts = (value for value in decode(element) or () if isinstance(value, str))
        return any(formats.problem_with(element[0], text) for text in texts)
    return entry.rule in _INVALID or bool(entry.echo and entry.requirement and not entry.reads)


def _item_at(root: Item, path: Sequence[tuple[int, int]]) -> Item:
    for tag, number in path:
        items = items_of(root, tag)
        root = items[number - 1] if number <= len(items) else {}
    return root


def _doubted(
    root: Item, causes: Sequence[LogEntry], reads: frozenset[int], shared: int, log: Log
) -> Item:
    """A copy of as much of the data set as has to change."""
    copies: dict[tuple[tuple[int, int], ...], Item] = {(): root.copy()}
    lists: set[int] = set()

    def copy_at(path: tuple[tuple[int, int], ...]) -> Item:
        if path not in copies:
            outer, (tag, number) = copy_at(path[:-1]), path[-1]
            items = items_of(outer, tag)
            if number > len(items):
                return {}
            if id(items) not in lists:
                held, items = outer[tag], list(items)
                outer[tag] = (
                    Located.of(items, held.offsets) if isinstance(held, Located) else ("SQ", items)
                )
                lists.add(id(items))
            copies[path] = items[number - 1] = dict(items[number - 1])
        return copies[path]

    for cause in causes:
        tag, is_group = cause.tag or 0, cause.rule is rules.GROUP_MISSING
        item = copy_at(cause.path or (((shared, 1),) if is_group else ()))
        known = log.dictionary.lookup(tag)
        if is_group or (cause.rule in _LACKING and known and known[1] == "SQ"):
            item[tag] = "SQ", [{} if is_group else dict.fromkeys(reads, _UNKNOWN)]
        elif cause.position and (values := _values(item.get(tag, _UNKNOWN))):
            rest = (*values[: cause.position - 1], UNKNOWN, *values[cause.position :])
            item[tag] = "UN", Doubted(None, values=rest)
        else:
            item[tag] = _UNKNOWN
    return copies[()]


def _values(element: Element) -> tuple[str | int | float, ...] | None:
    return element[1].values if isinstance(element[1], Doubted) else decode(element)
