"""Sorts the glyphs of a page into rows of cells and lines of prose."""

from __future__ import annotations

import re
from bisect import bisect
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from iodc_codegen.patches.proposal.formats.pdf.page import (
    Glyph,
    Page,
    TextLine,
    is_apart,
    text_lines,
)

_SAME_ROW = 3.5
_KEY = re.compile(r"\(?[0-9A-Fa-fx]{4},\s?[0-9A-Fa-fx]{4}|\d(?:\.\d+){4}|[A-Z](?:\.\d+)+$|\?\?\?$")
_HEAD = re.compile(r"(?i)Tag|Usage|SOP Class UID")


@dataclass(frozen=True)
class SetLine:
    """A line, with the room that it had."""

    line: TextLine
    page: int
    limit: float
    """How far to the right it could have gone."""


@dataclass
class Block:
    """A row of a table or, with one cell, a stretch of prose."""

    page: Page
    top: float
    cells: list[list[SetLine]] = field(default_factory=list)

    @property
    def is_row(self) -> bool:
        return len(self.cells) > 1

    @property
    def texts(self) -> list[str]:
        return [" ".join(each.line.text for each in cell) for cell in self.cells]


def blocks_of(page: Page, text_limit: float) -> list[Block]:
    """From top to bottom."""
    rows, loose = _ruled_rows(page)
    unruled, loose = _unruled_rows(page, loose)
    blocks = [*rows, *unruled]
    for line in text_lines(loose):
        right = [at for at in page.walls(line.ink[0].y) if at > line.right - 1]
        limit = right[0] - _padding(page, line) if right else text_limit
        blocks.append(Block(page, line.ink[0].y, [[SetLine(line, page.number, limit)]]))
    merged: list[Block] = []
    for block in sorted(blocks, key=lambda each: each.top):
        if merged and _goes_on(merged[-1], block):
            merged[-1].cells[0] += block.cells[0]
        else:
            merged.append(block)
    return merged


def _goes_on(first: Block, second: Block) -> bool:
    if first.is_row or second.is_row:
        return False
    above, below = first.cells[0][-1].line, second.cells[0][0].line
    between = (each for each in first.page.level if above.baseline < each.at < below.baseline)
    return not any(each.spans(below.ink[0].x) for each in between)


def _padding(page: Page, line: TextLine) -> float:
    left = [at for at in page.walls(line.ink[0].y) if at < line.left + 1]
    return min(line.left - left[-1], 8) if left else 0


def _ruled_rows(page: Page) -> tuple[list[Block], list[Glyph]]:
    """A glyph's cell is bounded by the nearest borders. One that spans rows is in the first."""
    walls_at = cache(page.walls)

    @cache
    def ceiling(left: float, right: float, y: float) -> float:
        tops = [s.at for s in page.level if s.at < y and s.spans((left + right) / 2)]
        # Where a row goes on from the page before, its walls may have nothing on top.
        sides = (s for s in page.upright if s.spans(y) and s.at in (left, right))
        return max([*tops, *(side.start for side in sides)])

    cells: dict[tuple[float, float], list[Glyph]] = defaultdict(list)
    loose = []
    for glyph in page.glyphs:
        walls = walls_at(glyph.y)
        # A space at the end of a line may hang over the wall.
        index = bisect(walls, glyph.left - 0.1 if glyph.text.isspace() else glyph.x)
        if len(walls) > 2 and 0 < index < len(walls):
            left, right = walls[index - 1], walls[index]
            cells[ceiling(left, right, glyph.y), (left + right) / 2].append(glyph)
        else:
            loose.append(glyph)
    tiers: list[tuple[float, dict[float, list[Glyph]]]] = []
    for (top, middle), glyphs in sorted(cells.items()):
        if not tiers or top - tiers[-1][0] > _SAME_ROW:
            tiers.append((top, defaultdict(list)))
        tiers[-1][1][middle] += glyphs
    rows = []
    for top, by_middle in tiers:
        y = top + _SAME_ROW + 1
        row = Block(page, top)
        own = []
        edges = walls_at(y) if len(walls_at(y)) > 1 else [0, page.width]
        for index, (left, right) in enumerate(pairwise(edges)):
            glyphs = [
                g for x, each in by_middle.items() if bisect(edges[1:-1], x) == index for g in each
            ]
            row.cells.append(_set_in_cell(page, glyphs, left, right))
            own.append(
                bool(row.cells[-1])
                or (len(walls_at(y)) > 1 and ceiling(left, right, y) > top - _SAME_ROW)
            )
        # Beside the row there may be a frame, a change bar or a cell from a row above.
        if any(row.cells):
            row.cells = row.cells[own.index(True) : len(own) - own[::-1].index(True)]
            rows.append(row)
    return rows, loose


def _set_in_cell(page: Page, glyphs: list[Glyph], left: float, right: float) -> list[SetLine]:
    lines = text_lines(glyphs)
    padding = min([8, *(min(line.left - left, right - line.right) for line in lines)])
    return [SetLine(line, page.number, right - padding) for line in lines]


def _unruled_rows(page: Page, glyphs: list[Glyph]) -> tuple[list[Block], list[Glyph]]:
    """Without borders, the order of drawing shows the cells: each is finished before the next."""
    pieces = _pieces(glyphs)
    found: list[list[list[TextLine]]] = []
    start = taken = 0
    while start < len(pieces):
        cells, end = _cells_from(pieces, start)
        texts = ["".join(line.text for line in cell) for cell in cells]
        is_keyed = any(_KEY.match(text) or _HEAD.fullmatch(text) for text in texts[:3])
        if len(cells) > 2 and is_keyed:
            top = min(cell[0].baseline for cell in cells[1:]) - 0.75 * cells[0][0].size
            while start > taken and _is_above_in_cell(pieces[start - 1], cells, top):
                start -= 1
                cells[0].insert(0, pieces[start])
            found.append(cells)
            start = taken = end
        else:
            start += 1
    limits: dict[tuple[int, int], float] = defaultdict(float)
    for cells in found:
        for column, cell in enumerate(cells):
            key = len(cells), column
            limits[key] = max(limits[key], *(line.right for line in cell))
    rows = [
        Block(
            page,
            min(cell[0].ink[0].y for cell in cells),
            [
                [
                    SetLine(line, page.number, limits[len(cells), column])
                    for line in text_lines(g for each in cell for g in each.glyphs)
                ]
                for column, cell in enumerate(cells)
            ],
        )
        for cells in found
    ]
    used = {g.order for cells in found for cell in cells for line in cell for g in line.glyphs}
    return rows, [glyph for glyph in glyphs if glyph.order not in used]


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


def _cells_from(pieces: list[TextLine], start: int) -> tuple[list[list[TextLine]], int]:
    """The cells of the row whose first cell ends with this piece, and where the row ends."""
    cells = [[pieces[start]]]
    for end in range(start + 1, len(pieces)):
        piece, cell = pieces[end], cells[-1]
        is_lower = piece.baseline > cell[-1].baseline + 0.45 * piece.size
        if not is_lower and piece.left > max(line.right for line in cell):
            cells.append([piece])
        elif (
            len(cells) > 1
            and piece.left > max(line.right for line in cells[-2])
            and piece.left < cell[0].left + 5 * piece.size + (0 if is_lower else 1e6)
            and piece.baseline - cell[-1].baseline < 3.5 * piece.size
        ):
            cell.append(piece)
        else:
            return cells, end
    return cells, len(pieces)


def _is_above_in_cell(piece: TextLine, cells: list[list[TextLine]], top: float) -> bool:
    return top <= piece.baseline < cells[0][0].baseline and piece.right < cells[1][0].left
