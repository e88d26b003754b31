"""How reading gives up."""

from __future__ import annotations

from iodc.errors import IodcError
from iodc.findings import Finding, Rule
from iodc.log import Path
from iodc.reading.rules import LIMIT_EXCEEDED


class UnreadableError(IodcError):
    """The input is not DICOM, is cut short, cannot be parsed or is over a limit."""

    def __init__(self, finding: Finding) -> None:
        super().__init__(finding)
        self.finding = finding

    def __str__(self) -> str:
        return self.finding.message


class Refusal(Exception):
    """Raised inside this package; `read` words it as an `UnreadableError`."""

    def __init__(self, rule: Rule, message: str, tag: int | None = None, path: Path = ()) -> None:
        super().__init__(message)
        self.rule = rule
        self.message = message
        self.tag = tag
        self.path = tuple(path)


def over_limit(what: str, limit: int, offset: int | None = None) -> Refusal:
    where = "" if offset is None else f", at byte {offset}"
    return Refusal(LIMIT_EXCEEDED, f"over the limit of {limit:,} {what}{where}")
