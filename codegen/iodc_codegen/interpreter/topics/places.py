"""Which attribute a formula names, and where its item stands."""

from __future__ import annotations

from datetime import date

from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.data import is_sequence
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.interpreter.topics.calls import Call, Engine


def _tag(engine: Engine, spot: Spot, ref: n.Ref) -> int | None:
    return None if engine.content(ref, spot) is None else engine.tables.tag(ref.keyword)


def _group_number(engine: Engine, spot: Spot, ref: n.Ref) -> int | None:
    tag = _tag(engine, spot, ref)
    return tag and tag // 0x10000


def _element_number(engine: Engine, spot: Spot, ref: n.Ref) -> int | None:
    tag = _tag(engine, spot, ref)
    return tag and tag % (0x100 if engine.tables.creator(ref.keyword) else 0x10000)


def _private_creator(engine: Engine, spot: Spot, ref: n.Ref) -> str | None:
    return None if _tag(engine, spot, ref) is None else engine.tables.creator(ref.keyword) or None


def _private_name(engine: Engine, spot: Spot, ref: n.Ref) -> str | None:
    digits, creator = f"{engine.tables.tag(ref.keyword):08X}", _private_creator(engine, spot, ref)
    return creator and f"({digits[:4]},xx{digits[6:]}) {creator}"


def _enclosing(engine: Engine, spot: Spot) -> int | None:
    return engine.tables.tag(spot.place.sequences[-1]) if spot.place.sequences else None


CALLS: dict[str, Call] = {
    "depth": lambda engine, spot: len(spot.place.sequences),
    "enclosing": _enclosing,
    "iod_known": lambda engine, spot: bool(engine.tables.iod_id),
    "has_items": lambda engine, spot, ref: is_sequence(engine.content(ref, spot) or ()),
    "group_number": _group_number,
    "element_number": _element_number,
    "private_creator": _private_creator,
    "private_name": _private_name,
    "asserted": lambda engine, spot, name: engine.value(n.call("fact", name), spot) is True,
    "denied": lambda engine, spot, name: engine.value(n.call("fact", name), spot) is False,
    "today": lambda engine, spot: (date.today() - date.min).total_seconds(),
}
