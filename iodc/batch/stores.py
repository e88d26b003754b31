"""Object stores, and whatever else fsspec can list."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import fsspec

from iodc.batch.nodes import Node
from iodc.batch.sources import Place, reason
from iodc.errors import IodcError

_VERSION_KEYS = ("ETag", "etag", "generation", "CRC", "mtime", "LastModified", "last_modified")
_SECRETS = re.compile(r"(?<=://)[^/@:]*:[^/@]*@|\?[^\s/]*=\S*")


def file_system(url: str) -> Any:
    return fsspec.core.url_to_fs(url)[0]


def named(url: str) -> list[Node]:
    """What a URL stands for: a file, a folder or, with `*`, several."""
    try:
        system, path = fsspec.core.url_to_fs(url)
        if "*" in path:
            found = [info for _, info in sorted(system.glob(path, detail=True).items())]
        else:
            found = [{**system.info(path), "name": path}]
    except Exception as error:  # Each store's client has errors of its own.
        cause = "No such file or directory" if type(error) is FileNotFoundError else reason(error)
        raise IodcError(f"{_without_secrets(url)}: {_without_secrets(cause)}") from error
    return [StoreNode(system, url, info) for info in found]


class StoreNode(Node):
    __slots__ = ("_stamp", "_system", "_url")

    def __init__(self, system: Any, url: str, info: Mapping[str, Any]) -> None:
        path = info["name"].rstrip("/") or info["name"]
        outer, chained, inner = url.partition("::")
        own = _without_secrets(path) if "://" in path else _origin(system, outer) + path.lstrip("/")
        self.name = own + chained + _without_secrets(inner)
        self.base = own.rpartition("/")[2]
        self.identity = f"{inner}::{path if '://' in path else own}".rstrip("/")
        self.kind = "folder" if info["type"] == "directory" else "file"
        self.is_link = False
        self.place = Place(path, store=url)
        self._system = system
        self._url = url
        versions = [str(info[key]) for key in _VERSION_KEYS if info.get(key) is not None]
        self._stamp = " ".join([str(info.get("size")), *versions]) if versions else None

    def children(self) -> list[Node]:
        own = self.place.path.strip("/")
        listed = self._system.ls(self.place.path, detail=True)
        # Clients keep every listing, which for a whole archive is too much.
        self._system.invalidate_cache(self.place.path)
        # A listing may hold the folder's own marker, and a web page links to anywhere.
        return [
            StoreNode(self._system, self._url, info)
            for info in listed
            if (path := info["name"].strip("/")) != own and path.rpartition("/")[0] == own
        ]

    def folder(self) -> Node:
        info = {"name": self.place.path.rpartition("/")[0], "type": "directory"}
        return StoreNode(self._system, self._url, info)

    def stamp(self) -> str | None:
        return self._stamp


def _origin(system: Any, url: str) -> str:
    """What stands before a path in its URL. A bucket is part of the path, but a host is not."""
    scheme, _, rest = _without_secrets(url).partition("://")
    if "host" in system.storage_options:
        return f"{scheme}://{rest.partition('/')[0]}/"
    return f"{scheme}:///" if rest.startswith("/") else f"{scheme}://"


def _without_secrets(text: str) -> str:
    """Passwords and the signatures of signed URLs stay out of reports."""
    return _SECRETS.sub("", text)
