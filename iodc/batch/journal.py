"""The file behind `--resume`: a header, then one line of JSON for each file checked.

Lines are only ever appended. One that a kill cut short does not parse, and its file is checked
again. An entry serves only the same file, unchanged, under the same options, key and validators.

An entry is its key, a checksum and the results. The file's name is only in the keyed digest.
"""

from __future__ import annotations

import dataclasses
import hashlib
import json
import os
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import iodc
from iodc.batch.journal_key import key_for, owner_only
from iodc.batch.rules import CRASHED
from iodc.batch.sources import Source
from iodc.checker import Checker, Result
from iodc.errors import IodcError
from iodc.findings import Expected, Finding, Report, Step
from iodc.instances import Summary
from iodc.options import Options
from iodc.packages import OWN_FILES
from iodc.reading.rules import UNREADABLE
from iodc.scratch import Lookup

VERSION = 2
_HEADER, _UNKEYED_HEADER = (
    json.dumps({"iodc": "journal", "version": version}).encode() + b"\n" for version in (VERSION, 1)
)
_KEY_LENGTH = 32
_SETUP_LENGTH = 8
_FIELDS = [field.name for field in dataclasses.fields(Finding)]
_WORTH_A_RETRY = (UNREADABLE.id, CRASHED.id)


def setup_of(options: Options, checker: Checker) -> str:
    """A digest of all but the file that decides a result: the options and the code."""
    chosen = [sorted(options.facts.items()), options.list_unknown, options.show_values]
    chosen += [options.all_frames, options.pixels]
    chosen += [] if options.template is None else [str(options.template)]
    digest = hashlib.blake2b(json.dumps(chosen).encode(), key=options.key)
    folders = [*iodc.__path__, *checker.package.__path__]
    if own := getattr(checker.package, OWN_FILES, None):
        # As they were loaded, since the cache may have lost them by now.
        digest.update(ascii((sorted(own.sources.items()), own.manifest.removed)).encode())
        folders.remove(own.folder)
    for folder in folders:
        for path in sorted(Path(folder).rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()[:_SETUP_LENGTH]


class Journal:
    def __init__(self, path: str, options: Options, checker: Checker) -> None:
        self._offsets: Lookup[int] = Lookup()
        self.reused = 0
        self.foreign = 0
        """Entries made with other options, another key or other validators."""
        self.is_unkeyed = False
        """It began in version 1, whose entries stay as they are."""
        if os.path.exists(path) and not os.path.isfile(path):
            raise IodcError(f"{path}: a journal has to be a regular file")
        # Results may quote patients' values, so only the owner may read them.
        self._file = open(path, "a+b", opener=owner_only)  # noqa: SIM115
        try:
            self._read_header(path)
            self.options = dataclasses.replace(options, key=key_for(path))
            """Those that its results have to be made with."""
            self._setup = setup_of(self.options, checker)
            self._read_index()
        except BaseException:
            self._file.close()
            raise

    def _read_header(self, path: str) -> None:
        self._file.seek(0)
        line = self._file.readline(1024)
        if _UNKEYED_HEADER.startswith(line) and not _HEADER.startswith(line):
            self.is_unkeyed = True
            self._append(_UNKEYED_HEADER[len(line) :])
        elif _HEADER.startswith(line):
            self._append(_HEADER[len(line) :])
        else:
            raise IodcError(f"{path}: {_objection(line)}")

    def _read_index(self) -> None:
        offset, line = self._file.seek(len(_HEADER)), _HEADER
        for line in self._file:
            key = line[2 : 2 + _KEY_LENGTH].decode("latin-1")
            if key.startswith(self._setup):
                self._offsets[key] = offset
            elif line.endswith(b"]\n"):
                self.foreign += 1
            offset += len(line)
        if not line.endswith(b"\n"):
            self._append(b"\n")

    def lookup(self, source: Source) -> list[Result] | None:
        offset = None if source.stamp is None else self._offsets.get(self._key(source))
        if offset is None:
            return None
        self._file.seek(offset)
        try:
            _, checksum, entries = json.loads(self._file.readline())
            if checksum != _checksum(json.dumps(entries)):
                return None
            results = [_from_json(entry, source.name) for entry in entries]
        except (ValueError, TypeError, LookupError, RecursionError):
            return None
        self.reused += 1
        return results

    def record(self, source: Source, results: Sequence[Result]) -> None:
        rules = {finding.rule for result in results for finding in result.report.findings}
        if source.stamp is not None and rules.isdisjoint(_WORTH_A_RETRY):
            entries = json.dumps([_to_json(result, source.name) for result in results])
            self._append(f'["{self._key(source)}", {_checksum(entries)}, {entries}]\n'.encode())

    def close(self) -> None:
        self._file.close()

    def _append(self, data: bytes) -> None:
        self._file.seek(0, os.SEEK_END)
        self._file.write(data)
        self._file.flush()

    def _key(self, source: Source) -> str:
        assert source.place is not None
        text = ascii((source.name, source.place.path, source.place.members, source.stamp))
        digest = hashlib.blake2b(text.encode(), key=self.options.key)
        return (self._setup + digest.hexdigest())[:_KEY_LENGTH]


def _checksum(text: str) -> int:
    return zlib.crc32(text.encode())


def _objection(header: bytes) -> str:
    try:
        fields = json.loads(header)
        if fields["iodc"] == "journal" and fields["version"] > VERSION:
            return f"a journal of version {fields['version']}; this iodc reads up to {VERSION}"
    except (ValueError, TypeError, LookupError, RecursionError):
        pass
    return "not a journal of iodc, so it is left as it is; name another file for --resume"


def _to_json(result: Result, name: str) -> list[Any]:
    report = result.report
    number = (report.file or "").removeprefix(name)  # Of a data set in a JSON array.
    findings = [[getattr(finding, field) for field in _FIELDS] for finding in report.findings]
    summary = None if result.summary is None else result.summary.to_json()
    return [
        number,
        report.iod,
        report.edition,
        findings,
        report.status,
        result.manufacturer,
        result.lineage,
        summary,
    ]


def _from_json(entry: list[Any], name: str) -> Result:
    number, iod, edition, plain, status, manufacturer, (study, series), records = entry
    findings = tuple(_finding(Finding(*fields)) for fields in plain)
    report = Report(name + number, iod, edition, findings, status)
    summary = None if records is None else Summary.from_json(records)
    return Result(report, manufacturer, summary, lineage=(study, series))


def _finding(plain: Finding) -> Finding:
    """JSON has lists in the place of tuples."""
    places = tuple(tuple(Step(*step) for step in place) for place in plain.places)
    expected = plain.expected and Expected(plain.expected[0], tuple(plain.expected[1]))
    others = tuple((rule, tag, keyword, id_) for rule, tag, keyword, id_ in plain.alternatives)
    return dataclasses.replace(plain, places=places, expected=expected, alternatives=others)
