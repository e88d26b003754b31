"""Links to the standard's own site."""

from __future__ import annotations

import re

_SITE = "https://dicom.nema.org/medical/dicom/current/output/html"
_REFERENCE = re.compile(
    r"PS3\.(\d{1,2})(?: (?:(Table) |Section )?((?:[A-Z]{1,4}|\d+)(?:[.-]\w+)*)(?!\w))?", re.ASCII
)


def link(reference: str) -> str | None:
    """The address of "PS3.3 Table C.7-3" or "PS3.5 6.2"; None for what is not in the standard."""
    match = _REFERENCE.match(reference)
    if match is None:
        return None
    part, table, number = match.groups()
    page = f"{_SITE}/part{int(part):02}.html"
    if number is None:
        return page
    return f"{page}#{'table' if table else 'sect' if '.' in number else 'chapter'}_{number}"
