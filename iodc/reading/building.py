"""What the readers of parsed forms, Dataset and JSON, have in common."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any

from iodc.item import Element, Instance, Item
from iodc.log import Log
from iodc.reading import elements, limits, syntax
from iodc.reading import vr as vrs
from iodc.reading.charsets import Unicode
from iodc.reading.lookahead import items_are_explicit
from iodc.reading.meta import transfer_syntax_of
from iodc.reading.refusal import Refusal, over_limit
from iodc.reading.rules import TRUNCATED, UNREADABLE
from iodc.reading.scanner import Scanner
from iodc.reading.window import Window

_DESCRIPTORS = frozenset({0x00281101, 0x00281102, 0x00281103, 0x00283002})


class Builder:
    """Keeps the path, the faults and the limits, in a scanner that also reads raw sequences."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.scanner = Scanner(Window(), log.dictionary)

    def enter(self, tag: int, number: int) -> None:
        scanner = self.scanner
        if len(scanner.path) >= limits.NESTING:
            raise over_limit("nested sequences", limits.NESTING)
        scanner.items += 1
        scanner.keep_within_limits(None)
        scanner.path.append((tag, number))

    def leave(self) -> None:
        self.scanner.path.pop()

    def put(self, item: Item, tag: int, element: Element) -> None:
        item[tag] = element
        if element[0] == vrs.US_OR_SS:
            self.scanner.undecided.append((item, tag))

    def known_vr(self, tag: int, vr: str | None) -> str:
        return vr if vr in vrs.ALL and vr != "UN" else vrs.implied_vr(tag, self.log.dictionary)

    def from_bytes(
        self, tag: int, vr: str, value: bytes, uid: str = syntax.IMPLICIT_LITTLE
    ) -> Element:
        """An element whose value is still encoded, in the encoding `uid`."""
        if vr == "SQ":
            return self._sequence(tag, value, uid)
        may_be_sequence = vr == "UN" and len(value) <= elements.LONGEST_GUESSED_SEQUENCE
        if may_be_sequence and value.startswith(syntax.ITEM_TAG_BYTES):
            sequence = elements.guessed_sequence(self.scanner, tag, value)
            if sequence is not None:
                return sequence
        if vrs.is_bulk(tag, vr, len(value)):
            return vr, vrs.unloaded(tag, value)
        return vr, vrs.swapped(vr, value) if uid == syntax.EXPLICIT_BIG else value

    def _sequence(self, tag: int, value: bytes, uid: str) -> Element:
        scanner = self.scanner
        inner = scanner.nested(value)
        inner.faults, inner.undecided = scanner.faults, scanner.undecided
        if uid == syntax.IMPLICIT_LITTLE and items_are_explicit(inner.window, 0, len(value)):
            uid = syntax.EXPLICIT_LITTLE
        try:
            element, _ = inner.sequence(
                tag, 0, len(value), syntax.encoding_for(uid, scanner.dictionary)
            )
        except Refusal as refusal:
            if refusal.rule in (TRUNCATED, UNREADABLE):
                refusal.message += f" of the value of {scanner.dictionary.label(tag)}"
            raise
        scanner.items, scanner.elements = inner.items, inner.elements
        return element

    def finish(self, root: Item, meta: Item | None) -> Instance:
        vrs.settle_signs(self.scanner.undecided, root)
        for fault in self.scanner.faults:
            self.log.add(*fault)
        return Instance(root, meta, transfer_syntax_of(meta))


def text_element(vr: str, text: str, marker: type[Unicode]) -> Element:
    value = vrs.padded(vr, text.encode(errors="surrogatepass"))
    return vr, value if text.isascii() else marker(value)


def packed(tag: int, vr: str, values: Sequence[Any]) -> bytes:
    """Numbers or tags as bytes. Raises `ValueError` if they do not fit the VR."""
    try:
        if vr == "AT":
            return b"".join([struct.pack("<HH", value >> 16, value & 0xFFFF) for value in values])
        # A descriptor's counts are unsigned even as SS, and LUT Data is US or OW.
        if vr in ("OW", vrs.US_OR_SS) or (tag in _DESCRIPTORS and vr in ("SS", "US")):
            return b"".join([struct.pack("<h" if n < 0 else "<H", n) for n in values])
        return struct.pack(f"<{len(values)}{vrs.NUMBER_FORMATS[vr]}", *values)
    except (struct.error, KeyError, OverflowError, TypeError) as error:
        raise ValueError from error
