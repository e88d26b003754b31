"""The file in which a compiled package says what it is made of."""

from __future__ import annotations

import json
import os
import zlib
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from typing import NamedTuple, get_args

from iodc.compiled.inputs import Input, Kind
from iodc.errors import IodcError
from iodc.packages import MANIFEST, SHIPPED, load_package

VERSION = 1


class Manifest(NamedTuple):
    shipped: str
    """The digest of the shipped validators when it was compiled."""
    inputs: Mapping[str, Kind]
    """The kept copies, in their order, by path within the package."""
    checksums: Mapping[str, int]
    """Of the inputs and, if the package is lean, of its modules."""
    removed: Sequence[str] = ()
    """The shipped modules that a lean package does not have."""
    notes: Sequence[str] = ()
    """The compiler's, which name the kept copies."""

    def as_text(self) -> str:
        return json.dumps({"version": VERSION, **self._asdict()}, indent=2) + "\n"

    def read(self, folder: str, name: str) -> bytes | None:
        """None unless the file is as it was written."""
        try:
            with open(os.path.join(folder, name), "rb") as file:
                content = file.read()
        except OSError:
            return None
        return content if checksum(content) == self.checksums.get(name) else None

    def kept_inputs(self, folder: str) -> tuple[Input, ...]:
        inputs = []
        for name, kind in self.inputs.items():
            path = os.path.join(folder, *name.split("/"))
            if (content := self.read(folder, name)) is None:
                raise IodcError(f"{path}: missing or changed; run `iodc compile` again")
            inputs.append(Input(kind, path, content))
        return tuple(inputs)


def checksum(content: bytes) -> int:
    """Git may change the ends of lines."""
    return zlib.crc32(content.replace(b"\r", b""))


def read_manifest(folder: str) -> Manifest:
    path = os.path.join(folder, MANIFEST)
    try:
        with open(path, "rb") as file:
            fields = json.loads(file.read())
        if fields["version"] > VERSION:
            raise IodcError(f"{folder}: made by a later release of iodc; run `iodc compile` again")
        manifest = Manifest(
            fields["shipped"],
            dict(fields["inputs"]),
            dict(fields["checksums"]),
            [*map(str, fields["removed"])],
            [*map(str, fields["notes"])],
        )
        if set(manifest.inputs.values()) <= set(get_args(Kind)):
            return manifest
    except OSError as error:
        raise IodcError(f"{path}: {error.strerror}; run `iodc compile` again") from None
    except (ValueError, TypeError, LookupError, RecursionError):
        pass
    raise IodcError(f"{path}: is damaged; run `iodc compile` again")


def folder_of(location: str) -> str | None:
    """Of a package that has a manifest, given by its folder or import name."""
    folders = [location]
    if not os.path.isdir(location):
        try:
            spec = find_spec(location)
        except (ImportError, ValueError):
            spec = None
        folders = [os.path.dirname(spec.origin)] if spec and spec.origin else []
    return next((each for each in folders if os.path.isfile(os.path.join(each, MANIFEST))), None)


def inputs_of(location: str | None) -> tuple[Input, ...]:
    """What a package was compiled from."""
    if location in (None, SHIPPED):
        return ()
    assert location is not None
    if (folder := folder_of(location)) is None:
        load_package(location)  # If it is no package at all, that is the thing to say.
        raise IodcError(
            f"{location}: keeps no copy of what it was compiled from, as an earlier release made "
            "it; run `iodc compile` again, or give its files in its place"
        )
    return read_manifest(folder).kept_inputs(folder)
