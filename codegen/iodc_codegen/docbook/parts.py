"""The parts of the standard in a folder, and what stands in for one that is not there."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.docbook.book import Book
from iodc_codegen.schema import load
from iodc_codegen.schema.model import Schema

PARTS = {
    "PS3.3": "part03",
    "PS3.4": "part04",
    "PS3.5": "part05",
    "PS3.6": "part06",
    "PS3.10": "part10",
    "PS3.15": "part15",
    "PS3.16": "part16",
    "PS3.18": "part18",
}


def find_parts(folder: Path) -> dict[str, Path]:
    """Each part is in the folder, or in a folder of its own name."""
    if not folder.is_dir():
        raise IodcError(f"{folder}: not a folder")
    return {
        part: path
        for part, stem in PARTS.items()
        for path in (folder / stem / f"{stem}.xml", folder / f"{stem}.xml")
        if path.is_file()
    }


def open_parts(folder: Path) -> dict[str, Book]:
    if paths := find_parts(folder):
        return {part: _open(part, path) for part, path in paths.items()}
    raise IodcError(f"{folder}: has neither part03.xml nor part03/part03.xml, nor another part")


def _open(part: str, path: Path) -> Book:
    book = Book(path)
    if book.edition is None:
        raise IodcError(f"{path}: its subtitle names no edition, as '{part} 2025e' does")
    return book


class Kept:
    """An imported standard, of which only what is asked for is loaded."""

    def __init__(self, folder: Path | None) -> None:
        is_there = folder is not None and (folder / "edition.yaml").is_file()
        self.folder = folder if folder and is_there else load.schema_folder() / "standard"

    @cached_property
    def editions(self) -> dict[str, str]:
        edition, parts = load.load_edition(self.folder)
        return parts or dict.fromkeys(("PS3.3", "PS3.4", "PS3.6"), edition)

    @cached_property
    def schema(self) -> Schema:
        return load.load_standard(self.folder)

    def holding(self, part: str) -> Kept:
        """A standard that an earlier release imported has fewer parts than the shipped one."""
        return self if part in self.editions else Kept(None)
