"""The VRs that depend on how the pixels are described."""

from __future__ import annotations

from collections.abc import Iterator

from iodc.item import Bulk, Instance, Item
from iodc.reading.decode import decode
from iodc.reading.syntax import IMPLICIT_LITTLE
from iodc.reading.vr import PIXEL_DATA, PIXEL_REPRESENTATION
from iodc.values import rules
from iodc.values.content import Problem

_BITS_ALLOCATED = 0x00280100
_SIGNED_LIKE_PIXELS = frozenset({0x00280120})
DEPENDENT_TAGS = _SIGNED_LIKE_PIXELS | {PIXEL_DATA}


def pixel_problems(tag: int, item: Item, instance: Instance) -> Iterator[Problem]:
    vr, value = item[tag]
    if tag != PIXEL_DATA:
        representation = _number(item, PIXEL_REPRESENTATION)
        if value and (representation, vr) in ((0, "SS"), (1, "US")):
            yield rules.WRONG_VR, f"has VR {vr}, but PixelRepresentation is {representation}"
    elif isinstance(value, Bulk) and instance.transfer_syntax not in (None, IMPLICIT_LITTLE):
        bits = _number(item, _BITS_ALLOCATED)
        if value.encapsulated and vr != "OB":  # PS3.5 A.4
            yield rules.WRONG_VR, f"has VR {vr}, but encapsulated pixel data is OB"
        elif not value.encapsulated and vr == "OB" and bits is not None and bits > 8:  # PS3.5 A.2
            yield (
                rules.WRONG_VR,
                f"has VR OB, but with BitsAllocated {bits} native pixel data is OW",
            )


def _number(item: Item, tag: int) -> int | None:
    values = decode(item[tag]) if tag in item else None
    return values[0] if values and isinstance(values[0], int) else None
