"""Evaluates the functions on the records of a DICOMDIR."""

from __future__ import annotations

from functools import lru_cache

from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.data import Data, Place
from iodc_codegen.interpreter.setting import Spot, Verdict
from iodc_codegen.interpreter.topics.calls import Call, Engine

_RECORDS = "DirectoryRecordSequence"
_FIRST = "OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity"
_NEXT = "OffsetOfTheNextDirectoryRecord"
_IN_USE = "RecordInUseFlag"
_LOWER = "OffsetOfReferencedLowerLevelDirectoryEntity"


class Records(tuple[Data, ...]):
    """The items of a file's Directory Record Sequence."""

    offsets: list[int]


def _value(data: Data, keyword: str) -> int | None:
    value = next(iter(data.get(keyword, ())), None)
    return value if isinstance(value, int) else None


class _Directory:
    """A record is known by its offset, and the root by 0. Entities are walked as wholes."""

    def __init__(self, top: Place, offsets: list[int]) -> None:
        self.records = dict(zip(offsets, top.items(_RECORDS), strict=True))
        self.offsets = offsets
        self.entities: dict[int, list[int]] = {}
        """By the record above."""
        self.positions: dict[int, tuple[int, int]] = {}
        """The record above, and the index in its entity."""
        self.repeats: dict[tuple[int, str], bool] = {}
        """The offsets that lead to a record once more, and whether that makes a loop."""
        self.broken: set[int] = set()
        """The records whose lower entity does not end in 0."""
        self.doubted: set[int | None] = set()
        waiting = [(0, _FIRST, _value(top.data, _FIRST))]
        while waiting:
            for each in self._chain(*waiting.pop()):
                if self.is_active(each):
                    waiting.append((each, _LOWER, self._offset(each, _LOWER)))
        for each in self.records:
            if not self.is_active(each) and self._offset(each, _LOWER) != 0:
                self.broken.add(each)
            if self.is_active(each) and each not in self.positions:
                self.doubted |= {self._offset(each, _NEXT), self._offset(each, _LOWER)}

    def is_active(self, record: int) -> bool:
        return _value(self.records[record].data, _IN_USE) != 0

    def upper(self, record: int | None) -> int | None:
        if record not in self.positions or not self.is_active(record):
            return None
        upper, index = self.positions[record]
        return upper if self.doubted.isdisjoint(self.entities[upper][: index + 1]) else None

    def offset_of(self, place: object) -> int | None:
        if isinstance(place, Place) and place.sequences == (_RECORDS,):
            return self.offsets[place.number - 1]
        return None

    def _offset(self, record: int, keyword: str) -> int | None:
        return _value(self.records[record].data, keyword)

    def _chain(self, upper: int, keyword: str, offset: int | None) -> list[int]:
        entity = self.entities[upper] = []
        holder = upper
        while offset in self.records and offset not in self.positions:
            self.positions[offset] = upper, len(entity)
            entity.append(offset)
            holder, keyword, offset = offset, _NEXT, self._offset(offset, _NEXT)
        if offset != 0:
            self.broken.add(upper)
        if offset in self.positions:
            self.repeats[holder, keyword] = is_loop = self._comes_before(offset, holder)
            self.doubted.add(None if is_loop else offset)
        return entity

    def _comes_before(self, earlier: int, record: int) -> bool:
        entity, index = self.positions[earlier]
        while record and self.positions[record][0] != entity:
            record = self.positions[record][0]
        return bool(record) and self.positions[record][1] >= index


@lru_cache(maxsize=1)
def _directory(top: Place) -> _Directory | None:
    records = top.data.get(_RECORDS)
    return _Directory(top, records.offsets) if isinstance(records, Records) else None


def _offsets_known(engine: Engine, spot: Spot) -> bool:
    return _directory(spot.place.top) is not None


def _meets_record(engine: Engine, spot: Spot, offset: n.Node) -> Verdict:
    directory, value = _directory(spot.place.top), engine.value(offset, spot)
    return None if directory is None or value is None else value in directory.records


def _record_at(engine: Engine, spot: Spot, offset: n.Node) -> Place | None:
    directory = _directory(spot.place.top)
    return directory.records.get(engine.value(offset, spot)) if directory else None


def _last_root_offset(engine: Engine, spot: Spot) -> int | None:
    directory = _directory(spot.place.top)
    if directory is None or 0 in directory.broken:
        return None
    if not (entity := directory.entities[0]):
        return 0
    return entity[-1] if directory.upper(entity[-1]) == 0 else None


def _inactive(engine: Engine, spot: Spot, item: n.Node) -> bool:
    place = engine.value(item, spot)
    return isinstance(place, Place) and _value(place.data, _IN_USE) == 0


def _reached(engine: Engine, spot: Spot, item: n.Node) -> Verdict:
    directory = _directory(spot.place.top)
    if directory is None or (record := directory.offset_of(engine.value(item, spot))) is None:
        return None
    return True if record in directory.positions else None if directory.broken else False


def _upper(engine: Engine, spot: Spot, item: n.Node) -> int | None:
    directory = _directory(spot.place.top)
    return directory.upper(directory.offset_of(engine.value(item, spot))) if directory else None


def _upper_record(engine: Engine, spot: Spot, item: n.Node) -> Place | None:
    directory, upper = _directory(spot.place.top), _upper(engine, spot, item)
    return directory.records[upper] if directory and upper else None


def _in_root_entity(engine: Engine, spot: Spot, item: n.Node) -> Verdict:
    upper = _upper(engine, spot, item)
    return None if upper is None else upper == 0


def _repeat(*, is_loop: bool) -> Call:
    def call(engine: Engine, spot: Spot, ref: n.Ref) -> Verdict:
        if (directory := _directory(spot.place.top)) is None:
            return None
        record = directory.offset_of(engine.holder(ref, spot))
        return directory.repeats.get((record or 0, ref.keyword)) is is_loop

    return call


CALLS: dict[str, Call] = {
    "offsets_known": _offsets_known,
    "meets_record": _meets_record,
    "record_at": _record_at,
    "last_root_offset": _last_root_offset,
    "upper_record": _upper_record,
    "inactive": _inactive,
    "reached": _reached,
    "in_root_entity": _in_root_entity,
    "leads_back": _repeat(is_loop=True),
    "leads_again": _repeat(is_loop=False),
}
