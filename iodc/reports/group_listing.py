"""Lays the series, studies or folders of a run out as text, each with its causes."""

from __future__ import annotations

from collections.abc import Iterator

from iodc.reports.gathering import Entry
from iodc.reports.grouping import Group, Ranking
from iodc.reports.listing import MOST_LINES, line, mending
from iodc.reports.wording import counted, emphasised, label, located, printable
from iodc.reports.writer import Context

_MOST_ENTRIES = 5
_MOST_IODS = 3


def group_lines(ranking: Ranking, context: Context) -> Iterator[str]:
    kind, room, rest = context.group_by, MOST_LINES, ranking.with_findings
    if not rest:
        return
    yield emphasised(f"== By {kind}, the gravest first ==", context.color)
    yield ""
    for group in ranking.groups:
        if room <= 0 and not context.all_causes:
            yield f"{counted(rest, 'more group')} with findings not shown; --all gives each."
            if group.entries[0].case.category == "unreadable":
                yield "Among them are files that cannot be read or decoded."
            yield ""
            return
        lines = list(_block(group, context))
        room, rest = room - len(lines), rest - 1
        yield from lines


def _block(group: Group, context: Context) -> Iterator[str]:
    iods = list(dict.fromkeys(iod for iod, _, _ in group.origins if iod))
    kinds = "".join(f", {iod}" for iod in iods[:_MOST_IODS]) + ", ..." * (len(iods) > _MOST_IODS)
    extent = f"findings in {group.with_findings:,} of {counted(group.files, 'file')}"
    about = f": {extent}{kinds}: {group.place}" if group.has_key else f": {extent}"
    yield emphasised(group.name, context.color) + printable(about)
    shown = group.entries if context.all_causes else group.entries[:_MOST_ENTRIES]
    for entry in shown:
        yield from _entry(entry, group, context.color)
    if rest := group.entries[len(shown) :]:
        more = counted(sum(entry.causes for entry in rest), "more cause")
        lost = sum(entry.causes for entry in rest if entry.case.category == "unreadable")
        of_them = f", of which {lost:,} cannot be read or decoded" * bool(lost)
        yield f"  and {more}{of_them}; --all gives each"
    yield ""


def _entry(entry: Entry, group: Group, color: bool) -> Iterator[str]:
    file, finding = entry.spread.examples.all()[0]
    start = f"  {label(finding.severity, finding.rule, color)}{mending(entry)}"
    yield f"{start} {printable(line(finding))}"
    if entry.is_folded and entry.attributes:
        yield printable(f"    and the like, on {entry.attributes}")
    where = located(file, finding)
    if entry.spread.files > 1:
        yield printable(f"    {counted(entry.spread.files, 'file')}, such as {where}")
    elif group.files > 1 or where != group.place:
        yield printable(f"    {where}")
