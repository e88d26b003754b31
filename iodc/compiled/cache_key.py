"""The name of an entry of the cache: a digest of all that decides what it holds."""

from __future__ import annotations

import hashlib
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache

import iodc
from iodc.compiled import shipped
from iodc.compiled.inputs import Input
from iodc.runtime import INTERFACE

LENGTH = 32
# Each file costs a system call on every run, and these have no part in compiling a profile.
_UNUSED = ("commands", "data", "diff", "docbook", "examples", "explain", "regenerate")


def key_of(inputs: Sequence[Input]) -> str:
    digest = hashlib.blake2b(_installation(), digest_size=LENGTH // 2)
    digest.update(shipped.digest().encode())
    for each in inputs:
        # A patch takes its id from the name of its file.
        name = os.path.basename(each.path) if each.kind == "patch" else ""
        digest.update(ascii((each.kind, name, len(each.content))).encode() + each.content)
    return digest.hexdigest()


@cache
def _installation() -> bytes:
    """The version alone does not tell two commits apart, nor a checkout from itself after an edit.

    Of the schema, this takes what a profile may use beyond what the shipped validators show.
    """
    schema = shipped.schema_folder()
    is_checkout = os.path.basename(schema) != "data"  # An installation renews every file.
    stamps = [
        *_stamps(shipped.compiler_folder(), deep=is_checkout, but=_UNUSED),
        *_stamps(schema, deep=False),
        *_stamps(os.path.join(schema, "standard"), deep=False),
        *_stamps(os.path.join(schema, "profiles"), deep=True),
    ]
    python = sys.implementation.cache_tag, sys.flags.optimize
    text = ascii((iodc.__version__, INTERFACE, python, sorted(stamps)))
    return hashlib.blake2b(text.encode()).digest()


def _stamps(folder: str, *, deep: bool, but: Sequence[str] = ()) -> Iterator[tuple[str, int, int]]:
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_file():
                status = entry.stat()
                yield entry.name, status.st_size, status.st_mtime_ns
            elif deep and entry.name not in ("__pycache__", *but):
                yield from _stamps(entry.path, deep=True)
