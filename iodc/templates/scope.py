"""What a formula asks about its place: the items of other rows, and the template's arguments."""

from __future__ import annotations

from collections.abc import Iterator

from iodc.templates.functions import Items, Kept, Values
from iodc.templates.matches import Invocation, Match


class Scope:
    __slots__ = ("_invocation", "this")

    def __init__(self, invocation: Invocation) -> None:
        self._invocation = invocation
        self.this: Items = None

    @property
    def parent(self) -> Items:
        return (self._invocation.reading.holder,)

    @property
    def top(self) -> Items:
        return (self._invocation.reading.holder.tree.top,)

    def row(self, *numbers: str) -> Items:
        if len(numbers) == 1:
            return self._row(self._invocation, numbers[0])
        return _joined([self._row(self._invocation, number) for number in numbers])

    def row_of(self, template: str, number: str) -> Items:
        invocation: Invocation | None = self._invocation
        while invocation is not None:
            if invocation.part.template.id == template:
                return self._row(invocation, number)
            if template in invocation.part.reach:
                return self._gathered(invocation, template, number)
            invocation = invocation.outer or self._above(invocation)
        return None

    def invocations(self) -> Values:
        invocation: Invocation | None = self._invocation
        while invocation is not None and invocation.part.way:
            invocation = self._enclosing(invocation)
        if invocation is None or invocation.outer is None or invocation.part.include is None:
            return None
        return (len(invocation.outer.held.get(invocation.part.include.row.number, ())),)

    def given(self, name: str) -> bool:
        return name in self._invocation.part.arguments

    def parameter_is(self, name: str, value: str, scheme: str) -> bool | None:
        """A parameter that is not given fails every condition (PS3.16 6.2.3.1)."""
        options = self._invocation.part.arguments.get(name, ())
        fits = {(e.name, e.scheme) == (value, scheme) if e.scheme else None for e in options}
        return fits.pop() if len(fits) == 1 else None if fits else False

    def _above(self, invocation: Invocation) -> Invocation | None:
        if not invocation.reading.is_final:
            self._invocation.reading.looks_outside = True
        return invocation.reading.above

    def _enclosing(self, invocation: Invocation) -> Invocation | None:
        """The same use of the same template, one level up."""
        above = self._above(invocation)
        while above is not None and above.part.template is not invocation.part.template:
            above = above.outer
        return above

    def _row(self, invocation: Invocation, number: str) -> Items:
        own, way = invocation.part.way, invocation.part.template.ways[number]
        shared = len(own)
        while own[:shared] != way[:shared]:
            shared -= 1
        if shared == len(way):
            return ([*invocation.reading.holder.outward()][len(own) - shared],)
        for _ in own[shared:]:
            if (above := self._enclosing(invocation)) is None:
                return None
            invocation = above
        return _below(invocation, way[shared:])

    def _gathered(self, invocation: Invocation, template: str, number: str) -> Items:
        if not invocation.reading.is_final:
            self._invocation.reading.looks_outside = True
            return None
        key = "of", template, number
        if key not in invocation.cache:
            invocation.cache[key] = _joined([*_within(invocation, template, number)])
        items: Items = invocation.cache[key]
        return items


def _below(invocation: Invocation, way: tuple[str, ...]) -> Items:
    number = way[0]
    if number in invocation.doubted:
        return None
    if number not in invocation.held:
        entry = invocation.part.entries.get(number)
        return None if entry is None or entry in invocation.reading.perhaps else ()
    if way not in invocation.cache:
        matches = invocation.matches(number)
        if len(way) == 1:
            invocation.cache[way] = Kept(each.item for each in matches)
        else:
            invocation.cache[way] = _joined(
                [_in_match(each, invocation, way[1:]) for each in matches]
            )
    items: Items = invocation.cache[way]
    return items


def _in_match(match: Match, home: Invocation, way: tuple[str, ...]) -> Items:
    for inner in match.inner.invocations if match.inner else ():
        if inner.part.template is home.part.template:
            return _below(inner, way)
    return None if match.item.children or match.item.by_reference else ()


def _within(invocation: Invocation, template: str, number: str) -> Iterator[Items]:
    """The items of the row, for each invocation of its template."""
    part = invocation.part
    if part.template.id == template and not part.way:
        yield _below(invocation, part.template.ways[number])
        return
    if template not in part.reach:
        return
    doubted = (part.entries[each] for each in invocation.doubted)
    if any(template in each.reach for each in (*doubted, *invocation.reading.perhaps)):
        yield None
    for members in invocation.held.values():
        for each in members:
            if isinstance(each, Invocation):
                yield from _within(each, template, number)
            elif each.inner is not None:
                for inner in each.inner.invocations[: len(each.inner.level.parts)]:
                    yield from _within(inner, template, number)


def _joined(parts: list[Items]) -> Items:
    if None in parts:
        return None
    filled = [part for part in parts if part]
    return filled[0] if len(filled) == 1 else Kept(each for part in filled for each in part)
