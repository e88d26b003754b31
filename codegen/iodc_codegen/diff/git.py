"""Copies the schema of a git revision into a folder, leaving the checkout as it is."""

from __future__ import annotations

import io
import subprocess
from pathlib import Path, PurePosixPath

from iodc.errors import IodcError

_FILE_MODES = (b"100644", b"100755")


def export_schema(revision: str, folder: Path) -> str:
    """Exports `REV:schema`, or `REV:path` if that is given, and returns its name."""
    if revision.startswith("-") or not revision.isprintable() or not revision:
        raise IodcError(f"{revision!r} is neither a folder nor a git revision")
    name, _, path = revision.partition(":")
    commit = _git(revision, "rev-parse", "--verify", "--end-of-options", f"{name}^{{tree}}")
    tree = f"{commit.decode().strip()}:{path or 'schema'}"
    missing = f"{name}: this revision has no folder {path or 'schema'!r}"
    listing = _git(revision, "ls-tree", "-r", "-z", "--full-tree", tree, problem=missing)
    blobs = _yaml_blobs(listing, revision)
    request = b"".join(blob + b"\n" for blob in blobs.values())
    contents = io.BytesIO(_git(revision, "cat-file", "--batch", request=request))
    for relative in blobs:
        size = contents.readline().split()[-1]
        if not size.isdigit():
            raise IodcError(f"{revision}: git does not have the content of {relative}")
        (folder / relative).parent.mkdir(parents=True, exist_ok=True)
        (folder / relative).write_bytes(contents.read(int(size) + 1)[:-1])
    return f"{name}:{path or 'schema'}"


def _yaml_blobs(listing: bytes, revision: str) -> dict[PurePosixPath, bytes]:
    blobs = {}
    for entry in filter(None, listing.split(b"\0")):
        head, _, name = entry.partition(b"\t")
        mode, _, blob = head.split()
        path = PurePosixPath(name.decode(errors="replace"))
        if path.suffix in (".yaml", ".yml"):
            leaves = path.is_absolute() or ".." in path.parts or not {*"\\:"}.isdisjoint(str(path))
            if leaves or mode not in _FILE_MODES:
                raise IodcError(f"{revision}: {str(path)!r} is not a plain file in the schema")
            blobs[path] = blob
    return blobs


def _git(revision: str, *arguments: str, request: bytes = b"", problem: str = "") -> bytes:
    try:
        done = subprocess.run(["git", *arguments], input=request, capture_output=True, check=False)
    except FileNotFoundError:
        raise IodcError(f"{revision}: no such folder, and git is not installed") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise IodcError(problem or f"{revision}: neither a folder nor a git revision (git: {said})")
    return done.stdout
