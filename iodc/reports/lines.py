"""One line for each finding, written as soon as it is known."""

from __future__ import annotations

from iodc.findings import Report
from iodc.reports.wording import one_line, printable, summary
from iodc.reports.writer import INTERRUPTED, Totals, Writer


class LinesWriter(Writer):
    for_terminal = True

    def add(self, report: Report, manufacturer: str) -> None:
        file = printable(report.file or "")
        for finding in report.findings:
            self.out.write(f"{file}: {one_line(finding, self.context.color)}\n")

    def close(self, totals: Totals) -> None:
        self.out.write(summary(totals) + (f" {INTERRUPTED}\n" if totals.interrupted else "\n"))
