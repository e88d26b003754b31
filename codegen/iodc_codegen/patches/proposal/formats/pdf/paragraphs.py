"""Tells a line that wraps from one that ends its paragraph, and joins the former."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from iodc_codegen.patches.proposal.formats.lines import Run, marked
from iodc_codegen.patches.proposal.formats.pdf.page import Glyph, SetLine, TextLine
from iodc_codegen.patches.proposal.marks import Mark, Marked

_BULLET = re.compile(r"[•◦▪·\uf0b7\uf0a7]")
_LABEL = re.compile(r"Log Summary|Name of Standard|Type of Modification|Correction Wording")
_OPENING = re.compile(
    r"Notes?\b|Required\b|Enumerated\b|Defined\b|Table \S+-\d\w*(?:[.:]| [A-Z-]|$)"
    r"|[A-Z](?:\.\d+)+ [A-Z]"
)
_VALUE = re.compile(r"(?:- )?[A-Z0-9][A-Z0-9_ ]* =(?: |$)")
_TITLE = re.compile(r"^(?:Notes?:?|Values:|Terms:)$|(?:Enumerated Values?|Defined Terms?)[^:.]*:$")
_BREAKS_WITHIN = re.compile(r"\S[-\u2010\u2013/_\u200b]$|\d\.\d+\.$")


@dataclass(frozen=True)
class Typesetting:
    """How the tables of a document are set, or how its prose is."""

    pitch: float
    """From one line of a paragraph to the next, as a share of the font's size."""
    space_shows_wrap: bool
    """Only a wrapped line has a space at its end; the last line of a paragraph has none."""
    words: frozenset[str]

    @classmethod
    def of(cls, columns: list[list[SetLine]]) -> Typesetting:
        pairs = [
            (a.line, b.line) for each in columns for a, b in pairwise(each) if a.page == b.page
        ]
        wraps = [(a, b) for a, b in pairs if b.text[0].islower() and a.text[-1].isalnum()]
        pitches = Counter(round((b.baseline - a.baseline) / b.size, 2) for a, b in wraps)
        ends = [column[-1].line for column in columns if column]
        return cls(
            pitches.most_common(1)[0][0] if pitches else 1.2,
            _share_with_space([a for a, _ in wraps]) > 0.3 and _share_with_space(ends) < 0.1,
            frozenset(
                word
                for column in columns
                for each in column
                for word in re.findall(r"[\w-]+", each.line.text.lower())
            ),
        )

    def paragraphs(self, column: list[SetLine]) -> Iterator[tuple[SetLine, Marked]]:
        """Each with its first line."""
        start, runs = 0, list[Run]()
        for index, each in enumerate(column):
            runs += _runs(each.line)
            following = column[index + 1] if index + 1 < len(column) else None
            if following is None or self._ends_paragraph(each, following):
                yield column[start], marked(runs)
                start, runs = index + 1, []
            elif self._is_hyphenated(each.line, following.line):
                runs.pop()
            elif not self._breaks_word(each, following.line):
                runs.append(_space(each.line.ink[-1], following.line.ink[0]))

    def _ends_paragraph(self, first: SetLine, second: SetLine) -> bool:
        above, below = first.line, second.line
        size = max(above.size, below.size)
        step = (below.baseline - above.baseline) / size if first.page == second.page else 0
        word = below.words[0]
        room = first.limit - above.right
        had_room = room > 0.55 * size + word[-1].right - word[0].left
        goes_on = below.text[0].islower() and above.text[-1] not in ".:"
        if _BULLET.match(below.text) or _LABEL.match(below.text) or _TITLE.search(above.text):
            return True
        if step > self.pitch + 0.14 or abs(above.size - below.size) > 0.15 * size:
            return had_room or not goes_on or step > 2 * self.pitch
        if goes_on or self._breaks_word(first, below):
            return False
        # A line that fills its width may have lost that space.
        if self.space_shows_wrap and (_ends_with_space(above) or room > 0.7 * size):
            return not _ends_with_space(above)
        # If the line is full, only the words can tell.
        opens = above.text[-1] in ".:" and _OPENING.match(below.text)
        return had_room or bool(opens or _VALUE.match(below.text))

    def _breaks_word(self, first: SetLine, below: TextLine) -> bool:
        """After a hyphen or the like, or anywhere in a word that is wider than its cell."""
        above = first.line
        if _ends_with_space(above) or below.text[0] == "(":
            return False
        room = first.limit - above.right
        word = below.words[0]
        if _BREAKS_WITHIN.search(above.text) and (above.text[-1] != "." or below.text[0].isdigit()):
            return room < word[-1].right - word[0].left + above.size
        if (
            len(above.words) > 1
            or above.text[-1] in ":;)"
            or room > word[0].right - word[0].left + 0.5
        ):
            return False
        is_next_word = above.text[-1].islower() and below.text[0].isupper()
        return not is_next_word or (self.space_shows_wrap and room > 0.3 * above.size)

    def _is_hyphenated(self, above: TextLine, below: TextLine) -> bool:
        """The hyphen is the typesetter's if the document has the word without it."""
        head, tail = re.search(r"([A-Za-z]+)[-\xad]$", above.text), re.match(r"[a-z]+", below.text)
        if not head or not tail:
            return False
        whole, parted = (f"{head[1].lower()}{sign}{tail[0]}" for sign in ("", "-"))
        return above.text[-1] == "\xad" or (whole in self.words and parted not in self.words)


def _ends_with_space(line: TextLine) -> bool:
    return line.glyphs[-1].text.isspace()


def _share_with_space(lines: list[TextLine]) -> float:
    return sum(map(_ends_with_space, lines)) / max(len(lines), 1)


def _runs(line: TextLine) -> list[Run]:
    runs: list[Run] = []
    last = None
    for word in line.words:
        runs += [_space(last, word[0])] if last else []
        runs += [_run(glyph.text, glyph.mark, glyph.in_link) for glyph in word]
        last = word[-1]
    return runs


def _space(before: Glyph, after: Glyph) -> Run:
    return _run(" ", before.mark & after.mark, before.in_link and after.in_link)


def _run(text: str, mark: Mark, in_link: bool) -> Run:
    return Run(text, mark & ~Mark.ADDED, Mark.ADDED in mark) if in_link else Run(text, mark)
