"""What generated validators call. Not a public API.

A package made by `iodc compile` records the INTERFACE it was made for, and is refused under
another one. Raise it with any change that older generated code cannot survive.
"""

from iodc.runtime import dimensions, groups, modules
from iodc.runtime.logic import (
    UNKNOWN,
    ceil,
    differ,
    divisor,
    greatest,
    has_code,
    is_private,
    least,
    outside,
    unique,
)
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Group, Iod, Private, Table

INTERFACE = 1

__all__ = [
    "INTERFACE",
    "UNKNOWN",
    "Group",
    "Iod",
    "Private",
    "Scope",
    "Table",
    "ceil",
    "differ",
    "dimensions",
    "divisor",
    "greatest",
    "groups",
    "has_code",
    "is_private",
    "least",
    "modules",
    "outside",
    "unique",
]
