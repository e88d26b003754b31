"""Fits the overview on one screen of a terminal, whatever the archive."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from unicodedata import east_asian_width

from iodc.reports.categories import TITLES
from iodc.reports.overview import Overview, Row, Section
from iodc.reports.wording import COLUMNS, emphasised, filled, fix_commands, printable
from iodc.reports.writer import INTERRUPTED, Context, Totals

LINES = 24
_TURNS = (0, 1, 2, 0, 1, 0)
"""The order in which the three sections get a further row: the graver, the more often."""
_LEAST_NAME = 24


class Screen:
    def __init__(self, overview: Overview, context: Context, encoding: str) -> None:
        self._overview = overview
        self._context = context
        self._encoding = encoding

    def lines(self, totals: Totals) -> list[str]:
        """The last is empty."""
        overview = self._overview
        top = [self._fit(overview.headline(totals)), *[INTERRUPTED] * totals.interrupted, ""]
        bottom = [*self._mending(), *self._unchecked(totals), ""]
        hidden = [self._fit(f"  {text}") for text in [overview.hidden()] if text]
        sections = list(overview.sections())
        room = LINES - len(top) - len(bottom) - len(hidden) - len(sections)
        shown = [s.rows[:n] for s, n in zip(sections, _shares(sections, room), strict=True)]
        every = [row for rows in shown for row in rows]
        for section, rows in zip(sections, shown, strict=True):
            top.append(self._title(section.title, _gist(section, len(rows))))
            top += [self._row(row, every) for row in rows]
            top += hidden if section.category == "unreadable" else []
        return top + bottom

    def _mending(self) -> Iterator[str]:
        text, is_any = self._overview.mending()
        yield self._title("Fixable", f" {text}.")
        if is_any:
            forms = [f"  {each}" for each in fix_commands(self._context)]
            yield next((each for each in forms if self._fit(each) == each), self._fit(forms[-1]))
        if others := self._overview.out_of_reach():
            yield self._fit(f"  {others}")

    def _unchecked(self, totals: Totals) -> Iterator[str]:
        remarks = list(self._overview.unchecked(totals))
        skipped = self._context.skipped
        yield self._title(TITLES["unchecked"], "" if remarks or skipped else " nothing to add.")
        for text, examples, has_more in remarks:
            start = f"  {text}"
            yield self._with(f"{start}: ", examples, has_more) if examples else self._fit(start)
        yield from filled([f"{each}." for each in skipped], "  ")

    def _title(self, title: str, rest: str) -> str:
        line = self._fit(f"{title}:{rest}")
        return emphasised(title, self._context.color) + line[len(title) :]

    def _row(self, row: Row, every: list[Row]) -> str:
        digits = max(len(f"{each.files:,}") for each in every)
        noun = "file " if row.files == 1 else "files"
        start = f"  {row.files:>{digits},} {noun}  {row.severity:<7}  {row.title}: "
        return self._with(start, row.examples, row.has_more)

    def _with(self, start: str, names: Sequence[str], has_more: bool) -> str:
        """As many names as fit. If none does, the first keeps its end, which tells the most."""
        start, names = self._shown(start), [self._shown(name) for name in names]
        names.sort(key=lambda name: _width(f"{start}{name}, ...") > COLUMNS)
        for count in range(len(names), 0, -1):
            line = start + ", ".join(names[:count]) + ", ..." * (has_more or count < len(names))
            if _width(line) <= COLUMNS:
                return line
        more = ", ..." * (has_more or len(names) > 1)
        room = COLUMNS - _width(start) - len(more)
        if room < _LEAST_NAME:
            return self._fit(start + names[0])
        return f"{start}...{_cut(names[0][::-1], room - 3)[::-1]}{more}"

    def _fit(self, text: str) -> str:
        text = self._shown(text)
        return text if _width(text) <= COLUMNS else _cut(text, COLUMNS - 3) + "..."

    def _shown(self, text: str) -> str:
        """What the terminal lacks becomes an escape, which is wider."""
        return printable(text).encode(self._encoding, "backslashreplace").decode(self._encoding)


def _shares(sections: list[Section], room: int) -> list[int]:
    shares = [0] * len(sections)
    for turn in _TURNS * LINES:
        if sum(shares) < room and shares[turn] < len(sections[turn].rows):
            shares[turn] += 1
    return shares


def _gist(section: Section, shown: int) -> str:
    rules = len(section.rows)
    bare = f" {section.extent}" + f" ({shown} of {rules:,} rules here)" * (shown < rules) + "."
    whole = f"{bare} {section.advice}".rstrip()
    return whole if len(section.title + whole) < COLUMNS else bare


def _widths(text: str) -> Iterator[int]:
    return (2 if east_asian_width(each) in "WF" else 1 for each in text)


def _width(text: str) -> int:
    return sum(_widths(text))


def _cut(text: str, width: int) -> str:
    return text[: sum(total <= width for total in accumulate(_widths(text)))]
