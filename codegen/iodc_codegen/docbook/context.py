"""What the readers of PS3.3's tables share."""

from __future__ import annotations

from dataclasses import dataclass, field

from iodc_codegen.docbook.book import NS, XML_ID, Book, Element
from iodc_codegen.docbook.contents import Contents, Entry
from iodc_codegen.docbook.dictionary import Elements
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.results import Problem, ProblemKind, SourceText, TextKind
from iodc_codegen.docbook.text import plain
from iodc_codegen.english import Passage, Reader
from iodc_codegen.schema.links import PARAGRAPH
from iodc_codegen.schema.model import Terms


@dataclass(frozen=True)
class Context:
    book: Book
    contents: Contents
    elements: Elements
    reader: Reader
    problems: list[Problem]
    terms: Terms = field(default_factory=dict)
    texts: list[SourceText] = field(default_factory=list)
    rows: dict[Element, SourceText] = field(default_factory=dict)
    """The same texts, by their rows."""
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

    def paragraph(self, passages: tuple[Passage, ...], named_in: Element) -> str:
        """The id of the paragraph in which the condition begins, or else of the row's name."""
        stated = [each.text for each in passages if each.kind != "check" and each.text]
        found = [*named_in.iter(NS + "para")]
        if stated:
            opening = squeeze(stated[0].partition(". ")[0])[:24]
            every = self.row.iter(NS + "para")
            found[:0] = [e for e in every if opening in squeeze(plain(self.context.book, e))]
        return next(filter(PARAGRAPH.fullmatch, (each.get(XML_ID, "") for each in found)), "")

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
        text = SourceText(
            kind, place, number, owner, self.path, subject, type, paragraphs, passages
        )
        self.context.texts.append(text)
        if kind != "list_title":
            self.context.rows[self.row] = text
