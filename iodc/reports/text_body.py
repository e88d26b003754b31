"""All of the text report that stands above its summary."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from typing import TYPE_CHECKING

from iodc.findings import Report
from iodc.reports.cases import case_of
from iodc.reports.gathering import Gathering
from iodc.reports.listing import Listing
from iodc.reports.overview import Overview
from iodc.reports.screen import LINES, Screen
from iodc.reports.writer import Context, FileInfo, Totals

if TYPE_CHECKING:
    from iodc.reports.grouping import Grouping

_SUMMARY_LINES = 2


class Body:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._overview = Overview(context)
        self._gathering = Gathering(context)
        self._grouping: Grouping | None = None
        if context.group_by != "cause":
            from iodc.reports.grouping import Grouping

            self._grouping = Grouping(context, [context.group_by])

    def add(self, report: Report, info: FileInfo) -> None:
        cases = [case_of(finding) for finding in report.findings]
        self._overview.add(report, info, cases)
        self._gathering.add(report.file or "", info.keys, cases)
        if self._grouping is not None:
            self._grouping.add(report, info, cases)

    def lines(self, totals: Totals, encoding: str) -> Iterator[str]:
        context, entries, lists = self._context, self._gathering.entries(), self._gathering.lists
        listing = Listing(context, is_guided=False)
        if totals.files > 1:
            is_long = bool(entries or lists)
        else:
            length = len([*listing.lines(entries), *listing.said_once(lists)])
            is_long = length + _SUMMARY_LINES > LINES
        if is_long or self._overview.hides_a_lost_file:
            listing = Listing(context, is_guided=True)
            yield from Screen(self._overview, context, encoding).lines(totals)
        if self._grouping is None:
            yield from listing.lines(entries)
        else:
            from iodc.reports.group_listing import group_lines

            with closing(self._grouping):
                yield from group_lines(self._grouping.ranked(context.group_by), context)
        if lists and (self._grouping or not entries or entries[-1].case.category != "unchecked"):
            yield from listing.heading("unchecked")
        yield from listing.said_once(lists)
