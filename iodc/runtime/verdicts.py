"""Spares a check whose attributes are as in the last file, where it found nothing.

What it reads is learnt by running it once on a top level that takes note. Its few rules on values
that change from slice to slice, such as the SOP Instance UID, are tested again for each.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeAlias, TypeVar

from iodc.runtime.conditions import Condition
from iodc.runtime.run import Pending
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Table

_R = TypeVar("_R")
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
        for is_broken in kept[1]:
            if is_broken(top):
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


def stands(top: Scope, key: object, check: Callable[..., None], *arguments: object) -> bool:
    """Whether `check(top, *arguments)` would find nothing. If so, it counts as done."""
    run = top.run
    verdict = recalled(top, key, _verdict, check, arguments) if run.precedent else None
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
