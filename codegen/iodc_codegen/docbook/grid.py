"""A table as rows of cells, with its spans resolved."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from iodc_codegen.docbook.book import NS, Book, Element, enclosing_section, label
from iodc_codegen.docbook.results import Problem, ProblemKind
from iodc_codegen.docbook.text import plain, title

_WIDEST = 64


@dataclass(frozen=True)
class Line:
    element: Element
    cells: tuple[Element, ...]
    """One for each column. A cell that spans is there for each column and row that it covers."""


@dataclass(frozen=True)
class Grid:
    book: Book
    element: Element
    heads: tuple[str, ...]
    """In lower case."""

    @property
    def number(self) -> str:
        return label(self.element)

    @property
    def caption(self) -> str:
        return title(self.element)

    @property
    def section(self) -> str:
        section = enclosing_section(self.element)
        return "" if section is None else label(section)

    def lines(self) -> Iterator[Line]:
        hanging: dict[int, tuple[Element, int]] = {}
        for row in self.element.iterfind(f"{NS}tbody/{NS}tr"):
            cells: list[Element] = []
            for cell in row.iterchildren(NS + "td", NS + "th"):
                _fill(cells, hanging)
                below = _span(cell, "rowspan") - 1
                for _ in range(min(_span(cell, "colspan"), _WIDEST)):
                    if below:
                        hanging[len(cells)] = (cell, below)
                    cells.append(cell)
            _fill(cells, hanging)
            yield Line(row, tuple(cells))

    def problem(self, kind: ProblemKind, message: str, at: Element | None = None) -> Problem:
        place = self.book.place(self.element if at is None else at)
        return Problem(kind, place, self.number, message)


def grid(book: Book, table: Element) -> Grid:
    row = table.find(f"{NS}thead/{NS}tr")
    return Grid(book, table, () if row is None else tuple(plain(book, c).lower() for c in row))


def grids(book: Book) -> list[Grid]:
    return [grid(book, table) for table in book.root.iter(NS + "table", NS + "informaltable")]


def _span(cell: Element, name: str) -> int:
    written = cell.get(name, "1").strip()
    return max(int(written), 1) if written.isdecimal() and len(written) < 6 else 1


def _fill(cells: list[Element], hanging: dict[int, tuple[Element, int]]) -> None:
    """Add the cells that reach down from earlier rows into the next columns."""
    while len(cells) in hanging:
        cell, left = hanging.pop(len(cells))
        if left > 1:
            hanging[len(cells)] = (cell, left - 1)
        cells.append(cell)
