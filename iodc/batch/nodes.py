"""Files and folders as discovery sees them, and those of this machine."""

from __future__ import annotations

import os
import stat
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import Literal, TypeAlias

from iodc.batch.sources import Place
from iodc.scratch import SortedRows

NodeKind: TypeAlias = Literal["file", "folder", "pipe", "device", "broken"]
Order: TypeAlias = Callable[[str, bool], str]
"""What to sort by, from a base name and whether it is a link's."""


class Node(ABC):
    __slots__ = ("base", "identity", "is_link", "kind", "name", "place")

    name: str
    """As reports show it."""
    base: str
    identity: str
    """The same however the node was reached. A folder's is its children's up to the last "/"."""
    kind: NodeKind
    is_link: bool
    place: Place

    @abstractmethod
    def children(self) -> list[Node]:
        """In any order. Raises whatever the file system does."""

    def in_order(self, key: Order) -> Iterator[Node]:
        """Its children. It raises at once, if at all."""
        return iter(sorted(self.children(), key=lambda child: key(child.base, child.is_link)))

    @abstractmethod
    def folder(self) -> Node: ...

    @abstractmethod
    def stamp(self) -> str | None: ...


class LocalNode(Node):
    __slots__ = ()

    def __init__(self, name: str, base: str, path: str, kind: NodeKind, is_link: bool) -> None:
        self.name = name
        self.base = base
        self.kind = kind
        self.is_link = is_link
        self.place = Place(path)
        self.identity = _with_slashes(os.path.realpath(path) if is_link else path)

    @classmethod
    def named(cls, name: str) -> LocalNode:
        """Raises OSError if there is no such path."""
        mode = os.lstat(name or ".").st_mode
        is_link = stat.S_ISLNK(mode)
        kind = _kind(os.stat(name).st_mode if is_link else mode)
        folder, base = os.path.split(name)
        if kind == "folder":
            return cls(name, base, os.path.realpath(name), kind, False)
        return cls(name, base, os.path.join(os.path.realpath(folder), base), kind, is_link)

    def children(self) -> list[Node]:
        return list(self.in_order(lambda base, is_link: base))

    def in_order(self, key: Order) -> Iterator[Node]:
        """A folder may hold an archive's every file, so each node is made only when it is due."""
        prefix = "" if self.name in (".", "./") else os.path.join(self.name, "")
        real = os.path.realpath(self.place.path) if self.is_link else self.place.path
        with os.scandir(real) as entries:
            listed = SortedRows(
                (key(e.name, e.is_symlink()), e.name, _entry_kind(e), e.is_symlink())
                for e in entries
            )
        folder = os.path.join(real, "")
        return (
            LocalNode(prefix + base, base, folder + base, kind, bool(is_link))
            for _, base, kind, is_link in listed
        )

    def folder(self) -> Node:
        return LocalNode.named(os.path.dirname(self.name))

    def stamp(self) -> str | None:
        try:
            status = os.stat(self.place.path)
        except OSError:
            return None
        # The change time shows an edit whose tool put the modification time back.
        return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"


def _with_slashes(path: str) -> str:
    return path.replace(os.sep, "/").rstrip("/")


def _entry_kind(entry: os.DirEntry[str]) -> NodeKind:
    try:
        return "file" if entry.is_file() else _kind(entry.stat().st_mode)
    except OSError as error:
        # Opening it will say what is wrong, and a file that we may not see is not a dead link.
        return "broken" if entry.is_symlink() and not isinstance(error, PermissionError) else "file"


def _kind(mode: int) -> NodeKind:
    if stat.S_ISREG(mode):
        return "file"
    if stat.S_ISDIR(mode):
        return "folder"
    return "pipe" if stat.S_ISFIFO(mode) else "device"
