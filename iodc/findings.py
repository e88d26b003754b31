"""What a check reports."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

Severity: TypeAlias = Literal["error", "warning", "note"]


@dataclass(frozen=True, slots=True)
class Rule:
    """A kind of fault, with the stable id that users select, ignore and explain."""

    id: str
    severity: Severity
    summary: str
    section: str
    """Where the standard says it, such as "PS3.5 7.4.1"."""


@dataclass(frozen=True, slots=True)
class Finding:
    """One cause, at the first place where it shows."""

    rule: str
    severity: Severity
    path: str
    """The enclosing items, counted from 1: "ContentSequence[2].ReferencedSOPSequence[1]"."""
    tag: int | None
    keyword: str | None
    message: str
    table: str
    """The table or section that demands it: "PS3.3 Table C.7-3", "PS3.5 6.2"."""
    count: int = 1
    """The number of places with this fault."""


@dataclass(frozen=True, slots=True)
class Report:
    """The findings for one data set."""

    file: str | None
    iod: str | None
    edition: str
    findings: tuple[Finding, ...]

    @property
    def ok(self) -> bool:
        """Whether no finding is an error."""
        return all(finding.severity != "error" for finding in self.findings)
