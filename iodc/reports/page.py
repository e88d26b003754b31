"""One HTML page that needs no other file. Its data is JSON, which page.js shows only as text."""

from __future__ import annotations

import base64
import hashlib
import json
from contextlib import closing
from importlib.resources import files
from string import Template
from typing import TextIO

import iodc
from iodc.findings import Report
from iodc.reports.cases import MOST_UNFOLDED, case_of
from iodc.reports.categories import TITLES
from iodc.reports.grouping import Grouping
from iodc.reports.overview import Overview, Remark
from iodc.reports.page_groups import groups_to_json
from iodc.reports.tally import Tally
from iodc.reports.wording import fix_commands, printable, summary
from iodc.reports.writer import INTERRUPTED, Context, FileInfo, Keys, Totals, Writer


class HtmlWriter(Writer):
    whole_files = True
    has_keys = True

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._tally = Tally()
        self._overview = Overview(context)
        self._grouping = Grouping(context, Keys._fields)

    def add(self, report: Report, info: FileInfo) -> None:
        cases = [case_of(finding) for finding in report.findings]
        for part in (self._tally, self._overview, self._grouping):
            part.add(report, info, cases)

    def close(self, totals: Totals) -> None:
        context, tally = self.context, self._tally
        rules = context.rules()
        used = [rules[name] for name in tally.rule_ids() if name in rules]
        with closing(self._grouping) as grouping:
            groups = {kind: groups_to_json(grouping.ranked(kind), tally) for kind in Keys._fields}
        data = {
            **tally.to_json(),
            "overview": _printable(self._overview_to_json(totals)),
            "groupings": groups,
            "groupBy": context.group_by,
            "mostUnfolded": None if context.all_causes else MOST_UNFOLDED,
            "titles": list(TITLES.items()),
            "texts": list(tally.texts),
            "summaries": [[rule.id, rule.summary] for rule in used],
            "made": f"iodc {iodc.__version__}, DICOM {context.edition}",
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

    def _overview_to_json(self, totals: Totals) -> dict[str, object]:
        overview = self._overview
        mending, is_any = overview.mending()
        return {
            "headline": overview.headline(totals),
            "sections": list(overview.sections()),
            "hidden": overview.hidden(),
            "mending": mending,
            "command": fix_commands(self.context)[0] if is_any else "",
            "unreached": overview.out_of_reach(),
            "unchecked": [*overview.unchecked(totals), *map(Remark, self.context.skipped)],
        }


def _printable(data: object) -> object:
    """Named tuples become objects."""
    if hasattr(data, "_asdict"):
        data = data._asdict()
    if isinstance(data, dict):
        return {key: _printable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return list(map(_printable, data))
    return printable(data) if isinstance(data, str) else data


def _resource(name: str) -> str:
    return files("iodc.reports").joinpath(name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
