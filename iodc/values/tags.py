"""What a tag alone says about an element: whether it may be there, and its VR and VM."""

from __future__ import annotations

from typing import NamedTuple

from iodc.dictionary import Dictionary
from iodc.item import Item, format_tag
from iodc.log import Path
from iodc.reading import vr as vrs
from iodc.values import rules
from iodc.values.rules import Problem

_ILLEGAL_GROUPS = frozenset({0x0001, 0x0003, 0x0005, 0x0007, 0xFFFE, 0xFFFF})
_DIRECTORY_GROUP = 0x0004
_TOP_LEVEL_GROUP = 0x0006
_OVERLAY_GROUPS = range(0x6000, 0x6020, 2)
_BULK_DATA = vrs.PIXELS | {0x54001010, *(group << 16 | 0x3000 for group in _OVERLAY_GROUPS)}


class Expectation(NamedTuple):
    vrs: tuple[str, ...] = ()
    """Empty if any will do."""
    vm: str = ""
    problem: Problem | None = None
    """With being there at all."""


def expectation_for(tag: int, dictionary: Dictionary, *, in_meta: bool = False) -> Expectation:
    group, number = tag >> 16, tag & 0xFFFF
    if group in _ILLEGAL_GROUPS:
        return _reserved(f"is in group {group:04X}, which may not be used")
    if group == 0 or (group == 2 and not in_meta):
        home = "the file meta" if group else "a command"
        return _reserved(f"belongs in {home}, not in a data set")
    if not number:
        return Expectation(("UL",), "1")
    if vrs.is_private_creator(tag):
        return Expectation(("LO",), "1")
    if group % 2:
        return Expectation() if number >= 0x1000 else _reserved("lies in no private block")
    if group >> 8 == 0x60 and group not in _OVERLAY_GROUPS and dictionary.lookup(tag & 0xFF00FFFF):
        return _reserved(f"is in group {group:04X}, but overlays end with group 601E")  # PS3.5 7.6

    entry = dictionary.lookup(tag)
    if entry is None:
        if in_meta or group == _DIRECTORY_GROUP:
            return Expectation()
        message = "is not private, and not in this edition's dictionary"
        return Expectation(problem=(rules.UNKNOWN_ATTRIBUTE, message))
    _, vr, vm, retired = entry
    allowed = tuple([name for name in vr.split() if name in vrs.ALL and name != "UN"])
    return Expectation(allowed, vm, _retired(tag, dictionary) if retired else None)


def depends_on_place(tag: int) -> bool:
    return tag in _BULK_DATA or tag >> 16 == _TOP_LEVEL_GROUP


def place_problem(tag: int, path: Path, is_standard_class: bool) -> Problem | None:
    """With a tag that `depends_on_place` (PS3.5 7.5.1, 7.8.2)."""
    if tag not in _BULK_DATA:
        return (rules.RESERVED_TAG, "is in group 0006, which no item may hold") if path else None
    if is_standard_class and any(sequence & 0x10000 for sequence, _ in path):
        return rules.PRIVATE_BULK_DATA, "may not lie within a private sequence"
    return None


def is_usable_group(tag: int) -> bool:
    return tag >> 16 not in _ILLEGAL_GROUPS


def missing_creator(tag: int) -> Problem:
    block = format_tag(tag)[:8] + "xx)"
    return rules.PRIVATE_CREATOR, f"is missing: the private elements {block} have no creator"


def creator_problem(tag: int, item: Item) -> Problem | None:
    """With a creator that is there."""
    name = _name(item, tag)
    if name == b"":
        return rules.PRIVATE_CREATOR, "is a private creator without a value"
    for earlier in range(tag & 0xFFFF0000 | 0x10, tag):
        if name is not None and earlier in item and _name(item, earlier) == name:
            return rules.PRIVATE_CREATOR, f"repeats the private creator in {format_tag(earlier)}"
    return None


def _name(item: Item, tag: int) -> bytes | None:
    value = item[tag][1]
    return value.strip(b" \0") if isinstance(value, bytes) else None


def _reserved(message: str) -> Expectation:
    return Expectation(problem=(rules.RESERVED_TAG, message))


def _retired(tag: int, dictionary: Dictionary) -> Problem:
    successor = dictionary.replacements.get(tag)
    advice = "" if successor is None else f"; {dictionary.label(successor)} took its place"
    return rules.RETIRED_ATTRIBUTE, "is retired" + advice
