"""Gives a smallest valid draft what readers expect of it, as far as it stays valid."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import call, here
from iodc_codegen.examples import codes, usual
from iodc_codegen.examples.draft import Draft
from iodc_codegen.examples.references import list_instances, tell_apart
from iodc_codegen.examples.repair import Goal, reach, settle
from iodc_codegen.examples.search import NOT_FALSE, Aim
from iodc_codegen.interpreter.audit import Visit
from iodc_codegen.interpreter.data import Place, all_frames
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.schema.dcmr.model import Code

_MOST_WAYS = 3
_MOST_CODES = 12
_LATERALITIES = ("Laterality", "ImageLaterality", "FrameLaterality", "MeasurementLaterality")


def finish(draft: Draft, goals: Sequence[Goal]) -> None:
    held = list(goals)
    for wishes in (_facts, _attributes, _body_part, _image_type, _dimension, _sides, _terms):
        for wish in list(wishes(draft)):
            if _grant(draft, held, wish):
                held += wish
    _real_codes(draft, held)
    mark = len(draft.trail)
    list_instances(draft, tell_apart(draft))
    if len(draft.trail) > mark and settle(draft, held):
        draft.undo(mark)


def _grant(draft: Draft, held: Sequence[Goal], wish: Sequence[Goal]) -> bool:
    if all(goal.is_met(draft) for goal in wish):
        return True
    mark, goals = len(draft.trail), [*held, *wish]
    for _ in islice(reach(draft, goals), _MOST_WAYS):
        start, facts = len(draft.trail), dict(draft.facts)
        # A fact that is given up would only hide a demand.
        if not settle(draft, goals) and (draft.facts == facts or None not in draft.facts.values()):
            return True
        draft.undo(start)
    draft.undo(mark)
    return False


def _goal(formula: n.Node, place: Place) -> Goal:
    return Goal(formula, Aim(True), Spot(place))


def _real_codes(draft: Draft, held: list[Goal]) -> None:
    """A real code may meet a condition, and so bring in further code items."""
    tried: set[str] = set()
    while waiting := [each for each in codes.choices(draft) if str(each[0]) not in tried]:
        for place, offered in waiting:
            tried.add(str(place))
            wishes = (_is_code(code, place) for code in offered[:_MOST_CODES])
            held += next((wish for wish in wishes if _grant(draft, held, wish)), [])
    codes.give_meanings(draft)


def _is_code(code: Code, place: Place) -> list[Goal]:
    parts = {"CodeValue": code.value, "CodingSchemeDesignator": code.scheme}
    return [_goal(n.Compare("==", here(k), n.Constant(v)), place) for k, v in parts.items()]


def _for_iod(draft: Draft, table: Mapping[str, tuple[str, ...]]) -> Iterator[str]:
    for pattern, names in table.items():
        yield from names if re.search(pattern, draft.layout.iod_id) else ()


def _facts(draft: Draft) -> Iterator[list[Goal]]:
    for fact in _for_iod(draft, usual.FACTS):
        if fact in draft.facts:
            yield [_goal(call("fact", n.Name(fact)), draft.top)]


def _attributes(draft: Draft) -> Iterator[list[Goal]]:
    for keyword in _for_iod(draft, usual.OPTIONAL):
        if draft.layout.defines(draft.top, keyword):
            rows = draft.layout.rows_at(())[keyword]
            stays_empty = draft.layout.vr(keyword) == "SQ" and rows[0].presence.level == "2"
            function = "present" if stays_empty else "has_value"
            yield [_goal(call(function, here(keyword)), draft.top)]
    for visit in draft.audit.visits(draft.top):
        wanted = [each for each in usual.CONDITIONAL if _may_have(draft, visit, each)]
        yield [_goal(call("present", here(each)), visit.place) for each in wanted]


def _may_have(draft: Draft, visit: Visit, keyword: str) -> bool:
    """At the top level, only if the condition leaves it open whether the attribute is required."""
    is_so, place = draft.audit.in_some_frame, visit.place
    return any(
        row.presence.is_conditional
        and is_so(row.presence.permitted.node, place) is not False
        and (place.parent or is_so(row.presence.required.node, place) is None)
        for row in visit.rows.get(keyword, ())
    )


def _body_part(draft: Draft) -> Iterator[list[Goal]]:
    """Only an unpaired body part shows that no laterality is due (PS3.3 Table C.7-5a)."""
    top = draft.top
    frame = all_frames(top)[0]
    has_side = any(each in top.data or frame.holder(each) for each in _LATERALITIES)
    if draft.layout.defines(top, "Laterality") and not has_side:
        of_eyes = draft.layout.defines(top, "MeasurementLaterality")
        keyword = "MeasurementLaterality" if of_eyes else "BodyPartExamined"
        yield [_goal(call("has_value", here(keyword)), top)]


def _image_type(draft: Draft) -> Iterator[list[Goal]]:
    """Value 3 if there are terms for it, and Value 4 if it has one of the usual terms."""
    for visit in draft.audit.visits(draft.top):
        for keyword in ("ImageType", "FrameType"):
            for position in (3, 4) if visit.place.data.get(keyword) else ():
                if draft.values.has_usual_term(visit.place, keyword, position):
                    yield [_goal(call("present", n.Index(here(keyword), position)), visit.place)]


def _dimension(draft: Draft) -> Iterator[list[Goal]]:
    """The first, if the IOD leaves it open: the position in a stack, or with others the time."""
    layout, dimensions = draft.layout, draft.top.items("DimensionIndexSequence")
    if dimensions and any(use.name == "frame_content" for use in layout.groups):
        first, pointer = dimensions[0], here("DimensionIndexPointer")
        if draft.evaluator.value(pointer, Spot(first)) == draft.values.nth(pointer.keyword, 1):
            target = (
                "InStackPositionNumber" if len(dimensions) == 1 else "TemporalPositionTimeOffset"
            )
            yield [
                _goal(call("dimension_target_found"), first),
                _goal(call("has_value", n.Ref(n.Scope("frame"), target)), first),
                _goal(n.Compare("==", pointer, n.TagOf(target)), first),
            ]


def _sides(draft: Draft) -> Iterator[list[Goal]]:
    frame = all_frames(draft.top)[0]
    if frame.own and frame.shared:
        for keyword in filter(frame.shared.data.get, usual.PER_FRAME):
            yield [
                _goal(call("has_value", here(keyword)), frame.own),
                _goal(call("absent", here(keyword)), frame.shared),
            ]


def _terms(draft: Draft) -> Iterator[list[Goal]]:
    """The audit lets any value pass for a Defined Term."""
    for visit in draft.audit.visits(draft.top):
        for keyword in visit.place.data:
            for row in visit.rows.get(keyword, ()):
                for listed in row.value_lists:
                    goal = Goal(listed.requirement.kept, NOT_FALSE, Spot(visit.place))
                    if listed.kind == "defined" and not goal.is_met(draft):
                        yield [goal]
