"""Tells a file's format by its content, and hands it to that format's reader."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.patches.proposal.formats.lines import SourceLine, UnreadableError
from iodc_codegen.patches.proposal.formats.text import decode, read_text

_MAX_BYTES = 32 * 1024 * 1024
_MAX_TEXT_BYTES = 1024 * 1024
_LONGEST_LINE = 20_000
_SAVE = "save it as DOCX, PDF or HTML"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_PROLOG = r"(?:\s|<\?[^>]*>|<!--(?>.*?-->))*+"
_PAGE = re.compile(rf"{_PROLOG}<(?:!doctype\s+html|html|head|body|meta|style)\b", re.I | re.S)
_BLOCK = re.compile(r"<(?:table|p|div|h[1-6])\b", re.IGNORECASE)
_CELL = re.compile(r"<t[dh]\b", re.IGNORECASE)


def read_lines(path: Path) -> list[SourceLine]:
    try:
        with path.open("rb") as stream:
            content = stream.read(_MAX_BYTES + 1)
    except OSError as error:
        raise IodcError(f"{path}: {error.strerror}") from error
    try:
        _limit(content, _MAX_BYTES)
        lines = _read(path, content)
    except UnreadableError as error:
        raise IodcError(f"{path}: {error}") from error
    except RecursionError as error:
        raise IodcError(f"{path}: nested more deeply than any proposal is") from error
    except ImportError as error:
        raise IodcError(
            f"{path}: DOCX, HTML and PDF need their extra: pip install 'iodc[proposals]'"
        ) from error
    for line in lines:
        if sum(len(cell.text) for cell in line.cells) > _LONGEST_LINE:
            raise IodcError(f"{path}: {line.place}: too long for a row or a paragraph")
    return lines


def _read(path: Path, content: bytes) -> list[SourceLine]:
    if content.startswith(b"PK\x03\x04"):
        from iodc_codegen.patches.proposal.formats.word import read_word

        return read_word(content)
    if re.search(rb"(?m)^\W*%PDF-", content[:1024]):
        from iodc_codegen.patches.proposal.formats.pdf import read_pdf

        return read_pdf(content)
    _refuse_other_formats(content)
    text = decode(content)
    if _is_html(text, path.suffix.lower()):
        from iodc_codegen.patches.proposal.formats.hypertext import read_html

        return read_html(content)
    if text.lstrip().startswith(("<?xml", "MIME-Version:")):
        raise UnreadableError(f"XML or a web archive, which cannot be read; {_SAVE}")
    _limit(content, _MAX_TEXT_BYTES)
    lines = re.split(r"\r\n|\r|\n", text)
    for number, line in enumerate(lines, 1):
        if len(line) > _LONGEST_LINE:
            raise IodcError(f"{path}:{number}: too long for a row; give each row its own line")
    return read_text(lines)


def _refuse_other_formats(content: bytes) -> None:
    if content.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise UnreadableError("an encrypted Word file; save it without a password")
        raise UnreadableError(f"a Word 97-2003 file (.doc), which cannot be read; {_SAVE}")
    if content.startswith(b"{\\rtf"):
        raise UnreadableError(f"an RTF file, which cannot be read; {_SAVE}")
    if b"\0" in content and not content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise UnreadableError("not text, DOCX, HTML or PDF")


def _is_html(text: str, suffix: str) -> bool:
    """Text has tags too, for its marks and for the paragraphs of a cell."""
    if _PAGE.match(text) or (text.lstrip().startswith("<") and _CELL.search(text)):
        return True
    has_blocks = _CELL.search(text) or (_BLOCK.search(text) and "\t" not in text)
    return suffix in (".htm", ".html", ".xhtml") and bool(has_blocks)


def _limit(content: bytes, size: int) -> None:
    if len(content) > size:
        raise UnreadableError(f"larger than {size >> 20} MB, which no proposal is")
