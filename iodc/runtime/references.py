"""The functions of the condition language on references to other instances (docs/conditions.md).

Those that take only an item are about its Referenced SOP Instance UID. They read that UID past the
item's methods, and say which UIDs get another answer than the rest. Frames that differ only in
their source image then still count as alike.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property

from iodc.dictionary import DICOM_ROOT
from iodc.item import Item
from iodc.runtime.context import Context
from iodc.runtime.logic import UNKNOWN
from iodc.runtime.pointers import items_of
from iodc.runtime.view import Value

_OWN_INSTANCE = 0x00080018
_CLASS = 0x00081150
_INSTANCE = 0x00081155
_STUDY = 0x0020000D
_SERIES = 0x0020000E
_SERIES_SEQUENCE = 0x00081115
_INSTANCE_SEQUENCE = 0x0008114A
_OTHER_STUDIES = 0x00081200
_ORIGINAL_ATTRIBUTES = 0x04000561
_MEMBERS = frozenset(
    {_SERIES_SEQUENCE, _INSTANCE_SEQUENCE, 0x00081140, 0x00081199, 0x30060014, 0x30060016}
)
"""The sequences whose items belong to the study or the series that their holder names."""
_PRIVATE = 0x10000
_ROOT_BYTES = DICOM_ROOT.encode()
_PADDING = b" \0"


def uid_type(item: Context, uid: Value) -> Value:
    if not (isinstance(uid, str) and uid.startswith(DICOM_ROOT)):
        return UNKNOWN
    return item.run.log.dictionary.uid_types.get(uid, "Unregistered")


def in_dicom_root(item: Context, tag: int) -> bool | None:
    item.run.values_read.watched[tag].add(_is_in_root)
    uid = _uid(item.elements, tag)
    return _is_in_root(uid) if uid else None


def instance_listed(item: Context) -> bool | None:
    references = _references(item)
    if references.listed is None:
        return None
    return _is_sound(item, references.is_unlisted)


def usual_class(item: Context) -> bool | None:
    instance, own = _uid(item.elements, _INSTANCE), _uid(item.elements, _CLASS)
    if classes := _references(item).classes:
        item.run.values_read.read.update((_INSTANCE, _CLASS))
    return classes.get(instance, own) == own if instance and own else None


def one_series(item: Context) -> bool | None:
    return _is_sound(item, _references(item).in_several(_SERIES).__contains__)


def one_study(item: Context) -> bool | None:
    return _is_sound(item, _references(item).in_several(_STUDY).__contains__)


def names_series(item: Context) -> bool:
    holder = item.parent
    is_member = item.sequence in _MEMBERS and holder.outer is not None
    return is_member and holder.has(_SERIES)


def _is_sound(item: Context, is_odd: Callable[[bytes], bool]) -> bool | None:
    item.run.values_read.watched[_INSTANCE].add(is_odd)
    uid = _uid(item.elements, _INSTANCE)
    return not is_odd(uid) if uid else None


def _is_in_root(uid: bytes) -> bool:
    return uid.startswith(_ROOT_BYTES)


def _uid(item: Item, tag: int) -> bytes:
    """Empty if there is none, or it is in doubt."""
    element = item.get(tag)
    return element[1].strip(_PADDING) if element and type(element[1]) is bytes else b""


def _references(item: Context) -> _References:
    gathered = item.run.gathered
    if _References not in gathered:
        gathered[_References] = _References(item.top)
    references: _References = gathered[_References]
    return references


class _References:
    """What the references of one data set say, taken together."""

    def __init__(self, top: Context) -> None:
        self._root, self._sequences = top.elements, top.sequences()
        self._in_several: dict[int, set[bytes]] = {}

    @cached_property
    def listed(self) -> set[bytes] | None:
        """The instance itself and those of Table C.12-8. None if that has a gap."""
        holders = [self._root] if _SERIES_SEQUENCE in self._root else []
        studies = items_of(self._root, _OTHER_STUDIES)
        items = holders + studies
        if _OTHER_STUDIES in self._root and not studies:
            return None
        for tag in (_SERIES_SEQUENCE, _INSTANCE_SEQUENCE):
            lists = [items_of(each, tag) for each in items]
            if not all(lists):
                return None
            items = [each for members in lists for each in members]
        uids = {_uid(each, _INSTANCE) for each in items}
        return None if b"" in uids else uids | {_uid(self._root, _OWN_INSTANCE)}

    def is_unlisted(self, uid: bytes) -> bool:
        return uid not in (self.listed or ())

    @cached_property
    def classes(self) -> dict[bytes, bytes]:
        """For each instance that is given several SOP classes, the one given most often."""
        items = [item for item in self._nested if _INSTANCE in item]
        if len({_uid(item, _CLASS) for item in items}) < 2:
            return {}
        pairs = Counter([(_uid(item, _INSTANCE), _uid(item, _CLASS)) for item in items])
        usual: dict[bytes, tuple[int, bytes]] = {}
        several = set()
        for (instance, sop_class), count in pairs.items():
            if sop_class:
                if instance in usual:
                    several.add(instance)
                usual[instance] = max(usual.get(instance, (0, b"")), (count, sop_class))
        return {instance: usual[instance][1] for instance in several}

    def in_several(self, tag: int) -> set[bytes]:
        """The instances that stand under different values of a series' or a study's UID."""
        if tag not in self._in_several:
            found = defaultdict(set)
            for holder in self._nested:
                if tag in holder and (uid := _uid(holder, tag)):
                    for member in _members(holder):
                        found[_uid(member, _INSTANCE)].add(uid)
            self._in_several[tag] = {each for each, uids in found.items() if len(uids) > 1}
        return self._in_several[tag]

    @cached_property
    def _nested(self) -> list[Item]:
        """All items, but for private ones and those that keep former values."""
        items = [self._sequences]
        for item in items:
            for tag, (_, value) in item.items():
                if type(value) is list and not tag & _PRIVATE and tag != _ORIGINAL_ATTRIBUTES:
                    items += value
        return items[1:]


def _members(holder: Item) -> Iterator[Item]:
    for tag in _MEMBERS.intersection(holder):
        for item in items_of(holder, tag):
            yield from (item,) if _INSTANCE in item else _members(item)
