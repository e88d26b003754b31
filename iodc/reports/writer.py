"""What every format is given, and has to do."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import ClassVar, NamedTuple, TextIO

from iodc.findings import Report, Rule, Severity

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
INTERRUPTED = "The run was interrupted, so this report is incomplete."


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


class Totals:
    """The counts that end a report."""

    def __init__(self) -> None:
        self.files = 0
        self.findings: dict[Severity, int] = dict.fromkeys(SEVERITIES, 0)
        self.known = 0
        """Findings left out because the baseline holds them."""
        self.interrupted = False


class Writer(ABC):
    whole_files: ClassVar[bool] = False
    """Each file has to come once, with its findings between instances.

    Otherwise files come as they are checked, and those findings follow in further reports.
    """
    for_terminal: ClassVar[bool] = False
    """Written in the terminal's encoding, not always in UTF-8."""

    def __init__(self, out: TextIO, context: Context) -> None:
        self.out = out
        self.context = context

    @abstractmethod
    def add(self, report: Report, manufacturer: str) -> None: ...

    @abstractmethod
    def close(self, totals: Totals) -> None: ...
