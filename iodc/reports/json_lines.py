"""One JSON object for each line and file."""

from __future__ import annotations

import json

from iodc.findings import Finding, Report
from iodc.item import format_tag
from iodc.reports.writer import Totals, Writer


def fields(finding: Finding) -> dict[str, str | int | None]:
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        "path": finding.path,
        "tag": None if finding.tag is None else format_tag(finding.tag),
        "keyword": finding.keyword,
        "message": finding.message,
        "table": finding.table,
        "count": finding.count,
    }


def details(finding: Finding) -> dict[str, object]:
    return {
        "requirement": finding.requirement,
        "module": finding.module,
        "position": finding.position,
        "expected": finding.expected and finding.expected._asdict(),
        "places": [
            [
                {"tag": format_tag(tag), "keyword": keyword, "item": item}
                for tag, keyword, item in way
            ]
            for way in finding.places
        ],
    }


class JsonWriter(Writer):
    whole_files = True
    has_summary = False

    def add(self, report: Report, manufacturer: str) -> None:
        line = {
            "file": report.file,
            "iod": report.iod,
            "edition": report.edition,
            "findings": [fields(finding) | details(finding) for finding in report.findings],
            "status": report.status,
        }
        self.out.write(json.dumps(line) + "\n")

    def close(self, totals: Totals) -> None:
        """No summary, so that every line has the same shape."""
