"""What a path on the command line stands for."""

from __future__ import annotations

import os
import re
from contextlib import ExitStack

from iodc.batch.nodes import LocalNode, Node
from iodc.batch.sources import STANDARD_INPUT, reason
from iodc.errors import IodcError

_URL = re.compile(r"(\w+::)*[A-Za-z][\w+.-]+://")


class Copy(LocalNode):
    """A temporary copy of a stream."""

    __slots__ = ()

    def __init__(self, name: str, path: str) -> None:
        super().__init__(name, "", path, "file", False)


def nodes_of(path: str, cleanup: ExitStack) -> list[Node]:
    """Raises IodcError if there is no such thing."""
    if path == "-":
        from iodc.batch.streams import copy_standard_input

        return [Copy(STANDARD_INPUT, copy_standard_input(cleanup))]
    if path.startswith("file://"):
        from urllib.request import url2pathname

        path = re.sub("^file://(localhost(?=/))?", "", path)
        path = path if os.path.lexists(path) else url2pathname(path)
    elif is_url(path):
        from iodc.batch import stores

        return stores.named(path)
    # No shell expands a URL, and those of Windows expand nothing.
    paths = _matches(path) if "*" in path and not os.path.lexists(path) else [path]
    return [_local(each, cleanup) for each in paths]


def is_url(path: str) -> bool:
    return _URL.match(path) is not None and not os.path.lexists(path)


def _matches(pattern: str) -> list[str]:
    """Only `*` is special."""
    import glob

    found = sorted(glob.glob("*".join(map(glob.escape, pattern.split("*"))), recursive=True))
    if not found:
        raise IodcError(f"{pattern}: no file matches")
    return found


def _local(path: str, cleanup: ExitStack) -> Node:
    try:
        os.stat(path)
        node = LocalNode.named(path)
        if node.kind == "pipe":
            from iodc.batch.streams import copy_pipe

            return Copy(path, copy_pipe(path, cleanup))
    except OSError as error:
        raise IodcError(f"{path}: {reason(error)}") from error
    return node
