"""Takes line numbers, running headers and footers off the pages."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace
from itertools import takewhile

from iodc_codegen.patches.proposal.formats.pdf.page import Glyph, Page, TextLine, text_lines

_MARGIN = 0.16
"""The share of a page's height, at each end, in which a header or a footer may stand."""
_PAGE_NUMBER = re.compile(
    r"(?i)^[-\u2013 ]*\d+(?: ?/ ?\d+)?[-\u2013 ]*$|\bPage:? \d+(?: of \d+)?$|^Page \d"
)
_RUNNING = re.compile(
    r"(?i)^(?:DICOM )?CP[ -]?\d+(?:$| ?[-\u2013:]| (?-i:[A-Z]))"
    r"|^- .* -$|^(?:Status: )?(?:Letter Ballot|Final Text)$"
)
_CONTENT = re.compile(r"\([0-9A-Fa-fx]{4},|^(?:\.\.\.|…|Notes?:?$)")


def without_margins(pages: list[Page]) -> list[Page]:
    pages = [_without_line_numbers(page) for page in pages]
    lines = [text_lines(page.glyphs) for page in pages]
    seen: dict[str, list[tuple[int, float]]] = defaultdict(list)
    for page, own in zip(pages, lines, strict=True):
        for line in own:
            seen[_pattern(line)].append((page.number, _from_edge(page, line)))

    def is_running(page: Page, line: TextLine) -> bool:
        offset = _from_edge(page, line)
        if abs(offset) > _MARGIN * page.height or _CONTENT.search(line.text):
            return False
        repeats = len({number for number, at in seen[_pattern(line)] if abs(at - offset) < 3})
        if page.is_boxed(line.ink[0]):
            return repeats == len(pages) > 1
        return (
            repeats >= max(2, (len(pages) - 1) // 2)
            or all(glyph.is_artifact for glyph in line.ink)
            or bool(_PAGE_NUMBER.search(line.text))
            or (bool(_RUNNING.search(line.text)) and (page.number > 1 or offset < 0))
        )

    cleared = []
    for page, own in zip(pages, lines, strict=True):
        gone = [
            line
            for side in (own, own[::-1])
            for line in takewhile(lambda line: is_running(page, line), side)  # noqa: B023
        ]
        gone += _lone_footer(page, own)
        cleared.append(_without(page, [glyph for line in gone for glyph in line.glyphs]))
    return cleared


def _pattern(line: TextLine) -> str:
    return re.sub(r"\d+", "0", line.text).replace(" ", "")


def _from_edge(page: Page, line: TextLine) -> float:
    """Negative from the bottom, so that pages of different sizes compare."""
    return line.baseline - (page.height if line.baseline > page.height / 2 else 0)


def _lone_footer(page: Page, lines: list[TextLine]) -> list[TextLine]:
    """On a single page nothing repeats, but a footer stands far below the text."""
    if len(lines) < 2 or page.is_boxed(lines[-1].ink[0]) or _CONTENT.search(lines[-1].text):
        return []
    *_, above, last = lines
    is_low = last.baseline > page.height * (1 - _MARGIN)
    return [last] if is_low and last.baseline - above.baseline > 6 * last.size else []


def _without_line_numbers(page: Page) -> Page:
    """They are numbers that stand further out than any other text or border."""
    numbers, others = [], []
    for line in text_lines(page.glyphs):
        for word in line.words:
            if len(word) < 5 and all(g.text.isdigit() for g in word) and not page.is_boxed(word[0]):
                numbers.append(word)
            else:
                others += word
    body = [g for g in others if _MARGIN < g.baseline / page.height < 1 - _MARGIN] or others
    if not body:
        return page
    left = min(glyph.left for glyph in body) - 2
    right = max(page.width * 0.8, *(glyph.right for glyph in body)) + 2
    outside = [word for word in numbers if word[-1].right < left or word[0].left > right]
    printed = {word[0].baseline: "".join(glyph.text for glyph in word) for word in outside}
    return replace(_without(page, [g for word in outside for g in word]), line_numbers=printed)


def _without(page: Page, glyphs: list[Glyph]) -> Page:
    gone = {glyph.order for glyph in glyphs}
    return replace(page, glyphs=[glyph for glyph in page.glyphs if glyph.order not in gone])
