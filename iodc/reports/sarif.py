"""SARIF 2.1.0, for code scanning services and editors."""

from __future__ import annotations

import hashlib
import json
import os
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import TextIO
from urllib.parse import quote

import iodc
from iodc.findings import Finding, Report, Rule
from iodc.reports.causes import detail, identity
from iodc.reports.links import link
from iodc.reports.wording import place, printable, summary
from iodc.reports.writer import INTERRUPTED, SEVERITIES, Context, FileInfo, Totals, Writer
from iodc.scratch import SortedRows

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
# SARIF 3.11.5 and 3.11.6: braces mark placeholders, and brackets mark links.
_PLAIN = str.maketrans({"{": "{{", "}": "}}", "[": "\\[", "]": "\\]"})
MOST_RESULTS = 25_000
"""GitHub rejects a run with more."""
_LONGEST_DESCRIPTION = 1024


class SarifWriter(Writer):
    """Errors are written at once. Milder results wait, lest they take an error's room."""

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._used: dict[str, int] = {}
        self._waiting: SortedRows[tuple[int, int, str]] = SortedRows()
        self._counts: Counter[str] = Counter()
        self._written = 0
        out.write(f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{"results": [')

    def add(self, report: Report, info: FileInfo) -> None:
        alike: Counter[str] = Counter()
        for finding in report.findings:
            self._counts[finding.severity] += 1
            if self._counts[finding.severity] > MOST_RESULTS:
                continue
            index = self._used.setdefault(finding.rule, len(self._used))
            result = json.dumps(_result(report, finding, index, alike))
            if rank := SEVERITIES.index(finding.severity):
                self._waiting.add((rank, len(self._waiting), result))
            else:
                self._write(result)

    def close(self, totals: Totals) -> None:
        for _, _, result in islice(self._waiting, MOST_RESULTS - self._written):
            self._write(result)
        if left_out := self._counts.total() - self._written:
            self.remark = (
                f"The SARIF report holds the gravest {MOST_RESULTS:,} results, as GitHub takes no "
                f"more, and leaves out {left_out:,}. --format json or csv lists them all."
            )
        notices = [
            ("note", summary(totals)),
            ("warning", self.remark),
            ("error", INTERRUPTED if totals.interrupted else ""),
        ]
        invocation = {
            "executionSuccessful": bool(totals.data_sets) and not totals.interrupted,
            "toolExecutionNotifications": [
                {"level": level, "message": {"text": text}} for level, text in notices if text
            ],
        }
        rules = self.context.rules()
        described = [_rule(rules.get(id_) or Rule(id_, "warning", id_, "")) for id_ in self._used]
        ending = {
            "tool": {"driver": {"name": "iodc", "version": iodc.__version__, "rules": described}},
            "invocations": [invocation],
            "properties": {
                "edition": self.context.edition,
                "files": totals.files,
                "statuses": totals.statuses,
                "resultsLeftOut": left_out,
            },
        }
        self.out.write(f"\n], {json.dumps(ending)[1:]}]}}\n")

    def _write(self, result: str) -> None:
        self.out.write((",\n" if self._written else "\n") + result)
        self._written += 1


def _rule(rule: Rule) -> dict[str, object]:
    """GitHub requires the three texts, and takes no empty one."""
    address, short = link(rule.section), rule.summary or rule.id
    full = f"{short.rstrip('.')} ({rule.section})." if rule.section else f"{short.rstrip('.')}."
    advice = f"`iodc explain {rule.id}` tells more, and `--ignore {rule.id}` leaves it out."
    return {
        "id": rule.id,
        "shortDescription": _description(short),
        "fullDescription": _description(full),
        "help": {"text": " ".join(filter(None, (full, address, advice))).translate(_PLAIN)},
        "defaultConfiguration": {"level": rule.severity},
        **({"helpUri": address} if address else {}),
    }


def _description(text: str) -> dict[str, str]:
    escaped = text.translate(_PLAIN)
    if len(escaped) > _LONGEST_DESCRIPTION:
        escaped = text[: _LONGEST_DESCRIPTION // 2].translate(_PLAIN)
    return {"text": escaped}


def _result(
    report: Report, finding: Finding, rule_index: int, alike: Counter[str]
) -> dict[str, object]:
    """`alike` counts the file's results by their digest, so that no two share a fingerprint."""
    uri, cause, which = _uri(report.file or ""), identity(finding), detail(finding)
    # GitHub follows an alert from commit to commit by it, so no wording or value is in it.
    parts = uri, cause, which, finding.requirement
    digest = hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]
    alike[digest] += 1
    # A binary file has no lines, but code scanning services drop a result without one.
    location: dict[str, object] = {
        "physicalLocation": {
            "artifactLocation": {"uri": uri},
            "region": {"startLine": 1, "startColumn": 1, "endLine": 1, "endColumn": 1},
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
            "primaryLocationLineHash": f"{digest}:{alike[digest]}",
            "iodcCause/v1": cause,
            "iodcCause/v2": f"{cause} {which}".rstrip(),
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
