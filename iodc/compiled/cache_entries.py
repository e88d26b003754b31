"""Writes an entry of the cache, whole or not at all, and removes those that were used least."""

from __future__ import annotations

import os
import py_compile
import re
import shutil
import tempfile
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from iodc.compiled import cache_key

MOST_ENTRIES = 64
MOST_BYTES = 256 * 1024 * 1024
_DRAFT = "draft-"
_ABANDONED_AFTER = 24 * 3600


def write_entry(entry: str, files: Mapping[str, bytes], is_sound: Callable[[], object]) -> None:
    """Of runs that write it at once, the first wins."""
    folder = os.path.dirname(entry)
    draft = Path(tempfile.mkdtemp(prefix=_DRAFT, dir=folder))
    try:
        (new := draft / "new").mkdir(0o700)
        for name, content in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content)
        if os.path.lexists(entry) and not is_sound():
            with suppress(FileNotFoundError):
                os.rename(entry, draft / "damaged")
        try:
            new.rename(entry)
        except OSError:
            if not is_sound():
                raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    # Python would not do it under PYTHONDONTWRITEBYTECODE.
    for name in files:
        if name.endswith(".py"):
            with suppress(OSError):
                py_compile.compile(os.path.join(entry, name), quiet=2)
    with suppress(OSError):  # Another run may be removing the same.
        _trim(Path(folder), Path(entry))


def _trim(folder: Path, newest: Path) -> None:
    entries = []
    for path in folder.iterdir():
        used = path.stat().st_mtime
        if re.fullmatch(f"[0-9a-f]{{{cache_key.LENGTH}}}", path.name):
            entries.append((path == newest, used, path))
        elif path.name.startswith(_DRAFT) and time.time() - used > _ABANDONED_AFTER:
            shutil.rmtree(path, ignore_errors=True)
    size = 0
    for number, (is_newest, _, path) in enumerate(sorted(entries, reverse=True)):
        size += sum(each.stat().st_size for each in path.rglob("*"))
        if not is_newest and (number >= MOST_ENTRIES or size > MOST_BYTES):
            shutil.rmtree(path, ignore_errors=True)
