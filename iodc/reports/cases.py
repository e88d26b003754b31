"""Sorts a finding out: its category, its cause, and the family that it may be folded into."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from iodc.findings import Finding, Severity
from iodc.reports.categories import CATEGORIES, LOSSES, Category, category_of, is_misplaced
from iodc.reports.causes import Cause, cause_of, overflow, without_places
from iodc.reports.writer import SEVERITIES

Family: TypeAlias = tuple[Category, Severity, str, str]
"""With the rule, and the gist of the message. Its causes differ in little but the attribute."""
CaseKey: TypeAlias = tuple[Category, Cause, Family | None]

GRAVITIES = 1 + len(CATEGORIES) * len(SEVERITIES)
MOST_UNFOLDED = 3
"""A family with more causes is folded."""

_EXTRAS = frozenset({"foreign-attribute", "retired-attribute", "unknown-attribute"})
_HABITS = frozenset(
    {"character-set", "code-extension", "duplicate-tag", "group-length", "invalid-vr"}
    | {"json-form", "json-model", "line-end", "odd-length", "private-creator", "tag-order"}
    | {"uid-root", "value-format", "value-length", "wrong-encoding", "wrong-vr"}
)
"""A writer that makes such a fault makes it in every attribute that gives it the chance."""
_PARTICULARS = (
    r"""(?<!\w)'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|<hidden>|\(\w{4},\w{4}\)|\(here .*"""
    r"|\bValue \d+|\b[A-Z]{2}\b|[\d.,\s]+"
)
"""Values, tags, VRs and numbers."""


class Case(NamedTuple):
    finding: Finding
    category: Category
    cause: Cause
    family: Family | None

    @property
    def key(self) -> CaseKey:
        """A value that is badly padded and one that is no number have two causes."""
        return self[1:]

    @property
    def gravity(self) -> int:
        """By category, then by severity. 0 is the gravest: a file that is lost whole."""
        if self.category == "unreadable" and self.finding.rule in LOSSES:
            return 0
        severity = SEVERITIES.index(self.finding.severity)
        return 1 + CATEGORIES.index(self.category) * len(SEVERITIES) + severity

    def light(self) -> Case:
        """For one that is kept."""
        return self._replace(finding=without_places(self.finding))

    def overflowing(self, family: Family | None) -> Case:
        finding = overflow(self.finding)
        return Case(finding, self.category, cause_of(finding), family)


def case_of(finding: Finding) -> Case:
    category, rule = category_of(finding), finding.rule
    family: Family | None = None
    if rule in _HABITS:
        family = category, finding.severity, rule, _gist(finding.message, finding.keyword)
    elif (rule in _EXTRAS or finding.severity == "note") and not is_misplaced(finding):
        family = category, finding.severity, rule, ""
    return Case(finding, category, cause_of(finding), family)


@lru_cache(maxsize=4096)
def _gist(message: str, keyword: str | None) -> str:
    return re.sub(_PARTICULARS, "", message.replace(keyword or "", ""))
