"""One data set's sides of the joins: what it offers as a target, and what it says of others.

A side is its values as words, each a number or a digest. With `show_values`, the values
of digests follow.
A target's record has a line for each offer: its number and a side.
A referrer has one record for each target, with a line for each place: the place, how many places
it stands for, and after each further tab a join's number and a side.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from math import inf
from typing import TypeAlias

from iodc import caches
from iodc.instances.declarations import FILE, SOP_INSTANCE_UID, Form, Join
from iodc.instances.statements import keyed_digest, show, write_numbered
from iodc.instances.summary import (
    FILE_REFERENCES,
    GROUP_BYTES,
    REFERENCES,
    SHARED_TARGET,
    TARGET,
    Record,
)
from iodc.item import Element, Item
from iodc.runtime import UNKNOWN, Context, Scope
from iodc.runtime.meanings import Charset, tokens

Path: TypeAlias = tuple[tuple[int, int], ...]
Values: TypeAlias = tuple[object, ...]

DIGEST, SHOWN = "#", "="
"""What a digest begins with, and what stands between a side's words and its values."""
_KEPT_BELOW: dict[Form, float] = {"digests": 0, "small_numbers": 1e5, "numbers": inf}
"""A longer number may be a date or an ID."""
_OF_EACH_VALUE = ("among", "at_most", "at_least")
_LARGEST = 1e300
_MOST_CACHED = 16
_MOST_HELD = 20_000


class References:
    """Generated code calls it. A value that is unknown is NaN."""

    def __init__(self, top: Scope, key: bytes) -> None:
        self._top = top
        self._key = key
        self._show_values = top.run.log.show_values
        self._offers: dict[int, dict[int, str]] = {}
        self._said: dict[tuple[int, Values], dict[tuple[int, str], tuple[Path, int]]] = {}
        """By key and target, then by join and side: the first place, and how many there are."""
        self._held = 0
        self._made: list[Record] = []
        self._faulty: dict[int | None, set[Path]] = {}
        for entry in top.run.log.entries:
            if entry.rule.severity == "error":
                self._faulty.setdefault(entry.tag, set()).add(entry.path)

    def values(self, item: Context, tag: int) -> Values:
        """All that an attribute holds, whatever its encoding."""
        element = item.elements.get(tag)
        if element is None:
            return ()
        raw = element[1]
        if type(raw) is not bytes or len(raw) > caches.LONGEST_DECODED:
            return _values(element, item.charset())
        return _short_values(element, () if raw.isascii() and 0x1B not in raw else item.charset())

    def in_modules(self, functions: Mapping[str, Callable[[Scope, References], None]]) -> None:
        """Calls those of the modules that the data set shows."""
        for module, is_there in self._top.run.modules.by_id.items():
            if module in functions and is_there is not False:
                functions[module](self._top, self)

    def holders(self, item: Scope, tag: int, closed: Collection[int]) -> Iterator[Scope]:
        """The items with this attribute, but for those in private or `closed` sequences."""
        if tag in item.elements:
            yield item
        for sequence, (_, items) in item.elements.items():
            if type(items) is list and not sequence & 0x10000 and sequence not in closed:
                for number, inner in enumerate(items, 1):
                    if _holds(inner, tag):
                        scope = Scope(inner, item.run, item, sequence, number)
                        yield from self.holders(scope, tag, closed)

    def answer_to(self, key: int) -> None:
        """Makes this instance a target by that attribute."""
        self._offers[key] = {}

    def offer(self, key: int, number: int, form: Form, has: Iterable[object]) -> None:
        """An offer without values says that there are none."""
        if (side := self._side(tuple(has), form)) is not None:
            self._offers[key][number] = side

    def offer_attribute(self, key: int, number: int, form: Form, tag: int) -> None:
        if has := self.values(self._top, tag):
            self.offer(key, number, form, has)

    def refer(self, join: Join, item: Scope, target: Values, says: Iterable[object] = (1,)) -> None:
        """Without values of its own, a reference says that a condition holds."""
        says = target if join.demand == "exists" and self._show_values else tuple(says)
        if join.demand in _OF_EACH_VALUE:
            says = tuple([each for each in says if each != "" and _is_known(each)])
        if not (says and target) or target[0] != target[0]:
            return
        side = self._side(says, join.form)
        # What is wrong in itself has its finding.
        if side is None or (join.tag in self._faulty and item.path() in self._faulty[join.tag]):
            return
        said = self._said.setdefault((join.key, target), {})
        if earlier := said.get((join.number, side)):
            said[join.number, side] = earlier[0], earlier[1] + 1
        else:
            said[join.number, side] = item.path(), 1
            self._held += 1
            if self._held > _MOST_HELD:
                self._write_references()

    def records(self) -> list[Record]:
        self._write_references()
        for key, offers in self._offers.items():
            own = self.values(self._top, key)
            # No reference has an empty key, but a File ID may still lead to the file.
            if own or key == SOP_INSTANCE_UID:
                kind = TARGET if key == SOP_INSTANCE_UID else SHARED_TARGET
                self._made.append((kind, self._group(key, own), write_numbered(offers)))
        return self._made

    def _write_references(self) -> None:
        for (key, target), said in self._said.items():
            lines: dict[tuple[Path, int], str] = {}
            for (number, side), where in said.items():
                lines[where] = f"{lines.get(where) or _place(*where)}\t{number} {side}"
            kind = FILE_REFERENCES if key == FILE else REFERENCES
            self._made.append((kind, self._group(key, target), "\n".join(lines.values())))
        self._said, self._held = {}, 0

    def _group(self, key: int, target: Values) -> str:
        if key == FILE:
            from iodc.instances.file_ids import file_id_digest

            return file_id_digest("/".join(map(str, target)), self._key)
        return keyed_digest(ascii((key, target)).encode(), self._key, GROUP_BYTES).hex()

    def _side(self, values: Values, form: Form) -> str | None:
        write = _short_side if len(values) <= _MOST_CACHED else _side
        return write(values, form, self._key, self._show_values)


