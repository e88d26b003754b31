"""JUnit XML: each file is a test case, which fails if it has an error."""

from __future__ import annotations

import shutil
from html import escape
from tempfile import SpooledTemporaryFile
from typing import TextIO

from iodc.findings import Finding, Report
from iodc.reports.wording import counted, one_line, printable
from iodc.reports.writer import (
    INTERRUPTED,
    NOTHING_CHECKED,
    Context,
    FileInfo,
    Totals,
    Writer,
    at_least,
)


class JunitWriter(Writer):
    whole_files = True

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        # The counts stand before the cases, so the cases wait here.
        self._cases = SpooledTemporaryFile(1 << 20, "w+", encoding="utf-8")  # noqa: SIM115
        self._failures = self._skipped = 0

    def add(self, report: Report, info: FileInfo) -> None:
        failing = at_least(self.context.fail_on)
        faults = [finding for finding in report.findings if finding.severity in failing]
        others = [finding for finding in report.findings if finding.severity not in failing]
        body = ""
        if faults:
            self._failures += 1
            rules = ", ".join(dict.fromkeys(fault.rule for fault in faults))
            message = _text(f"{counted(len(faults), 'finding')}: {rules}")
            body += f'<failure message="{message}" type="iodc">{_listed(faults)}</failure>'
        elif report.status == "not-checked":
            self._skipped += 1
            body += '<skipped message="not checked"/>'
        if others:
            body += f"<system-out>{_listed(others)}</system-out>"
        self._case(report.iod or "iodc", report.file or "", body)

    def close(self, totals: Totals) -> None:
        errors = int(totals.interrupted or not totals.data_sets)
        if errors:
            problem = INTERRUPTED if totals.interrupted else NOTHING_CHECKED
            self._case("iodc", "run", f'<error message="{problem}"/>')
        counts = f'tests="{totals.files + errors}" failures="{self._failures}" errors="{errors}"'
        self.out.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        self.out.write(f'<testsuites name="iodc" {counts}>\n')
        self.out.write(f'<testsuite name="iodc" {counts} skipped="{self._skipped}">\n')
        if totals.falls_short:
            listed = (f'<property name="{s}" value="{n}"/>' for s, n in totals.statuses.items())
            self.out.write(f"<properties>{''.join(listed)}</properties>\n")
        with self._cases:
            self._cases.seek(0)
            shutil.copyfileobj(self._cases, self.out)
        self.out.write("</testsuite>\n</testsuites>\n")

    def _case(self, group: str, name: str, body: str) -> None:
        self._cases.write(
            f'<testcase classname="{_text(group)}" name="{_text(name)}">{body}</testcase>\n'
        )


def _text(text: str) -> str:
    return escape(printable(text))


def _listed(findings: list[Finding]) -> str:
    return "\n".join(escape(one_line(finding)) for finding in findings)
