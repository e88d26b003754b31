"""The modules and functional groups of each IOD."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Element
from iodc_codegen.docbook.contents import Entry, TableEntry, TableKind
from iodc_codegen.docbook.context import Context, Position
from iodc_codegen.docbook.grid import Grid
from iodc_codegen.docbook.text import links, paragraphs, plain
from iodc_codegen.english import UsageText
from iodc_codegen.schema.model import GroupUse, Iod, ModuleUse, Table, Wildcard


def read_iods(context: Context, tables: dict[str, Table]) -> dict[str, Iod]:
    own = _own_group_tables(context)
    iods = {}
    for entry in context.contents.iods:
        modules = tuple(_modules(context, entry))
        groups = own.get(entry.id)
        if groups is None and any(_holds_groups(tables[use.module]) for use in modules):
            groups = _borrowed_group_table(context, entry)
        iods[entry.id] = Iod(
            entry.id,
            entry.name,
            entry.grid.number,
            modules,
            () if groups is None else tuple(_groups(context, replace(entry, grid=groups))),
            "" if groups is None else groups.number,
            entry.grid.section,
            context.book.place(entry.grid.element),
        )
    return iods


def _modules(context: Context, entry: Entry) -> Iterator[ModuleUse]:
    start = entry.grid.heads.index("module")
    for site, cells, table, read in _uses(context, entry, "module", start):
        entity = plain(context.book, cells[0]) if start else "Directory"
        place, paragraph = context.book.place(site.row), site.paragraph(read.passages, cells[start])
        yield ModuleUse(table.id, entity, read.usage, read.condition, place, paragraph=paragraph)


def _groups(context: Context, entry: Entry) -> Iterator[GroupUse]:
    for site, cells, table, read in _uses(context, entry, "macro", 0):
        place, paragraph = context.book.place(site.row), site.paragraph(read.passages, cells[0])
        yield GroupUse(table.id, read.usage, read.condition, read.side, place, paragraph)


def _uses(
    context: Context, entry: Entry, kind: TableKind, start: int
) -> Iterator[tuple[Position, tuple[Element, ...], TableEntry, UsageText]]:
    seen: set[str] = set()
    for line in entry.grid.lines():
        site = Position(context, entry, line.element)
        if len(line.cells) != len(entry.grid.heads):
            site.report("unreadable", f"a row has {len(line.cells)} cells")
            continue
        name, reference, usage = line.cells[start : start + 3]
        table = _referenced(site, kind, plain(context.book, name), reference)
        if table is None:
            continue
        texts = paragraphs(context.book, usage)
        read = context.reader.usage(texts, group=kind == "macro")
        if read is None:
            site.report("unreadable", f"the usage of {table.name} is not M, C or U")
        elif table.id in seen:
            site.report("unreadable", f"{table.name} is listed twice; the first is kept")
        else:
            seen.add(table.id)
            site.record("group" if kind == "macro" else "module", table.id, texts, read.passages)
            yield site, line.cells, table, read


def _referenced(
    site: Position, kind: TableKind, name: str, reference: Element
) -> TableEntry | None:
    """The name decides where it is a table's, as a link is more easily wrong unnoticed."""
    book, contents = site.context.book, site.context.contents
    targets = [book.target(link) for link in links(reference)]
    linked = [each for target in targets for each in contents.tables_in(target)]
    named = contents.table_named(kind, name)
    if named:
        if named not in linked:
            message = f"{name} refers to {plain(book, reference)}; read as Section "
            site.report("slip", message + named.grid.section)
        return named
    first = next((each for each in linked if each.kind == kind), None)
    if first is None:
        site.report("unreadable", f"no {kind} is named {name!r} or is in {plain(book, reference)}")
    return first


def _holds_groups(table: Table) -> bool:
    nested = (row for parent in table.rows for row in getattr(parent, "rows", ()))
    return Wildcard("functional_groups") in nested


def _own_group_tables(context: Context) -> dict[str, Grid]:
    """A table of functional groups belongs to the one IOD of the nearest section that has any."""
    own: dict[str, Grid] = {}
    for table in context.contents.group_tables:
        around = map(context.contents.iods_in, table.element.iterancestors(NS + "section"))
        iods = next((found for found in around if found), [])
        if len(iods) > 1:
            name = re.sub(r"( IOD)? Functional Group Macros$", "", table.caption)
            iods = [entry for entry in iods if entry.name == name]
        if len(iods) == 1 and iods[0].id not in own:
            own[iods[0].id] = table
        else:
            message = f"cannot tell which IOD {table.caption!r} belongs to"
            context.problems.append(table.problem("unreadable", message))
    return own


def _borrowed_group_table(context: Context, entry: Entry) -> Grid | None:
    """The table of another IOD that this IOD's section points to."""
    sections = entry.grid.element.iterancestors(NS + "section")
    alone = [each for each in sections if context.contents.iods_in(each) == [entry]]
    targets = {context.book.target(link) for each in alone for link in each.iter(NS + "xref")}
    found = [
        table
        for table in context.contents.group_tables
        if table.element in targets or table.element.getparent() in targets
    ]
    if len(found) == 1:
        return found[0]
    message = f"{entry.name} has functional groups, but no table of them was found"
    context.problems.append(entry.grid.problem("unreadable", message))
    return None
