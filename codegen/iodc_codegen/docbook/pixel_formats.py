"""The tables and lists in which PS3.5 8.2 says what each transfer syntax allows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Book, Element, label
from iodc_codegen.docbook.dictionary import Elements
from iodc_codegen.docbook.grid import Grid, grid
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain, title
from iodc_codegen.schema.model import PixelFormat, Uid
from iodc_codegen.schema.parse_entries import UID
from iodc_codegen.schema.pixel_formats import ABSENT, ENTRY, PHOTOMETRIC

_SECTION = re.compile(r"8\.2\.\d+")
_CAPTIONS = (
    re.compile(r"Valid Values of .* for (.*?)(?: Compression| Transfer Syntaxes) using .*"),
    re.compile(r"Values Permitted for (.*)"),
    re.compile(r"(.*) Image Transfer Syntax Rows and Columns Attributes"),
)
"""Each captures the name of the transfer syntaxes."""
_VIDEO = re.compile(r"(.*) Video Compression")
_DEMAND = re.compile(
    r"(?:The DICOM Attribute )?([A-Za-z ]+) \(\w{4},\w{4}\) shall be (?:either )?"
    r"([A-Z0-9_]+(?: or [A-Z0-9_]+)*|absent)(?:\.|$)"
)
_MONOCHROME = re.compile(r"Photometric Interpretation \S+ shall be [^.]*?\b(MONOCHROME\d)\b")
_OF_COLOR = ("SamplesPerPixel", "PlanarConfiguration")
_UID_HEAD = "transfer syntax uid"
_MAXIMUM = "maximum "


def read_pixel_formats(
    book: Book, elements: Elements, uids: Mapping[str, Uid], problems: list[Problem]
) -> tuple[PixelFormat, ...]:
    sections = [e for e in book.root.iter(NS + "section") if _SECTION.fullmatch(label(e))]
    names = {e.uid: _words(e.name) for e in uids.values() if e.type == "Transfer Syntax"}
    lists = {each: allows for each in sections if (allows := _listed(book, each, elements))}
    videos = {each: _words(named[1]) for each in lists if (named := _VIDEO.match(title(each)))}
    found: list[PixelFormat] = []
    for section in sections:
        own = [uid for uid, name in names.items() if _closest(name, videos) is section]
        if own:
            found += _of_video(label(section), tuple(own), lists[section], plain(book, section))
        for table in (grid(book, each) for each in section.iter(NS + "table")):
            named = next(filter(None, (form.fullmatch(table.caption) for form in _CAPTIONS)), None)
            if named:
                fitting = [uid for uid in own or names if _words(named[1]) <= names[uid]]
                found += _merged(_of_table(table, tuple(fitting), elements, problems))
    return tuple(found)


def _words(name: str) -> frozenset[str]:
    return frozenset(name.split())


def _closest(name: frozenset[str], titles: Mapping[Element, frozenset[str]]) -> Element | None:
    """The section whose title has most of a transfer syntax's name, and nothing else."""
    fitting = (section for section, words in titles.items() if words <= name)
    return max(fitting, key=lambda section: len(titles[section]), default=None)


def _listed(book: Book, section: Element, elements: Elements) -> dict[str, tuple[str, ...]]:
    paragraphs = section.iterfind(f".//{NS}itemizedlist/{NS}listitem/{NS}para")
    demands = filter(None, (_DEMAND.match(plain(book, each)) for each in paragraphs))
    named = ((elements.named(each[1]), each[2]) for each in demands)
    return {element.keyword: tuple(values.split(" or ")) for element, values in named if element}


def _of_video(
    source: str, syntaxes: tuple[str, ...], allows: Mapping[str, tuple[str, ...]], text: str
) -> Iterator[PixelFormat]:
    """A list demands three samples even where its section allows grey, which PS3.3 gives one."""
    grey = tuple(dict.fromkeys(_MONOCHROME.findall(text)))
    colors = tuple(each for each in allows.get(PHOTOMETRIC, ()) if each not in grey)
    yield PixelFormat(source, syntaxes, {**allows, PHOTOMETRIC: colors} if colors else allows)
    if grey:
        rest = {keyword: each for keyword, each in allows.items() if keyword not in _OF_COLOR}
        yield PixelFormat(source, syntaxes, {**rest, PHOTOMETRIC: grey})


def _of_table(
    table: Grid, syntaxes: tuple[str, ...], elements: Elements, problems: list[Problem]
) -> list[PixelFormat]:
    """Nothing if a line cannot be read, since the others alone would bar what it allows."""
    found = []
    for line in table.lines():
        cells = dict(zip(table.heads, line.cells, strict=False))
        allows = {
            element.keyword: _entries(table.book, cell, head.startswith(_MAXIMUM))
            for head, cell in cells.items()
            if (element := elements.named(head.removeprefix(_MAXIMUM)))
            and element.vr in ("US", "CS")
        }
        own = (plain(table.book, cells[_UID_HEAD]),) if _UID_HEAD in cells else syntaxes
        entries = [entry for each in allows.values() for entry in each or ("",)]
        is_mixed = any(ABSENT in each and len(each) > 1 for each in allows.values())
        is_read = all(map(ENTRY.fullmatch, entries)) and all(map(UID.fullmatch, own))
        if is_mixed or not (own and entries and is_read):
            message = "cannot tell what this line allows, so the table is left out"
            problems.append(table.problem("unreadable", message, line.element))
            return []
        found.append(PixelFormat(f"Table {table.number}", own, allows))
    return found


def _entries(book: Book, cell: Element, is_maximum: bool) -> tuple[str, ...]:
    texts = [plain(book, each) for each in cell.findall(NS + "para") or [cell]]
    parts = (part.strip() for text in texts for part in re.split(r",| or ", text))
    return tuple("1-" * is_maximum + part for part in parts if part)


def _merged(formats: Iterable[PixelFormat]) -> Iterable[PixelFormat]:
    """One for the lines that differ only in their transfer syntax."""
    found: dict[object, PixelFormat] = {}
    for each in formats:
        first = found.setdefault(key := tuple(each.allows.items()), each)
        found[key] = replace(first, syntaxes=tuple(dict.fromkeys(first.syntaxes + each.syntaxes)))
    return found.values()
