"""Evaluates resolved formulas as docs/conditions.md defines them.

It shares no code with `iodc.runtime` or the emitter, so that each can be tested against the other.
None stands for `unknown`, be it a truth value, a number or a text.
"""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import FUNCTIONS
from iodc_codegen.interpreter import measures
from iodc_codegen.interpreter.data import (
    PER_FRAME,
    SHARED,
    Binary,
    Content,
    Data,
    Decoded,
    Frame,
    Place,
    all_frames,
    frames_of,
    has_value,
    is_sequence,
)
from iodc_codegen.interpreter.dimensions import Dimension, search
from iodc_codegen.interpreter.setting import Spot, Tables, Verdict
from iodc_codegen.interpreter.topics import CALLS

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "in": lambda value, options: value in options,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
}
_DENIALS = {"!=": "==", "not in": "in"}
NUMBER_SIZES = {"US": 2, "SS": 2, "UL": 4, "SL": 4, "FL": 4, "AT": 4, "FD": 8, "UV": 8, "SV": 8}
_CODE_VALUES = ("CodeValue", "LongCodeValue", "URNCodeValue")


def negate(verdict: Verdict) -> Verdict:
    return None if verdict is None else not verdict


def some(verdicts: Iterable[Verdict]) -> Verdict:
    result: Verdict = False
    for verdict in verdicts:
        if verdict:
            return True
        if verdict is None:
            result = None
    return result


def every(verdicts: Iterable[Verdict]) -> Verdict:
    return negate(some(map(negate, verdicts)))


