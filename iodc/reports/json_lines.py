"""One JSON object for each line and file."""

from __future__ import annotations

import json

from iodc.findings import Finding, Report
from iodc.item import format_tag
from iodc.reports.categories import category_of
from iodc.reports.writer import FileInfo, Totals, Writer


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


def triage(finding: Finding) -> dict[str, str | None]:
    return {"category": category_of(finding), "remedy": finding.remedy}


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
        "alternatives": [
            {
                "rule": rule,
                "tag": None if tag is None else format_tag(tag),
                "keyword": keyword,
                "requirement": requirement,
            }
            for rule, tag, keyword, requirement in finding.alternatives
        ],
    }


class JsonWriter(Writer):
    whole_files = True
    has_summary = False
    has_keys = True

    def add(self, report: Report, info: FileInfo) -> None:
        line = {
            "file": report.file,
            "iod": report.iod,
            "edition": report.edition,
            "findings": [fields(each) | details(each) | triage(each) for each in report.findings],
            "status": report.status,
            **info.keys.names(),
        }
        self.out.write(json.dumps(line) + "\n")

    def close(self, totals: Totals) -> None:
        """No summary, so that every line has the same shape."""
