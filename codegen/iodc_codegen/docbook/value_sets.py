"""The Enumerated Values and Defined Terms of a row."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Element, enclosing_section, label
from iodc_codegen.docbook.context import Position
from iodc_codegen.docbook.lists import KINDS, TermList, value_lists
from iodc_codegen.docbook.pointers import (
    EXTENDS,
    borrowed_lists,
    model_row,
    other_parts,
    pointed_lists,
)
from iodc_codegen.docbook.text import plain
from iodc_codegen.docbook.values import parse_value
from iodc_codegen.schema.model import DataElement, ValueSet

_POSITION = re.compile(r"\bValue (\d+)\b")


def read_value_sets(site: Position, element: DataElement, cell: Element) -> tuple[ValueSet, ...]:
    """The row's own lists, then for the Values that they leave open, those that it points to."""
    if element.vr == "SQ":
        return ()
    context = site.context
    listed = [*value_lists(context.book, cell), *borrowed_lists(context, site.entry.grid, cell)]
    listed += other_parts(context, element, cell)
    written = [each for found in listed for each in _read(site, element, found)]
    if len({replace(each, values=()) for each in written}) < len(written):
        site.report("slip", f"{element.keyword} has two lists under one title; read as one list")
    own = _merged(written)
    if any(each.position is None for each in own):
        return _refined(site, element, cell, own)
    taken = {each.position for each in own}
    pointed = [
        each
        for each in _pointed(site, element, cell)
        if not own or (each.position is not None and each.position not in taken)
    ]
    sets = _merged([*own, *pointed])
    sets = _merged([*sets, *_copied(site, cell, {each.position for each in sets})])
    if not sets and not listed and KINDS.search(plain(context.book, cell)):
        site.report("skipped", f"{element.keyword} has values that are in no list of its own")
    return sets


def _copied(site: Position, cell: Element, taken: set[int | None]) -> Iterator[ValueSet]:
    """What Frame Type takes from Image Type, for the Values that have no list yet."""
    found = None if None in taken else model_row(site.context, cell)
    if found and not model_row(site.context, found[1]):
        quiet = replace(site, context=replace(site.context, problems=[], texts=[]))
        model = site.context.elements.by_tag.get(found[0])
        sets = read_value_sets(quiet, model, found[1]) if model else ()
        yield from (each for each in sets if each.position and each.position not in taken)


def _refined(
    site: Position, element: DataElement, cell: Element, own: tuple[ValueSet, ...]
) -> tuple[ValueSet, ...]:
    """A section may share the row's Enumerated Values out among conditions, as C.8.8.1.1 does."""
    lists = [found for found, _ in pointed_lists(site.context, element, cell)]
    if len(own) != 1 or len(lists) < 2 or not all(" if " in found.title for found in lists):
        return own
    parts = _merged(each for found in lists for each in _read(site, element, found))
    same = {value for each in parts for value in each.values} == set(own[0].values)
    known = all(each.kind == own[0].kind and each.when != "unknown" for each in parts)
    return parts if same and known else own


def _pointed(site: Position, element: DataElement, cell: Element) -> Iterator[ValueSet]:
    for found, pointer in pointed_lists(site.context, element, cell):
        for each in _read(site, element, found):
            promised = {kind.lower().removesuffix("s") for kind in KINDS.findall(pointer)}
            if (each.kind, each.position, promised) == ("enumerated", None, {"defined term"}):
                message = f"{element.keyword} has Defined Terms, but {_where(found)} enumerates "
                site.report("slip", message + "them; read as Defined Terms")
                yield replace(each, kind="defined")
            else:
                yield each


def _read(site: Position, element: DataElement, found: TermList) -> Iterator[ValueSet]:
    """The list as a set of values, unless there is a doubt of what it demands."""
    if not found.terms:
        return
    read = site.context.reader.list_title(element.keyword, found.full_title)
    site.record("list_title", element.keyword, (found.full_title,), read.passages)
    subject = f"{element.keyword}: the list {found.caption or found.title!r} in {_where(found)}"
    parsed = [parse_value(term, element, site.context.elements) for term in found.terms]
    positions = {read.position} if read.position else _positions(site, element, found)
    if read.kind is None:
        site.report("skipped", f"{subject} does not hold the attribute's values")
    elif len(positions) != 1:
        site.report("skipped", f"{subject} does not say which Value it is for")
    elif read.kind == "enumerated" and EXTENDS.search(found.lead_in) and _in_section(found):
        site.report("skipped", f"{subject} may be only a part of the Enumerated Values")
    elif None in parsed and read.kind == "enumerated":
        term = found.terms[parsed.index(None)]
        site.report("unreadable", f"{subject} has {term!r}, which is no {element.vr} value")
    else:
        for term, value in zip(found.terms, parsed, strict=True):
            if value is None:
                site.report("slip", f"{subject} has {term!r}, which is no {element.vr} value")
        if values := tuple(dict.fromkeys(value for value in parsed if value is not None)):
            (position,) = positions
            yield ValueSet(read.kind, values, position, read.when, read.sentence, read.origin)


def _positions(site: Position, element: DataElement, found: TermList) -> set[int | None]:
    """The Values that a list may be for when its title names none. None stands for all."""
    if element.vm == "1":
        return {None}
    lead_in = found.lead_in if _in_section(found) else ""
    opening = _POSITION.match(lead_in)
    named = _POSITION.findall(found.caption) or ([opening[1]] if opening else None)
    if named := named or _POSITION.findall(lead_in):
        return set(map(int, named))
    around = enclosing_section(found.element) if _in_section(found) else found.element.getparent()
    about_values = rf"(?<!\),) (?<!\) )Value \d|^Value \d|{element.tag[4:]}\),? Value \d"
    return set() if re.search(about_values, plain(site.context.book, around)) else {None}


def _merged(sets: Iterable[ValueSet]) -> tuple[ValueSet, ...]:
    """Lists for the same Value and case add up, and Enumerated Values outrank Defined Terms."""
    merged: dict[tuple[object, ...], ValueSet] = {}
    for each in sets:
        key = (each.kind, each.position, each.when, each.sentence)
        first = merged.get(key, each)
        merged[key] = replace(first, values=tuple(dict.fromkeys(first.values + each.values)))
    bound = {
        each.position
        for each in merged.values()
        if (each.kind, each.when) == ("enumerated", "True")
    }
    kept = [e for e in merged.values() if e.kind == "enumerated" or e.position not in bound]
    return tuple(sorted(kept, key=lambda each: each.position or 0))


def _in_section(found: TermList) -> bool:
    return next(found.element.iterancestors(NS + "td"), None) is None


def _where(found: TermList) -> str:
    for table in found.element.iterancestors(NS + "table"):
        return f"Table {label(table)}"
    section = enclosing_section(found.element)
    return "the text" if section is None else f"Section {label(section)}"
