"""What every kind of store offers: a tree of entries."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from iodc.batch.nodes import NodeKind


@dataclass(frozen=True, slots=True)
class Entry:
    path: str
    """Exact, and no other file's. A folder's is what its children's begin with: "a/", or ""."""
    kind: NodeKind
    stamp: str | None = None
    address: str | None = None
    """What `Store.open` takes, if that is not the path."""
    target: Entry | None = None
    """Where a symbolic link leads."""
    own_name: str | None = None
    """The last part of the path, before that was changed to tell it from another's."""

    @property
    def real(self) -> Entry:
        return self.target or self

    @property
    def base(self) -> str:
        path = self.path.removesuffix("/") if self.kind == "folder" else self.path
        return self.own_name or path.rpartition("/")[2]


class Store(ABC):
    path: str
    """What the URL names within the store."""
    identity: str
    """Tells the store from others. It may hold a password, and is never shown."""

    @abstractmethod
    def find(self, path: str) -> list[Entry]:
        """The file and the folder of this name, as far as they exist."""

    @abstractmethod
    def children(self, folder: str) -> list[Entry]:
        """All of them, or an error."""

    @abstractmethod
    def open(self, address: str, mode: str, block_size: int) -> Any: ...

    @abstractmethod
    def shown(self, path: str) -> str:
        """The URL for reports."""

    def matches(self, pattern: str) -> list[Entry]:
        """Not fsspec's `glob`, which passes over the names that its listings cannot express."""
        parts = pattern.removesuffix("/").split("/")
        if any("**" in part and part != "**" for part in parts):
            raise OSError(0, "** has to stand alone between slashes")
        fixed = next(at for at, part in enumerate(parts) if not {*"*?["}.isdisjoint(part))
        top = "".join(f"{part}/" for part in parts[:fixed])
        found = set(self._below(self.children(top), parts[fixed:]))
        if pattern.endswith("/"):
            found = {entry for entry in found if entry.real.kind == "folder"}
        return sorted(found, key=lambda entry: (entry.path, entry.kind))

    def _below(self, entries: list[Entry], parts: Sequence[str]) -> Iterator[Entry]:
        part, rest = parts[0], parts[1:]
        if part == "**" and rest:
            yield from self._below(entries, rest)
        for entry in entries:
            fits = entry.base == part or fnmatchcase(entry.base, part)
            if fits and not rest:
                yield entry
            elif fits and part != "**" and entry.real.kind == "folder":
                yield from self._enter(entry.real, rest)
            # `a//b` and `a/./b` are `a/b` to whoever wrote the pattern.
            if entry.kind == "folder" and (part == "**" or entry.base in ("", ".")):
                yield from self._enter(entry, parts)

    def _enter(self, folder: Entry, parts: Sequence[str]) -> Iterator[Entry]:
        try:
            entries = self.children(folder.path)
        except Exception:
            yield folder  # It may hold a match. It stands in, and is reported as unreadable.
        else:
            yield from self._below(entries, parts)
