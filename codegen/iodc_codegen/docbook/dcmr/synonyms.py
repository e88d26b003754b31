"""The synonyms and translations of PS3.16's annexes that could be taken for another code's."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from iodc.codes.meanings import words_of
from iodc_codegen.docbook.book import NS, Book
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.text import paragraphs, plain
from iodc_codegen.schema.dcmr.model import Code, Dcmr

_KEY = ("code value", "coding scheme designator")


def read_synonyms(book: Book, dcmr: Dcmr) -> tuple[Code, ...]:
    known = [code for group in dcmr.groups.values() for code in group.codes]
    known += [Code(value, "DCM", term.meaning) for value, term in dcmr.terms.items()]
    owners = defaultdict(set)
    for code in known:
        owners[code.scheme, words_of(code.meaning)].add(code.value)
    return tuple(
        code
        for code in dict.fromkeys(_meanings(book))
        if code.meaning.isascii()
        and (values := owners[code.scheme, words_of(code.meaning)])
        and code.value not in values
    )


def _meanings(book: Book) -> Iterator[Code]:
    for table in (grid(book, each) for each in book.root.iterfind(f"{NS}chapter/{NS}table")):
        if not set(_KEY) <= set(table.heads):
            continue
        for line in table.lines():
            cells = dict(zip(table.heads, line.cells, strict=False))
            value, scheme = (plain(book, cells.get(head)) for head in _KEY)
            for head, cell in cells.items():
                if value and head.startswith("code meaning"):
                    yield from (Code(value, scheme, text) for text in paragraphs(book, cell))
