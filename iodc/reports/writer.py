"""What every format is given, and has to do."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import ClassVar, NamedTuple, TextIO

from iodc.findings import Finding, Report, Rule, Severity, Status

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
GROUPINGS = ("cause", "series", "study", "folder")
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
    all_causes: bool = False
    """Text gives every cause, unfolded."""
    group_by: str = "cause"
    paths: tuple[str, ...] = ()
    """As the user named them."""
    filters: tuple[str, ...] = ()
    """The flags in use that leave findings out."""
    skipped: tuple[str, ...] = ()
    """The checks that were off, in words."""
    fix_flags: tuple[tuple[str, str | None], ...] = ()
    """The flags and values that `iodc fix` needs to see the same findings."""

    @property
    def selected(self) -> bool:
        """The user asked for certain findings, so none is folded away."""
        return "--select" in self.filters

    def says_once(self, finding: Finding) -> bool:
        return finding.severity == "note" and finding.rule in self.once


class Keys(NamedTuple):
    """A file's groups, each numbered from 1 in the order of the run; 0 if it is not known."""

    series: int = 0
    study: int = 0
    folder: int = 0

    def names(self) -> dict[str, str | None]:
        return {kind: key_name(kind, n) for kind, n in zip(self._fields, self, strict=True)}


def key_name(kind: str, number: int) -> str | None:
    return f"{kind}-{number}" if number else None


def folder_of(file: str) -> str:
    """A zip file counts as a folder. A chained URL ends with what holds the file."""
    if "://" not in file:
        return os.path.normpath(os.path.dirname(file))
    inner, chained, outer = file.partition("::")
    return inner[: inner.rfind("/") + 1] + chained + outer


class FileInfo(NamedTuple):
    """What a run knows of a file beside its report."""

    manufacturer: str = ""
    keys: Keys = Keys()
    left_out: tuple[Finding, ...] = ()
    """Why it cannot be read or decoded, where a selection or the baseline left that out."""
    is_local: bool = True
    """False in a zip file, a store or a stream, none of which `iodc fix` changes."""


class Totals:
    """The counts that end a report."""

    def __init__(self) -> None:
        self.statuses: dict[Status, int] = {"checked": 0, "without-iod": 0, "not-checked": 0}
        """Of every file, whatever findings are left out."""
        self.findings: dict[Severity, int] = dict.fromkeys(SEVERITIES, 0)
        self.known = 0
        """Findings left out because the baseline holds them."""
        self.unselected = 0
        """Findings left out by their rule or severity."""
        self.excluded = 0
        """Paths that were not looked at."""
        self.series = self.studies = 0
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
    has_keys: ClassVar[bool] = False
    """It reads the `keys` of a file, which are not worked out for other formats."""

    def __init__(self, out: TextIO, context: Context) -> None:
        self.out = out
        self.context = context
        self.remark = ""
        """What the user has to be told of the report, once it is closed."""

    @abstractmethod
    def add(self, report: Report, info: FileInfo) -> None: ...

    @abstractmethod
    def close(self, totals: Totals) -> None: ...
