"""What the `__init__.py` of a lean package calls. Packages of earlier releases do, so it stays."""

from __future__ import annotations

import os
from typing import Any

from iodc.compiled.importing import attach, own_files
from iodc.compiled.manifest import read_manifest
from iodc.errors import IodcError


def open_package(package: dict[str, Any]) -> None:
    """Its modules fit only the validators that it was compiled beside. With any others, none of
    them runs, and its inputs are compiled again."""
    folder = os.path.dirname(package["__file__"])
    manifest = read_manifest(folder)
    files = own_files(folder, manifest)
    if files is None:
        from iodc.compiled.cache import files_for

        try:
            files = files_for(manifest.kept_inputs(folder))
        except IodcError as error:
            raise IodcError(
                f"{folder}: is damaged or of another release, and does not compile again: {error}"
            ) from None
    attach(package, files)
