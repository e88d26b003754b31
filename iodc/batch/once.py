"""Gathers the findings of the rules that speak once for a run, whatever the order of the files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from iodc.findings import Finding
from iodc.reports.wording import counted

_EVIDENCE = " (here "
_MOST_VALUES = 10
_MOST_ATTRIBUTES = 5000


class _Gathered:
    def __init__(self, file: str, finding: Finding) -> None:
        self.file = file
        """The first by name, which the finding is given to."""
        self.finding = finding
        self.files = 0
        self.evidence: list[str] = []


class Once:
    def __init__(self) -> None:
        self._found: dict[tuple[str, int], _Gathered] = {}

    def add(self, file: str, findings: Iterable[Finding]) -> Iterator[Finding]:
        """Gives back those for which there is no room."""
        seen = set()
        for finding in findings:
            key = finding.rule, finding.tag or 0
            if key not in self._found and len(self._found) >= _MOST_ATTRIBUTES:
                yield finding
                continue
            known = self._found.setdefault(key, _Gathered(file, finding))
            if file < known.file:
                known.file, known.finding = file, finding
            known.files += key not in seen
            seen.add(key)
            if evidence := finding.message.partition(_EVIDENCE)[2][:-1]:
                known.evidence = sorted({*known.evidence, evidence})[: _MOST_VALUES + 1]

    def findings(self) -> list[tuple[str, Finding]]:
        """Sorted by file."""
        found = [(each.file, _summed(each)) for _, each in sorted(self._found.items())]
        return sorted(found, key=lambda each: each[0])


def _summed(gathered: _Gathered) -> Finding:
    finding, evidence = gathered.finding, gathered.evidence
    message = finding.message.partition(_EVIDENCE)[0]
    if finding.tag is not None and gathered.files > 1:
        message += f", in {counted(gathered.files, 'file')}"
    if evidence:
        shown = evidence[:_MOST_VALUES] + ["and more"] * (len(evidence) > _MOST_VALUES)
        message += f"{_EVIDENCE}{'; '.join(shown)})"
    return replace(finding, message=message)
