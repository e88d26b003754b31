"""Evaluates the functions on references to other instances."""

from __future__ import annotations

from iodc_codegen.interpreter.topics.calls import Call

CALLS: dict[str, Call] = {}
