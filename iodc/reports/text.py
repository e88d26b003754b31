"""Text for people: an overview, then each cause once, with some of the files that show it."""

from __future__ import annotations

from typing import TYPE_CHECKING, TextIO

from iodc.findings import Report
from iodc.reports.wording import printable, summary
from iodc.reports.writer import INTERRUPTED, Context, FileInfo, Totals, Writer

if TYPE_CHECKING:
    from iodc.reports.text_body import Body


class TextWriter(Writer):
    whole_files = True
    for_terminal = True
    has_keys = True

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._body: Body | None = None
        self._failed_files = 0
        self._iod: str | None = None

    def add(self, report: Report, info: FileInfo) -> None:
        self._iod = report.iod
        is_clean = report.status == "checked" and not (report.findings or info.left_out)
        if is_clean and self.context.group_by == "cause":
            return
        if self._body is None:
            from iodc.reports.text_body import Body  # A clean run does not wait for it.

            self._body = Body(self.context)
        self._failed_files += not report.ok
        self._body.add(report, info)

    def close(self, totals: Totals) -> None:
        if self._body is not None:
            for line in self._body.lines(totals, self.out.encoding or "utf-8"):
                self.out.write(line + "\n")
        if totals.files == 1 and self._iod:
            self.out.write(printable(f"IOD: {self._iod}, edition {self.context.edition}") + "\n")
        self.out.write(summary(totals, self._failed_files) + "\n")
        if totals.interrupted:
            self.out.write(INTERRUPTED + "\n")
