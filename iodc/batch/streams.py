"""Standard input and pipes. They are copied to a file, since reading has to seek."""

from __future__ import annotations

import os
import select
import shutil
import sys
import tempfile
from contextlib import ExitStack
from typing import BinaryIO

from iodc.errors import IodcError

WAIT_FOR_WRITER = 5.0


def copy_standard_input(cleanup: ExitStack) -> str:
    if sys.stdin is None or sys.stdin.isatty():
        raise IodcError("-: nothing is piped to standard input")
    return _copy(sys.stdin.buffer, cleanup)


def copy_pipe(path: str, cleanup: ExitStack) -> str:
    """A pipe that nobody opens for writing reads as empty; a plain `open` would wait for ever."""
    if sys.platform == "win32" or not hasattr(os, "O_NONBLOCK"):
        # Windows's `select` takes only sockets, but a pipe without a server fails to open.
        with open(path, "rb") as pipe:
            return _copy(pipe, cleanup)
    with open(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as pipe:
        select.select([pipe], [], [], WAIT_FOR_WRITER)
        os.set_blocking(pipe.fileno(), True)
        return _copy(pipe, cleanup)


def _copy(stream: BinaryIO, cleanup: ExitStack) -> str:
    path = os.path.join(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="iodc-")), "copy")
    with open(path, "wb") as copy:
        shutil.copyfileobj(stream, copy)
    return os.path.realpath(path)
