"""Carries a plan out on an encoded data set. Every byte that the plan does not bear on stays.

Nothing is decoded here. What `iodc.reading` made of the same bytes is the guide: it says which
elements an item has, and so where the data set ends.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence
from typing import IO, NamedTuple

from iodc.fixing.pieces import Piece, read_at, size_of
from iodc.fixing.plan import NewItem, Plan, Prior, Unfixable
from iodc.item import Item
from iodc.reading import vr as vrs
from iodc.reading.syntax import (
    EXPLICIT_BIG,
    IMPLICIT_LITTLE,
    ITEM,
    ITEM_END,
    SEQUENCE_END,
    UNDEFINED,
    VR_CODES,
)
from iodc.remedies.barriers import DAMAGED
from iodc.remedies.edits import LENGTH_TO_END, ORIGINAL_ATTRIBUTES, Edit

_DELIMITER_GROUP = 0xFFFE
_LONGEST_SHORT_VALUE = 0xFFFF


class _Header(NamedTuple):
    tag: int
    vr: str
    """As written; empty where there is none."""
    length: int
    offset: int
    start: int
    """That of the value."""


class Splicer:
    def __init__(self, file: IO[bytes], encoding: str) -> None:
        """`encoding` is one of the three UIDs in `syntax.NAMES`."""
        self._file = file
        self._encoding = encoding
        self._order = ">" if encoding == EXPLICIT_BIG else "<"

    def item(self, offset: int, guide: Item, plan: Plan) -> tuple[list[Piece], int]:
        """The new elements, and the offset after the old ones."""
        headers: dict[int, _Header] = {}
        elements: dict[int, list[Piece]] = {}
        for tag in sorted(guide):
            header = headers[tag] = self._header(offset)
            if header.tag != tag:
                raise Unfixable(DAMAGED)
            offset = self._end(header)
            elements[tag] = [range(header.offset, offset)]
        for tag, plans in plan.inner.items():
            elements[tag] = self._sequence(headers[tag], guide, plans)
        for tag, edit in plan.edits.items():
            if edit.action == "drop":
                elements.pop(tag, None)
            else:
                elements[tag] = self._edited(edit, headers.get(tag))
        if plan.records:
            elements[ORIGINAL_ATTRIBUTES] = self._with_records(plan.records, headers, guide)
        for group in {tag >> 16 for tag in plan.tags}:
            if (length := elements.get(group << 16)) and size_of(length) in (12, 16):
                self._recount(group, elements, headers.get(group << 16))
        if LENGTH_TO_END in headers:
            self._keep_length_to_end(headers[LENGTH_TO_END], offset, elements)
        return [piece for tag in sorted(elements) for piece in elements[tag]], offset

    def extent(self, start: int, length: int | None) -> range:
        """That of a value which is no sequence. Without a length, it has fragments."""
        header = _Header(0, "OB", UNDEFINED if length is None else length, start, start)
        return range(start, self._end(header))

    def _header(self, offset: int) -> _Header:
        data = read_at(self._file, offset, 12)
        if len(data) < 8:
            raise Unfixable(DAMAGED)
        group, number, length = struct.unpack_from(self._order + "HHI", data)
        tag = group << 16 | number
        if self._encoding == IMPLICIT_LITTLE or group == _DELIMITER_GROUP:
            return _Header(tag, "", length, offset, offset + 8)
        vr = VR_CODES.get(data[4:6])
        is_long = vr in vrs.LONG_HEADER if vr else data[6:8] == b"\0\0"
        if not is_long:
            (length,) = struct.unpack_from(self._order + "H", data, 6)
            return _Header(tag, vr or "??", length, offset, offset + 8)
        (length,) = struct.unpack_from(self._order + "I", data.ljust(12), 8)
        return _Header(tag, vr or "UN", length, offset, offset + 12)

    def _end(self, header: _Header) -> int:
        """Of an element or an item."""
        if header.length != UNDEFINED:
            return header.start + header.length
        inner, offset = self._within(header), header.start
        while (each := inner._header(offset)).tag not in (ITEM_END, SEQUENCE_END):
            offset = inner._end(each)
        return each.start

    def _within(self, header: _Header | None) -> Splicer:
        """The value of an element that is written as UN has implicit VRs (PS3.5 6.2.2)."""
        return Splicer(self._file, IMPLICIT_LITTLE) if header and header.vr == "UN" else self

    def _sequence(
        self, header: _Header, holder: Item, plans: dict[int, Plan], more: list[Piece] | None = None
    ) -> list[Piece]:
        guides = holder[header.tag][1]
        if not isinstance(guides, list):
            raise Unfixable("an element that should be a sequence is none")
        inner, offset = self._within(header), header.start
        items: list[Piece] = []
        for number, guide in enumerate(guides, 1):
            item = inner._header(offset)
            if number in plans:
                content, stop = inner.item(item.start, guide, plans[number])
                items += inner._enclosed(item, content, stop)
                offset = stop + 8 * (item.length == UNDEFINED)
            else:
                offset = inner._end(item)
                items.append(range(item.offset, offset))
        return self._enclosed(header, items + (more or []), offset)

    def _enclosed(self, header: _Header, content: list[Piece], stop: int) -> list[Piece]:
        """Between the old header and delimiter, or after that header with the new length."""
        if header.length == UNDEFINED:
            return [range(header.offset, header.start), *content, range(stop, stop + 8)]
        return [range(header.offset, header.start - 4), self._length(size_of(content)), *content]

    def _edited(self, edit: Edit, old: _Header | None) -> list[Piece]:
        if edit.action == "relabel" and old is not None and old.vr:
            tag, rest = range(old.offset, old.offset + 4), range(old.offset + 6, self._end(old))
            return [tag, edit.vr.encode(), rest]
        if edit.action == "relabel":
            raise Unfixable("the element has no VR to change")
        value = bytes(4) if edit.action == "recount" else edit.value
        # A reader that did not know the attribute made it UN, which is lawful outside the meta.
        stays_unknown = old is not None and old.vr == "UN" and not edit.is_in_meta
        return self._element(edit.tag, "UN" if stays_unknown else edit.vr, value)

    def _recount(self, group: int, elements: dict[int, list[Piece]], old: _Header | None) -> None:
        own = group << 16
        size = sum(size_of(each) for tag, each in elements.items() if own < tag <= own | 0xFFFF)
        if size >= UNDEFINED:
            raise Unfixable("a group is too long for its group length")
        elements[own] = self._edited(Edit("", (), own, "UL", struct.pack("<I", size)), old)

    def _keep_length_to_end(self, old: _Header, end: int, elements: dict[int, list[Piece]]) -> None:
        """Some readers stop where this retired element says, so one that was right stays so."""
        stop = old.start + 4
        if old.length != 4 or elements.get(old.tag) != [range(old.offset, stop)]:
            return
        if struct.unpack(self._order + "I", read_at(self._file, old.start, 4)) == (end - stop,):
            size = sum(size_of(each) for tag, each in elements.items() if tag > old.tag)
            elements[old.tag] = [range(old.offset, old.start), self._length(size)]

    def _with_records(
        self, records: Sequence[NewItem], headers: dict[int, _Header], root: Item
    ) -> list[Piece]:
        old = headers.get(ORIGINAL_ATTRIBUTES)
        inner = self._within(old)

        def copied(tag: int, vr: str, prior: Prior) -> list[Piece]:
            header = headers[prior.tag]
            if vr != "SQ":
                value = range(header.start, self._end(header) - 8 * (header.length == UNDEFINED))
                padding = bytes(len(value) % 2)
                return [inner._start(tag, vr, len(value) + len(padding)), value, padding]
            if inner is not self:
                raise Unfixable("the Original Attributes Sequence is encoded as UN")
            return self._sequence(header, root, prior.items)

        items = [piece for record in records for piece in inner._new_item(record, copied)]
        if old is None:
            return [self._start(ORIGINAL_ATTRIBUTES, "SQ", size_of(items)), *items]
        return self._sequence(old, root, {}, items)

    def _new_item(
        self, item: NewItem, copied: Callable[[int, str, Prior], list[Piece]]
    ) -> list[Piece]:
        content: list[Piece] = []
        for tag in sorted(item):
            vr, value = item[tag]
            if isinstance(value, Prior):
                content += copied(tag, vr, value)
            elif isinstance(value, list):
                items = [piece for each in value for piece in self._new_item(each, copied)]
                content += [self._start(tag, vr, size_of(items)), *items]
            else:
                content += self._element(tag, vr, value)
        return [self._start(ITEM, "", size_of(content)), *content]

    def _element(self, tag: int, vr: str, value: bytes) -> list[Piece]:
        ordered = vrs.swapped(vr, value) if self._encoding == EXPLICIT_BIG else value
        return [self._start(tag, vr, len(value)) + ordered]

    def _start(self, tag: int, vr: str, length: int) -> bytes:
        start = struct.pack(self._order + "HH", tag >> 16, tag & 0xFFFF)
        if not vr or self._encoding == IMPLICIT_LITTLE:
            return start + self._length(length)
        if vr in vrs.LONG_HEADER:
            return start + vr.encode() + b"\0\0" + self._length(length)
        if length > _LONGEST_SHORT_VALUE:
            raise Unfixable(f"a value would be too long for {vr}")
        return start + vr.encode() + struct.pack(self._order + "H", length)

    def _length(self, length: int) -> bytes:
        if length >= UNDEFINED:
            raise Unfixable("a sequence would be too long for its length field")
        return struct.pack(self._order + "I", length)
