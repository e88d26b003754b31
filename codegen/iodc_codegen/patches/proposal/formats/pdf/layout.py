"""Sorts the glyphs of a page into rows of cells and lines of prose."""

from __future__ import annotations

from iodc_codegen.patches.proposal.formats.pdf.page import (
    Block,
    Page,
    SetLine,
    TextLine,
    text_lines,
)
from iodc_codegen.patches.proposal.formats.pdf.ruled import ruled_rows
from iodc_codegen.patches.proposal.formats.pdf.unruled import unruled_rows


def blocks_of(page: Page, text_limit: float) -> list[Block]:
    """From top to bottom."""
    rows, loose = ruled_rows(page)
    unruled, loose = unruled_rows(page, loose)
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
