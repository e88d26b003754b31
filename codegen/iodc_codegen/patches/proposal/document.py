"""Cuts the text of a proposal into its head, its tables and its sections of prose."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass, field
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.patches.proposal.marks import Mark, Marked, read_marks

_MAX_BYTES = 1024 * 1024
_LONGEST_LINE = 20_000
_NUMBER = re.compile(r"\bCP[ -]?(\d{1,5})\b")
_SUMMARY = re.compile(r"Log Summary:?[ \t]*([^\t\n]+)", re.IGNORECASE)
_EDITION = re.compile(r"Name of Standard.{0,120}?\b((?:19|20)\d\d[a-z]?)\b", re.I | re.DOTALL)
_WORDING = re.compile(r"Correction Wording", re.IGNORECASE)
_CAPTION = re.compile(r"[# ]*Table\s+([A-Z0-9][\w.]*-\d+\w*)[.:]?\s+([^.]+)\.?$")
_HEADING = re.compile(r"[# ]*((?:[A-Z]|\d+)(?:\.\d+[a-z]?)+)\.?\s+\S")
_NO_CONTENT = re.compile(r"[# ]*(?:Amend\b|Notes?:?$|PS ?3\.\d+\b.{0,30}$)|[-\s:=]*$", re.I)
_ELISION = re.compile(r">*\s*(?:\.\.\.+|…)?")
_HEADS = {"attribute name", "functional group macro", "tag", "ie", "sop class name"}


@dataclass(frozen=True)
class Line:
    number: int
    cells: tuple[Marked, ...]
    after_gap: bool = False
    """Rows are left out before this one."""

    @property
    def changed(self) -> bool:
        return any(cell.changed for cell in self.cells)


@dataclass
class Grid:
    """A table, or rows without a caption."""

    line: int
    number: str = ""
    title: Marked = field(default_factory=Marked)
    rows: list[Line] = field(default_factory=list)


@dataclass
class Section:
    line: int
    number: str = ""
    paragraphs: list[Line] = field(default_factory=list)


@dataclass
class Document:
    title: str
    against: str
    grids: list[Grid] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    broken_marks: list[int] = field(default_factory=list)


def read_document(path: Path) -> Document:
    lines = [read_marks(_with_tabs(line)) for line in _lines(path)]
    start = next((i + 1 for i, (line, _) in enumerate(lines) if _WORDING.search(line.text)), 0)
    head = "\n".join(line.text for line, _ in lines[: start or None])
    number, summary, edition = (each.search(head) for each in (_NUMBER, _SUMMARY, _EDITION))
    title = ": ".join(filter(None, [number and f"CP-{number[1]}", summary and summary[1].strip()]))
    cutter = _Cutter(Document(title or path.stem, edition[1] if edition else ""))
    for index, (line, balanced) in enumerate(lines[start:], start + 1):
        cutter.take(index, line)
        if not balanced:
            cutter.document.broken_marks.append(index)
    if not start and not number and not any(grid.number for grid in cutter.document.grids):
        raise IodcError(
            f"{path}: not a correction proposal: it has no CP number, "
            "no 'Correction Wording' and no table with a caption"
        )
    return cutter.document


class _Cutter:
    def __init__(self, document: Document) -> None:
        self.document = document
        self._grid: Grid | None = None
        self._gap = False

    def take(self, number: int, line: Marked) -> None:
        cells = line.split("\t")
        if len(cells) > 1 and re.fullmatch(r"\d{1,3}", cells[0].text):
            del cells[0]  # The number that the form prints in the margin.
        filled = [cell for cell in cells if cell.text]
        if filled and all(_ELISION.fullmatch(cell.text) for cell in filled):
            self._gap = True
        elif all(_NO_CONTENT.match(cell.text) for cell in filled):
            self._grid = None if re.search(r"Amend|PS ?3", line.text) else self._grid
        elif len(filled) > 1 or re.match(r"[>\s]*Include\b", filled[0].text):
            self._row(number, cells)
        else:
            self._paragraph(number, filled[0])

    def _row(self, number: int, cells: list[Marked]) -> None:
        if cells[0].text.lower() in _HEADS:
            return
        if self._grid is None:
            self._grid = Grid(number)
            self.document.grids.append(self._grid)
        self._grid.rows.append(Line(number, tuple(cells), self._gap))
        self._gap = False

    def _paragraph(self, number: int, paragraph: Marked) -> None:
        text = " ".join(paragraph.new.text.split()) or paragraph.text
        caption = _CAPTION.match(text)
        if caption and caption[2][0].isalnum() and not caption[2][0].islower():
            title = Marked(caption[2], (_uniform(paragraph),) * len(caption[2]))
            self._grid, self._gap = Grid(number, caption[1], title), False
            self.document.grids.append(self._grid)
        elif heading := _HEADING.match(text):
            self._grid = None
            self.document.sections.append(Section(number, heading[1]))
        else:
            if not self.document.sections:
                self.document.sections.append(Section(number))
            self.document.sections[-1].paragraphs.append(Line(number, (paragraph,)))


def _uniform(paragraph: Marked) -> Mark:
    return next((mark for mark in (Mark.ADDED, Mark.REMOVED) if paragraph.wholly(mark)), Mark.NONE)


def _with_tabs(line: str) -> str:
    """A row of a Markdown table becomes a tab-separated one."""
    if not line.lstrip().startswith("|"):
        return line
    return "\t".join(cell.strip() for cell in re.split(r"(?<!\\)\|", line.strip().strip("|")))


def _lines(path: Path) -> list[str]:
    lines = re.split(r"\r\n|\r|\n", _text(path))
    for number, line in enumerate(lines, 1):
        if len(line) > _LONGEST_LINE:
            raise IodcError(f"{path}:{number}: too long for a row; give each row its own line")
    return lines


def _text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            content = stream.read(_MAX_BYTES + 1)
    except OSError as error:
        raise IodcError(f"{path}: {error.strerror}") from error
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if content.startswith((b"%PDF", b"PK\x03\x04")) or (b"\0" in content and not is_utf16):
        raise IodcError(f"{path}: not text; save the proposal as text, with its marks and tabs")
    if len(content) > _MAX_BYTES:
        raise IodcError(f"{path}: larger than {_MAX_BYTES >> 20} MB, which no proposal is")
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")
