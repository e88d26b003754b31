"""A zip file as a folder. Nothing is extracted by name, so a member can reach no other file."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from iodc.batch.nodes import Node
from iodc.reading import limits

_ENCRYPTED = 1
_BEST_DEFLATE_RATIO = 1032
_COST_OF_A_MEMBER = 8192


def open_member(archive: ZipFile, member: ZipInfo) -> IO[bytes]:
    if member.flag_bits & _ENCRYPTED:
        raise OSError(0, "it is encrypted; unpack the zip file first")
    # For the other methods, zipfile cannot bound the memory that one read takes.
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise OSError(0, "it is neither stored nor deflated; unpack the zip file first")
    if member.compress_type == ZIP_DEFLATED and member.file_size > limits.INFLATED_BYTES:
        raise OSError(0, f"over the limit of {limits.INFLATED_BYTES:,} inflated bytes")
    return archive.open(member)


def member_path(member: ZipInfo) -> str:
    return member.filename.replace("\\", "/")


def member_stamp(member: ZipInfo) -> str:
    return f"{member.file_size} {member.CRC} {member.date_time}"


class Allowance:
    """What the zip files within one may unpack to: little more than it could hold by itself."""

    def __init__(self, members: Iterable[ZipInfo]) -> None:
        packed = sum(member.compress_size for member in members)
        self.limit = limits.NESTED_ZIP_BYTES + _BEST_DEFLATE_RATIO * packed
        self._spent = 0

    def covers(self, sizes: Iterable[int]) -> bool:
        """Once it has not, it covers nothing, so that trying again and again costs nothing."""
        self._spent += sum(size + _COST_OF_A_MEMBER for size in sizes)
        return self._spent <= self.limit


class ZipNode(Node):
    __slots__ = ("_children", "_folder", "member")

    def __init__(self, folder: Node, name: str, base: str, identity: str) -> None:
        self.name = name
        self.base = base
        self.identity = identity
        self.kind = "folder"
        self.is_link = False
        self.place = folder.place
        self.member: ZipInfo | None = None
        self._folder = folder
        self._children: list[tuple[int, ZipInfo, int]] = []
        """Each member below: its position, and where the rest of its name starts."""

    @classmethod
    def root(cls, file: Node, members: Sequence[ZipInfo]) -> ZipNode:
        root = cls(file, file.name + "!", file.base, file.identity)
        for position, member in enumerate(members):
            if member.file_size or not member_path(member).endswith("/"):
                root._children.append((position, member, 0))
        return root

    @property
    def is_empty(self) -> bool:
        return not self._children

    def children(self) -> list[Node]:
        """The rest of a name that lies too deep is taken for one part."""
        files, folders = [], dict[str, ZipNode]()
        for position, member, start in self._children:
            path = member_path(member)
            start = len(path) - len(path[start:].lstrip("/"))
            base, _, rest = path[start:].partition("/")
            if rest.strip("/") and path.count("/", 0, start) < limits.ZIP_FOLDERS:
                folder = folders.get(base) or folders.setdefault(base, self._child(base, base))
                folder._children.append((position, member, start + len(base)))
            else:
                file = self._child(path[start:], f"\0{position}")
                file.kind, file.member = "file", member
                file.place = self.place._replace(members=(*self.place.members, position))
                files.append(file)
        return [*files, *folders.values()]

    def _child(self, base: str, key: str) -> ZipNode:
        return ZipNode(self, f"{self.name}/{base}", base, f"{self.identity}/{key}")

    def folder(self) -> Node:
        return self._folder

    def stamp(self) -> str | None:
        return None if self.member is None else member_stamp(self.member)
