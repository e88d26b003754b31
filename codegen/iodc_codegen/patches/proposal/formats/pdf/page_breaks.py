"""Joins the rows and the paragraphs that the end of a page has cut."""

from __future__ import annotations

import re

from iodc_codegen.patches.proposal.cells import is_head
from iodc_codegen.patches.proposal.formats.pdf.page import Block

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
        if blocks and rest and _goes_on(blocks[-1], rest[0]):
            first = rest.pop(0)
            last_cells = blocks[-1].cells[-len(first.cells) :]
            for cell, more in zip(last_cells, first.cells, strict=True):
                cell += more
        blocks += rest
    return blocks


def _is_head(block: Block) -> bool:
    return block.is_row and is_head(block.texts[0])


def _goes_on(first: Block, second: Block) -> bool:
    if not second.is_row:
        return not first.is_row or _is_rest_of_last_cell(first, second)
    if len(first.cells) < len(second.cells) or _is_head(first):
        return False
    above, below = first.texts[-len(second.cells) :], second.texts
    if _WHOLE.match(next(filter(None, below))):
        return False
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


def _is_rest_of_last_cell(row: Block, prose: Block) -> bool:
    """In a table without borders, it shows only by where it stands."""
    if not row.cells[-1]:
        return False
    left = min(each.line.left for each in row.cells[-1])
    return all(each.line.left > left - 1 for each in prose.cells[0])
