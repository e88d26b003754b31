"""Reads a DOCX file. Tracked insertions and deletions count as underlines and strikes."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lxml.etree import _Element

from iodc_codegen.patches.proposal.formats import lines
from iodc_codegen.patches.proposal.formats.lines import Run, SourceLine, UnreadableError
from iodc_codegen.patches.proposal.formats.word_package import open_word
from iodc_codegen.patches.proposal.formats.word_styles import Styles, W
from iodc_codegen.patches.proposal.marks import Mark

_TRACKED = {
    **dict.fromkeys((f"{W}ins", f"{W}moveTo", f"{W}cellIns"), Mark.ADDED),
    **dict.fromkeys((f"{W}del", f"{W}moveFrom", f"{W}cellDel"), Mark.REMOVED),
}
_SIGNS = {f"{W}tab": "\t", f"{W}br": "\n", f"{W}cr": "\n", f"{W}noBreakHyphen": "-"}
_SYMBOLS = {0x2D: "-", 0x3C: "<", 0x3D: "=", 0x3E: ">", 0xA3: "≤", 0xB3: "≥", 0xBC: "…"}
"""By their codes in the font Symbol."""
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_LINK_FIELD = re.compile(r"\s*(?:HYPERLINK|REF|PAGEREF)\b", re.IGNORECASE)


def read_word(content: bytes) -> list[SourceLine]:
    body, styles = open_word(content)
    if body is None:
        raise UnreadableError("a damaged DOCX file (it has no body)")
    return list(_Reader(Styles(styles)).blocks(body, Mark.NONE))


class _Reader:
    def __init__(self, styles: Styles) -> None:
        self._styles = styles
        self._tables = 0
        self._fields: list[str] = []
        """The code of each field that has begun and not ended."""

    def blocks(self, parent: _Element, tracked: Mark) -> Iterator[SourceLine]:
        for block in _within(parent, "p", "tbl"):
            if block.tag == f"{W}tbl":
                yield from self._table(block, tracked)
                continue
            text = lines.marked(self._runs(block, block, tracked, in_link=False))
            yield from lines.paragraph_lines(lines.paragraph_place(text), text)
            for box in _within(block, "txbxContent"):
                yield from self.blocks(box, tracked)

    def _table(self, table: _Element, tracked: Mark) -> Iterator[SourceLine]:
        self._tables += 1
        place = f"table {self._tables}"
        for number, row in enumerate(_within(table, "tr"), 1):
            of_row = tracked | _tracked(row.find(f"{W}trPr"))
            cells = [
                list(self.blocks(cell, of_row | _tracked(cell.find(f"{W}tcPr"))))
                for cell in _within(row, "tc")
                if not _continues_its_neighbour(cell)
            ]
            yield from lines.row_lines(f"{place}, row {number}", cells)

    def _runs(
        self, paragraph: _Element, parent: _Element, tracked: Mark, *, in_link: bool
    ) -> Iterator[Run]:
        for child in parent:
            if child.tag == f"{W}r":
                yield from self._run(paragraph, child, tracked, in_link=in_link)
            elif child.tag not in (f"{W}pPr", _FALLBACK):
                is_link = child.tag == f"{W}hyperlink" or _is_link(child.get(f"{W}instr", ""))
                own = tracked | _TRACKED.get(child.tag, Mark.NONE)
                yield from self._runs(paragraph, child, own, in_link=in_link or is_link)

    def _run(
        self, paragraph: _Element, run: _Element, tracked: Mark, *, in_link: bool
    ) -> Iterator[Run]:
        look = self._styles.look(paragraph, run)
        # What was inserted and deleted again is in neither the old text nor the new.
        is_shown = not look.hidden and tracked != Mark.ADDED | Mark.REMOVED
        for child in run:
            self._follow_fields(child)
            if is_shown and (text := _text(child)):
                if in_link or look.link or any(map(_is_link, self._fields)):
                    yield Run(text, look.mark & ~Mark.ADDED | tracked, Mark.ADDED in look.mark)
                else:
                    yield Run(text, look.mark | tracked)

    def _follow_fields(self, child: _Element) -> None:
        step = child.get(f"{W}fldCharType")
        if step == "begin":
            self._fields.append("")
        elif step == "end" and self._fields:
            self._fields.pop()
        elif child.tag in (f"{W}instrText", f"{W}delInstrText") and self._fields:
            self._fields[-1] += child.text or ""


def _within(parent: _Element, *names: str) -> Iterator[_Element]:
    """The outermost such elements, through content controls and other wrappers."""
    for child in parent:
        if child.tag in [W + name for name in names]:
            yield child
        elif child.tag != _FALLBACK:
            yield from _within(child, *names)


def _text(child: _Element) -> str:
    if child.tag in (f"{W}t", f"{W}delText"):
        return (child.text or "").replace("\n", " ")
    if child.tag == f"{W}sym":
        code = re.fullmatch(r"(?:F0|00)([0-9A-F]{2})", child.get(f"{W}char", "").upper())
        is_symbol = code and child.get(f"{W}font") == "Symbol"
        return _SYMBOLS.get(int(code[1], 16), " ") if code and is_symbol else " "
    return _SIGNS.get(child.tag, "")


def _tracked(properties: _Element | None) -> Mark:
    mark = Mark.NONE
    for child in () if properties is None else properties:
        mark |= _TRACKED.get(child.tag, Mark.NONE)
    return mark


def _continues_its_neighbour(cell: _Element) -> bool:
    merge = cell.find(f"{W}tcPr/{W}hMerge")
    return merge is not None and merge.get(f"{W}val") != "restart"


def _is_link(field_code: str) -> bool:
    return bool(_LINK_FIELD.match(field_code))
