"""Matches File IDs with the names of files (PS3.10 8.2)."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator

from iodc.instances.declarations import Join
from iodc.instances.statements import keyed_digest
from iodc.instances.summary import FILE_REFERENCES, GROUP_BYTES, REFERENCES, TARGET, Side
from iodc.scratch import Lookup, SortedRows


def plain_name(name: str) -> str:
    """Systems show a disc's names in either case, and may keep ISO 9660's dot and version."""
    return name.upper().removesuffix(";1").removesuffix(".")


def components(file_id: str) -> list[str]:
    """Some writers put slashes between them."""
    return [part.strip() for part in re.split(r"[\\/]", file_id)]


def file_id_digest(file_id: str, key: bytes) -> str:
    parts = [plain_name(part) for part in components(file_id)]
    # A File ID that begins at the root keeps its empty part, and so meets no file.
    parts = [part for at, part in enumerate(parts) if part or (not at and file_id[:1] != ".")]
    return keyed_digest(ascii(parts).encode(), key, GROUP_BYTES).hex()


def by_file_id(sides: Iterable[Side], key: bytes) -> Iterable[Side]:
    """The references by File ID, and each file under its ID from each folder that has such."""
    matched: SortedRows[Side] = SortedRows()
    folders: Lookup[bool] = Lookup()
    for digest, kind, file, statement in sides:
        if kind == FILE_REFERENCES:
            folder, _ = _ways_to(file)[-1]
            folders[folder] = True
            matched.add((digest + folder, REFERENCES, file, statement))
    for _, kind, file, statement in sides:
        for folder, rest in _ways_to(file) if kind == TARGET else ():
            if folders.get(folder):
                matched.add((file_id_digest(rest, key) + folder, TARGET, file, statement))
    return matched


def uncovered(sides: Iterable[Side], key: bytes, join: Join) -> Iterator[tuple[str, str]]:
    """Each file that no reference of the join meets, after the nearest referrer above it."""
    referrers: Lookup[str] = Lookup()
    met: Lookup[bool] = Lookup()
    for digest, kind, file, statement in sides:
        if kind == FILE_REFERENCES and f"\t{join.number} " in statement:
            folder, _ = _ways_to(file)[-1]
            referrers[folder] = min(file, referrers.get(folder) or file)
            met[digest + folder] = True
    for _, kind, file, statement in sides:
        if kind == TARGET and f"\n{join.offer} " in f"\n{statement}":
            ways = [(folder, rest) for folder, rest in _ways_to(file) if referrers.get(folder)]
            if ways and not any(met.get(file_id_digest(rest, key) + at) for at, rest in ways):
                yield referrers.get(ways[-1][0]) or "", file


def _ways_to(file: str) -> list[tuple[str, str]]:
    """Each folder above a file, outermost first, and the file's path from there."""
    # In a chained URL, the member's own path comes first.
    own, mark, chained = file.partition("::") if "://" in file else (file, "", "")
    parts = [part for part in own.replace(os.sep, "/").split("/") if part != "."]
    return [
        ("".join(f"{part}/" for part in parts[:at]) + mark + chained, "/".join(parts[at:]))
        for at in range(len(parts))
    ]
