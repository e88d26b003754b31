"""Every sentence of PS3.3 that bears on an IOD, with its place: what the ledger accounts for.

Notes are informative, and so are left out.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from iodc_codegen.docbook.book import NS, Element, enclosing_section, label
from iodc_codegen.docbook.contents import is_normalized
from iodc_codegen.docbook.context import Context
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.results import SourceText
from iodc_codegen.docbook.text import own_text, paragraphs, title
from iodc_codegen.english import normative, sentences
from iodc_codegen.schema.ledger import Sentence, Use, of_iod
from iodc_codegen.schema.model import Schema
from iodc_codegen.schema.traverse import iods_by_table

CHAPTERS = ("8", "10", "A", "C", "F")
_TABLES = (NS + "table", NS + "informaltable")
_ASIDES = (NS + "note", NS + "footnote", NS + "figure", NS + "example")
_SECTION = NS + "section"
_GENERAL = re.compile(r"[AC]\.1(\.|$)")
"""The sections on how to read the annex, which bear on every IOD."""
_LABEL = re.compile(r"[A-Z0-9]+(\.[A-Za-z0-9]+)*")


@dataclass(frozen=True)
class Statement:
    """A sentence with its words, which are never stored."""

    sentence: Sentence
    text: str
    is_normative: bool
    is_listed: bool = False
    """It stands in a list or a table, so what introduces that may limit it."""
    before: str = ""
    """The sentences that precede it in its paragraph or row."""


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
                if (target := self._book.target(link)) is not None and target.tag == _SECTION:
                    self._linked[target].add(owner)

    def __iter__(self) -> Iterator[tuple[Element, Statement]]:
        """In the order of the text, each with the row or the paragraph that holds it."""
        for chapter in self._book.root.iter(NS + "chapter"):
            if label(chapter) in CHAPTERS:
                for section in (chapter, *chapter.iter(_SECTION)):
                    owners = self.owners(section)
                    if owners is not None and _LABEL.fullmatch(label(section)):
                        yield from self._within(section, label(section), owners)

    def owners(self, section: Element) -> tuple[str, ...] | None:
        """The tables and IODs that a section is about. None if it is about none of ours."""
        if _GENERAL.match(label(section)) or label(section) in ("A", "C"):
            return ()
        found: set[str] = set()
        for around in (section, *section.iterancestors(_SECTION, NS + "chapter")):
            if label(around) == "C":
                break
            tables = [*around.iter(*_TABLES)]
            own = {self._owner[each] for each in tables if each in self._owner}
            if not own:
                found |= self._linked.get(around, set())
            if own or (any(map(self._is_foreign, tables)) and not self._is_in_ours(around)):
                is_near = around is section or around in self._homes
                found |= own if is_near or not found else set()
                break
        return tuple(sorted(found)) or None

    def _is_ours(self, row: Element) -> bool:
        return self._unused.isdisjoint(row.iterancestors(*_TABLES))

    def _is_in_ours(self, section: Element) -> bool:
        return not self._homes.isdisjoint(section.iterancestors(_SECTION))

    def _is_foreign(self, table: Element) -> bool:
        """Whether it is of a normalized IOD."""
        heads = grid(self._book, table)
        lacks_type = heads.heads[:2] == ("attribute name", "tag") and "type" not in heads.heads
        is_example = title(table).startswith("Example")
        return table in self._unused or is_normalized(heads) or (lacks_type and not is_example)

    def _within(
        self, element: Element, place: str, owners: tuple[str, ...], lead: str | None = None
    ) -> Iterator[tuple[Element, Statement]]:
        """`lead` introduces the list or table that the element is in; None outside one."""
        last = ""
        for child in element:
            if child.tag in (_SECTION, *_ASIDES):
                continue
            if (row := self._context.rows.get(child)) is not None and self._is_ours(child):
                yield from self._of_row(child, row)
                continue
            if child.tag == NS + "para":
                texts = sentences.split([own_text(self._book, child)])
                for at, text in enumerate(texts):
                    is_bound = not at and bool(lead and normative.binds(lead))
                    yield (
                        child,
                        self._statement(place, owners, text, "", is_bound, lead, texts[:at]),
                    )
                last = texts[-1] if texts and texts[-1].endswith(":") else ""
            inner = lead
            if child.tag in (NS + "itemizedlist", NS + "orderedlist"):
                inner = last
            elif child.tag in (*_TABLES, NS + "variablelist"):
                inner = ""
            if child.tag not in _TABLES or not self._is_foreign(child) or self._is_in_ours(child):
                yield from self._within(child, place, owners, inner)

    def _of_row(self, element: Element, row: SourceText) -> Iterator[tuple[Element, Statement]]:
        owner = of_iod(row.owner) if row.kind in ("module", "group") else row.owner
        place = "/".join((owner, *row.path, row.subject))
        texts = sentences.split(row.paragraphs)
        for at, text in enumerate(texts):
            use = self._context.reader.use_of(text, row.subject, row.passages, row.kind)
            yield element, self._statement(place, (owner,), text, use, False, None, texts[:at])
        for entry in element.iter(NS + "varlistentry"):
            if next(entry.iterancestors(*_ASIDES), None) is None:
                meanings = (
                    p for e in entry.iter(NS + "listitem") for p in paragraphs(self._book, e)
                )
                for text in sentences.split(meanings):
                    yield element, self._statement(place, (owner,), text, "", False, "", [])

    def _statement(
        self,
        place: str,
        owners: tuple[str, ...],
        text: str,
        use: Use,
        is_bound: bool,
        lead: str | None,
        before: list[str],
    ) -> Statement:
        sentence = Sentence(place, self._context.reader.fingerprint(text), owners, use)
        is_normative = bool(use) or is_bound or normative.is_normative(text)
        return Statement(sentence, text, is_normative, lead is not None, ". ".join(before))
