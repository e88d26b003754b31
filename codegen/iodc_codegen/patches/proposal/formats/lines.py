"""What every format is read into: paragraphs and rows, each with its place."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from iodc_codegen.patches.proposal.marks import Mark, Marked, join

_INCLUDE = re.compile(r"[>\s]*Include\b")
_PLAIN = str.maketrans(
    {
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad"),
        **dict.fromkeys("\u2010\u2011\u2212", "-"),
        **dict.fromkeys("•◦▪\uf0b7\uf0a7", " "),
        **{chr(each): unicodedata.normalize("NFKC", chr(each)) for each in range(0xFB00, 0xFB07)},
    }
)
_SPACE = re.compile(r"\s+")


class UnreadableError(Exception):
    """Why a file cannot be read. Whoever opened it adds its name."""


@dataclass(frozen=True)
class SourceLine:
    """A row of a table or, with one cell, a paragraph."""

    place: str
    """How a person finds it in the file."""
    cells: tuple[Marked, ...]
    doubt: str = ""
    """What the reader could not make out here."""


@dataclass(frozen=True)
class Run:
    text: str
    mark: Mark = Mark.NONE
    underlined_link: bool = False
    """The underline may be no more than the look of a link, so it is not in `mark`."""


def marked(runs: Iterable[Run]) -> Marked:
    """White space becomes one line feed, one tab or one space."""
    pieces = _with_links_judged([Run(_plain(r.text), r.mark, r.underlined_link) for r in runs])
    text = "".join(run.text for run in pieces)
    marks = [_struck_first(run.mark) for run in pieces for _ in run.text]
    kept: list[Mark] = []
    end = 0
    for space in _SPACE.finditer(text):
        own = set(marks[space.start() : space.end()])
        is_uniform = len(own) == 1 and _one_space(space) == " "
        kept += [*marks[end : space.start()], own.pop() if is_uniform else Mark.NONE]
        end = space.end()
    return Marked(_SPACE.sub(_one_space, text), (*kept, *marks[end:])).strip()


def paragraph_lines(place: str, text: Marked) -> Iterator[SourceLine]:
    """Tabs make a row only of three cells or more: one tab follows many a number or label."""
    for line in text.split("\n"):
        cells = line.split("\t")
        if line.text:
            yield SourceLine(place, tuple(cells) if len(cells) > 2 else (_without_tabs(line),))


def cell_of(lines: Iterable[SourceLine]) -> Marked:
    """A table within the cell gives a paragraph for each row."""
    rows = ([cell for cell in line.cells if cell.text] for line in lines)
    return join([join(cells, " ") for cells in rows if cells])


def row_lines(place: str, cells: list[list[SourceLine]]) -> list[SourceLine]:
    """A cell that is alone in its row is a box, and the form puts whole tables in such boxes."""
    filled = [lines for lines in cells if lines]
    if len(filled) == 1 and not _INCLUDE.match(filled[0][0].cells[0].text):
        return filled[0]
    return [SourceLine(place, tuple(map(cell_of, cells)))] if filled else []


def paragraph_place(text: Marked) -> str:
    """A word processor shows no numbers for paragraphs, but it finds their words."""
    words = re.split(r"[:\n]", text.text)[0].split()
    return f"paragraph '{' '.join(words[:6])[:60]}'"


def _plain(text: str) -> str:
    return "".join(each for each in text.translate(_PLAIN) if each >= " " or each.isspace())


def _one_space(space: re.Match[str]) -> str:
    return next((each for each in "\n\t" if each in space[0]), " ")


def _struck_first(mark: Mark) -> Mark:
    return mark & ~Mark.ADDED if mark & Mark.REMOVED else mark


def _without_tabs(text: Marked) -> Marked:
    return Marked(text.text.replace("\t", " "), text.marks)


def _with_links_judged(runs: list[Run]) -> list[Run]:
    """An underlined link is new if the words that lead to it are, or if it alone is bold."""
    words = [run for run in runs if not run.underlined_link and any(map(str.isalnum, run.text))]
    beside = words[0].mark if words else Mark.NONE
    judged = []
    for run in runs:
        if not run.underlined_link:
            beside = run.mark if any(map(str.isalnum, run.text)) else beside
        elif beside & Mark.ADDED or run.mark & ~beside & Mark.BOLD:
            run = Run(run.text, run.mark | Mark.ADDED)
        judged.append(run)
    return judged
