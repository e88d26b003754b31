"""Reads the binary forms: a PS3.10 file, or a data set with part or all of the header missing."""

from __future__ import annotations

from iodc.dictionary import Dictionary
from iodc.item import Instance, Item
from iodc.log import Log
from iodc.reading import rules, syntax
from iodc.reading import vr as vrs
from iodc.reading.lookahead import data_set_is_explicit
from iodc.reading.meta import TRANSFER_SYNTAX, transfer_syntax_of
from iodc.reading.refusal import Refusal
from iodc.reading.scanner import DIRECTORY_RECORDS, Scanner
from iodc.reading.window import Window

_PREFIX = b"DICM"
_PREAMBLE = 128
_SLICE_ITEMS = 200
_SLICE_BYTES = 256 * 1024
_ZLIB_HEADERS = (b"\x78\x01", b"\x78\x5e", b"\x78\x9c", b"\x78\xda")
_NO_SIGN = "no DICM at byte 128, and no data set or DICOM JSON at byte 0"


def has_prefix(window: Window) -> bool:
    return window.peek(_PREAMBLE, 4) == _PREFIX


def read_file(window: Window, log: Log, given: str | None, all_frames: bool) -> Instance:
    """A caller who has `given` the transfer syntax has a data set that needs no header."""
    scanner = Scanner(window, log.dictionary)
    scanner.all_frames = all_frames
    if has_prefix(window):
        instance = _read(scanner, _PREAMBLE + 4, given)
        lacks = "" if instance.meta is not None else "file meta"
    elif given and _is_deflated(given, log.dictionary) and window.peek(0, 2) not in (b"", b"\2\0"):
        instance, lacks = _read(scanner, 0, given), ""
    else:
        instance = _read_bare(scanner, given)
        lacks = "" if given else "preamble and no file meta"
        lacks = "preamble" if instance.meta is not None else lacks
    if lacks:
        log.add(rules.MISSING_HEADER, (), None, f"the file has no {lacks}")
    for fault in scanner.faults:
        log.add(*fault)
    return instance


def _is_deflated(uid: str, dictionary: Dictionary) -> bool:
    known = dictionary.transfer_syntaxes.get(uid)
    return known is not None and known.deflated


def _read_bare(scanner: Scanner, given: str | None) -> Instance:
    window, dictionary = scanner.window, scanner.dictionary
    start = window.peek(0, 12)
    if not start:
        raise Refusal(rules.NOT_DICOM, "the input is empty")
    offset = 4 if start.startswith(_PREFIX) else 0
    header = start[offset : offset + 8]
    if len(header) < 8 or not _may_start_data_set(header, dictionary):
        raise Refusal(rules.NOT_DICOM, _NO_SIGN)
    # Many a binary file starts with a small number, so it takes more to be called DICOM.
    opening = window.peek(0, 4096)
    certain = b"1.2.840.10008." in opening
    try:
        instance = _read(scanner, offset, given)
    except Refusal as refusal:
        if certain:
            raise
        raise Refusal(rules.NOT_DICOM, _NO_SIGN) from refusal
    if not certain and not any(dictionary.lookup(tag) for tag in instance.root if tag >> 16):
        raise Refusal(rules.NOT_DICOM, _NO_SIGN)
    return instance


def _may_start_data_set(header: bytes, dictionary: Dictionary) -> bool:
    encoding = syntax.encoding_for(syntax.sniff(header), dictionary)
    group, number, length = encoding.tag_and_length(header)
    if not number:
        return group <= 0x20 and (header[4:6] == b"UL" or length == 4)
    return group == 2 or vrs.implied_vr(group << 16 | number, dictionary) != "UN"


def _read(scanner: Scanner, offset: int, given: str | None) -> Instance:
    window, dictionary = scanner.window, scanner.dictionary
    meta, offset = _read_meta(scanner, offset)
    declared = transfer_syntax_of(meta) or given
    header = window.peek(offset, 8)
    if not header:
        raise Refusal(rules.TRUNCATED, f"the input ends at byte {offset}, before the data set")

    if declared and _is_deflated(declared, dictionary):
        if header[4:6] in syntax.VR_CODES and header[:2] == b"\x08\0":
            message = "calls for a deflated data set, but this one is not"
            scanner.fault(rules.WRONG_ENCODING, TRANSFER_SYNTAX, message)
        else:
            from iodc.reading.inflating import inflated

            wrapped = header[:2] in _ZLIB_HEADERS
            if wrapped:
                message = "calls for a bare deflate stream, but this one has a zlib header"
                scanner.fault(rules.WRONG_ENCODING, TRANSFER_SYNTAX, message)
            scanner.window, offset = inflated(window, offset, "zlib" if wrapped else "none"), 0
            header = scanner.window.peek(0, 8)

    expected = syntax.declared_encoding(declared) if declared else None
    found = syntax.sniff(header, expected) if len(header) == 8 else syntax.IMPLICIT_LITTLE
    may_be_implicit = found == syntax.EXPLICIT_LITTLE and expected in (None, syntax.IMPLICIT_LITTLE)
    if may_be_implicit and not data_set_is_explicit(scanner.window, offset):
        found = syntax.IMPLICIT_LITTLE
    if expected and found != expected:
        message = f"calls for {syntax.NAMES[expected]}, but the data set is {syntax.NAMES[found]}"
        scanner.fault(rules.WRONG_ENCODING, TRANSFER_SYNTAX, message)
    root, end = scanner.top_level(offset, syntax.encoding_for(found, dictionary))
    vrs.settle_signs(scanner.undecided, root)
    uid = found if declared is None or declared in syntax.NAMES else declared
    is_small = scanner.items <= _SLICE_ITEMS and end - scanner.window.skipped <= _SLICE_BYTES
    # The records of a directory also have offsets, which equal elements need not share.
    is_slice = is_small and DIRECTORY_RECORDS not in root
    return Instance(root, meta, uid, is_written=True, is_slice=is_slice)


def _read_meta(scanner: Scanner, offset: int) -> tuple[Item | None, int]:
    header = scanner.window.peek(offset, 8)
    if header[:2] != b"\2\0":
        return None, offset
    uid = syntax.EXPLICIT_LITTLE
    if len(header) == 8 and header[4:6] not in syntax.VR_CODES:
        uid = syntax.IMPLICIT_LITTLE
        scanner.fault(rules.WRONG_ENCODING, None, "the file meta has implicit VRs")
    return scanner.top_level(offset, syntax.encoding_for(uid, scanner.dictionary, "meta"))
