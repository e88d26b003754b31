"""What the formulas of a rule between instances have to give."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import Type

_KINDS = {"numbers": (Type.NUMBERS, Type.NUMBER), "meanings": (Type.OPAQUES,)}


def collected_kinds(name: str) -> tuple[Type, ...]:
    """For a key of `collect`."""
    return _KINDS.get(name, (Type.NUMBER,))
