"""Writes reports that a test made up."""

import io
from dataclasses import replace

from iodc.findings import Finding, Report, Rule
from iodc.reports import writer_class
from iodc.reports.writer import Context, FileInfo, Keys, Totals

FAULT = Finding("missing", "error", "", 0x00100010, "PatientName", "is absent", "PS3.3 Table C.7-1")
RULES = {"missing": Rule("missing", "error", "An attribute is absent", "PS3.5 7.4")}
HOSTILE = "</script><img src=x onerror=alert(1)>]]>&\"'\x1b[2J\0\r\n\u202e\udcff\ufffe{0}$data"


def fault(**changes):
    return replace(FAULT, **changes)


def report(file, *findings, iod="CT Image", status="checked"):
    return Report(file, iod, "2025e", findings, status)


def hostile_report():
    finding = fault(message=HOSTILE, path=HOSTILE, keyword=HOSTILE, table=HOSTILE)
    return report(HOSTILE, finding, iod=HOSTILE)


def render(
    form, reports, manufacturers=(), interrupted=False, rules=lambda: RULES, series=(), **context
):
    """`series` has a number for each file, which is that of its study too."""
    out = io.StringIO(newline="")
    writer = writer_class(form)(out, Context("2025e", rules, **context))
    totals = Totals()
    totals.interrupted = interrupted
    names, numbers, folders = iter(manufacturers), iter(series), {}
    for each in reports:
        number, folder = next(numbers, 0), each.file.rpartition("/")[0]
        keys = Keys(number, number, folders.setdefault(folder, len(folders) + 1))
        writer.add(each, FileInfo(next(names, ""), keys))
        totals.statuses[each.status] += 1
        for finding in each.findings:
            totals.findings[finding.severity] += 1
    writer.close(totals)
    return out.getvalue()
