"""Writes DICOM bytes by hand, right or wrong, and runs the reader and the value checks."""

import struct
from functools import cache

from pydicom.datadict import DicomDictionary, RepeatersDictionary

from iodc.dictionary import Dictionary
from iodc.log import Log
from iodc.reading import read
from iodc.runtime.tables import NO_IOD
from iodc_validators.dictionary import DICTIONARY as SHIPPED
from iodc_validators.encoding import ENCODING

IMPLICIT = "1.2.840.10008.1.2"
EXPLICIT = "1.2.840.10008.1.2.1"
BIG = "1.2.840.10008.1.2.2"
DEFLATED = "1.2.840.10008.1.2.1.99"
JPEG = "1.2.840.10008.1.2.4.50"
UNDEFINED = 0xFFFFFFFF
ITEM_END = b"\xfe\xff\x0d\xe0\0\0\0\0"
SEQUENCE_END = b"\xfe\xff\xdd\xe0\0\0\0\0"
LONG = {"OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV"}


@cache
def dictionary():
    """pydicom's, so that these tests do not depend on the edition."""

    def entry(vr, vm, name, retired, keyword):
        return keyword, vr, vm, bool(retired)

    def mask(pattern):
        return int("".join("0" if c == "x" else "F" for c in pattern), 16)

    repeating = {
        (mask(pattern), int(pattern.replace("x", "0"), 16)): entry(*row)
        for pattern, row in RepeatersDictionary.items()
    }
    entries = {tag: entry(*row) for tag, row in DicomDictionary.items()}
    more = SHIPPED.transfer_syntaxes, None, SHIPPED.terms, SHIPPED.coded
    return Dictionary(entries, repeating, {0x00101000: 0x00101002}, (), *more)


def element(tag, vr, value=b"", length=None):
    """With an implicit VR if `vr` is None."""
    length = len(value) if length is None else length
    header = struct.pack("<HH", tag >> 16, tag & 0xFFFF)
    if vr is None:
        return header + struct.pack("<I", length) + value
    return header + vr.encode() + struct.pack("<xxI" if vr in LONG else "<H", length) + value


def item(*elements, length=None):
    end = ITEM_END if length == UNDEFINED else b""
    return element(0xFFFEE000, None, b"".join(elements), length) + end


def sequence(tag, *items, vr="SQ", length=None):
    end = SEQUENCE_END if length == UNDEFINED else b""
    return element(tag, vr, b"".join(items), length) + end


def uid(tag, text):
    return element(tag, "UI", text.encode() + b"\0" * (len(text) % 2))


def file(*elements, syntax=EXPLICIT, without=None):
    meta = {
        0x00020001: element(0x00020001, "OB", b"\0\1"),
        0x00020002: uid(0x00020002, "1.2.840.10008.5.1.4.1.1.7"),
        0x00020003: uid(0x00020003, "1.2.3"),
        0x00020010: uid(0x00020010, syntax),
        0x00020012: uid(0x00020012, "1.2.4"),
    }
    group = b"".join(encoded for tag, encoded in meta.items() if tag != without)
    length = element(0x00020000, "UL", struct.pack("<I", len(group)))
    return bytes(128) + b"DICM" + length + group + b"".join(elements)


def root_of(source):
    return read(source, Log(dictionary())).root


def findings(source, show_values=False):
    log = Log(dictionary(), show_values=show_values)
    instance = read(source, log)
    ENCODING.check(NO_IOD, instance, log, {})
    return log.findings()


def rules_broken(source):
    return [finding.rule for finding in findings(source)]
