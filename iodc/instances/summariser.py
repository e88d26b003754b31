"""Turns one data set into its summary. Generated code calls one method for each rule."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import isfinite, nan
from typing import Protocol

from iodc import caches
from iodc.instances.declarations import SOP_INSTANCE_UID, InstanceRule
from iodc.instances.references import References
from iodc.instances.statements import (
    DIGEST_BYTES,
    UNKNOWN,
    Attributes,
    keyed_digest,
    show,
    write_numbered,
    write_numbers,
)
from iodc.instances.summary import GROUP_BYTES, Record, Summary
from iodc.item import Element, Item
from iodc.reading.decode import decode
from iodc.runtime import Iod, Scope
from iodc.runtime.meanings import NO_TEXT, SPECIFIC_CHARACTER_SET, Charset, charset_of, tokens

_LONGEST_CACHED = 256


class Collector(Protocol):
    """The generated module `instances`."""

    def collect(self, item: Scope, summariser: Summariser) -> None: ...


def summarise(instances: Collector, top: Scope, key: bytes) -> Summary:
    """Give the top level that was checked, so that the work done for the check is used again."""
    summariser = Summariser(top, key)
    instances.collect(top, summariser)
    offers = getattr(instances, "OFFERS", None)  # A package without joins has none.
    offered = offers.records(top, key) if offers else ()
    return Summary((*summariser.made, *offered, *summariser.references.records()))


class _Comparison:
    """What a rule compares in one IOD, and its last record: the next file mostly repeats it."""

    def __init__(self, compared: tuple[int, ...], read: tuple[int, ...]) -> None:
        self.compared = compared
        self.read = read
        self.last: tuple[list[Element | None], Record | None] | None = None


@caches.memoised(4096)
def _comparison(rule: InstanceRule, iod: Iod, show_values: bool, key: bytes) -> _Comparison:
    entities = iod.entity_tags()
    names = entities if "*" in rule.entities else rule.entities
    tags = {tag for name in names for tag in entities.get(name, ())}
    compared = tuple(sorted(tags.union(rule.attributes).difference(rule.excepted)))
    return _Comparison(compared, (SPECIFIC_CHARACTER_SET, *rule.group_by, *compared))


class Summariser:
    """A number that is unknown is NaN, and then no record is made."""

    def __init__(self, top: Scope, key: bytes) -> None:
        self.made: list[Record] = []
        self.references = References(top, key)
        self._key = key
        self._top = top
        self._root = top.elements
        self._iod = top.run.iod
        self._show_values = top.run.log.show_values
        self._charset = charset_of(top.elements)

    def same(self, rule: InstanceRule) -> None:
        if rule.group_by and rule.group_by[0] not in self._root:
            return
        precedent = self._top.run.precedent
        if precedent is not None and rule in precedent.kept:
            record = precedent.kept[rule]
        else:
            comparison = _comparison(rule, self._iod, self._show_values, self._key)
            elements = list(map(self._root.get, comparison.read))
            last = comparison.last
            if last is None or last[0] != elements:
                last = comparison.last = elements, self._attributes(rule, comparison.compared)
            record = last[1]
            if precedent is not None and precedent.repeats:
                precedent.keep(rule, record, comparison.read)
        if record:
            self.made.append(record)

    def unique(self, rule: InstanceRule) -> None:
        marks = b"\n".join([self._spell(self._root.get(tag)) or b"" for tag in rule.attributes])
        self._record(rule, self._top, self._digest(marks).hex())

    def distinct(self, rule: InstanceRule, item: Scope, *, number: float) -> None:
        if _is_known(number):
            exact = int(number) if number == int(number) else number
            self._record(rule, item, f"{exact} {self._instance()}")

    def owned(self, rule: InstanceRule) -> None:
        """For `one_to_one`, and for `distinct` without a formula."""
        element = self._root.get(rule.tag or 0)
        value, group = self._spell(element), self._group(rule, self._root)
        owner = self._spelled(rule.per, self._root)
        if element and value and group and owner:
            # Among all the files of an archive, short digests would collide.
            digests = [self._digest(group + each, GROUP_BYTES).hex() for each in (value, owner)]
            values = decode(element, self._charset) if self._show_values else None
            statement = " ".join([*digests, show(values) if values else ""])
            self.made.append((rule.rule.id, group.hex(), statement))

    def stack(self, rule: InstanceRule) -> None:
        from iodc.instances.stacks.frames import Frames

        if rule.stacks and (group := self._group(rule, self._root)):
            frames = Frames(rule.stacks, self._spell, lambda data, n: self._digest(group + data, n))
            if lines := [each.write() for each in frames.slices(rule, self._root)]:
                self.made.append((rule.rule.id, group.hex(), "\n".join(lines)))

    def adjacent(
        self, rule: InstanceRule, item: Scope, *, number: float, start: float, size: float
    ) -> None:
        self._numbers(rule, item, number, start, size)

    def sum(self, rule: InstanceRule, item: Scope, *, size: float, total: float) -> None:
        self._numbers(rule, item, size, total, self._instance())

    def consecutive(
        self, rule: InstanceRule, item: Scope, *, numbers: Iterable[float], total: float = nan
    ) -> None:
        if ends := _ends_of_runs(sorted(n for n in numbers if n >= 1)):
            self._numbers(rule, item, total if total > 0 else 0, *ends)

    def one_meaning(
        self, rule: InstanceRule, item: Scope, *, meanings: Iterable[tuple[int, str]]
    ) -> None:
        if statement := write_numbered({n: self._keyed(meaning) for n, meaning in meanings}):
            self._record(rule, item, statement)

    def _digest(self, data: bytes, size: int = DIGEST_BYTES) -> bytes:
        return keyed_digest(data, self._key, size)

    def _keyed(self, meaning: str) -> str:
        """Its numbers stay, as they are compared with a tolerance."""
        text, space, numbers = meaning.partition(" ")
        return meaning if text == NO_TEXT else self._digest(text.encode()).hex() + space + numbers

    def _numbers(self, rule: InstanceRule, item: Scope, *numbers: float) -> None:
        if all(map(_is_known, numbers)):
            self._record(rule, item, write_numbers(map(int, numbers)))

    def _record(self, rule: InstanceRule, item: Scope, statement: str) -> None:
        if group := self._group(rule, item.elements):
            place = f"{item.number_in_sequence} " if rule.within else ""
            self.made.append((rule.rule.id, group.hex(), place + statement))

    def _group(self, rule: InstanceRule, item: Item) -> bytes | None:
        spelled = self._spelled(rule.group_by, item) if rule.group_by else b"all"
        return spelled and self._digest(spelled, GROUP_BYTES)

    def _spelled(self, tags: Sequence[int], item: Item) -> bytes | None:
        keys = [self._spell(item.get(tag)) for tag in tags]
        if not keys[0] or None in keys:
            return None
        # The tag keeps apart a study and a series that have one UID.
        return b"%d\n" % tags[0] + b"\n".join([key or b"" for key in keys])

    def _instance(self) -> int:
        """Tells a second part that has the same numbers from a copy of the first."""
        uid = self._spell(self._root.get(SOP_INSTANCE_UID)) or b""
        return int.from_bytes(self._digest(uid))

    def _attributes(self, rule: InstanceRule, tags: Iterable[int]) -> Record | None:
        group = self._group(rule, self._root)
        if group is None:
            return None
        digests, shown = {}, {}
        for tag in filter(self._root.__contains__, tags):
            spelled = self._spell(self._root[tag])
            if spelled is None:
                digests[tag] = UNKNOWN
            elif spelled:
                # With the group in it, one birth date has another digest in every study.
                digests[tag] = self._digest(group + spelled)
                if self._show_values and (values := decode(self._root[tag], self._charset)):
                    shown[tag] = show(values)
        return rule.rule.id, group.hex(), Attributes(self._iod.id, digests, shown).write()

    def _spell(self, element: Element | None) -> bytes | None:
        """One spelling for every encoding of a value: empty for none, None if unknown."""
        if element is None:
            return b""
        vr, value = element
        if type(value) is bytes and len(value) <= _LONGEST_CACHED:
            return _spell_short(vr, value, self._charset)
        return _spell(element, self._charset)


def _spell(element: Element, charset: Charset) -> bytes | None:
    parts = tokens(element, charset)
    if parts is None:
        return None
    return ascii(parts).encode() if parts else b""


@caches.memoised(4096)
def _spell_short(vr: str, value: bytes, charset: Charset) -> bytes | None:
    return _spell((vr, value), charset)


def _ends_of_runs(numbers: Sequence[float]) -> list[float]:
    """The first and last number of each run: 1 2 3 5 gives 1 3 5 5."""
    breaks = [end for pair in pairwise(numbers) if pair[1] > pair[0] + 1 for end in pair]
    return [numbers[0], *breaks, numbers[-1]] if numbers else []


def _is_known(number: float) -> bool:
    return isinstance(number, int) or isfinite(number)
