"""The functions on the records of a DICOMDIR."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import Function

FUNCTIONS: dict[str, Function] = {}
