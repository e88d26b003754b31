"""A generated predicate, with its wording and the attributes that it reads."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, Protocol, TypeAlias, cast

from iodc.runtime.tables import Private

Read: TypeAlias = int | Private | tuple[str, int | Private] | str
"""An attribute of the item; or a scope and an attribute; or a fact. Messages show what each holds,
but not in the scope "unshown"."""
Rival: TypeAlias = int | str
"""An attribute of the same item, or the id of a module or group, that may stand in for another."""
Test: TypeAlias = Callable[[Any], bool | None]


class Clause:
    """A part of a condition that has no `and` or `or` to be taken apart."""

    __slots__ = ("reads", "rival", "test", "words")

    def __init__(self, words: str, test: Test, *reads: Read, rival: Rival | None = None) -> None:
        self.words, self.test, self.reads, self.rival = words, test, reads, rival


class Among:
    """A clause with a long list: `subject` is "one" or "none" of the `names`' keys."""

    __slots__ = ("names", "quantifier", "reads", "subject", "test")

    def __init__(
        self,
        subject: str,
        quantifier: str,
        names: Mapping[Any, str],
        test: Callable[..., bool | None],
        *reads: Read,
    ) -> None:
        self.subject, self.quantifier, self.names = subject, quantifier, names
        self.test, self.reads = test, reads


Clauses: TypeAlias = Clause | Among | tuple[str, Sequence["Clauses"]]
"""A tuple is "and" or "or", with its operands."""


def all_of(*clauses: Clauses) -> Clauses:
    return "and", clauses


def one_of(*clauses: Clauses) -> Clauses:
    return "or", clauses


class Condition(Protocol):
    words: str
    reads: tuple[Read, ...]
    clauses: Callable[[], Clauses] | None
    """Those of the words, if a message has use for them. Called only for a finding."""
    is_demand: bool

    def __call__(self, item: Any, /) -> bool | None: ...


def condition(
    words: str,
    *reads: Read,
    clauses: Callable[[], Clauses] | None = None,
    is_demand: bool = False,
) -> Callable[[Test], Condition]:
    """Marks a function that gives True, False or None for unknown. It stays a plain function."""

    def mark(function: Test) -> Condition:
        marked = cast(Condition, function)
        marked.words, marked.reads = words, reads
        marked.clauses, marked.is_demand = clauses, is_demand
        return marked

    return mark


demand = partial(condition, is_demand=True)
"""Marks a function that tells whether what the words demand is known to be broken."""

ALWAYS = condition("")(lambda item: True)
NEVER = condition("never")(lambda item: False)
UNREAD = condition("a condition holds that is not known")(lambda item: None)


def any_of(one: Condition, other: Condition) -> Condition:
    """The ways in which something can be allowed, for the message when neither is so."""
    ways = [each for each in (one, other) if each is not NEVER] or [NEVER]
    is_loose = len(ways) > 1
    words = (f"({e.words})" if is_loose and " and " in e.words else e.words for e in ways)

    def clauses() -> Clauses:
        return one_of(*(e.clauses() if e.clauses else Clause(e.words, e, *e.reads) for e in ways))

    reads = dict.fromkeys(one.reads + other.reads)
    has_clauses = one.clauses or other.clauses
    return demand(" or ".join(words), *reads, clauses=clauses if has_clauses else None)(
        lambda item: True
    )
