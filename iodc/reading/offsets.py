"""Holds an offset table against the fragments, as they go by."""

from __future__ import annotations

import sys
from array import array
from itertools import pairwise
from typing import Literal


def numbers_in(value: object, code: Literal["I", "Q"]) -> array[int] | None:
    """None for a value that was not loaded, or does not hold whole numbers of this size."""
    numbers = array(code)
    if not isinstance(value, bytes) or len(value) % numbers.itemsize:
        return None
    numbers.frombytes(value)
    if sys.byteorder == "big":
        numbers.byteswap()
    return numbers


class Offsets:
    """What it counts is unknown unless the offsets rise."""

    def __init__(self, offsets: array[int] | None, lengths: array[int] | None = None) -> None:
        self.count = None if offsets is None else len(offsets)
        self.falling = None if offsets is None else sum(a >= b for a, b in pairwise(offsets))
        self._offsets = offsets if offsets and not self.falling else array("I")
        self._lengths = lengths if lengths and len(lengths) == len(self._offsets) else None
        self._next = self._met = self._frame_starts = self._wrong_lengths = 0
        self._latest = -1

    def meet(self, position: int, length: int) -> None:
        offsets = self._offsets
        while self._next < len(offsets) and offsets[self._next] <= position:
            if offsets[self._next] == position:
                self._met += 1
                self._latest = position
                # The length of a frame may leave out its padding.
                if self._lengths and length - self._lengths[self._next] not in (0, 1):
                    self._wrong_lengths += 1
            self._next += 1

    def frame_starts(self, position: int) -> None:
        self._frame_starts += position == self._latest

    @property
    def stray(self) -> int | None:
        """The offsets at which no fragment starts."""
        return len(self._offsets) - self._met if self.falling == 0 else None

    @property
    def inner(self) -> int | None:
        """The offsets of fragments with which no frame starts."""
        return self._met - self._frame_starts if self.falling == 0 else None

    @property
    def wrong_lengths(self) -> int | None:
        return self._wrong_lengths if self._lengths else None
