"""The edits that may change the verdict of one comparison or one function."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any, TypeAlias

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import here
from iodc_codegen.examples import measured, references
from iodc_codegen.examples.codes import usable_codes
from iodc_codegen.examples.draft import Draft, Edits
from iodc_codegen.interpreter.data import Content, Place, all_frames
from iodc_codegen.interpreter.setting import Spot

_MOST_CODES = 4
PRIVATE_TAG = 0x00091001
_MOST_TEXTS = 4
_Setter: TypeAlias = Callable[[Any], Edits]


def keyword_of(node: n.Ref | n.Index) -> str:
    return node.of.keyword if isinstance(node, n.Index) else node.keyword


def attributes(node: n.Node) -> Iterator[n.Ref | n.Index]:
    """Those whose values an expression takes, outside its loops."""
    if isinstance(node, n.Ref | n.Index):
        yield node
    elif not isinstance(node, n.Aggregate):
        for child in n.children(node):
            yield from attributes(child)


def assign(draft: Draft, node: n.Ref | n.Index, value: object, spot: Spot) -> Edits:
    """Set Value n, or the first Value."""
    ref, position = (node.of, node.position) if isinstance(node, n.Index) else (node, 1)
    for holder in draft.holders(ref, spot):
        yield from _set_value(draft, holder, ref.keyword, position, value)


def for_comparison(draft: Draft, node: n.Compare, spot: Spot) -> Edits:
    if isinstance(node.left, n.Ref | n.Index) and n.is_constant(node.right):
        yield from _against_constants(draft, node.left, node.right, spot)
        return
    yield from measured.turn(draft, node, spot)
    for side, other in ((node.left, node.right), (node.right, node.left)):
        match side, other:
            case n.Call("whole", [n.Ref() as ref]), n.Call("whole", [n.Ref() as source]):
                yield from measured.copy_whole(draft, ref, source, spot)
        for part, setter in _variables(draft, side, spot):
            for value in _solutions(draft, part, side, other, spot):
                yield from setter(value)
    for ref in dict.fromkeys(_taken_whole(node)):
        yield from measured.replace(draft, ref, spot)


def for_call(draft: Draft, node: n.Call, verdict: bool, spot: Spot) -> Edits:
    match node.function, node.arguments:
        case "present" | "absent" | "has_value" | "empty", [n.Ref() | n.Index() as subject]:
            wanted = verdict is (node.function != "absent")
            yield from _presence(draft, subject, wanted or node.function == "empty", spot)
        case "fact", [n.Name(fact)]:
            yield from draft.assume(fact, None)
            yield from draft.assume(fact, verdict)
        case "module_present", [n.Name(module)]:
            yield from _module(draft, module, verdict)
        case "has_code", [where, n.Constant(value), n.Constant(scheme)]:
            code = (str(value), str(scheme)) if verdict else ("EXAMPLE", "99IODC")
            yield from _code(draft, where, code, verdict, spot)
        case "in_group", [where, n.Constant(str(cid))]:
            codes = [each.key for each in usable_codes(draft.layout, cid)[:_MOST_CODES]]
            for code in codes if verdict else [("EXAMPLE", "99IODC")]:
                yield from _code(draft, where, code, verdict, spot)
        case "changes", [n.Ref() as ref]:
            yield from _change(draft, ref, spot)
        case "is_private" | "points_into_group", [n.Ref() | n.Index() as pointer]:
            for tag in (
                *_tags_in_groups(draft),
                draft.values.nth(keyword_of(pointer), 1),
                PRIVATE_TAG,
            ):
                yield from assign(draft, pointer, tag, spot)
        case "target_has_value", [pointer]:
            if keyword := draft.layout.keyword(draft.evaluator.value(pointer, spot)):
                yield from _presence(draft, here(keyword), verdict, Spot(draft.top))
        case "dimension_target_found", [] if verdict:
            yield from _dimension_target(draft, spot)
        case "instance_listed", [] if verdict:
            yield from references.list_instance(draft, spot.place)
        case "usual_class" | "one_series" | "one_study", [] if verdict:
            yield from references.set_apart(draft, spot.place)
        case "matches", [n.Ref() | n.Index() as text, n.Constant(pattern)]:
            yield from _matching(draft, text, str(pattern), verdict, spot)
        case function, [n.Ref() as ref, *_] if function in measured.FUNCTIONS:
            yield from measured.replace(draft, ref, spot)


def _dimension_target(draft: Draft, spot: Spot) -> Edits:
    """Point at the functional group that has the indexed attribute, and put it there."""
    layout, pointer = draft.layout, here("FunctionalGroupPointer")
    keyword = layout.keyword(draft.evaluator.value(here("DimensionIndexPointer"), spot))
    for holder in draft.holders(n.Ref(n.Scope("frame"), keyword), spot) if keyword else ():
        assert keyword
        for _ in draft.put(
            holder, keyword, holder.data.get(keyword) or draft.values.content(holder, keyword)
        ):
            if len(holder.sequences) > 1:
                yield from assign(draft, pointer, layout.tag(holder.sequences[1]), spot)
            else:
                yield from draft.put(spot.place, pointer.keyword, None)


def _taken_whole(node: n.Node) -> Iterator[n.Ref]:
    match node:
        case n.Call(function, [n.Ref() as ref, *_]) if function in measured.FUNCTIONS:
            yield ref
        case n.Aggregate():
            pass
        case _:
            for child in n.children(node):
                yield from _taken_whole(child)


def _matching(draft: Draft, node: n.Ref | n.Index, pattern: str, wanted: bool, spot: Spot) -> Edits:
    ref, position = (node.of, node.position) if isinstance(node, n.Index) else (node, 1)
    for holder in draft.holders(ref, spot):
        texts = draft.values.texts(holder, ref.keyword, position)
        fitting = (t for t in texts if bool(re.fullmatch(pattern, t, re.DOTALL)) is wanted)
        for text in islice(fitting, _MOST_TEXTS):
            yield from _set_value(draft, holder, ref.keyword, position, text)


def _set_value(draft: Draft, holder: Place, keyword: str, position: int, value: object) -> Edits:
    old = holder.data.get(keyword, ())
    whole = draft.values.resized(holder, keyword, old, max(position, len(old)))
    if whole and draft.values.fits(keyword, value):
        yield from draft.put(holder, keyword, (*whole[: position - 1], value, *whole[position:]))


def _against_constants(draft: Draft, left: n.Ref | n.Index, right: n.Node, spot: Spot) -> Edits:
    ref = left.of if isinstance(left, n.Index) else left
    keyword, values = ref.keyword, draft.values
    members = right.members if isinstance(right, n.Group) else (right,)
    constants = [draft.evaluator.value(member, spot) for member in members]
    near = [c + step for c in constants if not isinstance(c, str) for step in (1, -1)]
    for holder in draft.holders(ref, spot):
        old = holder.data.get(keyword, ())
        positions = [left.position] if isinstance(left, n.Index) else range(1, len(old) + 4)
        options = dict.fromkeys(
            (position, value)
            for position in positions
            for value in (*values.options(holder, keyword, position), *constants, *near)
        )
        listed = partial(values.is_listed, holder, keyword)
        for position, value in sorted(options, key=lambda option: not listed(*option)):
            yield from _set_value(draft, holder, keyword, position, value)
        if len(old) > 1 and isinstance(left, n.Ref):
            for value in filter(partial(values.fits, keyword), (*constants, *near)):
                yield from draft.put(holder, keyword, (value,) * len(old))
    yield from _presence(draft, left, False, spot)


def _variables(draft: Draft, node: n.Node, spot: Spot) -> Iterator[tuple[n.Node, _Setter]]:
    """The parts of an expression that an edit can set."""
    match node:
        case n.Ref() | n.Index():
            yield node, lambda value: assign(draft, node, value, spot)
        case n.Call("count" | "length" as function, [n.Ref() as ref]):
            yield node, partial(_measure, draft, function, ref, spot)
        case n.Call("target_count", [pointer]):
            if keyword := draft.layout.keyword(draft.evaluator.value(pointer, spot)):
                yield node, partial(_measure, draft, "count", here(keyword), Spot(draft.top))
        case n.Call("item_count") if parent := spot.place.parent:
            yield node, partial(draft.resize, parent, spot.place.sequences[-1])
        case n.Call("lowest" | "highest" | "value_at"):
            yield node, partial(measured.set_numbers, draft, node, spot)
        case n.Arithmetic() | n.Choice() | n.Call("ceil" | "abs" | "sqrt" | "power"):
            for child in n.children(node):
                yield from _variables(draft, child, spot)


def _solutions(draft: Draft, part: n.Node, side: n.Node, other: n.Node, spot: Spot) -> list[Any]:
    """Values for `part` at which the two sides meet, if they are straight lines, and near them."""

    def at(value: float, expression: n.Node) -> Any:
        fixed = n.rewrite(expression, lambda node: n.Constant(value) if node == part else node)
        return draft.evaluator.value(fixed, spot)

    target = draft.evaluator.value(other, spot)
    targets = list(target) if isinstance(target, tuple) else [target]
    found: list[Any] = []
    for each in targets:
        low, high = at(1, side), at(1025, side)
        if isinstance(each, int | float) and low is not None and high not in (None, low):
            root = round(1 + (each - low) * 1024 / (high - low), 6)
            found += [root, math.ceil(root), math.floor(root) + 1, math.ceil(root) - 1, root + 2]
        elif isinstance(each, str):
            found.append(each)
    if isinstance(part, n.Ref | n.Index):
        found += [draft.values.nth(keyword_of(part), number) for number in (1, 2)]
    moduli = (e.right for e in n.walk(side) if isinstance(e, n.Arithmetic) and e.operator == "%")
    found = [each.value for each in moduli if isinstance(each, n.Constant)] + found
    whole = [int(each) if isinstance(each, float) and each.is_integer() else each for each in found]
    return list(dict.fromkeys([*whole, 1, 2, 3, 4, 8, 16, 0]))


def _measure(draft: Draft, function: str, ref: n.Ref, spot: Spot, size: float) -> Edits:
    for holder in draft.holders(ref, spot):
        if function == "count":
            yield from draft.resize(holder, ref.keyword, size)
        elif content := draft.values.of_length(holder, ref.keyword, size):
            yield from draft.put(holder, ref.keyword, content)


def _presence(draft: Draft, node: n.Ref | n.Index, wanted: bool, spot: Spot) -> Edits:
    ref = node.of if isinstance(node, n.Index) else node
    keyword = ref.keyword
    if not wanted:
        if holder := draft.evaluator.holder(ref, spot):
            if isinstance(node, n.Index):
                yield from draft.resize(holder, keyword, node.position - 1)
                yield from _set_value(draft, holder, keyword, node.position, None)
            yield from draft.put(holder, keyword, None)
            yield from draft.put(holder, keyword, ())
        return
    for holder in draft.holders(ref, spot):
        if isinstance(node, n.Index):
            yield from draft.resize(holder, keyword, node.position)
            yield from _set_value(draft, holder, keyword, node.position, None)
        rows = draft.layout.rows_at(holder.sequences).get(keyword, ())
        contents: list[Content] = [(), draft.values.content(holder, keyword)]
        needs_value = not rows or any(row.presence.needs_value for row in rows)
        if needs_value:
            contents.reverse()
        for content in chain(contents, draft.values.variants(holder, keyword)):
            yield from draft.put(holder, keyword, content)


def _module(draft: Draft, module: str, wanted: bool) -> Edits:
    layout, top = draft.layout, draft.top
    signs = layout.own.get(module) or layout.signs.get(module, frozenset())
    if not wanted:
        for keywords in (signs, layout.signs.get(module, frozenset())):
            yield from draft.remove(top, sorted(keywords.intersection(top.data)))
        return
    if not signs:
        return
    rows = layout.rows_at(())
    level = layout.analysis.table(module)
    more = [e for e in dict.fromkeys((*level.proofs, *level.demanded)) if e in layout.signs[module]]
    for keyword in sorted(
        signs,
        key=lambda each: (len(rows[each][0].presence.level), rows[each][0].presence.level, each),
    ):
        for _ in _presence(draft, here(keyword), True, Spot(top)):
            yield
            # The attribute that shows the module may need a second to prove it.
            for proof in () if layout.has_module(top, module) else more:
                if proof != keyword:
                    yield from _presence(draft, here(proof), True, Spot(top))


def _code(draft: Draft, where: n.Node, code: tuple[str, str], wanted: bool, spot: Spot) -> Edits:
    coded = {"CodeValue": (code[0],), "CodingSchemeDesignator": (code[1],)}
    if isinstance(where, n.Ref):
        for holder in draft.holders(where, spot):
            items = holder.data.get(where.keyword, ())
            yield from draft.put(holder, where.keyword, (coded, *(items[1:] if wanted else ())))
            yield from draft.put(holder, where.keyword, (*items, coded))
        return
    for item in draft.holders(n.Ref(where, "CodeValue"), spot):
        for _ in draft.put(item, "CodeValue", coded["CodeValue"]):
            yield from draft.put(item, "CodingSchemeDesignator", coded["CodingSchemeDesignator"])


def _change(draft: Draft, ref: n.Ref, spot: Spot) -> Edits:
    """Two other items differ, which leaves this one free to have the attribute or not."""
    holder = draft.evaluator.holder(ref, spot)
    if holder is None or holder.parent is None:
        return
    keyword, values = ref.keyword, draft.values
    numbers = [number for number in (1, 2, 3) if number != holder.number]
    usual = values.content(holder, keyword)
    for other in values.variants(holder, keyword):
        for one in draft.enter(holder.parent, holder.sequences[-1], numbers[0]):
            for two in draft.enter(holder.parent, holder.sequences[-1], numbers[1]):
                for _ in draft.put(one, keyword, usual):
                    yield from draft.put(two, keyword, other)


def _tags_in_groups(draft: Draft) -> Iterator[int]:
    frame = all_frames(draft.top)[0]
    for side in filter(None, (frame.own, frame.shared)):
        for group in filter(None, map(side.item, side.data)):
            yield from map(draft.layout.tag, group.data)
