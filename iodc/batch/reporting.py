"""Takes a run's results to its report: adds the findings between instances, filters and counts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from heapq import merge
from itertools import groupby
from operator import itemgetter
from typing import TypeAlias

from iodc.batch.numbering import Numbering
from iodc.batch.once import Once
from iodc.batch.sources import Source
from iodc.batch.spool import Spool
from iodc.checker import Checker, Result
from iodc.findings import Finding, Report
from iodc.log import by_severity
from iodc.reading.rules import NOT_DICOM
from iodc.reports.writer import SEVERITIES, FileInfo, Keys, Totals, Writer
from iodc.scratch import Lookup

Filter: TypeAlias = Callable[[str, Finding], bool]
"""Whether to report a finding of a file."""


class Reporting:
    def __init__(
        self, checker: Checker, writer: Writer, keeps: Filter, *, alone: bool, stream: bool
    ) -> None:
        """With `alone`, no rule between instances is applied."""
        self.totals = Totals()
        self._edition = checker.edition
        self._writer = writer
        self._keeps = keeps
        self._instances = None if alone else checker.instance_set()
        self._once_ids, self._once = checker.once, Once()
        may_be_late = not alone or bool(self._once_ids)
        self._spool = Spool() if writer.whole_files and may_be_late and not stream else None
        self._late: Iterable[tuple[str, Finding]] = ()
        self.is_streamed = self._spool is None
        self._numbering = Numbering() if writer.has_keys else None
        self._keys: Lookup[tuple[int, ...]] | None = None
        """By file, for the findings that come after their file's own report."""
        if writer.has_keys and may_be_late and self.is_streamed:
            self._keys = Lookup()

    def add(self, source: Source, result: Result) -> None:
        report = _in_context(source, result.report)
        file = report.file or ""
        if self._instances is not None and result.summary is not None:
            self._instances.add(file, result.summary)
        kept: list[Finding] = []
        left_out: list[Finding] = []
        for finding in report.findings:
            (kept if self._keeps(file, finding) else left_out).append(finding)
        own = self._counted(self._own(file, kept))
        if own != report.findings:
            report = replace(report, findings=own)
        keys = self._keys_of(file, result)
        info = FileInfo(result.manufacturer, keys, _unreadable(left_out), source.is_local)
        self.totals.statuses[report.status] += 1
        if self._spool is None:
            self._writer.add(report, info)
        else:
            self._spool.add(report, info)

    def compare(self, *, complete: bool) -> None:
        """Applies the rules between instances. Part of a set would look incomplete."""
        if self._instances is not None:
            self._late = self._instances.findings(complete=complete)

    def finish(self) -> None:
        between = (each for each in self._late if self._keeps(*each))
        every = merge(between, self._once.findings(), key=itemgetter(0))
        late = (
            (file, self._counted(finding for _, finding in found))
            for file, found in groupby(every, itemgetter(0))
        )
        if self._spool is None:
            for file, findings in late:
                if findings:
                    keys = Keys(*(self._keys and self._keys.get(file)) or ())
                    self._writer.add(
                        Report(file, None, self._edition, findings), FileInfo("", keys)
                    )
            return
        by_file: Lookup[tuple[Finding, ...]] = Lookup()
        for file, findings in late:
            by_file[file] = findings
        for report, info in self._spool.drain():
            if report.status != "not-checked" and (more := by_file.get(report.file or "")):
                report, by_file[report.file or ""] = _with(report, more), ()
            self._writer.add(report, info)

    def _keys_of(self, file: str, result: Result) -> Keys:
        numbering = self._numbering
        if numbering is None:
            return Keys()
        keys = numbering.keys(file, result.lineage)
        self.totals.series, self.totals.studies = numbering.series.count, numbering.studies.count
        if self._keys is not None and result.summary is not None:
            self._keys[file] = tuple(keys)
        return keys

    def _own(self, file: str, kept: Sequence[Finding]) -> Sequence[Finding]:
        """Holds back what is said once for the run, after a baseline has seen it in its file."""
        ids = self._once_ids
        if not ids:
            return kept
        held = (each for each in kept if each.rule in ids)
        return by_severity([*(e for e in kept if e.rule not in ids), *self._once.add(file, held)])

    def _counted(self, findings: Iterable[Finding]) -> tuple[Finding, ...]:
        kept = tuple(findings)
        for finding in kept:
            self.totals.findings[finding.severity] += 1
        return kept


def _unreadable(findings: Sequence[Finding]) -> tuple[Finding, ...]:
    if not findings:
        return ()
    from iodc.reports.categories import category_of  # A clean run does not wait for it.

    return tuple(finding for finding in findings if category_of(finding) == "unreadable")


def _in_context(source: Source, report: Report) -> Report:
    """Adds what discovery saw. A README in a folder is no fault, but one named outright is."""
    if not source.expected and report.iod is None:
        findings = [
            replace(finding, severity="note") if finding.rule == NOT_DICOM.id else finding
            for finding in report.findings
        ]
        report = replace(report, findings=tuple(findings))
    return _with(report, source.findings) if source.findings else report


def _with(report: Report, more: Iterable[Finding]) -> Report:
    findings = sorted((*report.findings, *more), key=lambda f: SEVERITIES.index(f.severity))
    return replace(report, findings=tuple(findings))
