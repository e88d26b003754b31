"""Makes an example's references to other instances agree with each other."""

from __future__ import annotations

from iodc_codegen.examples.draft import Draft
from iodc_codegen.examples.values import uid

_CLASS, _INSTANCE = "ReferencedSOPClassUID", "ReferencedSOPInstanceUID"
_LIST = "ReferencedSeriesSequence"


def tell_apart(draft: Draft) -> list[tuple[str, str]]:
    """One instance has one SOP class. Returns the class and the UID of each instance."""
    classes: dict[str, str] = {}
    for place in [visit.place for visit in draft.audit.visits(draft.top)]:
        if place.data.get(_CLASS) and place.data.get(_INSTANCE):
            sop_class, instance = place.data[_CLASS][0], place.data[_INSTANCE][0]
            if classes.setdefault(instance, sop_class) != sop_class:
                instance = uid(instance, sop_class)
                classes[instance] = sop_class
                next(draft.put(place, _INSTANCE, (instance,)))
    return [(sop_class, instance) for instance, sop_class in classes.items()]


def list_instances(draft: Draft, instances: list[tuple[str, str]]) -> None:
    """As instances of this study, in the Common Instance Reference Module (PS3.3 C.12.2)."""
    top = draft.top
    is_due = draft.layout.has_module(top, "common_instance_reference") and _LIST not in top.data
    if not (instances and is_due):
        return
    series = tuple(
        {
            "SeriesInstanceUID": (uid("SeriesInstanceUID", instance),),
            "ReferencedInstanceSequence": ({_CLASS: (sop_class,), _INSTANCE: (instance,)},),
        }
        for sop_class, instance in instances
    )
    next(draft.assume("refers_within_study", True))
    next(draft.put(top, _LIST, series))
