"""What the formulas of generated templates call (docs/templates.md). None is unknown."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeAlias

from iodc.codes.library import Key
from iodc.item import Item
from iodc.reading.decode import decode
from iodc.runtime.logic import both as both
from iodc.runtime.logic import either as either
from iodc.runtime.logic import every as every
from iodc.runtime.logic import negate as negate
from iodc.runtime.logic import some as some
from iodc.runtime.pointers import items_of
from iodc.templates.items import MEASURED_VALUE, UNREADABLE, ContentItem
from iodc.templates.series import Values as Values
from iodc.templates.series import apart as apart
from iodc.templates.series import first as first
from iodc.templates.series import increasing as increasing
from iodc.templates.series import is_closed as is_closed
from iodc.templates.series import is_later as is_later
from iodc.templates.series import keeps_hand as keeps_hand
from iodc.templates.series import last as last
from iodc.templates.series import pairs as pairs
from iodc.templates.series import total as total

_REFERENCED_SOP = 0x00081199
_REFERENCED_SERIES = 0x00081115
_EVIDENCE = 0x0040A375
_TABULATED_VALUES = 0x0040A801
_COLUMN_DEFINITIONS = 0x0040A807
_CELLS = 0x0040A808
_COLUMN_NUMBER = 0x0040A805
_CODE_MEANING = 0x00080104
_ORDERS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
}


class Kept(list[Any]):
    """The items of a row, or their values, with the answers that were worked out from them.

    Each item of one row may ask the same of all the items of another.
    """

    __slots__ = ("answers",)

    def __init__(self, members: Iterable[Any]) -> None:
        super().__init__(members)
        self.answers: dict[object, Any] = {}


Items: TypeAlias = Sequence[ContentItem] | None


def _once(members: Sequence[Any], question: object, answer: Callable[[], Any]) -> Any:
    if not isinstance(members, Kept):
        return answer()
    if question not in members.answers:
        members.answers[question] = answer()
    return members.answers[question]


def for_some(items: Items, test: Callable[[Items], bool | None]) -> bool | None:
    return None if items is None else some(test((item,)) for item in items)


def for_every(items: Items, test: Callable[[Items], bool | None]) -> bool | None:
    return None if items is None else every(test((item,)) for item in items)


def present(members: Values) -> bool | None:
    return None if members is None else bool(members)


def absent(members: Values) -> bool | None:
    return None if members is None else not members


def count(members: Values) -> Values:
    return None if members is None else (len(members),)


def _related(
    items: Items, question: object, find: Callable[[Sequence[ContentItem]], Iterable[ContentItem]]
) -> Items:
    if not items:
        return items
    tree = items[0].tree
    if len(items) == 1 and items[0] is tree.top:
        items = tree.kept.setdefault("top", Kept(items))
    found: Items = _once(items, question, lambda: Kept(find(items)))
    return found


def children(items: Items) -> Items:
    return _related(items, children, lambda own: (c for e in own for c in (e.target or e).children))


def descendants(items: Items) -> Items:
    def below(own: Sequence[ContentItem]) -> list[ContentItem]:
        found = [child for item in own for child in item.children]
        for item in found:
            found += item.children
        return found

    return _related(items, descendants, below)


def parents(items: Items) -> Items:
    return _related(items, parents, lambda own: dict.fromkeys(e.parent for e in own if e.parent))


def references(items: Items) -> Items:
    below = children(items)
    return _related(below, references, lambda own: (each for each in own if each.by_reference))


def named(items: Items, value: str, scheme: str) -> Items:
    return _with_code(items, "concept", (value, scheme))


def valued(items: Items, value: str, scheme: str) -> Items:
    return _with_code(items, "value", (value, scheme))


def _with_code(items: Items, part: str, wanted: Key) -> Items:
    """Unknown if an item with a vague code may be one of them."""

    def chosen() -> Items:
        verdicts = {each: _is((each,), part, wanted) for each in items or ()}
        return None if None in verdicts.values() else Kept(filter(verdicts.get, verdicts))

    found: Items = None if items is None else _once(items, (_with_code, part, wanted), chosen)
    return found


def evidence(items: Items) -> Items:
    return items and [
        ContentItem(item.tree, instance, item, _EVIDENCE, at)
        for item in items
        for study in items_of(item.elements, _EVIDENCE)
        for series in items_of(study, _REFERENCED_SERIES)
        for at, instance in enumerate(items_of(series, _REFERENCED_SOP), 1)
    ]


def code_value(codes: Values) -> Values:
    return _of_codes(codes, 0)


def scheme(codes: Values) -> Values:
    return _of_codes(codes, 1)


def _of_codes(codes: Values, part: int) -> Values:
    if codes is None or not all(isinstance(each, tuple) for each in codes):
        return None
    return [each[part] for each in codes]


def column(items: Items, number: int) -> Items:
    return _of_table(items, _COLUMN_DEFINITIONS, number)


def cells(items: Items, number: int) -> Items:
    return _of_table(items, _CELLS, number)


def _of_table(items: Items, sequence: int, number: int) -> Items:
    return items and [
        ContentItem(item.tree, part, item, sequence, at)
        for item in items
        for table in items_of((item.target or item).elements, _TABULATED_VALUES)
        for at, part in enumerate(items_of(table, sequence), 1)
        if not number or (_COLUMN_NUMBER in part and decode(part[_COLUMN_NUMBER]) == (number,))
    ]


def attribute(items: Items, tag: int) -> Values:
    if items is None:
        return None

    def gathered() -> Values:
        values = Kept(value for item in items for value in _values(item, tag))
        return None if None in values else values

    found: Values = _once(items, tag, gathered)
    return found


def _values(item: ContentItem, tag: int) -> Iterator[object]:
    if item.by_reference and item.target is None:
        yield None
    tree, elements = item.tree, (item.target or item).elements
    inner = (MEASURED_VALUE, _REFERENCED_SOP, _TABULATED_VALUES)
    holders: list[Item] = [elements]
    if tag not in elements:
        holders = [each for sequence in inner for each in items_of(elements, sequence)]
    for element in (each[tag] for each in holders if tag in each):
        if isinstance(element[1], list):
            for each in element[1]:
                code = tree.code_in(each) if _CODE_MEANING in each else None
                yield id(each) if code is None else None if tree.is_vague(code) else code
        else:
            values = decode(element, tree.charset)
            yield from (None,) if values is None else (each for each in values if each != "")


def _some_code(
    items: Items, part: str, wanted: object, test: Callable[..., bool | None]
) -> bool | None:
    def answer() -> bool | None:
        codes = ((item, getattr(item, part)) for item in items or ())
        return some(_judged(item, part, code, test) for item, code in codes)

    verdict: bool | None = None if items is None else _once(items, (part, wanted), answer)
    return verdict


def _judged(
    item: ContentItem, part: str, code: Key | None, test: Callable[..., bool | None]
) -> bool | None:
    if code is None:
        # A CODE without its value is at fault, and a NUM without a number has no units to ask for.
        return None if part == "units" or (part, item.value_type) == ("value", "CODE") else False
    verdict = test(item, code)
    return None if not verdict and item.tree.is_vague(code) else verdict


def _is(items: Items, part: str, wanted: Key) -> bool | None:
    return _some_code(items, part, wanted, lambda _, code: code == wanted)


def _is_in(items: Items, part: str, cid: str) -> bool | None:
    def test(item: ContentItem, code: Key) -> bool | None:
        group = item.tree.library.members(cid)
        return code in group.codes or (False if group.closed else None)

    return _some_code(items, part, cid, test)


def concept_is(items: Items, value: str, scheme: str) -> bool | None:
    return _is(items, "concept", (value, scheme))


def value_is(items: Items, value: str, scheme: str) -> bool | None:
    return _is(items, "value", (value, scheme))


def units_are(items: Items, value: str, scheme: str) -> bool | None:
    return _is(items, "units", (value, scheme))


def concept_in(items: Items, cid: str) -> bool | None:
    return _is_in(items, "concept", cid)


def value_in(items: Items, cid: str) -> bool | None:
    return _is_in(items, "value", cid)


def inside(items: Items, value: str, scheme: str) -> bool | None:
    def is_inside(items: Items) -> bool | None:
        (item,) = items or ()
        if item.by_reference and item.target is None:
            return None
        return concept_is([*(item.target or item).outward()][1:], value, scheme)

    return for_every(items, is_inside)


def _distinct(members: Sequence[Any]) -> frozenset[object]:
    def identities() -> frozenset[object]:
        return frozenset(map(_identity, members))

    found: frozenset[object] = _once(members, "distinct", identities)
    return found


def _identity(member: object) -> object:
    if isinstance(member, ContentItem) and member.by_reference:
        return member.target or UNREADABLE
    return member


def same(*lists: Values) -> bool | None:
    sets = [_distinct(each) for each in lists if each is not None]
    if len(sets) < len(lists) or any(UNREADABLE in each for each in sets):
        return None
    return all(len(each) <= 1 for each in sets) and len(frozenset().union(*sets)) <= 1


def distinct(values: Values) -> bool | None:
    return None if values is None else len(_distinct(values)) == len(values)


def among(values: Values, others: Values) -> bool | None:
    return None if values is None or others is None else _distinct(values) <= _distinct(others)


def is_integer(values: Values) -> bool | None:
    if not values or not all(isinstance(each, int | float) for each in values):
        return None
    return all(each % 1 == 0 for each in values)


def matches(values: Values, pattern: str) -> bool | None:
    return all(re.fullmatch(pattern, str(each)) for each in values) if values else None


def compare(left: Values, sign: str, right: Values) -> bool | None:
    if not left or not right or (len(right) > 1 and not sign.endswith("in")):
        return None
    if sign not in _ORDERS:
        return _distinct(left).isdisjoint(right) is (sign in ("!=", "not in"))
    if not all(isinstance(each, int | float) and each == each for each in (*left, *right)):
        return None
    return any(_ORDERS[sign](each, right[0]) for each in left)


def calculate(left: Values, sign: str, right: Values) -> Values:
    terms = [each[0] for each in (left, right) if each and len(each) == 1]
    is_known = len(terms) == 2 and all(isinstance(each, int | float) for each in terms)
    return (_ORDERS[sign](terms[0], terms[1]),) if is_known else None
