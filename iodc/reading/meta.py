"""What the reader itself needs of the file meta (PS3.10 7.1)."""

from __future__ import annotations

from iodc.item import Instance, Item

GROUP_LENGTH = 0x00020000
TRANSFER_SYNTAX = 0x00020010


def transfer_syntax_of(meta: Item | None) -> str | None:
    value = meta[TRANSFER_SYNTAX][1] if meta and TRANSFER_SYNTAX in meta else None
    return (value.strip(b"\0 ").decode("latin-1") or None) if isinstance(value, bytes) else None


def known_meta(instance: Instance) -> tuple[Item, bool]:
    """What is known of the file meta, and whether that is all of it."""
    meta = instance.meta or {}
    if instance.is_written and meta:
        return meta, True
    if instance.transfer_syntax:
        meta = {TRANSFER_SYNTAX: ("UI", instance.transfer_syntax.encode()), **meta}
    return meta, False
