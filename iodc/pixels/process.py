"""Runs the decoders in a process of their own.

They are C libraries. On a corrupt stream they may print to the terminal, hang, or end the process.
"""

from __future__ import annotations

import atexit
import os
import pickle
import subprocess
import sys
from collections import defaultdict
from contextlib import suppress
from typing import Any

from iodc.errors import IodcError
from iodc.pixels.failures import Crashed

# -P, because the current folder may be the one under check, and no code is imported from there.
COMMAND = [sys.executable, "-P", "-c", "from iodc.pixels.decoders import serve; serve()"]

_idle: defaultdict[int, list[subprocess.Popen[bytes]]] = defaultdict(list)
"""By the id of the process that started them, as a fork must not share its parent's."""


def ask(*request: object) -> Any:
    """What `decoders.decode` gives or raises for these arguments."""
    child = _take()
    reply = _exchange(child, request)
    _idle[os.getpid()].append(child)
    if isinstance(reply, Exception):
        raise reply
    return reply


@atexit.register
def close() -> None:
    for child in _idle.pop(os.getpid(), ()):
        _end(child)


def _take() -> subprocess.Popen[bytes]:
    with suppress(IndexError):
        while (child := _idle[os.getpid()].pop()).poll() is not None:
            _end(child)
        return child
    path = os.pathsep.join(map(os.path.abspath, sys.path))
    try:
        child = subprocess.Popen(
            COMMAND,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": path},
        )
        _exchange(child, ())
    except (OSError, Crashed) as error:
        message = "the decoders' process does not start; try pip install 'iodc[pixels]'"
        raise IodcError(message) from error
    return child


def _exchange(child: subprocess.Popen[bytes], request: object) -> object:
    assert child.stdin and child.stdout
    try:
        pickle.dump(request, child.stdin, pickle.HIGHEST_PROTOCOL)
        child.stdin.flush()
        return pickle.load(child.stdout)
    except BaseException as error:
        _end(child)  # After an interrupt, its next reply would be to this request.
        if isinstance(error, EOFError | OSError | pickle.UnpicklingError):
            raise Crashed from error
        raise


def _end(child: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), child:
        child.kill()
