"""Writes a tree of elements as a file in any transfer syntax, or as DICOM JSON, and packs it."""

from __future__ import annotations

import base64
import gzip
import io
import struct
import zipfile
import zlib
from random import Random
from typing import Any

from benchmarks.fuzzing.trees import Node
from iodc.reading import syntax
from iodc.reading import vr as vrs
from iodc.reading.decode import decode

_DEFLATED = "1.2.840.10008.1.2.1.99"
_JPEG = "1.2.840.10008.1.2.4.50"
_SYNTAXES = [*syntax.NAMES, syntax.EXPLICIT_LITTLE, _DEFLATED, _JPEG]
_ODD_JSON: list[Any] = [
    *(None, True, -1, 1.5, 1e999, 10**400, "", "x", "\ud800", [], [None], [[]], [{}], {}),
    *([1e999], [10**400], [True], ["\ud800"], {"vr": "SQ"}, [{"Alphabetic": 1}], "US or SS", "UN"),
]


class Writer:
    def __init__(self, uid: str, random: Random, slips: float = 0) -> None:
        self.uid = uid
        self.order = ">" if uid == syntax.EXPLICIT_BIG else "<"
        self.random = random
        self.undefined = random.choice([0, 0.5, 1])
        self.slips = slips
        """The chance that a length is wrong, or a delimiter missing or doubled."""

    def item(self, nodes: list[Node]) -> bytes:
        return b"".join([self._element(node) for node in nodes])

    def _element(self, node: Node) -> bytes:
        if isinstance(node.value, list):
            inner = self
            if node.vr == "UN":
                inner = Writer(syntax.IMPLICIT_LITTLE, self.random, self.slips)
            items = [inner._framed(syntax.ITEM, "", inner.item(each)) for each in node.value]
            return self._framed(node.tag, node.vr, b"".join(items))
        if node.tag == vrs.PIXEL_DATA and self.uid == _JPEG:
            table = self.random.choice([b"", bytes(4)])
            parts = [self._header(syntax.ITEM, "", len(p)) + p for p in (table, node.value)]
            end = self._header(syntax.SEQUENCE_END, "", 0)
            return self._header(node.tag, "OB", syntax.UNDEFINED) + b"".join(parts) + end
        value = vrs.swapped(node.vr, node.value) if self.order == ">" else node.value
        return self._header(node.tag, node.vr, len(value)) + value

    def _framed(self, tag: int, vr: str, content: bytes) -> bytes:
        if self.random.random() >= self.undefined:
            return self._header(tag, vr, len(content)) + content
        end = self._header(syntax.SEQUENCE_END if vr else syntax.ITEM_END, "", 0)
        if self.random.random() < self.slips:
            end *= self.random.choice([0, 2])
        return self._header(tag, vr, syntax.UNDEFINED) + content + end

    def _header(self, tag: int, vr: str, length: int) -> bytes:
        if self.slips and self.random.random() < self.slips:
            near = length + self.random.choice([-8, -2, -1, 1, 2, 8])
            length = self.random.choice([near, near, 0, 1 << 31, -2, -1]) & 0xFFFFFFFF
        start = struct.pack(self.order + "HH", tag >> 16, tag & 0xFFFF)
        if not vr or self.uid == syntax.IMPLICIT_LITTLE:
            return start + struct.pack(self.order + "I", length)
        if vr in vrs.LONG_HEADER:
            return start + vr.encode() + struct.pack(self.order + "xxI", length)
        return start + vr.encode() + struct.pack(self.order + "H", length & 0xFFFF)


def as_file(root: list[Node], random: Random) -> bytes:
    uid = random.choice(_SYNTAXES)
    body = Writer(uid, random, random.choice([0, 0, 0, 0.005])).item(root)
    if uid == _DEFLATED:
        body = zlib.compress(body, wbits=-zlib.MAX_WBITS)
    declared = uid if random.random() < 0.95 else random.choice([*_SYNTAXES, "1.2.3", ""])
    writer = Writer(syntax.EXPLICIT_LITTLE, random)
    meta = writer.item(
        [
            Node(0x00020001, "OB", b"\0\1"),
            Node(0x00020010, "UI", vrs.padded("UI", declared.encode())),
        ]
    )
    meta = writer.item([Node(0x00020000, "UL", struct.pack("<I", len(meta)))]) + meta
    return random.choice([bytes(128) + b"DICM" + meta] * 18 + [meta, b""]) + body


def packed(name: str, data: bytes, random: Random) -> tuple[str, bytes]:
    """The name and the content of a gzip or zip file that holds it."""
    if random.random() < 0.3:
        return f"{name}.gz", gzip.compress(data, mtime=0)
    method = random.choice([zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for folder in random.sample(["", "a/", "a//b/", "../", "\u00e9\\", "a/" * 99], 2):
            archive.writestr(zipfile.ZipInfo(folder + name), data, method)
    return "input.zip", buffer.getvalue()


def as_json(item: list[Node], random: Random, slips: float) -> dict[str, Any]:
    result = {}
    for node in item:
        attribute: dict[str, Any] = {"vr": node.vr}
        if isinstance(node.value, list):
            attribute["Value"] = [as_json(each, random, slips) for each in node.value]
        elif (values := decode((node.vr, node.value), ("ISO_IR 100",))) is None:
            attribute["InlineBinary"] = base64.b64encode(node.value).decode()
        elif values:
            attribute["Value"] = [_json_value(node.vr, value) for value in values]
        if random.random() < slips:
            attribute[random.choice(["vr", "Value", "InlineBinary"])] = random.choice(_ODD_JSON)
        elif random.random() < slips:
            attribute = {"vr": node.vr, "BulkDataURI": "bulk/1"}
        result[f"{node.tag:08X}"] = attribute
    return result


def _json_value(vr: str, value: object) -> object:
    return {"Alphabetic": value} if vr == "PN" else f"{value:08X}" if vr == "AT" else value
