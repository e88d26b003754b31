"""Finds the rows of tables by their borders."""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from functools import cache
from itertools import pairwise

from iodc_codegen.patches.proposal.formats.pdf.page import Block, Glyph, Page, SetLine, text_lines

_SAME_ROW = 3.5
_NARROWEST_CELL = 12
_MOST_PADDING = 8


def ruled_rows(page: Page) -> tuple[list[Block], list[Glyph]]:
    """The rows, and the glyphs that are in none. A cell that spans rows is in the first."""
    walls_at = cache(page.walls)
    ceiling = cache(lambda left, right, y: _ceiling(page, left, right, y))
    by_top: dict[float, list[tuple[float, Glyph]]] = defaultdict(list)
    loose = []
    for glyph in page.glyphs:
        walls = walls_at(glyph.y)
        # A space at the end of a line may hang over the wall.
        index = bisect(walls, glyph.left - 0.1 if glyph.text.isspace() else glyph.x)
        if len(walls) > 2 and 0 < index < len(walls):
            left, right = walls[index - 1], walls[index]
            by_top[ceiling(left, right, glyph.y)].append(((left + right) / 2, glyph))
        else:
            loose.append(glyph)
    tiers: list[tuple[float, list[tuple[float, Glyph]]]] = []
    for top in sorted(by_top):
        if not tiers or top - tiers[-1][0] > _SAME_ROW:
            tiers.append((top, []))
        tiers[-1][1].extend(by_top[top])
    rows = [_row(page, top, glyphs) for top, glyphs in tiers]
    return [row for row in rows if row.cells], loose


def _ceiling(page: Page, left: float, right: float, y: float) -> float:
    """Where a row goes on from the page before, its walls may have nothing on top."""
    tops = [each.at for each in page.level if each.at < y and each.spans((left + right) / 2)]
    sides = (each for each in page.upright if each.spans(y) and each.at in (left, right))
    return max([*tops, min((side.start for side in sides), default=0)])


def _row(page: Page, top: float, glyphs: list[tuple[float, Glyph]]) -> Block:
    """Each glyph comes with the middle of its cell."""
    y = top + _SAME_ROW + 1
    walls = page.walls(y) if len(page.walls(y)) > 1 else [0, page.width]
    columns: dict[int, list[Glyph]] = defaultdict(list)
    for middle, glyph in glyphs:
        columns[bisect(walls[1:-1], middle)].append(glyph)
    bounds = list(pairwise(walls))
    cells = [_set_in_cell(page, columns[index], *each) for index, each in enumerate(bounds)]
    # Beside the row there may be a frame, a change bar or a cell from a row above.
    own = [
        index
        for index, (left, right) in enumerate(bounds)
        if cells[index]
        or (right - left > _NARROWEST_CELL and _ceiling(page, left, right, y) > top - _SAME_ROW)
    ]
    return Block(page, top, cells[own[0] : own[-1] + 1] if any(cells) else [])


def _set_in_cell(page: Page, glyphs: list[Glyph], left: float, right: float) -> list[SetLine]:
    lines = text_lines(glyphs)
    padding = min([_MOST_PADDING, *(min(each.left - left, right - each.right) for each in lines)])
    return [SetLine(line, page.number, right - padding) for line in lines]
