"""What is installed with iodc: the validators, and the compiler with its schema."""

from __future__ import annotations

import os
from importlib import import_module
from importlib.util import find_spec

from iodc.errors import IodcError
from iodc.packages import SHIPPED

COMPILER = "iodc_codegen"
DIGEST_FILE = "digest.py"


def validators_folder() -> str:
    return import_module(SHIPPED).__path__[0]


def digest() -> str:
    """Of the shipped validators, as `make regenerate` wrote it."""
    found: str = import_module(f"{SHIPPED}.{DIGEST_FILE.removesuffix('.py')}").DIGEST
    return found


def compiler_folder() -> str:
    """Found without importing the compiler."""
    spec = find_spec(COMPILER)
    if spec is None or spec.origin is None:
        raise IodcError(f"{COMPILER} is missing, and profiles need it; install iodc again")
    return os.path.dirname(spec.origin)


def schema_folder() -> str:
    """The wheel's data, or the checkout's schema/."""
    package = os.path.realpath(compiler_folder())
    data = os.path.join(package, "data")
    root = os.path.dirname(os.path.dirname(package))
    return data if os.path.isdir(data) else os.path.join(root, "schema")


def profiles() -> dict[str, str]:
    """The paths of the shipped profiles, by name."""
    folder = os.path.join(schema_folder(), "profiles")
    files = sorted(os.listdir(folder)) if os.path.isdir(folder) else []
    return {
        file.removesuffix(".yaml"): os.path.join(folder, file)
        for file in files
        if file.endswith(".yaml") and not file.startswith(".")
    }
