"""A generated predicate, with its wording and the attributes that it reads."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol, TypeAlias, cast

from iodc.runtime.tables import Private

Read: TypeAlias = int | Private | tuple[str, int | Private] | str
"""An attribute of the item; or a scope and an attribute; or a fact. Messages show what each holds,
but not in the scope "unshown"."""


class Condition(Protocol):
    words: str
    reads: tuple[Read, ...]

    def __call__(self, item: Any, /) -> bool | None: ...


def condition(words: str, *reads: Read) -> Callable[[Callable[[Any], bool | None]], Condition]:
    """Marks a function that gives True, False or None for unknown. It stays a plain function."""

    def mark(function: Callable[[Any], bool | None]) -> Condition:
        marked = cast(Condition, function)
        marked.words, marked.reads = words, reads
        return marked

    return mark


demand = condition
"""Marks a function that tells whether what the words demand is known to be broken."""

ALWAYS = condition("")(lambda item: True)
NEVER = condition("never")(lambda item: False)
UNREAD = condition("a condition holds that is not known")(lambda item: None)


def any_of(one: Condition, other: Condition) -> Condition:
    """The two ways in which something can be allowed, for the message when neither is so."""
    if NEVER in (one, other):
        return other if one is NEVER else one
    words = (f"({each.words})" if " and " in each.words else each.words for each in (one, other))
    return condition(" or ".join(words), *dict.fromkeys(one.reads + other.reads))(
        lambda item: False
    )
