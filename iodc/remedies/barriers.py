"""Why a data set may not be changed at all."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from contextlib import suppress

from iodc.findings import Finding
from iodc.item import Instance, Item
from iodc.reading.scanner import DIRECTORY_RECORDS
from iodc.remedies.tiff import is_tiff

SIGNED = "it has a digital signature"
DIRECTORY = "a DICOMDIR's records are linked by their offsets"
DAMAGED = "its encoding is damaged or unknown"
JSON = "it is DICOM JSON"
TIFF = "it is a TIFF file too, whose offsets would be wrong"

_SIGNATURES = frozenset({0x4FFE0001, 0xFFFAFFFA})
"""MAC Parameters Sequence and Digital Signatures Sequence (PS3.3 C.12.1.1.3)."""
_DAMAGE = frozenset(
    {
        *("wrong-encoding", "wrong-length", "delimiter", "duplicate-tag", "tag-order"),
        "unknown-transfer-syntax",
    }
)
"""With these, readers may disagree on where an element lies."""


def barrier(instance: Instance, findings: Iterable[Finding], source: object) -> str | None:
    """`instance` was read from `source`."""
    pydicom = sys.modules.get("pydicom.dataset")
    if not (instance.is_written or (pydicom and isinstance(source, pydicom.Dataset))):
        return JSON
    if _is_signed(instance.root, set()):
        return SIGNED
    if DIRECTORY_RECORDS in instance.root:
        return DIRECTORY
    if any(finding.rule in _DAMAGE for finding in findings):
        return DAMAGED
    return TIFF if isinstance(source, str | os.PathLike) and _is_tiff_file(source) else None


def _is_tiff_file(path: str | os.PathLike[str]) -> bool:
    """A pipe cannot be read again."""
    with suppress(OSError):
        if os.path.isfile(path):
            with open(path, "rb", buffering=0) as file:
                return is_tiff(file)
    return False


def _is_signed(item: Item, seen: set[int]) -> bool:
    if not _SIGNATURES.isdisjoint(item) and any(item[tag][1] for tag in _SIGNATURES & item.keys()):
        return True
    for _, value in item.values():
        if type(value) is list and id(value) not in seen:
            seen.add(id(value))
            if any(_is_signed(inner, seen) for inner in value):
                return True
    return False
