"""An assertion for test suites."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from iodc.api import Profiles, checker_for
from iodc.batch.selection import Selection
from iodc.errors import IodcError
from iodc.findings import Report, Severity
from iodc.options import Options
from iodc.reports.wording import counted, one_line, printable
from iodc.reports.writer import SEVERITIES, at_least

__all__ = ["assert_valid"]


def assert_valid(
    source: Any,
    *,
    ignore: str | Sequence[str] = (),
    fail_on: Severity = "error",
    facts: Mapping[str, bool] | None = None,
    show_values: bool = False,
    validators: str | os.PathLike[str] | None = None,
    profiles: Profiles = None,
    pixels_omitted: bool = False,
    transfer_syntax: str | None = None,
    template: str | int | None = None,
    all_frames: bool = False,
    pixels: bool = False,
) -> Report:
    """Raise AssertionError if a data set has findings of severity `fail_on` or graver.

    `source` is whatever `iodc.validate` takes, and `ignore` is as for `iodc check --ignore`.
    Returns the report, less the ignored findings. What cannot be read fails, whatever is ignored.
    """
    __tracebackhide__ = True  # pytest then points at the caller's line.
    if fail_on not in SEVERITIES:
        raise IodcError(f"fail_on has to be one of {', '.join(SEVERITIES)}, not {fail_on!r}")
    package = None if validators is None else os.fspath(validators)
    checker = checker_for(
        Options(
            facts or {},
            False,
            show_values,
            package,
            pixels_omitted,
            transfer_syntax,
            template,
            all_frames,
            pixels,
        ),
        profiles,
    )
    selection = Selection(checker, ignore=[ignore] if isinstance(ignore, str) else ignore)
    report = checker.check_alone(source)
    if report.status != "not-checked":
        report = replace(report, findings=tuple(filter(selection.keeps, report.findings)))
    failing = at_least(fail_on)
    if faults := [finding for finding in report.findings if finding.severity in failing]:
        subject = (report.file or "The data set") + (f" ({report.iod})" if report.iod else "")
        heading = printable(f"{subject} has {counted(len(faults), 'finding')}:")
        raise AssertionError("\n  ".join([heading, *map(one_line, faults)]))
    return report
