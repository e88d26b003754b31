"""Data classes for what every start defines, and nothing compares or prints."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def record(cls: type[_T]) -> type[_T]:
    """Never changed, yet not frozen, as each method of a dataclass is compiled at import."""
    return dataclass(eq=False, repr=False, match_args=False)(cls)
