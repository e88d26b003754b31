"""Evaluates the functions on the records of a DICOMDIR."""

from __future__ import annotations

from iodc_codegen.interpreter.topics.calls import Call

CALLS: dict[str, Call] = {}
