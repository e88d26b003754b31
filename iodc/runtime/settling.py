"""Settles what the tables that describe one item say about it, so that one cause is one finding.

A fault waits until every table has spoken, because another one may override the Type, allow the
attribute (PS3.3 C.1.2.3) or define it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from iodc.findings import Expected
from iodc.log import LogEntry
from iodc.runtime import rules
from iodc.runtime.context import Context
from iodc.runtime.run import Pending
from iodc.runtime.tables import Table

# When tables disagree about one attribute, the first of these is reported.
_STRICTEST_FIRST = (
    rules.MODULE_MISSING,
    rules.TYPE1_MISSING,
    rules.TYPE1C_MISSING,
    rules.TYPE2_MISSING,
    rules.TYPE2C_MISSING,
    rules.NOT_ALLOWED,
    rules.TYPE1_EMPTY,
    rules.TYPE1C_EMPTY,
    rules.MODULE_INCOMPLETE,
    rules.UNDECIDED,
    rules.FOREIGN_ATTRIBUTE,
    rules.DEFINED_TERM,
)
_RANK = {rule.id: rank for rank, rule in enumerate(_STRICTEST_FIRST)}
PRESENT, ABSENT, FILLED = Expected("present"), Expected("absent"), Expected("not-empty")
_TRAILING_PADDING = 0xFFFCFFFC
_FIRST_DATA_SET_GROUP = 0x0004


def foreign_faults(item: Context, tags: Iterable[int], source: str) -> Iterator[Pending]:
    """Private, retired and unknown tags, and the file's own groups, are judged elsewhere."""
    for tag in tags:
        if tag >> 16 >= _FIRST_DATA_SET_GROUP and tag != _TRAILING_PADDING:
            entry = item.run.log.dictionary.lookup(tag)
            if entry is not None and not entry[3]:
                run = item.run
                place = f"an item of {run.label(item.sequence)} in " if item.outer else ""
                message = f"{run.label(tag)} is not defined for {place}the {run.iod.name} IOD"
                found = LogEntry(rules.FOREIGN_ATTRIBUTE, item.path(), tag, message, source)
                found.expected = ABSENT
                if item.outer:  # Any condition on the way may have kept its macro out.
                    found.module, found.reads = run.module, None
                yield Pending(tag, found, yields=True)


def settle(item: Context) -> None:
    """Report the item's faults. Those that yield go on to the enclosing item."""
    depth = len(item.path())
    by_tag: dict[int, list[Pending]] = defaultdict(list)
    standing = []
    for fault in item.faults:
        if fault.entry is None or len(fault.entry.path) == depth:
            by_tag[fault.tag].append(fault)
        elif not _has_other_rows(item, fault.entry.path[depth][0]):
            standing.append(fault)
    for tag, faults in by_tag.items():
        standing += _strictest(item, tag, faults)
    run, item.faults = item.run, []
    run.gathered.pop((Pending, id(item)), None)
    for fault in standing if item.outer else _one_for_each_unproven(item, standing):
        if (entry := fault.entry) is None:
            continue
        if not fault.yields or item.outer is None:
            run.report(entry)
            continue
        run.taints += 1
        # Faults of one cause that wait in one item share their fate, so one can count the rest.
        if run.log.finds_room(entry) or run.log.is_first(
            entry, run.gathered.setdefault((Pending, id(item.outer)), {})
        ):
            item.outer.faults.append(fault)


def _one_for_each_unproven(top: Context, faults: Sequence[Pending]) -> Iterator[Pending]:
    lacks: dict[Table, list[LogEntry]] = defaultdict(list)
    for fault in faults:
        if fault.unproven and fault.entry:
            lacks[fault.unproven].append(fault.entry)
        else:
            yield fault
    run = top.run
    for module, entries in lacks.items():
        # One that no condition decided speaks for all, as `drop_dependents` then leaves it be.
        first = min(entries, key=lambda entry: bool(entry.reads))
        tags = [entry.tag or 0 for entry in entries]
        wanted = ", ".join(
            " or ".join("a value of " * (t in top.elements) + run.label(t) for t in each)
            for each in _either_or(entries)
        )
        sign = run.label(top.repeated(run.modules.shown_by[module]))
        first.message = f"{sign} is present, but {module.name}, if it is meant, lacks {wanted}"
        first.expected = Expected("present", tuple(map(run.label, tags)))
        yield Pending(first.tag or 0, first)


def _either_or(entries: Sequence[LogEntry]) -> Iterable[list[int]]:
    """Their tags. Those of which any one mends the others are together."""

    def mends(one: LogEntry, other: LogEntry) -> bool:
        return bool(other.decision and not other.decision.verdict_if_changed([one.tag or 0]))

    sets: list[list[LogEntry]] = []
    for entry in entries:
        fitting = (s for s in sets if all(mends(e, entry) and mends(entry, e) for e in s))
        if same := next(fitting, None):
            same.append(entry)
        else:
            sets.append([entry])
    return ([entry.tag or 0 for entry in each] for each in sets)


def _definitions(item: Context, tag: int) -> int:
    return len({id(tags) for tags in item.defined_tags if tags and tag in tags})


def _has_other_rows(item: Context, sequence: int) -> bool:
    """Whether a second table describes the sequence's items, or a module that may be present."""
    run = item.run
    by_id, shown = run.modules.by_id, run.modules.shown_by
    possible = (t for t in run.iod.optional if by_id[t.id] is None and t not in shown)
    return _definitions(item, sequence) > 1 or (
        item.outer is None and any(sequence in t.tags and t not in run.ruled_out for t in possible)
    )


def _strictest(item: Context, tag: int, faults: Sequence[Pending]) -> list[Pending]:
    overridden = {table for fault in faults for table in fault.overridden}
    objectors = {f.table for f in faults if f.entry and f.entry.rule is rules.NOT_ALLOWED}
    allowed_elsewhere = _definitions(item, tag) > len(objectors)
    ranked = [
        (_RANK[fault.entry.rule.id], number, fault)
        for number, fault in enumerate(faults)
        if fault.entry is not None
        and not (fault.table and fault.table.id in overridden)
        and not (fault.yields and allowed_elsewhere)
        and not (fault.unproven and fault.entry.rule is rules.NOT_ALLOWED)
        and not _is_accepted(item, fault)
    ]
    if ranked and min(ranked)[0] == _RANK[rules.DEFINED_TERM.id]:  # Each Value has its own.
        return [fault for _, _, fault in ranked]
    return [min(ranked)[2]] if ranked else []


def _is_accepted(item: Context, fault: Pending) -> bool:
    if fault.entry is None or fault.entry.rule is not rules.DEFINED_TERM or item.outer is not None:
        return False
    return not item.run.accepted.isdisjoint([(fault.tag, 0), (fault.tag, fault.listed_for)])
