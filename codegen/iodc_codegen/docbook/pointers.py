"""Finds an attribute's values in the sections that its description points to.

A wrong enumeration is a false error, so a list counts only where the text says whose it is.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Element
from iodc_codegen.docbook.context import Context
from iodc_codegen.docbook.dictionary import TAG, parse_tag, tag_of
from iodc_codegen.docbook.grid import Grid
from iodc_codegen.docbook.lists import KINDS, TermList, column_lists, value_lists
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.text import link_text, links, paragraphs, plain, sentences, title
from iodc_codegen.schema.model import DataElement

EXTENDS = re.compile(r"\b(plus|additional|in addition)\b", re.I)

_DEFERS = re.compile(rf"No additional requirements or (?:{KINDS.pattern})\.$")
_ONLY_POINTS = re.compile(r"Value \d of [^.]+ is discussed in Section [\w.]+")
_OPENING = re.compile(
    r"(The )?((Defined Terms|Enumerated Values) (for|of) )?(Value \d of )?([^()]+\(.{9}\) and )?"
)
_SAME_VALUES = re.compile(r"are the same as those for the \w+ [Vv]alues of [^()]+(\(.{9}\))")
_SAME_AS = re.compile(
    rf"(?:{KINDS.pattern})(?: for [^()]+\(.{{9}}\))? "
    r"are the same as (?:those )?for [^()]+(\(.{9}\))\."
)


def pointed_lists(
    context: Context, element: DataElement, cell: Element
) -> Iterator[tuple[TermList, str]]:
    """Each list, with the sentence that points to it."""
    seen: set[Element] = set()
    for target, sentence in _pointers(context, cell):
        promised = KINDS.search(sentence) is not None
        if tables := context.contents.tables_in(target):
            found = _in_rows(
                context, [each.grid for each in tables], element.tag if promised else ""
            )
        else:
            found = _in_section(context, element, target, seen, promised)
        for each in found:
            yield each, sentence


def borrowed_lists(context: Context, table: Grid, cell: Element) -> Iterator[TermList]:
    """The lists of another row of the table, which the description says are the same."""
    for paragraph in paragraphs(context.book, cell):
        for match in filter(None, map(_SAME_AS.fullmatch, sentences(paragraph))):
            yield from _in_rows(context, [table], parse_tag(match[1]) or "")


def other_parts(context: Context, element: DataElement, cell: Element) -> Iterator[TermList]:
    """The lists of another part of the standard that the description asks for."""
    for sentence in (e for text in paragraphs(context.book, cell) for e in sentences(text)):
        kind, part = KINDS.search(sentence), re.search(r"\bPS3\.\d+", sentence)
        if not (kind and part):
            continue
        for name, terms in context.terms.get(part[0], {}).items():
            if name == element.name or name in sentence:
                yield TermList(cell, f"{kind[0]}:", terms, "")


def model_row(context: Context, cell: Element) -> tuple[str, Element] | None:
    """The tag and the description of the row, in another table, whose Values the description
    says are the same. It is in or around the section that the description points to."""
    same = _SAME_VALUES.search(plain(context.book, cell))
    tag = parse_tag(same[1]) if same else None
    for target, _ in _pointers(context, cell) if tag else ():
        for section in (target, *target.iterancestors(NS + "section")):
            if tables := context.contents.tables_in(section):
                found = _descriptions(context, [each.grid for each in tables], tag or "")
                return (tag or "", found[0]) if len(found) == 1 else None
    return None


def _pointers(context: Context, parent: Element) -> Iterator[tuple[Element, str]]:
    book = context.book
    found = links(parent)
    said = [each for text in paragraphs(book, parent) for each in sentences(text)] if found else []
    for link in found:
        target = book.target(link)
        if target is not None and target.tag in (NS + "section", NS + "table"):
            words = re.compile(re.escape(link_text(book, link)) + r"(?!\.?\w)")
            yield target, " ".join(filter(words.search, said))


def _in_rows(context: Context, tables: list[Grid], tag: str) -> Iterator[TermList]:
    """The lists in the description of the one row that has this tag."""
    found = _descriptions(context, tables, tag)
    if len(found) == 1:
        yield from value_lists(context.book, found[0])


def _descriptions(context: Context, tables: list[Grid], tag: str) -> list[Element]:
    lines = [line for table in tables for line in table.lines() if tag and len(line.cells) == 4]
    return [e.cells[3] for e in lines if parse_tag(plain(context.book, e.cells[1])) == tag]


def _in_section(
    context: Context, element: DataElement, target: Element, seen: set[Element], promised: bool
) -> Iterator[TermList]:
    if target.tag == NS + "table":
        around = target.getparent()
        for each in () if around is None else value_lists(context.book, around):
            if each.element is target and _belongs(context, element, each, "", promised):
                yield each
        return
    if promised:
        yield from column_lists(context.book, target, element.name)
    for section in target.iter(NS + "section"):
        if section in seen:
            continue
        seen.add(section)
        lists, asked = [*value_lists(context.book, section)], promised and section is target
        for each in lists:
            if _belongs(context, element, each, title(section), asked):
                yield each
            elif asked and len(lists) == 1 and _owners(each) and _is_defined(each):
                yield replace(each, title="Defined Terms:")
        said = " ".join(plain(context.book, each) for each in section if each.tag != NS + "title")
        defers = _DEFERS.search(said) or _ONLY_POINTS.fullmatch(said)
        for other, sentence in _pointers(context, section):
            extends = defers or (KINDS.search(sentence) and EXTENDS.search(sentence))
            if extends and not context.contents.tables_in(other):
                yield from _in_section(context, element, other, seen, promised=False)


def _belongs(
    context: Context, element: DataElement, found: TermList, heading: str, promised: bool
) -> bool:
    if not KINDS.search(found.title):
        return False
    if owners := _owners(found):
        return element.tag in owners
    headed = _names(context, heading)
    if captioned := _names(context, found.caption):
        # A caption may name one of two attributes that the section and its text treat alike.
        is_twin = element.name in headed and element.tag in _tags(found.lead_in)
        return element.name in captioned or ((promised or is_twin) and _is_defined(found))
    if element.name in headed:
        return len(headed) == 1 or element.tag in _tags(found.lead_in)
    if _opens_with(sentences(found.lead_in)[-1], element):
        return True
    # "See Section N for Defined Terms" may lend another attribute's terms to this one.
    return promised and context.elements.named(heading) is not None


def _owners(found: TermList) -> set[str]:
    return _tags(re.split(r"\b(?:if|when)\b", found.title)[0])


def _is_defined(found: TermList) -> bool:
    return found.title.startswith("Defined Term")


def _tags(text: str) -> set[str]:
    return {tag_of(match) for match in TAG.finditer(text)}


def _names(context: Context, heading: str) -> set[str]:
    """The attributes that a title or caption is about: "Rows and Columns Value 1" gives two."""
    heading = re.sub(rf"^(?:{KINDS.pattern}) (?:of|for) |^\S+-Specific ", "", heading)
    heading = re.split(rf" (?:{TAG.pattern}|Value \d|Attributes?\b|{KINDS.pattern})", heading)[0]
    whole = context.elements.named(heading)
    parts = map(context.elements.named, re.split(r",? and |, ", heading))
    return {whole.name} if whole else {each.name for each in parts if each}


def _opens_with(sentence: str, element: DataElement) -> bool:
    for match in TAG.finditer(sentence):
        if tag_of(match) == element.tag:
            before = sentence[: match.start()]
            starts = (end for end in range(len(before)) if _OPENING.fullmatch(before[:end]))
            return any(squeeze(before[start:]) == squeeze(element.name) for start in starts)
    return False
