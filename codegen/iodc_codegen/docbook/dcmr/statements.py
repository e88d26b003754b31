"""The sentences of PS3.16 on templates and codes, with their places, for the ledger.

Notes are informative, and so are left out.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass

from iodc_codegen.docbook.book import NS, Book, Element, label
from iodc_codegen.docbook.dcmr.sections import numbered
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.results import RowText
from iodc_codegen.docbook.text import own_text, plain
from iodc_codegen.english import normative, sentences
from iodc_codegen.schema.dcmr.model import ROW_NUMBER, Template, walk
from iodc_codegen.schema.dcmr.sentences import in_section, in_template
from iodc_codegen.schema.model import Key, Use

CHAPTERS = ("6", "7", "8", "A", "C")
_SECTION = NS + "section"
_TABLES = (NS + "table", NS + "informaltable")
_ASIDES = (NS + "note", NS + "footnote", NS + "figure", NS + "example")
_NUMBER = re.compile(r"[A-Z0-9]+(\.[0-9]+)*")
_DESCRIBED = re.compile(rf"Row[sw]? ({ROW_NUMBER.pattern})\b")
_DEFAULT = re.compile(r"Defaults?\b")


@dataclass(frozen=True)
class Statement:
    place: str
    text: str
    is_normative: bool = True
    use: Use = ""
    fingerprint: str = ""
    """Given where a row already has it."""

    @property
    def key(self) -> Key:
        return self.place, self.fingerprint or sentences.fingerprint(self.text, {})


def read_statements(
    book: Book, templates: Mapping[str, Template], texts: Iterable[RowText], settled: Set[Key]
) -> dict[Key, Statement]:
    """The normative ones, and those that have an entry in the ledger."""
    found: dict[Key, Statement] = {}
    for each in (*(e for text in texts for e in _of_row(text)), *_of_sections(book, templates)):
        if each.is_normative or each.key in settled:
            found.setdefault(each.key, each)
    return found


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
        for section in (chapter, *chapter.iter(_SECTION)) if label(chapter) in CHAPTERS else ():
            around = [section, *section.iterancestors(_SECTION, NS + "chapter")]
            if id_ := next((ids[each] for each in around if each in ids), None):
                rows = {row.number for _, row in walk(templates[id_].rows)}
                yield from _within(book, section, in_template(id_), rows, is_bound=False)
            else:
                number = next(filter(_NUMBER.fullmatch, map(label, around)))
                yield from _within(book, section, in_section(number), set(), is_bound=False)


def _within(
    book: Book, element: Element, place: str, rows: Set[str], is_bound: bool
) -> Iterator[Statement]:
    """`rows` may each have a description. `is_bound` in a list that a demand leads to."""
    leads = False
    for child in element:
        if child.tag in (_SECTION, *_ASIDES):
            continue
        if child.tag in _TABLES and "req type" in grid(book, child).heads:
            continue
        if child.tag == NS + "para":
            texts = sentences.split([own_text(book, child)])
            for at, text in enumerate(texts):
                yield Statement(place, text, (is_bound and not at) or normative.is_normative(text))
            leads = bool(texts) and texts[-1].endswith(":") and normative.binds(texts[-1])
            yield from _within(book, child, place, rows, leads)
        elif child.tag == NS + "tr" and len(child):
            match = _DESCRIBED.match(plain(book, child[0]))
            own = f"{place}/{match[1]}" if match and match[1] in rows else place
            yield from _within(book, child, own, set(), is_bound=False)
        else:
            is_list = child.tag in (NS + "itemizedlist", NS + "orderedlist")
            yield from _within(book, child, place, rows, is_bound or (is_list and leads))
