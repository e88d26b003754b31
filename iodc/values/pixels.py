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
# PS3.3 ties only these of the "US or SS" attributes to Pixel Representation.
_SIGNED_AS_OWN_ITEM = frozenset({0x00280120, 0x00280121, 0x00281101, 0x00281102, 0x00281103})
"""Pixel padding (C.7.5.1, C.7.6.3) and the palette descriptors (C.7.6.3.1.5)."""
_SIGNED_AS_TOP_LEVEL = frozenset({0x00409211, 0x00409216, 0x00603004, 0x00603006})
"""The range of a real world value mapping (C.7.6.16.2.11) and of a histogram (C.11.5)."""
DEPENDENT_TAGS = _SIGNED_AS_OWN_ITEM | _SIGNED_AS_TOP_LEVEL | {PIXEL_DATA}


def pixel_problems(tag: int, item: Item, instance: Instance) -> Iterator[Problem]:
    vr, value = item[tag]
    if tag != PIXEL_DATA:
        top_level = tag in _SIGNED_AS_TOP_LEVEL and PIXEL_REPRESENTATION not in item
        representation = _number(instance.root if top_level else item, PIXEL_REPRESENTATION)
        if value and (representation, vr) in ((0, "SS"), (1, "US")):
            yield rules.WRONG_VR, f"has VR {vr}, but PixelRepresentation is {representation}"
    elif isinstance(value, Bulk) and instance.transfer_syntax not in (None, IMPLICIT_LITTLE):
        bits = _number(item, _BITS_ALLOCATED)
        if value.encapsulated and vr != "OB":  # PS3.5 A.4
            yield rules.WRONG_VR, f"has VR {vr}, but encapsulated pixel data is OB"
        elif not value.encapsulated and vr == "OB" and bits is not None and bits > 8:  # PS3.5 A.2
            yield (
                rules.WRONG_VR,
                f"has VR OB, but native pixels of {bits} bits are OW",
            )


def _number(item: Item, tag: int) -> int | None:
    values = decode(item[tag]) if tag in item else None
    return values[0] if values and isinstance(values[0], int) else None
