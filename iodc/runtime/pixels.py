"""What formulas ask about decoded pixel values. All is unknown unless the frames were decoded."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from iodc.item import Bulk
from iodc.runtime.logic import UNKNOWN, or_unknown
from iodc.runtime.view import View

if TYPE_CHECKING:
    from iodc.pixels.values import PixelValues


def undecodable_frames(item: View, tag: int) -> float:
    return or_unknown(found.undecodable if (found := _found(item, tag)) else None)


def first_undecodable_frame(item: View, tag: int) -> float:
    return or_unknown(found.first_undecodable if (found := _found(item, tag)) else None)


def decoder_refusal(item: View, tag: int) -> str | float:
    return ((found := _found(item, tag)) and found.refusal) or UNKNOWN


def least_pixel(item: View, tag: int) -> float:
    return or_unknown(found.least if (found := _found(item, tag)) else None)


def greatest_pixel(item: View, tag: int) -> float:
    return or_unknown(found.greatest if (found := _found(item, tag)) else None)


def least_unpadded_pixel(item: View, tag: int) -> float:
    return or_unknown(found.least_unpadded if (found := _found(item, tag)) else None)


def greatest_unpadded_pixel(item: View, tag: int) -> float:
    return or_unknown(found.greatest_unpadded if (found := _found(item, tag)) else None)


def greatest_sample(item: View, tag: int, number: float) -> float:
    found = _found(item, tag)
    by_number: dict[float, float] = dict(enumerate(found.greatest_by_sample if found else (), 1))
    return by_number.get(number, UNKNOWN)


def pixel_values(item: View, tag: int) -> Sequence[float]:
    return ((found := _found(item, tag)) and found.distinct) or (UNKNOWN,)


def high_bits_set(item: View, tag: int) -> bool | None:
    return found.high_bits_set if (found := _found(item, tag)) else None


def decodes_exactly(item: View, tag: int) -> bool | None:
    return found.is_exact if (found := _found(item, tag)) else None


def _found(item: View, tag: int) -> PixelValues | None:
    element = item.elements.get(tag)
    return element[1].pixels if element and isinstance(element[1], Bulk) else None
