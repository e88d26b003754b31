"""Finds the files that a DICOMDIR references (PS3.10 8)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from iodc.batch.nodes import Node
from iodc.batch.opening import Opener
from iodc.batch.rules import DICOMDIR_LINK, DICOMDIR_MISSING_FILE, DICOMDIR_OUTSIDE
from iodc.batch.sources import Place
from iodc.dictionary import Dictionary
from iodc.findings import Finding, Rule, Step
from iodc.instances.file_ids import components, plain_name
from iodc.item import Item
from iodc.log import Log
from iodc.reading import read

_RECORDS = 0x00041220
_IN_USE = 0x00041410
_FILE_ID = 0x00041500
_INACTIVE = b"\0\0"
_PROBLEMS = {
    DICOMDIR_MISSING_FILE: "the referenced file{} does not exist",
    DICOMDIR_OUTSIDE: "the File ID{} leads out of the DICOMDIR's folder, and was not followed",
    DICOMDIR_LINK: "the referenced file{} lies behind a link that leaves the DICOMDIR's folder",
}


def read_root(opener: Opener, place: Place, dictionary: Dictionary) -> Item:
    """Empty if the DICOMDIR cannot be read, which its own check reports."""
    try:
        with opener.open(place) as file:
            return read(file, Log(dictionary)).root
    except Exception:
        return {}


def references(root: Item, folder: Node, show_values: bool) -> tuple[list[Node], list[Finding]]:
    """The files, and one finding for each way in which the others cannot be had."""
    finder = _Finder(folder)
    files: list[Node] = []
    findings: dict[Rule, Finding] = {}
    places: dict[Rule, list[tuple[Step, ...]]] = {}
    for number, file_id in _file_ids(root):
        found = finder.find(file_id)
        place = (Step(_RECORDS, "DirectoryRecordSequence", number),)
        if isinstance(found, Node):
            files.append(found)
        elif found in findings:
            places[found].append(place)
        else:
            # Folders on media are often named after the patient.
            shown = " " + repr(file_id.replace("\\", "/")[:200]) if show_values else ""
            places[found] = [place]
            findings[found] = Finding(
                found.id,
                found.severity,
                f"DirectoryRecordSequence[{number}]",
                _FILE_ID,
                "ReferencedFileID",
                _PROBLEMS[found].format(shown),
                found.section,
            )
    return files, [
        replace(findings[rule], count=len(each), places=tuple(each))
        for rule, each in places.items()
    ]


def _file_ids(root: Item) -> Iterator[tuple[int, str]]:
    _, records = root.get(_RECORDS, ("SQ", []))
    for number, record in enumerate(records if isinstance(records, list) else (), 1):
        _, value = record.get(_FILE_ID, ("CS", b""))
        if isinstance(value, bytes) and record.get(_IN_USE, ("US", b""))[1] != _INACTIVE:
            file_id = value.decode("utf-8", "surrogateescape").strip(" \0")
            if file_id:
                yield number, file_id


class _Finder:
    """Goes down by listing folders, so no File ID is ever handed to the system as a path."""

    def __init__(self, top: Node) -> None:
        self._top = top
        self._listings: dict[str, dict[str, Node]] = {}

    def find(self, file_id: str) -> Node | Rule:
        parts = components(file_id)
        if ".." in parts or not parts[0] or parts[0].endswith(":"):
            return DICOMDIR_OUTSIDE
        node = self._top
        for part in parts:
            if part in ("", "."):
                continue
            try:
                listing = self._listing(node) if node.kind == "folder" else {}
            except Exception:
                # The file may well exist. The folder stands in, and is reported as unreadable.
                return node
            child = listing.get(part) or listing.get(plain_name(part))
            if child is None:
                return DICOMDIR_MISSING_FILE
            if not child.identity.startswith(self._top.identity + "/"):
                return DICOMDIR_LINK
            node = child
        return node if node.kind == "file" else DICOMDIR_MISSING_FILE

    def _listing(self, folder: Node) -> dict[str, Node]:
        if folder.identity not in self._listings:
            children = sorted(folder.children(), key=lambda child: child.base)
            loose = {plain_name(child.base): child for child in children}
            self._listings[folder.identity] = loose | {child.base: child for child in children}
        return self._listings[folder.identity]
