"""What a data set says of the instances that it refers to.

There is one record for each target, with a line for each place: the place, how many places it
stands for, and after each tab a join's number and its side.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import TypeAlias

from iodc.instances.declarations import FILE, Join
from iodc.instances.sides import Values, is_known, target_digest, write_side
from iodc.instances.summary import FILE_REFERENCES, REFERENCES, Record
from iodc.item import Item
from iodc.runtime import Context, Scope
from iodc.runtime.verdicts import recalled

_Path: TypeAlias = tuple[tuple[int, int], ...]
_Says: TypeAlias = Iterable[object] | Callable[[], Iterable[object]]

_OF_EACH_VALUE = ("among", "at_most", "at_least")
_OF_PRESENCE = ("exists", "covers")
_MOST_HELD = 10_000


class References:
    """Generated code calls it."""

    def __init__(self, top: Scope, key: bytes) -> None:
        self._top = top
        self._key = key
        self._show_values = top.run.log.show_values
        self._said: dict[tuple[int, Values], dict[tuple[int, str], tuple[str, int]]] = {}
        """By key and target, then by join and side: the first place, and how many there are."""
        self._held = 0
        self._lines: dict[tuple[int, Values], list[str]] = {}
        """What was said earlier, as text, which takes less room."""
        self._everywhere: dict[Join, str | None] = {}
        self._last_place: tuple[Scope, str] = top, ""
        self._faulty: dict[int | None, set[_Path]] = {}
        for entry in top.run.log.entries:
            if entry.rule.severity == "error":
                self._faulty.setdefault(entry.tag, set()).add(entry.path)

    def in_modules(self, functions: Mapping[str, Callable[[Scope, References], None]]) -> None:
        """Calls those of the modules that the data set shows."""
        if recalled(self._top, id(functions), _are_silent, functions):
            return
        by_id = self._top.run.modules.by_id
        for module in filter(functions.__contains__, by_id):
            if by_id[module] is not False:
                functions[module](self._top, self)

    def holders(self, item: Scope, tag: int, closed: Collection[int]) -> Iterator[Scope]:
        """The items with this attribute, but for those in private or `closed` sequences."""
        if tag in item.elements:
            yield item
        for sequence in _public_sequences(item):
            if sequence not in closed:
                for number, inner in enumerate(item.raw_items(sequence), 1):
                    if _holds(inner, tag):
                        scope = Scope(inner, item.run, item, sequence, number)
                        yield from self.holders(scope, tag, closed)

    def refer(self, join: Join, item: Scope, target: Values, says: _Says = (1,)) -> None:
        """`says` is a function where it is the same in all items, and 1 for "it holds"."""
        if not target or target[0] != target[0]:
            return
        if not callable(says):
            side = self._side(
                join, target if join.demand == "exists" and self._show_values else says
            )
        elif join in self._everywhere:
            side = self._everywhere[join]
        else:
            side = self._everywhere[join] = self._side(join, says())
        if side is None or (join.tag in self._faulty and self._has_its_finding(join, item)):
            return
        said = self._said.setdefault((join.key, target), {})
        if earlier := said.get((join.number, side)):
            said[join.number, side] = earlier[0], earlier[1] + 1
            return
        if item is not self._last_place[0]:
            self._last_place = item, ".".join([f"{tag:x}.{at:x}" for tag, at in item.path()])
        said[join.number, side] = self._last_place[1], 1
        self._held += 1
        if self._held > _MOST_HELD:
            self._write()

    def records(self) -> Iterator[Record]:
        if self._said:
            self._write()
        for target, lines in self._lines.items():
            yield *self._addressed(*target), "\n".join(lines)

    def _write(self) -> None:
        for target, said in self._said.items():
            lines: dict[tuple[str, int], str] = {}
            for (number, side), where in said.items():
                start = lines.get(where) or f"{where[0]} {where[1]}"
                lines[where] = f"{start}\t{number} {side}"
            self._lines.setdefault(target, []).extend(lines.values())
        self._said, self._held = {}, 0

    def _side(self, join: Join, says: Iterable[object]) -> str | None:
        if join.demand in _OF_EACH_VALUE:
            says = [each for each in says if each != "" and is_known(each)]
        values = tuple(says)
        return write_side(values, join.form, self._key, self._show_values) if values else None

    def _has_its_finding(self, join: Join, item: Context) -> bool:
        """Whether what is said, in the nearest item that has it, is wrong in itself."""
        holder: Context | None = item
        while holder is not None and join.tag not in holder.elements:
            holder = holder.outer
        return join.demand not in _OF_PRESENCE and (holder or item).path() in self._faulty[join.tag]

    def _addressed(self, key: int, target: Values) -> tuple[str, str]:
        if key != FILE:
            return REFERENCES, target_digest(key, target, self._key)
        from iodc.instances.file_ids import file_id_digest

        return FILE_REFERENCES, file_id_digest("/".join(map(str, target)), self._key)


def _are_silent(top: Scope, functions: Mapping[str, Callable[[Scope, References], None]]) -> bool:
    references = References(top, b"")
    references.in_modules(functions)
    return not any(references.records())


def _public_sequences(item: Scope) -> list[int]:
    precedent = None if item.outer else item.run.precedent
    tags: list[int] | None = precedent.kept.get(_public_sequences) if precedent else None
    if tags is None:
        tags = [tag for tag in item.sequences() if not tag & 0x10000]
        if precedent is not None:
            precedent.keep(_public_sequences, tags)
    return tags


def _holds(item: Item, tag: int) -> bool:
    if tag in item:
        return True
    for _, items in item.values():
        if type(items) is list:
            for inner in items:
                if _holds(inner, tag):
                    return True
    return False
