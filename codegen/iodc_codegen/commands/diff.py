"""`iodc diff`: what a new edition, a patch or a profile means for data sets."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from iodc import console
from iodc.errors import IodcError
from iodc.reports.wording import printable
from iodc_codegen.assemble import read_sentences
from iodc_codegen.diff import Diff, Effect, compare
from iodc_codegen.diff.patch import draft, left_over
from iodc_codegen.diff.render import FORMATS
from iodc_codegen.diff.sentences import with_sentences
from iodc_codegen.diff.sources import load_sides


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("old", nargs="?", metavar="OLD", help="a schema or DocBook folder, or a git revision")
    add("new", nargs="?", metavar="NEW", help="likewise (default: ./schema, or the shipped schema)")
    add("--patch", action="append", default=[], metavar="FILE", help="apply this patch to NEW")
    add("--profile", action="append", default=[], metavar="FILE", help="apply this profile to NEW")
    add("--iod", action="append", metavar="ID", help="only the changes that affect this IOD")
    add(
        "--files",
        action="extend",
        nargs="+",
        metavar="PATH",
        help="check these files, folders or archives under both, and list those that differ",
    )
    add(
        "--docbook",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="quote sentences from this text; give the old and the new",
    )
    add("--format", choices=[*FORMATS, "patch"], default="text", help="(default: text)")
    add("-o", "--output", type=Path, metavar="FILE", help="write the report here")
    add("--fail-on-stricter", action="store_true", help="exit with 1 on a stricter change")


def run(args: argparse.Namespace) -> int:
    if args.format == "patch" and (args.iod or args.files):
        raise IodcError("--format patch drafts all changes; it takes neither --iod nor --files")
    old, new = load_sides(args.old, args.new, args.patch, args.profile)
    _note(new.notes)
    texts = {**read_sentences(args.docbook), **old.texts, **new.texts}
    changes = compare(old.schema, new.schema, args.iod)
    diff = Diff(old.label, new.label, with_sentences(changes, old.schema, new.schema, texts))
    if args.files:
        from iodc_codegen.diff.verdicts import check_files

        count, verdicts = check_files(old.schema, new.schema, args.files)
        diff = replace(diff, verdicts=verdicts, files_checked=count)
    if args.format != "text":
        console.output_is_data()
    if args.format == "patch":
        _write(text := draft(old.schema, new.schema), args.output)
        _note(left_over(old.schema, new.schema, text))
    else:
        _write(FORMATS[args.format](diff), args.output)
    stricter = any(Effect.STRICTER in change.effect for change in diff.changes)
    stricter |= any(verdict.gained for verdict in diff.verdicts)
    return int(args.fail_on_stricter and stricter)


def _note(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"iodc: {printable(note)}", file=sys.stderr)


def _write(report: str, path: Path | None) -> None:
    if path:
        path.write_text(report, encoding="utf-8", errors="backslashreplace", newline="\n")
        return
    try:
        print(report, end="", flush=True)
    except OSError as error:
        if not console.is_closed_pipe(error):
            raise
        console.drop_output()  # A pager or `head` has seen enough.
