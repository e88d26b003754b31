"""Links to the standard's own site."""

from __future__ import annotations

import re

_SITE = "https://dicom.nema.org/medical/dicom"
_REFERENCE = re.compile(
    r"PS3\.(\d{1,2})(?: (?:(Table) |Section )?((?:[A-Z]{1,4}|\d+)(?:[.-]\w+)*)(?!\w))?", re.ASCII
)


def link(reference: str) -> str | None:
    """The address of "PS3.3 Table C.7-3" or "PS3.5 6.2"; None for what is not in the standard."""
    if numbered := re.match(r"PS3\.16 ([CT]ID) (\d+[A-Z]?)\b", reference, re.ASCII):
        return f"{page(16)}#sect_{numbered[1]}_{numbered[2]}"
    match = _REFERENCE.match(reference)
    if match is None:
        return None
    part, table, number = match.groups()
    if number is None:
        return page(int(part))
    kind = "table" if table else "sect" if "." in number else "chapter"
    return f"{page(int(part))}#{kind}_{number}"


def page(part: int, edition: str = "current") -> str:
    return f"{_SITE}/{edition}/output/html/part{part:02}.html"
