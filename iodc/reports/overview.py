"""Sums a run up for a curator: what is lost, what is wrong, what can be mended, what is unknown."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from iodc.findings import Finding, Report, Severity, Status
from iodc.reports.cases import Case, case_of
from iodc.reports.categories import CATEGORIES, LACKING, TITLES, Category
from iodc.reports.spread import Spread, bounded
from iodc.reports.wording import counted
from iodc.reports.writer import Context, FileInfo, Totals

MOST_CAUSES = 50_000
_MOST_EXAMPLES = 4
_ADVICE: dict[Category, str] = {
    "unreadable": "Replace or exclude them.",
    "meaning": "Review them before use.",
    "formality": "A strict receiver may refuse them.",
}
_SHORTFALLS: dict[Status, str] = {
    "not-checked": "unreadable or not DICOM",
    "without-iod": "without an IOD (only encoding and values checked)",
}


class _Kind(NamedTuple):
    category: Category
    gravity: int
    severity: Severity
    rule: str


class Row(NamedTuple):
    severity: Severity
    rule: str
    title: str
    files: int
    examples: list[str]
    """The files that cannot be read; for other rules, the commonest attributes."""
    has_more: bool


class Section(NamedTuple):
    category: Category
    title: str
    extent: str
    advice: str
    rows: list[Row]


class Remark(NamedTuple):
    text: str
    examples: Sequence[str] = ()
    has_more: bool = False


class Overview:
    """Clean files need not be added."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._files: Counter[Category] = Counter()
        self._causes: dict[Category, set[int]] = {category: set() for category in CATEGORIES}
        self._rules: dict[_Kind, Spread] = {}
        self._shortfalls: dict[Status, list[str]] = {status: [] for status in _SHORTFALLS}
        self._failed = 0
        self._mendable = self._mendable_files = self._cured = self._out_of_reach = 0
        self._hidden = 0
        self.hides_a_lost_file = False
        """Some file could not be read at all, and the finding that says so is left out."""

    def add(self, report: Report, info: FileInfo, cases: Sequence[Case]) -> None:
        file = report.file or ""
        hidden = list(map(case_of, info.left_out))
        self._hidden += bool(hidden)
        self.hides_a_lost_file |= bool(hidden) and report.status == "not-checked"
        if report.status in _SHORTFALLS and len(self._shortfalls[report.status]) < _MOST_EXAMPLES:
            self._shortfalls[report.status].append(file)
        by_rule: dict[_Kind, list[Finding]] = {}
        for case in (*cases, *hidden):
            finding = case.finding
            kind = _Kind(case.category, case.gravity, finding.severity, finding.rule)
            by_rule.setdefault(kind, []).append(finding)
            if len(causes := self._causes[case.category]) <= MOST_CAUSES:
                causes.add(hash(case.key))
        for key, findings in by_rule.items():
            if key not in self._rules:
                self._rules[key] = Spread(_MOST_EXAMPLES)
            self._rules[key].add(file, info.keys, findings)
        for category in {kind.category for kind in by_rule}:
            self._files[category] += 1
        self._count(report.findings, info.is_local)

    def _count(self, findings: Sequence[Finding], is_local: bool) -> None:
        errors = [finding for finding in findings if finding.severity == "error"]
        mendable = sum(finding.remedy is not None for finding in findings)
        self._failed += bool(errors)
        if not is_local:
            self._out_of_reach += bool(mendable)
            return
        self._mendable += mendable
        self._mendable_files += bool(mendable)
        self._cured += bool(errors) and all(error.remedy for error in errors)

    def headline(self, totals: Totals) -> str:
        text = f"Overview of {counted(totals.files, 'file')}"
        if totals.files == 1:
            return text
        if totals.series and totals.studies:
            text += f" ({counted(totals.series, 'series')}, {counted(totals.studies, 'study')})"
        return f"{text}: errors are reported in {f'{self._failed:,}' if self._failed else 'none'}."

    def sections(self) -> Iterator[Section]:
        for category, advice in _ADVICE.items():
            files, title = self._files[category], TITLES[category]
            causes = bounded(len(self._causes[category]), MOST_CAUSES, "cause")
            if files:
                extent = f"{counted(files, 'file')}, {causes}"
                yield Section(category, title, extent, advice, self._rows(category))
            else:
                yield Section(category, title, "nothing reported", "", [])

    def hidden(self) -> str:
        """Is said of the files that cannot be read."""
        if not self._hidden:
            return ""
        files = counted(self._hidden, "file")
        return f"For {files}, such findings are left out below and do not count in the exit code."

    def mending(self) -> tuple[str, bool]:
        """What `iodc fix` can do, and whether that is anything."""
        if not self._mendable:
            return "nothing in place" if self._out_of_reach else "nothing reported", False
        text = f"{counted(self._mendable, 'finding')} in {counted(self._mendable_files, 'file')}"
        if self._cured:
            text += f", among them all the reported errors of {counted(self._cured, 'file')}"
        return text, True

    def out_of_reach(self) -> str:
        """Is said after `mending`."""
        if not self._out_of_reach:
            return ""
        files = counted(self._out_of_reach, "file")
        return f"{files} in a zip file, a store or a stream can be fixed once unpacked or saved."

    def unchecked(self, totals: Totals) -> Iterator[Remark]:
        """The files and findings that the report is silent on."""
        for status, words in _SHORTFALLS.items():
            if files := totals.statuses[status]:
                named = self._shortfalls[status]
                yield Remark(f"{counted(files, 'file')} {words}", named, files > len(named))
        if totals.excluded:
            yield Remark(f"{counted(totals.excluded, 'path')} excluded (--exclude)")
        told = {"not-dicom", "retired-sop-class", "unknown-sop-class"}  # By their files' status.
        if rules := [row.rule for row in self._rows("unchecked") if row.rule not in told]:
            yield Remark("Parts of files, as told below under", list(dict.fromkeys(rules)))
        left_out = [
            f"{counted(number, 'finding')} by {means}"
            for number, means in (
                (totals.unselected, "/".join(self._context.filters)),
                (totals.known, "the baseline"),
            )
            if number
        ]
        if left_out:
            yield Remark(f"Left out: {', '.join(left_out)}")

    def _rows(self, category: Category) -> list[Row]:
        ranked = sorted(self._rules.items(), key=lambda e: (e[0].gravity, -e[1].files, e[0].rule))
        return [_row(kind, spread) for kind, spread in ranked if kind.category == category]


def _row(kind: _Kind, spread: Spread) -> Row:
    names, title = spread.names, kind.rule
    if kind.category == "unreadable":
        if kind.rule in LACKING:  # The rule alone does not say why.
            title += f" ({names[0]})"
        names = []
    examples = names[: 2 * _MOST_EXAMPLES] or spread.example_files
    has_more = len(examples) < (len(names) or spread.files)
    return Row(kind.severity, kind.rule, title, spread.files, examples, has_more)
