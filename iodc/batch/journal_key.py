"""The secret that keys a journal's digests. It is never in the journal."""

from __future__ import annotations

import hashlib
import os
import re

from iodc.errors import IodcError

VARIABLE = "IODC_JOURNAL_KEY"
_START = b"iodc journal key 1 "
_KEY_BYTES = 32
_SHORTEST_SECRET = 16


def key_path(journal: str) -> str:
    return f"{journal}.key"


def key_for(journal: str) -> bytes:
    """From the environment, or else from the file beside the journal, which is made if need be."""
    if secret := os.environ.get(VARIABLE):
        if len(secret) < _SHORTEST_SECRET:
            raise IodcError(f"{VARIABLE} has to be at least {_SHORTEST_SECRET} characters long")
        return hashlib.sha256(os.fsencode(secret)).digest()
    path = key_path(journal)
    if os.path.exists(path) and not os.path.isfile(path):
        raise IodcError(f"{path}: a journal's key has to be a regular file")
    if not os.path.exists(path) or not os.path.getsize(path):
        with open(path, "ab", opener=owner_only) as file:
            file.write(_START + os.urandom(_KEY_BYTES).hex().encode() + b"\n")
    # Of two runs that start at once, both take the first line.
    with open(path, "rb") as file:
        line = file.readline(1024).rstrip()
    if match := re.fullmatch(_START + b"([0-9a-f]{%d})" % (2 * _KEY_BYTES), line):
        return bytes.fromhex(match[1].decode())
    raise IodcError(f"{path}: not a key of iodc, so it is left as it is; rename it or the journal")


def owner_only(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)
