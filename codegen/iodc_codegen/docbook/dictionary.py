"""The data dictionary of PS3.6."""

from __future__ import annotations

import re
from collections.abc import Iterable

from pydicom import datadict

from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.grid import Grid, Line, grids
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain
from iodc_codegen.schema.model import DataElement

TAG = re.compile(r"\(\s*([0-9A-Fa-fxX]{4})\s*,\s*([0-9A-Fa-fxX]{4})\s*\)")

_HEADS = ("tag", "name", "keyword", "vr", "vm")
_KEYWORD = re.compile(r"[A-Za-z][A-Za-z0-9]*")
_VR = re.compile(r"[A-Z]{2}( or [A-Z]{2})*")
_VM = re.compile(r"\d+(-(\d+|\d*n))?( or \d+(-(\d+|\d*n))?)*")


class Elements:
    """The dictionary, by each of the ways in which PS3.3 names an attribute."""

    def __init__(self, elements: Iterable[DataElement] = ()) -> None:
        self.by_keyword: dict[str, DataElement] = {}
        self.by_tag: dict[str, DataElement] = {}
        self._by_name: dict[str, DataElement] = {}
        for element in elements:
            self.add(element)

    def add(self, element: DataElement) -> None:
        self.by_keyword[element.keyword] = element
        self.by_tag[element.tag] = element
        name = squeeze(element.name)
        if name not in self._by_name or self._by_name[name].retired:
            self._by_name[name] = element

    def in_order(self) -> dict[str, DataElement]:
        """By keyword, in the order of the tags."""
        return {each.keyword: each for _, each in sorted(self.by_tag.items())}

    def named(self, name: str) -> DataElement | None:
        return self._by_name.get(squeeze(name))


def tag_of(match: re.Match[str]) -> str:
    return (match[1] + match[2]).upper().replace("X", "x")


def parse_tag(text: str) -> str | None:
    match = TAG.fullmatch(text)
    return tag_of(match) if match else None


def show_tag(tag: str) -> str:
    return f"({tag[:4]},{tag[4:]})"


def read_dictionary(book: Book, problems: list[Problem]) -> Elements:
    elements = Elements()
    for table in grids(book):
        if table.heads[:5] == _HEADS:
            for line in table.lines():
                _add_line(table, line, elements, problems)
        elif table.heads[:1] == ("tag",):
            problems.append(table.problem("unreadable", f"unknown heads {table.heads}"))
    return elements


def borrow(tag: str) -> DataElement | None:
    """pydicom's entry, for a tag that an excerpt of PS3.6 lacks. It may have been retired later."""
    try:
        vr, vm, name, _, keyword = datadict.get_entry(int(tag.replace("x", "0"), 16))
    except KeyError:
        return None
    return DataElement(tag, keyword, name, vr, vm) if keyword else None


def _add_line(table: Grid, line: Line, elements: Elements, problems: list[Problem]) -> None:
    cells = [plain(table.book, cell) for cell in line.cells] + [""] * 6
    written, name, keyword, vr, vm, status = cells[:6]
    keyword = keyword.replace(" ", "")
    tag, is_retired = parse_tag(written), status.startswith("RET")
    if tag and not keyword:
        problems.append(table.problem("skipped", f"{written} has no keyword", line.element))
    elif tag and tag.startswith("FFFE"):
        message = f"{written} marks the structure of a sequence and is no attribute"
        problems.append(table.problem("skipped", message, line.element))
    elif not (tag and _KEYWORD.fullmatch(keyword) and _VR.fullmatch(vr) and _VM.fullmatch(vm)):
        message = f"cannot read the data element {[written, keyword, vr, vm]}"
        problems.append(table.problem("unreadable", message, line.element))
    elif elements.by_tag.get(tag) == DataElement(tag, keyword, name, vr, vm, is_retired):
        problems.append(table.problem("skipped", f"{keyword} is there twice", line.element))
    elif keyword in elements.by_keyword or tag in elements.by_tag:
        message = f"{keyword} {written} repeats a keyword or a tag; the first is kept"
        problems.append(table.problem("unreadable", message, line.element))
    else:
        elements.add(DataElement(tag, keyword, name, vr, vm, is_retired))
