"""Reads one element with every check: the scanner's slow path."""

from __future__ import annotations

from iodc.item import Bulk, Element, Item, format_tag
from iodc.reading import limits, rules, syntax
from iodc.reading import vr as vrs
from iodc.reading.lookahead import items_are_explicit
from iodc.reading.refusal import Refusal, over_limit
from iodc.reading.scan_state import ScanState
from iodc.reading.syntax import ITEM, ITEM_END, ITEM_TAG_BYTES, SEQUENCE_END, UNDEFINED, Encoding

OPEN = 1 << 62
"""The end of what has an undefined length."""
LONGEST_GUESSED_SEQUENCE = 16 * limits.MIB


def cut_short(scanner: ScanState, tag: int | None, offset: int) -> Refusal:
    what = "an element" if tag is None else scanner.dictionary.label(tag)
    message = f"the input ends inside {what}, which goes on at byte {offset}"
    return Refusal(rules.TRUNCATED, message, tag, scanner.path)


def skipped(scanner: ScanState, tag: int, vr: str, start: int, length: int, end: int) -> Element:
    """A value that is not loaded, in an item that goes on to `end`."""
    window = scanner.window
    head = window.peek(start, vrs.HEAD) if tag in vrs.WITH_HEADER else b""
    if not window.skip_to(start + length):
        raise _incomplete(scanner, tag, start, length, end)
    return vr, Bulk(length, head=head, place=(window.route, start))


def _incomplete(scanner: ScanState, tag: int, start: int, length: int, end: int) -> Refusal:
    claim = f"{scanner.dictionary.label(tag)}, whose {length} bytes start at byte {start}"
    if start + length > end:
        return Refusal(rules.UNREADABLE, f"the item ends inside {claim}", tag, scanner.path)
    return Refusal(rules.TRUNCATED, f"the input ends inside {claim}", tag, scanner.path)


def guessed_sequence(scanner: ScanState, tag: int, value: bytes) -> Element | None:
    """The items in a value of unknown VR, if it is a faultless sequence."""
    inner = scanner.nested(value)
    implicit = syntax.encoding_for(syntax.IMPLICIT_LITTLE, scanner.dictionary)
    try:
        element, _ = inner.sequence(tag, 0, len(value), implicit)
    except Refusal as refusal:
        if refusal.rule is rules.LIMIT_EXCEEDED:
            raise
        return None
    finally:
        scanner.items, scanner.elements = inner.items, inner.elements
    scanner.undecided += inner.undecided
    return None if inner.faults else element


