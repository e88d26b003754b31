"""Parts an attribute's description into its sentences and its lists of values."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from iodc_codegen.patches.proposal.marks import Mark, Marked

_TITLE = re.compile(r"(?:Enumerated Values?|Defined Terms?)\b[^:.\n]*(?:\.\d[^:.\n]*)*:")
_VALUE = re.compile(r"[-\s]*([A-Z0-9+][A-Z0-9_.+/-]*(?: [A-Z0-9_]{2,}\b)*)(?=[\s=,;]|$)")
_NAMED_UID = re.compile(r'"(\d+(?:\.\d+){3,})"? (\([^()]*\))"?')
_NOTE = re.compile(r"[-\s]*Notes?\b:?")


@dataclass(frozen=True)
class Description:
    paragraphs: list[str] = field(default_factory=list)
    """Without notes and lists, as the grammar wants them."""
    lists: list[tuple[str, list[str]]] = field(default_factory=list)
    """Each with its title."""


def describe(cell: Marked) -> Description:
    description = Description()
    values: list[str] | None = None
    in_note = False
    for paragraph in filter(lambda each: each.text, cell.split("\n")):
        note = _NOTE.match(paragraph.text)
        if in_note or note:
            in_note, values = bool(note and note.end() == len(paragraph.text)), None
        elif title := _TITLE.search(paragraph.text):
            description.paragraphs.extend(re.findall(r".*\.", paragraph.text[: title.start()]))
            values = _values(paragraph[title.end() :])
            description.lists.append((title[0], values))
        elif values is not None and (found := _values(paragraph)):
            values += found
        else:
            values = None
            description.paragraphs.append(_tidy(paragraph.text))
    return description


def bold_as_added(cell: Marked) -> Marked:
    """Bold words within a sentence have lost an underline or a strike. Titles and values are bold
    by the standard's own style."""
    marks = list(cell.marks)
    for start, run in cell.runs():
        text = run.text.strip()
        by_style = _TITLE.fullmatch(text) or _NOTE.fullmatch(text) or _is_listed(cell, start, text)
        if text and run.marks[0] == Mark.BOLD and not by_style:
            marks[start : start + len(run.text)] = [Mark.ADDED] * len(run.text)
    return replace(cell, marks=tuple(marks))


def _tidy(text: str) -> str:
    """Mends the commas that a dropped clause leaves, and quotes that have slipped off a UID."""
    text = re.sub(r"(?:,\s*)+(?=[,.])", "", " ".join(text.split()))
    text = text.replace(" (???)", "")  # The name before it says what was referred to.
    return _NAMED_UID.sub(r'"\1" \2', text)


def _is_listed(cell: Marked, start: int, text: str) -> bool:
    return bool(_VALUE.fullmatch(text) and _TITLE.search(cell.text, 0, start))


def _values(paragraph: Marked) -> list[str]:
    """A value begins a paragraph, follows a semicolon, or is in bold."""
    paragraph = paragraph.strip()
    if not _VALUE.match(paragraph.text) or re.match(r"A [a-z]", paragraph.text):
        return []
    starts = {0, *(match.end() for match in re.finditer(";", paragraph.text))}
    starts |= {start for start, run in paragraph.runs() if run.wholly(Mark.BOLD | Mark.ADDED)}
    matches = (_VALUE.match(paragraph.text, start) for start in sorted(starts))
    return [match[1].rstrip(".") for match in matches if match]
