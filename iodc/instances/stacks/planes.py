"""Sorts slices into stacks by their orientation.

Another orientation is a fault only in a slice that takes a place in a stack. Anywhere else it is
another stack: a reference image, a slab at another angle, one of a rotating series.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise, product
from math import acos, degrees, dist, hypot

from iodc.instances.declarations import Stacks
from iodc.instances.stacks.slices import Fault, Numbers, Slice
from iodc.instances.stacks.steps import Ladder

_MOST_HOSTS = 8
"""Only the largest stacks are searched for a slice's place, so that time stays linear."""
_LEAST_SLAB = 3
_MAIN = 0.75
"""A plane with more than this share of the slices is what the series is about."""
_SQUARE = 0.3
"""The greatest cosine between two planes of a localizer."""
_TILTED = 0.7
"""The least cosine between a stack and a slice that is tilted, and no other view."""


def dot(one: Numbers, other: Numbers) -> float:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


def _normal(orientation: Numbers) -> Numbers:
    a, b, c, d, e, f = orientation
    cross = b * f - c * e, c * d - a * f, a * e - b * d
    return tuple(each / hypot(*cross) for each in cross)


def _corner(each: Slice) -> Numbers:
    return each.position


def _centre(each: Slice) -> Numbers:
    if not (each.size and each.spacing):
        return each.position
    down, across = ((n - 1) * s / 2 for n, s in zip(each.size, each.spacing, strict=True))
    row, column = each.orientation[:3], each.orientation[3:]
    return tuple(
        p + across * r + down * c for p, r, c in zip(each.position, row, column, strict=True)
    )


def _in_order(slices: list[Slice]) -> list[Slice]:
    return sorted(slices, key=lambda each: (each.at, each.file, each.frame))


class _Plane:
    """Slices of one orientation, and those of others that have a place among them."""

    def __init__(self, orientation: Numbers, slices: list[Slice], stacks: Stacks) -> None:
        self.orientation, self.normal = orientation, _normal(orientation)
        for each in slices:
            each.at = dot(each.position, self.normal)
        self.ladder = Ladder(_in_order(slices), stacks)
        self.repeats = self.ladder.repeats()
        self.is_even = self.ladder.is_even()
        self.kinds = {stacks.kind_of(each.labels) for each in slices}
        self.strays: list[Slice] = []
        self.faults: list[Fault] = []

    def is_tilted_against(self, other: _Plane) -> bool:
        return abs(dot(self.normal, other.normal)) > _TILTED

    def adopt(self, other: _Plane, exactly: bool) -> bool:
        slices = other.ladder.slices
        if len(self.ladder) < 2 or not other.kinds <= self.kinds:
            return False
        heights = self._in_line(slices, _corner)
        if not heights and (len(self.ladder) > 2 or not exactly):
            heights = self._in_line(slices, _centre)
        if not (heights or exactly):
            heights = self._near(other, _centre) or self._near(other, _corner)
        if not heights:
            return False
        for each, height in zip(slices, heights, strict=True):
            each.at = height
        self.strays += slices
        axes = [(self.orientation[i : i + 3], other.orientation[i : i + 3]) for i in (0, 3)]
        cosine = min(dot(a, b) / hypot(*a) / hypot(*b) for a, b in axes)
        angle = degrees(acos(max(-1, min(cosine, 1))))
        model = self.ladder.slices[0].seen_from(slices[0])
        message = f"is turned by {angle:.3g} degrees from that of {model} of the same stack"
        self.faults.append(Fault("orientation", slices[0], len(slices), message, other.orientation))
        return True

    def slabs(self, least: int) -> Iterator[list[Slice]]:
        """Cuts it at gaps that no single lost slice explains, leaving `least` positions to each."""
        ladder, start = self.ladder, 0
        for index, step in enumerate(ladder.steps, 1):
            is_gap = step > 1.5 * ladder.step and ladder.steps_in(step) != 2
            if is_gap and min(index - start, len(ladder) - index) >= least:
                yield [each for rung in ladder.rungs[start:index] for each in rung]
                start = index
        yield [each for rung in ladder.rungs[start:] for each in rung]

    def _in_line(self, slices: Sequence[Slice], point: Callable[[Slice], Numbers]) -> list[float]:
        """Their heights, if each has this point where a slice that the stack lacks would."""
        ladder = self.ladder
        first, last = ladder.slices[0], ladder.slices[-1]
        start, end = point(first), point(last)
        heights = []
        for each in slices:
            height = self._height(each, point)
            share = (height - first.at) / (last.at - first.at)
            expected = [a + share * (b - a) for a, b in zip(start, end, strict=True)]
            # Where every other slice is turned, the stack's own step is twice the true one.
            alternate = point is _corner and len(slices) >= len(ladder) - 1
            if dist(point(each), expected) > 2 * ladder.slack or not (
                self._has_room(height) or (alternate and self._is_halfway(height))
            ):
                return []
            heights.append(height)
        below = [first.at, *sorted((h for h in heights if h < first.at), reverse=True)]
        above = [last.at, *sorted(h for h in heights if h > last.at)]
        leaps = (abs(b - a) for side in (below, above) for a, b in pairwise(side))
        return [] if any(leap > ladder.step + 2 * ladder.slack for leap in leaps) else heights

    def _near(self, other: _Plane, point: Callable[[Slice], Numbers]) -> list[float]:
        """A single slice that is only tilted may lie less exactly where one is lacking."""
        ladder = self.ladder
        if len(other.ladder) > 1 or len(ladder) < 3 or not other.is_tilted_against(self):
            return []
        if not self.is_even:
            return []
        height = self._height(other.ladder.slices[0], point)
        nearest = ladder.heights[self._nearest(height)]
        steps = round((height - nearest) / ladder.step)
        for offset in (0, -1, 1):
            place = nearest + (steps + offset) * ladder.step
            beyond = max(ladder.heights[0] - place, place - ladder.heights[-1])
            if beyond < (0.5 if offset else 1.5) * ladder.step and self._has_room(place):
                return [place] * len(other.ladder.slices)
        return []

    def _height(self, each: Slice, point: Callable[[Slice], Numbers]) -> float:
        first = self.ladder.slices[0]
        return first.at + dot(point(each), self.normal) - dot(point(first), self.normal)

    def _nearest(self, height: float) -> int:
        heights = self.ladder.heights
        index = min(bisect_left(heights, height), len(heights) - 1)
        return min(max(index - 1, 0), index, key=lambda each: abs(heights[each] - height))

    def _has_room(self, height: float) -> bool:
        index = self._nearest(height)
        steps = self.ladder.steps_in(height - self.ladder.heights[index])
        return len(self.ladder.rungs[index]) < self.repeats if steps == 0 else steps is not None

    def _is_halfway(self, height: float) -> bool:
        offset = abs(height - self.ladder.heights[self._nearest(height)])
        return self.ladder.steps_in(2 * offset) == 1


