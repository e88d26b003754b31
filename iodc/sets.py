"""Takes a program's paths and data sets through the stages of `iodc check`, to a list."""

from __future__ import annotations

import io
import os
from collections.abc import Generator, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing
from itertools import groupby
from typing import Any

from iodc.batch.discovery import Discovery
from iodc.batch.reporting import Reporting
from iodc.batch.sources import Place, Source
from iodc.batch.worker import Worker
from iodc.checker import Checker, Result
from iodc.errors import IodcError
from iodc.findings import Report
from iodc.keywords import Request
from iodc.reports.writer import Context, FileInfo, Totals, Writer


class _Collector(Writer):
    whole_files = True

    def __init__(self, checker: Checker) -> None:
        super().__init__(io.StringIO(), Context(checker.edition, checker.rules))
        self.reports: list[Report] = []

    def add(self, report: Report, info: FileInfo) -> None:
        self.reports.append(report)

    def close(self, totals: Totals) -> None:
        """The list needs no ending."""


def check_set(request: Request, given: Any, *, complete: bool) -> list[Report]:
    checker, collector = request.checker, _Collector(request.checker)
    reporting = Reporting(
        checker, collector, lambda _, finding: request.keeps(finding), alone=False, stream=False
    )
    with closing(_Inputs(checker).results([given] if _is_lone(given) else given)) as results:
        for source, result in results:
            reporting.add(source, result)
    reporting.compare(complete=complete)
    reporting.finish()
    return collector.reports


class _Inputs:
    """Findings between instances find their report by its name, so each input needs its own."""

    def __init__(self, checker: Checker) -> None:
        self._checker = checker
        self._count = 0
        self._names: set[str] = set()
        self._places: set[Place | None] = set()

    def results(self, inputs: Iterable[Any]) -> Generator[tuple[Source, Result], None, None]:
        """Holds no data set once it is checked."""
        paths: list[str] = []
        for are_paths, run in groupby(inputs, _is_path):
            if are_paths:
                paths += (more := list(map(os.fsdecode, run)))
                yield from self._of_paths(more)
            else:
                yield from map(self._of_data_set, run)
        if paths and not self._places:
            raise IodcError(f"no files in {', '.join(paths)}")

    def _of_data_set(self, data_set: object) -> tuple[Source, Result]:
        name = self._unique(_file_name(data_set))
        self._names.add(name)
        self._count += 1
        return Source(name, None), self._checker.check(data_set, name)

    def _of_paths(self, paths: list[str]) -> Iterator[tuple[Source, Result]]:
        """A file is checked once, though paths on both sides of a data set lead to it."""
        options, places, names = self._checker.options, set(), set()
        with ExitStack() as cleanup:
            worker = cleanup.enter_context(closing(Worker(self._checker)))
            for source in Discovery(
                paths,
                cleanup,
                self._checker.dictionary,
                own_files=[profile.path for profile in options.profiles],
                show_values=options.show_values,
            ):
                if source.place is None or source.place not in self._places:
                    source = source._replace(name=self._unique(source.name))
                    places.add(source.place)
                    names.add(source.name)
                    for result in worker.check(source):
                        self._count += 1
                        yield source, result
        self._places |= places
        self._names |= names

    def _unique(self, name: str | None) -> str:
        if name and name not in self._names:
            return name
        return f"{name or ''} <data set {self._count + 1}>".lstrip()


def _is_lone(given: object) -> bool:
    """A path, bytes, a file and a Dataset can all be iterated, to no purpose."""
    is_plain = isinstance(given, str | os.PathLike | bytes | bytearray | memoryview | Mapping)
    return is_plain or hasattr(given, "read") or hasattr(given, "data_element")


def _is_path(given: object) -> bool:
    """An open file of fsspec's is a path too."""
    return isinstance(given, str | os.PathLike) and not hasattr(given, "read")


def _file_name(data_set: object) -> str | None:
    """Of the file that a Dataset was read from, or of an open one."""
    name = getattr(data_set, "name" if hasattr(data_set, "read") else "filename", None)
    return os.fsdecode(name) if isinstance(name, str | os.PathLike) else None
