"""Evaluates the functions on references to other instances."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache, partial

from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.data import Content, Place, is_sequence
from iodc_codegen.interpreter.setting import Spot, Verdict
from iodc_codegen.interpreter.topics.calls import Call, Engine

CLASS, INSTANCE = "ReferencedSOPClassUID", "ReferencedSOPInstanceUID"
SERIES_LIST, INSTANCE_LIST = "ReferencedSeriesSequence", "ReferencedInstanceSequence"
_OTHER_STUDIES = "StudiesContainingOtherReferencedInstancesSequence"
_SERIES, _STUDY = "SeriesInstanceUID", "StudyInstanceUID"
_MEMBERS = (
    *(SERIES_LIST, INSTANCE_LIST, "ReferencedImageSequence", "ReferencedSOPSequence"),
    *("RTReferencedSeriesSequence", "ContourImageSequence"),
)
_ROOT = "1.2.840.10008."


def _text(content: Content | None) -> str | None:
    return content[0] if content and isinstance(content[0], str) else None


def _uid(place: Place, keyword: str) -> str | None:
    return _text(place.data.get(keyword))


def _uid_type(engine: Engine, spot: Spot, node: n.Node) -> str | None:
    uid = engine.value(node, spot)
    if not (isinstance(uid, str) and uid.startswith(_ROOT)):
        return None
    return engine.tables.uid_type(uid) or "Unregistered"


def _in_dicom_root(engine: Engine, spot: Spot, node: n.Node) -> Verdict:
    uid = _text(engine.content(node, spot))
    return None if uid is None else uid.startswith(_ROOT)


class _Survey:
    """What all the references of a data set say of each instance."""

    def __init__(self, top: Place) -> None:
        self.listed = {_uid(top, "SOPInstanceUID") or "", *_listed(top)}
        self.said: defaultdict[tuple[str | None, str], Counter[str]] = defaultdict(Counter)
        for place in _references(top):
            stated = [(CLASS, _uid(place, CLASS))]
            stated += [(k, _uid(each, k)) for each in _holders(place) for k in (_SERIES, _STUDY)]
            for keyword, value in stated:
                self.said[_uid(place, INSTANCE), keyword].update([value] if value else [])


_kept_survey = lru_cache(1)(_Survey)


def _survey(spot: Spot) -> _Survey:
    """A draft is a dict, and changes between calls. A file that was read does not."""
    top = spot.place.top
    return _Survey(top) if isinstance(top.data, dict) else _kept_survey(top)


def _listed(top: Place) -> Iterator[str | None]:
    """None stands for what an empty or missing part of the lists would hold."""

    def below(place: Place, *way: str) -> Iterator[str | None]:
        if not way:
            yield _uid(place, INSTANCE)
        elif items := place.items(way[0]):
            for item in items:
                yield from below(item, *way[1:])
        elif place is not top or way[0] in top.data:
            yield None

    yield from below(top, SERIES_LIST, INSTANCE_LIST)
    yield from below(top, _OTHER_STUDIES, SERIES_LIST, INSTANCE_LIST)


def _references(place: Place) -> Iterator[Place]:
    for keyword, content in place.data.items():
        if is_sequence(content) and keyword != "OriginalAttributesSequence":
            for item in place.items(keyword):
                yield from [item] if INSTANCE in item.data else []
                yield from _references(item)


def _holders(place: Place) -> Iterator[Place]:
    """The items that may name the series or the study of a reference, from the nearest."""
    while place.parent and place.parent.parent and place.sequences[-1] in _MEMBERS:
        place = place.parent
        yield place
        if INSTANCE in place.data:
            return


def _instance_listed(_: Engine, spot: Spot) -> Verdict:
    uid, listed = _uid(spot.place, INSTANCE), _survey(spot).listed
    return None if uid is None or None in listed else uid in listed


def _usual_class(_: Engine, spot: Spot) -> Verdict:
    uid, own = _uid(spot.place, INSTANCE), _uid(spot.place, CLASS)
    if uid is None or own is None:
        return None
    counts = _survey(spot).said[uid, CLASS]
    return len(counts) < 2 or own == max(counts, key=lambda each: (counts[each], each))


def _has_one(keyword: str, _: Engine, spot: Spot) -> Verdict:
    uid = _uid(spot.place, INSTANCE)
    return None if uid is None else len(_survey(spot).said[uid, keyword]) < 2


def _names_series(_: Engine, spot: Spot) -> bool:
    holder = next(_holders(spot.place), None)
    return holder is not None and _SERIES in holder.data


CALLS: dict[str, Call] = {
    "uid_type": _uid_type,
    "in_dicom_root": _in_dicom_root,
    "instance_listed": _instance_listed,
    "usual_class": _usual_class,
    "one_series": partial(_has_one, _SERIES),
    "one_study": partial(_has_one, _STUDY),
    "names_series": _names_series,
}
