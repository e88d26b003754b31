"""What generated validators call. Not a public API.

A package made by `iodc compile` records the INTERFACE it was made for. Every earlier one must go on
working, so a name or a parameter here is never taken away. Raise the number with any addition, so
that an older iodc refuses a newer package.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from iodc.runtime.codes import codes_break, has_code, in_group
from iodc.runtime.conditions import (
    ALWAYS,
    NEVER,
    UNREAD,
    Among,
    Clause,
    Clauses,
    all_of,
    condition,
    demand,
    one_of,
)
from iodc.runtime.context import Context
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
    power,
    some,
    sqrt,
    unique,
)  # fmt: skip
from iodc.runtime.lookups import Rows, indexed, remembered
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Addition, Group, Guide, Iod, Listed, Private, Table, TemplateUse
from iodc.runtime.view import Value

if TYPE_CHECKING:
    from iodc.runtime import (
        content_tree,
        dimensions,
        directory,
        geometry,
        groups,
        modules,
        pixels,
        places,
        references,
        streams,
        texts,
        vectors,
    )
else:

    def __getattr__(name: str) -> object:
        """Each topic is imported when a check first calls into it."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return import_module(f"{__name__}.{name}")


INTERFACE = 2

__all__ = [
    "ALWAYS", "INTERFACE", "NEVER", "UNKNOWN", "UNREAD", "Addition", "Among", "Clause", "Clauses",
    "Context", "EncodingRules", "Group", "Guide", "Iod", "Listed", "Private", "Rows", "Scope",
    "Table", "TemplateUse", "Value", "VrTie", "all_of", "both", "ceil", "codes_break", "compare",
    "condition", "content_tree", "demand", "differ", "dimensions", "directory", "divisor", "either",
    "every", "geometry", "greatest", "groups", "has_code", "in_group", "indexed", "is_private",
    "least", "modules", "negate", "one_of", "outside", "pixels", "places", "power", "references",
    "remembered", "some", "sqrt", "streams", "texts", "unique", "vectors",
]  # fmt: skip
