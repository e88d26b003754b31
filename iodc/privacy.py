"""Which values a message may show (docs/reports.md). All others could identify a patient.

Both the attribute and the form of the value have to be harmless: a Value that does not look like
what belongs there may be anything that someone typed or a program misplaced.
"""

from __future__ import annotations

import re

from iodc.dictionary import Dictionary

HIDDEN = "<hidden>"

_PATIENT_GROUP = 0x0010
# A position on earth, a date, or a number that may stand for any attribute or measurement.
_PERSONAL = (
    r"GPS.*|LongitudinalTemporalOffsetFromEvent|Selector..Value"
    r"|NumericValue|FloatingPointValue|RationalNumeratorValue|RationalDenominatorValue"
)
_TYPED_CODES = ("BodyPartExamined",)
"""They have Defined Terms, but consoles let people type into them."""
_PRODUCT_NAMES = ("ImplementationVersionName",)
_CLASS_UIDS = r".*(ClassUID|SOPClasses|TransferSyntaxUID).*"
_BINARY_NUMBERS = frozenset({"AT", "FD", "FL", "SL", "SS", "SV", "UL", "US", "UV"})

# Longer runs of digits may be dates or IDs.
_CODE = r"(?!.*\d{4})[A-Z0-9_]{1,16}"
_NUMBER = r"[+-]?\d{0,5}(\.\d*)?([Ee][+-]?\d{1,3})?"
_STANDARD_UID = r"1\.2\.840\.10008\.\d{1,4}(\.\d{1,4})*"
_UID = r"\d+(\.\d*){2,}"
_NAME = r"[ -\]_-~]*"


def is_harmless(dictionary: Dictionary, tag: int, vr: str, value: object) -> bool:
    """`vr` is the element's own. Under another than the dictionary's, any text can be a number."""
    entry = dictionary.lookup(tag)
    if entry is None or vr not in entry[1].split() or is_personal(tag, entry[0]):
        return False
    keyword, text = entry[0], str(value).strip(" \0")
    if vr == "CS":
        is_coded = tag in dictionary.coded and keyword not in _TYPED_CODES
        return text in dictionary.terms or (is_coded and _fits(_CODE, text))
    if vr == "UI":
        return _fits(_UID if _fits(_CLASS_UIDS, keyword) else _STANDARD_UID, text)
    if vr in ("DS", "IS"):
        # Once decoded, a long run of digits prints with an exponent.
        return _fits(_NUMBER, text) and not (isinstance(value, float) and abs(value) >= 1e5)
    if vr in _BINARY_NUMBERS:
        return not (isinstance(value, str) and value)
    return keyword in _PRODUCT_NAMES and _fits(_NAME, text)


def is_personal(tag: int, keyword: str) -> bool:
    """Whether no value of the attribute is shown, whatever its form."""
    return tag >> 16 == _PATIENT_GROUP or bool(tag & 0x10000) or _fits(_PERSONAL, keyword)


def _fits(pattern: str, text: str) -> bool:
    return re.fullmatch(pattern, text, re.ASCII) is not None
