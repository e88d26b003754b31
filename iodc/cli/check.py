"""`iodc check`: files in, a report and an exit code out."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, suppress
from functools import partial
from itertools import chain, filterfalse
from typing import TYPE_CHECKING, TextIO

import iodc
from iodc.batch.discovery import Discovery
from iodc.batch.dispatch import Dispatcher, Outcome
from iodc.batch.reporting import Reporting
from iodc.batch.selection import Selection
from iodc.checker import Checker
from iodc.cli import INTERRUPTED, outputs
from iodc.cli.check_context import context_of
from iodc.cli.check_flags import add_arguments, combine, repeated_for_fix, settings_file
from iodc.cli.progress import Progress
from iodc.cli.signals import Signals
from iodc.errors import IodcError
from iodc.findings import Finding
from iodc.reports import writer_class
from iodc.reports.wording import as_note, counted, printable, summary
from iodc.reports.writer import NOTHING_CHECKED, Totals, at_least
from iodc.settings import Settings

if TYPE_CHECKING:
    from iodc.batch.journal import Journal

__all__ = ["add_arguments", "run"]


def run(args: argparse.Namespace) -> int:
    config, from_file = settings_file(args)
    settings = combine(from_file, args)
    checker = Checker(settings.options)
    for note in checker.notes:
        _say(as_note(note))
    if args.version:
        print(f"iodc {iodc.__version__} (DICOM {checker.edition})")
        return 0
    if args.list_rules:
        for name, rule in sorted(checker.rules().items()):
            print(printable(f"{name:<40} {rule.severity:<8} {rule.summary}"))
        return 0
    if not args.paths:
        raise IodcError("name a file or a folder to check, as in `iodc check .`")
    if args.stream and settings.format in ("text", "junit", "html"):
        raise IodcError(f"--format {settings.format} sums a run up, so it cannot be streamed")
    with Signals() as signals, ExitStack() as cleanup:
        return _Check(args, settings, checker, config, cleanup).run(signals)


class _Filter:
    """Applies the selection, then the baseline that is read or the one that is written."""

    def __init__(self, checker: Checker, settings: Settings, to_write: str | None) -> None:
        self._selection = Selection(checker, settings.select, settings.ignore, settings.level)
        self.known = self.unselected = 0
        self.old = self.new = None
        if settings.baseline or to_write:
            from iodc.baseline import Baseline

            self.old = Baseline.load(settings.baseline) if settings.baseline else None
            self.new = Baseline.to_replace(to_write) if to_write else None

    def keeps(self, file: str, finding: Finding) -> bool:
        if not self._selection.keeps(finding):
            self.unselected += 1
            return False
        if self.new is not None:
            self.new.add(file, finding)
        if self.old is not None and self.old.holds(file, finding):
            self.known += 1
            return False
        return True


class _Check:
    """All that can be refused is, before the first file is written."""

    def __init__(
        self,
        args: argparse.Namespace,
        settings: Settings,
        checker: Checker,
        config: str | None,
        cleanup: ExitStack,
    ) -> None:
        self._args = args
        self._settings = settings
        self._checker = checker
        self._cleanup = cleanup
        self._output = None if args.output == "-" else args.output
        flags = {
            "--output": self._output,
            "--resume": args.resume,
            "--write-baseline": args.write_baseline,
        }
        written = {flag: path for flag, path in flags.items() if path is not None}
        if args.resume is not None:
            from iodc.batch.journal_key import key_path

            written["the key of --resume,"] = key_path(args.resume)
        read = [path for path in (config, settings.baseline) if path]
        read += [profile.path for profile in checker.options.profiles]
        outputs.protect(written, [*args.paths, *read])
        self._filter = _Filter(checker, settings, args.write_baseline)
        self._discover = partial(
            Discovery,
            dictionary=checker.dictionary,
            exclude=settings.exclude,
            own_files=[*written.values(), *read],
            show_values=settings.show_values,
        )

    def run(self, signals: Signals) -> int:
        args, settings = self._args, self._settings
        discovery = self._discover(args.paths, self._cleanup, stamps=args.resume is not None)
        sources = iter(discovery)
        first = next(sources, None)
        if first is None and not discovery.excluded:
            raise IodcError(f"no files in {', '.join(args.paths)}")
        journal = self._journal()
        options = journal.options if journal else self._checker.options
        if journal:
            self._checker = Checker(options)
        dispatcher = Dispatcher(
            options,
            self._checker,
            jobs=settings.jobs,
            scheduler=args.scheduler,
            journal=journal,
        )
        self._cleanup.callback(dispatcher.close)
        outcomes = dispatcher.outcomes(chain([first] if first else [], sources))
        form = writer_class(settings.format)
        with outputs.opened(self._output, form.for_terminal, args.stream) as out:
            totals, remark = self._report(outcomes, out, signals, discovery)
        if self._output is not None:
            _say(f"{summary(totals)} The report is in {self._output}.")
        elif not form.has_summary and totals.falls_short:
            _say(summary(totals))
        if remark:
            _say(remark)
        if journal and journal.reused:
            _say(f"Took {counted(journal.reused, 'file')} from {args.resume}.")
        code = self._conclude(totals)
        signals.release()
        return code

    def _journal(self) -> Journal | None:
        path = self._args.resume
        if path is None:
            return None
        from iodc.batch.journal import Journal

        journal = Journal(path, self._checker.options, self._checker)
        self._cleanup.callback(journal.close)
        if journal.foreign:
            results = counted(journal.foreign, "result")
            _say(f"{path}: not using {results} made with other options, another key or version.")
        if journal.is_unkeyed:
            _say(f"{path}: its oldest digests have no key, and may give patients away. Delete it.")
        return journal

    def _report(
        self, outcomes: Iterator[Outcome], out: TextIO, signals: Signals, discovery: Discovery
    ) -> tuple[Totals, str]:
        """Ctrl-C stops the checking, but never the writing, so that the report is well formed."""
        settings = self._settings
        color, flags = outputs.wants_color(out), repeated_for_fix(self._args)
        context = context_of(self._checker, settings, self._args.paths, color, flags)
        signals.hold()
        writer = writer_class(settings.format)(out, context)
        reporting = Reporting(
            self._checker,
            writer,
            self._filter.keeps,
            alone=not settings.between_instances,
            stream=self._args.stream,
        )
        # Lines that scroll past show progress too, and a bar would get between them.
        scrolls = out.isatty() and reporting.is_streamed and settings.format != "text"
        with closing(Progress(not scrolls, self._count_files)) as progress:
            try:
                signals.release()
                for source, results in filterfalse(_is_own_output, outcomes):
                    signals.hold()
                    for result in results:
                        reporting.add(source, result)
                    if reporting.is_streamed:
                        out.flush()
                    progress.advance()
                    signals.release()
                reporting.compare(complete=settings.complete)
                signals.hold()
            except KeyboardInterrupt:
                signals.hold()
                reporting.totals.interrupted = True
        reporting.finish()
        totals = reporting.totals
        totals.known, totals.unselected = self._filter.known, self._filter.unselected
        totals.excluded = discovery.excluded
        writer.close(totals)
        return totals, writer.remark

    def _count_files(self) -> int | None:
        """None unless all paths are local: a stream has one reading, and listings cost money."""
        paths = self._args.paths
        if "-" in paths or not all(os.path.isdir(path) or os.path.isfile(path) for path in paths):
            return None
        with ExitStack() as cleanup, suppress(IodcError, OSError):
            return sum(1 for _ in self._discover(paths, cleanup))
        return None

    def _conclude(self, totals: Totals) -> int:
        if totals.interrupted:
            advice = "The same command resumes." if self._args.resume else "See --resume."
            _say(f"Interrupted after {counted(totals.files, 'file')}. {advice}")
            return INTERRUPTED
        fails = any(totals.findings[severity] for severity in at_least(self._settings.fail_on))
        if not totals.data_sets and (self._filter.new is not None or not fails):
            why = f"; {counted(totals.excluded, 'path')} excluded" if totals.excluded else ""
            raise IodcError(f"{NOTHING_CHECKED} in {', '.join(self._args.paths)}{why}")
        if self._filter.new is not None:
            self._filter.new.save()
            accepted = counted(sum(totals.findings.values()), "finding")
            _say(f"Accepted {accepted} into {self._filter.new.path}.")
            return 0
        return int(fails)


def _is_own_output(outcome: Outcome) -> bool:
    source, results = outcome
    is_other = not source.expected and results[0].report.status == "not-checked"
    return is_other and source.place is not None and outputs.is_standard_output(source.place.path)


def _say(text: str) -> None:
    print(printable(text), file=sys.stderr)
