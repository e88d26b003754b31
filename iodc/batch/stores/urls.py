"""Takes fsspec's URLs apart."""

from __future__ import annotations

import inspect
import re
from typing import Any

import fsspec
from fsspec.implementations.local import LocalFileSystem

_SECRETS = re.compile(r"(?<=://)[^/@:]*:[^/@]*@|\?[^\s/]*=\S*")


def split(url: str) -> tuple[str, str]:
    """A chain's first link, and the rest. Where nothing can be chained, `::` is part of a name."""
    outer, chained, inner = url.partition("::")
    scheme, has_path, _ = outer.partition("://")
    if chained and has_path:
        takes = inspect.signature(fsspec.get_filesystem_class(scheme).__init__).parameters
        if takes.keys().isdisjoint(("fo", "target_protocol")):
            return url, ""
    return outer, inner


def absolute(url: str) -> str:
    """The same from any current folder, as a cluster's workers have their own."""
    if "://" not in url or url.startswith(("file://", "local://")):
        return f"file://{LocalFileSystem._strip_protocol(url)}"
    outer, inner = split(url)
    return f"{outer}::{absolute(inner)}" if inner else url


def resolve(url: str) -> tuple[Any, str]:
    """fsspec's file system, and the path within it."""
    if "::" in url and not split(url)[1]:
        # `url_to_fs` would cut the name short, and so lead to another file.
        kind = fsspec.get_filesystem_class(url.partition("://")[0])
        return kind(**kind._get_kwargs_from_urls(url)), kind._strip_protocol(url)
    system, path = fsspec.core.url_to_fs(url)
    return system, path


def without_secrets(text: str) -> str:
    """Passwords and the signatures of signed URLs stay out of reports."""
    return _SECRETS.sub("", text)
