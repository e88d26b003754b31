"""Reads a sentence that tells the editor where the rows after it belong, and what to do."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from iodc_codegen.patches.proposal.cells import TABLE_NUMBER, TAG
from iodc_codegen.patches.proposal.marks import Mark

Position = Literal["", "after", "before", "start", "end"]

_ADD = r"add(?:ing)?|insert(?:ing)?|append(?:ing)?"
_REMOVE = r"delet(?:e|ing)|remov(?:e|ing)"
_MODIFY = r"modify|amend|change|update|correct|revise|replace|extend|retire|rename|edit|make"
_VERB = re.compile(rf"(?i)\b(?:(?P<add>{_ADD})|(?P<remove>{_REMOVE})|{_MODIFY})\b")
_ITEM = re.compile(
    r"(?i)[#\s]*(?:(?:Item|Change)\s*#?\s*\d+\s*[.:)-]?|\(?\d{1,2}[.)]|-)?\s*(?:Please\s+)?"
)
_PART = r"PS ?3(?:\.\d+)?|Part \d+"
_LEAD = re.compile(
    rf"(?i)(?:In|Within|To|For|Under|From|At|After|Before|DICOM|{_PART}|Table|Section)\b"
)
_NOT_IMPERATIVE = re.compile(
    r"(?i)\b(?:shall|may|must|should|can|will|not|an?|any|the|to|is|are|that|which)\s*$"
)
_REFERENCE = re.compile(
    rf"(?i)\b(?:{_PART}|Table|Section|Annex|Module|Macro|IOD|Sequence|follow(?:s|ing)|dictionary)\b"
    rf"|{TAG.pattern}|{TABLE_NUMBER}"
)
_LEGEND = re.compile(r"(?i)\([^()]*(?:underlin|struck|strike)[^()]*\)")
_NUMBER = re.compile(rf"(?i:\bTable)\s+({TABLE_NUMBER})|\b([A-Z]\.[\d.]+[-\u2013]\d+[a-z]?)\b")
_SECTION = re.compile(r"\b([A-Z](?:\.\d+[a-z]?)+)\b(?![-\u2013.]\d)")
_KIND = re.compile(
    r"(?i)\b(?:Functional Group Macros|IOD(?: Modules)?|(?:Module|Macro)(?: Attributes)?)\b"
)
_NO_NAME = re.compile(
    rf"(?i)in|to|the|table|section|from|for|within|dicom|new|following|this|at|after|before"
    rf"|{_ADD}|{_REMOVE}|{_MODIFY}|PS ?3.*|[A-Z]?[\d.]+(?:-\d+\w?)?"
)
_WORD = r"(?!Table\b|Section\b|PS ?3|Part \d)[A-Z0-9][\w'\u2019/-]*"
_WORDS = rf"{_WORD}(?: (?:(?:of|and|per) )?(?:{_WORD}|\([A-Z][a-z]+\)))*"
# "Images in Acquisition" is one name, and "Beam Name in Beam Sequence" are two.
_NO_PLACE = r"(?![^,:;(]*(?:Sequence|Module|Macro|IOD))"
_ATTRIBUTE = (
    r"(?:(?:the|existing|attribute|Attribute|row|for|element)\s+)*[\"'\u201c\u2018>]*"
    rf"(?=[A-Z0-9]|\({TAG.pattern})"
    rf"(?P<name>{_WORDS}(?: (?:(?<!Sequence )to|for|at|in(?={_NO_PLACE})) {_WORDS})?)?"
    rf"(?P<sequence> sequence)?[\"'\u201d\u2019]?(?: ?\((?P<tag>{TAG.pattern})\))?"
)
_NEIGHBOUR = re.compile(
    r"\b(?i:(?P<after>after|below|behind|between|(?:(?<=ly )|(?<=[,)] )|(?<=Sequence ))following)"
    rf"|before|above|preceding|in front of)\s+{_ATTRIBUTE}(?<=\S)"
)
_CONTAINER = re.compile(rf"\b(?i:to|in|into|within|inside|under|of|from)\s+(?={_ATTRIBUTE})")
_PASSIVE = re.compile(
    r"(?i)(the following [\w ]{1,30}?) (?:is|are|shall be|should be)(?: to be)? (add|insert)ed\b"
)
_SMALL_WORD = (
    r"(?!(?:the|to|in|of|at|as|after|before|following|this|that|new|end|existing)\b)[a-z]+"
)
_NAME_IN_SMALL_LETTERS = re.compile(
    rf"(?<= )(?:{_SMALL_WORD} )+sequence\b"
    rf"|(?:(?<=after )|(?<=before )){_SMALL_WORD}(?: {_SMALL_WORD})*(?= ?\(|[:.]?$)"
)
_EDGE = re.compile(
    r"(?i)\b(?:(?P<end>(?:end|bottom) of|at the (?:end|bottom)|as (?:the )?last)"
    r"|(?:start|beginning|top) of|at the (?:start|beginning|top)|as (?:the )?first)\b"
)
_END_OF_OBJECT = re.compile(r"\s(?:to|in|into|within|under|of|from|for|at|after|before|as)\s|[:;]")
_WORDS_ONLY = re.compile(
    r"(?i:defined terms?|enumerated values?)|\bNotes?\b"
    r"|\b(?:values?|terms?|notes?|sentences?|text|words?|wording|conditions?|descriptions?|paragraphs?|references?)\b"
)
_ROWS = re.compile(
    r"(?i)\b(?:attributes?|rows?|elements?|entry|entries|lines?|SOP class(?:es)?|include)\b"
)
_TABLES = re.compile(r"(?i)\b(?:sections?|modules?|macros?|tables?|annex)\b")


@dataclass(frozen=True)
class Named:
    """An attribute or a module, by its name, its tag or both."""

    name: str = ""
    tag: str = ""

    def __str__(self) -> str:
        return self.name or f"({self.tag[:4]},{self.tag[4:]})"


@dataclass(frozen=True)
class Instruction:
    line: int
    mark: Mark = Mark.NONE
    """ADDED or REMOVED if it adds or removes whole rows."""
    number: str = ""
    title: str = ""
    section: str = ""
    sequence: Named | None = None
    position: Position = ""
    neighbour: Named | None = None
    tags: tuple[str, ...] = ()
    """Of the attributes that it adds, removes or changes by name."""
    of_rows: bool = False
    """It speaks of rows, and not only of "the following"."""
    of_tables: bool = False
    """It speaks of whole sections or tables."""

    @property
    def names_table(self) -> bool:
        return bool(self.number or self.title or self.section)

    @property
    def has_place(self) -> bool:
        return bool(self.sequence or self.position)

    def in_table_of(self, earlier: Instruction) -> Instruction:
        return replace(self, number=earlier.number, title=earlier.title, section=earlier.section)


def read_instruction(line: int, words: str) -> Instruction | None:
    """None for any other prose."""
    text = _LEGEND.sub("", words)
    text = text[item.end() :] if (item := _ITEM.match(text)) else text
    text = _usually_worded(text)
    verbs, neighbour = _verbs(text), _NEIGHBOUR.search(text)
    if neighbour and not (neighbour["name"] or neighbour["tag"]):
        neighbour = None
    if not verbs or not (neighbour or _REFERENCE.search(text)):
        return None
    # In "modify the table to add a row", the second verb is the one that counts.
    is_purpose = len(verbs) == 2 and text[: verbs[1].start()].endswith(("to ", "by "))
    verb = verbs[1] if is_purpose else verbs[0]
    rest = _blanked(text, neighbour)
    what = _END_OF_OBJECT.split(rest[verb.end() :] + " ")[0]
    number, section = _NUMBER.search(rest), _SECTION.search(rest)
    sequence = _sequence(rest)
    tags = tuple(_tag(each[0]) for each in TAG.finditer(what))
    is_whole = (is_purpose or len(verbs) == 1) and not _WORDS_ONLY.search(what)
    mark = Mark.ADDED if verb["add"] else Mark.REMOVED if verb["remove"] else Mark.NONE
    return Instruction(
        line,
        mark if is_whole else Mark.NONE,
        (number[1] or number[2]).replace("\u2013", "-") if number else "",
        _title(rest),
        section[1] if section else "",
        sequence,
        _position(rest, neighbour, verb[0]),
        _named(neighbour) if neighbour else None,
        tags,
        bool(tags or _ROWS.search(what)) and not _KIND.search(what),
        bool(_TABLES.search(what)) and not neighbour,
    )


def _usually_worded(text: str) -> str:
    """As an imperative, with capitals for its names and nowhere else."""
    text = _PASSIVE.sub(r"\2 \1", text) if _PASSIVE.match(text) else text
    if text.isupper():
        text = re.sub(r"\b[A-Z]{2,}\b(?![ .]?\d)", lambda word: word[0].lower(), text)
    return _NAME_IN_SMALL_LETTERS.sub(lambda name: name[0].title(), text)


def _verbs(text: str) -> list[re.Match[str]]:
    """The first is an imperative: it opens the sentence, or follows the words that say where."""
    verbs = [
        each
        for each in _VERB.finditer(text)
        # A verb with a capital within the sentence is part of a name.
        if each[0].islower() or re.search(r"(?:^|[,:;.)\d-] )$", text[: each.start()])
    ]
    lead = text[: verbs[0].start()] if verbs else ""
    if lead and not (_LEAD.match(lead) and _REFERENCE.search(lead)):
        return []
    return [] if _NOT_IMPERATIVE.search(lead) else verbs


def _blanked(text: str, match: re.Match[str] | None) -> str:
    return f"{text[: match.start()]}; {text[match.end() :]}" if match else text


def _position(text: str, neighbour: re.Match[str] | None, verb: str) -> Position:
    if neighbour:
        return "after" if neighbour["after"] else "before"
    if edge := _EDGE.search(text):
        return "end" if edge["end"] else "start"
    return "end" if verb.lower().startswith("append") else ""


def _sequence(text: str) -> Named | None:
    """The innermost: B, of "in A Sequence, add to B Sequence" and of "add to B in A"."""
    found = [
        (match.start(), named)
        for match in _CONTAINER.finditer(text)
        if (named := _named(match)).name.endswith("Sequence") or (named.tag and not named.name)
    ]
    verb = _VERB.search(text)
    later = [named for start, named in found if verb and start > verb.start()]
    return later[0] if later else found[-1][1] if found else None


def _named(match: re.Match[str]) -> Named:
    name = (match["name"] or "") + (" Sequence" if match["sequence"] else "")
    return Named(name, _tag(match["tag"] or ""))


def _tag(text: str) -> str:
    return re.sub(r"[\s,]", "", text).upper().replace("X", "x")


def _title(text: str) -> str:
    """The words with capitals that lead up to "Module", "Macro" or "IOD"."""
    titles = []
    for kind in _KIND.finditer(text):
        lead = re.sub(r"\(([A-Z][a-z]+)\)", r"\1", text[: kind.start()])
        words = re.split(r"[,:;()\"\u201c\u201d\u2018]|\s['\u2013-]\s?", lead)[-1].split()
        name: list[str] = []
        for word in reversed(words):
            is_small = word in ("of", "and", "per") and bool(name)
            is_name = not word[0].islower() and not _NO_NAME.fullmatch(word)
            if not (is_small or is_name) or (word == "Sequence" and name[:1] == ["of"]):
                break
            name.insert(0, word)
        while name and name[0].islower():
            del name[0]
        titles += [" ".join([*name, kind[0]])] if name else []
    # In "add the A Module to the B IOD", the table is that of the IOD.
    return next((each for each in titles if re.search("IOD|Macros$", each)), "".join(titles[:1]))
