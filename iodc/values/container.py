"""The data set against what its file says of it (PS3.10 7.1, PS3.5 A)."""

from __future__ import annotations

from functools import lru_cache

from iodc.item import Bulk, Instance, Item
from iodc.log import Log
from iodc.reading import syntax
from iodc.reading.vr import PIXEL_DATA
from iodc.values import rules

_TRANSFER_SYNTAX = 0x00020010
_COPIES = ((0x00020002, 0x00080016), (0x00020003, 0x00080018))
_FLOAT_PIXELS = (0x7FE00008, 0x7FE00009)
_NATIVE = frozenset({*syntax.NAMES, "1.2.840.10008.1.2.1.99"})
_ENCAPSULATING = frozenset(
    {"1.2.840.10008.1.2.1.98", "1.2.840.10008.1.2.5", "1.2.840.10008.1.2.8.1"}
    | {
        f"1.2.840.10008.1.2.4.{number}"
        for number in (*range(50, 67), 70, 80, 81, *range(90, 94), *range(100, 113), 201, 202, 203)
    }
    | {f"1.2.840.10008.1.2.4.{number}.1" for number in range(100, 107)}
)
"""Listed to spare the import of pydicom, which is asked about any other."""


def check_container(instance: Instance, log: Log) -> None:
    if instance.meta is not None:
        _check_copies(instance.meta, instance.root, log)
    uid = instance.transfer_syntax
    if uid is None:
        return
    if uid in _NATIVE or uid in _ENCAPSULATING:
        _check_encapsulation(instance.root, uid, log)
    elif not _is_transfer_syntax(uid):
        quoted = log.quote(_TRANSFER_SYNTAX, "UI", uid)
        message = f"TransferSyntaxUID {quoted} is not known, so the encoding was guessed"
        log.add(rules.UNKNOWN_TRANSFER_SYNTAX, (), _TRANSFER_SYNTAX, message)


def _check_copies(meta: Item, root: Item, log: Log) -> None:
    for copy_tag, tag in _COPIES:
        copy, original = _uid(meta, copy_tag), _uid(root, tag)
        if copy and original and copy != original:
            message = (
                f"{log.dictionary.label(copy_tag)} is {log.quote(copy_tag, 'UI', copy)}, "
                f"but {log.dictionary.label(tag)} is {log.quote(tag, 'UI', original)}"
            )
            log.add(rules.FILE_META_MISMATCH, (), copy_tag, message)


def _check_encapsulation(root: Item, uid: str, log: Log) -> None:
    value = root[PIXEL_DATA][1] if PIXEL_DATA in root else None
    if isinstance(value, Bulk) and value.encapsulated != (uid in _ENCAPSULATING):
        held, wanted = "native", "encapsulated"
        if value.encapsulated:
            held, wanted = wanted, held
        message = f"PixelData is {held}, but transfer syntax {uid} calls for it to be {wanted}"
        log.add(rules.ENCAPSULATION, (), PIXEL_DATA, message)
    for tag in _FLOAT_PIXELS:
        if tag in root and uid in _ENCAPSULATING:
            message = f"{log.dictionary.label(tag)} cannot be encapsulated, as {uid} calls for"
            log.add(rules.ENCAPSULATION, (), tag, message)


def _uid(item: Item, tag: int) -> str:
    value = item[tag][1] if tag in item else None
    return value.strip(b" \0").decode("latin-1") if isinstance(value, bytes) else ""


@lru_cache(maxsize=64)
def _is_transfer_syntax(uid: str) -> bool:
    from pydicom.uid import UID_dictionary  # type: ignore[attr-defined]

    return uid in UID_dictionary and UID_dictionary[uid][1] == "Transfer Syntax"
