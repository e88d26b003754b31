"""Writes a file whole or not at all."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, TextIO, cast

# The folder takes no new file, or the file is a mount point, as in a container.
_ONLY_IN_PLACE = (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY, errno.ENAMETOOLONG)


@contextmanager
def replacing(path: str) -> Iterator[TextIO]:
    """What is written, as UTF-8, takes the file's place unless an exception ends the block.

    Until then it has no name, so no walk meets it and no kill leaves it behind.
    """
    target = os.path.realpath(path)
    if not os.access(target if os.path.exists(target) else os.path.dirname(target), os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), path)
    with tempfile.TemporaryFile(
        "w+", encoding="utf-8", errors="backslashreplace", newline=""
    ) as text:
        yield cast(Any, text)  # On Windows it is a wrapper that only acts as a TextIO.
        text.flush()
        try:
            _put(cast(IO[bytes], text.buffer), target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, path) from error


def _put(content: IO[bytes], target: str) -> None:
    draft = f"{target}.{os.urandom(4).hex()}.tmp"
    try:
        with open(draft, "xb") as file:
            with suppress(FileNotFoundError):
                shutil.copymode(target, draft)
            _copy(content, file)
        os.replace(draft, target)
    except OSError as error:
        if error.errno not in _ONLY_IN_PLACE:
            raise
        with open(target, "wb") as file:
            _copy(content, file)
    finally:
        with suppress(OSError):
            os.remove(draft)


def _copy(content: IO[bytes], file: IO[bytes]) -> None:
    content.seek(0)
    shutil.copyfileobj(content, file)
    file.flush()
    os.fsync(file.fileno())
