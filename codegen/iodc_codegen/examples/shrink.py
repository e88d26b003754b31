"""Makes a valid draft smaller, and keeps it valid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples import usual
from iodc_codegen.examples.draft import Draft
from iodc_codegen.examples.edits import assign, attributes, keyword_of
from iodc_codegen.examples.repair import Goal, settle
from iodc_codegen.examples.search import Aim
from iodc_codegen.interpreter.data import Data, Place, is_sequence, size_of
from iodc_codegen.interpreter.setting import Spot

_MOST_TRIES_PER_VALUE = 4


def shrink(draft: Draft, goals: Sequence[Goal]) -> None:
    """Tries other listed values for the attributes that make a condition true."""
    _prune(draft)
    tried: set[object] = set()
    for formula, place in list(_met_conditions(draft)):
        for node in attributes(formula):
            spot = Spot(place)
            ref = node.of if isinstance(node, n.Index) else node
            holder = draft.evaluator.holder(ref, spot)
            if holder and place.is_attached() and draft.evaluator.value(formula, spot):
                position = node.position if isinstance(node, n.Index) else 1
                key = str(holder), ref.keyword, position
                if key not in tried and holder.data.get(ref.keyword):
                    tried.add(key)
                    _try_values(
                        draft, n.Index(ref, position), Goal(formula, Aim(False), spot), goals
                    )


def _met_conditions(draft: Draft) -> Iterator[tuple[n.Node, Place]]:
    for use in (*draft.layout.modules, *draft.layout.groups):
        yield use.presence.required.node, draft.top
    for visit in draft.audit.visits(draft.top):
        for level in visit.levels:
            yield from ((include.presence.required.node, visit.place) for include in level.includes)
        for keyword in visit.place.data:
            yield from (
                (each.presence.required.node, visit.place) for each in visit.rows.get(keyword, ())
            )


def _try_values(draft: Draft, node: n.Index, unmet: Goal, goals: Sequence[Goal]) -> None:
    holder = draft.evaluator.holder(node.of, unmet.spot)
    assert holder is not None
    values = draft.values.alternatives(holder, keyword_of(node), node.position)
    sizes: dict[object, float] = {}
    for value in values:
        for _ in assign(draft, node, value, unmet.spot):
            if len(sizes) < _MOST_TRIES_PER_VALUE and unmet.is_met(draft):
                sizes[value] = _settled_size(draft, [*goals, unmet])
    smaller = {value: size for value, size in sizes.items() if size < _size(draft.top.data)}
    if smaller:
        next(assign(draft, node, min(smaller, key=smaller.__getitem__), unmet.spot))
        _settled_size(draft, [*goals, unmet])


def _settled_size(draft: Draft, goals: Sequence[Goal]) -> float:
    facts = dict(draft.facts)
    if settle(draft, goals) or draft.facts != facts:
        return float("inf")
    _prune(draft)
    return _size(draft.top.data)


def _size(data: Data) -> int:
    """Without the attributes that an example gets anyway."""
    return size_of(data) - _usual_count(data)


def _usual_count(data: Data) -> int:
    nested = (item for content in data.values() if is_sequence(content) for item in content)
    return len(data.keys() & usual.CONDITIONAL) + sum(map(_usual_count, nested))


def _prune(draft: Draft) -> None:
    """Removes what earlier repairs added and nothing demands any more."""
    while spare := list(_spare(draft)):
        mark = len(draft.trail)
        if not _remove_if_valid(draft, spare):
            for each in spare:
                _remove_if_valid(draft, [each])
        if len(draft.trail) == mark:
            return


def _remove_if_valid(draft: Draft, parts: Sequence[tuple[Place, Sequence[str]]]) -> bool:
    mark = len(draft.trail)
    for place, keywords in parts:
        if place.is_attached():
            next(draft.remove(place, [each for each in keywords if each in place.data]))
    if any(draft.audit.faults(draft.top)):
        draft.undo(mark)
        return False
    return True


def _spare(draft: Draft) -> Iterator[tuple[Place, Sequence[str]]]:
    """The modules, functional groups and attributes that no condition asks for."""
    layout, is_so = draft.layout, draft.audit.in_some_frame
    for module in layout.modules:
        signs = sorted(layout.signs[module.name].intersection(draft.top.data))
        if signs and not is_so(module.presence.required.node, draft.top):
            yield draft.top, signs
    for visit in draft.audit.visits(draft.top):
        place = visit.place
        if any(level.holds_groups for level in visit.levels):
            for group in layout.groups:
                held = sorted(layout.keywords_of(group.name).intersection(place.data))
                if held and not is_so(group.presence.required.node, place):
                    yield place, held
            continue
        for keyword in place.data:
            rows = (each for each in visit.rows.get(keyword, ()) if each not in visit.overridden)
            if not any(is_so(row.presence.required.node, place) for row in rows):
                yield place, [keyword]
