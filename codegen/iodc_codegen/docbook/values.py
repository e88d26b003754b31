"""A term of a list as the value that it stands for."""

from __future__ import annotations

import re

from iodc_codegen.docbook.dictionary import TAG, Elements, tag_of
from iodc_codegen.schema.model import DataElement

CODE_STRING = re.compile(r"[A-Z0-9_ ]{1,16}")

_NUMERIC = frozenset(("US", "SS", "UL", "SL", "UV", "SV", "IS", "DS", "FL", "FD"))
_TEXT = frozenset(("AE", "LO", "LT", "SH", "ST", "UC", "UR", "UT"))


def parse_value(term: str, element: DataElement, elements: Elements) -> str | int | float | None:
    """None if the term cannot be a value of the element's VR."""
    term = term.strip('"\u201c\u201d')
    vr = element.vr[:2]
    if vr in _NUMERIC:
        return _number(term.replace("\u2212", "-"))
    if vr == "AT":
        return _keyword(term, elements)
    if vr == "CS":
        return term if CODE_STRING.fullmatch(term) else None
    if vr == "UI":
        return term if re.fullmatch(r"[0-9]+(\.[0-9]+)+", term) else None
    return term if vr in _TEXT and term else None


def _number(term: str) -> int | float | None:
    if re.fullmatch(r"[0-9A-F]{1,16}H", term):
        return int(term[:-1], 16)
    if re.fullmatch(r"[+-]?[0-9]{1,20}", term):
        return int(term)
    return float(term) if re.fullmatch(r"[+-]?[0-9]{1,20}\.[0-9]+", term) else None


def _keyword(term: str, elements: Elements) -> str | None:
    match = TAG.search(term)
    element = elements.by_tag.get(tag_of(match) if match else term.removesuffix("H"))
    return element.keyword if element else None
