"""Finds and imports a package of generated validators."""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
from collections.abc import Sequence
from functools import lru_cache
from types import ModuleType
from typing import TYPE_CHECKING

from iodc.dictionary import Dictionary
from iodc.errors import IodcError
from iodc.findings import Rule
from iodc.runtime import INTERFACE, Addition, EncodingRules

if TYPE_CHECKING:
    from iodc.runtime.anywhere import GeneralRules

SHIPPED = "iodc_validators"
MANIFEST = "iodc-package.json"
OWN_FILES = "_own_files"
"""The attribute of a lean package that holds its `iodc.compiled.importing.OwnFiles`."""


def load_package(location: str | os.PathLike[str] | None) -> ModuleType:
    """`location` is the package's folder or its import name; None for the shipped package."""
    name = SHIPPED if location is None else os.fspath(location)
    is_folder = location is not None and os.path.isdir(name)
    try:
        package = _from_folder(name) if is_folder else importlib.import_module(name)
    except (ImportError, SyntaxError, TypeError, ValueError) as error:
        raise IodcError(f"{name}: not a folder or an importable package ({error})") from None
    interface = getattr(package, "INTERFACE", None)
    if interface is None:
        raise IodcError(f"{name}: not a package made by `iodc compile`")
    if interface not in range(1, INTERFACE + 1):
        raise IodcError(f"{name}: made by another release of iodc; run `iodc compile` again")
    return package


def submodule(package: ModuleType, name: str) -> ModuleType:
    try:
        return importlib.import_module(f"{package.__name__}.{name}")
    except (ImportError, SyntaxError) as error:
        folder = os.path.dirname(package.__file__ or package.__name__)
        raise IodcError(f"{folder}: the package is damaged ({error}); compile it again") from None


@lru_cache(64)
def _if_there(package: ModuleType, name: str) -> ModuleType | None:
    """A module that only some packages have. Each call of the API asks."""
    is_there = importlib.util.find_spec(f"{package.__name__}.{name}") is not None
    return submodule(package, name) if is_there else None


def additions(package: ModuleType) -> Sequence[Addition]:
    module = _if_there(package, "additions")
    return module.ADDITIONS if module else ()


def general_rules(package: ModuleType) -> GeneralRules | None:
    module = _if_there(package, "anywhere")
    return module.RULES if module else None


@lru_cache(64)
def top_level_tags(package: ModuleType) -> frozenset[int]:
    """The attributes that some module has at the top level."""
    module = _if_there(package, "top_level")
    return frozenset(module.TAGS if module else ())


def listing(package: ModuleType, folder: str = "") -> list[str]:
    """The names in one of its folders, with those that a lean package takes from the shipped."""
    paths = (os.path.join(each, folder) for each in package.__path__)
    names = {name for path in paths if os.path.isdir(path) for name in os.listdir(path)}
    own = getattr(package, OWN_FILES, None)
    return sorted(names if own is None else own.listing(folder, names))


def dictionary_and_encoding(package: ModuleType) -> tuple[Dictionary, EncodingRules]:
    """A package that was compiled without schema/encoding.yaml gets that of the shipped one."""
    own: Dictionary = submodule(package, "dictionary").DICTIONARY
    own.code_package = package if getattr(package, "HAS_CODES", False) else None
    if not getattr(package, "HAS_ENCODING", False):
        package = load_package(None)
        shipped: Dictionary = submodule(package, "dictionary").DICTIONARY
        own.transfer_syntaxes = shipped.transfer_syntaxes
        own.retired_schemes = shipped.retired_schemes
        own.recursive = own.recursive or shipped.recursive
        own.terms, own.coded = own.terms or shipped.terms, own.coded or shipped.coded
    return own, submodule(package, "encoding").ENCODING


def written_rules(package: ModuleType) -> dict[str, Rule]:
    """With those on pixel encoding, where the shipped package stands in for them."""
    own: dict[str, Rule] = submodule(package, "rules").RULES
    if getattr(package, "HAS_ENCODING", False):
        return own
    shipped = load_package(None)
    rules = written_rules(shipped)
    ids = requirement_ids(shipped, "pixel_encoding/")
    names = {id_.rpartition("/")[2].partition(".")[0] for id_ in ids}
    return {name: rules[name] for name in sorted(names)} | own


def requirement_ids(package: ModuleType, start: str) -> list[str]:
    """Those of each table or IOD whose ids may begin so. A package of interface 1 has none."""
    ids = []
    for folder, prefix in (("modules", ""), ("macros", ""), ("iods", "iod/"), ("", "")):
        for file in listing(package, folder):
            name, extension = os.path.splitext(file)
            own = f"{prefix}{name}/"
            is_module = extension == ".py" and not name.startswith("_")
            if is_module and (own.startswith(start) or start.startswith(own)):
                module = submodule(package, f"{folder}.{name}".lstrip("."))
                for row, names in getattr(module, "REQUIREMENTS", {}).items():
                    ids += [f"{row}/{each}" for each in names.split()]
    for each in additions(package):
        ids += [f"iod/{iod}/{name}" for iod in each.iods for name in each.requirements]
    if start.startswith("tid/") and getattr(package, "HAS_CODES", False):
        for file in listing(package, "templates"):
            name = file.removesuffix(".py")
            own = f"{name.replace('_', '/', 1)}/"
            if name.startswith("tid_") and (own.startswith(start) or start.startswith(own)):
                ids += submodule(package, f"templates.{name}").TEMPLATE.requirements()
    return ids


def _from_folder(folder: str) -> ModuleType:
    start = os.path.join(os.path.abspath(folder), "__init__.py")
    signs = (os.path.join(folder, name) for name in ("iods", MANIFEST))
    if not (os.path.isfile(start) and any(map(os.path.exists, signs))):
        raise IodcError(f"{folder}: not a package made by `iodc compile`")
    # A package that is compiled again in the same place must not meet its old modules.
    status = os.stat(start)
    name = f"_iodc_package_{hash((start, status.st_ino, status.st_mtime_ns)) % 2**64:x}"
    if name not in sys.modules:
        spec = importlib.util.spec_from_file_location(name, start)
        assert spec is not None and spec.loader is not None
        package = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(package)
        sys.modules[name] = package
    return sys.modules[name]
