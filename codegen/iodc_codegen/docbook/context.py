"""What the readers of PS3.3's tables share."""

from __future__ import annotations

from dataclasses import dataclass, field

from iodc_codegen.docbook.book import Book, Element
from iodc_codegen.docbook.contents import Contents, Entry
from iodc_codegen.docbook.dictionary import Elements
from iodc_codegen.docbook.results import Problem, ProblemKind, SourceText, TextKind
from iodc_codegen.english import Passage, Reader


@dataclass(frozen=True)
class Context:
    book: Book
    contents: Contents
    elements: Elements
    reader: Reader
    problems: list[Problem]
    texts: list[SourceText] = field(default_factory=list)
    expanding: tuple[str, ...] = ()
    """The macros whose rows are being written out in another table."""


@dataclass(frozen=True)
class Position:
    """A row that is being read."""

    context: Context
    entry: Entry
    row: Element
    path: tuple[str, ...] = ()

    def report(self, kind: ProblemKind, message: str) -> None:
        self.context.problems.append(self.entry.grid.problem(kind, message, self.row))

    def record(
        self,
        kind: TextKind,
        subject: str,
        paragraphs: tuple[str, ...],
        passages: tuple[Passage, ...],
        type: str = "",
    ) -> None:
        place = self.context.book.place(self.row)
        number, owner = self.entry.grid.number, self.entry.id
        self.context.texts.append(
            SourceText(kind, place, number, owner, self.path, subject, type, paragraphs, passages)
        )
