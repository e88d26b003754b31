"""Slips in the way that the standard's sentences name attributes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from iodc_codegen.docbook.dictionary import TAG, Elements, show_tag, tag_of
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.results import Problem, SourceText
from iodc_codegen.schema.model import DataElement

_LONGEST_NAME = 14
"""In words."""


def naming_slips(texts: Iterable[SourceText], elements: Elements) -> Iterator[Problem]:
    for text in texts:
        own = elements.by_keyword.get(text.subject) if text.kind == "row" else None
        if own and own.retired:
            yield Problem("slip", text.place, text.table, f"{own.keyword} is retired")
        for paragraph in text.paragraphs:
            for match in TAG.finditer(paragraph):
                fault = _fault(paragraph[: match.start()], tag_of(match), elements)
                if fault:
                    message = f"the text of {text.subject} {fault}"
                    yield Problem("slip", text.place, text.table, message)


def _fault(before: str, tag: str, elements: Elements) -> str:
    tagged, named = elements.by_tag.get(tag), _name_ending(before, elements)
    if named and not (tagged and _may_mean(before, named, tagged)):
        return f"has {show_tag(tag)} beside {named.name}, which is {show_tag(named.tag)}"
    if tagged and tagged.retired:
        return f"names the retired {tagged.name} {show_tag(tag)}"
    return ""


def _name_ending(before: str, elements: Elements) -> DataElement | None:
    """The attribute with the longest name that the text ends with."""
    words = before.split()[-_LONGEST_NAME:]
    endings = (" ".join(words[start:]) for start in range(len(words)) if words[start][0].isupper())
    return next(filter(None, map(elements.named, endings)), None)


def _may_mean(before: str, named: DataElement, tagged: DataElement) -> bool:
    """A name that is cut short or a little off may still end like another attribute's."""
    name = squeeze(tagged.name)
    return squeeze(before).endswith(name) or name.endswith(squeeze(named.name))
