"""What an example puts in the attributes that hold bytes."""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence

from iodc_codegen.examples import documents
from iodc_codegen.interpreter.data import Binary, Place

WORD_SIZES = {"OB": 2, "OW": 2, "UN": 2, "OF": 4, "OL": 4, "OD": 8, "OV": 8}
"""The least length of a value, which must be even."""
_WORDS = {"OB": "B", "OW": "H", "OL": "I", "OV": "Q", "OF": "f", "OD": "d"}
_LONGEST_KNOWN = 4096
_DOCUMENTS: dict[str, Callable[[], bytes]] = {
    "ICCProfile": documents.icc_profile,
    "HPGLDocument": documents.hpgl,
    "encapsulated_stl": documents.stl,
    "encapsulated_obj": documents.obj,
    "encapsulated_mtl": documents.mtl,
}


def document(keyword: str, iod: str, identifier: str) -> Binary | None:
    """`identifier` is the HL7 Instance Identifier that a CDA document must repeat."""
    if keyword == "EncapsulatedDocument" and iod == "encapsulated_cda":
        data = documents.cda(identifier)
    elif keyword == "EncapsulatedDocument":
        data = _DOCUMENTS.get(iod, documents.pdf)()
    elif keyword in _DOCUMENTS:
        data = _DOCUMENTS[keyword]()
    else:
        return None
    return Binary(len(data), data=data, vr="OB")


def filled(place: Place, keyword: str, vr: str, length: int) -> Binary:
    """A ramp for a lookup table, 1, 2, 3 for indices, and else zeros."""
    if vr not in _WORDS or length > _LONGEST_KNOWN:
        return Binary(length)
    count = length // struct.calcsize(_WORDS[vr])
    if vr == "OW" and (bits := _bits_of_entries(place, keyword)):
        if bits == 8 and "Palette" in keyword:
            return Binary(length, data=bytes(_ramp(length, bits)), vr=vr)
        return packed(_ramp(count, bits), vr) or Binary(length)
    if keyword.endswith("IndexList"):
        return packed(range(1, count + 1), vr) or Binary(length)
    return Binary(length, data=bytes(length), vr=vr)


def packed(numbers: Sequence[float], vr: str) -> Binary | None:
    """None if the VR cannot hold the numbers."""
    try:
        data = struct.pack(f"<{len(numbers)}{_WORDS[vr]}", *numbers)
    except (KeyError, OverflowError, struct.error):
        return None
    return Binary(len(data), data=data, vr=vr)


def table_length(place: Place, keyword: str) -> int | None:
    """The bytes that a lookup table's descriptor asks for."""
    bits = _bits_of_entries(place, keyword)
    if not bits:
        return None
    entries: int = place.data[_descriptor_of(keyword)][0] or 2**16
    return entries + entries % 2 if bits == 8 and "Palette" in keyword else 2 * entries


def _descriptor_of(keyword: str) -> str:
    return keyword.removesuffix("Data") + "Descriptor"


def _bits_of_entries(place: Place, keyword: str) -> int | None:
    descriptor = place.data.get(_descriptor_of(keyword), ())
    return descriptor[2] if len(descriptor) == 3 and descriptor[2] in range(1, 17) else None


def _ramp(count: int, bits: int) -> list[int]:
    top = (1 << bits) - 1
    return [top * at // (count - 1) for at in range(count)] if count > 1 else [top]
