"""Finds what a run of words names: an attribute, module, macro, IOD or SOP class."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from iodc_codegen.english.vocabulary import Vocabulary
from iodc_codegen.schema.model import DataElement

_LONGEST_NAME = 16
_CLOSE_ENOUGH = 0.75
_KIND_SUFFIX = re.compile(r"(?: (?:Functional Group|Module|Macro|Attributes|IOD))+$")


@dataclass(frozen=True)
class Match:
    kind: str
    """The grammar's terminal."""
    value: str
    length: int
    """In words."""
    slip: str = ""


def squash(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


class Names:
    def __init__(self, vocabulary: Vocabulary) -> None:
        elements = sorted(vocabulary.dictionary.values(), key=lambda each: not each.retired)
        self._by_tag = {each.tag.upper(): each for each in elements}
        self._attributes = {squash(each.name): each for each in elements if _is_named(each)}
        self._named = {
            name: ("ATTRIBUTE_NAME", each.keyword) for name, each in self._attributes.items()
        }
        self._macros = {_bare(name): id for id, name in vocabulary.macros.items()}
        for id, name in vocabulary.modules.items():
            self._named[_bare(name) + "module"] = ("MODULE_NAME", id)
        for id, name in vocabulary.iods.items():
            self._named[_bare(name) + "iod"] = ("IOD_NAME", id)
        for sop_class in vocabulary.sop_classes:
            self._named[squash(sop_class.name)] = ("UID", sop_class.uid)

    def starting(self, words: Sequence[str], *, macros: bool) -> Match | None:
        """The longest name at the start of the words. Macros share names with other things, so
        they are looked for only on request."""
        found, name = None, ""
        for length, word in enumerate(words[:_LONGEST_NAME], 1):
            if word in (",", ";"):
                break
            name += squash(word)
            if not _may_end_name(words[:length]):
                continue
            if macros and name in self._macros and not " ".join(words[:length]).isupper():
                found = Match("GROUP_NAME", self._macros[name], length)
            elif name in self._named:
                found = Match(*self._named[name], length)
        return found

    def before_tag(self, words: Sequence[str], tag: str) -> Match | None:
        """The attribute that the last words and the tag after them name together."""
        tagged = self._by_tag.get(re.sub(r"\W", "", tag).upper())
        endings = {
            length: squash("".join(words[-length:]))
            for length in range(1, min(len(words), _LONGEST_NAME) + 1)
            if words[-length][0].isalnum()
        }
        known = [(n, self._attributes[e]) for n, e in endings.items() if e in self._attributes]
        for length, ending in endings.items():
            if tagged and ending == squash(tagged.name):
                return _attribute(tagged, length)
        if known and not _is_cut(words, known[-1][0]):
            length, named = known[-1]
            return _attribute(named, length, f"{named.name} has the tag {tag} beside it")
        return _misspelt(words, endings, tagged) if tagged and endings else None


def _is_named(element: DataElement) -> bool:
    """The dictionary also lists the tags that delimit items, one of them as "Item"."""
    return bool(element.name) and not element.tag.startswith("FFFE")


def _bare(name: str) -> str:
    return squash(_KIND_SUFFIX.sub("", name))


def _may_end_name(words: Sequence[str]) -> bool:
    last = words[-1]
    closed = words.count("(") == words.count(")")
    return closed and (last == ")" or (last[0].isalnum() and not last.islower()))


def _is_cut(words: Sequence[str], length: int) -> bool:
    """Whether the last words are only the end of a longer name."""
    return len(words) > length and words[-length - 1].istitle() and words[-length - 1] != "Required"


def _attribute(element: DataElement, length: int, slip: str = "") -> Match:
    if element.retired and not slip:
        slip = f"{element.name} is retired"
    return Match("ATTRIBUTE_NAME", element.keyword, length, slip)


def _misspelt(words: Sequence[str], endings: dict[int, str], tagged: DataElement) -> Match | None:
    name = squash(tagged.name)
    whole = [n for n in endings if not words[-n].islower() and not _is_cut(words, n)]
    likeness = {n: SequenceMatcher(None, endings[n], name).ratio() for n in whole}
    best = max(likeness, key=likeness.__getitem__, default=0)
    if not best or (likeness[best] < _CLOSE_ENOUGH and not name.endswith(endings[best])):
        return None
    return _attribute(tagged, best, f'{tagged.name} is written "{" ".join(words[-best:])}"')
