"""The sentences on how any data set is encoded, with their places, for the ledger."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.docbook.book import NS, Book, Element, label
from iodc_codegen.docbook.grid import grid
from iodc_codegen.docbook.parts import PARTS, find_parts
from iodc_codegen.docbook.prose import SECTION, TABLES, Prose, Statement
from iodc_codegen.docbook.text import plain, title
from iodc_codegen.schema.ledger import ON_ENCODING, is_within

_VR_HEADS = ("vr name", "definition")
_NO_SENTENCE = ("not applicable", "Example", "For examples", "See ", "(see ")
_FULL_STOP = re.compile(r"(?<!e\.g)(?<!i\.e)\.(?: (?=[A-Z]|biblio )|$)")


def read_statements(part: str, book: Book) -> Iterator[Statement]:
    prose = Prose(book, partial(_of_vrs, book), _split)
    for section in book.root.iter(NS + "chapter", SECTION):
        around = [section, *section.iterancestors(SECTION, NS + "chapter")]
        number = next(filter(None, map(label, around)), "")
        is_informative = any("(Informative)" in title(each) for each in around)
        if not is_informative and any(is_within(number, each) for each in ON_ENCODING[part]):
            yield from prose.within(section, f"{part}/{number}")


def read_texts(part: str, folder: Path) -> dict[str, str]:
    """The words behind each fingerprint."""
    if (path := find_parts(folder).get(part)) is None:
        raise IodcError(f"{folder}: has no {PARTS[part]}.xml to quote from")
    return {each.key[1]: each.text for each in read_statements(part, Book(path))}


def _split(paragraph: str) -> list[str]:
    """At full stops alone: these parts do not run statements together, as PS3.3's rows do."""
    return [each for each in _FULL_STOP.split(paragraph) if each]


def _of_vrs(book: Book, element: Element, place: str) -> list[Statement] | None:
    """The table of VRs defines, so all of it binds. Its rows share sentences, and so are places."""
    if element.tag not in TABLES or grid(book, element).heads[:2] != _VR_HEADS:
        return None
    return [
        replace(each, is_normative=True)
        for name, *cells in (line.cells for line in grid(book, element).lines() if line.cells)
        if (vr := plain(book, name)[:2]).isascii() and vr.isalpha()
        for cell in cells
        for each in Prose(book, split=_split).within(cell, f"{place}/{vr}")
        if not each.text.startswith(_NO_SENTENCE)
    ]
