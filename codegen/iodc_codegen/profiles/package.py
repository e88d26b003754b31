"""Writes a compiled package into a folder of the user's, wholly or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Mapping
from keyword import iskeyword
from pathlib import Path

from iodc.errors import IodcError

MANIFEST = ".iodc-files"
"""Lists the files that `iodc compile` wrote, which are the only ones that it may replace."""


def check_destination(folder: Path) -> Path:
    """The folder's real path. Raises `IodcError` unless a package may be written there."""
    real = Path(os.path.realpath(folder))
    name = real.name
    if not (name.isascii() and name.isidentifier() and name[0].isalpha()) or iskeyword(name):
        raise IodcError(
            f"{folder}: the folder's name is the package's, so Python must be able to import it; "
            "use letters, digits and '_', as in site_validators"
        )
    if not os.path.lexists(real):
        return real
    if not real.is_dir():
        raise IodcError(f"{folder}: not a folder")
    if Path.cwd().is_relative_to(real):
        raise IodcError(f"{folder}: holds the working directory; name a new folder")
    manifest = real / MANIFEST
    if any(real.iterdir()) and not manifest.is_file():
        raise IodcError(f"{folder}: was not made by `iodc compile`; name a new folder")
    if foreign := _foreign(real):
        raise IodcError(
            f"{folder}: `iodc compile` did not write {foreign[0]}; move that away first"
        )
    return real


def write_package(files: Mapping[str, str | bytes], folder: Path) -> None:
    real = check_destination(folder)
    real.parent.mkdir(parents=True, exist_ok=True)
    staging = Path(tempfile.mkdtemp(prefix=f".{real.name}-", dir=real.parent))
    new, old = staging / "new", staging / "old"
    try:
        for name, text in {**files, MANIFEST: "\n".join(files) + "\n"}.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(text.encode() if isinstance(text, str) else text)
        if real.exists():
            real.rename(old)
        new.rename(real)
    except OSError as error:
        raise IodcError(f"{folder}: {error.strerror}; nothing was changed") from error
    finally:
        if old.exists() and not real.exists():
            old.rename(real)
        shutil.rmtree(staging, ignore_errors=True)


def _foreign(folder: Path) -> list[str]:
    manifest = folder / MANIFEST
    listed = manifest.read_text("utf-8", "replace").splitlines() if manifest.is_file() else []
    own = {MANIFEST, *listed}
    found = (
        path.relative_to(folder).as_posix()
        for path in folder.rglob("*")
        if (path.is_symlink() or not path.is_dir())
        and path.parent.name != "__pycache__"
        and path.name != ".DS_Store"
    )
    return sorted(name for name in found if name not in own)
