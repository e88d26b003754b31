"""Spares a formula from searching the same items again for each item that it is asked about.

The compiler moves such a search into a function of its own, which sees nothing but the item that
holds the sequence, the whole data set and its other arguments.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import wraps
from typing import Concatenate, Generic, ParamSpec, TypeAlias, TypeVar

from iodc.runtime.context import Context

_P = ParamSpec("_P")
_R = TypeVar("_R")
_Key: TypeAlias = Sequence[object]
_Places: TypeAlias = tuple[int, ...]

Rows: TypeAlias = Iterable[tuple[_R, *tuple[object, ...]]]
"""What a loop visits, each followed by the members of its key."""


def remembered(
    function: Callable[Concatenate[Context, _P], _R],
) -> Callable[Concatenate[Context, _P], _R]:
    """Calls the function once for an item and the same values."""

    @wraps(function)
    def recall(item: Context, /, *values: _P.args, **named: _P.kwargs) -> _R:
        # The place gives the character set. As text, one unknown number equals another.
        question = function, id(item.elements), item.path(), repr(values)
        return item.run.recall(question, lambda: function(item, *values, **named), item.elements)

    return recall


def indexed(rows: Callable[[Context], Rows[_R]]) -> Callable[[Context], Index[_R]]:
    """Makes the index of an item's rows once."""
    return remembered(lambda item: Index(rows(item)))


class Index(Generic[_R]):
    """Rows by their keys, of which any member may be unknown. So may any member of a probe."""

    def __init__(self, rows: Rows[_R]) -> None:
        self._by_known: dict[_Places, list[tuple[_R, _Key]]] = {}
        self._tables: dict[tuple[_Places, _Places], dict[_Key, list[_R]]] = {}
        for row in rows:
            key = row[1:]
            self._by_known.setdefault(_known(key), []).append((row[0], key))

    def matches(self, *probe: object) -> Sequence[_R]:
        """The rows whose key is known to equal the probe."""
        places = _known(probe)
        if len(places) < len(probe) or places not in self._by_known:
            return ()
        return self._table(places, places).get(probe, ())

    def candidates(self, *probe: object, alike: bool = False) -> Iterator[_R]:
        """The rows whose key is not known to differ from the probe.

        If those that are in doubt are `alike` to the formula, one stands for many.
        """
        given = _known(probe)
        for held in self._by_known:
            places = tuple([place for place in held if place in given])
            rows = self._table(held, places).get(tuple([probe[place] for place in places]), ())
            yield from rows[:1] if alike and len(places) < len(probe) else rows

    def _table(self, held: _Places, places: _Places) -> dict[_Key, list[_R]]:
        """The rows whose known members are those of `held`, by the members at `places`."""
        if (held, places) not in self._tables:
            table = self._tables[held, places] = {}
            for row, key in self._by_known[held]:
                table.setdefault(tuple([key[place] for place in places]), []).append(row)
        return self._tables[held, places]


def _known(key: _Key) -> _Places:
    return tuple([place for place, member in enumerate(key) if member == member])
