"""Checks the user's files under both schemas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from itertools import tee
from pathlib import Path
from tempfile import TemporaryDirectory

from iodc.batch.discovery import Discovery
from iodc.batch.dispatch import Dispatcher
from iodc.batch.sources import Source
from iodc.checker import Checker
from iodc.findings import Report
from iodc.options import Options
from iodc.reports.causes import detail
from iodc.reports.wording import one_line
from iodc_codegen.diff.changes import Verdict
from iodc_codegen.emit.package import compile_package
from iodc_codegen.profiles.package import write_package
from iodc_codegen.schema.model import Schema


def check_files(old: Schema, new: Schema, paths: Sequence[str]) -> tuple[int, tuple[Verdict, ...]]:
    """The number of files, and those whose errors differ. A changed verdict comes first."""
    with ExitStack() as cleanup:
        scratch = Path(cleanup.enter_context(TemporaryDirectory(prefix="iodc-diff-")))
        options = [_compiled(old, scratch / "iodc_old"), _compiled(new, scratch / "iodc_new")]
        checkers = [Checker(each) for each in options]
        streams = tee(Discovery(paths, cleanup, checkers[1].dictionary))
        before, after = (
            _reports(cleanup.enter_context(closing(Dispatcher(each, checker))), stream)
            for each, checker, stream in zip(options, checkers, streams, strict=True)
        )
        count, verdicts = 0, []
        for was, now in zip(before, after, strict=True):
            count += 1
            if verdict := _verdict(was, now):
                verdicts.append(verdict)
    return count, tuple(sorted(verdicts, key=lambda v: (v.was_ok == v.is_ok, v.is_ok)))


def _compiled(schema: Schema, folder: Path) -> Options:
    write_package(compile_package(schema, package=folder.name).files, folder)
    return Options(validators=str(folder))


def _reports(dispatcher: Dispatcher, sources: Iterator[Source]) -> Iterator[Report]:
    for _, results in dispatcher.outcomes(sources):
        yield from (result.report for result in results)


def _verdict(old: Report, new: Report) -> Verdict | None:
    """An error is the same if only its wording or its table is new."""
    before, after = (
        {
            (f.rule, f.path, f.tag, detail(f)): one_line(f)
            for f in report.findings
            if f.severity == "error"
        }
        for report in (old, new)
    )
    gained = tuple(line for key, line in after.items() if key not in before)
    lost = tuple(line for key, line in before.items() if key not in after)
    return Verdict(new.file or "", old.ok, new.ok, gained, lost) if gained or lost else None
