"""The solver: builds a valid data set from the requirements, with the interpreter as judge."""

from __future__ import annotations

from pydicom.dataset import Dataset

from iodc_codegen.examples.build import Builder, NoExampleError
from iodc_codegen.schema.model import Schema

__all__ = ["NoExampleError", "build_example", "build_report"]

_latest: list[Builder] = []


def build_example(schema: Schema, iod_id: str, sop_class: str | None = None) -> Dataset:
    """A small valid data set with its file meta: always the same, and the caller's to change.

    `sop_class` is the UID of one of the IOD's SOP classes, by default the first.
    """
    return _builder(schema).example(iod_id, sop_class)


def build_report(schema: Schema, tid: str) -> Dataset:
    """The same for a root template."""
    return _builder(schema).report(tid)


def _builder(schema: Schema) -> Builder:
    if not _latest or _latest[0].schema is not schema:
        _latest[:] = [Builder(schema)]
    return _latest[0]
