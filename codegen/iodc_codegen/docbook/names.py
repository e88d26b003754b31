"""Names and ids. An id comes from the name, as numbers change between editions."""

from __future__ import annotations

import keyword
import re
import unicodedata

_NUMBERS = {"2d": "two_d", "3d": "three_d", "4d": "four_d", "12": "twelve"}


def squeeze(name: str) -> str:
    """A name without case, spaces and punctuation, to compare it with another."""
    return "".join(_words(name))


def identifier(name: str) -> str:
    first, *rest = _words(name) or ["unnamed"]
    if first[0].isdigit():
        first = _NUMBERS.get(first, f"n{first}")
    result = "_".join([first, *rest])
    return f"{result}_" if keyword.iskeyword(result) else result


def free_id(wanted: str, number: str, taken: set[str]) -> str:
    """Take `wanted`, or else that with the table's number."""
    result = wanted
    while result in taken:
        result = "_".join([result, *(_words(number) or ["again"])])
    taken.add(result)
    return result


def _words(name: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", name).lower().replace("\N{GREEK SMALL LETTER MU}", "u")
    return re.findall("[a-z0-9]+", plain)
