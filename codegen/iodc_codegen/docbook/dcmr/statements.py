"""The sentences of PS3.16 on templates and codes, with their places, for the ledger.

Notes are informative, and so are left out.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Set
from functools import partial

from iodc_codegen.docbook.book import NS, Book, Element, label
from iodc_codegen.docbook.dcmr.sections import numbered
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.prose import SECTION, TABLES, Prose, Statement, for_ledger
from iodc_codegen.docbook.results import RowText
from iodc_codegen.docbook.text import plain
from iodc_codegen.english import normative
from iodc_codegen.schema.dcmr.model import ROW_NUMBER, Template, walk
from iodc_codegen.schema.dcmr.sentences import in_section, in_template
from iodc_codegen.schema.model import Key

CHAPTERS = ("6", "7", "8", "A", "C")
_NUMBER = re.compile(r"[A-Z0-9]+(\.[0-9]+)*")
_DESCRIBED = re.compile(rf"Row[sw]? ({ROW_NUMBER.pattern})\b")
_DEFAULT = re.compile(r"Defaults?\b")


def read_statements(
    book: Book, templates: Mapping[str, Template], texts: Iterable[RowText], settled: Set[Key]
) -> dict[Key, Statement]:
    of_rows = (each for text in texts for each in _of_row(text))
    return for_ledger((*of_rows, *_of_sections(book, templates)), settled)


def _of_row(text: RowText) -> Iterator[Statement]:
    place = in_template(text.template, text.row.number)
    stated = " ".join(text.condition)
    if condition := text.row.condition:
        yield Statement(place, stated, use="condition", fingerprint=condition.sentence)
    elif stated:
        yield Statement(place, stated)
    for paragraph, check in text.constraints.items():
        if check:
            yield Statement(place, paragraph, use="check", fingerprint=check.sentence)
        else:
            is_default = _DEFAULT.match(paragraph) and not normative.binds(paragraph)
            yield Statement(place, paragraph, not is_default)


def _of_sections(book: Book, templates: Mapping[str, Template]) -> Iterator[Statement]:
    ids = {section: id_ for id_, section in numbered(book, "TID") if id_ in templates}
    for chapter in book.root.iter(NS + "chapter"):
        for section in (chapter, *chapter.iter(SECTION)) if label(chapter) in CHAPTERS else ():
            around = [section, *section.iterancestors(SECTION, NS + "chapter")]
            if id_ := next((ids[each] for each in around if each in ids), None):
                rows = {row.number for _, row in walk(templates[id_].rows)}
                yield from _prose(book, rows).within(section, in_template(id_))
            else:
                number = next(filter(_NUMBER.fullmatch, map(label, around)))
                yield from _prose(book, set()).within(section, in_section(number))


def _prose(book: Book, rows: Set[str]) -> Prose:
    return Prose(book, partial(_special, book, rows))


def _special(
    book: Book, rows: Set[str], element: Element, place: str
) -> Iterable[Statement] | None:
    """A template's own table is read elsewhere, and its `rows` may each have a description."""
    if element.tag in TABLES and "req type" in grid(book, element).heads:
        return ()
    if element.tag != NS + "tr" or not len(element):
        return None
    match = _DESCRIBED.match(plain(book, element[0]))
    own = f"{place}/{match[1]}" if match and match[1] in rows else place
    return _prose(book, set()).within(element, own)
