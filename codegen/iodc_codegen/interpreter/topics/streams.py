"""Evaluates the functions on encapsulated pixel data and the headers of its frames."""

from __future__ import annotations

from functools import partial

from iodc.streams.facts import Fragments
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.topics.streams import OF_FRAGMENTS, OF_STREAM
from iodc_codegen.interpreter.data import Binary
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.interpreter.topics.calls import Call, Engine


def _fragments(engine: Engine, spot: Spot, ref: n.Ref) -> Fragments | None:
    content = engine.content(ref, spot)
    return content[0].fragments if content and isinstance(content[0], Binary) else None


def _of_fragments(field: str, engine: Engine, spot: Spot, ref: n.Ref) -> object:
    return getattr(_fragments(engine, spot, ref), field, None)


def _of_stream(field: str, engine: Engine, spot: Spot, ref: n.Ref) -> object:
    fragments = _fragments(engine, spot, ref)
    return getattr(fragments.streams[0], field) if fragments else None


CALLS: dict[str, Call] = {
    **{name: partial(_of_fragments, field) for name, (field, _) in OF_FRAGMENTS.items()},
    **{name: partial(_of_stream, field) for name, field in OF_STREAM.items()},
}
