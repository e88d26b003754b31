"""The lists of values that rows and formulas take from other parts, and from Annex F."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Book
from iodc_codegen.docbook.dictionary import Elements
from iodc_codegen.docbook.directory import record_lists
from iodc_codegen.docbook.grid import Grid, grid, grids
from iodc_codegen.docbook.text import plain, title
from iodc_codegen.docbook.values import CODE_STRING
from iodc_codegen.schema.model import Schema, Terms, ValueSet
from iodc_codegen.schema.traverse import Clause, Location, map_clauses


def read_terms(book: Book, elements: Elements) -> dict[str, tuple[str, ...]]:
    """By the name under which PS3.3 refers to them."""
    lists: dict[str, set[str]] = {}
    for chapter in book.root.iter(NS + "chapter"):
        for element in chapter.iter(NS + "table"):
            table = grid(book, element)
            lists |= record_lists(table)
            for name, column in _columns(table, title(chapter), elements):
                cells = (plain(book, c) for line in table.lines() for c in line.cells[column:][:1])
                # The cell of a VR goes on with its name.
                terms = (each[:2] if name == "Value Representation" else each for each in cells)
                lists.setdefault(name, set()).update(filter(CODE_STRING.fullmatch, terms))
    lists |= _pairedness(book)
    return {name: tuple(sorted(terms)) for name, terms in lists.items() if terms}


def with_terms(schema: Schema, terms: Terms) -> Schema:
    """For tables that are kept while another part is imported."""
    renewed: dict[object, tuple[str, ...]] = {
        values: terms.get(part, {}).get(name, values)
        for part, lists in schema.terms.items()
        for name, values in lists.items()
    }

    def change(_: Location, clause: Clause) -> Clause:
        if isinstance(clause, ValueSet) and clause.values in renewed:
            return replace(clause, values=renewed[clause.values])
        return clause

    return map_clauses(schema, change)


def _pairedness(book: Book) -> dict[str, set[str]]:
    """PS3.16 Annex L says which codes are paired, and which term goes with which code."""
    tables = grids(book)
    paired = dict(_pairs(tables, "snomed code value", "paired structure"))
    terms = list(_pairs(tables, "code value", "body part examined")) if paired else []
    lists: dict[str, set[str]] = {}
    for name, mark in (("Paired", "Y"), ("Unpaired", "N")):
        lists[f"{name} Structure"] = {code for code, its in paired.items() if its == mark}
        other = {term for code, term in terms if paired.get(code, mark) != mark}
        own = {term for code, term in terms if paired.get(code) == mark}
        lists[f"{name} Body Part"] = set(filter(CODE_STRING.fullmatch, own - other))
    return lists


def _pairs(tables: list[Grid], *heads: str) -> Iterator[tuple[str, str]]:
    for table in tables:
        if set(heads) <= set(table.heads):
            one, other = map(table.heads.index, heads)
            for line in table.lines():
                if len(line.cells) > max(one, other):
                    yield plain(table.book, line.cells[one]), plain(table.book, line.cells[other])


def _columns(table: Grid, chapter: str, elements: Elements) -> Iterator[tuple[str, int]]:
    for column, head in enumerate(table.heads):
        named = elements.named(head.partition(" (")[0])
        if head == "vr name":
            yield "Value Representation", column
        elif named and named.vr == "CS" and re.search("Defined Terms|Color Palettes", chapter):
            yield named.name, column
