"""Makes one finding of attributes, modules or groups that stand in for each other.

The compiler marks the clauses on rivals. Whether adding or removing one mends a fault here follows
from the rest of the condition, as it stood in the item.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeAlias

from iodc.cures.phrases import listed
from iodc.findings import Alternative
from iodc.log import LogEntry
from iodc.runtime import rules
from iodc.runtime.conditions import Rival
from iodc.runtime.reporter import with_evidence
from iodc.runtime.run import Run
from iodc.runtime.tables import Table

_MISSING = frozenset(
    each.id
    for each in (
        *(rules.TYPE1C_MISSING, rules.TYPE2C_MISSING),
        *(rules.MODULE_MISSING, rules.GROUP_MISSING),
    )
)
_BARRED = frozenset(
    each.id for each in (rules.NOT_ALLOWED, rules.MODULE_NOT_ALLOWED, rules.GROUP_NOT_ALLOWED)
)
_Faults: TypeAlias = dict[Rival, LogEntry]


def join_alternatives(
    entries: list[LogEntry], run: Run[Any]
) -> tuple[list[LogEntry], list[LogEntry]]:
    """The entries to report, and those for which one of them speaks."""
    by_item: dict[object, _Faults] = defaultdict(dict)
    for entry in entries:
        id_ = entry.rule.id
        if entry.decision and (id_ in _MISSING or id_ in _BARRED):
            by_item[entry.path, id_ in _MISSING].setdefault(_subject(entry), entry)
    if not by_item:
        return entries, []
    changed: dict[LogEntry, LogEntry | None] = {}
    for faults in by_item.values():
        for subject, others in _sets(faults):
            entry = faults[subject]
            word = _lacking_all if entry.rule.id in _MISSING else _having_several
            changed[entry] = word(entry, others, run)
            changed.update(dict.fromkeys(others.values()))
    kept = [new for each in entries if (new := changed.get(each, each))]
    return kept, [entry for entry, new in changed.items() if new is None]


def _sets(faults: _Faults) -> Iterator[tuple[Rival, _Faults]]:
    """The fault whose cure mends the most others speaks for them, or one that may be empty."""
    left = dict(faults)

    def followers(subject: Rival) -> _Faults:
        return {
            key: other
            for key, other in left.items()
            if subject in _rivals(other) and _follows(other, left[subject])
        }

    while left:
        subject = max(left, key=lambda each: (len(followers(each)), _may_be_empty(left[each])))
        others = followers(subject)
        yield subject, others
        for key in (subject, *others):
            del left[key]


def _may_be_empty(entry: LogEntry) -> bool:
    return entry.rule.id == rules.TYPE2C_MISSING.id


def _follows(entry: LogEntry, leader: LogEntry) -> bool:
    """Of three that exclude each other, removing one mends neither of the others."""
    exclude_each_other = entry.rule.id in _BARRED and _subject(entry) in _rivals(leader)
    if exclude_each_other and _is_mended(leader, _rivals(leader)):
        return _is_mended(entry, _rivals(entry))
    return _is_mended(entry, [_subject(leader)])


def _lacking_all(entry: LogEntry, others: _Faults, run: Run[Any]) -> LogEntry:
    singly = [
        rival
        for rival in _rivals(entry)
        if _is_mended(entry, [rival], surely=rival not in others)
        and all(_is_mended(other, [rival]) for key, other in others.items() if key != rival)
    ]
    together = [key for key in others if key not in singly]
    if not _is_mended(entry, together):
        together = []
    if not (singly or together):
        return entry
    own, *names = (_name(each, run) for each in (_subject(entry), *singly))
    wanted = listed([own, *names], "or")
    if together:
        wanted += f", or else {listed([_name(each, run) for each in together], 'and')}"
    why, *evidence = entry.decision.why(without=[_subject(entry), *singly, *together])
    message = f"{own} is missing: {_holder(entry)} requires {wanted}{why and ' if '}{why}"
    return _speaking_for(entry, [*singly, *together], others, with_evidence(message, evidence), run)


def _having_several(entry: LogEntry, others: _Faults, run: Run[Any]) -> LogEntry:
    rivals = _rivals(entry)
    # Each has to be in the way by itself, and nothing else.
    if not _is_mended(entry, rivals) or not rivals:
        return entry
    if any(_is_mended(entry, [each for each in rivals if each != kept]) for kept in rivals):
        return entry
    own, *names = (_name(each, run) for each in (_subject(entry), *rivals))
    exclude_each_other = all(
        key in others and {key, *_rivals(others[key])} >= set(rivals) for key in rivals
    )
    if exclude_each_other:
        there = f"{listed([own, *names], 'and')} are {'all' if names[1:] else 'both'} present"
        message = f"{there}, but {_holder(entry)} allows only one of them"
    elif others:
        message = f"{own} is present, but {_holder(entry)} does not allow it with"
        message += f" {listed(names, 'or')}"
    else:
        message = entry.message
    return _speaking_for(entry, rivals, others, message, run)


def _speaking_for(
    entry: LogEntry, rivals: Sequence[Rival], others: _Faults, message: str, run: Run[Any]
) -> LogEntry:
    found: list[Alternative] = []
    for rival in rivals:
        if other := others.get(rival):
            tag = other.tag or 0
            found.append((other.rule.id, tag, run.log.keyword(tag), other.requirement))
        elif isinstance(rival, int):
            found.append((entry.rule.id, rival, run.log.keyword(rival), entry.requirement))
    return replace(entry, message=message, alternatives=tuple(found))


def _subject(entry: LogEntry) -> Rival:
    return str(entry.row.id) if _is_of_iod(entry) else entry.tag or 0


def _is_of_iod(entry: LogEntry) -> bool:
    return entry.requirement.startswith("iod/")


def _holder(entry: LogEntry) -> str:
    return "the IOD" if _is_of_iod(entry) else str(entry.row.name)


def _rivals(entry: LogEntry) -> list[Rival]:
    return [each for each in entry.decision.rivals() if each != _subject(entry)]


def _is_mended(entry: LogEntry, changed: Collection[Rival], *, surely: bool = False) -> bool:
    """What is unknown is no fault. But only what is sure is advised without a fault of its own."""
    before, after = entry.decision.verdict, entry.decision.verdict_if_changed(changed)
    return bool(changed) and after is not before and not (surely and after is None)


def _name(rival: Rival, run: Run[Any]) -> str:
    """A functional group goes by its sequence, which is what has to be added."""
    if isinstance(rival, int):
        return run.label(rival)
    for group in run.iod.groups:
        if group.table.id == rival:
            return run.label(min(group.table.tags))
    tables: Sequence[Table] = (*run.iod.optional, *run.iod.mandatory)
    return next((table.name for table in tables if table.id == rival), rival)
