"""Tells which study and series a data set is in, without keeping their UIDs."""

from __future__ import annotations

from typing import TypeAlias

from iodc import caches
from iodc.instances.statements import keyed_digest
from iodc.instances.summary import GROUP_BYTES
from iodc.item import Element, Item

Lineage: TypeAlias = tuple[str, str]
"""Digests of the study's and the series' UID; empty for none. Only a journal keys them, so no
report may show them."""

_STUDY_INSTANCE_UID = 0x0020000D
_SERIES_INSTANCE_UID = 0x0020000E
_LONGEST = 256


def lineage(root: Item, key: bytes) -> Lineage:
    return _of(root.get(_STUDY_INSTANCE_UID), key), _of(root.get(_SERIES_INSTANCE_UID), key)


def _of(element: Element | None, key: bytes) -> str:
    value = element and element[1]
    return _digest(value[:_LONGEST], key) if isinstance(value, bytes) else ""


@caches.memoised(256)
def _digest(value: bytes, key: bytes) -> str:
    uid = value.strip(b" \0")
    return keyed_digest(uid, key, GROUP_BYTES).hex() if uid else ""
