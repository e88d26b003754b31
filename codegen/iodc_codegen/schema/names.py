"""Ids and keywords. They become names in generated code, so only safe ones get in."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from keyword import iskeyword

from iodc.errors import suggestion
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import DataElement, Place, Schema
from iodc_codegen.schema.yaml_reader import Node

_ID = re.compile(r"_?[a-z0-9][a-z0-9_]{0,149}")
_KEYWORD = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,149}")


def safe_id(word: str, place: Place | None) -> str:
    if not _ID.fullmatch(word) or word[0].isdigit() or iskeyword(word):
        raise SchemaError(
            place,
            f"{quote(word)} cannot be an id; use lower-case letters, digits and '_', "
            "a letter first, and no reserved word of Python",
        )
    return word


def safe_keyword(word: str, place: Place | None) -> str:
    if not _KEYWORD.fullmatch(word) or iskeyword(word):
        raise SchemaError(
            place,
            f"{quote(word)} cannot be a keyword; use letters and digits, as in 'PatientName'",
        )
    return word


@dataclass(frozen=True)
class Names:
    """What a file may refer to. Where a collection is None, any safe name passes."""

    dictionary: Mapping[str, DataElement] | None = None
    tables: Collection[str] | None = None
    iods: Collection[str] | None = None

    @classmethod
    def of(cls, schema: Schema) -> Names:
        return cls(schema.dictionary, schema.tables, schema.iods)

    def keyword(self, node: Node) -> str:
        word = node.text()
        if self.dictionary is None:
            return safe_keyword(word, node.place)
        if word not in self.dictionary:
            tag = re.sub(r"[(), ]", "", word).upper()
            tagged = [key for key, entry in self.dictionary.items() if entry.tag.upper() == tag]
            hint = f"; write {tagged[0]!r}" if tagged else suggestion(word, self.dictionary)
            raise node.error(f"unknown keyword {quote(word)}{hint}")
        return word

    def table(self, node: Node) -> str:
        return _known_id(node, self.tables, "module or macro")

    def iod(self, node: Node) -> str:
        return _known_id(node, self.iods, "IOD")

    def vr(self, keyword: str) -> str:
        """The VR, or nothing if it is not known."""
        element = self.dictionary.get(keyword) if self.dictionary else None
        return element.vr if element else ""


def _known_id(node: Node, known: Collection[str] | None, what: str) -> str:
    word = node.text()
    if known is not None and word not in known:
        raise node.error(f"unknown {what} {quote(word)}{suggestion(word, known)}")
    return safe_id(word, node.place)
