"""Text for people: each cause once, with some of the files that show it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TextIO

from iodc.findings import Finding, Report
from iodc.reports.causes import Cause, cause_of, overflow
from iodc.reports.wording import attribute, counted, label, printable, summary
from iodc.reports.writer import INTERRUPTED, SEVERITIES, Context, Totals, Writer

MOST_CAUSES = 5000
_MOST_FILES = 5
_MOST_NOTES = 3
_MOST_FOLDED_NAMES = 8


class _Group:
    def __init__(self, first: Finding) -> None:
        self.first = first
        self.total = 0
        self.examples: list[tuple[str, Finding]] = []


class TextWriter(Writer):
    whole_files = True
    for_terminal = True

    def __init__(self, out: TextIO, context: Context) -> None:
        super().__init__(out, context)
        self._groups: dict[Cause, _Group] = {}
        self._failed_files = 0
        self._iod: str | None = None

    def add(self, report: Report, manufacturer: str) -> None:
        self._failed_files += not report.ok
        self._iod = report.iod
        for finding in report.findings:
            if len(self._groups) >= MOST_CAUSES and cause_of(finding) not in self._groups:
                finding = overflow(finding)
            cause = cause_of(finding)
            group = self._groups.get(cause) or self._groups.setdefault(cause, _Group(finding))
            group.total += 1
            if group.total <= _MOST_FILES:
                group.examples.append((report.file or "", finding))

    def close(self, totals: Totals) -> None:
        for block in self._blocks():
            self.out.write("\n".join(block) + "\n\n")
        if totals.files == 1 and self._iod:
            self.out.write(printable(f"IOD: {self._iod}, edition {self.context.edition}") + "\n")
        self.out.write(summary(totals, self._failed_files) + "\n")
        if totals.interrupted:
            self.out.write(INTERRUPTED + "\n")

    def _blocks(self) -> Iterator[Iterator[str]]:
        """The gravest first, then the most widespread. Many notes of one rule are folded."""
        notes: dict[str, list[_Group]] = {}
        for group in sorted(
            self._groups.values(), key=lambda g: (SEVERITIES.index(g.first.severity), -g.total)
        ):
            if group.first.severity == "note" and not self.context.all_notes:
                notes.setdefault(group.first.rule, []).append(group)
            else:
                yield self._in_full(group)
        for groups in notes.values():
            if len(groups) > _MOST_NOTES:
                yield self._folded(groups)
            else:
                yield from map(self._in_full, groups)

    def _in_full(self, group: _Group) -> Iterator[str]:
        first = group.first
        subject = f"{attribute(first)} {f'[{first.table}]' if first.table else ''}".strip()
        yield f"{label(first.severity, first.rule, self.context.color)} {printable(subject)}"
        for message in dict.fromkeys(finding.message for _, finding in group.examples):
            yield f"  {printable(message)}"
            for file, finding in group.examples:
                if finding.message == message:
                    yield f"    {printable(_where(file, finding))}"
        if rest := group.total - len(group.examples):
            yield f"    and {rest:,} more"

    def _folded(self, groups: list[_Group]) -> Iterator[str]:
        first = groups[0].first
        total = counted(sum(group.total for group in groups), "note")
        yield f"{label('note', first.rule, self.context.color)} {total}"
        names = list(dict.fromkeys(g.first.keyword or attribute(g.first) for g in groups))
        rest = len(names) - _MOST_FOLDED_NAMES
        listed = ", ".join(filter(None, names[:_MOST_FOLDED_NAMES]))
        yield printable(f"  On {listed}{f' and {rest:,} more' if rest > 0 else ''}.")
        yield printable(f"  To see each: --select {first.rule}")


def _where(file: str, finding: Finding) -> str:
    text = f"{file}: {finding.path}" if finding.path else file
    return f"{text} ({counted(finding.count, 'place')})" if finding.count > 1 else text
