"""Tells which findings of different files have one cause."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias

from iodc.findings import Finding, Severity, qualifier
from iodc.item import format_tag

Cause: TypeAlias = tuple[Severity, str, str, int | None, str, str]
"""Severity, rule, enclosing sequences, tag, table, and which Value or check."""


@lru_cache(maxsize=4096)
def sequences(path: str) -> str:
    """A finding's path without its item numbers."""
    return re.sub(r"\[\d+\]", "", path) if path else ""


def cause_of(finding: Finding) -> Cause:
    within = sequences(finding.path)
    return finding.severity, finding.rule, within, finding.tag, finding.table, detail(finding)


def overflow(finding: Finding) -> Finding:
    """Stands for all further causes under a rule, once a report holds as many as it may."""
    message = "further findings of this rule, too varied to list here; see --format lines"
    return Finding(finding.rule, finding.severity, "", None, None, message, "")


def detail(finding: Finding) -> str:
    return qualifier(finding.rule, finding.requirement, finding.position)


def identity(finding: Finding, within: str | None = None) -> str:
    """Names a finding within its file, whatever its wording, values, item numbers and table."""
    tag = "" if finding.tag is None else format_tag(finding.tag)
    where = ".".join(filter(None, (sequences(finding.path) if within is None else within, tag)))
    return f"{finding.severity} {finding.rule} {where}".rstrip()


def identities(finding: Finding) -> list[str]:
    """One for each depth of a recursive sequence at which it shows."""
    ways = {tuple([step[:2] for step in place]) for place in finding.places}
    names = (".".join(keyword or format_tag(tag) for tag, keyword in way) for way in ways)
    return [identity(finding, within) for within in names] or [identity(finding)]


def without_places(finding: Finding) -> Finding:
    """For a report that keeps examples from many files, and shows only the first place."""
    return replace(finding, places=()) if finding.count > 1 else finding
