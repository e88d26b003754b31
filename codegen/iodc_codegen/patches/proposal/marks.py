"""Text with the marks that a proposal puts on it: underlined is new, struck is old."""

from __future__ import annotations

import html
import re
from dataclasses import dataclass
from enum import Flag, auto
from itertools import groupby


class Mark(Flag):
    NONE = 0
    BOLD = auto()
    ADDED = auto()
    REMOVED = auto()


_TAGS = {
    **dict.fromkeys(("b", "strong"), Mark.BOLD),
    **dict.fromkeys(("u", "ins"), Mark.ADDED),
    **dict.fromkeys(("s", "del", "strike"), Mark.REMOVED),
    **dict.fromkeys(("i", "em", "span", "sub", "sup"), Mark.NONE),
}
_BREAKS = ("p", "br", "li", "ul", "ol", "div")
_TOGGLES = {"**": Mark.BOLD, "~~": Mark.REMOVED}
_TOKEN = re.compile(
    rf"(?P<tag><(?P<end>/?)(?P<name>{'|'.join([*_TAGS, *_BREAKS])})\b[^<>]*>)"
    r"|(?P<toggle>\*\*|~~)|\\(?P<escaped>[_*>#|~-])|(?P<gap> {2,})|(?P<entity>&#?\w{1,8};)|.",
    re.IGNORECASE,
)
_INVISIBLE = str.maketrans({"\u200b": None, "\ufeff": None, "\xad": None, "\xa0": " ", "•": " "})


@dataclass(frozen=True)
class Marked:
    """Paragraphs are parted by a line feed."""

    text: str = ""
    marks: tuple[Mark, ...] = ()
    """One for each character."""

    def __getitem__(self, span: slice) -> Marked:
        return Marked(self.text[span], self.marks[span])

    def split(self, separator: str) -> list[Marked]:
        cuts = [-1, *(match.start() for match in re.finditer(re.escape(separator), self.text))]
        ends = [*cuts[1:], len(self.text)]
        return [self[cut + 1 : end].strip() for cut, end in zip(cuts, ends, strict=True)]

    def strip(self) -> Marked:
        return self[len(self.text) - len(self.text.lstrip()) : len(self.text.rstrip())]

    def without(self, mark: Mark) -> Marked:
        kept = [
            (character, own)
            for character, own in zip(self.text, self.marks, strict=True)
            if not own & mark or character == "\n"
        ]
        return Marked("".join(each for each, _ in kept), tuple(own for _, own in kept)).strip()

    @property
    def old(self) -> Marked:
        return self.without(Mark.ADDED)

    @property
    def new(self) -> Marked:
        return self.without(Mark.REMOVED)

    @property
    def in_one_line(self) -> str:
        return " ".join(self.text.split())

    @property
    def changed(self) -> bool:
        return self.has(Mark.ADDED | Mark.REMOVED)

    def has(self, mark: Mark) -> bool:
        return any(own & mark for own in self._visible_marks())

    def wholly(self, mark: Mark) -> bool:
        return self.has(mark) and all(own & mark for own in self._visible_marks())

    def runs(self) -> list[tuple[int, Marked]]:
        """The stretches with one mark, each with its offset."""
        found, start = [], 0
        for _, same in groupby(self.marks):
            end = start + len(list(same))
            found.append((start, self[start:end]))
            start = end
        return found

    def _visible_marks(self) -> list[Mark]:
        return [own for each, own in zip(self.text, self.marks, strict=True) if each.isalnum()]


def read_marks(line: str) -> tuple[Marked, bool]:
    """The line, and whether each of its underlines and strikes both begins and ends."""
    text, marks = [], []
    state, balanced = Mark.NONE, True
    for token in _TOKEN.finditer(line.translate(_INVISIBLE)):
        piece = ""
        if token["toggle"]:
            state ^= _TOGGLES[token["toggle"]]
        elif token["tag"] and (name := token["name"].lower()) in _TAGS:
            mark = _TAGS[name]
            balanced &= not token["end"] or mark is Mark.BOLD or mark in state
            state = state & ~mark if token["end"] else state | mark
        elif token["tag"] or token["gap"]:
            piece = "\n"
        else:
            piece = token["escaped"] or html.unescape(token[0])
        text.append(piece)
        # An insertion that was struck out again is in neither text, but the strike is what counts.
        marks += [state & ~Mark.ADDED if state & Mark.REMOVED else state] * len(piece)
    balanced &= not state & (Mark.ADDED | Mark.REMOVED)
    return Marked("".join(text), tuple(marks)), balanced


def join(paragraphs: list[Marked], separator: str = "\n") -> Marked:
    marks = [mark for each in paragraphs for mark in (*each.marks, Mark.NONE)]
    return Marked(separator.join(each.text for each in paragraphs), tuple(marks[:-1]))
