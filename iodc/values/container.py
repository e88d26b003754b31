"""The data set against what its file says of it (PS3.10 7.1, PS3.5 A)."""

from __future__ import annotations

from iodc.item import Bulk, Instance, Item
from iodc.log import Log
from iodc.reading.rules import FILE_META
from iodc.reading.vr import PIXEL_DATA
from iodc.values import rules

_TRANSFER_SYNTAX = 0x00020010
_COPIES = ((0x00020002, 0x00080016), (0x00020003, 0x00080018))
_FLOAT_PIXELS = (0x7FE00008, 0x7FE00009)
_VERSION = 0x00020001


def check_container(instance: Instance, log: Log) -> None:
    if instance.meta is not None:
        _check_copies(instance.meta, instance.root, log)
        version = instance.meta.get(_VERSION, ("", b""))[1] if instance.is_written else None
        if isinstance(version, bytes) and version and (len(version) != 2 or not version[1] & 1):
            problem = "is not two bytes with the lowest bit of the second set"
            log.add(FILE_META, (), _VERSION, f"{log.dictionary.label(_VERSION)} {problem}")
    uid = instance.transfer_syntax
    if uid is None:
        return
    known = log.dictionary.transfer_syntaxes.get(uid)
    if known is None:
        quoted = log.quote(_TRANSFER_SYNTAX, "UI", uid)
        message = f"TransferSyntaxUID {quoted} is not known, so the encoding was guessed"
        log.add(rules.UNKNOWN_TRANSFER_SYNTAX, (), _TRANSFER_SYNTAX, message)
    elif known.pixels != "none":
        _check_encapsulation(instance.root, uid, known.pixels == "encapsulated", log)


def _check_copies(meta: Item, root: Item, log: Log) -> None:
    for copy_tag, tag in _COPIES:
        if meta.get(copy_tag) == root.get(tag):
            continue
        copy, original = uid_in(meta, copy_tag), uid_in(root, tag)
        if copy and original and copy != original:
            message = (
                f"{log.dictionary.label(copy_tag)} is {log.quote(copy_tag, 'UI', copy)}, "
                f"but {log.dictionary.label(tag)} is {log.quote(tag, 'UI', original)}"
            )
            log.add(rules.FILE_META_MISMATCH, (), copy_tag, message)


def _check_encapsulation(root: Item, uid: str, encapsulates: bool, log: Log) -> None:
    value = root[PIXEL_DATA][1] if PIXEL_DATA in root else None
    if isinstance(value, Bulk) and value.encapsulated != encapsulates:
        held, wanted = "native", "encapsulated"
        if value.encapsulated:
            held, wanted = wanted, held
        message = f"PixelData is {held}, but transfer syntax {uid} calls for it to be {wanted}"
        log.add(rules.ENCAPSULATION, (), PIXEL_DATA, message)
    for tag in _FLOAT_PIXELS:
        if tag in root and encapsulates:
            message = f"{log.dictionary.label(tag)} cannot be encapsulated, as {uid} calls for"
            log.add(rules.ENCAPSULATION, (), tag, message)


def uid_in(item: Item, tag: int) -> str:
    value = item[tag][1] if tag in item else None
    return value.strip(b" \0").decode("latin-1") if isinstance(value, bytes) else ""
