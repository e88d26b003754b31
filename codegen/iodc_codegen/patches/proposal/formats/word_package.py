"""Opens a DOCX file, having made sure that it is one and that it unpacks to a modest size."""

from __future__ import annotations

import io
import zipfile

import docx
from lxml.etree import _Element

from iodc_codegen.patches.proposal.formats.lines import UnreadableError

_MAX_UNPACKED = 64 * 1024 * 1024
_MAX_XML = 16 * 1024 * 1024


def open_word(content: bytes) -> tuple[_Element, _Element]:
    """The body and the styles."""
    try:
        document = docx.Document(_unpacked(content))
        return document.element.body, document.styles.element
    except UnreadableError:
        raise
    except Exception as error:  # python-docx passes on whatever zipfile, zlib and lxml raise.
        raise UnreadableError(f"a damaged DOCX file ({error})") from error


def _unpacked(content: bytes) -> io.BytesIO:
    """python-docx reads a member to its end, whatever size the archive states for it."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(copy, "w") as stored:
        members = {each.filename: each for each in archive.infolist()}
        _check(members)
        for name, member in members.items():
            with archive.open(member) as stream:
                stored.writestr(name, stream.read(member.file_size))
    return copy


def _check(members: dict[str, zipfile.ZipInfo]) -> None:
    if "mimetype" in members and "content.xml" in members:
        raise UnreadableError(
            "an OpenDocument file (.odt), which cannot be read; save it as DOCX, PDF or HTML"
        )
    if not any(name.startswith("word/") for name in members):
        raise UnreadableError("a ZIP archive, but no DOCX file")
    if any(each.flag_bits & 1 for each in members.values()):
        raise UnreadableError("an encrypted archive; save it without a password")
    methods = {each.compress_type for each in members.values()}
    if methods - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
        raise UnreadableError("a damaged DOCX file (it is packed as no word processor does)")
    sizes = {name: each.file_size for name, each in members.items()}
    xml = sum(size for name, size in sizes.items() if name.endswith((".xml", ".rels")))
    for size, most in ((sum(sizes.values()), _MAX_UNPACKED), (xml, _MAX_XML)):
        if size > most:
            raise UnreadableError(f"unpacks to more than {most >> 20} MB, which no proposal does")
