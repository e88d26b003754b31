"""The rows of modules and macros."""

from __future__ import annotations

import re
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Element
from iodc_codegen.docbook.contents import Entry, TableEntry
from iodc_codegen.docbook.context import Context, Position
from iodc_codegen.docbook.dictionary import show_tag
from iodc_codegen.docbook.directory import keys_apply
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.outline import Node, outline
from iodc_codegen.docbook.results import ProblemKind
from iodc_codegen.docbook.text import link_text, links, paragraphs, plain
from iodc_codegen.docbook.value_sets import read_value_sets
from iodc_codegen.schema.model import (
    Attribute,
    AttributeType,
    Condition,
    DataElement,
    Include,
    Row,
    Table,
    Wildcard,
)

_TYPES: dict[str, AttributeType] = {"1": "1", "1C": "1C", "2": "2", "2C": "2C", "3": "3"}
_GROUPS = re.compile(r"Include .*\bFunctional Group Macros\b", re.I)
_KEYS = re.compile(r"\bRecord Selection Keys", re.I)
_ANY = re.compile(rf"\b(any|all other)\b.*\bAttributes?\b|{_KEYS.pattern}", re.I)


def read_table(context: Context, entry: TableEntry) -> Table:
    table = entry.grid
    rows = _rows(context, entry, outline(context, entry), ())
    if not rows:
        context.problems.append(table.problem("unreadable", "the table has no rows"))
    place = context.book.place(table.element)
    return Table(entry.id, entry.kind, entry.name, table.number, rows, table.section, place)


def _rows(
    context: Context, entry: Entry, nodes: list[Node], path: tuple[str, ...]
) -> tuple[Row, ...]:
    rows: list[Row] = []
    for node in nodes:
        site = Position(context, entry, node.line.element, path)
        if node.includes and _KEYS.search(node.name):
            rows += _keys(site)
        # A row that is lost must not make its attributes look foreign to the IOD.
        row = _row(site, node) or Wildcard("any", context.book.place(site.row))
        if isinstance(row, Attribute) and context.elements.by_keyword[row.keyword].vr == "SQ":
            inner = _rows(context, entry, node.children, (*path, row.keyword))
            row = replace(row, rows=inner or (Wildcard("any", row.place),))
        elif isinstance(row, Include) and (extended := _extended(site, row, node)):
            rows += extended
            continue
        else:
            _report_orphans(site, node)
        if not any(_repeats(site, row, earlier) for earlier in rows):
            rows.append(row)
        if isinstance(row, Include) and not row.condition:
            rows += _retyped(site, row)
    return tuple(rows)


def _keys(site: Position) -> list[Row]:
    """The row stands for all tables of Section F.5. As a record of another type has other keys,
    it stays a wildcard too."""
    place, paragraph = site.context.book.place(site.row), site.paragraph((), site.row)
    return [
        Include(each.id, keys_apply(each.record_type), place, paragraph)
        for each in site.context.contents.tables
        if each.record_type
    ]


def _retyped(site: Position, include: Include) -> list[Row]:
    """The rows by which an include gives an attribute of its macro another Type."""
    texts = site.context.rows[site.row].paragraphs
    return [
        Attribute(keyword, type, overrides=(include.table,), place=include.place)
        for keyword, type in site.context.reader.include(texts).types
    ]


def _extended(site: Position, include: Include, node: Node) -> tuple[Row, ...]:
    """Rows nested under an include go on in the sequence that the macro ends with, as in Table
    C.18.4-1. The schema cannot say that, so the macro's rows are written out."""
    if not node.children or include.condition:
        return ()
    context = site.context
    macro = next(each for each in context.contents.tables if each.id == include.table)
    expanding = (*context.expanding, macro.id)
    quiet = replace(context, problems=[], texts=[], rows={}, expanding=expanding)
    nodes = outline(quiet, macro)
    last = context.elements.by_tag.get(nodes[-1].tag or "") if nodes else None
    if last is None or last.vr != "SQ" or macro.id in context.expanding:
        return ()
    *before, end = _rows(quiet, macro, nodes, site.path)
    if not isinstance(end, Attribute):
        return ()
    added = _rows(context, site.entry, node.children, (*site.path, end.keyword))
    return (*before, replace(end, rows=end.rows + added))


