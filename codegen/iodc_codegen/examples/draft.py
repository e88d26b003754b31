"""A data set under construction, whose edits can be taken back.

An edit is a generator: it makes a change, yields, and takes the change back when it is resumed.
Whoever wants to keep a change does not resume it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, MutableMapping
from typing import Any, TypeAlias, cast

from iodc_codegen.analysis.rows import UseRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples.values import EXPLICIT_LITTLE_ENDIAN, Values
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.data import (
    PER_FRAME,
    SHARED,
    Content,
    Data,
    Frame,
    Place,
    copy_of,
    frames_of,
)
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.setting import Spot, Verdict

Edits: TypeAlias = Iterator[None]
_MOST_ITEMS = 64


class Draft:
    """Every fact is taken as false until an edit says otherwise."""

    def __init__(self, layout: Layout, start: Draft | None = None) -> None:
        self.layout = layout
        self.top: Place = Place(copy_of(start.top.data) if start else {})
        known = {name: bool(fact.asserted) for name, fact in layout.schema.facts.items()}
        self.facts: dict[str, bool] = dict(start.facts) if start else known
        self.evaluator = Evaluator(layout, self.facts, EXPLICIT_LITTLE_ENDIAN)
        self.audit: Audit = Audit(layout, self.evaluator, start.audit if start else None)
        self.values = Values(layout, self.evaluator)
        self.trail: list[tuple[MutableMapping[str, Any], str, Any]] = []
        """Each change, with the content before it."""

    def undo(self, mark: int) -> None:
        while len(self.trail) > mark:
            _store(*self.trail.pop())

    def meets(self, formula: n.Node, test: Callable[[Verdict], bool], spot: Spot) -> bool:
        return test(self.evaluator.value(formula, self.refreshed(spot)))

    def put(self, place: Place, keyword: str, content: Content | None) -> Edits:
        """None removes the attribute."""
        return self._change(cast("dict[str, Any]", place.data), keyword, content)

    def remove(self, place: Place, keywords: Iterable[str]) -> Edits:
        mark = len(self.trail)
        for keyword in keywords:
            next(self.put(place, keyword, None))
        yield
        self.undo(mark)

    def assume(self, fact: str, verdict: Verdict) -> Edits:
        return self._change(self.facts, fact, verdict)

    def resize(self, place: Place, keyword: str, count: float) -> Edits:
        """Give an attribute so many Values or items."""
        old = place.data.get(keyword, ())
        if count != int(count) or not 0 <= count <= _MOST_ITEMS:
            return
        new: Content | None = ()
        if self.layout.vr(keyword) == "SQ":
            added: list[Data] = [{} for _ in range(len(old), int(count))]
            new = (*old[: int(count)], *added)
        elif count:
            new = self.values.resized(place, keyword, old, int(count))
        if new is not None:
            yield from self.put(place, keyword, new)

    def enter(self, place: Place, sequence: str, number: int = 1) -> Iterator[Place]:
        """An item of a sequence, made if need be."""
        is_there = place.item(sequence, number)
        for _ in [None] if is_there else self.resize(place, sequence, number):
            if item := place.item(sequence, number):
                yield item

    def holders(self, ref: n.Ref, spot: Spot) -> Iterator[Place]:
        """The items in which an attribute could be put, made if need be."""
        base = ref.base
        if isinstance(base, n.Index):
            for outer in self.holders(base.of, spot):
                yield from self.enter(outer, base.of.keyword, base.position)
            return
        holder = self.evaluator.holder(ref, spot)
        if holder:
            yield holder
        elif base and isinstance(frame := self.evaluator.value(base, spot), Frame):
            yield from self._in_frame(frame, ref.keyword, only_shared=base == n.Scope("shared"))

    def sides(self, group: UseRow, frame: Frame) -> Iterator[Place]:
        """The items that could hold a functional group of a frame."""
        for sequence in self.layout.sides(group):
            if sequence in PER_FRAME and frame.own:
                yield frame.own
            else:
                yield from self.enter(self.top, sequence)

    def refreshed(self, spot: Spot) -> Spot:
        """The same spot, with the items that its frame has got since."""
        if spot.frame is None:
            return spot
        own = spot.frame.own or frames_of(spot.place)[0].own
        return Spot(spot.place, Frame(own, self.top.item(SHARED)), spot.variables)

    def _in_frame(self, frame: Frame, keyword: str, only_shared: bool) -> Iterator[Place]:
        places = [
            (frame.holder(sequence), group, sequence)
            for group in self.layout.groups
            for sequence in sorted(self.layout.keywords_of(group.name))
            for side in self.layout.sides(group)[:1]
            if keyword == sequence or keyword in self.layout.rows_at((side, sequence))
        ]
        for holder, group, sequence in sorted(places, key=lambda each: each[0] is None):
            for side in [holder] if holder else self.sides(group, frame):
                if not only_shared or side.sequences == (SHARED,):
                    yield from [side] if keyword == sequence else self.enter(side, sequence)

    def _change(self, mapping: MutableMapping[str, Any], key: str, new: object) -> Edits:
        mark = len(self.trail)
        self.trail.append((mapping, key, mapping.get(key)))
        _store(mapping, key, new)
        yield
        self.undo(mark)


def _store(mapping: MutableMapping[str, Any], key: str, value: object) -> None:
    if value is None:
        mapping.pop(key, None)
    else:
        mapping[key] = value
