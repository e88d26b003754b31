"""`iodc fix`: files in; a folder, a log and an exit code out."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import fields, replace
from functools import partial

from iodc.batch.arguments import is_url, nodes_of
from iodc.batch.discovery import Discovery
from iodc.batch.dispatch import Dispatcher
from iodc.batch.selection import Selection
from iodc.batch.sources import Source, about_file, reason
from iodc.checker import Checker, Result
from iodc.cli import INTERRUPTED
from iodc.cli.check_flags import add_fix_flags, combine, settings_file
from iodc.cli.progress import Progress
from iodc.cli.signals import Signals
from iodc.errors import IodcError
from iodc.fixing.folder import OutputFolder, lies_in
from iodc.fixing.logbook import Logbook, free_path
from iodc.fixing.overview import Overview
from iodc.fixing.worker import FileFix, FixWorker
from iodc.reading.rules import UNREADABLE
from iodc.reports.wording import as_note, counted, printable
from iodc.settings import Settings


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "Exit codes: 0 no error remains, 1 errors remain, 2 could not run or write every file."
    )
    add = parser.add_argument
    add("paths", nargs="+", metavar="PATH", help="file, folder or DICOMDIR; it is never changed")
    add("-o", "--output", dest="folder", metavar="FOLDER", help="write every file here")
    add("--dry-run", action="store_true", help="say what would change, and write nothing")
    add("-v", "--verbose", action="store_true", help="list each change")
    add("--log", metavar="FILE", help="keep the log in this new file (default: in FOLDER)")
    add_fix_flags(parser)
    unset = dict.fromkeys(each.name for each in fields(Settings))
    parser.set_defaults(**unset, output=None, no_baseline=True)


def run(args: argparse.Namespace) -> int:
    if args.folder is None and not args.dry_run:
        raise IodcError("name a folder for the fixed files with -o, or try it with --dry-run")
    _, from_file = settings_file(args)
    # No change bears on pixel values or on notes.
    settings = replace(combine(from_file, args), pixels=False, list_unknown=False)
    checker = Checker(settings.options)
    for note in checker.notes:
        print(printable(as_note(note)), file=sys.stderr)
    with Signals() as signals, ExitStack() as cleanup:
        return _Fix(args, settings, checker, cleanup).run(signals)


class _Fix:
    """All that can be refused is, before the first file is written."""

    def __init__(
        self, args: argparse.Namespace, settings: Settings, checker: Checker, cleanup: ExitStack
    ) -> None:
        self._args = args
        self._settings = settings
        self._checker = checker
        self._cleanup = cleanup
        self._keeps = Selection(checker, settings.select, settings.ignore).keeps
        self._inputs = [name for path in args.paths for name in _local(path, cleanup)]
        self._folder = OutputFolder.for_inputs(self._inputs, args.folder)
        if args.log is not None and any(lies_in(args.log, each) for each in self._inputs):
            raise IodcError(f"--log {args.log}: it lies in the input, and input is never changed")
        if args.log is not None and os.path.lexists(args.log):
            raise IodcError(f"--log {args.log}: this file exists, and is not overwritten")
        self._overview = Overview()
        self._before, self._after = checker.instance_set(), checker.instance_set()
        self._log_path: str | None = args.log
        self._log: Logbook | None = None

    def run(self, signals: Signals) -> int:
        args, settings, overview = self._args, self._settings, self._overview
        self._open()
        worker = partial(FixWorker, self._folder, settings.select, settings.ignore)
        options = self._checker.options
        dispatcher = Dispatcher(options, self._checker, jobs=settings.jobs, worker=worker)
        try:
            with closing(dispatcher), closing(Progress(not args.verbose, lambda: None)) as progress:
                for source, results in dispatcher.outcomes(self._sources()):
                    signals.hold()  # The folder and the log stay in step.
                    self._add(source, results[0])
                    progress.advance()
                    signals.release()
        except KeyboardInterrupt:
            done = counted(overview.statuses.total(), "file")
            print(f"Interrupted after {done}. The same command goes on.", file=sys.stderr)
            return INTERRUPTED
        if settings.between_instances:
            self._compare()
        if overview.statuses.keys() <= {"not-dicom", "skipped"}:
            raise IodcError(f"no DICOM files in {', '.join(args.paths)}")
        for line in (*overview.lines(is_dry_run=args.dry_run), *self._advice()):
            print(printable(line))
        return 2 if overview.statuses["failed"] else int(overview.errors_after > 0)

    def _open(self) -> None:
        args = self._args
        if not args.dry_run:
            self._folder = self._folder.opened(self._cleanup)
            self._log_path = args.log or free_path(args.folder)
        if self._log_path is not None:
            out = self._cleanup.enter_context(open(self._log_path, "x", encoding="ascii"))  # noqa: SIM115
            self._log = Logbook(out, self._checker.edition, is_dry_run=args.dry_run)

    def _sources(self) -> Iterator[Source]:
        discovery = Discovery(
            self._inputs,
            self._cleanup,
            self._checker.dictionary,
            exclude=self._settings.exclude,
            show_values=self._settings.show_values,
            opens_zips=False,
        )
        for source in discovery:
            # A link or a DICOMDIR may lead there, perhaps to what this run has written.
            if source.place is not None and self._folder.holds(source.place.path):
                finding = about_file(UNREADABLE, "it lies in the output folder")
                source = Source(source.name, None, findings=(finding,))
            yield source

    def _add(self, source: Source, result: Result) -> None:
        if isinstance(result, FileFix):
            fix = self._committed(source, result)
        else:
            fix = _failed(result, "workers kept dying on it")
        self._enter(source, fix)
        self._overview.add(fix)
        if fix.before is not None:
            findings = filter(self._keeps, (*fix.before.report.findings, *source.findings))
            self._overview.errors_before += sum(each.severity == "error" for each in findings)
            if fix.before.summary is not None and fix.summary is not None:
                self._before.add(source.name, fix.before.summary)
                self._after.add(source.name, fix.summary)
        for change in fix.changes if self._args.verbose else ():
            where = ": ".join(filter(None, (source.name, change.path)))
            values = f": {change.old!r} to {change.new!r}" if change.old and change.new else ""
            print(printable(f"{where}: {change.remedy}: {change.message}{values}"))

    def _enter(self, source: Source, fix: FileFix) -> None:
        """No file is kept that the log lacks."""
        try:
            if self._log is not None:
                self._log.add(fix, self._folder.name_of(source.name))
        except OSError as error:
            if fix.draft is not None and (target := self._folder.target(source.name)):
                os.remove(target)
            raise IodcError(f"{self._log_path}: {reason(error)}") from error

    def _committed(self, source: Source, fix: FileFix) -> FileFix:
        try:
            if fix.draft is not None:
                self._folder.commit(fix.draft, source.name)
        except OSError as error:
            return _failed(fix, reason(error))
        return fix

    def _compare(self) -> None:
        """Applies the rules between instances, which no single file's check can."""
        known = set()
        for file, finding in self._before.findings(complete=self._settings.complete):
            if finding.severity == "error" and self._keeps(finding):
                self._overview.errors_before += 1
                known.add((file, finding.rule, finding.tag))
        for file, finding in self._after.findings(complete=self._settings.complete):
            if finding.severity == "error" and self._keeps(finding):
                self._overview.remains(file, finding)
                if (file, finding.rule, finding.tag) not in known:
                    self._overview.brought(file, finding)

    def _advice(self) -> Iterator[str]:
        args = self._args
        if args.dry_run:
            yield "No file was changed or copied."
        elif self._overview.errors_after:
            yield f"The files are in {args.folder}; `iodc check` on it lists all that remains."
        else:
            yield f"The files are in {args.folder}."
        if self._log_path is not None:
            yield f"The log is {self._log_path}."


def _local(path: str, cleanup: ExitStack) -> list[str]:
    """The files and folders that a path or a pattern names."""
    is_special = os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path))
    if path == "-" or is_special or (is_url(path) and not path.startswith("file://")):
        shown = "a URL" if is_url(path) else path  # A URL may hold a password.
        raise IodcError(f"{shown}: iodc fix takes local files and folders; save it first")
    return [node.name for node in nodes_of(path, cleanup)]


def _failed(result: Result, why: str) -> FileFix:
    return FileFix(replace(result.report, findings=()), status="failed", why=why)
