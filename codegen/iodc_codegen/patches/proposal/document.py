"""Cuts a proposal into its head, its tables and its sections of prose."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.patches.proposal.cells import TABLE_NUMBER, is_head
from iodc_codegen.patches.proposal.formats import SourceLine, read_lines
from iodc_codegen.patches.proposal.instructions import Instruction, read_instruction
from iodc_codegen.patches.proposal.marks import Mark, Marked

_NUMBER = re.compile(r"\bCP[ \u2013-]?(\d{1,5})\b")
_SUMMARY = re.compile(r"Log Summary:?[ \t]*([^\t\n]+)", re.IGNORECASE)
_EDITION = re.compile(r"Name of Standard.{0,120}?\b((?:19|20)\d\d[a-z]?)\b", re.I | re.DOTALL)
_WORDING = re.compile(r"Correction\s+Wording", re.IGNORECASE)
_CAPTION = re.compile(
    rf"[# ]*(?:Table|TABLE)\s+({TABLE_NUMBER})"
    r"(?:[.:]?\s*[-\u2013\u2014]+\s*|[.:]?\s+|\.?$)([^.]*)\.?$"
)
_TITLE = re.compile(r"(?i)[^.]*\b(?:Attributes|Modules?|Macros?|Elements|Classes)$")
_HEADING = re.compile(r"[# ]*((?:[A-Z]|\d+)(?:\.\d+[a-z]?)+)\.?\s+\S")
_NO_CONTENT = re.compile(r"[# ]*(?:Amend\b|Notes?:?$|PS ?3\.\d+\b.{0,30}$)|[-\s:=]*$", re.I)
_ELISION = re.compile(r">*\s*(?:\.\.\.+|…+)?")
_LONGEST_INSTRUCTION = 500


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
    """A table. Without a caption, it has what its instruction or its heading says of it."""

    line: int
    number: str = ""
    title: Marked = field(default_factory=Marked)
    section: str = ""
    instruction: Instruction | None = None
    has_caption: bool = False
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
    source: list[SourceLine]
    """A line's number counts these, from 1."""
    grids: list[Grid] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    doubts: list[tuple[int, str]] = field(default_factory=list)
    instructions: list[Instruction] = field(default_factory=list)
    """Without those that only name the table for the next."""

    def place(self, line: int) -> str:
        return self.source[line - 1].place

    @property
    def has_marks(self) -> bool:
        """Those in the form's own legend do not count."""
        rows = [row for grid in self.grids for row in grid.rows]
        prose = [line for section in self.sections for line in section.paragraphs]
        return any(line.changed for line in rows + prose)


def read_document(path: Path) -> Document:
    lines = read_lines(path)
    texts = ["\t".join(cell.text for cell in line.cells) for line in lines]
    start = next((index + 1 for index, text in enumerate(texts) if _WORDING.search(text)), 0)
    head = "\n".join(texts[: start or None])
    number, summary, edition = (each.search(head) for each in (_NUMBER, _SUMMARY, _EDITION))
    title = ": ".join(filter(None, [number and f"CP-{number[1]}", summary and summary[1].strip()]))
    document = Document(title or path.stem, edition[1] if edition else "", lines)
    cutter = _Cutter(document)
    if start:
        cutter.instruct(start, _WORDING.split(texts[start - 1])[-1].lstrip(": \t\n"))
    for index, line in enumerate(lines[start:], start + 1):
        cutter.take(index, list(line.cells))
        if line.doubt:
            document.doubts.append((index, line.doubt))
    if not start and not number and not any(grid.number for grid in document.grids):
        raise IodcError(
            f"{path}: not a correction proposal: it has no CP number, "
            "no 'Correction Wording' and no table with a caption"
        )
    return document


