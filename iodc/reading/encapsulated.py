"""Tells which fragments each frame has, and reads the headers of some frames.

The offset tables are not trusted for this, as they are among what is judged.
"""

from __future__ import annotations

from array import array
from collections.abc import Container
from dataclasses import replace

from iodc.item import Bulk, Item
from iodc.reading import limits, rules
from iodc.reading.decode import decode
from iodc.reading.fragments import Cursor
from iodc.reading.offsets import Offsets, numbers_in
from iodc.reading.scan_state import ScanState
from iodc.reading.syntax import Encoding
from iodc.reading.vr import EXTENDED_TABLES, PIXEL_DATA
from iodc.streams import formats
from iodc.streams.facts import Fragments, Stream

SAMPLED_FRAMES = 16
_NUMBER_OF_FRAMES = 0x00280008
_MOST_KINDS = 256
_SHORT_TAIL = 16


def read_encapsulated(
    scanner: ScanState,
    item: Item,
    tag: int,
    offset: int,
    encoding: Encoding,
    stop: int | None = None,
) -> tuple[Bulk, int]:
    """The value at `offset`, and the offset after it. `item` has the elements before it."""
    cursor = Cursor(scanner, tag, offset, encoding, stop)
    basic = Offsets(numbers_in(cursor.basic_table(), "I"))
    extended = Offsets(
        *(numbers_in(item.get(each, ("", None))[1], "Q") for each in EXTENDED_TABLES)
    )
    cursor.tables = [table for table in (basic, extended) if table.count]
    expected = _number_of_frames(item)
    frames = _Frames(cursor, expected, scanner.all_frames)
    starts = array("Q")
    cursor.advance()
    while not cursor.is_over:
        starts.append(cursor.position)
        basic.frame_starts(cursor.position)
        frames.read_one()
    if tag != PIXEL_DATA:
        problem = "has an undefined length, which only a sequence or PixelData may have"
        scanner.fault(rules.WRONG_LENGTH, tag, problem)
    elif cursor.problems:
        scanner.fault(rules.FRAGMENTS, tag, "; ".join(cursor.problems))
    seen = Fragments(
        count=cursor.count,
        total=cursor.total,
        shortest=cursor.shortest,
        longest=cursor.longest,
        frames=frames.count if frames.are_marked else None,
        offsets=basic.count,
        falling_offsets=basic.falling,
        stray_offsets=basic.stray,
        inner_offsets=basic.inner if frames.are_marked else None,
        stray_extended_offsets=extended.stray,
        wrong_extended_lengths=extended.wrong_lengths,
        streams=tuple(stream._replace(frame=number) for stream, number in frames.kinds.items()),
        starts=cursor.positions if cursor.count == expected else starts,
    )
    value = Bulk(None, encapsulated=True, place=(scanner.window.route, offset))
    return replace(value, fragments=seen) if cursor.count else value, cursor.end


def _number_of_frames(item: Item) -> int:
    values = decode(item[_NUMBER_OF_FRAMES]) if _NUMBER_OF_FRAMES in item else None
    number = values[0] if values else 1
    return number if isinstance(number, int) and number > 1 else 1


class _Frames:
    def __init__(self, cursor: Cursor, expected: int, read_all: bool) -> None:
        self._cursor, self._expected = cursor, expected
        last = SAMPLED_FRAMES - 1
        self._every = range(limits.ITEMS + 1)
        self._sample: Container[int] = {1 + (expected - 1) * n // last for n in range(last + 1)}
        if read_all:
            self._sample = self._every
        self.count = 0
        self.are_marked = True
        """Whether markers have shown where each frame starts."""
        self.kinds: dict[Stream, int] = {}

    def read_one(self) -> None:
        """From the start of a frame to that of the next."""
        cursor = self._cursor
        self.count += 1
        is_read = self.count in self._sample and len(self.kinds) < _MOST_KINDS
        cursor.begin_frame(formats.LONGEST_TAIL if is_read else _SHORT_TAIL)
        first = cursor.count
        start = cursor.first_bytes(formats.SNIFFED)
        if len(start) < formats.SNIFFED:
            # A frame too short to have a header must not take that of the next.
            cursor.may_cross = self._expected == 1 or start[:1] in (b"\xff", b"\0", b"")
            start = cursor.look_ahead(formats.SNIFFED)
        format_ = formats.format_of(start)
        cursor.may_cross = format_.has_markers or self._expected == 1
        stream = format_.read(cursor) if is_read else None
        if format_.has_markers and cursor.count > first:
            # A header may hold a thumbnail, whose markers must not be taken for a frame's.
            self._sample = self._every
        while cursor.advance() and self._goes_on(format_):
            pass
        if not format_.has_markers or (stream and not stream.sound):
            self.are_marked = False
        elif stream:
            stream = formats.with_end(stream, cursor.tail)
        if stream:
            self.kinds.setdefault(stream, self.count)

    def _goes_on(self, format_: formats.Format) -> bool:
        """Whether the fragment at hand belongs to the frame before it."""
        if not format_.has_markers:
            return self._expected == 1
        start = self._cursor.first_bytes(formats.SNIFFED)
        if format_.start.match(start):
            return False
        is_due = self.count < self._expected and formats.is_at_end(self._cursor.tail)
        return not is_due or not any(start)
