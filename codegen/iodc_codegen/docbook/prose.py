"""The sentences of a section's running text and tables. Notes are informative, and left out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Set
from dataclasses import dataclass
from typing import TypeAlias

from iodc_codegen.docbook.book import NS, Book, Element
from iodc_codegen.docbook.text import own_text
from iodc_codegen.english import normative, sentences
from iodc_codegen.schema.model import Key, Use

SECTION = NS + "section"
TABLES = (NS + "table", NS + "informaltable")
ASIDES = (NS + "note", NS + "footnote", NS + "figure", NS + "example")
LISTS = (NS + "itemizedlist", NS + "orderedlist")


@dataclass(frozen=True)
class Statement:
    place: str
    text: str
    is_normative: bool = True
    use: Use = ""
    fingerprint: str = ""
    """Given where a row already has it."""

    @property
    def key(self) -> Key:
        return self.place, self.fingerprint or sentences.fingerprint(self.text, {})


Special: TypeAlias = Callable[[Element, str], Iterable[Statement] | None]
"""Gives the statements of an element at a place, or None to have it read as running text."""


@dataclass(frozen=True)
class Prose:
    book: Book
    special: Special = lambda element, place: None
    split: Callable[[str], list[str]] = lambda paragraph: sentences.split([paragraph])

    def within(self, element: Element, place: str, is_bound: bool = False) -> Iterator[Statement]:
        """Without its subsections. `is_bound` in a list that a demand leads to."""
        leads = False
        for child in element:
            if child.tag in (SECTION, *ASIDES):
                continue
            if (own := self.special(child, place)) is not None:
                yield from own
            elif child.tag == NS + "para":
                texts = self.split(own_text(self.book, child))
                for at, text in enumerate(texts):
                    is_normative = (is_bound and not at) or normative.is_normative(text)
                    yield Statement(place, text, is_normative)
                leads = bool(texts) and texts[-1].endswith(":") and normative.binds(texts[-1])
                yield from self.within(child, place, leads)
            else:
                is_led = child.tag != NS + "tr" and (is_bound or (child.tag in LISTS and leads))
                yield from self.within(child, place, is_led)


def for_ledger(statements: Iterable[Statement], settled: Set[Key]) -> dict[Key, Statement]:
    """The normative ones, and those that have an entry in the ledger."""
    found: dict[Key, Statement] = {}
    for each in statements:
        if each.is_normative or each.key in settled:
            found.setdefault(each.key, each)
    return found
