"""Phrases that several formats share."""

from __future__ import annotations

import re
from collections.abc import Iterable

from iodc.findings import Finding, Severity
from iodc.item import format_tag
from iodc.reports.writer import Context, Totals

COLUMNS = 100
_COLORS = {"error": "1;31", "warning": "1;33", "note": "1;36"}
_PLURALS = {"series": "series", "study": "studies"}
_WIDE_SPACES = "\u00a0\u3000"


def printable(text: str) -> str:
    """Escapes what could steer a terminal, forge a line, reorder text or break XML."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in _WIDE_SPACES else ascii(c)[1:-1] for c in text)


def counted(number: int, noun: str) -> str:
    plural = _PLURALS.get(noun, f"{noun}s")
    return f"{number:,} {noun if number == 1 else plural}"


def filled(pieces: Iterable[str], indent: str) -> list[str]:
    """Lines that break only between the pieces."""
    lines: list[str] = []
    for piece in pieces:
        if lines and len(lines[-1]) + len(piece) < COLUMNS:
            lines[-1] += f" {piece}"
        else:
            lines.append(indent + piece)
    return lines


def emphasised(text: str, color: bool) -> str:
    return f"\x1b[1m{text}\x1b[0m" if color else text


def fix_commands(context: Context) -> list[str]:
    """From the fullest to the shortest. A word is given only if every shell takes it as it is."""
    paths = context.paths
    is_plain = paths and all(re.fullmatch(r"[\w./][\w./+-]*", path) for path in paths)
    places = [" ".join(paths), "PATH..."] if is_plain else ["PATH..."]
    whole = "".join(f" {flag}{_argument(value)}" for flag, value in context.fix_flags)
    names = dict.fromkeys(f" {flag}{' ...' * bool(value)}" for flag, value in context.fix_flags)
    forms = (whole, "".join(names), " and the flags of this run")
    return [f"iodc fix {place} -o FOLDER{flags}" for flags in forms for place in places]


def _argument(value: str | None) -> str:
    if value is None:
        return ""
    if re.fullmatch(r"[\w./][\w./+:=-]*", value):
        return f" {value}"
    return f' "{value}"' if re.fullmatch(r"[\w./*?][\w./+:=*?(), -]*", value) else " ..."


def as_note(text: str) -> str:
    """One of the compiler's. A warning says what it is after its place."""
    return text if ": warning: " in text else f"note: {text}"


def label(severity: Severity, rule: str, color: bool = False) -> str:
    text = printable(f"{severity}[{rule}]")
    return f"\x1b[{_COLORS[severity]}m{text}\x1b[0m" if color else text


def attribute(finding: Finding) -> str:
    """Such as `PatientName (0010,0010)`, or as much of it as the finding has."""
    if finding.tag is None:
        return ""
    return f"{finding.keyword or ''} {format_tag(finding.tag)}".lstrip()


def place(finding: Finding) -> str:
    """The attribute with the items that enclose it."""
    return ".".join(filter(None, (finding.path, attribute(finding))))


def statement(finding: Finding) -> str:
    """The message after its tag, and after its keyword unless it starts with that anyway."""
    if finding.tag is None:
        return finding.message
    keyword = finding.keyword or ""
    if finding.message.startswith(format_tag(finding.tag)):
        return finding.message
    subject = "" if finding.message.startswith(keyword) else f"{keyword}: "
    return f"{format_tag(finding.tag)} {subject}{finding.message}"


def cited(finding: Finding) -> str:
    return f"{statement(finding)} [{finding.table}]" if finding.table else statement(finding)


def located(file: str, finding: Finding) -> str:
    """Such as `a.dcm: ContentSequence[2] (3 places)`."""
    text = ": ".join(filter(None, (file, finding.path)))
    return f"{text} ({counted(finding.count, 'place')})".lstrip() if finding.count > 1 else text


def one_line(finding: Finding, file: str = "", color: bool = False) -> str:
    where = printable(located(file, finding))
    rest = f"{label(finding.severity, finding.rule, color)} {printable(cited(finding))}"
    return f"{where}: {rest}" if where else rest


def summary(totals: Totals, failed_files: int | None = None) -> str:
    parts = [counted(number, severity) for severity, number in totals.findings.items() if number]
    # A file that cannot be read has an error too, but is not among those that were checked.
    if failed_files and totals.files > 1 and failed_files <= totals.data_sets:
        parts[0] += f" in {counted(failed_files, 'file')}"
    checked = counted(totals.data_sets, "file")
    text = f"Checked {checked}: {', '.join(parts) or 'no findings'}."
    if totals.known:
        text += f" The baseline hides {counted(totals.known, 'finding')}."
    if files := totals.statuses["without-iod"]:
        text += f" Checked without an IOD: {counted(files, 'file')} of the {totals.data_sets:,}."
    if files := totals.statuses["not-checked"]:
        text += f" Not checked: {counted(files, 'file')}."
    return text
