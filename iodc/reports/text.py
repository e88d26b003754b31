"""Text for people: each cause once, with some of the files that show it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TextIO

from iodc.findings import Finding, Report
from iodc.reports.causes import Cause, cause_of, overflow, without_places
from iodc.reports.wording import (
    attribute,
    cited,
    counted,
    label,
    located,
    printable,
    statement,
    summary,
)
from iodc.reports.writer import INTERRUPTED, SEVERITIES, Context, Totals, Writer

MOST_CAUSES = 5000
_MOST_FILES = 5
_MOST_NOTES = 3
_MOST_FOLDED_NAMES = 8


def _line(finding: Finding) -> str:
    is_named = finding.requirement != finding.rule
    return cited(finding) + f" {finding.requirement}" * is_named


class _Group:
    def __init__(self, first: Finding) -> None:
        self.first = without_places(first)
        self.total = 0
        self.examples: list[tuple[str, Finding]] = []
        self._files_hash = 0

    def add(self, file: str, finding: Finding) -> None:
        self.total += 1
        self._files_hash = hash((self._files_hash, file))
        if self.total <= _MOST_FILES:
            self.examples.append((file, without_places(finding)))

    def by_message(self) -> dict[str, list[str]]:
        places: dict[str, list[str]] = {}
        for file, finding in self.examples:
            places.setdefault(_line(finding), []).append(located(file, finding))
        return places

    def block_key(self) -> object:
        """Equal for the causes of one rule that have one message each, and the same places."""
        places, *more = self.by_message().values()
        return self if more else (self.first.severity, self.first.rule, self._files_hash, *places)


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
            group.add(report.file or "", finding)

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
        groups = sorted(
            self._groups.values(), key=lambda g: (SEVERITIES.index(g.first.severity), -g.total)
        )
        notes = Counter(g.first.rule for g in groups if g.first.severity == "note")
        alike: dict[object, list[_Group]] = {}
        folded: dict[str, list[_Group]] = {}
        lists: dict[str, list[_Group]] = {}
        for group in groups:
            is_minor = group.first.severity == "note" and not self.context.all_notes
            if group.first.rule in self.context.once and group.first.severity == "note":
                lists.setdefault(group.first.rule, []).append(group)
            elif is_minor and notes[group.first.rule] > _MOST_NOTES:
                folded.setdefault(group.first.rule, []).append(group)
            else:
                alike.setdefault(group.block_key(), []).append(group)
        yield from map(self._in_full, alike.values())
        yield from map(self._folded, folded.values())
        yield from map(self._listed, sorted(lists.values(), key=len, reverse=True))

    def _in_full(self, groups: list[_Group]) -> Iterator[str]:
        """Causes that show in the very same files share one list of them."""
        *others, last = groups
        yield label(last.first.severity, last.first.rule, self.context.color)
        for group in others:
            yield f"  {printable(_line(group.first))}"
        for text, examples in last.by_message().items():
            yield f"  {printable(text)}"
            yield from (f"    {printable(example)}" for example in examples)
        if rest := last.total - len(last.examples):
            yield f"    and {rest:,} more"

    def _listed(self, groups: list[_Group]) -> Iterator[str]:
        """What is said of the run names no file."""
        findings = sorted((group.first for group in groups), key=lambda each: each.tag or 0)
        yield label("note", findings[0].rule, self.context.color)
        if len(findings) == 1:
            yield f"  {printable(_line(findings[0]))}"
            return
        rule = self.context.once[findings[0].rule]
        yield printable(f"  {rule.summary} [{rule.section}]")
        yield from (f"    {printable(statement(finding))}" for finding in findings)

    def _folded(self, groups: list[_Group]) -> Iterator[str]:
        first = groups[0].first
        total = counted(sum(group.total for group in groups), "note")
        yield f"{label('note', first.rule, self.context.color)} {total}"
        names = list(dict.fromkeys(g.first.keyword or attribute(g.first) for g in groups))
        rest = len(names) - _MOST_FOLDED_NAMES
        listed = ", ".join(filter(None, names[:_MOST_FOLDED_NAMES]))
        yield printable(f"  On {listed}{f' and {rest:,} more' if rest > 0 else ''}.")
        yield printable(f"  To see each: --select {first.rule}")
