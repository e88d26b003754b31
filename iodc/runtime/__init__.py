"""What generated validators call. Not a public API.

A package made by `iodc compile` records the INTERFACE it was made for. Every earlier one must go on
working, so a name or a parameter here is never taken away. Raise the number with any addition, so
that an older iodc refuses a newer package.
"""

from iodc.runtime import dimensions, groups, modules
from iodc.runtime.codes import has_code
from iodc.runtime.conditions import ALWAYS, NEVER, UNREAD, condition, demand
from iodc.runtime.encoding import EncodingRules, VrTie
from iodc.runtime.logic import (
    UNKNOWN,
    both,
    ceil,
    compare,
    differ,
    divisor,
    either,
    every,
    greatest,
    is_private,
    least,
    negate,
    outside,
    some,
    unique,
)  # fmt: skip
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Group, Iod, Private, Table

INTERFACE = 2

__all__ = [
    "ALWAYS", "INTERFACE", "NEVER", "UNKNOWN", "UNREAD", "EncodingRules", "Group", "Iod", "Private",
    "Scope", "Table", "VrTie", "both", "ceil", "compare", "condition", "demand", "differ",
    "dimensions", "divisor", "either", "every", "greatest", "groups", "has_code", "is_private",
    "least", "modules", "negate", "outside", "some", "unique",
]  # fmt: skip
