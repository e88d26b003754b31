"""`iodc patch`: drafts a patch from a correction proposal, and tells how patches stand."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from iodc import console
from iodc.errors import IodcError
from iodc.reports.wording import printable
from iodc_codegen.assemble import open_edition
from iodc_codegen.patches import load_patch, try_patch
from iodc_codegen.patches.proposal import NO_MARKS, draft_patch
from iodc_codegen.schema.load import load_readings
from iodc_codegen.schema.readings import known_to_grammar, resolved

_EDITION = "a folder with DocBook or with a schema (default: the shipped edition)"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    draft = actions.add_parser("import", help="draft a patch from a correction proposal")
    draft.add_argument("file", type=Path, metavar="FILE", help="DOCX, PDF, HTML or marked text")
    draft.add_argument("-o", "--output", type=Path, metavar="FILE", help="a file that is not there")
    draft.add_argument("--edition", type=Path, metavar="FOLDER", help=_EDITION)
    status = actions.add_parser("status", help="tell whether patches apply to an edition")
    status.add_argument("files", type=Path, nargs="*", metavar="FILE", help="default: the shipped")
    status.add_argument("--edition", type=Path, metavar="FOLDER", help=_EDITION)


def run(args: argparse.Namespace) -> int:
    return _import(args) if args.action == "import" else _status(args)


def _import(args: argparse.Namespace) -> int:
    if args.output and args.output.exists():
        raise IodcError(f"{args.output}: exists, and may hold your work; choose another name")
    edition = open_edition(args.edition)
    readings = resolved(
        load_readings(edition.folder / "readings"), known_to_grammar(edition.standard)
    )
    drafted = draft_patch(args.file, edition.assemble().schema, readings)
    if args.output:
        with args.output.open(
            "x", encoding="utf-8", errors="backslashreplace", newline="\n"
        ) as stream:
            stream.write(drafted.text)
        for point in drafted.unsettled:
            if point != NO_MARKS:
                print(printable(point), file=sys.stderr)
    else:
        console.output_is_data()
        sys.stdout.write(drafted.text)
    if not drafted.has_marks:
        print(printable(f"{args.file}: {NO_MARKS}"), file=sys.stderr)
    print(f"Changes: {drafted.changes}. Unsettled: {len(drafted.unsettled)}.", file=sys.stderr)
    return 0


def _status(args: argparse.Namespace) -> int:
    """1 if a patch conflicts."""
    patches = [load_patch(path) for path in args.files]
    edition = open_edition(args.edition)
    schema = edition.assemble().schema if patches else edition.unpatched()
    conflicts = False
    for patch in patches or edition.patches():
        trial = try_patch(schema, patch)
        print(printable(f"{patch.id}: {trial.state}"))
        for outcome in trial.outcomes:
            if patches or outcome.problem:
                for line in str(outcome).split("\n"):
                    print(f"  {printable(line)}")
        conflicts |= trial.state == "conflicting"
        schema = schema if patch.adopted else trial.schema
    return int(conflicts)
