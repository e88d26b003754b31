"""Numbers the series, studies and folders of a run as they come. A number gives nothing away."""

from __future__ import annotations

import os

from iodc.lineage import Lineage
from iodc.reports.writer import Keys, folder_of
from iodc.scratch import Lookup


class _Numbers:
    """From 1; 0 is for what has no name."""

    def __init__(self) -> None:
        self.count = 0
        self._known: Lookup[int] = Lookup()
        self._last = "", 0

    def of(self, name: str) -> int:
        if name and name != self._last[0]:
            number = self._known.get(name)
            if number is None:
                self.count += 1
                number = self._known[name] = self.count
            self._last = name, number
        return self._last[1] if name else 0


class Numbering:
    def __init__(self) -> None:
        self.series, self.studies, self._folders = _Numbers(), _Numbers(), _Numbers()
        self._start: str | None = None
        self._folder = 0

    def keys(self, file: str, lineage: Lineage) -> Keys:
        start = file[: max(file.rfind("/"), file.rfind(os.sep)) + 1]
        if start != self._start or "::" in file:
            self._start, self._folder = start, self._folders.of(folder_of(file))
        return Keys(self.series.of(lineage[1]), self.studies.of(lineage[0]), self._folder)
