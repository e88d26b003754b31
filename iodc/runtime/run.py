"""What the checks of one data set share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from iodc.findings import Rule
from iodc.item import Item, format_tag
from iodc.log import Log, Path
from iodc.runtime.frames import Frames
from iodc.runtime.likeness import Interest
from iodc.runtime.presence import ModulePresence, module_presence
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Check, Iod, Table

if TYPE_CHECKING:
    from iodc.runtime.context import Context


class Run:
    def __init__(
        self,
        iod: Iod,
        root: Item,
        log: Log,
        facts: Mapping[str, bool],
        list_unknown: bool = False,
    ) -> None:
        self.iod = iod
        self.log = log
        self.facts = facts
        self.list_unknown = list_unknown
        self.top = Scope(root, self, None, 0, 0)
        self.nowhere = Scope({}, self, None, 0, 0)
        """Stands for an item that does not exist, such as the one before the first."""
        self.modules: ModulePresence = module_presence(iod, root)
        self.ruled_out: set[Table] = set()
        self.cache: dict[object, Any] = {}
        """For functions of the language that work out one thing about the whole data set."""
        self.clean: set[tuple[int, Check]] = set()
        """The items, by identity, in which a check found nothing and looked at nothing outside."""
        self.interest = Interest()
        self.taints = 0
        """Grows whenever a check finds something, or its outcome may depend on its place."""
        self.frame_reads: list[Sequence[Context]] = []
        """The taints that were only a look at this frame: each holds that look for every frame."""
        self.accepted: set[tuple[int, int]] = set()
        """The top-level (tag, Value position) that some module lists, or has already refused."""

    @cached_property
    def frames(self) -> Frames:
        return Frames(self.top)

    def check(self) -> Scope:
        self.iod.check(self.top)
        self.top.settle()
        return self.top

    def close(self) -> None:
        """Break the cycles, so that the data set is freed at once and not by the collector."""
        del self.top.top, self.nowhere.top
        vars(self).clear()

    def report(
        self, rule: Rule, path: Path, tag: int | None, message: str, source: str, echo: int = 0
    ) -> None:
        self.taints += 1
        self.log.add(rule, path, tag, message, source, echo)

    def label(self, tag: int) -> str:
        return self.log.keyword(tag) or format_tag(tag)
