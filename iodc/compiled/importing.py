"""Imports each module of a lean package from that package, or else from the shipped one.

`__path__` names both folders, but cannot be left to decide: a file that was lost, or taken from
the cache during a run, would silently give way to the shipped one, which lacks the profile.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import spec_from_file_location
from types import CodeType
from typing import Any, NamedTuple

from iodc.compiled import shipped
from iodc.compiled.manifest import Manifest
from iodc.packages import OWN_FILES, SHIPPED

HEADER = "_header.py"
"""Has the constants of `__init__.py`, if they are not the shipped ones."""


class OwnFiles(NamedTuple):
    folder: str
    manifest: Manifest
    sources: Mapping[str, bytes]
    """By path within the package."""

    def listing(self, folder: str, others: set[str]) -> set[str]:
        """The files in one folder, given those that are found through `__path__`."""
        own, removed = (
            {file for inner, _, file in (each.rpartition("/") for each in names) if inner == folder}
            for names in (self.sources, self.manifest.removed)
        )
        return (own | others) - removed

    def loader(self, module: str, name: str) -> _Loader:
        return _Loader(module, os.path.join(self.folder, *name.split("/")), self.sources[name])

    def spec(self, module: str, parts: list[str]) -> ModuleSpec | None:
        stem = "/".join(parts)
        for name in (f"{stem}/__init__.py", f"{stem}.py"):
            if name in self.manifest.removed:
                raise ModuleNotFoundError(f"No module named {module!r}", name=module)
            if name in self.sources:
                loader = self.loader(module, name)
                spec = spec_from_file_location(module, loader.path, loader=loader)
                break
        else:
            outer = os.path.join(shipped.validators_folder(), *parts[:-1])
            spec = PathFinder.find_spec(module, [outer])
        if spec is not None and spec.submodule_search_locations is not None:
            spec.submodule_search_locations = [os.path.join(e, *parts) for e in self.folders()]
        return spec

    def folders(self) -> list[str]:
        return [self.folder, shipped.validators_folder()]


def own_files(folder: str, manifest: Manifest) -> OwnFiles | None:
    """None if the package is damaged, or leans on other validators than the shipped ones."""
    if manifest.shipped != shipped.digest():
        return None
    sources = {}
    for name in manifest.checksums.keys() - manifest.inputs.keys():
        if (source := manifest.read(folder, name)) is None:
            return None
        sources[name] = source
    return OwnFiles(os.path.abspath(folder), manifest, sources)


def attach(package: dict[str, Any], files: OwnFiles) -> None:
    """Makes the module with these globals the package that has these files."""
    constants = vars(import_module(SHIPPED))
    if HEADER in files.sources:
        constants = {}
        exec(files.loader(HEADER, HEADER).get_code(HEADER), constants)
    package.update({name: value for name, value in constants.items() if name.isupper()})
    package.update({"__path__": files.folders(), OWN_FILES: files})
    if _FINDER not in sys.meta_path:
        sys.meta_path.insert(0, _FINDER)


class _Loader(SourceFileLoader):
    """Holds the source that was verified, and needs the disk only for its bytecode."""

    def __init__(self, module: str, path: str, source: bytes) -> None:
        super().__init__(module, path)
        self._source = source

    def get_data(self, path: str) -> bytes:
        return self._source if path == self.path else super().get_data(path)

    def get_code(self, fullname: str) -> CodeType:
        try:
            code = super().get_code(fullname)
        except (EOFError, ImportError, TypeError, ValueError):  # The bytecode is damaged.
            code = None
        return code or compile(self._source, self.path, "exec", dont_inherit=True)


class _Finder:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        parts = name.split(".")
        for depth in range(1, len(parts)):
            package = sys.modules.get(".".join(parts[:depth]))
            if isinstance(files := getattr(package, "__dict__", {}).get(OWN_FILES), OwnFiles):
                return files.spec(name, parts[depth:])
        return None


_FINDER = _Finder()
