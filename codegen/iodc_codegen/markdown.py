"""Lays text out as Markdown, so that it stays text."""

from __future__ import annotations

import re
from collections.abc import Iterator

from iodc.reports.wording import printable

_LONGEST_SPAN = 2000


def span(text: str) -> str:
    """In a code span nothing is markup, a link or a mention."""
    text = printable(text if len(text) <= _LONGEST_SPAN else text[:_LONGEST_SPAN] + "...")
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    padding = " " * ("`" in text or not text)
    return f"{fence}{padding}{text}{padding}{fence}"


def bullets(lines: Iterator[str]) -> str:
    """The first line, with the others as a list within it."""
    return f"- {next(lines)}\n" + "".join(f"  - {line.strip()}\n" for line in lines)
