"""Keeps the values by which a DICOMDIR knows a file, as that is not rewritten."""

from __future__ import annotations

import os
from contextlib import suppress

from iodc.batch.dicomdir import read_root
from iodc.batch.opening import Opener
from iodc.batch.sources import Place
from iodc.dictionary import Dictionary
from iodc.instances.file_ids import plain_name
from iodc.item import Instance, Item
from iodc.reading.scanner import DIRECTORY_RECORDS
from iodc.remedies.edits import FILE_META, Edit
from iodc.runtime.pointers import items_of
from iodc.values.container import uid_in

_IN_FILE = {0x00020002: 0x00041510, 0x00020003: 0x00041511}
"""A record's Referenced SOP Class and Instance UID in File, by the element of the file meta."""
_DEEPEST = 8
"""The components of a File ID (PS3.10 8.2)."""


class Directories:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._uids: dict[str, set[tuple[int, str]]] = {}

    def objection(self, path: str, instance: Instance, edit: Edit) -> str | None:
        """The file meta may be the only place where the file has the UID that a record gives."""
        if edit.remedy != FILE_META or edit.tag not in _IN_FILE:
            return None
        uid, folder = uid_in(instance.meta or {}, edit.tag), path
        for _ in range(_DEEPEST if uid else 0):
            folder = os.path.dirname(folder)
            if folder not in self._uids:
                self._uids[folder] = {
                    (tag, uid_in(record, key))
                    for record in self._records(folder)
                    for tag, key in _IN_FILE.items()
                }
            if (edit.tag, uid) in self._uids[folder]:
                return "a DICOMDIR refers to the file by this UID"
        return None

    def _records(self, folder: str) -> list[Item]:
        found: list[Item] = []
        with suppress(OSError), os.scandir(folder) as entries:
            for entry in entries:
                if plain_name(entry.name) == plain_name("DICOMDIR") and entry.is_file():
                    root = read_root(Opener(), Place(entry.path), self._dictionary)
                    found += items_of(root, DIRECTORY_RECORDS)
        return found
