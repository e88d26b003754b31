"""Turns the bytes of a data set into items.

`item` and `sequence` are the hot loops, and handle only what is regular. Everything else, a
header not met before included, goes to `iodc.reading.elements`. Offsets count from the start of
the input; the loops subtract the window's base, which any call may move.
"""

from __future__ import annotations

from collections.abc import Mapping

from iodc import caches
from iodc.dictionary import Dictionary
from iodc.item import Element, Item
from iodc.log import Path
from iodc.reading import elements, limits, rules
from iodc.reading.refusal import Refusal, over_limit
from iodc.reading.scan_state import ScanState
from iodc.reading.stretches import Stretch
from iodc.reading.syntax import ITEM_END, ITEM_TAG_BYTES, SEQUENCE_END, UNDEFINED, Encoding
from iodc.reading.vr import LONGEST_LOADED_STREAM, PIXEL_DATA
from iodc.reading.window import LOOK_BEHIND, Window

OPEN = elements.OPEN
DIRECTORY_RECORDS = 0x00041220
_MOST_SHARED_BYTES = 32 * limits.MIB


class Located(tuple[str, list[Item]]):
    """The element of a sequence, with the offset in the file at which each item begins."""

    offsets: list[int]

    @classmethod
    def of(cls, items: list[Item], offsets: list[int]) -> Located:
        element = cls(("SQ", items))
        element.offsets = offsets
        return element


class _Seen:
    """The faultless items and sequences of one depth and encoding, by their bytes."""

    __slots__ = ("items", "latest", "sequences")

    def __init__(self) -> None:
        self.items: dict[bytes, Item] = caches.new_dict()
        self.sequences: dict[bytes, Element] = caches.new_dict()
        self.latest: dict[int, tuple[bytes, Element]] = caches.new_dict()
        """By tag: the best guess at a sequence whose length is not known before it is read."""


