"""Reads the four kinds of text that the tables of PS3.3 hold."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence

from iodc_codegen.english.results import IncludeText, ListTitle, RowText, UsageText
from iodc_codegen.english.vocabulary import Vocabulary
from iodc_codegen.schema.model import AttributeType, Condition


def _unread(paragraphs: Sequence[str]) -> Condition:
    digest = hashlib.sha256(" ".join(paragraphs).encode()).hexdigest()[:12]
    return Condition("unknown", "unknown", sentence=digest, origin="unread")


class Reader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def row(self, keyword: str, type: AttributeType, paragraphs: Sequence[str]) -> RowText:
        """Read an attribute's description."""
        return RowText(_unread(paragraphs) if type.endswith("C") else None)

    def include(self, paragraphs: Sequence[str]) -> IncludeText:
        """Read what follows the table's name in an include row, then its description cell."""
        return IncludeText(_unread(paragraphs) if " if " in f" {' '.join(paragraphs)}" else None)

    def usage(self, paragraphs: Sequence[str], *, group: bool = False) -> UsageText | None:
        """Read a module's or functional group's usage cell. None if it has no M, C or U."""
        letter = " ".join(paragraphs).strip()[:1]
        if letter == "C":
            return UsageText("C", _unread(paragraphs))
        return {"M": UsageText("M"), "U": UsageText("U")}.get(letter)

    def list_title(self, keyword: str, title: str) -> ListTitle:
        """Read the title of a list of values in, or referred to by, an attribute's description."""
        plain = title.strip(" :").lower()
        if plain in ("enumerated values", "enumerated value"):
            return ListTitle("enumerated")
        return ListTitle("defined" if plain in ("defined terms", "defined term") else None)
