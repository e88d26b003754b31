"""An assertion for test suites."""

from __future__ import annotations

from typing import Any, Unpack

from iodc.errors import IodcError
from iodc.findings import Report, Severity
from iodc.keywords import Keywords, request_for, spelled_out
from iodc.reports.wording import counted, one_line, printable
from iodc.reports.writer import SEVERITIES, at_least

__all__ = ["assert_valid"]


@spelled_out(Keywords)
def assert_valid(
    source: Any, *, fail_on: Severity = "error", **keywords: Unpack[Keywords]
) -> Report:
    """Raise AssertionError if a data set has findings of severity `fail_on` or graver.

    It takes what `iodc.validate` takes, and returns its report. What cannot be read fails,
    whatever is selected or ignored.
    """
    __tracebackhide__ = True  # pytest then points at the caller's line.
    if fail_on not in SEVERITIES:
        raise IodcError(f"fail_on has to be one of {', '.join(SEVERITIES)}, not {fail_on!r}")
    request = request_for(keywords, Keywords)
    report = request.selected(request.checker.check_alone(source))
    failing = at_least(fail_on)
    if faults := [finding for finding in report.findings if finding.severity in failing]:
        subject = (report.file or "The data set") + (f" ({report.iod})" if report.iod else "")
        heading = printable(f"{subject} has {counted(len(faults), 'finding')}:")
        raise AssertionError("\n  ".join([heading, *map(one_line, faults)]))
    return report
