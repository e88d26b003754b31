"""Finds a module or a macro in a package of validators, by its id or its name."""

from __future__ import annotations

import re
from collections.abc import Mapping
from types import ModuleType
from typing import NamedTuple

from iodc import caches
from iodc.errors import IodcError, suggestion
from iodc.packages import listing, submodule
from iodc.runtime.tables import Compiled

_SPELLINGS = 3


class Found(NamedTuple):
    compiled: Compiled
    is_module: bool


def find_table(package: ModuleType, name: str) -> Found:
    if not isinstance(name, str):
        raise TypeError(f"expected the id or name of a module or macro, not {type(name).__name__}")
    return _find(package, name)


@caches.memoised(1024)
def _find(package: ModuleType, name: str) -> Found:
    folders, wanted = table_folders(package), _folded(name)

    def load(id_: str) -> Found:
        return Found(submodule(package, f"{folders[id_]}.{id_}"), folders[id_] == "modules")

    if name in folders:
        return load(name)
    # Most ids are made of the name, which spares importing every table to ask for it.
    stem = re.sub("(module|macro)$", "", wanted)
    likely = [id_ for id_ in folders if _folded(id_).startswith(stem)]
    for ids in (likely, folders):
        tables = list(map(load, ids))
        for spelling in range(_SPELLINGS):
            found = [each for each in tables if _spellings(each)[spelling] == wanted]
            if len(found) == 1:
                return found[0]
            if found:
                either = " or ".join(each.compiled.TABLE.id for each in found)
                raise IodcError(f"{name!r} names several tables; give an id: {either}")
    hint = suggestion(re.sub(r"(?i)\s+(module|macro)$", "", name).replace(" ", "_"), folders)
    raise IodcError(f"{name!r:.100} is no module or macro of edition {package.EDITION}{hint}")


@caches.memoised(64)
def table_folders(package: ModuleType) -> Mapping[str, str]:
    """By id: "modules" or "macros"."""
    return {
        file.removesuffix(".py"): folder
        for folder in ("modules", "macros")
        for file in listing(package, folder)
        if file.endswith(".py") and not file.startswith("_")
    }


def _spellings(found: Found) -> tuple[str, ...]:
    table = found.compiled.TABLE
    title = table.name.removeprefix("the ")
    return _folded(title), _folded(table.id), _folded(title.rpartition(" ")[0])


def _folded(name: str) -> str:
    return re.sub(r"[\W_]", "", name).casefold()
