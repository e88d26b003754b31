"""The registry of UIDs in PS3.6."""

from __future__ import annotations

import re

from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.grid import grids
from iodc_codegen.docbook.results import Problem
from iodc_codegen.docbook.text import plain
from iodc_codegen.schema.model import Uid
from iodc_codegen.schema.parse_entries import UID

_RETIRED = re.compile(r"\s*\(Retired\)", re.I)
_FRAME = "Well-known frame of reference"


def read_uids(book: Book, problems: list[Problem]) -> dict[str, Uid]:
    uids: dict[str, Uid] = {}
    for table in grids(book):
        if table.heads[:2] != ("uid value", "uid name"):
            continue
        # The table of frames of reference has no column for the type.
        if "uid type" not in table.heads and "frames of reference" not in table.caption.lower():
            continue
        for line in table.lines():
            cells = dict(zip(table.heads, (plain(book, c) for c in line.cells), strict=False))
            uid, name = cells.get("uid value", "").replace(" ", ""), cells.get("uid name", "")
            type_ = cells.get("uid type", "") if "uid type" in table.heads else _FRAME
            if "TemplateID" in type_:
                continue  # No data set holds the id of a CDA template.
            if UID.fullmatch(uid) and type_:
                # After a colon comes a remark.
                bare = _RETIRED.sub("", name).partition(": ")[0]
                uids.setdefault(uid, Uid(uid, bare, type_, bool(_RETIRED.search(name))))
            else:
                message = f"cannot read the UID {uid!r}"
                problems.append(table.problem("unreadable", message, line.element))
    return uids