@dataclass
class Evaluator:
    tables: Tables
    facts: Mapping[str, Verdict] = field(default_factory=dict)
    transfer_syntax: str | None = None
    meta: Data = field(default_factory=dict)
    has_meta: bool = False
    """Whether `meta` is the whole file meta, so that what it lacks is absent."""
    _latest: tuple[Data, Dimension] | None = None

    def value(self, node: n.Node, spot: Spot) -> Any:
        """The truth value, number, text or tag that an expression stands for."""
        return _method_for(type(node).__name__)(self, node, spot)

    def content(self, node: n.Node, spot: Spot) -> Content | None:
        """The Values of an attribute, or just its Value n. None if absent."""
        if isinstance(node, n.Index):
            whole = self.content(node.of, spot)
            if not whole or isinstance(whole[0], Binary):
                return whole
            if not has_value(whole):
                return ()
            return whole[node.position - 1 : node.position] or None
        if not isinstance(node, n.Ref):
            return (self.value(node, spot),)
        holder = self.holder(node, spot)
        return holder.data.get(node.keyword) if holder else None

    def holder(self, ref: n.Ref, spot: Spot) -> Place | None:
        """The item in which an attribute is looked for."""
        base = ref.base
        if isinstance(base, n.Scope) and base.name in ("nearest", "nearest_frame", "undefined"):
            return self._nearest(ref.keyword, spot, base.name == "nearest_frame")
        found = self.value(base, spot) if base else spot.place
        return found.holder(ref.keyword) if isinstance(found, Frame) else found

    def bindings(self, loops: tuple[n.Loop, ...], spot: Spot) -> Iterator[Spot | None]:
        """Each setting of the loop variables, and None for those that cannot be listed."""
        if not loops:
            yield spot
            return
        members = self._members(loops[0].source, spot)
        if members is None:
            yield None
        for member in members or ():
            yield from self.bindings(loops[1:], spot.bind(loops[0].variable, member))

    def _members(self, source: n.Node, spot: Spot) -> Iterable[object] | None:
        if isinstance(source, n.Frames):
            return all_frames(spot.place.top)
        if isinstance(source, n.Call):
            return self.value(source, spot)  # type: ignore[no-any-return]
        ref = source.of if isinstance(source, n.Values) else source
        assert isinstance(ref, n.Ref)
        content = self.content(ref, spot)
        if self._is_undefined(ref, spot):
            return None
        if isinstance(source, n.Values) and source.positions:
            found = measures.numbers(content)
            return None if found is None else range(1, len(found) + 1)
        if content and isinstance(content[0], Binary):
            return None
        if isinstance(source, n.Values):
            return content or ()
        holder = self.holder(ref, spot)
        return holder.items(ref.keyword) if holder else ()

    def _nearest(self, keyword: str, spot: Spot, in_frame: bool) -> Place | None:
        for place in spot.place.outward():
            if in_frame and place.parent is None and (found := self._frame(spot).holder(keyword)):
                return found
            if keyword in place.data or self.tables.defines(place, keyword):
                return place
        return spot.place.top

    def _frame(self, spot: Spot) -> Frame:
        return spot.frame or frames_of(spot.place)[0]

    def _is_undefined(self, node: n.Node, spot: Spot) -> bool:
        """Whether an attribute is absent, and no table says where it would be."""
        while isinstance(node, n.Index | n.Ref):
            if isinstance(node, n.Ref) and isinstance(node.base, n.Scope):
                name = node.base.name
                is_open = name == "undefined" or (name == "meta" and not self.has_meta)
                return is_open and self.content(node, spot) is None
            node = node.of if isinstance(node, n.Index) else node.base or n.Node()
        return False

    def _truth(self, node: n.Truth | n.Constant, spot: Spot) -> Any:
        return node.value

    _constant = _truth

    def _tagof(self, node: n.TagOf, spot: Spot) -> int:
        return self.tables.tag(node.keyword)

    def _variable(self, node: n.Variable, spot: Spot) -> Any:
        return spot.variables[node.name]

    def _scope(self, node: n.Scope, spot: Spot) -> Place | Frame | None:
        place: Place | None = spot.place
        match node.name:
            case "top":
                return spot.place.top
            case "meta":
                return Place(self.meta)
            case "first":
                return spot.place.sibling(1)
            case "previous":
                return spot.place.sibling(spot.place.number - 1)
            case "frame":
                return self._frame(spot)
            case "shared":
                return Frame(None, spot.place.top.item(SHARED))
        for _ in range(node.up):
            place = place.parent if place else None
        return place

    def _ref(self, node: n.Ref | n.Index, spot: Spot) -> Any:
        content = self.content(node, spot)
        return content[0] if content and not isinstance(content[0], Binary) else None

    def _index(self, node: n.Index, spot: Spot) -> Any:
        value = self._ref(node, spot)
        if isinstance(value, Mapping) and (holder := self.holder(node.of, spot)):
            return holder.item(node.of.keyword, node.position)
        return value

    def _not(self, node: n.Not, spot: Spot) -> Verdict:
        return negate(self.value(node.operand, spot))

    def _and(self, node: n.And, spot: Spot) -> Verdict:
        return every(self.value(operand, spot) for operand in node.operands)

    def _or(self, node: n.Or, spot: Spot) -> Verdict:
        return some(self.value(operand, spot) for operand in node.operands)

    def _group(self, node: n.Group, spot: Spot) -> tuple[Any, ...] | None:
        members = tuple(self.value(member, spot) for member in node.members)
        return None if None in members else members

    def _compare(self, node: n.Compare, spot: Spot) -> Verdict:
        right = self.value(node.right, spot)
        test = _OPERATORS[_DENIALS.get(node.operator, node.operator)]
        denied = node.operator in _DENIALS
        if isinstance(node.left, n.Ref | n.Index) and n.is_constant(node.right):
            values = self.content(node.left, spot)
            if values is None:
                return None if denied or self._is_undefined(node.left, spot) else False
            known = [v for v in values if v is not None and not isinstance(v, Binary)]
            fits = any(test(value, right) for value in known) if known else None
        else:
            left = self.value(node.left, spot)
            fits = None if left is None or right is None else test(left, right)
        return negate(fits) if denied else fits

    def _arithmetic(self, node: n.Arithmetic, spot: Spot) -> Any:
        left, right = self.value(node.left, spot), self.value(node.right, spot)
        if left is None or right is None or (right == 0 and node.operator in ("/", "//", "%")):
            return None
        return _OPERATORS[node.operator](left, right)

    def _choice(self, node: n.Choice, spot: Spot) -> Any:
        test = self.value(node.test, spot)
        return None if test is None else self.value(node.then if test else node.otherwise, spot)

    def _aggregate(self, node: n.Aggregate, spot: Spot) -> Any:
        spots = list(self.bindings(node.loops, spot))
        rows = [
            (self.value(node.where, each), self.value(node.element, each)) if each else (None, None)
            for each in spots
        ]
        if node.function == "any":
            return some(every(row) for row in rows)
        if node.function == "all":
            return every(some((negate(chosen), holds)) for chosen, holds in rows)
        sure = [result for chosen, result in rows if chosen]
        maybe = [result for chosen, result in rows if chosen is not False]
        if node.function == "unique":
            return False if _repeats(sure) else None if None in spots or _repeats(maybe) else True
        if len(sure) != len(maybe):
            return None
        if node.function == "count":
            return len(sure)
        if None in sure or not (sure or node.function == "sum"):
            return None
        return {"sum": sum, "min": min, "max": max}[node.function](sure)  # type: ignore[operator]

    def _call(self, node: n.Call, spot: Spot) -> Any:
        if node.arguments and self._is_undefined(node.arguments[0], spot):
            return None
        if test := _OF_CONTENT.get(node.function):
            return test(self._given(node.arguments[0], spot, node.function))
        if measure := measures.OF_NUMBERS.get(node.function):
            found = measures.numbers(self.content(node.arguments[0], spot))
            return measure(found) if found else None
        if indices := _OF_DIMENSION.get(node.function):
            return indices(self._dimension(spot))
        if call := CALLS.get(node.function):
            return call(self, spot, *node.arguments)
        return getattr(self, f"_call_{node.function}")(spot, *node.arguments)

    def _given(self, node: n.Node, spot: Spot, function: str) -> Content | None:
        content = self.content(node, spot)
        if isinstance(node, n.Index) and content in ((), (None,)):
            return () if function == "empty" else None
        return content

    def _call_has_code(self, spot: Spot, where: n.Node, value: n.Node, scheme: n.Node) -> Verdict:
        items = (
            self._members(where, spot) if isinstance(where, n.Ref) else [self.value(where, spot)]
        )
        code = self.value(value, spot), self.value(scheme, spot)
        if items is None:
            return None
        retired = self.tables.retired_schemes(code[1])
        return some(_is_code(item, *code, retired) for item in items if isinstance(item, Place))

    def _call_in_group(self, spot: Spot, where: n.Node, cid: n.Node) -> Verdict:
        item = self.value(where, spot)
        if not isinstance(item, Place):
            return None
        values = (item.data[each][0] for each in _CODE_VALUES if has_value(item.data.get(each)))
        code = next(values, None), next(iter(item.data.get("CodingSchemeDesignator", ())), None)
        if not (isinstance(code[0], str) and isinstance(code[1], str)):
            return None
        return self.tables.in_group(self.value(cid, spot), code[0], code[1])

    def _call_length(self, spot: Spot, ref: n.Ref) -> int | None:
        content, vr = self.content(ref, spot), self.tables.vr(ref.keyword)[:2]
        if not content or vr == "SQ":
            return 0 if content == () else None
        if isinstance(content, Decoded):
            return content.length
        if isinstance(content[0], Binary):
            return content[0].length
        if vr in NUMBER_SIZES:
            return len(content) * NUMBER_SIZES[vr]
        return (len("\\".join(str(v or "") for v in content).encode()) + 1) // 2 * 2

    def _call_item_number(self, spot: Spot) -> int | None:
        return spot.place.number if spot.place.parent else None

    def _call_number_of(self, spot: Spot, item: n.Node) -> int | None:
        place = self.value(item, spot)
        return place.number if isinstance(place, Place) and place.parent else None

    def _call_item_count(self, spot: Spot) -> int | None:
        return len(spot.place.siblings()) if spot.place.parent else None

    def _call_changes(self, spot: Spot, ref: n.Ref) -> Verdict:
        holder = self.holder(ref, spot)
        held = [item.data.get(ref.keyword) for item in holder.siblings()] if holder else []
        known = [each for each in held if each and not isinstance(each[0], Binary)]
        return any(each != known[0] for each in known) or None

    def _call_module_present(self, spot: Spot, module: n.Name) -> Verdict:
        return self.tables.has_module(spot.place.top, module.id)

    def _call_iod(self, spot: Spot, *iods: n.Name) -> bool:
        return any(iod.id == self.tables.iod_id for iod in iods)

    def _call_fact(self, spot: Spot, fact: n.Name) -> Verdict:
        return self.facts.get(fact.id)

    def _call_target_has_value(self, spot: Spot, pointer: n.Node) -> Verdict:
        tags = self.content(pointer, spot)
        counts = (self._target_count(tag, spot) for tag in ([None] if tags == () else tags or ()))
        return every(None if count is None else count > 0 for count in counts)

    def _call_target_count(self, spot: Spot, pointer: n.Node) -> int | None:
        return self._target_count(self.value(pointer, spot), spot)

    def _target_count(self, tag: object, spot: Spot) -> int | None:
        keyword = self.tables.keyword(tag) if isinstance(tag, int) else None
        return None if keyword is None else _count(spot.place.top.data.get(keyword))

    def _call_points_into_group(self, spot: Spot, pointer: n.Node) -> Verdict:
        keyword, top = self.tables.keyword(self.value(pointer, spot)), spot.place.top
        holders = [each.data for name in (SHARED, PER_FRAME[0]) for each in top.items(name)]
        groups = [content for holder in holders for content in holder.values()]
        inside = (
            search(g, lambda item: item.get(keyword or "")) for g in filter(is_sequence, groups)
        )
        is_inside = any(True for found in inside for _ in found)
        return None if is_inside == any(keyword in d for d in (top.data, *holders)) else is_inside

    def _call_dimension_target_found(self, spot: Spot) -> Verdict:
        return self._dimension(spot).is_found()

    def _call_index_has_value(self, spot: Spot, index: n.Node) -> bool:
        return bool(self._dimension(spot).values(self.value(index, spot)))

    def _dimension(self, spot: Spot) -> Dimension:
        place = spot.place
        if isinstance(place.data, dict):  # The solver edits these.
            return Dimension(place, self.tables.keyword)
        if self._latest is None or self._latest[0] is not place.data:
            self._latest = place.data, Dimension(place, self.tables.keyword)
        return self._latest[1]

    def _call_ceil(self, spot: Spot, number: n.Node) -> int | None:
        value = self.value(number, spot)
        return math.ceil(value) if value is not None and math.isfinite(value) else None

    def _call_abs(self, spot: Spot, number: n.Node) -> Any:
        value = self.value(number, spot)
        return None if value is None else abs(value)

    def _call_sqrt(self, spot: Spot, number: n.Node) -> float | None:
        return self._call_power(spot, number, n.Constant(0.5))

    def _call_power(self, spot: Spot, base: n.Node, exponent: n.Node) -> float | None:
        try:
            result = float(self.value(base, spot)) ** self.value(exponent, spot)
        except (TypeError, ArithmeticError):
            return None
        return result if isinstance(result, float) else None

    def _call_whole(self, spot: Spot, ref: n.Ref) -> object:
        return measures.whole(self.content(ref, spot), lambda k: bool(self.tables.tag(k) & 0x10000))

    def _call_value_at(self, spot: Spot, ref: n.Ref, position: n.Node) -> float | None:
        found = measures.numbers(self.content(ref, spot)) or ()
        return dict(enumerate(found, 1)).get(self.value(position, spot))

    def _call_earliest(self, spot: Spot, ref: n.Ref) -> float | None:
        span = measures.span(self.content(ref, spot), self.tables.vr(ref.keyword))
        return span[0] if span else None

    def _call_latest(self, spot: Spot, ref: n.Ref) -> float | None:
        span = measures.span(self.content(ref, spot), self.tables.vr(ref.keyword))
        return span[1] if span else None

    def _call_header_text(self, spot: Spot, ref: n.Ref, *where: n.Node) -> str | None:
        found = measures.header(self.content(ref, spot), *(self.value(e, spot) for e in where))
        return None if found is None else "".join(map(chr, found))

    def _call_header_number(self, spot: Spot, ref: n.Ref, *where: n.Node) -> int | None:
        found = measures.header(self.content(ref, spot), *(self.value(e, spot) for e in where))
        return int(found.hex(), 16) if found and len(found) <= 8 else None

    def _call_matches(self, spot: Spot, text: n.Node, pattern: n.Constant) -> Verdict:
        value = self.value(text, spot)
        return None if value is None else bool(re.fullmatch(str(pattern.value), value, re.DOTALL))

    def _call_content_found(self, spot: Spot, ref: n.Ref) -> Verdict:
        target = self._content_item(spot, ref)
        return None if target is None else "ValueType" in target

    def _call_content_type(self, spot: Spot, ref: n.Ref) -> str | None:
        found = (self._content_item(spot, ref) or {}).get("ValueType") or (None,)
        return found[0] if isinstance(found[0], str) else None

    def _call_content_encloses(self, spot: Spot, ref: n.Ref) -> Verdict:
        target, holder = self._content_item(spot, ref), self.holder(ref, spot)
        around = holder.outward() if holder else ()
        return None if target is None else any(each.data is target for each in around)

    def _content_item(self, spot: Spot, ref: n.Ref) -> Data | None:
        """An empty item if the identifier leads nowhere."""
        if not (steps := measures.numbers(self.content(ref, spot))):
            return None
        place = spot.place.top if steps[0] == 1 else None
        for number in steps[1:]:
            place = place.item("ContentSequence", int(number)) if place else None
        return place.data if place else {}

    def _call_overlay_group(self, spot: Spot) -> int:
        return getattr(spot.place.data, "overlay", 0x6000)

    def _call_tag_number(self, spot: Spot, tag: n.Node) -> Any:
        return self.value(tag, spot)

    def _call_keyword_of(self, spot: Spot, tag: n.Node) -> str | None:
        return self.tables.keyword(self.value(tag, spot))

    def _call_vr_of(self, spot: Spot, tag: n.Node) -> str | None:
        keyword = self._call_keyword_of(spot, tag)
        return keyword and self.tables.vr(keyword)

    def _call_vm_of(self, spot: Spot, tag: n.Node) -> str | None:
        keyword = self._call_keyword_of(spot, tag)
        return keyword and self.tables.vm(keyword)

    def _call_target_present(self, spot: Spot, tag: n.Node) -> Verdict:
        keyword = self._call_keyword_of(spot, tag)
        return None if keyword is None else keyword in spot.place.top.data

    def _call_transfer_syntax(self, spot: Spot) -> str | None:
        return self.transfer_syntax


