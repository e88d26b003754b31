"""Checks one source. The same code runs in the command's process, in a pool and on a cluster."""

from __future__ import annotations

from contextlib import suppress
from typing import BinaryIO

from iodc.batch.opening import Opener
from iodc.batch.rules import CRASHED
from iodc.batch.sources import Source, about_file, reason
from iodc.checker import Checker, Result
from iodc.errors import IodcError
from iodc.findings import Finding, Report
from iodc.reading import UnreadableError, split_json
from iodc.reading.rules import UNREADABLE


class Worker:
    def __init__(self, checker: Checker) -> None:
        self._checker = checker
        self._opener = Opener()

    def check(self, source: Source) -> list[Result]:
        """One result; for a DICOM JSON array, one for each data set."""
        place = source.place
        if place is None:
            return _bare(source, self._checker.edition)
        try:
            if place.store is None and not place.members:
                return self._check_content(place.path, source.name)
            try:
                file = self._opener.open(place)
            except Exception as error:  # Each store's client has errors of its own.
                finding = about_file(UNREADABLE, f"cannot be read: {reason(error)}")
                return _bare(source, self._checker.edition, finding)
            with file:
                return self._check_content(file, source.name)
        except IodcError:
            raise  # A fault of the set-up, which every other file would meet too.
        except Exception as error:
            # Only the type, as the text of an unforeseen error may quote a patient's value.
            return crashed(source, self._checker.edition, f"iodc failed ({type(error).__name__})")

    def close(self) -> None:
        self._opener.close()

    def _check_content(self, content: str | BinaryIO, name: str) -> list[Result]:
        result = self._checker.check(content, name)
        # Looking for an array only after a refusal spares every other file a second read.
        if result.report.iod is None and _has(result, UNREADABLE.id):
            with suppress(UnreadableError):
                if data_sets := split_json(content):
                    numbered = enumerate(data_sets, 1)
                    return [self._checker.check(each, f"{name}#{n}") for n, each in numbered]
        return [result]


def crashed(source: Source, edition: str, how: str = "workers kept dying") -> list[Result]:
    return _bare(source, edition, about_file(CRASHED, f"{how} on this file, so it is unchecked"))


def _has(result: Result, rule: str) -> bool:
    return any(finding.rule == rule for finding in result.report.findings)


def _bare(source: Source, edition: str, *findings: Finding) -> list[Result]:
    return [Result(Report(source.name, None, edition, findings, "not-checked"))]
