"""Takes a PDF file from its glyphs to its lines."""

from __future__ import annotations

from collections.abc import Iterator

from iodc_codegen.patches.proposal.formats.lines import SourceLine, UnreadableError, row_lines
from iodc_codegen.patches.proposal.formats.pdf.extraction import extract_pages
from iodc_codegen.patches.proposal.formats.pdf.layout import blocks_of
from iodc_codegen.patches.proposal.formats.pdf.margins import without_margins
from iodc_codegen.patches.proposal.formats.pdf.page import Block, Page, SetLine, text_lines
from iodc_codegen.patches.proposal.formats.pdf.page_breaks import across_pages
from iodc_codegen.patches.proposal.formats.pdf.paragraphs import Typesetting
from iodc_codegen.patches.proposal.formats.pdf.underlines import with_marks
from iodc_codegen.patches.proposal.marks import Marked

_PICTURE = "the page is a picture, which cannot be read: draft any change that it shows"


def read_pdf(content: bytes) -> list[SourceLine]:
    pages = extract_pages(content)
    _refuse_without_text(pages)
    pages = without_margins([with_marks(page) for page in pages])
    limits = {width: _text_limit(pages, width) for width in {page.width for page in pages}}
    blocks = across_pages([blocks_of(page, limits[page.width]) for page in pages])
    pictures = [
        SourceLine(f"page {page.number}", (Marked(),), _PICTURE)
        for page in pages
        if page.has_images and not page.glyphs
    ]
    return [*_lines(blocks, pages), *pictures]


def _refuse_without_text(pages: list[Page]) -> None:
    texts = [glyph.text for page in pages for glyph in page.glyphs if not glyph.text.isspace()]
    if not texts:
        raise UnreadableError("a PDF file without text, such as a scan; use the original file")
    if texts.count("\ufffd") > len(texts) / 2:
        raise UnreadableError("the fonts of this PDF file do not name their letters; use the DOCX")


def _text_limit(pages: list[Page], width: float) -> float:
    """Where prose ends on pages of this width. If all its lines are short, a wide margin."""
    rights = (
        line.right
        for page in pages
        if page.width == width
        for line in text_lines(page.glyphs)
        if not page.is_boxed(line.ink[-1])
    )
    return max(0.75 * width, *rights, 0)


def _lines(blocks: list[Block], pages: list[Page]) -> Iterator[SourceLine]:
    settings = {
        is_row: Typesetting.of(
            [c for block in blocks if block.is_row == is_row for c in block.cells]
        )
        for is_row in (True, False)
    }
    baselines = [[line.baseline for line in text_lines(page.glyphs)] for page in pages]

    def place(first: SetLine) -> str:
        """By the number in the margin, if the line has one."""
        at, slack = first.line.baseline, first.line.size / 2
        printed = pages[first.page - 1].line_numbers
        counted = sum(each < at + slack for each in baselines[first.page - 1])
        number = next((printed[each] for each in printed if abs(each - at) < slack), counted)
        return f"page {first.page}, line {number}"

    for block in blocks:
        cells = [
            [
                SourceLine(place(first), (text,))
                for first, text in settings[block.is_row].paragraphs(cell)
                if text.text
            ]
            for cell in block.cells
        ]
        if block.is_row:
            name = " ".join(next(filter(None, block.texts)).lstrip("> ").split()[:6])
            yield from row_lines(
                f"page {block.page.number}, row '{name.partition(':')[0][:60]}'", cells
            )
        else:
            yield from cells[0]
