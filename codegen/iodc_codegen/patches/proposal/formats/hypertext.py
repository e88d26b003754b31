"""Reads an HTML page, with its marks as tags or as CSS."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from lxml import etree
from lxml.etree import _Element

from iodc_codegen.patches.proposal.formats import lines
from iodc_codegen.patches.proposal.formats.css import Cascade
from iodc_codegen.patches.proposal.formats.lines import Run, SourceLine, UnreadableError
from iodc_codegen.patches.proposal.formats.text import decode
from iodc_codegen.patches.proposal.marks import Mark

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BLOCKS = {
    *_HEADINGS,
    *("p", "div", "li", "ul", "ol", "dl", "dt", "dd", "pre", "hr", "blockquote", "center"),
    *("caption", "section", "article", "header", "footer", "figure", "figcaption", "address"),
}
_UNSEEN = ("head", "script", "style", "title", "template", "xml")
_DECORATIONS = {
    **dict.fromkeys(("u", "ins"), "underline"),
    **dict.fromkeys(("s", "del", "strike"), "line-through"),
}
_WEIGHTS = dict.fromkeys(("b", "strong", "th", *_HEADINGS), "bold")
_BOLD = re.compile(r"\bbold(?:er)?\b|(?<!\S)[6-9]00(?!\S)")
_CHARSET = re.compile(rb"""<(?:meta|\?xml)[^>]{0,200}?(?:charset|encoding)=["']?([\w-]+)""", re.I)


def read_html(content: bytes) -> list[SourceLine]:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    # Word's conditions are no comments, and older parsers show them as text.
    text = re.sub(r"<!\[(?:if|endif)[^\]<>]*\]>", "", _decode(content))
    try:
        root = etree.fromstring(text.encode(errors="replace"), parser)
    except etree.LxmlError as error:
        raise UnreadableError(f"damaged HTML ({error})") from error
    for fault in parser.error_log:
        if fault.level_name == "FATAL":
            raise UnreadableError(f"damaged HTML (line {fault.line}: {fault.message.strip()})")
    return [] if root is None else _Reader(Cascade(root)).contents(root, _Look())


def _decode(content: bytes) -> str:
    """Browsers read Latin-1 as Windows-1252, and so does `decode`."""
    declared = _CHARSET.search(content[:4096])
    if declared and not content.startswith(codecs.BOM_UTF8):
        try:
            name = codecs.lookup(declared[1].decode()).name
            if not name.startswith(("utf", "ascii", "cp1252")) and name != "iso8859-1":
                return content.decode(name, "replace")
        except (LookupError, ValueError):
            pass
    return decode(content)


@dataclass(frozen=True)
class _Look:
    mark: Mark = Mark.NONE
    in_link: bool = False
    underlined_link: bool = False
    preformatted: bool = False


@dataclass
class _Flow:
    """The lines of the page or of a cell, as they grow."""

    done: list[SourceLine] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    after_term: bool = False
    """A definition goes on in the line of its term, as in the standard's lists of values."""

    def write(self, text: str | None, look: _Look) -> None:
        if text:
            spaced = text if look.preformatted else re.sub(r"\s+", " ", text)
            self.runs.append(Run(spaced, look.mark, look.underlined_link))
            self.after_term &= text.isspace()

    def end_paragraph(self) -> None:
        if self.after_term:
            self.runs.append(Run(" "))
        elif self.runs:
            text = lines.marked(self.runs)
            self.done += lines.paragraph_lines(lines.paragraph_place(text), text)
            self.runs = []


