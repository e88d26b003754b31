"""Tells which findings of different files have one cause."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import TypeAlias

from iodc.findings import Finding, Severity
from iodc.item import format_tag

Cause: TypeAlias = tuple[Severity, str, str, int | None, str]
"""Severity, rule, enclosing sequences, tag and table."""


@lru_cache(maxsize=4096)
def sequences(path: str) -> str:
    """A finding's path without its item numbers."""
    return re.sub(r"\[\d+\]", "", path) if path else ""


def cause_of(finding: Finding) -> Cause:
    return finding.severity, finding.rule, sequences(finding.path), finding.tag, finding.table


def overflow(finding: Finding) -> Finding:
    """Stands for all further causes under a rule, once a report holds as many as it may."""
    message = "further findings of this rule, too varied to list here; see --format lines"
    return Finding(finding.rule, finding.severity, "", None, None, message, "")


def identity(finding: Finding) -> str:
    """Names a finding within its file, whatever its wording, values, item numbers and table."""
    tag = "" if finding.tag is None else format_tag(finding.tag)
    where = ".".join(filter(None, (sequences(finding.path), tag)))
    return f"{finding.severity} {finding.rule} {where}".rstrip()
