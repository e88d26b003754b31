"""Reads text that has tabs or bars between its cells, and tags or Markdown for its marks."""

from __future__ import annotations

import codecs
import re

from iodc_codegen.patches.proposal.formats.lines import SourceLine
from iodc_codegen.patches.proposal.marks import read_marks

_UNBALANCED = "an underline or a strike does not both begin and end on this line"


def read_text(lines: list[str]) -> list[SourceLine]:
    read = (read_marks(_with_tabs(line)) for line in lines)
    return [
        SourceLine(f"line {number}", tuple(text.split("\t")), "" if balanced else _UNBALANCED)
        for number, (text, balanced) in enumerate(read, 1)
    ]


def decode(content: bytes) -> str:
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def _with_tabs(line: str) -> str:
    """A row of a Markdown table becomes a tab-separated one."""
    if not line.lstrip().startswith("|"):
        return line
    return "\t".join(cell.strip() for cell in re.split(r"(?<!\\)\|", line.strip().strip("|")))
