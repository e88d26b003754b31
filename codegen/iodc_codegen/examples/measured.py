"""The edits for the functions that take an attribute whole."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice

from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples.binaries import packed
from iodc_codegen.examples.draft import Draft, Edits
from iodc_codegen.interpreter.data import Binary, Content, copy_of
from iodc_codegen.interpreter.measures import OF_NUMBERS, numbers
from iodc_codegen.interpreter.setting import Spot

FUNCTIONS = frozenset(
    {"whole", "earliest", "latest", "value_at", "header_text", "header_number", *OF_NUMBERS}
)
_MOST_VARIANTS = 3


def set_numbers(draft: Draft, node: n.Call, spot: Spot, value: object) -> Edits:
    """Make `value` the lowest number, the highest, or the one at a position."""
    ref = node.arguments[0]
    holder = draft.evaluator.holder(ref, spot) if isinstance(ref, n.Ref) else None
    if not (holder and isinstance(ref, n.Ref) and isinstance(value, int | float)):
        return
    content = holder.data.get(ref.keyword, ())
    old = numbers(content) or []
    if node.function == "value_at":
        position = draft.evaluator.value(node.arguments[1], spot)
        new = [value if at == position else each for at, each in enumerate(old, 1)]
    else:
        extreme, bound = (min, max) if node.function == "lowest" else (max, min)
        last = extreme(old, default=None)
        new = [value if each == last else bound(each, value) for each in old]
    if new != old and (changed := _like(draft, ref.keyword, content, new)):
        yield from draft.put(holder, ref.keyword, changed)


def copy_whole(draft: Draft, ref: n.Ref, source: n.Ref, spot: Spot) -> Edits:
    if content := draft.evaluator.content(source, spot):
        for holder in draft.holders(ref, spot):
            yield from draft.put(holder, ref.keyword, copy_of({"": content})[""])


def replace(draft: Draft, ref: n.Ref, spot: Spot) -> Edits:
    """Other contents, for a function that cannot be solved for its argument."""
    holder = draft.evaluator.holder(ref, spot)
    if holder and (old := holder.data.get(ref.keyword)):
        fresh = [draft.values.content(holder, ref.keyword)]
        variants = islice(draft.values.variants(holder, ref.keyword), _MOST_VARIANTS)
        for content in chain(fresh, _reordered(draft, ref.keyword, old), variants):
            if content != old:
                yield from draft.put(holder, ref.keyword, content)


def turn(draft: Draft, formula: n.Node, spot: Spot) -> Edits:
    """To change one Value of a direction would spoil its length."""
    refs = (each for each in n.walk(formula) if isinstance(each, n.Ref))
    for ref in dict.fromkeys(each for each in refs if isinstance(each.base, n.Scope)):
        holder = draft.evaluator.holder(ref, spot)
        if holder and len(holder.data.get(ref.keyword, ())) == 3:
            for content in draft.values.turned(holder, ref.keyword):
                yield from draft.put(holder, ref.keyword, content)


def _reordered(draft: Draft, keyword: str, old: Content) -> Iterator[Content]:
    """Rising numbers, then points on a parabola, whose polygon is convex, each way round."""
    count = len(numbers(old) or ())
    points = [(at, at * at) for at in range(count // 2)]
    series = [list(range(1, count + 1))]
    series += [list(chain(*each)) for each in (points, points[::-1])]
    for each in series:
        if len(each) == count > 1 and (content := _like(draft, keyword, old, [*each])):
            yield content


def _like(draft: Draft, keyword: str, old: Content, new: list[float]) -> Content | None:
    if isinstance(old[0], Binary):
        binary = packed(new, old[0].vr)
        return (binary,) if binary else None
    return tuple(new) if all(draft.values.fits(keyword, each) for each in new) else None
