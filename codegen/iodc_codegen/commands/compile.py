"""`iodc compile`: builds validators from profiles, patches or another edition."""

from __future__ import annotations

import argparse
import os
import shlex
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from iodc.compiled.inputs import Input, profile_path, read_input, without_repeats
from iodc.errors import IodcError
from iodc.reports.wording import as_note, counted, printable
from iodc_codegen.assemble import open_edition
from iodc_codegen.packages.build import lean_package, whole_package
from iodc_codegen.packages.staging import packed, staged
from iodc_codegen.profiles.package import check_destination, write_package
from iodc_codegen.schema.yaml_reader import decode_yaml


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="*",
        metavar="INPUT",
        help="profiles (files or names), patches, and at most one edition: DocBook or a schema",
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FOLDER", help="the package to write"
    )
    parser.add_argument(
        "--standalone",
        action="store_true",
        help="write every module, and not only those that differ from the shipped ones",
    )
    parser.add_argument(
        "-v",
        "--verbose",
        action="store_true",
        help="list each problem of the edition, and each rule left out",
    )


def run(args: argparse.Namespace) -> int:
    check_destination(args.output)
    paths = [profile_path(each) for each in args.inputs]
    folders = [path for path in paths if os.path.isdir(path)]
    if len(folders) > 1:
        raise IodcError(f"{folders[1]}: a second edition; give one folder at most")
    inputs = without_repeats(_read(path) for path in paths if path not in folders)
    edition = open_edition(Path(folders[0]) if folders else None)
    with staged([*(packed(edition, path) for path in folders), *inputs]) as files:
        assembled = files.assemble(edition)
        if folders or args.standalone:
            package = whole_package(assembled, files)
        else:
            package = lean_package(assembled, files, edition.assemble().schema)
        notes = [files.about_originals(note) for note in assembled.notes]
    write_package(package, args.output)
    for note in notes:
        print(printable(as_note(note)), file=sys.stderr)
    _list("Problems in the standard's text", edition.problems, args.verbose)
    _list("Readings, rules and patches left out", assembled.stale, args.verbose)
    schema = assembled.schema
    print(printable(f"Compiled edition {schema.edition}, {counted(len(schema.iods), 'IOD')}."))
    print(printable(f"Use it: iodc check --validators {_quoted(str(args.output))} PATH"))
    return 0


def _quoted(word: str) -> str:
    """To Windows's shell a single quote is a letter like any other."""
    return subprocess.list2cmdline([word]) if sys.platform == "win32" else shlex.quote(word)


def _read(path: str) -> Input:
    if path.lower().endswith(".xml"):
        raise IodcError(f"{path}: for another edition, give the folder of its DocBook files")
    read = read_input("profile", path)
    is_patch = decode_yaml(read.content, path).entries().keys() & {"changes", "kind"}
    return read._replace(kind="patch") if is_patch else read


def _list(title: str, entries: Sequence[object], verbose: bool) -> None:
    if entries:
        hint = "" if verbose else " (--verbose lists them)"
        print(f"{title}: {len(entries)}{hint}", file=sys.stderr)
    for entry in entries if verbose else ():
        print(f"  {printable(' '.join(str(entry).split()))}", file=sys.stderr)
