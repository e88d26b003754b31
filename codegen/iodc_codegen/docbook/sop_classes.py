"""The storage SOP classes of PS3.4."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeAlias

from iodc_codegen.docbook.book import NS, Book, Element
from iodc_codegen.docbook.contents import Contents, Entry, is_normalized
from iodc_codegen.docbook.grid import grid, grids
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain
from iodc_codegen.schema.model import Iod, Schema, SopClass
from iodc_codegen.schema.parse_entries import UID


@dataclass(frozen=True)
class Found:
    """The IOD of a SOP class."""

    named: Entry | Iod | None
    linked: Entry | Iod | None
    is_normalized: bool = False


IodFinder: TypeAlias = Callable[[str, list[Element]], Found]
"""Takes the name of a SOP class and its links into PS3.3."""


def read_sop_classes(book: Book, find: IodFinder, problems: list[Problem]) -> tuple[SopClass, ...]:
    classes: dict[str, SopClass] = {}
    for table in grids(book):
        heads = table.heads
        if heads[:2] != ("sop class name", "sop class uid") or "".join(heads[2:3])[:3] != "iod":
            continue
        for line in table.lines():
            name, uid, *_ = [plain(book, cell) for cell in line.cells] + ["", ""]
            uid = uid.replace(" ", "")
            if len(line.cells) < 3 or not UID.fullmatch(uid):
                message = f"{name!r} is no SOP class with a UID"
                problems.append(table.problem("unreadable", message, line.element))
                continue
            found = find(name, list(line.cells[2].iter(NS + "olink")))
            if iod := found.named or found.linked:
                classes.setdefault(uid, SopClass(uid, name, iod.id))
                if iod != found.linked:
                    message = f"{name} does not link to the {iod.name} IOD; read by its name"
                    problems.append(table.problem("slip", message, line.element))
            elif found.is_normalized:
                message = f"{name} has a normalized IOD"
                problems.append(table.problem("skipped", message, line.element))
            else:
                message = f"{name} leads to no IOD in part03.xml"
                problems.append(table.problem("unreadable", message, line.element))
    return tuple(sorted(classes.values(), key=lambda each: [*map(int, each.uid.split("."))]))


def in_text(part3: Book, contents: Contents) -> IodFinder:
    def find(name: str, links: list[Element]) -> Found:
        targets = [target for target in map(part3.target, links) if target is not None]
        linked = next((iods[0] for iods in map(contents.iods_in, targets) if len(iods) == 1), None)
        tables = (grid(part3, each) for target in targets for each in target.iter(NS + "table"))
        return Found(_named(contents.iods, name), linked, any(map(is_normalized, tables)))

    return find


def in_schema(schema: Schema) -> IodFinder:
    """Without the text of PS3.3, a link is known by the number of its section."""

    def find(name: str, links: list[Element]) -> Found:
        numbers = tuple(link.get("targetptr", "").partition("_")[2] + "." for link in links)
        linked = [iod for iod in schema.iods.values() if f"{iod.section}.".startswith(numbers)]
        is_normal = any(number.startswith("B.") for number in numbers)  # Annex B holds those.
        named = _named(schema.iods.values(), name)
        return Found(named, linked[0] if len(linked) == 1 else None, is_normal)

    return find


def _named(iods: Iterable[Entry | Iod], name: str) -> Entry | Iod | None:
    wanted = squeeze(name.partition(" Storage")[0])
    return next((iod for iod in iods if squeeze(iod.name) == wanted), None)
