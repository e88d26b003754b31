"""SARIF 2.1.0, for code scanning services and editors."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import TextIO
from urllib.parse import quote

import iodc
from iodc.findings import Finding, Report, Rule
from iodc.reports.causes import detail, identity
from iodc.reports.links import link
from iodc.reports.wording import place, printable
from iodc.reports.writer import Context, Totals, Writer

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
# SARIF 3.11.5 and 3.11.6: braces mark placeholders, and brackets mark links.
_PLAIN = str.maketrans({"{": "{{", "}": "}}", "[": "\\[", "]": "\\]"})


class SarifWriter(Writer):
    """Results come first and the rules that they used last, so nothing is held back."""

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._used: dict[str, int] = {}
        out.write(f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{"results": [')

    def add(self, report: Report, manufacturer: str) -> None:
        for finding in report.findings:
            # One write, so that Ctrl-C cannot leave a comma with nothing after it.
            separator = ",\n" if self._used else "\n"
            index = self._used.setdefault(finding.rule, len(self._used))
            self.out.write(separator + json.dumps(_result(report, finding, index)))

    def close(self, totals: Totals) -> None:
        rules = self.context.rules()
        driver = {
            "name": "iodc",
            "version": iodc.__version__,
            "rules": [_rule(rules[used]) if used in rules else {"id": used} for used in self._used],
        }
        ending = {
            "tool": {"driver": driver},
            "invocations": [{"executionSuccessful": not totals.interrupted}],
            "properties": {"edition": self.context.edition, "files": totals.files},
        }
        self.out.write(f"\n], {json.dumps(ending)[1:]}]}}\n")


def _rule(rule: Rule) -> dict[str, object]:
    address = link(rule.section)
    return {
        "id": rule.id,
        "shortDescription": {"text": rule.summary.translate(_PLAIN)},
        "defaultConfiguration": {"level": rule.severity},
        **({"helpUri": address} if address else {}),
    }


def _result(report: Report, finding: Finding, rule_index: int) -> dict[str, object]:
    # A binary file has no lines, but code scanning services drop a result without one.
    location: dict[str, object] = {
        "physicalLocation": {
            "artifactLocation": {"uri": _uri(report.file or "")},
            "region": {"startLine": 1},
        }
    }
    if where := place(finding):
        location["logicalLocations"] = [{"fullyQualifiedName": where, "kind": "element"}]
    text = printable(f"{where}: {finding.message}" if where else finding.message).translate(_PLAIN)
    if address := link(finding.table):
        text += f" See [{printable(finding.table).translate(_PLAIN)}]({address})."
    return {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": finding.severity,
        "message": {"text": text},
        "locations": [location],
        "occurrenceCount": finding.count,
        "partialFingerprints": {
            "iodcCause/v1": identity(finding),
            "iodcCause/v2": f"{identity(finding)} {detail(finding)}".rstrip(),
        },
        "properties": {
            "iod": report.iod,
            "table": finding.table,
            "requirement": finding.requirement,
            "module": finding.module,
        },
    }


def _uri(file: str) -> str:
    if os.path.isabs(file):
        return Path(file).as_uri()
    text = file.replace(os.sep, "/").removeprefix("./")
    return quote(text, safe="/:" if "://" in file else "/", errors="surrogateescape")
