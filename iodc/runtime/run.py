"""What the checks of one data set share."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from iodc import caches
from iodc.item import Item, format_tag
from iodc.log import Log, LogEntry
from iodc.precedents import Precedent
from iodc.runtime.conditions import Condition
from iodc.runtime.frames import Frames, V
from iodc.runtime.presence import ModulePresence, first_repeat
from iodc.runtime.tables import Check, Iod, Table
from iodc.runtime.values_read import ValuesRead

if TYPE_CHECKING:
    from iodc.runtime.deciding import Decision

_R = TypeVar("_R")


class Pending(NamedTuple):
    """An entry that waits until every table has spoken about its item."""

    tag: int
    entry: LogEntry | None
    """None for no fault but an override: the tables in `overridden` have no say on the tag."""
    table: Table | None = None
    yields: bool = False
    """Another table that defines the attribute, and does not object, cancels this fault."""
    overridden: tuple[str, ...] = ()
    listed_for: int = 0
    """The Value that Defined Terms are for; 0 for all."""
    unproven: Table | None = None
    """The module that found the fault, if it is shown but may not be present."""


class Run(Generic[V]):
    """`scope.start` makes one, with its items."""

    top: V
    nowhere: V
    """Stands for an item that does not exist, such as the one before the first."""
    frames: Frames[V]

    def __init__(
        self,
        iod: Iod,
        modules: ModulePresence,
        log: Log,
        facts: Mapping[str, bool],
        list_unknown: bool,
    ) -> None:
        self.iod = iod
        self.modules = modules
        self.log = log
        self.facts = facts
        self.list_unknown = list_unknown
        self.transfer_syntax: str | None = None
        self.meta: Item = {}
        self.has_meta = False
        """Whether `meta` is the whole file meta, so that what it lacks is absent."""
        self.at_hand = 0
        """The attribute that a rule on a class of them is at."""
        self.module: str | None = None
        """The module whose rows are being checked."""
        self.guards: list[tuple[Any, Condition]] = []
        """The conditions, each with its item, under which those rows apply."""
        self.decision: Decision | None = None
        """While a finding is worded: what decided its condition, if rivals had a part in it."""
        self.repeat: int | None = None
        """The offset of the repeating group whose rows are being checked."""
        self.lacking: tuple[int, ...] = ()
        """While set, "this frame" is only a frame without these functional groups."""
        self.ruled_out: set[Table] = set()
        self.missing_groups: set[int] = set()
        self.accepted: set[tuple[int, int]] = set()
        """The top-level (tag, Value position) that some module lists, or has already refused."""
        self.gathered: dict[object, Any] = {}
        """For functions of the language that work out one thing about the whole data set."""
        self.cache = caches.new_dict()
        self.precedent: Precedent | None = None
        self.clean: set[tuple[int, Check]] = caches.new_set()
        """The items, by identity, in which a check found nothing and looked at nothing outside."""
        self.focus: Collection[int] | None = None
        """If only some findings are sought, the items on the way to them, by identity."""
        self.values_read = ValuesRead()
        self.taints = 0
        """Grows whenever a check finds something, or its outcome may depend on its place."""
        self.frame_reads: list[Sequence[V]] = []
        """The taints that were only a look at this frame: each holds that look for every frame."""

    def close(self) -> None:
        """Break the cycles, so that the data set is freed at once and not by the collector."""
        for item in (self.top, self.nowhere):
            delattr(item, "top")
        vars(self).clear()

    def recall(self, question: object, answer: Callable[[], _R], held: object = None) -> _R:
        """Works an answer out once. If that tainted the run, so does each use of it.

        `held` is kept too, so that its identity can stand in the question.
        """
        key = question, self.repeat
        kept: tuple[_R, bool, object] | None = self.cache.get(key)
        if kept is not None:
            self.taints += kept[1]
            return kept[0]
        before = self.taints
        found = answer()
        self.cache[key] = found, self.taints != before, held
        return found

    def report(self, entry: LogEntry) -> None:
        self.taints += 1
        self.log.record(entry)

    def label(self, tag: int) -> str:
        return self.log.keyword(tag) or format_tag(tag)

    def module_of(self, tag: int) -> str | None:
        """The first module in use that defines a top-level attribute."""
        iod = self.iod
        tag = first_repeat(tag)
        tables = (*iod.mandatory, *self.modules.shown_by, *iod.optional)
        return next((table.id for table in tables if tag in table.tags), None)
