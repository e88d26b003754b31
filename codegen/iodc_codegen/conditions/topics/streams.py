"""The functions on encapsulated pixel data and the headers of its frames."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import Function

FUNCTIONS: dict[str, Function] = {}
