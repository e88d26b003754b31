"""Markup as plain text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from iodc_codegen.docbook.book import NS, Book, Element, label

GAP = "[GAP]"

_BREAK = "\0"
"""Parts paragraphs. XML cannot hold this character."""
_BLOCKS = frozenset(NS + name for name in ("para", "listitem", "itemizedlist", "orderedlist"))
_LEFT_OUT = frozenset(
    NS + name
    for name in ("note", "variablelist", "table", "informaltable", "figure", "footnote", "section")
)
_LINK_WORDS = {"sect": "Section", "table": "Table", "figure": "Figure", "chapter": "Annex"}


def clean(text: str) -> str:
    """Single spaces, and none of the invisible characters that help a browser break lines."""
    if not text.isprintable() or not text.isascii():
        text = "".join(
            each for each in text if each.isspace() or unicodedata.category(each)[0] != "C"
        )
    return " ".join(text.split())


def paragraphs(book: Book, element: Element) -> tuple[str, ...]:
    """The normative running text. Each item of a plain list is a paragraph."""
    parts = "".join(_pieces(book, element)).split(_BREAK)
    return tuple(text for part in parts if (text := clean(part)))


def own_text(book: Book, paragraph: Element) -> str:
    """Without the lists that are nested in it."""
    return clean("".join(_pieces(book, paragraph, _LEFT_OUT | _BLOCKS)).replace(_BREAK, " "))


def plain(book: Book, element: Element | None) -> str:
    return "" if element is None else " ".join(paragraphs(book, element))


def title(element: Element) -> str:
    """The title of a section or the caption of a table, without following links."""
    for name in ("title", "caption"):
        found = element.find(NS + name)
        if found is not None:
            return clean("".join(map(str, found.itertext())))
    return ""


def links(element: Element) -> list[Element]:
    """The cross-references of the running text."""
    found = []
    for child in element:
        if child.tag == NS + "xref":
            found.append(child)
        elif child.tag not in _LEFT_OUT:
            found += links(child)
    return found


def link_text(book: Book, link: Element) -> str:
    style = link.get("xrefstyle", "")
    target = book.target(link) if link.tag == NS + "xref" else None
    if target is not None and re.fullmatch(r"select:\s*title", style):
        return title(target)
    kind, _, number = (link.get("linkend") or link.get("targetptr") or "").partition("_")
    if number.startswith(("CID_", "TID_")):
        return number.replace("_", " ")
    if kind not in _LINK_WORDS:
        return f"{kind} {number}".strip() or link.get("targetdoc", "")
    number = (label(target) if target is not None else "") or number
    return f"{link.get('targetdoc', '')} {_LINK_WORDS[kind]} {number}".strip()


def _pieces(book: Book, element: Element, left_out: frozenset[str] = _LEFT_OUT) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if child.tag in left_out:
            yield _BREAK
        elif child.tag == NS + "remark":
            yield f" {GAP}" if child.get("role") == "gap" else ""
        elif child.tag in (NS + "xref", NS + "olink") and not _has_words(child):
            yield link_text(book, child)
        elif child.tag in _BLOCKS:
            yield _BREAK
            yield from _pieces(book, child)
            yield _BREAK
        else:
            yield "^" if child.tag == NS + "superscript" else ""
            yield from _pieces(book, child)
        yield child.tail or ""


def _has_words(link: Element) -> bool:
    return any(str(each).strip() for each in link.itertext())


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-Z])", text)
