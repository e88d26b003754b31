"""An item in a row, and the invocations of templates that such items make up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from iodc.findings import Severity
from iodc.templates.candidates import Grade
from iodc.templates.items import ContentItem
from iodc.templates.layout import Entry, Level, Part, Slot

Aspect: TypeAlias = Literal[
    "required", "allowed", "count", "order", "type", "relationship", "concept", "value", "units",
    "measured", "check", "closed", "displaced",
]  # fmt: skip


class Fault(NamedTuple):
    aspect: Aspect
    item: ContentItem
    """The item at fault; for a row without enough items, the one that they belong below."""
    entry: Entry | Part
    """The row; for an item that has none, the rows that lack one."""
    severity: Severity = "error"
    detail: Any = None
    """The check, the number of items, or the other row that it is about."""
    why: str = ""
    """The clauses of the row's condition that decided."""


class Match:
    """An item as an instance of a row, or of none. `matching` fills it in when it is needed."""

    __slots__ = ("errors", "faults", "grade", "inner", "is_fitted", "item", "rival", "slot")

    def __init__(self, item: ContentItem, slot: Slot | None, grade: Grade) -> None:
        self.item = item
        self.slot = slot
        self.grade = grade
        self.is_fitted = False
        self.faults: Sequence[Fault] = ()
        """Its own."""
        self.inner: Reading | None = None
        self.errors = 0
        """With those below it."""
        self.rival: Match | None = None
        """Another row that it fits less closely, but with fewer errors."""

    @property
    def extensions(self) -> int:
        return self.inner.extensions if self.inner else self.slot is None


class Invocation:
    """One use of a template's rows on one level."""

    __slots__ = (
        *("cache", "doubted", "faults", "held", "latest", "misplaced", "outer", "part"),
        "reading",
    )

    def __init__(self, part: Part, outer: Invocation | None, reading: Reading) -> None:
        self.part = part
        self.outer = outer
        """The one that includes it, on this level."""
        self.reading = reading
        self.held: dict[str, list[Any]] = {}
        """By row: the matches, or the invocations of an include."""
        self.latest: Entry | None = None
        """The last row in the table that has an item so far."""
        self.misplaced: Fault | None = None
        self.faults: list[Fault] = []
        self.doubted: set[str] = set()
        """The rows that are at fault. A condition that rests on one is unknown."""
        self.cache: dict[object, Any] = {}

    def matches(self, number: str | None = None) -> Iterator[Match]:
        """Those of a row, or of all, through the includes."""
        for members in self.held.values() if number is None else [self.held.get(number, [])]:
            for each in members:
                if isinstance(each, Invocation):
                    yield from each.matches()
                else:
                    yield each


@dataclass(eq=False, slots=True)
class Reading:
    """The items below one item, each in its row."""

    level: Level
    holder: ContentItem
    matches: list[Match]
    above: Invocation | None = None
    """That of the holder's own row. Unknown until the rows above are settled."""
    is_final: bool = False
    is_queued: bool = False
    """The first items of all invocations of an include come before their other items."""
    invocations: list[Invocation] = field(default_factory=list)
    """It begins with one for each of the level's parts."""
    homes: list[Invocation | None] = field(default_factory=list)
    """That of each match."""
    perhaps: set[Entry] = field(default_factory=set)
    """The rows that an item with a vague code may be in."""
    looks_outside: bool = False
    """A condition asked about rows above, and got no answer yet."""
    faults: list[tuple[Fault, Invocation]] = field(default_factory=list)
    errors: int = 0
    """With those below."""
    strain: int = 0
    """How many items its errors are about, or are not in the row that names them. Of two readings
    with as many errors, the one with fewer of these is the better."""
    extensions: int = 0
    alternatives: list[list[Match]] = field(default_factory=list)
    """For each item, all that it may be."""
