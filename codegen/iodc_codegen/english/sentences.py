"""Cuts paragraphs into sentences, and fingerprints them."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Mapping

GAP = "[GAP]"
SECTION_NUMBER = r"(?:[A-Z]|\d+)(?:\.\d+[a-z]?)+"

_TYPOGRAPHY = str.maketrans(
    {"\u201c": '"', "\u201d": '"', "\u2019": "'", "\u2013": "-", "\u2011": "-", "\u200b": None}
    | {"\u2265": ">=", "\u2264": "<=", "\u2260": "!="}
)
_LOST_SPACE = re.compile(r"(?<=\bif)(?=[A-Z][a-z])")
_STUTTER = re.compile(r"\b([a-z]+ [A-Za-z]+) (?=\1\b)")
"""Two words that are written twice."""
_OPEN_END = re.compile(r"(?:[:,]|\b(?:if|is|or|and))(?:\[GAP\])?$")
_BOUNDARY = re.compile(
    r"""(?<!e\.g\.)(?<!i\.e\.)(?<=\.)\s+(?=[A-Z])
    | (?<=[a-z)]\.)(?=[A-Z][a-z])
    # A new statement after a comma, a semicolon or a forgotten full stop.
    | (?<!therwise)(?<!device)(?<!Beam)(?<!present)[,;]\s+
      (?=(?i:may|shall)\ (?:not\ )?be\ (?:present|used))
    | (?<=present)[,;]\s+(?=(?i:may)\ be\ present\ otherwise)
    | ;\s+(?=[Ss]ee\b) | \s+-\s+(?=See\b) | ,\s+(?=see\b|overriding\b)
    | (?<!Required\ if)(?<!\bAlso)(?<!\bNot)(?<!\bOnly)\s+
      (?=(?:Required\ if|May\ (?:also\ )?be\ present|See\ Section|U\ -\ Optional)\b)
    """,
    re.VERBOSE,
)


def split(paragraphs: Iterable[str]) -> list[str]:
    """The sentences, without their full stops. A list stays in the sentence that leads to it."""
    return [
        sentence
        for paragraph in _join_lists(paragraphs)
        for piece in _BOUNDARY.split(paragraph)
        if (sentence := piece.strip(" .;"))
    ]


def _join_lists(paragraphs: Iterable[str]) -> list[str]:
    joined: list[str] = []
    for paragraph in paragraphs:
        text = " ".join(paragraph.translate(_TYPOGRAPHY).split())
        text = _LOST_SPACE.sub(" ", _STUTTER.sub("", text))
        if joined and _continues(joined[-1], text):
            joined[-1] += " " + text
        elif text:
            joined.append(text)
    return joined


def _continues(before: str, text: str) -> bool:
    if text.startswith(("Required", "May be", "Additional")):
        return False
    return bool(_OPEN_END.search(before)) or text.startswith(("or ", "and ", "1.2.840."))


def fingerprint(text: str, sections: Mapping[str, str]) -> str:
    """A digest that ignores case, spacing, punctuation and the numbers of sections and tables.

    A section that stands for a module counts as that module.
    """
    text = re.sub(rf"Section ({SECTION_NUMBER})", lambda m: sections.get(m[1], ""), text)
    text = re.sub(r"\b[A-Z](?:\.\d+[a-z]?)+(?:-\d+\w*)?|(?<=Table )[\d.]+-\w+", "", text)
    essence = "".join(re.findall(r"[a-z0-9=<>]|!(?==)|(?<=\d)\.(?=\d)|(?<= )-(?=\d)", text.lower()))
    return hashlib.sha256(essence.encode()).hexdigest()[:12]
