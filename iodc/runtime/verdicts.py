"""Spares a table whose attributes are as in the last file, where it found nothing.

What a table reads is learnt by running it once on a top level that takes note. That run shares
nothing with the other tables, so no read can hide behind their caches.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar, cast

from iodc.item import Element, Item
from iodc.log import Log
from iodc.reading.vr import is_blank
from iodc.runtime.run import Pending
from iodc.runtime.scope import Scope, start
from iodc.runtime.tables import Table

_R = TypeVar("_R")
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


def recalled(top: Scope, key: object, work: Callable[..., _R], *arguments: object) -> _R | None:
    """What `work(top, *arguments)` gives, if it can be kept for the next files. Else None.

    The work is done on a top level of its own, so only its result reaches the run.
    """
    real = top.run
    precedent = real.precedent
    if precedent is None:
        return None
    if key in precedent.kept:
        return cast("_R | None", precedent.kept[key])
    if precedent.repeats < _LEAST_REPEATS or not precedent.is_worth_keeping(key):
        return None
    reads: set[int] = set()
    log = Log(real.log.dictionary, show_values=real.log.show_values)
    root = cast(Item, _Noting(top.elements, reads))
    trial = start(real.iod, root, log, real.facts, real.list_unknown, real.modules, _NotingScope)
    run = trial.run
    run.transfer_syntax, run.has_meta = real.transfer_syntax, real.has_meta
    run.meta = cast(Item, _Noting(real.meta, reads))
    result = work(trial, *arguments)
    run.close()
    precedent.keep(key, result, reads)
    return result


def stands(top: Scope, key: object, check: Callable[..., None], *arguments: object) -> bool:
    """Whether `check(top, *arguments)` would find nothing. If so, it counts as done."""
    run = top.run
    if run.precedent is None:
        return False
    verdict = run.precedent.kept.get(key) or recalled(top, key, _verdict, check, arguments)
    if verdict is None:
        return False
    defined_tags, overrides, accepted, ruled_out = verdict
    top.defined_tags += defined_tags
    top.faults += overrides
    run.accepted |= accepted
    run.ruled_out |= ruled_out
    return True


def _verdict(
    top: Scope, check: Callable[..., None], arguments: Iterable[object]
) -> _Verdict | None:
    """None if the check has something to say, which it then says in the real run."""
    check(top, *arguments)
    run = top.run
    if run.log.entries or run.log.private_keywords or any(each.entry for each in top.faults):
        return None
    return _Verdict(top.defined_tags, top.faults, run.accepted, run.ruled_out)
