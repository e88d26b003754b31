"""Where the cache is. It holds code, so it is used only where nobody else can write."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

VARIABLE = "IODC_CACHE_DIR"


def existing() -> Iterator[str]:
    return filter(_is_private, _candidates())


def writable() -> Iterator[str]:
    """Each is made as it is reached. The last lasts only as long as the process."""
    for folder in _candidates():
        with suppress(OSError):
            os.makedirs(os.path.dirname(folder), 0o700, exist_ok=True)
            os.mkdir(folder, 0o700)
        if _is_private(folder) and os.access(folder, os.W_OK):
            yield folder
    with suppress(OSError):
        yield _of_process()


def _candidates() -> Iterator[str]:
    if home := os.environ.get(VARIABLE) or _of_user():
        yield os.path.join(os.path.abspath(home), "packages")
    import tempfile

    user = ""
    if sys.platform != "win32":  # There each user has a temporary folder of their own.
        user = f"-{os.geteuid()}"
    with suppress(OSError):
        yield os.path.join(tempfile.gettempdir(), f"iodc-packages{user}")


def _of_user() -> str | None:
    if sys.platform == "win32":
        usual = os.environ.get("LOCALAPPDATA", "")
    elif sys.platform == "darwin":
        usual = os.path.expanduser("~/Library/Caches")
    else:
        usual = os.path.expanduser("~/.cache")
    folders = filter(os.path.isabs, (os.environ.get("XDG_CACHE_HOME", ""), usual))
    return next((os.path.join(folder, "iodc") for folder in folders), None)


@cache
def _of_process() -> str:
    import atexit
    import shutil
    import tempfile

    folder = tempfile.mkdtemp(prefix="iodc-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def _is_private(folder: str) -> bool:
    try:
        status = os.lstat(folder)
    except OSError:
        return False
    is_own = sys.platform == "win32" or (
        status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
    )
    return is_own and stat.S_ISDIR(status.st_mode)