@cache
def _method_for(kind: str) -> Any:
    return getattr(Evaluator, f"_{kind.lower()}")


def _repeats(results: list[Any]) -> bool:
    known = [result for result in results if result is not None]
    return len(set(known)) < len(known)


def _is_code(item: Place, value: str, scheme: str, retired: tuple[str, ...]) -> Verdict:
    designator = next(iter(item.data.get("CodingSchemeDesignator", ())), None)
    values = [item.data[each][0] for each in _CODE_VALUES if has_value(item.data.get(each))]
    if not values or designator in retired:
        return None
    return every((value in values, None if designator is None else designator == scheme))


def _count(content: Content | None) -> int | None:
    if not (content and has_value(content)):
        return 0
    return None if isinstance(content[0], Binary) else len(content)


def _is_private(tags: Content | None) -> Verdict:
    if tags is None:
        return False
    known = [tag for tag in tags if isinstance(tag, int)]
    return any(tag & 0x10000 for tag in known) if known else None


_OF_CONTENT: dict[str, Callable[[Content | None], Any]] = {
    "present": lambda content: content is not None,
    "absent": lambda content: content is None,
    "has_value": has_value,
    "empty": lambda content: content is not None and not has_value(content),
    "count": _count,
    "is_private": _is_private,
    "encapsulated": lambda content: any(getattr(v, "encapsulated", False) for v in content or ()),
}
_OF_DIMENSION: dict[str, Callable[[Dimension], Any]] = {
    "dimension_indices": Dimension.indices,
    "ambiguous_indices": Dimension.ambiguous,
    "valueless_indices": Dimension.valueless,
    "redundant_indices": Dimension.redundant,
    "dimension_meanings": Dimension.meanings,
}


def require_all(functions: Iterable[str]) -> None:
    """A function that answered unknown for want of code would pass every comparison."""
    resolved = "group_present", "listed"  # By the analysis.
    known = {*_OF_CONTENT, *_OF_DIMENSION, *measures.OF_NUMBERS, *CALLS, *resolved}
    for function in functions:
        if function not in known and not hasattr(Evaluator, f"_call_{function}"):
            raise NotImplementedError(f"the interpreter lacks {function}()")


require_all(FUNCTIONS)
