"""Makes an example's references to other instances agree with each other."""

from __future__ import annotations

from iodc_codegen.examples.draft import Draft, Edits
from iodc_codegen.examples.values import uid
from iodc_codegen.interpreter.data import Data, Place
from iodc_codegen.interpreter.topics.references import CLASS, INSTANCE, INSTANCE_LIST, SERIES_LIST


def tell_apart(draft: Draft) -> list[tuple[str, str]]:
    """One instance has one SOP class. Returns the class and the UID of each instance."""
    classes: dict[str, str] = {}
    for place in [visit.place for visit in draft.audit.visits(draft.top)]:
        if place.data.get(CLASS) and place.data.get(INSTANCE):
            sop_class, instance = place.data[CLASS][0], place.data[INSTANCE][0]
            if classes.setdefault(instance, sop_class) != sop_class:
                instance = uid(instance, sop_class)
                classes[instance] = sop_class
                next(draft.put(place, INSTANCE, (instance,)))
    return [(sop_class, instance) for instance, sop_class in classes.items()]


def list_instances(draft: Draft, instances: list[tuple[str, str]]) -> None:
    """As instances of this study, in the Common Instance Reference Module (PS3.3 C.12.2)."""
    top = draft.top
    is_due = draft.layout.has_module(top, "common_instance_reference")
    if instances and is_due and SERIES_LIST not in top.data:
        next(_add_series(draft, [_series_of(*each) for each in instances]))


def list_instance(draft: Draft, place: Place) -> Edits:
    if place.data.get(CLASS) and place.data.get(INSTANCE):
        yield from _add_series(draft, [_series_of(place.data[CLASS][0], place.data[INSTANCE][0])])


def set_apart(draft: Draft, place: Place) -> Edits:
    """Makes a reference one to another instance. First comes the one that its class shares."""
    instance, sop_class = (place.data.get(each) or ("",) for each in (INSTANCE, CLASS))
    for word in (sop_class[0], str(place)):
        yield from draft.put(place, INSTANCE, (uid(instance[0], word),))


def _series_of(sop_class: str, instance: str) -> Data:
    return {
        "SeriesInstanceUID": (uid("SeriesInstanceUID", instance),),
        INSTANCE_LIST: ({CLASS: (sop_class,), INSTANCE: (instance,)},),
    }


def _add_series(draft: Draft, series: list[Data]) -> Edits:
    for _ in draft.assume("refers_within_study", True):
        yield from draft.put(
            draft.top, SERIES_LIST, (*draft.top.data.get(SERIES_LIST, ()), *series)
        )
