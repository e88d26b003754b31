"""The values that an example gives to attributes."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from typing import Any

from iodc_codegen.examples import binaries, usual
from iodc_codegen.examples.binaries import WORD_SIZES
from iodc_codegen.examples.classes import all_classes
from iodc_codegen.interpreter.data import Binary, Content, Place
from iodc_codegen.interpreter.evaluator import NUMBER_SIZES, Evaluator
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.setting import Spot

EXPLICIT_LITTLE_ENDIAN = "1.2.840.10008.1.2.1"
_TEXTS = {
    "AS": "{n:03}Y",
    "DA": "{year}0101",
    "DT": "{year}0101120000",
    "PN": "Example{suffix}^Name",
    "TM": "1200{n:02}",
    "UR": "urn:example:{n}",
}
_RANGES = {
    "US": (0, 2**16),
    "SS": (-(2**15), 2**15),
    "UL": (0, 2**32),
    "SL": (-(2**31), 2**31),
    "IS": (-(2**31), 2**31),
    "UV": (0, 2**64),
    "SV": (-(2**63), 2**63),
}
_REAL = frozenset({"DS", "FD", "FL"})
_TYPES = ("ImageType", "FrameType")
_LONGEST_VALUE = 2**20

_GEOMETRY = re.compile("Direction|Orientation|Vector|Normal|Axis|Matrix")
_UNIT_BY_VM: dict[str, Content] = {
    "3": (1, 0, 0),
    "6": (1, 0, 0, 0, 1, 0),
    "9": (1, 0, 0, 0, 1, 0, 0, 0, 1),
    "16": (1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
}


def multiplicity(vm: str) -> tuple[int, int | None, int]:
    """The least and the greatest number of Values, and the step between them."""
    least, _, most = vm.split(" ")[0].partition("-")
    if most.endswith("n"):
        return int(least), None, int(most[:-1] or 1)
    return int(least or 1), int(most or least or 1), 1


def uid(*words: object) -> str:
    """A UID under the root for UUIDs (PS3.5 B.2) that the words alone decide."""
    digest = hashlib.sha256(repr(words).encode()).digest()
    return f"2.25.{int.from_bytes(digest[:16])}"


class Values:
    """Proposes values, the most fitting first."""

    def __init__(self, layout: Layout, evaluator: Evaluator) -> None:
        self.layout = layout
        self.evaluator = evaluator
        self._name = re.findall(r"[A-Z0-9]+", layout.iod.name.upper())
        self._flavors = usual.flavors(layout.iod_id)
        self._referenced: dict[str, list[str]] = {}

    def content(self, place: Place, keyword: str) -> Content:
        """The least content that is not empty."""
        vr = self.layout.vr(keyword)
        if vr == "SQ":
            return ({},)
        if vr[-2:] in WORD_SIZES and (length := binaries.table_length(place, keyword)):
            return (binaries.filled(place, keyword, vr[-2:], length),)
        if vr[:2] in WORD_SIZES:
            identifier = place.data.get("HL7InstanceIdentifier") or self._usual(
                place, "HL7InstanceIdentifier"
            )
            document = binaries.document(keyword, self.layout.iod_id, identifier[0])
            return (document or binaries.filled(place, keyword, vr, WORD_SIZES[vr[:2]]),)
        return self.resized(place, keyword, (), 1) or ()

    def resized(self, place: Place, keyword: str, old: Content, count: int) -> Content | None:
        """At least `count` Values, as the VM allows; None if it allows no more."""
        least, most, step = multiplicity(self.layout.schema.dictionary[keyword].vm)
        count = max(least, -(-count // step) * step)
        if most is not None and count > most:
            return None
        added = range(len(old) + 1, count + 1)
        return (*old[:count], *(next(self.options(place, keyword, each)) for each in added))

    def options(self, place: Place, keyword: str, position: int) -> Iterator[Any]:
        """Those that the Enumerated Values allow come before those that they do not."""
        expected = self._usual(place, keyword)[position - 1 : position]
        made = [self.nth(keyword, number) for number in (1, 2, 3)]
        enumerated = self._listed(place, keyword, position, "enumerated")
        terms = [
            each for listed in self._listed(place, keyword, position, "defined") for each in listed
        ]
        terms = self._ranked(keyword, terms)
        if position == 3 and keyword in _TYPES:
            yield from self._flavors
        if enumerated:
            first = (*expected, *self._ranked(keyword, enumerated[0]))
            yield from (v for v in first if all(v in e for e in enumerated))
        yield from (*expected, *(v for listed in enumerated for v in listed), *terms, *made)

    def texts(self, place: Place, keyword: str, position: int) -> Iterator[str]:
        """Those to try against a pattern."""
        if "SOPClass" in keyword:
            yield from self._classes(place)
        has_form = self.layout.vr(keyword) in (*_TEXTS, "UI")
        found = (*self.options(place, keyword, position), *(() if has_form else usual.TEXTS))
        yield from (each for each in found if isinstance(each, str))

    def has_usual_term(self, place: Place, keyword: str, position: int) -> bool:
        return self._flavors != [None] and any(
            term in listed
            for kind in ("enumerated", "defined")
            for listed in self._listed(place, keyword, position, kind)
            for term in usual.TERMS.get(keyword, ())
        )

    def alternatives(self, place: Place, keyword: str, position: int) -> list[Any]:
        """The listed values, unless one of them is usual or names the IOD."""
        lists = self._listed(place, keyword, position, "enumerated")
        lists = lists or self._listed(place, keyword, position, "defined")
        listed = lists[0] if lists else []
        has_flavor = bool(self._flavors) and position == 3 and keyword in _TYPES
        is_settled = (
            has_flavor or keyword in usual.VALUES or any(value in self._name for value in listed)
        )
        return [] if is_settled else [each for each in listed if each != usual.ODD_TERM]

    def is_listed(self, place: Place, keyword: str, position: int, value: object) -> bool:
        return all(value in each for each in self._listed(place, keyword, position, "enumerated"))

    def fits(self, keyword: str, value: object) -> bool:
        """Whether the VR can hold a value."""
        vr = self.layout.vr(keyword)[:2]
        if not isinstance(value, int | float):
            return vr not in _RANGES and vr not in _REAL and vr != "AT"
        if vr in _RANGES:
            return value == int(value) and _RANGES[vr][0] <= value < _RANGES[vr][1]
        return vr in _REAL or vr == "AT"

    def of_length(self, place: Place, keyword: str, length: float) -> Content | None:
        """Content of exactly so many bytes, if the VR can have it."""
        vr = self.layout.vr(keyword)
        size = WORD_SIZES.get(vr[-2:]) or NUMBER_SIZES.get(vr[:2], 2)
        if length % size or not 0 < length <= _LONGEST_VALUE or vr == "SQ":
            return None
        if vr[-2:] in WORD_SIZES:
            word = "OW" if "US" in vr else vr
            return (binaries.filled(place, keyword, word, int(length)),)
        if vr[:2] in NUMBER_SIZES:
            return self.resized(place, keyword, (), int(length) // size)
        return ("X" * int(length),) if self.fits(keyword, "X") else None

    def variants(self, place: Place, keyword: str) -> Iterator[Content]:
        """Contents that differ from the least one."""
        least = self.content(place, keyword)
        if self.layout.vr(keyword) == "SQ":
            yield ({}, {})
        elif not isinstance(least[0], Binary):
            others = (v for v in self.options(place, keyword, 1) if v != least[0])
            yield from ((value, *least[1:]) for value in others)

    def turned(self, place: Place, keyword: str) -> Iterator[Content]:
        """A unit vector, along each of the other axes."""
        if len(self._usual(place, keyword)) == 3 and _GEOMETRY.search(keyword):
            yield from ((0, 1, 0), (0, 0, 1))

    def nth(self, keyword: str, number: int) -> Any:
        """One of a series of different values."""
        vr = self.layout.vr(keyword)[:2]
        if vr in _RANGES or vr in _REAL:
            return number
        if vr == "UI":
            return uid(self.layout.iod_id, keyword, number)
        if vr == "AT":
            return self.layout.tag(_POINTED_AT[(number - 1) % len(_POINTED_AT)])
        template = _TEXTS.get(vr, "EXAMPLE{suffix}")
        return template.format(n=number % 60, year=1999 + number, suffix=number - 1 or "")

    def _classes(self, place: Place) -> list[str]:
        sequence = "".join(place.sequences[-1:])
        if sequence not in self._referenced:
            referent = usual.referent(self.layout.iod_id, sequence)
            self._referenced[sequence] = all_classes(self.layout.schema, referent)
        return self._referenced[sequence]

    def _ranked(self, keyword: str, terms: list[Any]) -> list[Any]:
        """Those in the IOD's name come first, then the usual ones."""
        first = [*usual.TERMS.get(keyword, (usual.PLAIN_TERM,))]
        if keyword == "Modality":
            first = [usual.modality(self.layout.iod_id)]
        elif keyword == "RescaleType" and "CT" in self._name:
            first = ["HU"]
        named = [term for term in terms if term in self._name]
        return list(dict.fromkeys([*named, *(term for term in first if term in terms), *terms]))

    def _usual(self, place: Place, keyword: str) -> Content:
        element = self.layout.schema.dictionary[keyword]
        if element.vr in _REAL and _GEOMETRY.search(keyword):
            return _UNIT_BY_VM.get(element.vm, ())
        if element.vr == "UI":
            if keyword == "SeriesInstanceUID" and place.parent:
                return (self.nth(keyword, 2),)
            if keyword == "SOPClassUID":
                return tuple(self.layout.sop_classes[:1])
            if "SOPClass" in keyword:
                return tuple(self._classes(place)[:1])
            if "TransferSyntax" in keyword:
                return (EXPLICIT_LITTLE_ENDIAN,)
        return usual.VALUES.get(keyword, ())

    def _listed(self, place: Place, keyword: str, position: int, kind: str) -> list[list[Any]]:
        is_tag = self.layout.vr(keyword) == "AT"
        return [
            [self.layout.tag(str(v)) if is_tag else v for v in value_set.values]
            for entry in self.layout.rows_at(place.sequences).get(keyword, ())
            for value_set in entry.value_lists
            if value_set.kind == kind
            and value_set.position in (None, position)
            and self.evaluator.value(value_set.when.node, Spot(place))
        ]


_POINTED_AT = ("InstanceNumber", "SOPInstanceUID", "SOPClassUID")
