"""What PS3.3 Annex F says of the types of directory record."""

from __future__ import annotations

import re

from iodc_codegen.docbook.book import NS, enclosing_section
from iodc_codegen.docbook.grid import Grid
from iodc_codegen.docbook.text import plain
from iodc_codegen.docbook.values import CODE_STRING
from iodc_codegen.schema.model import Condition

_NAMED_TYPE = re.compile(r"Directory Record Type (?:\S+ )?of Value \W([A-Z0-9 ]+)\W")
_RETIRED = re.compile(r"Directory Record Types? ([A-Z0-9, ]+(?:and [A-Z0-9 ]+)?) w\w+ previously")
_PRIVATE = "PRIVATE"


def record_type_of(keys: Grid) -> str:
    """The type of record whose keys a table lists; empty if its section names none."""
    section = enclosing_section(keys.element)
    texts = () if section is None else (plain(keys.book, e) for e in section.iterfind(NS + "para"))
    return next((match[1] for match in map(_NAMED_TYPE.search, texts) if match), "")


def keys_apply(record_type: str) -> Condition:
    """An inactive record is one fault (Table F.3-3), whatever is left of its keys."""
    return Condition(f'DirectoryRecordType == "{record_type}" and not inactive(item)')


def record_lists(table: Grid) -> dict[str, set[str]]:
    """Of Table F.4-1: the types that may stand below each, and those that its note retires."""
    if len(table.heads) != 3 or table.heads[0] != "directory record type":
        return {}
    lists: dict[str, set[str]] = {}
    for line in table.lines():
        upper, lower = (plain(table.book, line.cells[at]) for at in (0, -1))
        allowed = _types(lower)
        if upper == _PRIVATE:  # What stands below it is privately defined.
            continue
        if allowed == {_PRIVATE}:
            lists.setdefault("Record Type at the Lowest Level", set()).add(upper)
        else:
            place = f"below {upper}" if CODE_STRING.fullmatch(upper) else "at the Root"
            lists[f"Record Type {place}"] = allowed
        lists.setdefault("Record Type with a Place", set()).update(allowed)
    notes = " ".join(plain(table.book, each) for each in table.element.itersiblings(NS + "note"))
    lists["Retired Record Type"] = _types(",".join(_RETIRED.findall(notes)))
    return lists


def _types(text: str) -> set[str]:
    return set(filter(CODE_STRING.fullmatch, filter(None, map(str.strip, re.split(",|and", text)))))
