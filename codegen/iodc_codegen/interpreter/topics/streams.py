"""Evaluates the functions on encapsulated pixel data and the headers of its frames."""

from __future__ import annotations

from iodc_codegen.interpreter.topics.calls import Call

CALLS: dict[str, Call] = {}
