"""Compiles some inputs on first use, and keeps the result as a lean package in the user's cache."""

from __future__ import annotations

import gc
import os
import sys
from _thread import RLock
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from types import ModuleType

from iodc import garbage
from iodc.compiled import cache_folders, shipped
from iodc.compiled.cache_key import key_of
from iodc.compiled.importing import OwnFiles, attach, own_files
from iodc.compiled.inputs import Input, renamed, without_repeats
from iodc.compiled.manifest import inputs_of, read_manifest
from iodc.errors import IodcError
from iodc.packages import OWN_FILES

# The threads of a server or of a Dask worker then compile once between them.
_lock = RLock()


def with_profiles(
    validators: str | None, profiles: Sequence[Input]
) -> tuple[ModuleType, tuple[str, ...]]:
    """The package for profiles laid on what `validators` was compiled from, and the notes."""
    inputs = without_repeats([*inputs_of(validators), *profiles])
    package = package_for(inputs)
    files: OwnFiles = getattr(package, OWN_FILES)
    paths = dict(zip(files.manifest.inputs, (each.path for each in inputs), strict=False))
    return package, tuple(renamed(note, paths) for note in files.manifest.notes)


def package_for(inputs: Sequence[Input]) -> ModuleType:
    name = f"_iodc_cached_{key_of(inputs)}"
    if name not in sys.modules:
        with _lock:
            if name not in sys.modules:
                package = module_from_spec(ModuleSpec(name, None, is_package=True))
                files = files_for(inputs)
                package.__file__ = os.path.join(files.folder, "__init__.py")
                attach(vars(package), files)
                sys.modules[name] = package
    return sys.modules[name]


def files_for(inputs: Sequence[Input]) -> OwnFiles:
    key = key_of(inputs)
    for folder in cache_folders.existing():
        if files := _sound(os.path.join(folder, key)):
            with suppress(OSError):
                os.utime(files.folder)  # Those that were used last are kept.
            return files
    from iodc.compiled.cache_entries import write_entry

    compiled, cause = _compile(inputs), "no folder can be written"
    for folder in cache_folders.writable():
        entry = os.path.join(folder, key)
        try:
            write_entry(entry, compiled, partial(_sound, entry))
        except OSError as error:
            cause = f"{folder}: {error.strerror}"
        if files := _sound(entry):
            return files
    raise IodcError(f"cannot keep the compiled profiles ({cause}); set {cache_folders.VARIABLE}")


def _sound(entry: str) -> OwnFiles | None:
    try:
        return own_files(entry, read_manifest(entry))
    except IodcError:
        return None


def _compile(inputs: Sequence[Input]) -> Mapping[str, bytes]:
    thresholds = gc.get_threshold()
    garbage.collect_rarely()
    try:
        build = import_module(f"{shipped.COMPILER}.packages.build")
        files: Mapping[str, bytes] = build.for_cache(inputs)
    finally:
        gc.set_threshold(*thresholds)
    return files
