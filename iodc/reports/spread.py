"""How far some findings have spread: over which files, series and attributes."""

from __future__ import annotations

from collections import Counter

from iodc.findings import Finding
from iodc.item import format_tag
from iodc.reports.causes import without_places
from iodc.reports.wording import counted
from iodc.reports.writer import Keys

Example = tuple[str, Finding]
MOST_SERIES = 50
MOST_NAMES = 2000


class Examples:
    """The first of each series. Others fill what room is left, until a further series needs it."""

    def __init__(self, room: int) -> None:
        self._room = room
        self._firsts: dict[int, Example] = {}
        self._others: list[Example] = []

    def __len__(self) -> int:
        return len(self._firsts) + len(self._others)

    def add(self, file: str, keys: Keys, finding: Finding, may_grow: bool = True) -> None:
        if len(self._firsts) == self._room:
            return
        has_room = may_grow and len(self) < self._room
        series = keys.series or -keys.folder  # Where no UID tells, a folder is the best guess.
        if series not in self._firsts and (has_room or self._others):
            self._firsts[series] = file, without_places(finding)
            if not has_room:
                self._others.pop()
        elif has_room:
            self._others.append((file, without_places(finding)))

    def all(self) -> list[Example]:
        return [*self._firsts.values(), *self._others]


class Spread:
    def __init__(self, examples: int) -> None:
        self.files = self.findings = self.mendable = 0
        self.files_hash = 0
        """Equal for two that have the very same files."""
        self.examples = Examples(examples)
        self._series: set[int] = set()
        self._names: Counter[str] = Counter()

    def add(self, file: str, keys: Keys, findings: list[Finding]) -> None:
        """Takes all that one file has."""
        self.files += 1
        self.findings += len(findings)
        self.files_hash = hash((self.files_hash, file))
        if keys.series and len(self._series) <= MOST_SERIES:
            self._series.add(keys.series)
        names: dict[str, None] = {}
        for finding in findings:
            self.mendable += finding.remedy is not None
            if finding.tag is not None:
                names[finding.keyword or format_tag(finding.tag)] = None
        for name in names:
            if len(self._names) <= MOST_NAMES or name in self._names:
                self._names[name] += 1
        # One attribute may break a rule in two ways, and each has its message.
        for finding in findings if len(names) < 2 else findings[:1]:
            self.examples.add(file, keys, finding)

    @property
    def names(self) -> list[str]:
        """Of the attributes, that in most files first."""
        return [name for name, _ in self._names.most_common()]

    @property
    def example_files(self) -> list[str]:
        return list(dict.fromkeys(file for file, _ in self.examples.all()))

    @property
    def has_several_series(self) -> bool:
        return len(self._series) > 1

    def extent(self) -> str:
        """Such as `12 files of 3 series`."""
        series = f" of {bounded(len(self._series), MOST_SERIES, 'series')}"
        return counted(self.files, "file") + series * self.has_several_series


def bounded(number: int, most: int, noun: str) -> str:
    """For a count that stops once it is beyond `most`."""
    return f"over {counted(most, noun)}" if number > most else counted(number, noun)
