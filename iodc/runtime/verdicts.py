"""Spares a check whose attributes are as in the last file.

What it reads is learnt by running it once on a top level that takes note. Its few rules on values
that change from slice to slice, such as the SOP Instance UID, are tested again for each. If all the
findings cannot be had so (`as_before`), each table that found nothing may still be (`stands`).
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import fields
from operator import attrgetter
from typing import TypeAlias, TypeVar

from iodc.log import LogEntry
from iodc.runtime.conditions import Condition
from iodc.runtime.run import Pending
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Table

_R = TypeVar("_R")
_FIELDS = attrgetter(*(field.name for field in fields(LogEntry)))
_LEAST_REPEATS = 2
"""Learning costs more than checking, which a pair of files would not repay."""

_Verdict: TypeAlias = tuple[
    list[frozenset[int] | None], list[Pending], set[tuple[int, int]], set[Table]
]
"""What a table that finds nothing still tells the others (`iodc.runtime.settling`): the tags that
it defines, its overrides, the values that it accepts, and the modules that it rules out."""


def recalled(top: Scope, key: object, work: Callable[..., _R], *arguments: object) -> _R | None:
    """What `work(top, *arguments)` gives, if that is known or worth learning. Else None.

    The work is done in a run of its own, so only its result reaches the real one.
    """
    precedent = top.run.precedent
    if precedent is None:
        return None
    kept: tuple[_R, list[Condition]] | None = precedent.kept.get(key)
    if kept is not None:
        elements = top.elements
        for is_broken in kept[1]:
            if is_broken(top):
                top.forget(elements)
                return None
        return kept[0]
    if precedent.repeats < _LEAST_REPEATS or not precedent.is_worth_keeping(key):
        return None
    from iodc.runtime.noting import Notes, noting

    notes = Notes(precedent.changed)
    trial = noting(top, notes)
    result = work(trial, *arguments)
    trial.run.close()
    precedent.keep(key, (result, [] if result is None else notes.retests), notes.reads)
    return result


def as_before(top: Scope, conclude: Callable[[Scope], _R]) -> _R | None:
    """As `recalled`, for work that goes on from the run's log, which then has its entries too."""
    run = top.run
    precedent = run.precedent
    if precedent is None:
        return None
    so_far = list(map(_FIELDS, run.log.entries)), run.accepted.copy()
    if precedent.kept.get(as_before) != so_far:
        precedent.keep(as_before, so_far)
        precedent.kept.pop(_concluded, None)
        return None
    kept: tuple[_R, list[LogEntry]] | None = recalled(top, _concluded, _concluded, top, conclude)
    if kept is None:
        return None
    run.log.entries = kept[1].copy()
    return kept[0]


def _concluded(
    trial: Scope, top: Scope, conclude: Callable[[Scope], _R]
) -> tuple[_R, list[LogEntry]]:
    trial.run.log = top.run.log.copy()
    trial.run.accepted |= top.run.accepted
    return conclude(trial), trial.run.log.entries


def stands(top: Scope, check: Callable[..., None], *arguments: object) -> bool:
    """Whether `check(top, *arguments)` would find nothing. If so, it counts as done."""
    run = top.run
    if run.precedent is None:
        return False
    verdict = recalled(top, (check, arguments), _verdict, check, arguments)
    if verdict is None:
        return False
    defined_tags, overrides, accepted, ruled_out = verdict
    top.defined_tags += defined_tags
    top.faults += overrides
    run.accepted |= accepted
    run.ruled_out |= ruled_out
    return True


def _verdict(top: Scope, check: Callable[..., None], given: Iterable[object]) -> _Verdict | None:
    """None if the check has something to say, which it then says in the real run."""
    check(top, *given)
    run = top.run
    if run.log.entries or run.log.private_keywords or any(each.entry for each in top.faults):
        return None
    return top.defined_tags, top.faults, run.accepted, run.ruled_out
