"""Brings the files of each series, study or folder together, on disk once they are many."""

from __future__ import annotations

import pickle
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from tempfile import SpooledTemporaryFile
from typing import NamedTuple, TypeAlias

from iodc.findings import Report, Status
from iodc.reports.cases import GRAVITIES, Case
from iodc.reports.gathering import Entry, Gathering
from iodc.reports.writer import Context, FileInfo, folder_of, key_name
from iodc.scratch import HELD_BYTES, SortedRows

_Member: TypeAlias = tuple[int, int, int]
"""A file: the number of its group, where its findings are stored, and how grave they are."""
_Origin: TypeAlias = tuple[str | None, Status, str]
_CLEAN = GRAVITIES
_MOST_ORIGINS = 20


class Group(NamedTuple):
    name: str
    """Its key, as JSON and CSV have it; or what its files lack."""
    has_key: bool
    place: str
    """The folder; for a series or a study, its first file with findings; else empty."""
    files: int
    with_findings: int
    origins: list[_Origin]
    """The IODs, statuses and manufacturers of those files."""
    entries: list[Entry]


class Ranking(NamedTuple):
    total: int
    """Of those that have a key."""
    with_findings: int
    groups: Iterator[Group]
    """Those with findings: the gravest first, then that with most files that are as grave."""


class Grouping:
    def __init__(self, context: Context, kinds: Sequence[str]) -> None:
        self._context = context
        self._members: dict[str, SortedRows[_Member]] = {kind: SortedRows() for kind in kinds}
        # It has no name, so nothing else can write to it, and no kill leaves it behind.
        self._stored = SpooledTemporaryFile(HELD_BYTES)  # noqa: SIM115

    def add(self, report: Report, info: FileInfo, cases: Sequence[Case]) -> None:
        offset, gravity = self._stored.tell(), _CLEAN
        if own := [case.light() for case in cases if not self._context.says_once(case.finding)]:
            gravity = min(case.gravity for case in own)
            origin = report.iod, report.status, info.manufacturer
            pickle.dump((report.file or "", info.keys, origin, own), self._stored)
        for kind, members in self._members.items():
            members.add((getattr(info.keys, kind), offset, gravity))

    def ranked(self, kind: str) -> Ranking:
        """Nothing may be added after this."""
        members = self._members[kind]
        ranks = SortedRows(_rank(*group) for group in groupby(members, itemgetter(0)))
        pairs = zip(ranks, groupby(members, itemgetter(0)), strict=True)
        ordered = SortedRows(
            (gravest, -as_grave, number, files, offset)
            for (number, gravest, as_grave, files), (_, its) in pairs
            for _, offset, gravity in its
            if gravity < _CLEAN
        )
        groups = (
            self._group(kind, number, files, map(itemgetter(4), rows))
            for (number, files), rows in groupby(ordered, itemgetter(2, 3))
        )
        return Ranking(
            sum(rank[0] > 0 for rank in ranks), sum(rank[1] < _CLEAN for rank in ranks), groups
        )

    def close(self) -> None:
        self._stored.close()

    def _group(self, kind: str, number: int, files: int, offsets: Iterable[int]) -> Group:
        gathering, first, count = Gathering(self._context), "", 0
        origins: dict[_Origin, None] = {}
        for offset in offsets:
            self._stored.seek(offset)
            file, keys, origin, cases = pickle.load(self._stored)
            gathering.add(file, keys, cases)
            first, count = first or file, count + 1
            if len(origins) < _MOST_ORIGINS:
                origins[origin] = None
        key = key_name(kind, number)
        name = key or f"Files in no {kind}, as they are unread or lack its UID"
        place = folder_of(first) if kind == "folder" else first
        return Group(
            name, bool(key), place if key else "", files, count, list(origins), gathering.entries()
        )


def _rank(number: int, members: Iterable[_Member]) -> tuple[int, int, int, int]:
    """The group's number, its gravest finding, how many files have such, and how many it has."""
    counts = [0] * (_CLEAN + 1)
    for _, _, gravity in members:
        counts[gravity] += 1
    gravest = next(gravity for gravity, count in enumerate(counts) if count)
    return number, gravest, counts[gravest], sum(counts)
