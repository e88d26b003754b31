"""The compact text in which an instance states its side of a rule, and how it is read back."""

from __future__ import annotations

import struct
from binascii import a2b_base64, b2a_base64
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from iodc.digests import blake2b

DIGEST_BYTES = 4
"""A collision only hides a disagreement, and a short digest says little about its value."""
UNKNOWN = bytes(DIGEST_BYTES)
"""Stands for the digest of a value that cannot be compared."""
_LONGEST_SHOWN = 80
_ENTRY = struct.Struct(f">I{DIGEST_BYTES}s")


class Attributes(NamedTuple):
    """The attributes that have a value, among those that an IOD gives to an entity."""

    iod: str
    digests: Mapping[int, bytes]
    shown: Mapping[int, str]

    def write(self) -> str:
        packed = b"".join([_ENTRY.pack(*entry) for entry in sorted(self.digests.items())])
        shown = [f"{tag} {text}" for tag, text in sorted(self.shown.items())]
        return "\n".join([self.iod, b2a_base64(packed, newline=False).decode(), *shown])

    @classmethod
    def read(cls, statement: str) -> Attributes:
        iod, packed, *lines = statement.split("\n")
        return cls(iod, dict(_ENTRY.iter_unpack(a2b_base64(packed))), read_numbered(lines))


def keyed_digest(data: bytes, key: bytes, size: int = DIGEST_BYTES) -> bytes:
    """Without the key, nobody can test a guess at the data against it."""
    return blake2b(data, digest_size=size, key=key).digest()


def show(values: Iterable[object]) -> str:
    """On one line, and without a tab."""
    text = "\\".join(map(str, values))
    return repr(text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "...")


def write_numbered(texts: Mapping[int, str]) -> str:
    return "\n".join([f"{number} {texts[number]}" for number in sorted(texts)])


def read_numbered(lines: Iterable[str]) -> dict[int, str]:
    return {int(number): text for number, _, text in (line.partition(" ") for line in lines)}


def write_numbers(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers))


def read_numbers(statement: str) -> list[int]:
    return [int(word) for word in statement.split()]


def runs(spans: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    """Joins inclusive spans that touch or overlap."""
    joined: list[tuple[int, int]] = []
    for first, last in sorted(spans):
        if joined and first <= joined[-1][1] + 1:
            joined[-1] = (joined[-1][0], max(last, joined[-1][1]))
        else:
            joined.append((first, last))
    return joined