def stacks_of(slices: Sequence[Slice], stacks: Stacks) -> Iterator[tuple[list[Slice], list[Fault]]]:
    """The slices of each stack in the order of `at`, and its faults of orientation."""
    planes = [_Plane(*each, stacks) for each in _by_orientation(slices, stacks.cosine).items()]
    planes.sort(
        key=lambda plane: (-len(plane.ladder), -len(plane.ladder.slices), plane.orientation)
    )
    if _is_localizer(planes, 3, stacks.localizer):
        return
    # As of a spine, with one slab or slice for each disc. Two may happen to be parallel.
    many_angles = len(planes) > 2 and len(planes[0].ladder.slices) <= _MAIN * len(slices)
    kept: list[_Plane] = []
    for plane in planes:
        if not any(host.adopt(plane, exactly=many_angles) for host in kept[:_MOST_HOSTS]):
            kept.append(plane)
    is_plain = not any(plane.strays for plane in kept)
    if is_plain and _is_localizer(kept, 2, stacks.localizer // 3):
        return
    for plane in kept:
        others = [
            len(each.ladder)
            for each in kept[:_MOST_HOSTS]
            if each is not plane
            and (many_angles or len(each.ladder) > 1)
            and each.is_tilted_against(plane)
        ]
        if others and not plane.strays:
            yield from ((slab, []) for slab in plane.slabs(min(*others, _LEAST_SLAB)))
        else:
            yield _in_order([*plane.ladder.slices, *plane.strays]), plane.faults


def _is_localizer(planes: Sequence[_Plane], count: int, most: int) -> bool:
    """A few slices in each of so many planes at right angles, of which none is the main one."""
    sizes = [len(plane.ladder.slices) for plane in planes]
    return (
        len(planes) == count
        and max(sizes) <= min(most, _MAIN * sum(sizes))
        and all(abs(dot(a.normal, b.normal)) < _SQUARE for a, b in combinations(planes, 2))
    )


def _by_orientation(slices: Sequence[Slice], tolerance: float) -> dict[Numbers, list[Slice]]:
    """Each orientation joins a more usual one that is within the tolerance."""
    exact: dict[Numbers, list[Slice]] = defaultdict(list)
    for each in slices:
        exact[each.orientation].append(each)
    joined: dict[Numbers, list[Slice]] = defaultdict(list)
    cells: dict[tuple[int, ...], list[Numbers]] = defaultdict(list)
    for own in sorted(exact, key=lambda each: (-len(exact[each]), each)):
        cell = [int((own[index] + own[index + 3] / 2) // (2 * tolerance)) for index in range(3)]
        near = (
            other
            for around in product(*((each, each - 1, each + 1) for each in cell))
            for other in cells.get(around, ())
            if all(abs(a - b) <= tolerance for a, b in zip(own, other, strict=True))
        )
        leader = next(near, own)
        if leader is own:
            cells[tuple(cell)].append(own)
        joined[leader] += exact[own]
    return joined