class _Cutter:
    def __init__(self, document: Document) -> None:
        self.document = document
        self._grid: Grid | None = None
        self._gap = False
        self._instruction: Instruction | None = None
        """The one that the next table follows."""
        self._table: Instruction | None = None
        """The table that was last named, for an instruction that names none."""
        self._unfinished = (0, "")
        """An instruction that may go on in the next line, and that line."""

    def take(self, number: int, cells: list[Marked]) -> None:
        if len(cells) > 1 and re.fullmatch(r"\d{1,3}", cells[0].text):
            del cells[0]  # The number that the form prints in the margin.
        filled = [cell for cell in cells if cell.text]
        if filled and all(_ELISION.fullmatch(cell.text) for cell in filled):
            self._gap = True
        elif (
            len(filled) == 1 and _may_instruct(filled[0]) and self.instruct(number, filled[0].text)
        ):
            return
        elif all(_NO_CONTENT.match(cell.text) for cell in filled):
            if any(re.search(r"Amend|PS ?3", cell.text) for cell in filled):
                self._grid = self._instruction = self._table = None
        elif len(filled) > 1 or re.match(r"[>\s]*Include\b", filled[0].text):
            self._row(number, cells)
        else:
            self._paragraph(number, filled[0])

    def instruct(self, number: int, words: str) -> bool:
        """Whether the words are an instruction, or the rest of one."""
        words = " ".join(words.split())
        instructions = self.document.instructions
        if len(words) > _LONGEST_INSTRUCTION:
            return False
        instruction = read_instruction(number, words)
        if not instruction and number == self._unfinished[0] and re.match(r"[a-z(]|.*:$", words):
            words = f"{self._unfinished[1]} {words}"[:_LONGEST_INSTRUCTION]
            instruction = read_instruction(instructions[-1].line, words)
        if instruction is None:
            return False
        waiting = self._instruction
        if waiting and (waiting.line == instruction.line or _leads_to(waiting, instruction)):
            instructions.pop()
        if instruction.names_table or re.search(r"PS ?3|Part \d", words):
            self._table = instruction
        elif self._table:
            instruction = instruction.in_table_of(self._table)
        instructions.append(instruction)
        self._grid, self._gap, self._instruction = None, False, instruction
        self._unfinished = (0, "") if words.endswith((":", ".")) else (number + 1, words)
        return True

    def _row(self, number: int, cells: list[Marked]) -> None:
        if is_head(cells[0].text):
            return
        if self._grid is None:
            told = self._table or Instruction(number)
            line = self._instruction.line if self._instruction else number
            self._grid = self._open(Grid(line, told.number, _title(told.title), told.section))
        self._grid.rows.append(Line(number, tuple(cells), self._gap))
        self._gap = False

    def _open(self, grid: Grid) -> Grid:
        instruction = self._instruction
        if instruction and (instruction.of_tables or instruction.number in ("", grid.number)):
            grid.instruction = instruction
        if not (instruction and instruction.of_tables and instruction.mark):
            self._instruction = None
        self.document.grids.append(grid)
        return grid

    def _paragraph(self, number: int, paragraph: Marked) -> None:
        text = paragraph.new.in_one_line or paragraph.text
        caption = _CAPTION.match(text)
        grid = self._grid
        if caption and (
            not caption[2] or (caption[2][0].isalnum() and not caption[2][0].islower())
        ):
            self._caption(number, caption[1].replace("\u2013", "-"), _title(caption[2], paragraph))
        elif grid and not grid.rows and not grid.title.text and _TITLE.match(text):
            grid.title = _title(text, paragraph)
            self._table = Instruction(number, number=grid.number, title=text)
        elif heading := _HEADING.match(text):
            self._grid = None
            if not (self._instruction and self._table and self._table.number):
                self._table = Instruction(number, section=heading[1])
            self.document.sections.append(Section(number, heading[1]))
        else:
            if not self.document.sections:
                self.document.sections.append(Section(number))
            self.document.sections[-1].paragraphs.append(Line(number, (paragraph,)))

    def _caption(self, line: int, number: str, title: Marked) -> None:
        if self._instruction and self._instruction.number == number and not title.text:
            title = _title(self._instruction.title)
        self._grid, self._gap = self._open(Grid(line, number, title, has_caption=True)), False
        self._table = Instruction(line, number=number, title=title.text)


def _may_instruct(paragraph: Marked) -> bool:
    """Marks within a sentence show that it is the standard's, unless it explains the marks."""
    is_legend = re.search(r"(?i)underlin|struck|strike", paragraph.text)
    return bool(is_legend) or not paragraph.changed or paragraph.wholly(Mark.ADDED)


def _leads_to(first: Instruction, second: Instruction) -> bool:
    """Whether the first says no more than which part or table the second is about."""
    is_bare = not (first.tags or first.has_place or first.mark)
    return is_bare and not (first.names_table and second.names_table)


def _title(text: str, paragraph: Marked | None = None) -> Marked:
    marks = (mark for mark in (Mark.ADDED, Mark.REMOVED) if paragraph and paragraph.wholly(mark))
    return Marked(text, (next(marks, Mark.NONE),) * len(text))
