"""One HTML page that needs no other file. Its data is JSON, which page.js shows only as text."""

from __future__ import annotations

import base64
import hashlib
import json
from importlib.resources import files
from string import Template
from typing import TextIO

import iodc
from iodc.findings import Report
from iodc.reports.tally import Tally
from iodc.reports.wording import summary
from iodc.reports.writer import INTERRUPTED, Context, Totals, Writer


class HtmlWriter(Writer):
    whole_files = True

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._tally = Tally()

    def add(self, report: Report, manufacturer: str) -> None:
        self._tally.add(report, manufacturer)

    def close(self, totals: Totals) -> None:
        rules = self.context.rules()
        used = [rules[name] for name in self._tally.rule_ids() if name in rules]
        data = {
            **self._tally.to_json(),
            "summaries": [[rule.id, rule.summary] for rule in used],
            "made": f"iodc {iodc.__version__}, DICOM {self.context.edition}",
        }
        script, style = _resource("page.js"), _resource("page.css")
        page = Template(_resource("page.html")).substitute(
            summary=summary(totals) + (f" {INTERRUPTED}" if totals.interrupted else ""),
            # With no "<", nothing in the data can end its script element or open a comment.
            data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
            script=script,
            script_hash=_hash(script),
            style=style,
            style_hash=_hash(style),
        )
        self.out.write(page)


def _resource(name: str) -> str:
    return files("iodc.reports").joinpath(name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
