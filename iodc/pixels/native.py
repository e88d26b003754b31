"""Reads cells in the native format (PS3.5 8.2), in blocks of one size however large a frame is."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from iodc.pixels.layout import Layout
from iodc.pixels.locating import Value
from iodc.pixels.tally import BLOCK, Cells, Tally


def add_native(value: Value, layout: Layout, tally: Tally) -> None:
    """Frames are not padded, so one of single bits may start within a byte."""
    total = layout.frames * layout.cells
    step = max(1, BLOCK // (8 * layout.samples)) * 8 * layout.samples
    for start in range(0, total, step):
        count = min(step, total - start)
        data = value.at(start * layout.allocated // 8, (count * layout.allocated + 7) // 8)
        if layout.allocated == 1:
            cells: Cells = np.unpackbits(np.frombuffer(data, "u1"), count=count, bitorder="little")
        else:
            type_ = f"{layout.kind}{layout.allocated // 8}"
            cells = np.frombuffer(data, f"<{type_}").astype(type_, copy=False)
        for sample, part in _by_sample(cells, start, layout):
            tally.add(part, sample)


def _by_sample(cells: Cells, start: int, layout: Layout) -> Iterator[tuple[int | None, Cells]]:
    samples, plane = layout.samples, layout.rows * layout.columns
    if layout.is_subsampled or (samples > 1 and layout.planar is None):
        yield None, cells
    elif samples == 1 or layout.planar == 0:
        for sample in range(samples):
            yield sample, cells[sample::samples]
    else:
        for number in range(start // plane, (start + cells.size - 1) // plane + 1):
            first = number * plane - start
            yield number % samples, cells[max(0, first) : first + plane]
