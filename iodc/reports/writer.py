"""What every format is given, and has to do."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import ClassVar, NamedTuple, TextIO

from iodc.findings import Report, Rule, Severity, Status

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
INTERRUPTED = "The run was interrupted, so this report is incomplete."
NOTHING_CHECKED = "no data set was checked"


def at_least(severity: Severity) -> tuple[Severity, ...]:
    return SEVERITIES[: SEVERITIES.index(severity) + 1]


class Context(NamedTuple):
    edition: str
    rules: Callable[[], Mapping[str, Rule]]
    """Called only by formats that describe rules, as it imports every stage."""
    all_notes: bool = False
    """The user asked for notes, so none is folded away."""
    color: bool = False
    fail_on: Severity = "error"
    once: Mapping[str, Rule] = {}
    """The rules that speak once for a run. Their findings are a list that is meant to be read."""


class Totals:
    """The counts that end a report."""

    def __init__(self) -> None:
        self.statuses: dict[Status, int] = {"checked": 0, "without-iod": 0, "not-checked": 0}
        """Of every file, whatever findings are left out."""
        self.findings: dict[Severity, int] = dict.fromkeys(SEVERITIES, 0)
        self.known = 0
        """Findings left out because the baseline holds them."""
        self.interrupted = False

    @property
    def files(self) -> int:
        return sum(self.statuses.values())

    @property
    def falls_short(self) -> bool:
        """Whether some file was not checked against an IOD."""
        return self.statuses["checked"] < self.files

    @property
    def data_sets(self) -> int:
        return self.files - self.statuses["not-checked"]


class Writer(ABC):
    whole_files: ClassVar[bool] = False
    """Each file has to come once, with its findings between instances.

    Otherwise files come as they are checked, and those findings follow in further reports.
    """
    for_terminal: ClassVar[bool] = False
    """Written in the terminal's encoding, not always in UTF-8."""
    has_summary: ClassVar[bool] = True

    def __init__(self, out: TextIO, context: Context) -> None:
        self.out = out
        self.context = context
        self.remark = ""
        """What the user has to be told of the report, once it is closed."""

    @abstractmethod
    def add(self, report: Report, manufacturer: str) -> None: ...

    @abstractmethod
    def close(self, totals: Totals) -> None: ...