class ItemReader:
    """What has to be kept between the irregular elements of one item."""

    __slots__ = ("disorder", "encoding", "end", "group", "item", "scanner")

    def __init__(self, scanner: ScanState, item: Item, end: int, encoding: Encoding) -> None:
        self.scanner = scanner
        self.item = item
        self.end = end
        self.encoding = encoding
        self.group: tuple[int, int, int] | None = None
        """A group length that is yet to be confirmed: its tag, where it says the group ends, and
        the highest tag up to it."""
        self.disorder = 0

    def step(self, offset: int, last: int) -> tuple[int, int, bool]:
        """Gives the next offset, the highest tag in order, and whether the item is over."""
        scanner = self.scanner
        header = b"" if offset >= self.end else scanner.window.peek(offset, 12)
        if len(header) < 8:
            self._close_group(offset, last, -1)
            return self._finish(offset, header, last), last, True
        group, number, length = self.encoding.tag_and_length(header)
        tag = group << 16 | number
        if self.group is not None:
            self._close_group(offset, last, tag)
        if self.encoding.is_meta and group != 2:
            return offset, last, True
        if tag in (ITEM, ITEM_END, SEQUENCE_END):
            offset, finished = self._delimiter(tag, length, offset)
            return offset, last, finished
        if tag <= last and not scanner.path and self._is_trailing(header, last):
            return self._trailing(offset), last, True

        element: Element
        if header[4:8] == self.encoding.one_long and not number and len(header) == 12:
            element, stop = ("UL", header[8:]), offset + 12  # A regular group length.
        else:
            element, stop = self._element(tag, header, offset, last)
        if tag <= last:
            self._misplaced(tag, offset)
        if self.item.setdefault(tag, element) is element and element[0] == vrs.US_OR_SS:
            scanner.undecided.append((self.item, tag))
        if not number and isinstance(element[1], bytes) and len(element[1]) == 4:
            self.group = tag, stop + int.from_bytes(element[1], "little"), max(tag, last)
        # After one misplaced element, those that follow it in order are not blamed. They all
        # come here, though, as only this path looks for duplicates.
        return stop, max(tag, last), False

    def _element(self, tag: int, header: bytes, offset: int, last: int) -> tuple[Element, int]:
        scanner = self.scanner
        faults = len(scanner.faults)
        encoding, written, length, start = self._header(tag, header, offset, last)
        vr = written
        if written in ("", "UN"):
            vr = vrs.implied_vr(tag, scanner.dictionary)
        if written == "UN" and (encoding.is_meta or vrs.is_private_creator(tag)):
            problem = "is encoded as UN, which this element may not be"
            scanner.fault(rules.INVALID_VR, tag, problem + f"; its VR is {vr}" * (vr != "UN"))
        regular = len(scanner.faults) == faults

        if length == UNDEFINED and (tag == vrs.PIXEL_DATA or vr in ("OB", "OW")):
            from iodc.reading.encapsulated import read_encapsulated

            value, stop = read_encapsulated(scanner, self.item, tag, start, encoding)
            return (vr if written == vr else "OB", value), stop
        if vr == "SQ" or (length == UNDEFINED and written in ("", "UN")):
            if written == "UN":
                encoding = self._encoding_within_un(tag, start, length)
            elif regular and vr == "SQ":
                _remember(encoding, header, tag, vr, length, start - offset)
            return scanner.sequence(tag, start, length, encoding)
        if length == UNDEFINED:
            message = f"the element at byte {offset} has VR {vr} and an undefined length"
            raise Refusal(rules.UNREADABLE, message, tag, scanner.path)

        element = self._value(tag, vr, start, length)
        if length % 2:
            scanner.fault(rules.ODD_LENGTH, tag, f"has an odd length, {length}")
        if isinstance(element[1], bytes):
            if encoding.big_endian and written != "UN" and vr in vrs.WIDTHS:
                element = (vr, vrs.swapped(vr, element[1]))
            elif regular and not length % 2:
                _remember(encoding, header, tag, vr, length, start - offset)
        elif regular and tag == vrs.PIXEL_DATA and vr in ("OB", "OW") and written != "UN":
            encoding.make_room()
            encoding.others[header[:8]] = (tag, vr)
        return element, start + length

    def _header(
        self, tag: int, header: bytes, offset: int, last: int
    ) -> tuple[Encoding, str, int, int]:
        """The element's encoding, its VR as written, its length and its value's offset."""
        scanner, encoding = self.scanner, self.encoding
        if not encoding.explicit:
            return encoding, "", encoding.long(header, 4)[0], offset + 8
        code = header[4:6]
        vr = syntax.VR_CODES.get(code)
        if vr is None and code.isalpha() and code.isupper():
            scanner.fault(rules.INVALID_VR, tag, f"has the unknown VR {code.decode()}")
            vr, is_long = "UN", header[6:8] == b"\0\0"
        elif vr is None:
            return self._implicit_by_mistake(tag, header, offset, last)
        else:
            is_long = vr in vrs.LONG_HEADER
        if not is_long:
            return encoding, vr, encoding.short(header, 6)[0], offset + 8
        if len(header) < 12:
            raise cut_short(scanner, tag, offset + len(header))
        if header[6:8] != b"\0\0":
            scanner.fault(rules.INVALID_VR, tag, "has reserved bytes after its VR that are not 0")
        return encoding, vr, encoding.long(header, 8)[0], offset + 12

    def _implicit_by_mistake(
        self, tag: int, header: bytes, offset: int, last: int
    ) -> tuple[Encoding, str, int, int]:
        scanner = self.scanner
        (length,) = self.encoding.long(header, 4)
        believable = tag & 0x10000 or vrs.implied_vr(tag, scanner.dictionary) != "UN"
        fits = length == UNDEFINED or length < 0x10000 or tag == vrs.PIXEL_DATA
        if self.encoding.big_endian or tag <= last or not believable or not fits:
            message = f"the element at byte {offset} has no valid VR"
            raise Refusal(rules.UNREADABLE, message, None, scanner.path)
        message = f"the element at byte {offset} has an implicit VR among explicit ones"
        scanner.fault(rules.WRONG_ENCODING, None, message)
        implicit = syntax.encoding_for(syntax.IMPLICIT_LITTLE, scanner.dictionary)
        return implicit, "", length, offset + 8

    def _encoding_within_un(self, tag: int, start: int, length: int) -> Encoding:
        """Implicit VR by PS3.5 6.2.2, though some writers only change the VR of the sequence."""
        uid = syntax.IMPLICIT_LITTLE
        if items_are_explicit(self.scanner.window, start, length):
            uid = syntax.EXPLICIT_LITTLE
            message = "is encoded as UN, but its items have explicit VRs"
            self.scanner.fault(rules.WRONG_ENCODING, tag, message)
        return syntax.encoding_for(uid, self.scanner.dictionary)

    def _value(self, tag: int, vr: str, start: int, length: int) -> Element:
        scanner, window = self.scanner, self.scanner.window
        guess = (
            vr == "UN"
            and 8 <= length <= LONGEST_GUESSED_SEQUENCE
            and window.peek(start, 4) == ITEM_TAG_BYTES
        )
        if guess:
            value = window.peek(start, length)
            if len(value) == length and (sequence := guessed_sequence(scanner, tag, value)):
                return sequence
        if vrs.is_bulk(tag, vr, length):
            return skipped(scanner, tag, vr, start, length, self.end)
        if length > limits.VALUE_BYTES:
            if window.skip_to(start + length):
                raise over_limit("bytes in one value", limits.VALUE_BYTES, start)
        elif len(value := window.peek(start, length)) == length:
            if window.is_inflated and _count(vr, value) > limits.INFLATED_VALUES:
                raise over_limit("Values in one element", limits.INFLATED_VALUES, start)
            return vr, value
        raise _incomplete(scanner, tag, start, length, self.end)

    def _finish(self, offset: int, rest: bytes, last: int) -> int:
        """At the item's end, or the input's."""
        scanner = self.scanner
        if offset > self.end:
            message = f"the elements end at byte {offset}, but the item's length says {self.end}"
            scanner.fault(rules.WRONG_LENGTH, None, message)
        elif offset < self.end and scanner.path:
            message = f"the input ends at byte {offset + len(rest)}, inside an item"
            raise Refusal(rules.TRUNCATED, message, None, scanner.path)
        elif rest and not self.encoding.is_meta:
            if any(rest) and last < vrs.PIXEL_DATA:
                message = f"the input ends inside the header of the element at byte {offset}"
                raise Refusal(rules.TRUNCATED, message)
            self._trailing(offset)
        return offset

    def _is_trailing(self, header: bytes, last: int) -> bool:
        """Whether a tag that is out of order is rather padding or rubbish after the data set."""
        if not any(header):
            return True
        if last < vrs.PIXEL_DATA:
            return False
        if self.encoding.explicit:
            return header[4:6] not in syntax.VR_CODES
        return bool(self.encoding.long(header, 4)[0] > 0xFFFF)

    def _trailing(self, offset: int) -> int:
        message = f"the bytes from byte {offset} on are not elements"
        self.scanner.fault(rules.TRAILING_BYTES, None, message)
        return offset

    def _delimiter(self, tag: int, length: int, offset: int) -> tuple[int, bool]:
        scanner = self.scanner
        if not scanner.path and tag == ITEM:
            raise Refusal(rules.UNREADABLE, f"the item at byte {offset} is in no sequence")
        if scanner.path and tag != ITEM_END:
            if self.end == OPEN:
                message = f"the item's delimiter is missing at byte {offset}"
                scanner.fault(rules.DELIMITER, None, message)
            else:
                message = (
                    f"the elements end at byte {offset}, but the item's length says {self.end}"
                )
                scanner.fault(rules.WRONG_LENGTH, None, message)
            return offset, True
        if scanner.path and self.end == OPEN:
            if length:
                message = f"the delimiter at byte {offset} has length {length}, not 0"
                scanner.fault(rules.DELIMITER, None, message)
            return offset + 8, True
        scanner.fault(rules.DELIMITER, None, f"the delimiter at byte {offset} ends nothing")
        self._count_disorder(offset)
        return offset + 8, False

    def _misplaced(self, tag: int, offset: int) -> None:
        if tag in self.item:
            message = f"occurs again at byte {offset}; the first is the one checked"
            self.scanner.fault(rules.DUPLICATE_TAG, tag, message)
        elif tag < (previous := next(reversed(self.item))):
            message = f"comes after {format_tag(previous)}, at byte {offset}"
            self.scanner.fault(rules.TAG_ORDER, tag, message)
        else:
            return
        self._count_disorder(offset)

    def _count_disorder(self, offset: int) -> None:
        self.disorder += 1
        if self.disorder > limits.DISORDER:
            raise over_limit("misplaced elements in one item", limits.DISORDER, offset)

    def _close_group(self, offset: int, last: int, following: int) -> None:
        """Check the group length once the group is over, or should be."""
        if self.group is None:
            return
        tag, end, highest = self.group
        goes_on = following >> 16 == tag >> 16
        # The scanner's loop takes an element that it knows, of whichever group.
        was_left = last > highest and last >> 16 != tag >> 16
        if goes_on and offset < end and not was_left:
            return
        self.group = None
        if goes_on or offset != end or was_left:
            message = f"says that its group ends at byte {end}, which it does not"
            self.scanner.fault(rules.GROUP_LENGTH, tag, message)


def _count(vr: str, value: bytes) -> int:
    if vr in vrs.WIDTHS:
        return len(value) // vrs.WIDTHS[vr]
    return 1 if vr in vrs.UNSPLIT else value.count(b"\\") + 1


def _remember(encoding: Encoding, header: bytes, tag: int, vr: str, length: int, size: int) -> None:
    """Let the scanner's loop take the next element that has this faultless header."""
    if not tag & 0xFFFF or vr == vrs.US_OR_SS or tag in vrs.PIXELS:
        return
    encoding.make_room()
    if size == 8 and vr != "SQ" and (vr != "UN" or length < 8):
        encoding.plain[header[:8]] = (tag, vr, 8 + length)
    else:
        encoding.others[header[:8]] = (tag, vr)
