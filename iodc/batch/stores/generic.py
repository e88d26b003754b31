"""Any file system of fsspec's, through the methods that all of them have."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from iodc.batch.stores import urls
from iodc.batch.stores.entries import Entry, Store

_VERSION_KEYS = ("ETag", "etag", "generation", "CRC", "mtime", "LastModified", "last_modified")


def stamp_of(info: Mapping[str, Any]) -> str | None:
    versions = [str(info[key]) for key in _VERSION_KEYS if info.get(key) is not None]
    return " ".join([str(info.get("size")), *versions]) if versions else None


class GenericStore(Store):
    """fsspec strips the slashes off a path's end, so a path that needs them is refused.

    To try it would list or read another object.
    """

    def __init__(self, url: str, system: Any, path: str) -> None:
        outer, inner = urls.split(url)
        self._system = system
        self._origin = _origin(system, outer)
        self.path = f"{path.rstrip('/')}/" if path and outer.endswith("/") else path
        self.identity = f"{self._origin} {inner} {system.storage_options}"

    def find(self, path: str) -> list[Entry]:
        info = {**self._system.info(path), "name": path}
        return [_entry({**info, "type": "directory"} if path.endswith("/") else info)]

    def children(self, folder: str) -> list[Entry]:
        if folder.endswith("//"):
            raise OSError(0, "its name is empty, and this store's client cannot list it")
        listed = self._list(folder)
        own = folder.strip("/")
        entries = []
        for info in listed:
            if info["name"].strip("/") != own:
                entries.append(_entry(info))
            elif info["type"] == "directory":
                # A marker is an object, and has a version. What has none is the prefix `folder//`.
                if stamp_of(info) is None:
                    entries.append(Entry(f"{folder or '/'}/", "folder"))
            elif info.get("size") == 0 and (stamp_of(info) or info["name"].endswith("/")):
                continue  # The folder's marker.
            elif info["name"].endswith("/") or len(listed) > 1:
                entries.append(Entry(folder, "file"))
            else:
                raise OSError(0, "a file has its name, and this store's client lists only that")
        return list(dict.fromkeys(entries))

    def open(self, address: str, mode: str, block_size: int) -> Any:
        if address.endswith("/"):
            raise OSError(0, "its name ends in a slash, and this store's client cannot open it")
        return self._system.open(address, mode, block_size=block_size)

    def shown(self, path: str) -> str:
        return self._origin + path.lstrip("/")

    def _list(self, folder: str) -> list[Mapping[str, Any]]:
        path = folder.removesuffix("/") or folder
        listed: list[Mapping[str, Any]] = self._system.ls(path, detail=True)
        # Clients keep every listing, which for a whole archive is too much.
        self._system.invalidate_cache(path)
        return listed


class WebStore(GenericStore):
    """Its paths are whole URLs, and its listings are pages, which link to anywhere."""

    def find(self, path: str) -> list[Entry]:
        return [_entry({**self._system.info(path), "name": path.rstrip("/")})]

    def children(self, folder: str) -> list[Entry]:
        entries = dict.fromkeys(map(_entry, self._list(folder)))
        return [e for e in entries if e.path.rstrip("/").rpartition("/")[0] + "/" == folder]

    def matches(self, pattern: str) -> list[Entry]:
        return [_entry(info) for _, info in sorted(self._system.glob(pattern, detail=True).items())]

    def shown(self, path: str) -> str:
        return urls.without_secrets(path)


def _entry(info: Mapping[str, Any]) -> Entry:
    path = info["name"]
    if info["type"] == "directory":
        return Entry(path and path.removesuffix("/") + "/", "folder")
    return Entry(path, "file", stamp_of(info))


def _origin(system: Any, url: str) -> str:
    """What stands before a path in its URL. A bucket is part of the path, but a host is not."""
    scheme, _, rest = urls.without_secrets(url).partition("://")
    if "host" in system.storage_options:
        return f"{scheme}://{rest.partition('/')[0]}/"
    return f"{scheme}:///" if rest.startswith("/") else f"{scheme}://"
