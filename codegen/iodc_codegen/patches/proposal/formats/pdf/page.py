"""What is on a page. Lengths are in points, from the top left corner."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from iodc_codegen.patches.proposal.marks import Mark


@dataclass(frozen=True)
class Glyph:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    order: int
    """Its turn in the drawing of the page."""
    mark: Mark = Mark.NONE
    in_link: bool = False
    is_artifact: bool = False
    """The file says that it is no part of the content."""

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return self.baseline - 0.3 * self.size


@dataclass(frozen=True, order=True)
class Stroke:
    """A level or an upright line."""

    at: float
    start: float
    end: float

    def spans(self, position: float, slack: float = 0) -> bool:
        return self.start - slack <= position <= self.end + slack


@dataclass
class Page:
    number: int
    width: float
    height: float
    glyphs: list[Glyph]
    level: list[Stroke]
    upright: list[Stroke]
    has_images: bool = False
    line_numbers: dict[float, str] = field(default_factory=dict)
    """Those in the margin, by their baselines."""

    def walls(self, y: float) -> list[float]:
        """Where upright borders cross this height. A double border is one."""
        found: list[float] = []
        for at in sorted(each.at for each in self.upright if each.spans(y)):
            if not found or at - found[-1] > 4:
                found.append(at)
        return found

    def is_boxed(self, glyph: Glyph) -> bool:
        walls = self.walls(glyph.y)
        return bool(walls) and walls[0] < glyph.x < walls[-1]


@dataclass(frozen=True)
class TextLine:
    """Glyphs on one baseline, from left to right; at least one of them is no space."""

    glyphs: tuple[Glyph, ...]

    @property
    def ink(self) -> list[Glyph]:
        return [glyph for glyph in self.glyphs if not glyph.text.isspace()]

    @property
    def left(self) -> float:
        return self.ink[0].left

    @property
    def right(self) -> float:
        return self.ink[-1].right

    @property
    def size(self) -> float:
        return max(glyph.size for glyph in self.ink)

    @property
    def baseline(self) -> float:
        return max(self.ink, key=lambda glyph: glyph.size).baseline

    @property
    def words(self) -> list[list[Glyph]]:
        """Not every file draws its spaces."""
        words: list[list[Glyph]] = [[]]
        for glyph in self.glyphs:
            if glyph.text.isspace() or (words[-1] and is_apart(words[-1][-1], glyph)):
                words.append([])
            if not glyph.text.isspace():
                words[-1].append(glyph)
        return [word for word in words if word]

    @property
    def text(self) -> str:
        return " ".join("".join(glyph.text for glyph in word) for word in self.words)


def is_apart(first: Glyph, second: Glyph) -> bool:
    return second.left - first.right > 0.17 * max(first.size, second.size)


def text_lines(glyphs: Iterable[Glyph]) -> list[TextLine]:
    """From top to bottom. Raised and lowered glyphs stay in their line."""
    groups: list[list[Glyph]] = []
    for glyph in sorted(glyphs, key=lambda each: each.baseline):
        first = groups[-1][0] if groups else None
        if first is None or glyph.baseline - first.baseline > 0.6 * max(glyph.size, first.size):
            groups.append([])
        groups[-1].append(glyph)
    return [
        TextLine(tuple(sorted(group, key=lambda each: (round(each.left, 1), each.order))))
        for group in groups
        if not all(glyph.text.isspace() for glyph in group)
    ]


def joined(strokes: Iterable[Stroke], slack: float) -> list[Stroke]:
    """Strokes that go on where another ends become one."""
    tracks: list[list[Stroke]] = []
    for stroke in sorted(strokes):
        if not tracks or stroke.at - tracks[-1][0].at > 0.8:
            tracks.append([])
        tracks[-1].append(stroke)
    whole: list[Stroke] = []
    for track in tracks:
        first, *rest = sorted(track, key=lambda each: each.start)
        whole.append(first)
        for stroke in rest:
            last = whole[-1]
            if stroke.start <= last.end + slack:
                whole[-1] = Stroke(last.at, last.start, max(last.end, stroke.end))
            else:
                whole.append(stroke)
    return whole


@dataclass(frozen=True)
class SetLine:
    """A line, with the room that it had."""

    line: TextLine
    page: int
    limit: float
    """How far to the right it could have gone."""


@dataclass
class Block:
    """A row of a table or, with one cell, a stretch of prose."""

    page: Page
    top: float
    cells: list[list[SetLine]] = field(default_factory=list)

    @property
    def is_row(self) -> bool:
        return len(self.cells) > 1

    @property
    def texts(self) -> list[str]:
        return [" ".join(each.line.text for each in cell) for cell in self.cells]
