"""Whether a value can be a code of its scheme, by its form alone."""

from __future__ import annotations

import re

from iodc.codes.library import OLD_SNOMED

_SNOMED_RT = re.compile(r"[A-Z][A-Z0-9]?-[A-Z0-9]{4,6}")
# The two digits before the check digit say that it is a concept, of the core or of an extension.
_SNOMED_CT = re.compile(r"[1-9][0-9]{2,14}[01]0[0-9]")
_LOINC = re.compile(r"(L[A-Z])?([0-9]{1,7})-([0-9])")
_VERHOEFF_STEP = (1, 5, 7, 6, 2, 8, 3, 0, 9, 4)


def form_problem(value: str, scheme: str) -> str:
    """Empty if there is none, or if the scheme's form is not known."""
    if scheme == "SCT":
        if _SNOMED_RT.fullmatch(value):
            return "is a SNOMED-RT style code, which goes with SRT and not with SCT"
        if not _SNOMED_CT.fullmatch(value):
            return "lacks the form of a SNOMED CT concept's number (SCT)"
        return "" if _passes_verhoeff(value) else "fails the check digit of SNOMED CT (SCT)"
    if scheme in OLD_SNOMED and value.isdecimal():
        return f"is a number, but {scheme} has SNOMED-RT style codes; those of SCT are numbers"
    if scheme == "LN":
        if not (parts := _LOINC.fullmatch(value)):
            return "lacks the form of a LOINC code (LN), which is like 11528-7"
        is_right = parts[1] or _passes_luhn(parts[2] + parts[3])  # Only a term's digit is so made.
        return "" if is_right else "fails the check digit of LOINC (LN)"
    if scheme == "UCUM":
        from iodc.codes.ucum import is_unit

        return "" if is_unit(value) else "is not a unit in the case-sensitive form of UCUM"
    return ""


def _passes_luhn(digits: str) -> bool:
    weighted = (int(digit) * (1 + place % 2) for place, digit in enumerate(reversed(digits)))
    return sum(sum(divmod(each, 10)) for each in weighted) % 10 == 0


def _passes_verhoeff(digits: str) -> bool:
    """The product of the permuted digits, in the dihedral group of order 10, is its identity."""
    product = 0
    for place, digit in enumerate(map(int, reversed(digits))):
        permuted = digit
        for _ in range(place % 8):
            permuted = _VERHOEFF_STEP[permuted]
        turn = (product + permuted if product < 5 else product - permuted) % 5
        product = turn + 5 * ((product < 5) != (permuted < 5))
    return product == 0
