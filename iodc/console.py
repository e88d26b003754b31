"""Makes a command's names and standard streams behave alike in every locale and on every system."""

from __future__ import annotations

import errno
import io
import os
import stat
import sys
from contextlib import suppress


def prepare(owns_process: bool) -> None:
    """Comes before all else. `owns_process` is false if other code calls the command."""
    if owns_process:
        _restart_if_names_are_ascii()
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # Started with `>&-`, or without a console.
            stream = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
            setattr(sys, name, stream)
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def output_is_data() -> None:
    """For a format that a program reads back, where an escape would change the meaning."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def is_closed_pipe(error: Exception) -> bool:
    """Windows reports a write to a pipe whose reader has gone as an invalid argument."""
    if isinstance(error, OSError) and error.errno == errno.EINVAL and error.filename is None:
        with suppress(OSError, ValueError):
            return sys.platform == "win32" and stat.S_ISFIFO(os.fstat(sys.stdout.fileno()).st_mode)
    return isinstance(error, BrokenPipeError)


def drop_output() -> None:
    """Python flushes standard output once more as it exits, and would complain again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _restart_if_names_are_ascii() -> None:
    """The `é` of a file's name would not be the `é` of a baseline, a setting or a git revision.

    Python fixes the encoding of names as it starts, so only a new start can change it.
    """
    can_repeat = sys.executable and sys.argv[0] not in ("", "-", "-c") and not sys.flags.utf8_mode
    if sys.getfilesystemencoding() == "ascii" and can_repeat:
        command = [sys.executable, "-X", "utf8", *sys.orig_argv[1:]]
        with suppress(OSError):
            # The terminal is still one for ASCII.
            os.execve(sys.executable, command, {"PYTHONIOENCODING": "ascii", **os.environ})
