"""Opens where a run writes, and makes sure that none of it is input."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TextIO

from iodc import console
from iodc.errors import IodcError
from iodc.reading import is_json

_REPORT_START = (
    rb"(.*: )?(error|warning|note)\[|IOD: |(Checked|Overview of) [\d,]+ file|== By |"
    rb'\{"file": |file,iod,|\{"\$schema": "[^"]*sarif|'
    rb'<\?xml.*\s<testsuites name="iodc"|<!doctype html>[\s\S]*<title>iodc report'
)


def protect(outputs: Mapping[str, str], inputs: Sequence[str]) -> None:
    """Raises IodcError if writing one of `outputs`, which are by flag, would lose a file."""
    taken: list[str] = []
    for flag, path in outputs.items():
        if not os.path.isdir(os.path.dirname(path) or "."):
            raise IodcError(f"{flag} {path}: its folder does not exist")
        if os.path.isdir(path):
            raise IodcError(f"{flag} {path}: this is a folder")
        if any(_same(path, other) for other in taken):
            raise IodcError(f"{flag} {path}: this run writes something else there")
        taken.append(path)
        if not os.path.isfile(path):
            continue
        if any(_same(path, other) for other in inputs):
            raise IodcError(f"{flag} {path}: this is an input, and input is never overwritten")
        # It may lie in a folder under check, or be the first of the names that `-o *.dcm` gave.
        if _may_be_data(path):
            raise IodcError(f"{flag} {path}: this may hold DICOM data, so it is not overwritten")
        if flag == "--output" and _lies_in(path, inputs) and not _is_report(path):
            raise IodcError(f"{flag} {path}: this is an input, and input is never overwritten")


def _same(first: str, second: str) -> bool:
    try:
        return os.path.samefile(first, second)
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)


def _lies_in(path: str, folders: Sequence[str]) -> bool:
    real = os.path.realpath(path)
    return any(real.startswith(os.path.join(os.path.realpath(each), "")) for each in folders)


def _is_report(path: str) -> bool:
    with open(path, "rb") as file:
        start = file.read(8192)
    return not start or re.match(_REPORT_START, start) is not None


def _may_be_data(path: str) -> bool:
    """Every binary form of DICOM, and every zip file, has a zero byte early on. No report has."""
    with open(path, "rb") as file:
        start = file.read(1024)
    if start.startswith(b'{"iodc": "journal"'):
        return False  # A power cut may have left zeros in it.
    return b"\0" in start or is_json(start) or path.lower().endswith(".dcm")


def is_standard_output(path: str) -> bool:
    """Whether it is the file behind `> report.txt`, which a walk may meet."""
    try:
        return os.path.samestat(os.stat(path), os.fstat(sys.stdout.fileno()))
    except (OSError, ValueError):
        return False


@contextmanager
def opened(path: str | None, for_terminal: bool, stream: bool) -> Iterator[TextIO]:
    """A file is replaced when the block ends well. With `stream`, somebody reads along."""
    if path is not None:
        if stream or _is_special(path):
            with open(path, "w", encoding="utf-8", errors="backslashreplace", newline="") as out:
                yield out
        else:
            from iodc.replacing import replacing

            with replacing(path) as out:
                yield out
        return
    if not for_terminal:
        console.output_is_data()
    yield sys.stdout
    sys.stdout.flush()


def _is_special(path: str) -> bool:
    """A device, a pipe, or a name of a file that is open already, such as /dev/stdout."""
    return os.path.exists(path) and (not os.path.isfile(path) or is_standard_output(path))


def wants_color(out: TextIO) -> bool:
    return out.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
