"""Builds the input that a case of cases/*.yaml describes (docs/testing.md)."""

import io
import re
import struct

from pydicom.datadict import RepeatersDictionary, tag_for_keyword

from tests.reading import encoded
from tests.rules.built import example, item

_TOKEN = re.compile(r"'([^']*)'|([0-9A-Fa-f]{2})|\s+")
_CREATOR = encoded.element(0x00090010, "LO", b"ACME")
_META = {
    "FileMetaInformationVersion": "0200 0100 'OB' 0000 02000000 0001",
    "MediaStorageSOPClassUID": "0200 0200 'UI' 1A00 '1.2.840.10008.5.1.4.1.1.7' 00",
    "MediaStorageSOPInstanceUID": "0200 0300 'UI' 0400 '2.25'",
    "TransferSyntaxUID": "0200 1000 'UI' 1400 '1.2.840.10008.1.2.1' 00",
    "ImplementationClassUID": "0200 1200 'UI' 0400 '2.26'",
}
_OVERLAY = {
    keyword: (int(tag.replace("x", "0"), 16), vr[-2:])
    for tag, (vr, *_, keyword) in RepeatersDictionary.items()
    if tag.startswith("60")
}
_INSTANCE = "0800 1600 'UI' 1A00 '1.2.840.10008.5.1.4.1.1.7' 00 0800 1800 'UI' 0400 '2.25'"


def build(case, side):
    """`side` is one of the case's `keeps` or `breaks`."""
    if "iod" in case:
        return _instance(case, side)
    if "meta" in case:
        return _with_meta(case["meta"], side)
    if "json" in case:
        return case["json"].replace("$", side).encode(errors="surrogateescape")
    if "vr" in case:
        return _value(case, side)
    syntax = case.get("syntax", encoded.EXPLICIT)
    return encoded.file(_bytes(case["bytes"].replace("$", side)), syntax=syntax)


def _bytes(text):
    assert not _TOKEN.sub("", text), f"neither hexadecimal nor quoted: {text}"
    return b"".join(each.encode() + bytes.fromhex(digits) for each, digits in _TOKEN.findall(text))


def _value(case, text):
    """Of a private element, unless the case has a keyword. Padding is added where it lacks."""
    vr, terms = case["vr"], case.get("charset", "").encode()
    value = re.sub(r"(?s)\{(.+?)\*(\d+)\}", lambda m: m[1] * int(m[2]), text).encode("latin-1")
    value += (b"\0" if vr == "UI" else b" ") * (len(value) % 2 and not case.get("unpadded"))
    tag = tag_for_keyword(case["keyword"]) if "keyword" in case else 0x00091001
    elements = {0x00090010: _CREATOR, tag: encoded.element(tag, vr, value)}
    if terms:
        elements[0x00080005] = encoded.element(0x00080005, "CS", terms + b" " * (len(terms) % 2))
    return encoded.file(*(elements[each] for each in sorted(elements)))


def _with_meta(keyword, text):
    """`text` takes the place of that element, or of the prefix."""
    parts = {name: _bytes(each) for name, each in {**_META, keyword: text}.items()}
    prefix, length = parts.pop("prefix", b"DICM"), parts.pop("FileMetaInformationGroupLength", None)
    group = b"".join(parts[name] for name in sorted(parts, key=tag_for_keyword))
    if length is None:
        length = encoded.element(0x00020000, "UL", struct.pack("<I", len(group)))
    return bytes(128 * bool(prefix)) + prefix + length + group + _bytes(_INSTANCE)


def _instance(case, changes):
    attributes = _attributes({**case.get("given", {}), **changes})
    overlay = {name: attributes.pop(name) for name in _OVERLAY if name in attributes}
    dataset = example(case["iod"], **attributes)
    for name, value in overlay.items():
        dataset.add_new(*_OVERLAY[name], value)
    dataset.file_meta.TransferSyntaxUID = case.get("syntax", encoded.EXPLICIT)
    written = io.BytesIO()
    dataset.save_as(written, enforce_file_format=True)
    return written.getvalue()


def _attributes(changes):
    def value(each):
        if isinstance(each, list) and all(isinstance(inner, dict) for inner in each):
            return [item(**_attributes(inner)) for inner in each]
        if isinstance(each, dict):
            return bytes(each["zeros"])
        return ... if each == "absent" else each

    return {keyword: value(each) for keyword, each in changes.items()}
