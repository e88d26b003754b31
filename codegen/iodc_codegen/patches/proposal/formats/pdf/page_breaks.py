"""Joins the rows and the paragraphs that the end of a page has cut."""

from __future__ import annotations

import re
from bisect import bisect
from itertools import pairwise, takewhile

from iodc_codegen.patches.proposal.cells import is_head
from iodc_codegen.patches.proposal.formats.pdf.page import (
    Block,
    Glyph,
    SetLine,
    TextLine,
    is_apart,
    text_lines,
)

_TAG = re.compile(r"\(?[0-9A-Fa-fx]{4},[0-9A-Fa-fx]{4}")
_UID = re.compile(r"1\.2(?:\.\d+){2}")
_USAGE = re.compile(r"[MCU] ?[MCU]?(?:$|\W)")
_WHOLE = re.compile(r"[>\s]*(?:Include\b|(?:\.\.\.+|…)$)")
_CONTINUED = re.compile(r"(?i)Table .*\(cont(?:inued|'d|\.)?\)$")


def across_pages(pages: list[list[Block]]) -> list[Block]:
    blocks: list[Block] = []
    for own in pages:
        rest = list(own)
        if blocks and blocks[-1].is_row:
            while rest and (_CONTINUED.match(rest[0].texts[0]) or _is_head(rest[0])):
                del rest[0]
            if rest and not rest[0].is_row and not _is_ruled(blocks[-1]):
                _take_rest_of_row(blocks[-1], rest[0])
                rest = [block for block in rest if any(block.cells)]
        if blocks and rest and _goes_on(blocks[-1], rest[0]):
            first = rest.pop(0)
            last_cells = blocks[-1].cells[-len(first.cells) :]
            for cell, more in zip(last_cells, first.cells, strict=True):
                cell += more
        blocks += rest
    return blocks


def _is_ruled(row: Block) -> bool:
    return len(row.page.walls(row.top + 5)) > 2


def _is_head(block: Block) -> bool:
    return block.is_row and is_head(block.texts[0])


def _goes_on(first: Block, second: Block) -> bool:
    if not second.is_row:
        return not first.is_row
    if len(first.cells) < len(second.cells):
        return False
    above, below = first.texts[-len(second.cells) :], second.texts
    if _WHOLE.match(next(filter(None, below))):
        return False
    if len(below) > 3 and _has_key(above) and above[2] and not below[2] and _has_key(below):
        return True  # The new tag below the old one, and no Type of its own.
    if _has_key(below):
        # Cells that are centred in a tall row may all come on the second page.
        return not _has_key(above) and not _WHOLE.match(above[0]) and not all(above[:3])
    both = [upper + lower for upper, lower in zip(above, below, strict=True)]
    if _has_key(above) and below[1] and above[1].endswith(")") and not below[1].startswith("("):
        return False
    return _has_key(both) or bool(_WHOLE.match(above[0])) or not below[0]


def _has_key(texts: list[str]) -> bool:
    """Whether the cells hold what a row has only once: a tag, a UID or a usage."""
    firsts = [text.replace(" ", "") for text in texts[:2]]
    if _TAG.fullmatch(firsts[0].rstrip(")")) or _TAG.match(firsts[-1]) or _UID.match(firsts[-1]):
        return True
    return len(texts) > 2 and all(texts[-3:]) and bool(_USAGE.match(texts[-1]))


def _take_rest_of_row(row: Block, prose: Block) -> None:
    """In a table without borders, it shows only by keeping to the row's columns."""
    starts = [min(each.line.left for each in cell) - 1 for cell in row.cells if cell]
    if len(starts) < len(row.cells):
        return
    lines = prose.cells[0]
    parted = list(takewhile(bool, (_in_columns(each.line, starts) for each in lines)))
    # A short line in the first column alone may as well be a heading.
    while parted and not any(parted[-1][1:]):
        parted.pop()
    for parts in parted:
        page = lines.pop(0).page
        for cell, glyphs in zip(row.cells, parts, strict=True):
            cell += [SetLine(line, page, cell[0].limit) for line in text_lines(glyphs)]


def _in_columns(line: TextLine, starts: list[float]) -> list[list[Glyph]]:
    """Nothing if the line is a row itself, or runs from one column into the next."""
    if _WHOLE.match(line.text.split()[0]) or is_head("".join(line.text.split()[:2])):
        return []
    columns: list[list[Glyph]] = [[] for _ in starts]
    for glyph in line.glyphs:
        columns[max(bisect(starts, glyph.left) - 1, 0)].append(glyph)
    for (left, right), start in zip(pairwise(columns), starts[1:], strict=True):
        if left and (left[-1].right > start or (right and not is_apart(left[-1], right[0]))):
            return []
    return columns
