"""The tables of PS3.15 Annex E: what a de-identifier does to each attribute and content item."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.grid import Grid, Line, grids
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain
from iodc_codegen.schema import confidentiality as model
from iodc_codegen.schema.confidentiality import Actions, Concept, Confidentiality, Listed

_BASIC = "basic prof."
_MARKS = (
    "safe priv", "uids", "dev. id", "inst. id", "pat. char", "full dates", "modif. dates",
    "clean desc", "struct. cont", "clean graph",
)  # fmt: skip
"""What tells the head of each of `model.OPTIONS`."""
_VERSION = re.compile(r"\s*\[.*\]")


def read_confidentiality(book: Book, problems: list[Problem]) -> Confidentiality:
    attributes: list[Listed] = []
    concepts: list[Concept] = []
    safe: dict[str, set[str]] = {}
    for table in grids(book):
        if {"tag", _BASIC} <= set(table.heads):
            attributes += _attributes(table, problems)
        elif {"code value", "coding scheme designator", "value type", _BASIC} <= set(table.heads):
            concepts += _concepts(table, problems)
        elif {"data element", "private creator"} <= set(table.heads):
            for line, cells in _lines(table):
                if tag := model.tag_pattern(cells["data element"]):
                    safe.setdefault(cells["private creator"], set()).add(tag)
                else:
                    problems.append(_unreadable(table, line))
    return Confidentiality(
        tuple(sorted(attributes, key=lambda each: each.tag)),
        tuple(sorted(concepts, key=lambda each: (each.scheme, each.value, each.type))),
        {creator: tuple(sorted(safe[creator])) for creator in sorted(safe)},
    )


def _lines(table: Grid) -> Iterator[tuple[Line, dict[str, str]]]:
    for line in table.lines():
        texts = (plain(table.book, cell) for cell in line.cells)
        yield line, dict.fromkeys(table.heads, "") | dict(zip(table.heads, texts, strict=False))


def _attributes(table: Grid, problems: list[Problem]) -> Iterator[Listed]:
    options = _options(table, problems)
    for line, cells in _lines(table):
        tag = model.PRIVATE if "is odd" in cells["tag"] else model.tag_pattern(cells["tag"])
        if tag and (actions := _actions(cells, options)):
            yield Listed(tag, cells[table.heads[0]], actions)
        else:
            problems.append(_unreadable(table, line))


def _concepts(table: Grid, problems: list[Problem]) -> Iterator[Concept]:
    options = _options(table, problems)
    for line, cells in _lines(table):
        scheme = _VERSION.sub("", cells["coding scheme designator"])
        if cells["code value"] and scheme and (actions := _actions(cells, options)):
            yield Concept(cells["code value"], scheme, cells["value type"], actions)
        else:
            problems.append(_unreadable(table, line))


def _options(table: Grid, problems: list[Problem]) -> dict[str, str]:
    """The head of each option's column."""
    heads = table.heads[table.heads.index(_BASIC) + 1 :]
    marked = zip(model.OPTIONS, _MARKS, strict=True)
    found = {option: head for option, mark in marked for head in heads if mark in head}
    for head in heads:
        if head not in found.values():
            problems.append(table.problem("unreadable", f"the option {head!r} is not known"))
    return found


def _actions(cells: Mapping[str, str], options: Mapping[str, str]) -> Actions | None:
    given = tuple((option, cells[head]) for option, head in options.items() if cells[head])
    is_known = all(action in model.OPTION_ACTIONS for _, action in given)
    basic = cells[_BASIC]
    return Actions(basic, given) if is_known and basic in model.BASIC_ACTIONS else None


def _unreadable(table: Grid, line: Line) -> Problem:
    return table.problem("unreadable", "cannot read this line, so it is left out", line.element)
