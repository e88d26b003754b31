"""Finds the tables of PS3.3 by their heads and captions, and gives them their ids."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal, TypeAlias

from iodc_codegen.docbook.book import Book, Element, enclosing_section
from iodc_codegen.docbook.directory import record_type_of
from iodc_codegen.docbook.grid import Grid, grid, grids
from iodc_codegen.docbook.names import free_id, identifier, squeeze
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import clean, title

TableKind: TypeAlias = Literal["module", "macro"]

_TABLE_CAPTION = re.compile(
    r"(.+?) (?:Functional Group )?(Module|Macro)(?: (?:Attributes?|Table|Description))*", re.I
)
_IOD_CAPTION = re.compile(r"(.+?)(?: IOD)?(?: Modules?)?(?: Table)?", re.I)


@dataclass(frozen=True)
class Entry:
    id: str
    name: str
    grid: Grid


@dataclass(frozen=True)
class TableEntry(Entry):
    kind: TableKind
    record_type: str = ""
    """The type of directory record whose keys it lists, if any."""


class Contents:
    def __init__(self, book: Book, problems: list[Problem]) -> None:
        found: dict[str, list[Grid]] = {"attributes": [], "iod": [], "groups": []}
        first: dict[tuple[str, str], Grid] = {}
        for table in grids(book):
            role = _role(table, problems)
            if role and _is_copy(table, first.setdefault((table.number, table.caption), table)):
                problems.append(table.problem("skipped", "the table is there twice"))
            elif role:
                found[role].append(table)
        self.tables = _name_tables(found["attributes"], problems)
        self.iods = _name_iods(found["iod"], problems)
        self.group_tables = found["groups"]
        self._by_element = {entry.grid.element: entry for entry in self.tables}
        self._by_name = {(each.kind, squeeze(each.name)): each for each in reversed(self.tables)}

    def table_named(self, kind: TableKind, name: str) -> TableEntry | None:
        match = _TABLE_CAPTION.fullmatch(name)
        return self._by_name.get((kind, squeeze(match[1] if match else name)))

    def tables_in(self, section: Element | None) -> list[TableEntry]:
        if section is None:
            return []
        inside = section.iter("{*}table")
        return [self._by_element[each] for each in inside if each in self._by_element]

    def iods_in(self, section: Element | None) -> list[Entry]:
        inside = set() if section is None else set(section.iter("{*}table"))
        return [entry for entry in self.iods if entry.grid.element in inside]


def is_normalized(table: Grid) -> bool:
    return table.heads[:2] == ("module", "reference") and "usage" not in table.heads


def _role(table: Grid, problems: list[Problem]) -> str | None:
    heads, caption = table.heads, table.caption
    is_example = caption.startswith("Example ")
    has_keys = _has_keys(table)
    of_attributes = len(heads) == 4 and heads[1:3] == ("tag", "type")
    if of_attributes and caption and not is_example and (not has_keys or record_type_of(table)):
        return "attributes"
    of_modules = ("module", "reference", "usage") in (heads[:3], heads[1:4])
    if of_modules and caption:
        return "iod"
    if len(heads) == 3 and heads[0].startswith("function") and heads[2] == "usage":
        return "groups"
    reason = None
    if of_modules and _beside_original(table):
        reason = "has no caption, and repeats the table of modules beside it"
    elif heads[:2] == ("attribute name", "tag") and "type" not in heads:
        reason = "has no Type column, so it belongs to a normalized IOD"
    elif of_attributes and is_example:
        reason = "only shows how to read such tables"
    elif is_normalized(table):
        reason = "has no Usage column, so it is a normalized IOD"
    elif has_keys and heads[1:3] == ("tag", "type"):
        reason = "lists keys, but its section names no type of directory record"
    if reason:
        name = caption or f"a table in Section {table.section}"
        problems.append(table.problem("skipped", f"{name} {reason}"))
    elif (
        of_modules
        or {"tag", "type"} <= set(heads)
        or re.search(r"((Module|Macro) Attributes|IOD Modules|Functional Group Macros)$", caption)
    ):
        message = f"cannot tell what {caption or 'a table'!r} with the heads {heads} is"
        problems.append(table.problem("unreadable", message))
    return None


def _has_keys(table: Grid) -> bool:
    return table.heads[:1] == ("key",) or table.caption.endswith(" Keys")


def _is_copy(table: Grid, first: Grid) -> bool:
    texts = (clean("".join(map(str, each.element.itertext()))) for each in (table, first))
    return table is not first and len(set(texts)) == 1


def _beside_original(table: Grid) -> bool:
    section = enclosing_section(table.element)
    others = () if section is None else section.iter("{*}table")
    return any(title(each) and grid(table.book, each).heads == table.heads for each in others)


def _kind_and_name(table: Grid) -> tuple[TableKind, str]:
    match = _TABLE_CAPTION.fullmatch(table.caption)
    if match:
        return ("module" if match[2].lower() == "module" else "macro"), match[1]
    name = table.caption.removesuffix(" Attributes")
    section = enclosing_section(table.element)
    heading = "" if section is None else title(section)
    return ("module" if squeeze(heading) == squeeze(f"{name} Module") else "macro"), name


def _name_tables(tables: list[Grid], problems: list[Problem]) -> list[TableEntry]:
    """Where a module and a macro have one name, the macro's id ends in `_macro`."""
    named = [(table, *_kind_and_name(table)) for table in tables]
    modules = {identifier(name) for _, kind, name in named if kind == "module"}
    taken: set[str] = set()
    entries = []
    for table, kind, name in named:
        record_type = record_type_of(table) if _has_keys(table) else ""
        wanted = identifier(f"{record_type} Keys" if record_type else name)
        if kind == "macro" and wanted in modules:
            wanted += "_macro"
        id = _claim(wanted, table, taken, problems)
        entries.append(TableEntry(id, name, table, kind, record_type))
    return entries


def _name_iods(tables: list[Grid], problems: list[Problem]) -> list[Entry]:
    taken: set[str] = set()
    entries = []
    for table in tables:
        match = _IOD_CAPTION.fullmatch(table.caption)
        if match:
            id = _claim(identifier(match[1]), table, taken, problems)
            entries.append(Entry(id, match[1], table))
        else:
            problems.append(table.problem("unreadable", "a table of modules has no caption"))
    return entries


def _claim(wanted: str, table: Grid, taken: set[str], problems: list[Problem]) -> str:
    id = free_id(wanted, table.number, taken)
    if id != wanted:
        problems.append(table.problem("slip", f"an earlier table has the same name; this is {id}"))
    return id
