"""The functions on references to other instances."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import Function

FUNCTIONS: dict[str, Function] = {}
