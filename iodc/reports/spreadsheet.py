"""CSV, one row for each finding."""

from __future__ import annotations

import csv
from typing import TextIO

from iodc.findings import Report
from iodc.reports.json_lines import fields, triage
from iodc.reports.wording import printable
from iodc.reports.writer import Context, FileInfo, Keys, Totals, Writer

_FILE_COLUMNS = ("file", "iod", "edition")
_FINDING_COLUMNS = (
    *("rule", "severity", "path", "tag", "keyword", "message", "table", "count"),
    *Keys._fields,
    *("category", "remedy"),
)
"""A new one goes at the end, since programs may count the columns."""
# East Asian spreadsheets take the full-width signs for formulas too.
_FORMULA_SIGNS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")


class CsvWriter(Writer):
    has_summary = False
    has_keys = True

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._rows = csv.writer(out)
        self._rows.writerow(_FILE_COLUMNS + _FINDING_COLUMNS)

    def add(self, report: Report, info: FileInfo) -> None:
        for finding in report.findings:
            values = fields(finding) | info.keys.names() | triage(finding)
            row = report.file, report.iod, report.edition, *map(values.get, _FINDING_COLUMNS)
            self._rows.writerow(map(_cell, row))

    def close(self, totals: Totals) -> None:
        """No summary, so that every row has the same shape."""


def _cell(value: object) -> str:
    text = printable("" if value is None else str(value))
    # Where the list separator is a semicolon, a spreadsheet starts a new cell after each.
    return ";".join(
        f"'{part}" if part.lstrip('" \u00a0\u3000').startswith(_FORMULA_SIGNS) else part
        for part in text.split(";")
    )
