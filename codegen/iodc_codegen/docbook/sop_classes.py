"""The storage SOP classes of PS3.4."""

from __future__ import annotations

import re

from iodc_codegen.docbook.book import NS, Book, Element
from iodc_codegen.docbook.contents import Contents, Entry
from iodc_codegen.docbook.grid import grids
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain
from iodc_codegen.schema.model import SopClass

_UID = re.compile(r"(?=.{,64}$)[0-9]+(\.[0-9]+)+")


def read_sop_classes(
    book: Book, part3: Book, contents: Contents, problems: list[Problem]
) -> tuple[SopClass, ...]:
    classes: dict[str, SopClass] = {}
    for table in grids(book):
        heads = table.heads
        if heads[:2] != ("sop class name", "sop class uid") or not "".join(heads[2:3]).startswith(
            "iod"
        ):
            continue
        for line in table.lines():
            name, uid, *_ = [plain(book, cell) for cell in line.cells] + ["", ""]
            uid = uid.replace(" ", "")
            if len(line.cells) < 3 or not _UID.fullmatch(uid):
                message = f"{name!r} is no SOP class with a UID"
                problems.append(table.problem("unreadable", message, line.element))
                continue
            linked, named = _linked(part3, contents, line.cells[2]), _named(contents, name)
            iod = named or linked
            if iod is None:
                message = f"{name} leads to no IOD in {part3.path.name}"
                problems.append(table.problem("unreadable", message, line.element))
                continue
            if iod != linked:
                message = f"{name} does not link to the {iod.name} IOD; read by its name"
                problems.append(table.problem("slip", message, line.element))
            classes.setdefault(uid, SopClass(uid, name, iod.id))
    return tuple(sorted(classes.values(), key=lambda each: [*map(int, each.uid.split("."))]))


def _linked(part3: Book, contents: Contents, cell: Element) -> Entry | None:
    for link in cell.iter(NS + "olink"):
        found = contents.iods_in(part3.target(link))
        if len(found) == 1:
            return found[0]
    return None


def _named(contents: Contents, name: str) -> Entry | None:
    wanted = squeeze(name.partition(" Storage")[0])
    return next((entry for entry in contents.iods if squeeze(entry.name) == wanted), None)
