"""What `iodc.describe_iod` calls. It keeps the schemas that it has read."""

from __future__ import annotations

from functools import lru_cache
from threading import Lock

from iodc.compiled.inputs import Input
from iodc.descriptions import Iod
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import assemble
from iodc_codegen.commands import changes
from iodc_codegen.examples.names import find_iod
from iodc_codegen.explain.describing import Describer

# An analysis fills itself in as it is asked.
_lock = Lock()


def describe_iod(name: str, inputs: tuple[Input, ...], *, has_kept: bool) -> Iod:
    with _lock:
        describer = _describer(inputs, has_kept)
        return describer.iod(find_iod(describer.schema, name)[0])


@lru_cache(2)
def _describer(inputs: tuple[Input, ...], has_kept: bool) -> Describer:
    if not inputs:
        return Describer(Analysis(assemble().schema))
    with changes.assembled(inputs, has_kept=has_kept) as assembled:
        return Describer(Analysis(assembled.schema))
