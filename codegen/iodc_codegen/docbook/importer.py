"""Reads the three parts of one edition into a schema."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.contents import Contents
from iodc_codegen.docbook.context import Context
from iodc_codegen.docbook.dictionary import Elements, borrow, parse_tag, read_dictionary, show_tag
from iodc_codegen.docbook.iods import read_iods
from iodc_codegen.docbook.results import Imported, Problem
from iodc_codegen.docbook.slips import naming_slips, value_slips
from iodc_codegen.docbook.sop_classes import read_sop_classes
from iodc_codegen.docbook.tables import read_table
from iodc_codegen.docbook.text import plain
from iodc_codegen.english import Reader, Vocabulary
from iodc_codegen.schema.load import load_facts, schema_folder
from iodc_codegen.schema.model import Fact, Schema

PARTS = ("part03", "part04", "part06")


def import_edition(folder: Path, facts: Mapping[str, Fact] | None = None) -> Imported:
    """Import part03.xml, part04.xml and part06.xml, each in `folder` or in a folder of its name.

    The grammar knows the clauses of `facts`, by default those of the shipped schema.
    """
    if facts is None:
        facts = load_facts(schema_folder() / "facts.yaml")
    part3, part4, part6 = (Book(_find(Path(folder), part)) for part in PARTS)
    problems: list[Problem] = []
    edition = _edition(part3, [part4, part6], problems)
    elements = read_dictionary(part6, problems)
    contents = Contents(part3, problems)
    _require(part6, "data dictionary", bool(elements.by_keyword))
    _require(part3, "table of an IOD's modules", bool(contents.iods))
    _borrow_missing(contents, elements, problems)
    sop_classes = read_sop_classes(part4, part3, contents, problems)
    _require(part4, "SOP class with an IOD", bool(sop_classes))
    vocabulary = Vocabulary(
        {each.keyword: each for _, each in sorted(elements.by_tag.items())},
        {each.id: each.name for each in contents.tables if each.kind == "module"},
        {each.id: each.name for each in contents.tables if each.kind == "macro"},
        {each.id: each.name for each in contents.iods},
        sop_classes,
        sections={each.grid.section: each.id for each in contents.tables if each.kind == "module"},
        facts={clause: fact.name for fact in facts.values() for clause in fact.clauses},
    )
    context = Context(part3, contents, elements, Reader(vocabulary), problems)
    tables = {entry.id: read_table(context, entry) for entry in contents.tables}
    iods = read_iods(context, tables)
    problems += naming_slips(context.texts, elements)
    schema = Schema(
        edition,
        vocabulary.dictionary,
        dict(sorted(tables.items())),
        dict(sorted(iods.items())),
        sop_classes,
    )
    problems += value_slips(schema)
    return Imported(schema, tuple(dict.fromkeys(problems)), tuple(context.texts), vocabulary)


def _find(folder: Path, part: str) -> Path:
    if not folder.is_dir():
        raise IodcError(f"{folder}: not a folder")
    for path in (folder / f"{part}.xml", folder / part / f"{part}.xml"):
        if path.is_file():
            return path
    raise IodcError(f"{folder}: has neither {part}.xml nor {part}/{part}.xml")


def _require(book: Book, what: str, found: bool) -> None:
    if not found:
        raise IodcError(f"{book.path}: holds no {what}; is it the right part of the standard?")


def _edition(part3: Book, others: list[Book], problems: list[Problem]) -> str:
    edition = part3.edition
    if edition is None:
        raise IodcError(f"{part3.path}: its subtitle names no edition, as 'PS3.3 2025e' does")
    for book in others:
        if book.edition != edition:
            message = f"{book.path.name} is of edition {book.edition}, not {edition}"
            problems.append(Problem("slip", book.place(book.root), "", message))
    return edition


def _borrow_missing(contents: Contents, elements: Elements, problems: list[Problem]) -> None:
    for entry in contents.tables:
        table = entry.grid
        for line in table.lines():
            tag = parse_tag(plain(table.book, line.cells[1])) if len(line.cells) > 1 else None
            element = borrow(tag) if tag and tag not in elements.by_tag else None
            if element and element.keyword not in elements.by_keyword:
                elements.add(element)
                message = f"{show_tag(element.tag)} is not in PS3.6; pydicom's entry is used"
                problems.append(table.problem("slip", message, line.element))