def _holds(item: Item, tag: int) -> bool:
    if tag in item:
        return True
    for _, items in item.values():
        if type(items) is list:
            for inner in items:
                if _holds(inner, tag):
                    return True
    return False


def _values(element: Element, charset: Charset) -> Values:
    found = tokens(element, charset)
    return (UNKNOWN,) if found is None else tuple(found)


def _side(values: Values, form: Form, key: bytes, show_values: bool) -> str | None:
    """None if a value is unknown."""
    if not all(map(_is_known, values)):
        return None
    words = " ".join([_word(each, _KEPT_BELOW[form], key) for each in values])
    if show_values and DIGEST in words:
        return words + SHOWN + show(", ".join(_texts(each)) for each in values)
    return words


_short_values = caches.memoised(4096)(_values)
_short_side = caches.memoised(4096)(_side)


def _is_known(value: object) -> bool:
    if isinstance(value, tuple):
        return all(map(_is_known, value))
    return isinstance(value, str) or (isinstance(value, int | float) and abs(value) < _LARGEST)


def _word(value: object, kept_below: float, key: bytes) -> str:
    members = value if isinstance(value, tuple) else (value,)
    if all(not isinstance(each, str) and abs(each) < kept_below for each in members):
        return ",".join(_texts(value))
    return DIGEST + keyed_digest(ascii(_texts(value)).encode(), key).hex()


def _texts(value: object) -> Sequence[str]:
    members = value if isinstance(value, tuple) else (value,)
    return [each if isinstance(each, str) else f"{each + 0.0:.15g}" for each in members]


def _place(path: Path, count: int) -> str:
    return ".".join([f"{tag:x}.{number:x}" for tag, number in path]) + f" {count}"
