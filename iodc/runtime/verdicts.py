"""Spares a table whose attributes are as in the last file, where it found nothing.

What a table reads is learnt by running it once on a top level that takes note. That run shares
nothing with the other tables, so no read can hide behind their caches.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, cast

from iodc.item import Element, Item
from iodc.log import Log
from iodc.reading.vr import is_blank
from iodc.runtime.run import Pending
from iodc.runtime.scope import Scope, start
from iodc.runtime.tables import Table

_LEAST_REPEATS = 2
"""Learning costs more than checking, which a pair of files would not repay."""


class _Verdict(NamedTuple):
    """What a table that finds nothing still tells the others (`iodc.runtime.settling`)."""

    defined_tags: list[frozenset[int] | None]
    overrides: list[Pending]
    accepted: set[tuple[int, int]]
    ruled_out: set[Table]


class _Noting(Mapping[int, Element]):
    """No dict, as Python would copy or search that without a call. Its tags are the layout's."""

    def __init__(self, item: Item, reads: set[int]) -> None:
        self._item = item
        self._reads = reads

    def __getitem__(self, tag: int) -> Element:
        element = self._item[tag]
        self._reads.add(tag)
        return element

    def __contains__(self, tag: object) -> bool:
        return tag in self._item

    def __iter__(self) -> Iterator[int]:
        return iter(self._item)

    def __len__(self) -> int:
        return len(self._item)

    def has_value(self, tag: int) -> bool:
        self._reads.add(~tag)
        return tag in self._item and not is_blank(self._item[tag])


class _NotingScope(Scope):
    """Most rows ask only for some value, and so hold for any UID, position or time."""

    __slots__ = ()

    def has_value(self, tag: int, position: int = 0) -> bool:
        elements: Mapping[int, Element] = self.elements
        if isinstance(elements, _Noting) and not position:
            return elements.has_value(tag)
        return super().has_value(tag, position)

    def type1(self, tag: int, table: Table) -> None:
        if not self.has_value(tag):
            super().type1(tag, table)


def stands(top: Scope, key: object, check: Callable[..., None], *arguments: object) -> bool:
    """Whether `check(top, *arguments)` would find nothing. If so, it counts as done."""
    run = top.run
    precedent = run.precedent
    if precedent is None:
        return False
    verdict: _Verdict | None = precedent.kept.get(key)
    if verdict is None:
        is_due = precedent.repeats >= _LEAST_REPEATS and precedent.is_worth_keeping(key)
        if key in precedent.kept or not is_due:
            return False
        reads: set[int] = set()
        verdict = _learn(top, reads, check, arguments)
        precedent.keep(key, verdict, reads)
        if verdict is None:
            return False
    defined_tags, overrides, accepted, ruled_out = verdict
    top.defined_tags += defined_tags
    top.faults += overrides
    run.accepted |= accepted
    run.ruled_out |= ruled_out
    return True


def _learn(
    top: Scope, reads: set[int], check: Callable[..., None], arguments: tuple[object, ...]
) -> _Verdict | None:
    """None if the check has something to say, which it then says in the real run."""
    real = top.run
    log = Log(real.log.dictionary, show_values=real.log.show_values)
    root = cast(Item, _Noting(top.elements, reads))
    trial = start(real.iod, root, log, real.facts, real.list_unknown, real.modules, _NotingScope)
    run = trial.run
    run.transfer_syntax, run.has_meta = real.transfer_syntax, real.has_meta
    run.meta = cast(Item, _Noting(real.meta, reads))
    check(trial, *arguments)
    verdict = _Verdict(trial.defined_tags, trial.faults, run.accepted, run.ruled_out)
    run.close()
    is_silent = not (log.entries or log.private_keywords or any(f.entry for f in trial.faults))
    return verdict if is_silent else None
