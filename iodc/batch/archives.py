"""A zip file as a folder. Nothing is extracted, so a member's name can reach no other file."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from iodc.batch.nodes import Node
from iodc.reading import limits

_ENCRYPTED = 1


def open_member(archive: ZipFile, position: int) -> IO[bytes]:
    member = archive.infolist()[position]
    if member.flag_bits & _ENCRYPTED:
        raise OSError(0, "it is encrypted; unpack the zip file first")
    # For the other methods, zipfile cannot bound the memory that one read takes.
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise OSError(0, "it is neither stored nor deflated; unpack the zip file first")
    if member.compress_type == ZIP_DEFLATED and member.file_size > limits.INFLATED_BYTES:
        raise OSError(0, f"over the limit of {limits.INFLATED_BYTES:,} inflated bytes")
    return archive.open(member)


class ZipNode(Node):
    __slots__ = ("_children", "_folder", "_stamp")

    def __init__(self, folder: Node, name: str, base: str, identity: str) -> None:
        self.name = name
        self.base = base
        self.identity = identity
        self.kind = "folder"
        self.is_link = False
        self.place = folder.place
        self._folder = folder
        self._children: list[Node] = []
        self._stamp: str | None = None

    @classmethod
    def root(cls, file: Node, members: Iterable[ZipInfo]) -> ZipNode:
        root = cls(file, file.name + "!", file.base, file.identity)
        folders: dict[tuple[int, str], ZipNode] = {}
        for position, member in enumerate(members):
            *parts, base = member.filename.replace("\\", "/").split("/")
            if not base:
                continue
            folder = root
            for part in filter(None, parts):
                key = id(folder), part
                folder = folders.get(key) or folders.setdefault(key, folder._add(part, part))
            node = folder._add(base, f"{base}\0{position}")
            node.kind = "file"
            node.place = replace(file.place, member=position)
            node._stamp = f"{member.file_size} {member.CRC} {member.date_time}"
        return root

    def _add(self, base: str, key: str) -> ZipNode:
        node = ZipNode(self, f"{self.name}/{base}", base, f"{self.identity}/{key}")
        self._children.append(node)
        return node

    def children(self) -> list[Node]:
        return list(self._children)

    def folder(self) -> Node:
        return self._folder

    def stamp(self) -> str | None:
        return self._stamp
