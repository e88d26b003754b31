"""Images whose frames come from real encoders, with damaged headers, fragments and tables."""

from __future__ import annotations

import struct
from functools import cache
from itertools import accumulate
from random import Random

import imagecodecs
import numpy as np

from benchmarks.fuzzing import forms, mutations
from benchmarks.fuzzing.trees import Node
from iodc.reading import syntax
from iodc.reading import vr as vrs

_SIDE = 16
_HEADER = 160
_SECONDARY_CAPTURE = b"1.2.840.10008.5.1.4.1.1.7\0"


@cache
def _seeds() -> list[tuple[str, bytes]]:
    """Each with the end of its transfer syntax's UID."""
    grey = np.arange(_SIDE * _SIDE, dtype="u1").reshape(_SIDE, _SIDE)
    frames = [("5", struct.pack("<16I", 1, 64, *[0] * 14) + b"\x81\0" * 2)]
    frames += [("4.102", b"\0\0\0\x10ftypmp42\0\0\0\0"), ("1.98", grey.tobytes())]
    for image in (grey, np.dstack([grey] * 3)):
        frames += [
            ("4.50", bytes(imagecodecs.jpeg8_encode(image))),
            ("4.70", bytes(imagecodecs.jpeg8_encode(image, lossless=True))),
            ("4.80", bytes(imagecodecs.jpegls_encode(image))),
            ("4.90", bytes(imagecodecs.jpeg2k_encode(image, codecformat="j2k"))),
            ("4.91", bytes(imagecodecs.jpeg2k_encode(image, codecformat="jp2"))),
            ("4.202", bytes(imagecodecs.htj2k_encode(image, tlm=True))),
            ("4.110", bytes(imagecodecs.jpegxl_encode(image, lossless=True))),
            ("4.112", bytes(imagecodecs.jpegxl_encode(image, usecontainer=True))),
        ]
    return frames


def image(random: Random) -> bytes:
    end, seed = random.choice(_seeds())
    end = end if random.random() < 0.9 else random.choice(_seeds())[0]
    frames = [_damaged(seed, random) for _ in range(random.choice([1, 1, 2, 3, 40]))]
    size = random.choice([2, 6, 50, *[1 << 20] * 4])
    parts = [[frame[at : at + size] for at in range(0, len(frame), size)] for frame in frames]
    lengths = [sum(8 + len(each) for each in fragments) for fragments in parts]
    offsets = _slipped([0, *accumulate(lengths[:-1])], random)
    basic = struct.pack(f"<{len(offsets)}I", *offsets) if random.random() < 0.4 else b""
    items = [basic, *(each for fragments in parts for each in fragments)]
    value = b"".join(syntax.ITEM_TAG_BYTES + struct.pack("<I", len(e)) + e for e in items)
    nodes = _attributes(len(frames), random)
    if random.random() < 0.2:
        tables = offsets, _slipped([each - 8 for each in lengths], random)
        for tag, numbers in zip(vrs.EXTENDED_TABLES, tables, strict=True):
            nodes.append(Node(tag, "OV", struct.pack(f"<{len(numbers)}Q", *numbers)))
    writer = forms.Writer(syntax.EXPLICIT_LITTLE, random)
    uid = vrs.padded("UI", f"{syntax.IMPLICIT_LITTLE}.{end}".encode())
    data = bytes(128) + b"DICM" + writer.item([Node(0x00020010, "UI", uid), *nodes])
    data += b"\xe0\x7f\x10\0OB\0\0\xff\xff\xff\xff" + value + b"\xfe\xff\xdd\xe0\0\0\0\0"
    return mutations.of_bytes(data, random) if random.random() < 0.1 else data


def _damaged(frame: bytes, random: Random) -> bytes:
    data = bytearray(frame)
    for _ in range(random.choice([0, 0, 1, 2, 8])):
        data[random.randrange(min(len(data), _HEADER))] = random.choice(
            [0, 1, 2, 0xFF, random.randrange(256)]
        )
    frame = bytes(data)
    if random.random() < 0.2:
        frame = mutations.of_bytes(frame, random)
    return frame + bytes(len(frame) % 2)


def _slipped(numbers: list[int], random: Random) -> list[int]:
    if random.random() < 0.3:
        at = random.randrange(len(numbers))
        numbers[at : at + 1] = random.choice([[], [0], [abs(numbers[at] + 2)], [2**32 - 1] * 2])
    return [abs(each) for each in numbers]


def _attributes(frames: int, random: Random) -> list[Node]:
    def number(tag: int, usual: int) -> Node:
        value = usual if random.random() < 0.95 else random.choice([0, 1, 3, 16, 0xFFFF])
        return Node(tag, "US", struct.pack("<H", value))

    count = random.choice([*[frames] * 12, frames + 1, 1, 0, -1, 2**31 - 1, "x", ""])
    colors = random.choice([b"MONOCHROME2 ", b"RGB ", b"YBR_FULL_422", b"YBR_RCT "])
    return [
        Node(0x00080016, "UI", _SECONDARY_CAPTURE),
        number(0x00280002, 1 if colors.startswith(b"MONO") else 3),
        Node(0x00280004, "CS", colors),
        Node(0x00280008, "IS", vrs.padded("IS", str(count).encode())),
        *(number(tag, _SIDE) for tag in (0x00280010, 0x00280011)),
        *(number(tag, 8) for tag in (0x00280100, 0x00280101)),
        number(0x00280103, 0),
    ]
