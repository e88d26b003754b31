"""Brings the derived folders up to date, wholly or not at all."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from iodc.errors import IodcError

_DERIVED = re.compile(rb"\A[^\n]*\b(Imported from the standard|Generated (by|from))\b")
"""The first line of a file that the importer or the compiler wrote."""


@dataclass(frozen=True)
class Changes:
    written: Mapping[Path, bytes]
    removed: tuple[Path, ...]
    foreign: tuple[Path, ...]
    """Files that somebody else put into a derived folder. They stay."""


def plan(folders: Mapping[Path, Mapping[str, str]]) -> Changes:
    """What it takes for each folder to hold these texts, by their relative paths."""
    wanted = {
        folder / name: text.encode()
        for folder, files in folders.items()
        for name, text in files.items()
    }
    written = {
        path: data
        for path, data in sorted(wanted.items())
        if not (path.is_file() and path.read_bytes() == data)
    }
    others = [
        path
        for folder in folders
        for path in sorted(folder.rglob("*"))
        if path not in wanted and path.is_file() and not _is_litter(path)
    ]
    removed = tuple(path for path in others if _DERIVED.match(path.read_bytes()))
    return Changes(written, removed, tuple(path for path in others if path not in removed))


def apply(changes: Changes, root: Path) -> None:
    """Writes all new files aside, then renames them into place; undoes that if a step fails."""
    if not changes.written and not changes.removed:
        return
    staging = Path(tempfile.mkdtemp(prefix=".regenerate-", dir=root))
    moves: list[tuple[Path, Path]] = []
    try:
        for number, data in enumerate(changes.written.values()):
            (staging / f"new-{number}").write_bytes(data)
        for number, path in enumerate([*changes.written, *changes.removed]):
            if path.is_file():
                _move(path, staging / f"old-{number}", moves)
            if path in changes.written:
                _move(staging / f"new-{number}", path, moves)
    except BaseException as error:
        _undo(moves, staging)
        if isinstance(error, OSError):
            place = error.filename2 or error.filename or root
            raise IodcError(f"{place}: {error.strerror}; nothing was changed") from error
        raise
    shutil.rmtree(staging)


def _is_litter(path: Path) -> bool:
    return path.name.startswith(".") or path.parent.name == "__pycache__"


def _move(source: Path, target: Path, moves: list[tuple[Path, Path]]) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    # Noted first, so that an interrupt between the two lines cannot hide a move.
    moves.append((source, target))
    os.replace(source, target)


def _undo(moves: list[tuple[Path, Path]], staging: Path) -> None:
    try:
        for source, target in reversed(moves):
            if not source.exists():
                os.replace(target, source)
    except OSError as error:
        raise IodcError(f"cannot restore the former files, which are in {staging}") from error
    with contextlib.suppress(OSError):
        shutil.rmtree(staging)
