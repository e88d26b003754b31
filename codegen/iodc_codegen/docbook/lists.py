"""Lists of values as the text gives them, before it is known whose values they are."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from iodc_codegen.docbook.book import NS, Book, Element
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.text import plain, sentences
from iodc_codegen.docbook.values import CODE_STRING

KINDS = re.compile(r"Enumerated Values?|Defined Terms?", re.I)

_CONTAINERS = frozenset(
    NS + name for name in ("para", "itemizedlist", "orderedlist", "listitem", "blockquote")
)
_BARE_TITLE = re.compile(rf"(?:{KINDS.pattern}):")
_TERM_HEAD = re.compile(r"(enumerated value|defined term)s?( name)?")
_LOOSE_CAPTION = re.compile(r"Table [\w.-]+\. (.*)")
_CONDITIONAL = re.compile(r"(?:If|When) (.+?)(?:,? then the .*)?:")


@dataclass(frozen=True)
class TermList:
    element: Element
    title: str
    """For a table, just "Enumerated Values" or "Defined Terms"."""
    terms: tuple[str, ...]
    lead_in: str
    """The paragraph before it."""
    caption: str = ""

    @property
    def full_title(self) -> str:
        """The title, with the condition of a lead-in such as "If the beam is static:"."""
        match = _CONDITIONAL.fullmatch(sentences(self.lead_in)[-1])
        bare = self.title.rstrip(": ")
        return f"{bare} if {match[1]}:" if match and KINDS.fullmatch(bare) else self.title


def value_lists(book: Book, parent: Element) -> Iterator[TermList]:
    """The lists of a cell or section, but not those of its notes or subsections."""
    for child in parent:
        if child.tag == NS + "variablelist":
            yield _from_list(book, child)
        elif child.tag in (NS + "table", NS + "informaltable"):
            yield from _from_table(book, child)
        elif child.tag in _CONTAINERS:
            yield from value_lists(book, child)
            yield from _from_paragraphs(book, child)


def column_lists(book: Book, section: Element, name: str) -> Iterator[TermList]:
    """The column with this head, in each table of allowed combinations such as Table C.8-82."""
    for element in section.iterchildren(NS + "table", NS + "informaltable"):
        table = grid(book, element)
        announced = "Enumerated Values" in " ".join([table.caption, *_lead_ins(book, element)])
        if announced and name.lower() in table.heads:
            column = table.heads.index(name.lower())
            cells = [plain(book, c) for line in table.lines() for c in line.cells[column:][:1]]
            terms = [term for cell in cells for term in re.split(r",? or |, ", cell) if term != "-"]
            yield TermList(element, "Enumerated Values:", tuple(terms), "", name)


def _lead_ins(book: Book, element: Element) -> list[str]:
    """The two paragraphs just before, the nearer first."""
    found = []
    for sibling in element.itersiblings(preceding=True):
        if sibling.tag == NS + "para":
            found.append(plain(book, sibling))
        elif sibling.tag != NS + "note":
            break
        if len(found) == 2:
            break
    parent = element.getparent()
    if not found and parent is not None and parent.tag == NS + "para":
        found.append(plain(book, parent))
    return [*found, "", ""]


def _from_list(book: Book, element: Element) -> TermList:
    title = plain(book, element.find(NS + "title"))
    lead_in, earlier, *_ = _lead_ins(book, element)
    if not title and KINDS.match(lead_in):
        title, lead_in = lead_in, earlier
    terms = tuple(plain(book, term) for term in element.iterfind(f"{NS}varlistentry/{NS}term"))
    return TermList(element, title, terms, lead_in)


def _from_paragraphs(book: Book, element: Element) -> Iterator[TermList]:
    """A title and its terms, each set as a plain paragraph."""
    if element.tag == NS + "para" and _BARE_TITLE.fullmatch(title := plain(book, element)):
        following = takewhile(lambda each: each.tag == NS + "para", element.itersiblings())
        terms = tuple(plain(book, each) for each in following)
        # A paragraph of another form after them may be one more term, with its meaning.
        if terms and all(map(CODE_STRING.fullmatch, terms)):
            yield TermList(element, title, terms, "")


def _from_table(book: Book, element: Element) -> Iterator[TermList]:
    table = grid(book, element)
    caption = table.caption
    lead_in, earlier, *_ = _lead_ins(book, element)
    announced = (
        rf"(?i)have the ({KINDS.pattern}) (?:specified )?in Table {re.escape(table.number)}\.?$"
    )
    head = _TERM_HEAD.fullmatch(table.heads[0]) if table.heads else re.search(announced, lead_in)
    if head is None:
        return
    if not caption and (loose := _LOOSE_CAPTION.fullmatch(lead_in)):
        caption, lead_in = loose[1], earlier
    # Some tables of Defined Terms are headed "Enumerated Value". The milder word holds.
    defined = "defined term" in f"{head[1]} {caption}".lower()
    rows = [line.cells for line in table.lines() if line.cells]
    terms = [plain(book, cells[0]) for cells in rows if not _is_heading(book, cells)]
    title = "Defined Terms:" if defined else "Enumerated Values:"
    yield TermList(element, title, tuple(filter(None, terms)), lead_in, caption)


def _is_heading(book: Book, cells: tuple[Element, ...]) -> bool:
    """A row in mixed case with nothing beside it groups the terms below it."""
    text = plain(book, cells[0])
    return text != text.upper() and not any(plain(book, c) for c in cells if c is not cells[0])
