"""Steps over encapsulated pixel data, reading only its item headers (PS3.5 A.4)."""

from __future__ import annotations

from struct import unpack

from iodc.item import Item
from iodc.reading import limits, rules
from iodc.reading.decode import decode
from iodc.reading.refusal import Refusal
from iodc.reading.scan_state import ScanState
from iodc.reading.syntax import ITEM, SEQUENCE_END, UNDEFINED, Encoding

_NUMBER_OF_FRAMES = 0x00280008
_EXTENDED_OFFSET_TABLE = 0x7FE00001


def skip_fragments(
    scanner: ScanState, item: Item, tag: int, offset: int, encoding: Encoding
) -> int:
    """Gives the offset after the delimiter."""
    window = scanner.window
    problems: dict[str, None] = {}
    unmatched: set[int] = set()
    first_fragment = count = 0
    while len(header := window.peek(offset, 8)) == 8:
        group, number, length = encoding.tag_and_length(header)
        if group << 16 | number == SEQUENCE_END:
            if count < 2:
                problems["lacks its offset table or its first fragment"] = None
            elif unmatched:
                problems["has an offset table that points where no fragment starts"] = None
            if problems:
                scanner.fault(rules.FRAGMENTS, tag, "; ".join(problems))
            return offset + 8
        if group << 16 | number != ITEM or length == UNDEFINED:
            message = f"expected a fragment or the end of the fragments at byte {offset}"
            raise Refusal(rules.UNREADABLE, message, tag, scanner.path)

        if count:
            unmatched.discard(offset - first_fragment)
            if length % 2 or not length:
                problems["has a fragment that is empty or of odd length"] = None
        else:
            first_fragment = offset + 8 + length
            if length % 4:
                problems["has an offset table that does not hold 32-bit offsets"] = None
            elif length and _EXTENDED_OFFSET_TABLE in item:
                problems["has a basic offset table beside the extended one"] = None
            elif length <= 4 * limits.ITEMS:
                table = window.peek(offset + 8, length)
                if len(table) == length:
                    unmatched = set(unpack(f"<{length // 4}I", table))
                frames = decode(item[_NUMBER_OF_FRAMES]) if _NUMBER_OF_FRAMES in item else None
                if length and frames and frames[0] != length // 4:
                    problems[f"has {length // 4} offsets, not one for each frame"] = None
        if not window.skip_to(offset + 8 + length):
            break
        offset += 8 + length
        count += 1
        scanner.items += 1
        scanner.keep_within_limits(offset)
    label = scanner.dictionary.label(tag)
    message = f"the input ends inside {label}, in or before the fragment at byte {offset}"
    raise Refusal(rules.TRUNCATED, message, tag, scanner.path)
