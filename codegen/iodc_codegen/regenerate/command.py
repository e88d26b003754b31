"""The command line of `make regenerate`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TextIO

from iodc import console, garbage
from iodc.errors import IodcError
from iodc_codegen.regenerate import output
from iodc_codegen.regenerate.build import Build, build
from iodc_codegen.regenerate.download import NEMA, download
from iodc_codegen.regenerate.report import as_markdown, as_text
from iodc_codegen.schema.load import schema_folder

_SHOWN = 10


def main(argv: Sequence[str] | None = None) -> int:
    """0: done. 1: --strict or --check fails. 2: could not run."""
    console.prepare(owns_process=argv is None)
    if argv is None:
        garbage.collect_rarely()
    args = _parser().parse_args(argv)
    try:
        return _run(args)
    except (IodcError, OSError) as error:
        _say(f"regenerate: {error}".splitlines(), sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "python -m iodc_codegen.regenerate", description="Compile schema/ to generated/."
    )
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--docbook", type=Path, metavar="DIR", help="import this text first")
    source.add_argument("--edition", help="download and import this edition first, such as 2026d")
    parser.add_argument(
        "--base-url",
        default=os.environ.get("IODC_STANDARD_URL") or NEMA,
        metavar="URL",
        help="where editions are published (default: $IODC_STANDARD_URL, or NEMA's site)",
    )
    parser.add_argument(
        "--strict",
        action="store_true",
        help="fail on unread sentences, unreadable rows, and stale readings, rules and patches",
    )
    parser.add_argument("--check", action="store_true", help="write nothing; fail on drift")
    parser.add_argument(
        "--former", type=Path, metavar="DIR", help="the text imported before, to quote it too"
    )
    parser.add_argument(
        "--report", type=Path, metavar="FILE", help="write the report as Markdown too"
    )
    parser.add_argument("--all", action="store_true", help="list every entry of the report")
    parser.add_argument(
        "--root",
        type=Path,
        default=schema_folder().parent,
        metavar="DIR",
        help="the folder of schema/ and generated/ (default: this checkout)",
    )
    return parser


def _run(args: argparse.Namespace) -> int:
    root: Path = args.root
    if not (root / "schema").is_dir():
        raise IodcError(f"{root}: has no schema/; give a checkout of iodc with --root")
    docbook = args.docbook
    if args.edition is not None:
        docbook = download(args.edition, args.base_url, root / "build" / "docbook")
        _say([f"Downloaded to {docbook}"])
    built = build(root, docbook, args.former)
    if args.edition not in (None, "current", given := built.schema.parts.get("PS3.3")):
        raise IodcError(f"asked for {args.edition}, but the server gave {given}")
    if args.report:
        report = as_markdown(built.review, _summary(built))
        args.report.write_text(report, encoding="utf-8", errors="backslashreplace", newline="\n")
    refused = args.strict and not built.review.passes_strict
    if not (refused or args.check):
        output.apply(built.changes, root)
    _say([_summary(built), *as_text(built.review, everything=args.all)])
    _say(f"Left alone, as it is not derived: {path}" for path in built.changes.foreign)
    drift = [*built.changes.written, *built.changes.removed]
    if refused:
        _say(["Strict mode fails; nothing was written."])
    if args.check:
        _say(_drift(drift, root, len(drift) if args.all else _SHOWN))
    elif not refused:
        _say([f"{len(built.changes.written)} files written, {len(built.changes.removed)} removed."])
    return int(refused or (args.check and bool(drift)))


def _summary(built: Build) -> str:
    schema = built.schema
    return (
        f"Edition {schema.edition}: {len(schema.iods)} IODs, {len(schema.tables)} modules and "
        f"macros, {len(schema.sop_classes)} SOP classes"
    )


def _drift(paths: list[Path], root: Path, most: int) -> Iterator[str]:
    yield f"Out of date, until `make regenerate` is run: {len(paths)}" if paths else "No drift."
    for path in paths[:most]:
        yield f"  {path.relative_to(root).as_posix()}"


def _say(lines: Iterable[str], stream: TextIO | None = None) -> None:
    """The lines quote files, so nothing in them may steer the terminal."""
    for line in lines:
        safe = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in line)
        print(safe, file=stream)
