"""Lays inputs out as files for the stages that read files, and packs an edition as an input."""

from __future__ import annotations

import io
import os
import tempfile
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from iodc.compiled.inputs import Input, Kind, renamed
from iodc.errors import IodcError
from iodc_codegen.assemble import Assembled, Edition, open_edition
from iodc_codegen.patches.apply import try_patch
from iodc_codegen.patches.load import load_patch
from iodc_codegen.schema.dump import render_standard
from iodc_codegen.schema.model import Schema

_EDITION = "edition.zip"
_SCHEMA_FOLDERS = ("standard", "readings", "rules", "patches")


@dataclass(frozen=True)
class Staged:
    folder: Path
    inputs: Mapping[str, Input]
    """By the path that each has in the folder, and will have in a package."""

    def paths(self, kind: Kind) -> list[Path]:
        return [self.folder / name for name, each in self.inputs.items() if each.kind == kind]

    def edition(self) -> Edition:
        for path in self.paths("edition"):
            try:
                with zipfile.ZipFile(path) as archive:
                    archive.extractall(self.folder / "edition")
            except (zipfile.BadZipFile, zlib.error) as error:
                raise IodcError(f"{path}: is damaged ({error})") from None
            return open_edition(self.folder / "edition")
        return open_edition(None)

    def assemble(self, edition: Edition, standard: Schema | None = None) -> Assembled:
        """Given the edition's own schema, it passes over the patches that are part of it by now."""
        patches = self.paths("patch")
        if standard is not None:
            patches = list(_still_needed(patches, standard))
        return edition.assemble(patches, self.paths("profile"))

    def about_copies(self, message: str) -> str:
        return renamed(message, {str(self.folder / name): name for name in self.inputs})

    def about_originals(self, message: str) -> str:
        return renamed(message, {str(self.folder / k): v.path for k, v in self.inputs.items()})


@contextmanager
def staged(inputs: Sequence[Input]) -> Iterator[Staged]:
    """What is compiled is then what was read, and is kept. An error names the user's own file."""
    with tempfile.TemporaryDirectory(prefix="iodc-") as folder:
        names = {f"inputs/{n}/{_file_name(each)}": each for n, each in enumerate(inputs, 1)}
        result = Staged(Path(folder), names)
        for name, each in names.items():
            Path(folder, name).parent.mkdir(parents=True)
            Path(folder, name).write_bytes(each.content)
        try:
            yield result
        except IodcError as error:
            raise IodcError(result.about_originals(str(error))) from None


def packed(edition: Edition, path: str) -> Input:
    """Of DocBook, this keeps what was imported, and none of the text."""
    if edition.is_bare:
        files = {name: text.encode() for name, text in render_standard(edition.standard).items()}
    else:
        folder = edition.folder
        inner = (path for name in _SCHEMA_FOLDERS for path in (folder / name).rglob("*.y*ml"))
        paths = (each for each in (*folder.glob("*.yaml"), *inner) if each.is_file())
        files = {each.relative_to(folder).as_posix(): each.read_bytes() for each in paths}
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name in sorted(files):
            # A bare ZipInfo has a fixed date, so that the same edition gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED)
    return Input("edition", path, buffer.getvalue())


def _file_name(kept: Input) -> str:
    name = _EDITION if kept.kind == "edition" else os.path.basename(kept.path)
    return "".join(each if each.isprintable() and each not in '<>:"\\|?*' else "_" for each in name)


def _still_needed(patches: Sequence[Path], schema: Schema) -> Iterator[Path]:
    for path in patches:
        trial = try_patch(schema, load_patch(path))
        if trial.state != "already in the edition":
            schema = trial.schema
            yield path