class _Reader:
    def __init__(self, cascade: Cascade) -> None:
        self._cascade = cascade
        self._tables = 0

    def contents(self, element: _Element, look: _Look) -> list[SourceLine]:
        flow = _Flow()
        self._children(element, look, flow)
        flow.after_term = False
        flow.end_paragraph()
        return flow.done

    def _children(self, element: _Element, look: _Look, flow: _Flow) -> None:
        flow.write(element.text, look)
        for child in element:
            if own := self._look(child, look):
                self._element(child, own, flow)
            flow.write(child.tail, look)

    def _element(self, element: _Element, look: _Look, flow: _Flow) -> None:
        if element.tag == "br":
            flow.runs.append(Run("\n"))
        elif element.tag == "table":
            flow.after_term = False
            flow.end_paragraph()
            flow.done += self._table(element, look)
        elif element.tag in _BLOCKS:
            flow.end_paragraph()
            self._children(element, look, flow)
            following = element.getnext()
            is_defined = element.tag == "dt" and following is not None and following.tag == "dd"
            flow.after_term = is_defined or (flow.after_term and element.tag != "dd")
            flow.end_paragraph()
        else:
            self._children(element, look, flow)

    def _table(self, table: _Element, look: _Look) -> Iterator[SourceLine]:
        self._tables += 1
        place = f"table {self._tables}"
        for caption, own in self._within(table, look, "caption"):
            yield from self.contents(caption, own)
        reaching: dict[int, tuple[int, int]] = {}
        """By its column, the last row and the width of a cell that spans rows."""
        for number, (row, of_row) in enumerate(self._within(table, look, "tr"), 1):
            cells: list[list[SourceLine]] = []
            column = 0
            for cell, own in self._within(row, of_row, "td", "th"):
                while reaching.get(column, (0, 0))[0] >= number:
                    cells.append([])
                    column += reaching[column][1]
                reaching[column] = (number + _span(cell, "rowspan") - 1, _span(cell, "colspan"))
                column += _span(cell, "colspan")
                cells.append(self.contents(cell, own))
            yield from lines.row_lines(f"{place}, row {number}", cells)

    def _within(
        self, parent: _Element, look: _Look, *tags: str
    ) -> Iterator[tuple[_Element, _Look]]:
        for child in parent:
            own = self._look(child, look)
            if own and child.tag in tags:
                yield child, own
            elif own and child.tag not in ("table", "tr"):
                yield from self._within(child, own, *tags)

    def _look(self, element: _Element, outer: _Look) -> _Look | None:
        """None for what is not shown. An inner element can undo bold, but no line."""
        if not isinstance(element.tag, str) or element.tag in _UNSEEN or _is_furniture(element):
            return None
        style = self._cascade.style(element)
        if style.get("display") == "none" or style.get("mso-list") == "ignore":
            return None
        mark = outer.mark
        weight = style.get("font-weight", _WEIGHTS.get(element.tag, "inherit"))
        if weight != "inherit":
            mark = mark | Mark.BOLD if _BOLD.search(weight) else mark & ~Mark.BOLD
        decoration = style.get("text-decoration", _DECORATIONS.get(element.tag, ""))
        is_anchor = element.tag == "a" and element.get("href") is not None
        look = replace(outer, in_link=outer.in_link or is_anchor)
        if "line-through" in decoration or element.tag == "del":
            mark |= Mark.REMOVED
        if element.tag == "ins" or ("underline" in decoration and not look.in_link):
            mark |= Mark.ADDED
        elif "underline" in decoration and not is_anchor:
            look = replace(look, underlined_link=True)
        elif is_anchor and _is_wrapped_alone(element):
            look = replace(look, underlined_link=Mark.ADDED in mark)
            mark &= ~Mark.ADDED
        return replace(look, mark=mark, preformatted=outer.preformatted or element.tag == "pre")


def _is_furniture(element: _Element) -> bool:
    """LibreOffice writes the running header and footer into the page."""
    kind = element.get("title") or element.get("type") or ""
    return element.tag == "div" and kind.lower() in ("header", "footer")


def _is_wrapped_alone(link: _Element) -> bool:
    """LibreOffice writes the underline of a link around it."""
    wrapper = next(link.iterancestors("u", "ins"), None)
    if wrapper is None or wrapper.tag == "ins":
        return False
    return len({"".join(map(str, each.itertext())).strip() for each in (wrapper, link)}) == 1


def _span(cell: _Element, name: str) -> int:
    digits = re.match(r"\s*([0-9]{1,4})", cell.get(name, ""))
    return max(int(digits[1]), 1) if digits else 1
