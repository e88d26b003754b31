"""The log of a run: a line of JSON for the run, and one for each file (docs/fixing.md)."""

from __future__ import annotations

import json
import os
from dataclasses import asdict
from datetime import datetime
from itertools import count
from typing import TextIO

from iodc import __version__
from iodc.fixing.changes import Change
from iodc.fixing.worker import FileFix
from iodc.item import format_tag

VERSION = 1


def free_path(folder: str) -> str:
    """Each run has a log of its own, so that none is lost."""
    stem = os.path.join(folder, f"iodc-fix-{datetime.now():%Y%m%d-%H%M%S-%f}")
    paths = (f"{stem}{f'-{number}' * bool(number)}.jsonl" for number in count())
    return next(path for path in paths if not os.path.lexists(path))


class Logbook:
    def __init__(self, out: TextIO, edition: str, *, is_dry_run: bool) -> None:
        self._out = out
        heading = {"iodc": "fix-log", "version": VERSION, "release": __version__}
        self._write({**heading, "edition": edition, "dry_run": is_dry_run})

    def add(self, fix: FileFix, output: str) -> None:
        errors = [finding for finding in fix.report.findings if finding.severity == "error"]
        self._write(
            {
                "file": fix.report.file,
                "output": None if fix.status in ("failed", "skipped") else output,
                "status": fix.status,
                "reason": fix.why or None,
                "recorded": fix.is_recorded,
                "changes": list(map(_as_json, fix.changes)),
                "withheld": list(map(_as_json, fix.withheld)),
                "errors": [
                    {"rule": e.rule, "path": e.path, "tag": _tag(e.tag), "message": e.message}
                    for e in errors
                ],
            }
        )

    def _write(self, line: dict[str, object]) -> None:
        self._out.write(json.dumps(line) + "\n")
        self._out.flush()


def _as_json(change: Change) -> dict[str, object]:
    fields = asdict(change) | {"tag": _tag(change.tag)}
    optional = ("old", "new", "why_not")
    return {key: each for key, each in fields.items() if each is not None or key not in optional}


def _tag(tag: int | None) -> str | None:
    return None if tag is None else format_tag(tag)
