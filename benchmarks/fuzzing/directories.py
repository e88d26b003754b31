"""DICOMDIRs with damaged offsets, types and loops, and a file to which their records refer."""

from __future__ import annotations

import struct
from collections.abc import Callable
from pathlib import Path
from random import Random

from benchmarks.fuzzing import forms, mutations, trees
from benchmarks.fuzzing.trees import Node
from iodc.checker import Checker
from iodc.reading import syntax
from iodc.reading.scanner import DIRECTORY_RECORDS
from iodc.reading.vr import padded
from iodc_codegen.schema.model import Schema

_FIRST, _LAST, _NEXT, _LOWER = 0x00041200, 0x00041202, 0x00041400, 0x00041420
_LEVELS = ("PATIENT", "STUDY", "SERIES", "IMAGE", "PRIVATE")
_TYPE_LISTS = ("Record Type with a Place", "Retired Record Type")


def directory(folder: Path, schema: Schema, checker: Checker, random: Random) -> Callable[[], bool]:
    """Writes the input under `folder`, and gives the call that checks it."""
    files = {"DICOMDIR": _dicomdir(schema, random)}
    files["A"] = forms.as_file(trees.Grower(schema, random).data_set(), random)
    for name, data in files.items():
        (folder / name).write_bytes(data)

    def check() -> bool:
        results = [checker.check(folder / name) for name in files]
        instances = checker.instance_set()
        for name, result in zip(files, results, strict=True):
            if result.summary is not None:
                instances.add(name, result.summary)
        list(instances.findings())
        return results[0].report.iod is not None

    return check


def _dicomdir(schema: Schema, random: Random) -> bytes:
    types = ["", "OTHER", *(each for name in _TYPE_LISTS for each in schema.lists[name])]
    damage = random.choice([0, 0.02, 0.1, 0.5])
    records: list[list[Node]] = []
    first, last = _offset(_FIRST), _offset(_LAST)
    links: list[tuple[Node, int | None]] = []
    """Each offset, and the index of the record to which it should lead."""

    def entity(link: Node, level: int) -> int | None:
        index = None
        for _ in range(random.choice([0, 1, 1, 2, 3]) if level < len(_LEVELS) else 0):
            links.append((link, index := len(records)))
            link, lower = _offset(_NEXT), _offset(_LOWER)
            kind = random.choice(types) if random.random() < damage else _LEVELS[level]
            records.append(_record(link, lower, kind, is_active=random.random() >= damage / 4))
            entity(lower, level + 1)
        links.append((link, None))
        return index

    links.append((last, entity(first, 0)))
    for record in records:
        if random.random() < damage / 4:
            trees.mutate(record, random)
    writer = forms.Writer(random.choice([syntax.EXPLICIT_LITTLE] * 8 + [*syntax.NAMES]), random)
    writer.undefined = random.choice([0, 1])  # So that a record is as long each time it is written.
    top = [first, last, Node(0x00041212, "US", bytes(2))]
    start = _header(writer.uid, random)
    # The offsets are those of a sequence's items: after its header, and each with its framing.
    empty = len(writer.item([Node(DIRECTORY_RECORDS, "SQ", [])]))
    offsets = [len(start + writer.item(top)) + empty - 8 * writer.undefined]
    for record in records:
        size = len(writer.item([Node(DIRECTORY_RECORDS, "SQ", [record])])) - empty
        offsets.append(offsets[-1] + size)
    for link, index in links:
        offset = 0 if index is None else offsets[index]
        if random.random() < damage:
            offset = random.choice([0, 1, offset + 2, 0xFFFFFFFF, *random.choices(offsets, k=6)])
        if isinstance(link.value, bytes) and len(link.value) == 4:
            link.value = struct.pack("<I", int(offset))
    data = start + writer.item([*top, Node(DIRECTORY_RECORDS, "SQ", records)])
    return mutations.of_bytes(data, random) if random.random() < 0.1 else data


def _header(uid: str, random: Random) -> bytes:
    meta = [_text(0x00020002, "UI", "1.2.840.10008.1.3.10"), _text(0x00020010, "UI", uid)]
    return bytes(128) + b"DICM" + forms.Writer(syntax.EXPLICIT_LITTLE, random).item(meta)


def _record(following: Node, lower: Node, kind: str, *, is_active: bool) -> list[Node]:
    flag = Node(0x00041410, "US", b"\xff\xff" if is_active else bytes(2))
    record = [following, flag, lower, _text(0x00041430, "CS", kind)]
    if kind not in _LEVELS[:3]:
        record.append(_text(0x00041500, "CS", "A"))
    return [*record, _text(0x00100020, "LO", "1"), _text(0x00200013, "IS", "1")]


def _offset(tag: int) -> Node:
    return Node(tag, "UL", bytes(4))


def _text(tag: int, vr: str, text: str) -> Node:
    return Node(tag, vr, padded(vr, text.encode()))
