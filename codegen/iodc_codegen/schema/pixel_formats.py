"""What PS3.5 8.2 allows under each transfer syntax: its YAML, and the rules that follow from it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import TypeAlias

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Attribute, PixelFormat, Rule, Schema
from iodc_codegen.schema.names import safe_keyword
from iodc_codegen.schema.parse_entries import UID
from iodc_codegen.schema.traverse import walk_rows
from iodc_codegen.schema.yaml_reader import Node
from iodc_codegen.schema.yaml_writer import Data

PIXEL_ENCODING = "pixel_encoding"
"""The id of the table that holds these rules."""
PHOTOMETRIC = "PhotometricInterpretation"
ABSENT = "absent"
ENTRY = re.compile(r"(\d{1,5})(?:-(\d{1,5}))?|[A-Z][A-Z0-9_ ]*|absent")
_GIVEN = {
    "BitsStored": ("BitsAllocated",),
    "HighBit": ("BitsAllocated", "BitsStored"),
    "Columns": ("Rows",),
}
"""An attribute is judged only where these are right, so that one cause gives one finding."""
_SUMMARY = "The transfer syntax does not allow a value that describes the pixels"

_Values: TypeAlias = frozenset[int | str]
_Row: TypeAlias = Mapping[str, _Values]


def parse_pixel_format(node: Node) -> PixelFormat:
    fields = node.fields(("source", "syntaxes", "allows"))
    allows = {
        safe_keyword(keyword, entries.place): _texts(entries, ENTRY, "a term, a number or a range")
        for keyword, entries in fields["allows"].entries().items()
    }
    syntaxes = _texts(fields["syntaxes"], UID, "a UID")
    return PixelFormat(fields["source"].text(), syntaxes, allows, node.place)


def _texts(node: Node, form: re.Pattern[str], what: str) -> tuple[str, ...]:
    for each in node.one_or_more():
        if not form.fullmatch(each.text()):
            raise each.error(f"expected {what}, found {quote(each.text())}")
    return tuple(each.text() for each in node.one_or_more())


def dump_pixel_format(format_: PixelFormat) -> Mapping[str, Data]:
    return {"source": format_.source, "syntaxes": format_.syntaxes, "allows": format_.allows}


def format_rules(schema: Schema) -> Iterator[Rule]:
    """The formats of one source are alternatives. One rule is made for each set of values."""
    standard = _standard_interpretations(schema)
    for source, listed in groupby(schema.pixel_formats, lambda each: each.source):
        formats = list(listed)
        cases: dict[tuple[str, _Values], dict[tuple[str, ...], list[str]]] = defaultdict(dict)
        for syntax in dict.fromkeys(uid for each in formats for uid in each.syntaxes):
            rows = [_row(each) for each in formats if syntax in each.syntaxes]
            for keyword in dict.fromkeys(keyword for row in rows for keyword in row):
                given = (PHOTOMETRIC, *_GIVEN.get(keyword, ())) if keyword != PHOTOMETRIC else ()
                for tests, allowed in _cases(rows, keyword, given):
                    cases[keyword, allowed].setdefault(tests, []).append(syntax)
        for (keyword, allowed), syntaxes in cases.items():
            ways = [
                " and ".join((f"transfer_syntax() in {_tuple(uids)}", *tests))
                for tests, uids in syntaxes.items()
            ]
            guard = f"this in {_tuple(standard)}" if keyword == PHOTOMETRIC else "present(this)"
            yield Rule(
                "transfer-syntax-value",
                f"{keyword} must be {_in_words(allowed)} under this transfer syntax",
                f"PS3.5 {source}",
                _test("this", allowed),
                keyword,
                (PIXEL_ENCODING,),
                when=f"{guard} and ({' or '.join(ways)})",
                place=formats[0].place,
                summary=_SUMMARY,
            )


def _standard_interpretations(schema: Schema) -> list[str]:
    """The tables say nothing of a private term."""
    found = {term for each in schema.pixel_formats for term in each.allows.get(PHOTOMETRIC, ())}
    table = schema.tables.get("image_pixel_description")
    for _, row in walk_rows(table.rows) if table else ():
        if isinstance(row, Attribute) and row.keyword == PHOTOMETRIC:
            found.update(str(term) for listed in row.value_sets for term in listed.values)
    return sorted(found)


def _row(format_: PixelFormat) -> _Row:
    return {k: frozenset().union(*map(_values, entries)) for k, entries in format_.allows.items()}


def _values(entry: str) -> Iterable[int | str]:
    span = ENTRY.fullmatch(entry)
    return range(int(span[1]), int(span[2] or span[1]) + 1) if span and span[1] else (entry,)


def _cases(
    rows: Sequence[_Row], keyword: str, given: Sequence[str]
) -> Iterator[tuple[tuple[str, ...], _Values]]:
    """The tests on the `given` attributes that pick some rows, and what those rows allow."""
    if not given:
        if all(keyword in row for row in rows):
            yield (), frozenset().union(*(row[keyword] for row in rows))
    elif not all(given[0] in row for row in rows):
        yield from _cases(rows, keyword, given[1:])
    else:
        picks: dict[tuple[int, ...], set[int | str]] = defaultdict(set)
        for value in sorted({value for row in rows for value in row[given[0]]}, key=str):
            picks[tuple(at for at, row in enumerate(rows) if value in row[given[0]])].add(value)
        for picked, values in picks.items():
            for tests, allowed in _cases([rows[at] for at in picked], keyword, given[1:]):
                yield (_test(given[0], frozenset(values)), *tests), allowed


def _test(subject: str, values: _Values) -> str:
    if values == {ABSENT}:
        return f"absent({subject})"
    if span := _span(values):
        return f"{subject} >= {span[0]} and {subject} <= {span[1]}"
    return f"{subject} in {_tuple(_sorted(values))}"


def _in_words(values: _Values) -> str:
    if span := _span(values):
        return f"from {span[0]} to {span[1]}"
    *others, last = map(str, _sorted(values))
    return f"{', '.join(others)} or {last}" if others else last


def _span(values: _Values) -> tuple[int, int] | None:
    numbers = [value for value in values if isinstance(value, int)]
    is_span = len(numbers) > 2 and max(numbers) - min(numbers) + 1 == len(values)
    return (min(numbers), max(numbers)) if is_span else None


def _sorted(values: _Values) -> list[int | str]:
    return sorted(values, key=lambda value: (isinstance(value, str), value))


def _tuple(values: Iterable[int | str]) -> str:
    return repr(tuple(values)).replace("'", '"')