def _report_orphans(site: Position, node: Node) -> None:
    for child in node.children:
        message = f"{child.name!r} is nested in {node.name!r}, which was not read as a sequence"
        replace(site, row=child.line.element).report("unreadable", message)
        _report_orphans(site, child)


def _repeats(site: Position, row: Row, earlier: Row) -> bool:
    if isinstance(row, Attribute) and isinstance(earlier, Attribute):
        if row.keyword == earlier.keyword:
            kind: ProblemKind = "slip" if row == earlier else "unreadable"
            site.report(kind, f"{row.keyword} has two rows in one item; the first is kept")
            return True
        return False
    return isinstance(row, Wildcard) and row == earlier


def _row(site: Position, node: Node) -> Row | None:
    book, cells = site.context.book, node.line.cells
    if node.tag:
        return _attribute(site, node, node.tag)
    if _GROUPS.match(node.name):
        return Wildcard("functional_groups", book.place(site.row))
    for link in links(cells[0]) if node.includes else ():
        targets = site.context.contents.tables_in(book.target(link))
        if len(targets) == 1:
            return _include(site, node, link, targets[0])
    if _ANY.search(node.name):
        return Wildcard("any", book.place(site.row))
    if node.includes:
        site.report("unreadable", f"{node.name!r} leads to no module or macro")
    else:
        site.report("unreadable", f"the row {node.name!r} has no tag")
    return None


def _include(site: Position, node: Node, link: Element, target: TableEntry) -> Include:
    book, cells = site.context.book, node.line.cells
    after = node.name.partition(link_text(book, link))[2].lstrip(" .,")
    others = [cell for cell in dict.fromkeys(cells) if cell is not cells[0]]
    texts = (*([after] if after else []), *(p for c in others for p in paragraphs(book, c)))
    read = site.context.reader.include(texts)
    site.record("include", target.id, texts, read.passages)
    for cell in others:
        if cell.find(f".//{NS}variablelist") is not None:
            site.report("skipped", f"a list of values beside the include of {target.id}")
    paragraph = site.paragraph(read.passages, cells[0])
    if node.may_be_nested:
        return Include(target.id, Condition("unknown", "unknown"), book.place(site.row), paragraph)
    return Include(target.id, read.condition, book.place(site.row), paragraph)


def _attribute(site: Position, node: Node, tag: str) -> Attribute | None:
    book, cells = site.context.book, node.line.cells
    written = plain(book, cells[2]) if len(cells) > 2 else ""
    type = _TYPES.get(written.upper().replace(" ", ""))
    if type is None or len(cells) < 4:
        cause = f"has the Type {written!r}" if type is None else "has no description"
        site.report("unreadable", f"{node.name} {show_tag(tag)} {cause}")
        return None
    element = _element(site, node, tag)
    if element is None:
        return None
    texts = paragraphs(book, cells[3])
    read = site.context.reader.row(element.keyword, type, texts)
    site.record("row", element.keyword, texts, read.passages, type)
    if read.unheeded:
        site.report("slip", f"{element.keyword} is Type {type}, yet its text states a condition")
    if node.may_be_nested:
        return Attribute(element.keyword, "3", paragraph=site.paragraph((), cells[0]))
    return Attribute(
        element.keyword,
        type,
        read.condition,
        read.items,
        read_value_sets(site, element, cells[3]),
        read.checks,
        read.overrides,
        place=book.place(site.row),
        paragraph=site.paragraph(read.passages, cells[0]),
    )


def _element(site: Position, node: Node, tag: str) -> DataElement | None:
    """The tag decides, unless only the name fits the rows nested under it."""
    elements = site.context.elements
    tagged, named = elements.by_tag.get(tag), elements.named(node.name)
    if tagged and squeeze(tagged.name) == squeeze(node.name):
        return tagged
    written = f"{node.name} {show_tag(tag)}"
    if named and (tagged is None or (tagged.vr != "SQ" == named.vr and node.children)):
        site.report("slip", f"{written} has the wrong tag; read as {show_tag(named.tag)}")
        return named
    if tagged is None:
        site.report("unreadable", f"{written} is not in the data dictionary")
    else:
        site.report("slip", f"{written} is {tagged.name} in the data dictionary; read as that")
    return tagged