class Scanner(ScanState):
    def __init__(self, window: Window, dictionary: Dictionary, path: Path = ()) -> None:
        super().__init__(window, dictionary, path)
        self._seen: dict[tuple[Encoding, int], _Seen] = {}
        self._shared_bytes = 0
        self._in_stretches = 0
        # A DICOMDIR's offsets count from its preamble, and mean nothing in a deflated data set.
        self._file = window if not window.base and window.data[128:132] == b"DICM" else None

    def nested(self, value: bytes) -> Scanner:
        scanner = Scanner(
            Window(value, is_inflated=self.window.is_inflated), self.dictionary, self.path
        )
        scanner.items, scanner.elements = self.items, self.elements
        return scanner

    def top_level(self, offset: int, encoding: Encoding) -> tuple[Item, int]:
        """The data set or the file meta, and the offset after it."""
        self._in_stretches = 0
        item, stop = self.item(offset, OPEN, encoding, encoding.stretches.latest.by_header)
        encoding.stretches.learn(item, self._in_stretches)
        return item, stop

    def item(
        self,
        offset: int,
        end: int,
        encoding: Encoding,
        stretches: Mapping[bytes, Stretch] | None = None,
    ) -> tuple[Item, int]:
        """The elements from `offset` to `end`, or to a delimiter; and the offset after them."""
        window = self.window
        plain = encoding.plain.get
        item: Item = {}
        last = -1
        state = None
        fence = end
        while True:
            data, base = window.data, window.base
            at = offset - base
            limit = fence - base
            if limit > len(data):
                limit = len(data)
            while at < limit:
                start = at + 8
                header = data[at:start]
                if stretches and header in stretches:
                    repeated, held, first, final = stretches[header]
                    if first > last and data.startswith(repeated, at, limit):
                        item |= held
                        self._in_stretches += len(held)
                        last, at = final, at + len(repeated)
                        continue
                known = plain(header)
                if known is None:
                    break
                tag, vr, size = known
                stop = at + size
                if stop > limit or tag <= last:
                    break
                item[tag] = vr, data[start:stop]
                last, at = tag, stop
            else:
                header = b""
            offset = base + at

            is_free = state is None or state.group is None
            if is_free and offset == end:
                return item, offset
            other = encoding.others.get(header)
            start = at + encoding.long_header
            if other is not None and other[0] > last and start <= limit:
                tag, vr = other
                (length,) = encoding.long(data, start - 4)
                if vr == "SQ":
                    if is_free:
                        item[tag], offset = self.sequence(tag, base + start, length, encoding)
                        last = tag
                        continue
                elif tag == PIXEL_DATA:
                    if is_free and length and not length % 2:
                        item[tag] = elements.skipped(self, tag, vr, base + start, length, end)
                        offset, last = base + start + length, tag
                        continue
                elif length <= LONGEST_LOADED_STREAM and start + length <= limit:
                    value = data[start : start + length]
                    if not length % 2 and not value.startswith(ITEM_TAG_BYTES):
                        item[tag], offset, last = (vr, value), base + start + length, tag
                        continue
            if is_free and end == OPEN and header == encoding.item_end and self.path:
                return item, offset + 8

            if state is None:
                state = elements.ItemReader(self, item, end, encoding)
            offset, last, finished = state.step(offset, last)
            if finished:
                return item, offset
            fence = end if state.group is None else min(end, state.group[1])

    def sequence(
        self, tag: int, offset: int, length: int, encoding: Encoding
    ) -> tuple[Element, int]:
        window = self.window
        depth = len(self.path)
        seen = self._seen.get((encoding, depth))
        if seen is None:
            if depth >= limits.NESTING:
                raise over_limit("nested sequences", limits.NESTING, offset)
            seen = self._seen[encoding, depth] = _Seen()

        if tag == DIRECTORY_RECORDS and not depth and window is self._file:
            offsets: list[int] = []
            end = OPEN if length == UNDEFINED else offset + length
            items, stop = self._items(tag, offset, end, encoding, seen, offsets)
            return Located.of(items, offsets), stop

        key = None
        if length == UNDEFINED:
            latest = seen.latest.get(tag)
            if latest is not None and window.data.startswith(latest[0], offset - window.base):
                return latest[1], offset + len(latest[0])
        elif length <= LOOK_BEHIND:
            key = window.peek(offset, length)
            element = seen.sequences.get(key)
            if element is not None and len(key) == length:
                return element, offset + length

        faults = len(self.faults)
        end = OPEN if length == UNDEFINED else offset + length
        items, stop = self._items(tag, offset, end, encoding, seen)
        element = ("SQ", items)
        if len(self.faults) == faults:
            if key is not None:
                seen.sequences[key] = element
                self._shared_bytes += length
            elif stop - offset <= LOOK_BEHIND and offset >= window.base:
                # Without its delimiter, it is the same as one of defined length.
                key = window.data[offset - window.base : stop - window.base]
                element = seen.sequences.setdefault(key[:-8], element)
                seen.latest[tag] = (key, element)
                self._shared_bytes += stop - offset
        return element, stop

    def _items(
        self,
        tag: int,
        offset: int,
        end: int,
        encoding: Encoding,
        seen: _Seen,
        offsets: list[int] | None = None,
    ) -> tuple[list[Item], int]:
        window, path, faults = self.window, self.path, self.faults
        items: list[Item] = []
        while offset < end:
            at = offset - window.base
            if at + 8 > len(window.data):
                if len(window.peek(offset, 8)) < 8:
                    raise elements.cut_short(self, tag, offset)
                at = offset - window.base
            group, number, length = encoding.tag_and_length(window.data, at)
            if group != 0xFFFE or number != 0xE000:
                found = group << 16 | number
                if found == SEQUENCE_END and end == OPEN and not length:
                    return items, offset + 8
                offset, finished = self._not_an_item(tag, found, length, offset, end)
                if finished:
                    return items, offset
                continue

            if offsets is not None:
                offsets.append(offset)
            start = offset + 8
            known_faults = len(faults)
            stop = OPEN if length == UNDEFINED else start + length
            if stop > end and length != UNDEFINED:
                message = f"ends before its item at byte {offset} does"
                self.fault(rules.WRONG_LENGTH, tag, message)
                stop = max(start, end)
            path.append((tag, len(items) + 1))
            item, offset = self.item(start, stop, encoding)
            path.pop()
            size, kept = offset - start, item
            if size <= LOOK_BEHIND and len(faults) == known_faults and start >= window.base:
                at = start - window.base
                key = window.data[at : at + size - (8 if length == UNDEFINED else 0)]
                kept = seen.items.setdefault(key, item)
                self._shared_bytes += size
            items.append(kept)
            self.items += 1
            if kept is item:
                self.elements += len(item)
            if not self.items & 0xFF or size > LOOK_BEHIND:
                self.keep_within_limits(offset)
        if offset > end:
            message = f"has items up to byte {offset}, but by its length it ends at {end}"
            self.fault(rules.WRONG_LENGTH, tag, message)
        return items, offset

    def _not_an_item(
        self, tag: int, found: int, length: int, offset: int, end: int
    ) -> tuple[int, bool]:
        """Where to go on, and whether the sequence is over."""
        if found not in (ITEM_END, SEQUENCE_END):
            message = f"expected an item or the end of the sequence at byte {offset}"
            raise Refusal(rules.UNREADABLE, message, tag, self.path)
        if found == SEQUENCE_END and end == OPEN:
            message = f"has a delimiter of length {length}, not 0, at byte {offset}"
            self.fault(rules.DELIMITER, tag, message)
            return offset + 8, True
        self.fault(rules.DELIMITER, tag, f"has a stray delimiter at byte {offset}")
        self.items += 1
        self.keep_within_limits(offset)
        return offset + 8, False

    def keep_within_limits(self, offset: int | None) -> None:
        super().keep_within_limits(offset)
        if self._shared_bytes > _MOST_SHARED_BYTES:
            self._shared_bytes = 0
            for seen in self._seen.values():
                seen.items.clear()
                seen.sequences.clear()
                seen.latest.clear()
