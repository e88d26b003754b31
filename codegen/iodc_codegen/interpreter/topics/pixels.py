"""Evaluates the functions on decoded pixel values."""

from __future__ import annotations

from functools import partial
from typing import Any

from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.data import Binary
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.interpreter.topics.calls import Call, Engine

_FIELDS = {
    "undecodable_frames": "undecodable",
    "first_undecodable_frame": "first_undecodable",
    "decoder_refusal": "refusal",
    "least_pixel": "least",
    "greatest_pixel": "greatest",
    "least_unpadded_pixel": "least_unpadded",
    "greatest_unpadded_pixel": "greatest_unpadded",
    "decodes_exactly": "is_exact",
    "pixel_values": "distinct",
    "high_bits_set": "high_bits_set",
}


def _fact(field: str, engine: Engine, spot: Spot, data: n.Node) -> Any:
    match engine.content(data, spot):
        case [Binary(pixels=found)] if found is not None:
            return getattr(found, field)
    return None


def _greatest_sample(engine: Engine, spot: Spot, data: n.Node, number: n.Node) -> Any:
    each, wanted = _fact("greatest_by_sample", engine, spot, data) or (), engine.value(number, spot)
    return each[int(wanted) - 1] if wanted in range(1, len(each) + 1) else None


CALLS: dict[str, Call] = {name: partial(_fact, field) for name, field in _FIELDS.items()}
CALLS["greatest_sample"] = _greatest_sample
