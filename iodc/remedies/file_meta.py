"""What the file meta can take from the data set (PS3.10 7.1)."""

from __future__ import annotations

from iodc.item import Bulk, Instance
from iodc.reading import syntax
from iodc.reading import vr as vrs
from iodc.reading.meta import GROUP_LENGTH, TRANSFER_SYNTAX
from iodc.remedies.edits import FILE_META, Edit
from iodc.values.container import uid_in
from iodc.values.formats import problem_with

IMPLEMENTATION_UID = "2.25.147774726470834854514438375273557905712"
_VERSION = 0x00020001
_IMPLEMENTATION, _IMPLEMENTATION_NAME = 0x00020012, 0x00020013
_ROOTS = ("1.2.", "1.3.", "2.")
"""Those that UIDs are given from. Any other may be a placeholder, and is not spread further."""
COPIES = {0x00020002: 0x00080016, 0x00020003: 0x00080018}


def header_edits(instance: Instance) -> list[Edit]:
    """For a file without its preamble, its file meta or both."""
    edits = [Edit(FILE_META, (), 0, action="preamble")]
    if instance.meta is None:
        for tag in (GROUP_LENGTH, _VERSION, *COPIES, TRANSFER_SYNTAX, _IMPLEMENTATION):
            if not (more := element_edits(instance, tag)):
                return []
            edits += more
    return edits


def element_edits(instance: Instance, tag: int) -> list[Edit]:
    """For an element that is missing, empty or at odds with the data set."""
    if tag == GROUP_LENGTH:
        return [Edit(FILE_META, (), tag, "UL", action="recount")]
    if tag == _VERSION:
        return [Edit(FILE_META, (), tag, "OB", b"\0\1")]
    if tag in COPIES:
        return _uid(tag, uid_in(instance.root, COPIES[tag]))
    if tag == TRANSFER_SYNTAX:
        return _uid(tag, _evident_syntax(instance))
    if tag != _IMPLEMENTATION:
        return []
    # It names who last wrote the file. Another writer's version name would not go with it.
    edits = _uid(tag, IMPLEMENTATION_UID)
    if _IMPLEMENTATION_NAME in (instance.meta or ()):
        edits.append(Edit(FILE_META, (), _IMPLEMENTATION_NAME, "SH", b"IODC"))
    return edits


def _uid(tag: int, uid: str) -> list[Edit]:
    if not uid.startswith(_ROOTS) or problem_with("UI", uid):
        return []
    return [Edit(FILE_META, (), tag, "UI", vrs.padded("UI", uid.encode()))]


def _evident_syntax(instance: Instance) -> str:
    """The encoding shows it, unless the pixels are compressed."""
    pixels = instance.root.get(vrs.PIXEL_DATA, ("", b""))[1]
    is_compressed = isinstance(pixels, Bulk) and pixels.encapsulated
    found = instance.transfer_syntax or ""
    return found if found in syntax.NAMES and not is_compressed else ""
