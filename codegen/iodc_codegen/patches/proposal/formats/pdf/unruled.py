"""Finds the rows of tables without borders, where each cell is drawn before the next."""

from __future__ import annotations

import re
from collections import defaultdict

from iodc_codegen.patches.proposal.formats.pdf.page import (
    Block,
    Glyph,
    Page,
    SetLine,
    TextLine,
    is_apart,
    text_lines,
)

_KEY = re.compile(r"\(?[0-9A-Fa-fx]{4},\s?[0-9A-Fa-fx]{2}|\d(?:\.\d+){4}|[A-Z](?:\.\d+)+$|\?\?\?$")
_HEAD = re.compile(r"(?i)Tag|Usage|SOP ?Class ?UID")
_LAST_HEAD = re.compile(r"(?i)(?:Attribute )?Description|Usage")
_Cells = list[list[TextLine]]


def unruled_rows(page: Page, glyphs: list[Glyph]) -> tuple[list[Block], list[Glyph]]:
    """The rows, and the glyphs that are in none."""
    found = _rows(_pieces(glyphs))
    limits: dict[tuple[int, int], float] = defaultdict(float)
    for cells in found:
        for column, cell in enumerate(cells):
            key = len(cells), column
            limits[key] = max(limits[key], *(line.right for line in cell))
    rows = []
    for cells in found:
        rows.append(Block(page, min(cell[0].ink[0].y for cell in cells)))
        for column, cell in enumerate(cells):
            lines = text_lines(glyph for piece in cell for glyph in piece.glyphs)
            limit = limits[len(cells), column]
            rows[-1].cells.append([SetLine(each, page.number, limit) for each in lines])
    used = {g.order for cells in found for cell in cells for line in cell for g in line.glyphs}
    return rows, [glyph for glyph in glyphs if glyph.order not in used]


def _rows(pieces: list[TextLine]) -> list[_Cells]:
    """Three cells or more, and among them something that only a table has in a cell of its own."""
    found = []
    start = taken = 0
    while start < len(pieces):
        cells, end = _cells_from(pieces, start)
        first = start
        while len(cells) > 2 and first > taken and _is_above_in_cell(pieces[first - 1], cells):
            first -= 1
            cells[0].insert(0, pieces[first])
        texts = ["".join(line.text for line in cell) for cell in cells[:4]]
        if len(cells) > 2 and any(_KEY.match(text) or _HEAD.fullmatch(text) for text in texts):
            found.append(cells)
            start = taken = end
        else:
            start += 1
    return found


def _pieces(glyphs: list[Glyph]) -> list[TextLine]:
    """In the order of drawing, cut wherever the pen jumps."""
    draws_spaces = any(glyph.text == " " for glyph in glyphs)
    groups: list[list[Glyph]] = []
    for glyph in glyphs:
        if not groups or _jumps(groups[-1][-1], glyph, draws_spaces):
            groups.append([])
        groups[-1].append(glyph)
    return [TextLine(tuple(each)) for each in groups if not all(g.text.isspace() for g in each)]


def _jumps(last: Glyph, glyph: Glyph, draws_spaces: bool) -> bool:
    if (
        abs(glyph.baseline - last.baseline) > 0.45 * max(last.size, glyph.size)
        or glyph.x < last.left
    ):
        return True
    if draws_spaces and not last.text.isspace() and not glyph.text.isspace():
        return is_apart(last, glyph)
    return glyph.left - last.right > last.size


def _cells_from(pieces: list[TextLine], start: int) -> tuple[_Cells, int]:
    """The cells of the row whose first cell ends with this piece, and where the row ends."""
    cells = [[pieces[start]]]
    for end in range(start + 1, len(pieces)):
        piece, cell = pieces[end], cells[-1]
        drop = (piece.baseline - cell[-1].baseline) / piece.size
        is_in_column = len(cells) > 1 and piece.left > max(line.right for line in cells[-2])
        if drop < 0.45 and piece.left > max(line.right for line in cell):
            cells.append([piece])
        elif _LAST_HEAD.fullmatch(" ".join(line.text for line in cell)) and drop > 0.45:
            return cells, end
        elif is_in_column and (
            drop < 0.45 or (drop < 3.5 and piece.left < cell[0].left + 5 * piece.size)
        ):
            cell.append(piece)
        else:
            return cells, end
    return cells, len(pieces)


def _is_above_in_cell(piece: TextLine, cells: _Cells) -> bool:
    """The first cell may be the tallest, with the others centred beside it."""
    top = min(cell[0].baseline for cell in cells[1:])
    overhang = max(cells[0][-1].baseline - max(cell[-1].baseline for cell in cells[1:]), 0)
    is_beside = piece.baseline > top - 0.3 * piece.size
    is_centred = abs(top - piece.baseline - overhang) < 0.2 * piece.size and overhang < piece.size
    is_in_column = piece.right < cells[1][0].left and piece.baseline < cells[0][0].baseline
    return is_in_column and (is_beside or is_centred)
