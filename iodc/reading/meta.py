"""The elements that the header of a file must have (PS3.10 7.1)."""

from __future__ import annotations

from iodc.item import Item
from iodc.log import Log
from iodc.reading.rules import FILE_META

GROUP_LENGTH = 0x00020000
TRANSFER_SYNTAX = 0x00020010
_VERSION = 0x00020001
_REQUIRED = (GROUP_LENGTH, _VERSION, 0x00020002, 0x00020003, TRANSFER_SYNTAX, 0x00020012)
_PRIVATE_CREATOR = 0x00020100
_PRIVATE_INFORMATION = 0x00020102


def transfer_syntax_of(meta: Item | None) -> str | None:
    value = meta[TRANSFER_SYNTAX][1] if meta and TRANSFER_SYNTAX in meta else None
    return (value.strip(b"\0 ").decode("latin-1") or None) if isinstance(value, bytes) else None


def _add(log: Log, tag: int, message: str) -> None:
    log.add(FILE_META, (), tag, f"{log.dictionary.label(tag)} {message}")


def check_meta(meta: Item, log: Log) -> None:
    for tag in (*_REQUIRED, _PRIVATE_INFORMATION) if _PRIVATE_CREATOR in meta else _REQUIRED:
        if tag not in meta:
            _add(log, tag, "is missing, but the file meta requires it")
        elif not meta[tag][1]:
            _add(log, tag, "is empty, but the file meta requires a value")
    version = meta[_VERSION][1] if _VERSION in meta else None
    if isinstance(version, bytes) and version and (len(version) != 2 or not version[1] & 1):
        _add(log, _VERSION, "is not two bytes with the lowest bit of the second set")
