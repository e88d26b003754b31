"""Reads the parts of the standard into a schema."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import replace
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.code_uses import CodeUses
from iodc_codegen.docbook.confidentiality import read_confidentiality
from iodc_codegen.docbook.constraints import Constrainer
from iodc_codegen.docbook.contents import Contents
from iodc_codegen.docbook.context import Context
from iodc_codegen.docbook.dcmr import ImportedDcmr, read_dcmr
from iodc_codegen.docbook.dictionary import Elements, borrow, parse_tag, read_dictionary, show_tag
from iodc_codegen.docbook.encoding_statements import read_statements
from iodc_codegen.docbook.iods import read_iods
from iodc_codegen.docbook.parts import PARTS, Kept, open_parts
from iodc_codegen.docbook.pixel_formats import read_pixel_formats
from iodc_codegen.docbook.prose import for_ledger
from iodc_codegen.docbook.results import Imported, Problem
from iodc_codegen.docbook.slips import naming_slips, value_slips
from iodc_codegen.docbook.sop_classes import IodFinder, in_schema, in_text, read_sop_classes
from iodc_codegen.docbook.statements import Statements
from iodc_codegen.docbook.tables import read_table
from iodc_codegen.docbook.terms import read_terms, with_terms
from iodc_codegen.docbook.text import plain
from iodc_codegen.docbook.uids import read_uids
from iodc_codegen.english import Reader, Vocabulary
from iodc_codegen.schema import load
from iodc_codegen.schema.confidentiality import Confidentiality
from iodc_codegen.schema.confidentiality_yaml import load_confidentiality
from iodc_codegen.schema.dcmr_yaml.load import load_dcmr
from iodc_codegen.schema.ledger import ON_ENCODING, encoding_part, in_order, load_encoding_sentences
from iodc_codegen.schema.model import Fact, Key, Place, Rule, Schema, Sentence, SopClass, Terms
from iodc_codegen.schema.names import Names

_WITH_TERMS = ("PS3.3", "PS3.5", "PS3.6", "PS3.16")


def import_edition(
    folder: Path,
    facts: Mapping[str, Fact] | None = None,
    descriptions: Set[str] | None = None,
    kept: Path | None = None,
    settled: Set[Key] | None = None,
) -> Imported:
    """Import the parts in `folder`. For one that it lacks, the standard in `kept` stands in.

    `settled` are the sentences that have an entry in the ledger, which overrides the grammar. All
    but `folder` are by default those of the shipped schema.
    """
    if facts is None:
        facts = load.load_facts(load.schema_folder() / "facts.yaml")
    if descriptions is None:
        descriptions = load.load_descriptions(load.schema_folder())
    if settled is None:
        settled = load.load_ledger(load.schema_folder()).keys()
    return _Import(open_parts(Path(folder)), Kept(kept), settled).run(facts, descriptions)


class _Import:
    def __init__(self, books: Mapping[str, Book], kept: Kept, settled: Set[Key]) -> None:
        self.settled = settled
        self.books = books
        self.kept = {part: kept.holding(part) for part in PARTS if part not in books}
        self.problems: list[Problem] = []

    def run(self, facts: Mapping[str, Fact], descriptions: Set[str]) -> Imported:
        elements = self._elements()
        terms = self._terms(elements)
        if "PS3.3" in self.books:
            imported = self._tables(elements, terms, facts, descriptions)
        else:
            imported = self._kept_tables(elements, terms)
        editions = {part: book.edition for part, book in self.books.items()}
        editions |= {part: each.editions.get(part) for part, each in self.kept.items()}
        parts = {part: edition for part in PARTS if (edition := editions[part])}
        if "PS3.6" in self.books:
            uids = read_uids(self.books["PS3.6"], self.problems)
        else:
            uids = load.load_uids(self.kept["PS3.6"].folder)
        if "PS3.5" in self.books:
            formats = read_pixel_formats(self.books["PS3.5"], elements, uids, self.problems)
        else:
            formats = load.load_pixel_formats(self.kept["PS3.5"].folder)
        schema = replace(imported.schema, pixel_formats=formats, confidentiality=self._annex_e())
        content = self._dcmr()
        schema = replace(schema, parts=parts, uids=uids, terms=terms, dcmr=content.dcmr)
        on_encoding, words = self._on_encoding()
        on_iods = (each for each in schema.sentences if not encoding_part(each.place))
        schema = replace(schema, sentences=(*on_iods, *on_encoding))
        statements = {**imported.statements, **content.statements, **words}
        imported = replace(imported, template_texts=content.texts, statements=statements)
        problems = tuple(dict.fromkeys(self.problems))
        return replace(imported, schema=schema, problems=problems, kept=tuple(self.kept))

    def _on_encoding(self) -> tuple[list[Sentence], dict[Key, str]]:
        """Also gives the words of each sentence that is not kept."""
        sentences: list[Sentence] = []
        texts: dict[Key, str] = {}
        for part in ON_ENCODING:
            if part in self.books:
                found = for_ledger(read_statements(part, self.books[part]), self.settled)
                sentences += (Sentence(*key) for key in found)
                texts |= {key: each.text for key, each in found.items()}
            else:
                kept = load_encoding_sentences(self.kept[part].folder)
                sentences += (each for each in kept if encoding_part(each.place) == part)
        return list(in_order(sentences)), texts

    def _annex_e(self) -> Confidentiality:
        if "PS3.15" not in self.books:
            return load_confidentiality(self.kept["PS3.15"].folder)
        tables = read_confidentiality(self.books["PS3.15"], self.problems)
        _require(self.books["PS3.15"], "table of actions on attributes", bool(tables.attributes))
        return tables

    def _dcmr(self) -> ImportedDcmr:
        if "PS3.16" in self.books:
            return read_dcmr(self.books["PS3.16"], self.problems, self.settled)
        return ImportedDcmr(load_dcmr(self.kept["PS3.16"].folder), ())

    def _elements(self) -> Elements:
        if "PS3.6" not in self.books:
            return Elements(load.load_dictionary(self.kept["PS3.6"].folder).values())
        elements = read_dictionary(self.books["PS3.6"], self.problems)
        _require(self.books["PS3.6"], "data dictionary", bool(elements.by_keyword))
        return elements

    def _terms(self, elements: Elements) -> Terms:
        found = {
            part: read_terms(self.books[part], elements)
            if part in self.books
            else load.load_terms(self.kept[part].folder).get(part, {})
            for part in _WITH_TERMS
        }
        return {part: lists for part, lists in found.items() if lists}

    def _sop_classes(self, find: IodFinder, iods: Set[str]) -> tuple[SopClass, ...]:
        if "PS3.4" in self.books:
            classes = read_sop_classes(self.books["PS3.4"], find, self.problems)
            _require(self.books["PS3.4"], "SOP class with an IOD", bool(classes))
            return classes
        classes = load.load_sop_classes(self.kept["PS3.4"].folder, Names())
        for each in classes:
            if each.iod not in iods:
                message = f"{each.name} leads to no IOD in part03.xml"
                self.problems.append(
                    Problem("unreadable", Place("sop_classes.yaml", 1), "", message)
                )
        return tuple(each for each in classes if each.iod in iods)

    def _tables(
        self, elements: Elements, terms: Terms, facts: Mapping[str, Fact], descriptions: Set[str]
    ) -> Imported:
        book, problems = self.books["PS3.3"], self.problems
        contents = Contents(book, problems)
        _require(book, "table of an IOD's modules", bool(contents.iods))
        _borrow_missing(contents, elements, problems)
        sop_classes = self._sop_classes(in_text(book, contents), {e.id for e in contents.iods})
        modules = [each for each in contents.tables if each.kind == "module"]
        vocabulary = Vocabulary(
            elements.in_order(),
            {each.id: each.name for each in modules},
            {each.id: each.name for each in contents.tables if each.kind == "macro"},
            {each.id: each.name for each in contents.iods},
            sop_classes,
            sections={each.grid.section: each.id for each in modules},
            facts={clause: fact.name for fact in facts.values() for clause in fact.clauses},
            descriptions=descriptions,
        )
        context = Context(book, contents, elements, Reader(vocabulary), problems, terms)
        tables = {entry.id: read_table(context, entry) for entry in contents.tables}
        iods = read_iods(context, tables)
        problems += naming_slips(context.texts, elements)
        schema = Schema(
            str(book.edition),
            vocabulary.dictionary,
            dict(sorted(tables.items())),
            dict(sorted(iods.items())),
            sop_classes,
        )
        problems += value_slips(schema)
        schema, statements = self._with_sentences(context, schema)
        return Imported(schema, (), tuple(context.texts), vocabulary, statements=statements)

    def _with_sentences(self, context: Context, schema: Schema) -> tuple[Schema, dict[Key, str]]:
        """Also gives the words of each sentence."""
        constrainer = Constrainer(context.reader, schema)
        found: dict[Key, Sentence] = {}
        texts: dict[Key, str] = {}
        rules: list[Rule] = []
        on_groups = []
        for element, each in Statements(context, schema):
            on_groups += [(element, each)] if "CID " in each.text else []
            key = each.sentence.key
            if key not in found and (each.is_normative or key in self.settled):
                made = [] if key in self.settled else list(constrainer.rules(each))
                found[key] = replace(each.sentence, use="rule") if made else each.sentence
                texts[key] = each.text
                rules += made
        schema = replace(schema, code_uses=CodeUses(context, constrainer).read(on_groups))
        return replace(schema, rules=tuple(rules), sentences=in_order(found.values())), texts

    def _kept_tables(self, elements: Elements, terms: Terms) -> Imported:
        kept = with_terms(self.kept["PS3.3"].schema, terms)
        schema = replace(
            kept,
            dictionary=elements.in_order(),
            sop_classes=self._sop_classes(in_schema(kept), kept.iods.keys()),
        )
        return Imported(schema, (), (), Vocabulary(schema.dictionary))


def _require(book: Book, what: str, found: bool) -> None:
    if not found:
        raise IodcError(f"{book.path}: holds no {what}; is it the right part of the standard?")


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
