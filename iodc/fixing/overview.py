"""Sums a run up on one screen: what was changed, what was not, and what a person must decide."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from textwrap import shorten

from iodc.findings import Finding
from iodc.fixing.changes import Change
from iodc.fixing.worker import FileFix
from iodc.item import format_tag
from iodc.reports.wording import counted

_MOST_CAUSES = 10
_MOST_NAMES = 3
_LONGEST_MESSAGE = 160
_NOT_WRITTEN = ("failed", "skipped")


@dataclass
class _Group:
    """Files that have something in common, and the first of them."""

    example: str
    words: str = ""
    files: int = 0
    last: str | None = None

    def add(self, file: str) -> None:
        self.files += file != self.last
        self.last = file

    def __str__(self) -> str:
        more = f" and {self.files - 1:,} more" if self.files > 1 else ""
        return f"{self.example}{more}"


class Overview:
    def __init__(self) -> None:
        self.statuses: Counter[str] = Counter()
        self.errors_before = self.errors_after = 0
        self._changed: dict[str, Counter[str]] = {}
        self._unrecorded = 0
        self._reasons: dict[tuple[str, str], _Group] = {}
        self._causes: dict[tuple[str, int | None], _Group] = {}

    def add(self, fix: FileFix) -> None:
        file = fix.report.file or ""
        self.statuses[fix.status] += 1
        self._unrecorded += fix.status == "fixed" and not fix.is_recorded
        for change in fix.changes:
            self._changed.setdefault(change.remedy, Counter())[_name(change)] += 1
        reasons: list[tuple[str, str]] = [(fix.status, fix.why)] if fix.why else []
        reasons += [("withheld", f"{_name(each)}: {each.why_not}") for each in fix.withheld]
        for reason in reasons:
            self._reasons.setdefault(reason, _Group(file)).add(file)
        for finding in fix.report.findings:
            self.remains(file, finding)

    def remains(self, file: str, finding: Finding) -> None:
        if finding.severity == "error":
            self.errors_after += 1
            key = finding.rule, finding.tag
            self._causes.setdefault(key, _Group(file, finding.message)).add(file)

    def brought(self, file: str, finding: Finding) -> None:
        """An error between files that a malformed value had hidden."""
        reason = "uncovered", f"{finding.rule} {finding.keyword or ''}".rstrip()
        self._reasons.setdefault(reason, _Group(file)).add(file)

    def lines(self, *, is_dry_run: bool) -> Iterator[str]:
        if self._changed:
            yield "Would change" if is_dry_run else "Changed"
            for remedy, names in sorted(self._changed.items(), key=lambda each: -each[1].total()):
                shown = [name for name, _ in names.most_common(_MOST_NAMES)]
                more = f" and {len(names) - len(shown):,} more" * (len(names) > len(shown))
                yield f"  {names.total():>7,}  {remedy:<16}{', '.join(shown)}{more}"
            yield ""
        yield from self._section("Not written", *_NOT_WRITTEN)
        yield from self._section("Left as it is", "left-alone")
        yield from self._section("Changes withheld", "withheld")
        yield from self._section("Errors between files that show only now", "uncovered")
        yield from self._decisions()
        yield self._totals(is_dry_run)

    def _section(self, heading: str, *kinds: str) -> Iterator[str]:
        found = [(why, group) for (kind, why), group in self._reasons.items() if kind in kinds]
        if not found:
            return
        yield heading
        for why, group in sorted(found, key=lambda each: -each[1].files)[:_MOST_CAUSES]:
            yield f"  {group}: {why}"
        if len(found) > _MOST_CAUSES:
            yield f"  and {counted(len(found) - _MOST_CAUSES, 'other reason')}"
        yield ""

    def _decisions(self) -> Iterator[str]:
        if not self._causes:
            return
        causes = sorted(self._causes.items(), key=lambda each: -each[1].files)
        which = f", the commonest {_MOST_CAUSES} below" * (len(causes) > _MOST_CAUSES)
        yield f"A person must decide: {counted(len(causes), 'cause')}{which}"
        for (rule, _), group in causes[:_MOST_CAUSES]:
            yield f"  error[{rule}] {shorten(group.words, _LONGEST_MESSAGE, placeholder=' ...')}"
            yield f"    {group}"
        yield ""

    def _totals(self, is_dry_run: bool) -> str:
        statuses = self.statuses
        dicom = statuses["fixed"] + statuses["unchanged"] + statuses["left-alone"]
        text = (
            f"{'Would fix' if is_dry_run else 'Fixed'} {statuses['fixed']:,} of "
            f"{counted(dicom, 'file')}: {counted(self.errors_before, 'error')} before, "
            f"{self.errors_after:,} after."
        )
        if statuses["not-dicom"]:
            text += f" Not DICOM: {counted(statuses['not-dicom'], 'file')}."
        if lost := sum(statuses[each] for each in _NOT_WRITTEN):
            text += f" Not written: {counted(lost, 'file')}."
        if self._unrecorded:
            text += f" Only the log has the changes to {counted(self._unrecorded, 'file')}."
        return text


def _name(change: Change) -> str:
    return change.keyword or ("the header" if change.tag is None else format_tag(change.tag))
