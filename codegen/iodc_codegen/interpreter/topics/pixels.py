"""Evaluates the functions on decoded pixel values."""

from __future__ import annotations

from iodc_codegen.interpreter.topics.calls import Call

CALLS: dict[str, Call] = {}
