"""Object stores, and whatever else fsspec can list.

Whatever lies below a URL becomes a node. If it cannot be listed or opened, that is the node's
finding; nothing is left out.
"""

from __future__ import annotations

import re

import fsspec

from iodc.batch.nodes import Node
from iodc.batch.sources import Place, reason
from iodc.batch.stores import urls
from iodc.batch.stores.entries import Entry, Store
from iodc.batch.stores.generic import GenericStore, WebStore
from iodc.batch.stores.members import TarStore, ZipStore
from iodc.errors import IodcError

_ARCHIVES = {"tar": TarStore, "zip": ZipStore}
_CACHED_MEMBERS = re.compile(r"^\w*cached?::(?=(tar|zip)://.*::)")


def file_system(url: str) -> Store:
    outer, inner = urls.split(url)
    scheme = outer.partition("://")[0]
    if inner and scheme in _ARCHIVES:
        return _ARCHIVES[scheme](url)
    # s3fs itself reads one version of an object.
    if scheme in ("s3", "s3a") and "?versionId=" not in url:
        fsspec.get_filesystem_class(scheme)  # Says what to install.
        from iodc.batch.stores.s3 import S3Store

        return S3Store(url)
    system, path = urls.resolve(url)
    return (WebStore if path.startswith(f"{scheme}://") else GenericStore)(url, system, path)


def named(url: str) -> list[Node]:
    """What a URL stands for: a file, a folder, both or, with `*`, several."""
    # A cache of members would list them through fsspec, and gains nothing for a single reading.
    url = _CACHED_MEMBERS.sub("", url)
    try:
        absolute = urls.absolute(url)
        store = file_system(absolute)
        found = store.matches(store.path) if "*" in store.path else store.find(store.path)
        if not found:
            raise FileNotFoundError
    except Exception as error:  # Each store's client has errors of its own.
        cause = "No such file or directory" if type(error) is FileNotFoundError else reason(error)
        raise IodcError(f"{urls.without_secrets(url)}: {urls.without_secrets(cause)}") from error
    inner = urls.split(url)[1]
    suffix = f"::{urls.without_secrets(inner)}" if inner else ""
    return [StoreNode(store, absolute, suffix, entry) for entry in found]


class StoreNode(Node):
    __slots__ = ("_entry", "_store", "_suffix", "_url")

    def __init__(self, store: Store, url: str, suffix: str, entry: Entry) -> None:
        """`suffix` ends each name: the rest of a chained URL, as the user typed it."""
        real = entry.real
        own = store.shown(entry.path.removesuffix("/") if real.kind == "folder" else entry.path)
        self.name = own + suffix
        self.base = entry.base
        # Each folder's name is marked, as a store may hold both `a.zip` and `a.zip/b`.
        marked = f"/{real.path}".replace("/", "\0/")
        self.identity = store.identity + marked.removesuffix("/" if real.kind == "folder" else "")
        self.kind = real.kind
        self.is_link = entry.target is not None
        self.place = Place(real.address or real.path, store=url)
        self._store = store
        self._url = url
        self._suffix = suffix
        self._entry = entry

    def children(self) -> list[Node]:
        return [self._node(entry) for entry in self._store.children(self._entry.real.path)]

    def folder(self) -> Node:
        folder, slash, _ = self._entry.path.rpartition("/")
        return self._node(Entry(folder + slash, "folder"))

    def stamp(self) -> str | None:
        return self._entry.real.stamp

    def _node(self, entry: Entry) -> Node:
        return StoreNode(self._store, self._url, self._suffix, entry)
