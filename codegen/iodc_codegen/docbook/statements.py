"""Every sentence of PS3.3 that bears on an IOD, with its place: what the ledger accounts for.

Notes are informative, and so are left out.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from iodc_codegen.docbook.book import NS, Element, enclosing_section, label
from iodc_codegen.docbook.contents import is_normalized
from iodc_codegen.docbook.context import Context
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.prose import ASIDES, LISTS, SECTION, TABLES
from iodc_codegen.docbook.results import SourceText
from iodc_codegen.docbook.text import own_text, paragraphs, title
from iodc_codegen.english import normative, sentences
from iodc_codegen.schema.ledger import of_iod
from iodc_codegen.schema.model import Schema, Sentence
from iodc_codegen.schema.traverse import iods_by_table

CHAPTERS = ("8", "10", "A", "C", "F")
_GENERAL = re.compile(r"[AC]\.1(\.|$)")
"""The sections on how to read the annex, which bear on every IOD."""
_LABEL = re.compile(r"[A-Z0-9]+(\.[A-Za-z0-9]+)*")


@dataclass(frozen=True)
class Statement:
    """A sentence with its words, which are never stored."""

    sentence: Sentence
    text: str
    is_normative: bool
    around: tuple[str, ...] | None
    """What introduces its list, and the rest of its paragraph or row. None in a table or a list of
    values, whose heads and terms limit it."""
    heading: str = ""
    """The title of its section."""

    def stands_alone(self, limits: re.Pattern[str]) -> bool:
        return self.around is not None and not any(map(limits.search, self.around))


class Statements:
    def __init__(self, context: Context, schema: Schema) -> None:
        self._context = context
        self._book = context.book
        used = {table for table, iods in iods_by_table(schema).items() if iods}
        contents = context.contents
        self._owner = {e.grid.element: e.id for e in contents.tables if e.id in used}
        self._owner |= {e.grid.element: of_iod(e.id) for e in contents.iods}
        self._unused = {e.grid.element for e in contents.tables if e.id not in used}
        self._homes = {enclosing_section(table) for table in self._owner}
        self._linked: defaultdict[Element, set[str]] = defaultdict(set)
        for table, owner in self._owner.items():
            for link in table.iter(NS + "xref") if not owner.startswith(of_iod("")) else ():
                if (target := self._book.target(link)) is not None and target.tag == SECTION:
                    self._linked[target].add(owner)

    def __iter__(self) -> Iterator[tuple[Element, Statement]]:
        """In the order of the text, each with the row or the paragraph that holds it."""
        for chapter in self._book.root.iter(NS + "chapter"):
            if label(chapter) in CHAPTERS:
                for section in (chapter, *chapter.iter(SECTION)):
                    owners = self.owners(section)
                    if owners is not None and _LABEL.fullmatch(label(section)):
                        here, heading = Sentence(label(section), "", owners), title(section)
                        for element, each in self._within(section, here, ()):
                            yield element, replace(each, heading=heading)

    def owners(self, section: Element) -> tuple[str, ...] | None:
        """The tables and IODs that a section is about. None if it is about none of ours."""
        if _GENERAL.match(label(section)) or label(section) in ("A", "C"):
            return ()
        found: set[str] = set()
        for around in (section, *section.iterancestors(SECTION, NS + "chapter")):
            if label(around) == "C":
                break
            tables = [*around.iter(*TABLES)]
            own = {self._owner[each] for each in tables if each in self._owner}
            if not own:
                found |= self._linked.get(around, set())
            if own or (any(map(self._is_foreign, tables)) and not self._is_in_ours(around)):
                is_near = around is section or around in self._homes
                found |= own if is_near or not found else set()
                break
        return tuple(sorted(found)) or None

    def _is_ours(self, row: Element) -> bool:
        return self._unused.isdisjoint(row.iterancestors(*TABLES))

    def _is_in_ours(self, section: Element) -> bool:
        return not self._homes.isdisjoint(section.iterancestors(SECTION))

    def _is_foreign(self, table: Element) -> bool:
        """Whether it is of a normalized IOD."""
        heads = grid(self._book, table)
        lacks_type = heads.heads[:2] == ("attribute name", "tag") and "type" not in heads.heads
        is_example = title(table).startswith("Example")
        return table in self._unused or is_normalized(heads) or (lacks_type and not is_example)

    def _within(
        self, element: Element, section: Sentence, leads: tuple[str, ...] | None
    ) -> Iterator[tuple[Element, Statement]]:
        """`leads` introduce the lists that the element is in; None within a table."""
        last = ""
        for child in element:
            if child.tag in (SECTION, *ASIDES):
                continue
            if (row := self._context.rows.get(child)) is not None and self._is_ours(child):
                yield from self._of_row(child, row)
                continue
            inner = leads
            if child.tag == NS + "para":
                texts = sentences.split([own_text(self._book, child)])
                # A paragraph that ends in a colon leads to the next as it does to a list.
                before = (*(leads or ()), *[last] * last.endswith(":"))
                for at, text in enumerate(texts):
                    around = None if leads is None else (*before, *texts[:at], *texts[at + 1 :])
                    is_bound = not at and bool(leads and _binds_a_list(leads[-1]))
                    yield child, self._statement(section, text, around, is_bound)
                last = texts[-1] if texts else ""
                inner = None if leads is None else (*leads, last)
            elif child.tag in LISTS and last:
                inner = None if leads is None else (*leads, last)
            elif child.tag in (*TABLES, NS + "variablelist"):
                inner = None
            if child.tag not in TABLES or not self._is_foreign(child) or self._is_in_ours(child):
                yield from self._within(child, section, inner)

    def _of_row(self, element: Element, row: SourceText) -> Iterator[tuple[Element, Statement]]:
        owner = of_iod(row.owner) if row.kind in ("module", "group") else row.owner
        here = Sentence("/".join((owner, *row.path, row.subject)), "", (owner,))
        texts = sentences.split(row.paragraphs)
        uses = [self._context.reader.use_of(e, row.subject, row.passages, row.kind) for e in texts]
        for text, use in zip(texts, uses, strict=True):
            around = tuple(e for e, its in zip(texts, uses, strict=True) if e != text and not its)
            yield element, self._statement(replace(here, use=use), text, around, bool(use))
        for entry in element.iter(NS + "varlistentry"):
            if next(entry.iterancestors(*ASIDES), None) is None:
                items = entry.iter(NS + "listitem")
                for text in sentences.split(p for e in items for p in paragraphs(self._book, e)):
                    yield element, self._statement(here, text, None, is_bound=False)

    def _statement(
        self, here: Sentence, text: str, around: tuple[str, ...] | None, is_bound: bool
    ) -> Statement:
        sentence = replace(here, fingerprint=self._context.reader.fingerprint(text))
        return Statement(sentence, text, is_bound or normative.is_normative(text), around)


def _binds_a_list(lead: str) -> bool:
    return lead.endswith(":") and normative.binds(lead)
