"""`iodc compile`: builds validators from profiles, patches or another edition."""

from __future__ import annotations

import argparse
import shlex
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from iodc.errors import IodcError
from iodc.reports.wording import counted, printable
from iodc_codegen.assemble import open_edition
from iodc_codegen.emit.package import compile_package
from iodc_codegen.profiles.package import check_destination, write_package
from iodc_codegen.schema.yaml_reader import read_yaml


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        type=Path,
        nargs="*",
        metavar="INPUT",
        help="profiles, patches, and at most one folder with another edition: DocBook or a schema",
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FOLDER", help="the package to write"
    )
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="list all that the edition has no place for"
    )


def run(args: argparse.Namespace) -> int:
    name = check_destination(args.output).name
    folders = [path for path in args.inputs if path.is_dir()]
    if len(folders) > 1:
        raise IodcError(f"{folders[1]}: a second edition; give one folder at most")
    files = [path for path in args.inputs if path not in folders]
    patches = [path for path in files if _is_patch(path)]
    edition = open_edition(folders[0] if folders else None)
    assembled = edition.assemble(patches, [path for path in files if path not in patches])
    write_package(compile_package(assembled.schema, name).files, args.output)
    for note in assembled.notes:
        print(f"note: {printable(note)}", file=sys.stderr)
    _list("Problems of the text", edition.problems, args.verbose)
    _list("Readings, rules and patches left out", assembled.stale, args.verbose)
    schema = assembled.schema
    print(printable(f"Compiled edition {schema.edition}, {counted(len(schema.iods), 'IOD')}."))
    print(printable(f"Use it: iodc check --validators {_quoted(str(args.output))} PATH"))
    return 0


def _quoted(word: str) -> str:
    """To Windows's shell a single quote is a letter like any other."""
    return subprocess.list2cmdline([word]) if sys.platform == "win32" else shlex.quote(word)


def _is_patch(path: Path) -> bool:
    if path.suffix.lower() == ".xml":
        raise IodcError(f"{path}: for another edition, give the folder of its DocBook files")
    return not read_yaml(path).entries().keys().isdisjoint(("changes", "kind"))


def _list(title: str, entries: Sequence[object], verbose: bool) -> None:
    if entries:
        hint = "" if verbose else " (--verbose lists them)"
        print(f"{title}: {len(entries)}{hint}", file=sys.stderr)
    for entry in entries if verbose else ():
        print(f"  {printable(' '.join(str(entry).split()))}", file=sys.stderr)
