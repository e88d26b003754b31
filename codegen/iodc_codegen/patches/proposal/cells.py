"""Reads the old and the new out of a short cell, where the two often run together."""

from __future__ import annotations

import re
from dataclasses import dataclass

from iodc_codegen.patches.proposal.marks import Mark, Marked

TAG = re.compile(r"([0-9A-Fa-f]{2}[0-9A-Fa-fx]{2}),\s*([0-9A-Fa-fx]{4})")
TABLE_NUMBER = r"[A-Z0-9][\w.]*[-\u2013]\d+\w*"
_HEADS = {"attributename", "functionalgroupmacro", "tag", "ie", "sopclassname"}
_TYPES = re.compile(r"([12]C?|3)([12]C?|3)?")


@dataclass(frozen=True)
class Pair:
    """An empty side is one that the cell does not give."""

    old: str = ""
    new: str = ""
    sure: bool = True
    """False if only their order tells which is which."""


def is_head(first_cell: str) -> bool:
    return "".join(first_cell.lower().split()) in _HEADS


def depth(name: Marked) -> int:
    return re.split(r"[^>\s]", name.new.text or name.text)[0].count(">")


def is_tag(cell: Marked) -> bool:
    return bool(TAG.search(cell.text)) and not TAG.sub("", cell.text).strip("() \n")


def has_fused_tags(cell: Marked) -> bool:
    return bool(re.search(rf"{TAG.pattern}\s*{TAG.pattern}", cell.new.text))


def tags(cell: Marked) -> Pair:
    old, new = (
        [(match[1] + match[2]).upper().replace("X", "x") for match in TAG.finditer(side.text)]
        for side in (cell.old, cell.new)
    )
    return _pair(old, new)


def types(cell: Marked) -> Pair:
    def found(side: Marked) -> list[str]:
        match = _TYPES.fullmatch("".join(side.text.upper().split()))
        return list(filter(None, match.groups())) if match else []

    return _pair(found(cell.old), found(cell.new))


def presence(cells: list[Marked]) -> Mark:
    """ADDED or REMOVED if the cells that name a row all are; BOLD if they are just bold."""
    marks = (Mark.ADDED, Mark.REMOVED, Mark.BOLD)
    return next((mark for mark in marks if all(cell.wholly(mark) for cell in cells)), Mark.NONE)


def _pair(old: list[str], new: list[str]) -> Pair:
    if len(old) > 2 or len(new) > 2:
        return Pair()
    if len(old) == len(new) == 2:
        return Pair(old[0], new[1], sure=False)
    # With one of its two marks lost, a side still holds the other side's word.
    if len(new) == 2:
        return Pair(old[0], new[new[0] == old[0]]) if old else Pair(new[0], new[1], False)
    if len(old) == 2:
        return Pair(old[old[0] == new[0]], new[0]) if new else Pair(old[0], old[1], False)
    return Pair("".join(old), "".join(new))
