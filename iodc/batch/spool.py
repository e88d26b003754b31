"""Holds reports back, on disk once they are many, until the findings between instances are in."""

from __future__ import annotations

from collections.abc import Iterator
from typing import IO, TypeAlias

from iodc.findings import Report
from iodc.reports.writer import FileInfo

Entry: TypeAlias = tuple[Report, FileInfo]

HELD_FINDINGS = 10_000


class Spool:
    def __init__(self) -> None:
        self._held: list[Entry] = []
        self._weight = 0
        self._file: IO[bytes] | None = None
        self._chunks = 0

    def add(self, report: Report, info: FileInfo) -> None:
        self._held.append((report, info))
        self._weight += 1 + sum(finding.count for finding in report.findings + info.left_out)
        if self._weight >= HELD_FINDINGS:
            self._spill()

    def drain(self) -> Iterator[Entry]:
        if self._file is not None:
            import pickle

            with self._file:
                self._file.seek(0)
                for _ in range(self._chunks):
                    yield from pickle.load(self._file)
        yield from self._held

    def _spill(self) -> None:
        import pickle
        import tempfile

        if self._file is None:
            # It has no name, so nothing else can write to it, and no kill leaves it behind.
            self._file = tempfile.TemporaryFile()  # noqa: SIM115
        self._file.write(pickle.dumps(self._held, pickle.HIGHEST_PROTOCOL))
        self._chunks, self._held, self._weight = self._chunks + 1, [], 0
