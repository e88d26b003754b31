"""One line for each finding, written as soon as it is known."""

from __future__ import annotations

from iodc.findings import Report
from iodc.reports.wording import one_line, summary
from iodc.reports.writer import INTERRUPTED, FileInfo, Totals, Writer


class LinesWriter(Writer):
    for_terminal = True

    def add(self, report: Report, info: FileInfo) -> None:
        for finding in report.findings:
            self.out.write(one_line(finding, report.file or "", self.context.color) + "\n")

    def close(self, totals: Totals) -> None:
        self.out.write(summary(totals) + (f" {INTERRUPTED}\n" if totals.interrupted else "\n"))
