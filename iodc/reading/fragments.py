"""Steps through the items of encapsulated pixel data, forwards only (PS3.5 A.4)."""

from __future__ import annotations

from array import array

from iodc.reading import limits, rules
from iodc.reading.offsets import Offsets
from iodc.reading.refusal import Refusal
from iodc.reading.scan_state import ScanState
from iodc.reading.syntax import ITEM, SEQUENCE_END, UNDEFINED, Encoding
from iodc.streams.formats import LONGEST_TAIL
from iodc.streams.source import Malformed

_FREE_READS = 64
"""Of one header. Each further read counts as an element, so that the limits bound the work."""


class Cursor:
    """Is in one fragment at a time, and is a `Source` of the bytes from there on."""

    def __init__(
        self, scanner: ScanState, tag: int, offset: int, encoding: Encoding, stop: int | None
    ) -> None:
        """`stop` is the end of a value that has no delimiter, as in a Dataset."""
        self._scanner, self._window = scanner, scanner.window
        self._tag, self._encoding, self._stop = tag, encoding, stop
        self._start = self._at = self.end = offset
        self._skipped = self._window.skipped
        self._tail_size = LONGEST_TAIL
        self._unread = b""
        self._reads = 0
        self.is_over = False
        self.tail = b""
        """The last bytes before the present fragment."""
        self.may_cross = True
        """Whether reading goes on into the next fragment."""
        self.problems: dict[str, None] = {}
        self.positions = array("Q")
        self.count = self.total = self.longest = 0
        self.shortest = UNDEFINED
        self.tables: list[Offsets] = []
        self._origin = 0

    @property
    def position(self) -> int:
        """Of the present fragment's item, as an offset table has it."""
        return self._start - 8 - self._origin

    @property
    def length(self) -> int:
        return self.end - self._start

    def basic_table(self) -> bytes | None:
        """Call first. None if it is missing, malformed or too long to load."""
        self._enter()
        table = None
        if self.length % 4:
            self.problems["has an offset table that does not hold 32-bit offsets"] = None
        elif not self.is_over and self.length <= 4 * limits.ITEMS:
            table = self._window.peek(self._start, self.length)
        self._origin = self.end
        return table

    def advance(self) -> bool:
        """Moves to the start of the next fragment. False after the last."""
        if self.is_over:
            return False
        self._unread = b""
        size = min(self.length, self._tail_size)
        self.tail = (self.tail + self._read(self.end - size, size))[-self._tail_size :]
        if not self._enter():
            return False
        length = self.length
        if length % 2 or not length:
            self.problems["has a fragment that is empty or of odd length"] = None
        self.positions.append(position := self.position)
        self.count += 1
        self.total += length
        self.shortest, self.longest = min(self.shortest, length), max(self.longest, length)
        for table in self.tables:
            table.meet(position, length)
        return True

    def begin_frame(self, tail_size: int) -> None:
        self.tail, self._tail_size, self._reads = b"", tail_size, 0

    def first_bytes(self, size: int) -> bytes:
        """Of the present fragment alone."""
        return self._read(self._start, min(size, self.length))

    def look_ahead(self, size: int) -> bytes:
        """Fewer bytes where the last fragment ends. `take` gives them again."""
        self._unread = found = self._gather(size)
        return found

    def take(self, size: int) -> bytes:
        found = self._gather(size)
        if len(found) < size:
            raise Malformed
        return found

    def skip(self, size: int) -> None:
        size, self._unread = size - len(self._unread), self._unread[size:]
        while size > self.end - self._at:
            size -= self.end - self._at
            if not (self.may_cross and self.advance()):
                raise Malformed
        self._at += max(size, 0)

    def _gather(self, size: int) -> bytes:
        self._reads += 1
        self._scanner.elements += self._reads > _FREE_READS
        found, self._unread = self._unread[:size], self._unread[size:]
        while len(found) < size:
            part = min(size - len(found), self.end - self._at)
            found += self._read(self._at, part)
            self._at += part
            if len(found) < size and not (self.may_cross and self.advance()):
                break
        return found

    def _read(self, offset: int, size: int) -> bytes:
        """The window is not moved past the fragment's tail, which is still to be read."""
        window = self._window
        if offset + size > window.end:
            window.skip_to(min(offset, self.end - self._tail_size))
        if len(found := window.peek(offset, size)) < size:
            raise self._cut_short(self._start - 8)
        return found

    def _enter(self) -> bool:
        scanner, offset = self._scanner, self.end
        self._window.skipped = max(self._window.skipped, self._skipped + self.total)
        if offset == self._stop:
            return self._finish(offset)
        if len(header := self._window.peek(offset, 8)) < 8:
            raise self._cut_short(offset)
        group, number, length = self._encoding.tag_and_length(header)
        if group << 16 | number == SEQUENCE_END:
            if length:
                message = f"has a delimiter of length {length}, not 0, at byte {offset}"
                scanner.fault(rules.DELIMITER, self._tag, message)
            return self._finish(offset + 8)
        if group << 16 | number != ITEM or length == UNDEFINED:
            message = f"expected a fragment or the end of the fragments at byte {offset}"
            raise Refusal(rules.UNREADABLE, message, self._tag, scanner.path)
        self._start = self._at = offset + 8
        self.end = self._start + length
        scanner.items += 1
        scanner.keep_within_limits(offset)
        return True

    def _finish(self, offset: int) -> bool:
        self._start = self._at = self.end = offset
        self.is_over = True
        if not self.count:
            self.problems["lacks its offset table or its first fragment"] = None
        return False

    def _cut_short(self, offset: int) -> Refusal:
        label = self._scanner.dictionary.label(self._tag)
        message = f"the input ends inside {label}, in or before the fragment at byte {offset}"
        return Refusal(rules.TRUNCATED, message, self._tag, self._scanner.path)
