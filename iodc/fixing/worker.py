"""Fixes one file into a draft, in the command's process or in its pool."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import IO, Literal, TypeAlias

from iodc.batch.selection import Selection
from iodc.batch.sources import Source, reason
from iodc.batch.worker import Worker
from iodc.checker import Checker, Result
from iodc.errors import IodcError
from iodc.findings import Finding, Report
from iodc.fixing import record
from iodc.fixing.changes import Change
from iodc.fixing.comparing import is_as_planned
from iodc.fixing.directories import Directories
from iodc.fixing.files import EncodedFile
from iodc.fixing.folder import OutputFolder
from iodc.fixing.mending import NOT_AS_PLANNED, Mending, State, original_state, without_remedies
from iodc.fixing.pieces import CHUNK, have_same_bytes, read_at
from iodc.fixing.plan import Unfixable
from iodc.item import Bulk
from iodc.log import Log
from iodc.reading import UnreadableError, is_json, read
from iodc.remedies import barriers, may_have_remedy

Status: TypeAlias = Literal["fixed", "unchanged", "left-alone", "not-dicom", "skipped", "failed"]
Write: TypeAlias = Callable[[IO[bytes]], None]

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)
_OTHER_FILE = "another file is in its place in the output folder"


@dataclass(frozen=True, slots=True)
class FileFix(Result):
    """Its report has the findings that remain."""

    status: Status = "unchanged"
    why: str = ""
    """For a file that was left alone, skipped or failed."""
    before: Result | None = None
    changes: tuple[Change, ...] = ()
    withheld: tuple[Change, ...] = ()
    is_recorded: bool = False
    draft: str | None = None
    """None if there is nothing to write, or an earlier run has written the same."""


class FixWorker(Worker):
    def __init__(
        self, folder: OutputFolder, select: Sequence[str], ignore: Sequence[str], checker: Checker
    ) -> None:
        super().__init__(checker)
        self._folder = folder
        self._keeps = Selection(checker, select, ignore).keeps
        self._directories = Directories(checker.dictionary)

    def check(self, source: Source) -> list[Result]:
        if source.place is None:
            is_lost = any(finding.severity == "error" for finding in source.findings)
            return [
                self._bare(source, "failed" if is_lost else "skipped", source.findings[0].message)
            ]
        try:
            with open(source.place.path, "rb") as file, ExitStack() as held:
                return [self._fix(source, source.place.path, file, held)]
        except OSError as error:
            if error.errno in _NO_ROOM:
                raise IodcError(f"{self._folder.target(source.name)}: {reason(error)}") from error
            return [self._bare(source, "failed", reason(error))]

    def _fix(self, source: Source, path: str, file: IO[bytes], held: ExitStack) -> FileFix:
        stamp = os.fstat(file.fileno())
        fix, draft = self._copied(source, file), None
        if fix.status == "unchanged" and fix.before is not None:
            try:
                fix, draft = self._mended(fix, fix.before, path, file, held)
            except Unfixable as refusal:
                fix = replace(fix, status="left-alone", why=str(refusal))
            except (OSError, IodcError):
                raise
            except Exception as error:  # Only the type, as its text may quote a patient's value.
                fix = replace(fix, status="left-alone", why=f"iodc failed ({type(error).__name__})")
        if fix.status != "fixed":
            draft = self._put(source.name, path, partial(_copy, file), lambda written: None)
            if draft is not None:
                os.utime(draft, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
        now = os.fstat(file.fileno())
        if (now.st_size, now.st_mtime_ns) != (stamp.st_size, stamp.st_mtime_ns):
            raise OSError(0, "it changed while it was read")
        return replace(fix, draft=draft)

    def _copied(self, source: Source, file: IO[bytes]) -> FileFix:
        """What there is to say of the file if it stays as it is."""
        start = read_at(file, 0, 1024)
        results = super().check(source)
        result, findings = results[0], [each for r in results for each in r.report.findings]
        status: Status = "left-alone"
        if is_json(start):
            why = barriers.JSON
        elif result.report.status != "not-checked":
            status, why = "unchanged", ""
        elif start.startswith(b"PK\3\4") and source.name.lower().endswith(".zip"):
            why, findings = "it is a zip file; unpack it first", []
        elif findings[0].rule == "not-dicom" and not source.expected:
            status, why, findings = "not-dicom", "", []
        else:
            why = f"it cannot be read ({findings[0].rule})"
        result = replace(result, report=replace(result.report, findings=tuple(findings)))
        return self._outcome(result, result, status, source.findings, why)

    def _mended(
        self, fix: FileFix, before: Result, path: str, file: IO[bytes], held: ExitStack
    ) -> tuple[FileFix, str | None]:
        checker, findings, name = self._checker, before.report.findings, before.report.file or ""
        if not any(may_have_remedy(each, checker.dictionary) for each in findings):
            return fix, None
        file.seek(0)
        try:
            original = original_state(file, before, checker)
        except UnreadableError as error:
            raise Unfixable("it cannot be read") from error
        if why := barriers.barrier(original.instance, findings, file):
            raise Unfixable(why)
        encoded = EncodedFile(file, original.instance, checker.dictionary, held)
        if encoded.is_tiff():
            raise Unfixable(barriers.TIFF)
        objection = partial(self._directories.objection, path, original.instance)
        moment = self._earlier_moment(name) or record.now()
        mending = Mending(original, encoded.edited, checker, self._keeps, moment, objection)
        mending.run()
        state = mending.state
        if not state.edits:
            return replace(fix, withheld=mending.withheld()), None
        verify = partial(self._verify, original, encoded, state)
        if self._folder.drafts is None:
            verify(state.source)
        draft = self._put(name, path, partial(encoded.write, state.source), verify)
        fix = replace(self._outcome(before, state.result, "fixed"), is_recorded=state.recorded > 0)
        return replace(fix, changes=mending.changes(), withheld=mending.withheld()), draft

    def _earlier_moment(self, name: str) -> str | None:
        """With it, a run that is repeated makes the very file that it finds."""
        target = self._folder.target(name)
        if target is not None and os.path.isfile(target):
            with suppress(UnreadableError):
                return record.last_moment(read(target, Log(self._checker.dictionary)).root)
        return None

    def _verify(
        self, original: State[IO[bytes]], old: EncodedFile, state: State[IO[bytes]], file: IO[bytes]
    ) -> None:
        """Reads what was written, and this time compares the bytes of pixels and the like too."""
        dictionary = self._checker.dictionary
        file.seek(0)
        try:
            instance = read(file, Log(dictionary))
        except UnreadableError as error:
            raise Unfixable(NOT_AS_PLANNED) from error
        with ExitStack() as held:
            new = EncodedFile(file, instance, dictionary, held)

            def same_bulk(one: Bulk, other: Bulk) -> bool:
                return have_same_bytes(old.bytes_of(one), new.bytes_of(other))

            if not is_as_planned(
                original.instance,
                instance,
                state.edits,
                recorded=state.recorded,
                same_bulk=same_bulk,
            ):
                raise Unfixable(NOT_AS_PLANNED)

    def _put(self, name: str, path: str, write: Write, verify: Write) -> str | None:
        """Gives the draft, unless this is a dry run or the same file is there already."""
        drafts, target = self._folder.drafts, self._folder.target(name)
        if drafts is None or target is None:
            return None
        draft = os.path.join(drafts, f"{os.urandom(8).hex()}.tmp")
        with ExitStack() as undo:
            with open(draft, "x+b") as out:
                undo.callback(os.remove, draft)
                write(out)
                out.flush()
                os.fsync(out.fileno())
                verify(out)
                if os.path.lexists(target):
                    _require_same(out, target)
                    return None
            with suppress(OSError):  # Not every file system has modes.
                shutil.copymode(path, draft)
            undo.pop_all()
        return draft

    def _outcome(
        self,
        before: Result,
        after: Result,
        status: Status,
        more: Sequence[Finding] = (),
        why: str = "",
    ) -> FileFix:
        findings = without_remedies([*after.report.findings, *more], self._keeps)
        report = replace(after.report, findings=tuple(findings))
        return FileFix(report, summary=after.summary, status=status, why=why, before=before)

    def _bare(self, source: Source, status: Status, why: str) -> FileFix:
        report = Report(source.name, None, self._checker.edition, (), "not-checked")
        return FileFix(report, status=status, why=why)


def _copy(file: IO[bytes], out: IO[bytes]) -> None:
    file.seek(0)
    shutil.copyfileobj(file, out, CHUNK)


def _require_same(content: IO[bytes], target: str) -> None:
    if os.path.isfile(target):
        with open(target, "rb") as existing:
            if have_same_bytes(content, existing):
                return
    raise FileExistsError(errno.EEXIST, _OTHER_FILE)
