"""The sections that each define a template or a context group."""

from __future__ import annotations

import re
from collections.abc import Iterator

from iodc_codegen.docbook.book import NS, XML_ID, Book, Element
from iodc_codegen.docbook.grid import Grid, grid
from iodc_codegen.docbook.text import plain
from iodc_codegen.schema.dcmr.model import IDENTIFIER


def numbered(book: Book, kind: str) -> Iterator[tuple[str, Element]]:
    """`kind` is TID or CID."""
    form = re.compile(rf"(?:sect_)?{kind}[_ ]+({IDENTIFIER.pattern})")
    for section in book.root.iter(NS + "section"):
        if match := form.fullmatch(section.get(XML_ID, "")) or form.fullmatch(
            section.get("label", "")
        ):
            yield match[1], section


def properties(book: Book, section: Element) -> dict[str, str]:
    """Those above the table, such as Type and Order, in lower case."""
    return {
        plain(book, entry.find(NS + "term")).rstrip(": ").lower(): plain(
            book, entry.find(NS + "listitem")
        ).lower()
        for entry in section.iterfind(f"{NS}variablelist/{NS}varlistentry")
    }


def tables(book: Book, section: Element) -> list[Grid]:
    return [grid(book, each) for each in section.iterchildren(NS + "table", NS + "informaltable")]
