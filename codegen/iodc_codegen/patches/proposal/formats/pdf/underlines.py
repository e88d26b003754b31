"""Tells underlines and strikes from borders, and puts them on their glyphs."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from dataclasses import replace

from iodc_codegen.patches.proposal.formats.pdf.page import Glyph, Page, Stroke, joined
from iodc_codegen.patches.proposal.marks import Mark

# Depths below the baseline, as shares of the font's size.
_STRIKE = (-0.55, -0.12)
_SURELY_UNDERLINE = 0.18
"""A border lies below the descenders, which are deeper than this."""
_DEEPEST_UNDERLINE = 0.36
_DESCENDING = frozenset("gjpqyQJ(),;_/[]@")


def with_marks(page: Page) -> Page:
    """The level strokes that are left are borders."""
    glyphs = sorted(page.glyphs, key=lambda each: each.baseline)
    baselines = [glyph.baseline for glyph in glyphs]
    reach = max((glyph.size for glyph in glyphs), default=0)
    marks: dict[int, Mark] = {}
    borders = []
    for stroke in joined(page.level, 0.3):
        near = slice(
            bisect_left(baselines, stroke.at - reach), bisect_right(baselines, stroke.at + reach)
        )
        found = _marked_by(stroke, [each for each in glyphs[near] if _covers(stroke, each)], page)
        for glyph, mark in found:
            marks[glyph.order] = marks.get(glyph.order, Mark.NONE) | mark
        if not found:
            borders.append(stroke)
    marked = [
        replace(g, mark=g.mark | marks[g.order]) if g.order in marks else g for g in page.glyphs
    ]
    level = [each for each in joined(borders, 1.5) if each.end - each.start > 5]
    return replace(page, glyphs=_under_descenders(marked), level=level)


def _covers(stroke: Stroke, glyph: Glyph) -> bool:
    shared = min(stroke.end, glyph.right) - max(stroke.start, glyph.left)
    return shared >= (glyph.right - glyph.left) * (0.3 if glyph.text in _DESCENDING else 0.5)


def _marked_by(stroke: Stroke, glyphs: list[Glyph], page: Page) -> list[tuple[Glyph, Mark]]:
    depths = [(glyph, (stroke.at - glyph.baseline) / glyph.size) for glyph in glyphs]
    struck = [glyph for glyph, depth in depths if _STRIKE[0] <= depth <= _STRIKE[1]]
    above = {glyph: depth for glyph, depth in depths if _STRIKE[1] < depth <= _DEEPEST_UNDERLINE}
    if len(struck) > len(above):
        return [(glyph, Mark.REMOVED) for glyph in struck]
    if not above or (
        min(above.values()) > _SURELY_UNDERLINE and _is_border(stroke, [*above], page)
    ):
        return []
    return [(glyph, Mark.ADDED) for glyph in above]


def _is_border(stroke: Stroke, above: list[Glyph], page: Page) -> bool:
    """It runs on beyond the text, or from wall to wall."""
    left, right = min(each.left for each in above), max(each.right for each in above)
    if max(left - stroke.start, stroke.end - right) > 0.4 * above[0].size:
        return True
    walls = [each.at for each in page.upright if each.spans(stroke.at, 1)]
    return all(any(abs(end - at) < 1 for at in walls) for end in (stroke.start, stroke.end))


def _under_descenders(glyphs: list[Glyph]) -> list[Glyph]:
    """A browser breaks the underline where it would cross a glyph."""
    mended = list(glyphs)
    start = 0
    for end, glyph in enumerate(glyphs):
        if glyph.text in _DESCENDING and not glyph.mark & Mark.ADDED:
            continue
        if 0 < start < end and glyphs[start - 1].mark & glyph.mark & Mark.ADDED:
            mended[start:end] = [replace(g, mark=g.mark | Mark.ADDED) for g in glyphs[start:end]]
        start = end + 1
    return mended
