"""Gathers the stored values, a block of pixel cells at a time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from iodc.pixels.layout import Layout
from iodc.pixels.values import PixelValues

Cells: TypeAlias = NDArray[Any]
BLOCK = 1 << 20
"""The most cells that are worked on at once."""
_MOST_BITS_LISTED = 16


class Tally:
    def __init__(self, layout: Layout) -> None:
        self.is_exact = True
        self._layout = layout
        self._least: float | None = None
        self._greatest: dict[int | None, float] = {}
        self._high_bits_set: bool | None = False
        self._floor = layout.values.start
        is_listed = layout.stored <= _MOST_BITS_LISTED
        self._seen = np.zeros(1 << layout.stored, bool) if is_listed else None

    def add(self, cells: Cells, sample: int | None, precision: int | None = None) -> None:
        """Cells in one dimension, which all hold this sample of their pixels, or else None.

        With the `precision` of a stream they are its samples, and have no bits beyond that.
        """
        if precision is not None:
            self._high_bits_set = None
        for start in range(0, cells.size, BLOCK):
            values = self._stored(cells[start : start + BLOCK], precision)
            # These two pass over NaN.
            least, greatest = np.fmin.reduce(values).item(), np.fmax.reduce(values).item()
            if least != least:
                continue
            self._least = least if self._least is None else min(least, self._least)
            self._greatest[sample] = max(greatest, self._greatest.get(sample, greatest))
            seen, floor = self._seen, self._floor
            if seen is not None and not seen[least - floor : greatest - floor + 1].all():
                seen[values.astype(np.intp) - floor] = True

    def values(self) -> PixelValues:
        """Call when every frame has been added."""
        by_sample, seen, padding = self._greatest, self._seen, self._layout.padding
        ends = [] if self._least is None else [self._least, max(by_sample.values())]
        distinct = None if seen is None else tuple((np.flatnonzero(seen) + self._floor).tolist())
        unpadded: Sequence[float] = []
        if padding is not None and (distinct or not any(end in padding for end in ends)):
            unpadded = [value for value in distinct or ends if value not in padding]
        return PixelValues(
            undecodable=0,
            least=self._least,
            greatest=max(ends, default=None),
            least_unpadded=min(unpadded, default=None),
            greatest_unpadded=max(unpadded, default=None),
            greatest_by_sample=() if None in by_sample else tuple(by_sample.values()),
            distinct=distinct,
            high_bits_set=self._high_bits_set,
            is_exact=self.is_exact,
        )

    def _stored(self, cells: Cells, precision: int | None) -> Cells:
        """The other bits of a cell may hold anything (PS3.5 8.1.1)."""
        layout, size = self._layout, cells.itemsize
        if layout.kind == "f":
            return cells
        bits = min(layout.stored, precision or layout.stored)
        spare = 8 * size - bits
        if spare and self._high_bits_set is False:
            self._high_bits_set = bool(cells.view(f"u{size}").max() >> bits)
        values = cells.view(f"{layout.kind}{size}")
        return values << spare >> spare if spare else values
