"""Takes the glyphs, the strokes and the annotations out of the file."""

from __future__ import annotations

import io
import logging
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError

from iodc_codegen.patches.proposal.formats.lines import UnreadableError
from iodc_codegen.patches.proposal.formats.pdf.page import Glyph, Page, Stroke, joined
from iodc_codegen.patches.proposal.marks import Mark

_MAX_PAGES = 300
_MAX_UNPACKED = 64 * 1024 * 1024
_THICKEST = 3.1
_BOLD = re.compile(r"(?i)bold|black|heavy|demi|[-,]bd|cmbx")
_ANNOTATED = {"Underline": Mark.ADDED, "StrikeOut": Mark.REMOVED}
_Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""

# Without a handler, its remarks on harmless flaws of a file are printed.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


def extract_pages(content: bytes) -> list[Page]:
    _limit_streams(content)
    try:
        with pdfplumber.open(io.BytesIO(content)) as pdf:
            if len(pdf.pages) > _MAX_PAGES:
                raise UnreadableError(f"longer than {_MAX_PAGES} pages, which no proposal is")
            pages = [_page(page) for page in pdf.pages]
    except UnreadableError:
        raise
    except Exception as error:  # pdfminer meets a damaged file with errors of every kind.
        if any(isinstance(each, PDFEncryptionError) for each in (error, *error.args)):
            raise UnreadableError("an encrypted PDF file; save it without a password") from error
        raise UnreadableError(f"a damaged PDF file ({error})") from error
    if not pages:
        raise UnreadableError("a damaged PDF file (it has no pages)")
    return pages


def _limit_streams(content: bytes) -> None:
    """pdfminer unpacks a stream whole, however large that is. It leaves images alone."""
    room = _MAX_UNPACKED
    starts = [each.end() for each in re.finditer(rb"(?<!end)stream\r?\n", content)]
    for start, end in pairwise([*starts, len(content)]):
        head = content[max(start - 400, 0) : start].rpartition(b" obj")[2]
        if not re.search(rb"/Subtype\s*/Image", head):
            try:
                room -= len(zlib.decompressobj().decompress(content[start:end], room))
            except zlib.error:
                continue
        if not room:
            raise UnreadableError(
                f"unpacks to more than {_MAX_UNPACKED >> 20} MB, which no proposal does"
            )


def _page(page: Any) -> Page:
    glyphs = _glyphs(page.chars)
    for annotation in page.annots:
        kind = getattr(annotation["data"].get("Subtype"), "name", "")
        if kind == "Link" or kind in _ANNOTATED:
            boxes = _boxes(annotation)
            glyphs = [_annotated(each, kind) if _is_in(each, boxes) else each for each in glyphs]
    level, upright = [], []
    for shape in (*page.lines, *page.rects, *page.curves):
        for left, top, right, bottom in _bars(shape):
            if right - left > bottom - top:
                level.append(Stroke((top + bottom) / 2, left, right))
            else:
                upright.append(Stroke((left + right) / 2, top, bottom))
    walls = [each for each in joined(upright, 1.5) if each.end - each.start > 5]
    size = float(page.width), float(page.height)
    read = Page(page.page_number, *size, glyphs, level, walls, bool(page.images))
    page.close()
    return read


def _glyphs(chars: list[dict[str, Any]]) -> list[Glyph]:
    """Without slanting text, such as a watermark. A glyph that is drawn twice is bold."""
    found: dict[tuple[str, int, int], Glyph] = {}
    for order, char in enumerate(chars):
        across, slope, *_, origin = char["matrix"]
        if not char["text"] or char["size"] <= 0 or abs(slope) > 0.05 * across:
            continue
        glyph = Glyph(
            "\ufffd" if char["text"].startswith("(cid:") else char["text"],
            char["x0"],
            char["x1"],
            char["bottom"] - (origin - char["y0"]),
            char["size"],
            order,
            Mark.BOLD if _BOLD.search(str(char["fontname"])) else Mark.NONE,
            is_artifact=char.get("tag") == "Artifact",
        )
        key = (glyph.text, round(glyph.left * 1.5), round(glyph.baseline))
        found[key] = replace(found[key], mark=Mark.BOLD) if key in found else glyph
    return list(found.values())


def _bars(shape: dict[str, Any]) -> Iterator[_Box]:
    """A thin shape is one bar, and the outline of a larger one has a bar for each side."""
    is_outlined = shape["stroke"] and not _is_white(shape["stroking_color"])
    is_filled = shape["fill"] and not _is_white(shape["non_stroking_color"])
    if min(shape["width"], shape["height"]) <= _THICKEST:
        if is_outlined or is_filled:
            yield shape["x0"], shape["top"], shape["x1"], shape["bottom"]
    elif is_outlined:
        corners = shape["pts"] + (shape["pts"][:1] if shape["object_type"] == "rect" else [])
        for (x0, y0), (x1, y1) in pairwise(corners):
            if min(abs(x1 - x0), abs(y1 - y0)) < 0.5:
                yield min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def _is_white(colour: Any) -> bool:
    parts = tuple(colour) if isinstance(colour, list | tuple) else (colour,)
    return parts in ((1,), (1, 1, 1), (0, 0, 0, 0))


def _boxes(annotation: dict[str, Any]) -> list[_Box]:
    """One for each line that the annotation covers."""
    corners = annotation["data"].get("QuadPoints")
    if not isinstance(corners, list) or len(corners) < 8:
        return [(annotation["x0"], annotation["top"], annotation["x1"], annotation["bottom"])]
    edge = annotation["top"] + annotation["y1"]
    quads = (corners[start : start + 8] for start in range(0, len(corners) - 7, 8))
    return [(min(q[::2]), edge - max(q[1::2]), max(q[::2]), edge - min(q[1::2])) for q in quads]


def _is_in(glyph: Glyph, boxes: list[_Box]) -> bool:
    return any(x0 <= glyph.x <= x1 and y0 <= glyph.y <= y1 for x0, y0, x1, y1 in boxes)


def _annotated(glyph: Glyph, kind: str) -> Glyph:
    if kind == "Link":
        return replace(glyph, in_link=True)
    return replace(glyph, mark=glyph.mark | _ANNOTATED[kind])
