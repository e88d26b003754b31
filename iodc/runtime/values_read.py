"""Tells whether two sequences differ only in what no check has looked at.

The groups of successive frames mostly differ in a position or a UID, of which the tables ask only
that it is there. A check that found nothing in one of them would find nothing in the other.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence

from iodc.item import Item
from iodc.reading.decode import decode
from iodc.reading.vr import MAYBE_BLANK, NUMBER_FORMATS


class ValuesRead:
    """What the checks of one data set have asked about values, in any item.

    It only grows, so it covers the answers that a check takes from a cache too.
    """

    __slots__ = ("read", "sought", "watched")

    def __init__(self) -> None:
        self.read: set[int] = set()
        """The attributes whose values may matter in any way."""
        self.sought: defaultdict[int, set[object]] = defaultdict(set)
        """The constants that binary numbers were only compared with."""
        self.watched: defaultdict[int, set[Callable[[bytes], bool]]] = defaultdict(set)
        """The tests that texts were only put to, without their padding. Few texts pass one."""

    def are_alike(self, old: Sequence[Item], new: Sequence[Item]) -> bool:
        if len(old) != len(new):
            return False
        for index, item in enumerate(new):
            model = old[index]
            if len(model) != len(item):
                return False
            for tag, element in item.items():
                was = model.get(tag)
                if was is element:
                    continue
                if was is None or was[0] != element[0]:
                    return False
                one, other = was[1], element[1]
                if type(one) is bytes and type(other) is bytes:
                    if one != other and not self._are_interchangeable(tag, was[0], one, other):
                        return False
                elif not (type(one) is list and type(other) is list and self.are_alike(one, other)):
                    return False
        return True

    def _are_interchangeable(self, tag: int, vr: str, one: bytes, other: bytes) -> bool:
        if tag in self.read or not (one and other):
            return False
        for matters in self.watched.get(tag, ()):
            if matters(one.strip(b" \0")) or matters(other.strip(b" \0")):
                return False
        if vr not in NUMBER_FORMATS:
            return one[0] not in MAYBE_BLANK and other[0] not in MAYBE_BLANK
        if len(one) != len(other):
            return False
        sought = self.sought.get(tag)
        return not sought or sought.isdisjoint(decode((vr, one + other)) or sought)
