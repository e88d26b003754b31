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


def read_uids(book: Book, problems: list[Problem]) -> dict[str, Uid]:
    uids: dict[str, Uid] = {}
    for table in grids(book):
        if table.heads[:2] != ("uid value", "uid name") or "uid type" not in table.heads:
            continue
        for line in table.lines():
            cells = dict(zip(table.heads, (plain(book, c) for c in line.cells), strict=False))
            uid, name = cells.get("uid value", "").replace(" ", ""), cells.get("uid name", "")
            if UID.fullmatch(uid) and cells.get("uid type"):
                # After a colon comes a remark.
                bare = _RETIRED.sub("", name).partition(": ")[0]
                uids.setdefault(uid, Uid(uid, bare, cells["uid type"], bool(_RETIRED.search(name))))
            else:
                message = f"cannot read the UID {uid!r}"
                problems.append(table.problem("unreadable", message, line.element))
    return uids
