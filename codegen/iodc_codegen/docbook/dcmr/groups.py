"""Context groups (PS3.16 7), the codes of Annex D, and what retired SNOMED codes stand for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from iodc_codegen.docbook.book import NS, Book
from iodc_codegen.docbook.dcmr.cells import mended
from iodc_codegen.docbook.dcmr.sections import numbered, properties, tables
from iodc_codegen.docbook.grid import Grid, grid
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain, title
from iodc_codegen.schema.dcmr.model import (
    IDENTIFIER,
    Code,
    ContextGroup,
    Template,
    Term,
    by_number,
    choices_of,
    walk,
)

_HEADS = ("coding scheme designator", "code value", "code meaning")
_INCLUDE = re.compile(rf"Include ?[BD]?CID ({IDENTIFIER.pattern})\b")
_RETIRED = re.compile(r"\(?Retired\b(?! from\b)")
_OLD_CODE = re.compile(r"[A-Z][A-Z0-9]?-[A-Z0-9]{4,6}")
_IN_FORMULA = re.compile(r'"(\d+)", "SCT"')


def read_groups(
    book: Book, problems: list[Problem]
) -> tuple[dict[str, ContextGroup], dict[str, str]]:
    """Also gives the SCT code of each SNOMED-RT ID in their tables."""
    groups: dict[str, ContextGroup] = {}
    old_codes: dict[str, str] = {}
    for id_, section in numbered(book, "CID"):
        stated = properties(book, section)
        found = [each for each in tables(book, section) if set(_HEADS) <= set(each.heads)]
        codes, includes, is_whole = (
            _rows(found[0], old_codes, problems) if found else ([], [], False)
        )
        groups[id_] = ContextGroup(
            id_,
            title(section),
            tuple(codes),
            tuple(includes),
            extensible=not stated.get("type", "").startswith("non"),
            listed=is_whole,
            version=version if (version := stated.get("version", "")).isdecimal() else "",
            uid=stated.get("uid", ""),
            place=book.place(section),
        )
    return {id_: groups[id_] for id_ in by_number(groups)}, old_codes


def _rows(
    table: Grid, old_codes: dict[str, str], problems: list[Problem]
) -> tuple[list[Code], list[str], bool]:
    columns = [table.heads.index(head) for head in _HEADS]
    old = next((at for at, head in enumerate(table.heads) if head.startswith("snomed-rt")), None)
    codes: dict[Code, None] = {}
    includes: dict[str, None] = {}
    is_whole = True
    for line in table.lines():
        scheme, value, meaning = (
            plain(table.book, line.cells[at]) if at < len(line.cells) else "" for at in columns
        )
        if include := _INCLUDE.match(mended(scheme or value or meaning)):
            includes[include[1]] = None
        elif value and re.fullmatch(r"[^\s,]+", scheme):
            codes[Code(value, scheme, meaning)] = None
            if scheme == "SCT" and old is not None and old < len(line.cells):
                old_codes.setdefault(plain(table.book, line.cells[old]), value)
        elif scheme or value or meaning:
            # Its members are then not all known, so that no code is outside it.
            is_whole = False
            message = f"the row {(value or meaning or scheme)[:60]!r} is no code and no include"
            problems.append(table.problem("slip", message, line.element))
    return list(codes), list(includes), is_whole


def _table_with(book: Book, *heads: str) -> Grid | None:
    """A table of an annex, which may stand in a section of it."""
    ways = f"{NS}chapter/{NS}table", f"{NS}chapter/{NS}section/{NS}table"
    found = (grid(book, each) for way in ways for each in book.root.iterfind(way))
    return next((each for each in found if each.heads[: len(heads)] == heads), None)


def read_terms(book: Book) -> dict[str, Term]:
    table = _table_with(book, "code value", "code meaning", "definition")
    terms = {}
    for line in table.lines() if table else ():
        value, meaning, *_ = [plain(book, cell) for cell in line.cells[:2]] + [""] * 2
        if value and meaning:
            remarks = (each for cell in line.cells[2:] for each in (cell, *cell.iter(NS + "para")))
            terms[value] = Term(meaning, any(_RETIRED.match(plain(book, e)) for e in remarks))
    return terms


def read_snomed(
    book: Book,
    old_codes: Mapping[str, str],
    groups: Iterable[ContextGroup],
    templates: Iterable[Template],
) -> dict[str, str]:
    """The groups' tables come first. pydicom has Annex O, with the codes of the templates."""
    from pydicom.sr.coding import snomed_mapping  # type: ignore[attr-defined]

    used = {code.value for group in groups for code in group.codes if code.scheme == "SCT"}
    for _, row in (each for template in templates for each in walk(template.rows)):
        codes = (option.code for choice in choices_of(row) for option in choice)
        used.update(code.value for code in codes if code and code.scheme == "SCT")
        used.update(_IN_FORMULA.findall(str(row.condition)))
    pairs = {**snomed_mapping["SRT"], **old_codes}
    # A code of Annex J may have had another meaning in DICOM than it has in SNOMED.
    retired = _table_with(book, "retired code value")
    for line in retired.lines() if retired else ():
        if line.cells and (old := plain(book, line.cells[0])) not in old_codes:
            pairs.pop(old, None)
    return {
        old: new for old, new in sorted(pairs.items()) if new in used and _OLD_CODE.fullmatch(old)
    }
