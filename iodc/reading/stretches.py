"""Stretches of top-level elements that files with the same attributes repeat byte for byte.

A stretch holds only elements that the scanner's loop takes as they are. So where its bytes are met,
it is exactly what that loop would have made of them, whichever file they are in.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from iodc import caches
from iodc.item import Element, Item
from iodc.reading.vr import LONGEST_LOADED_STREAM

_MOST_LAYOUTS = 16
_MOST_ELEMENTS = 2000


class Stretch(NamedTuple):
    data: bytes
    elements: Item
    first: int
    last: int


class _Layout(NamedTuple):
    steady: Item
    """The elements that were the same in every file so far."""
    by_header: Mapping[bytes, Stretch]
    covered: int | None
    """How many elements the stretches hold; None until a second file has come."""


class Stretches:
    def __init__(self, plain_header: Callable[[int, Element], bytes | None]) -> None:
        self._plain_header = plain_header
        self._layouts: dict[tuple[int, ...], _Layout] = caches.new_dict()
        self.latest = _Layout({}, {}, None)
        """The best guess at the next file."""

    def learn(self, item: Item, taken: int) -> None:
        """From a top level, of which so many elements were found in stretches."""
        if (taken and taken == self.latest.covered) or len(item) > _MOST_ELEMENTS:
            return
        tags = tuple(item)
        layout = self._layouts.get(tags)
        if layout is None:
            if len(self._layouts) >= _MOST_LAYOUTS:
                self._layouts.clear()
            short = {
                tag: each
                for tag, each in item.items()
                if type(each[1]) is bytes and len(each[1]) <= LONGEST_LOADED_STREAM
            }
            layout = _Layout(short, {}, None)
        else:
            steady = {tag: each for tag, each in layout.steady.items() if item[tag] == each}
            if layout.covered is None or len(steady) < len(layout.steady):
                layout = self._joined(tags, steady)
        self.latest = self._layouts[tags] = layout

    def _joined(self, tags: tuple[int, ...], steady: Item) -> _Layout:
        by_header: dict[bytes, Stretch] = {}
        parts: list[bytes] = []
        elements: Item = {}
        last = -1
        for tag in (*tags, -1):
            header = self._plain_header(tag, steady[tag]) if tag in steady else None
            if header is None or tag < last:
                if elements:
                    by_header[parts[0][:8]] = Stretch(
                        b"".join(parts), elements, min(elements), last
                    )
                parts, elements = [], {}
            if header is not None and isinstance(value := steady[tag][1], bytes):
                parts += header, value
                elements[tag], last = steady[tag], tag
        return _Layout(steady, by_header, sum(len(each.elements) for each in by_header.values()))
