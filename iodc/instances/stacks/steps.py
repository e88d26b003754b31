"""Measures slices that are taken for one volume, or for repeats that nothing tells apart."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from math import fsum, isclose

from iodc.instances.declarations import StackFault, Stacks
from iodc.instances.stacks.slices import Fault, Numbers, Slice, counted, millimetres

_ONE_DECIMAL = 0.1
_LEAST_SLAB = 3
"""So many slices make a slab, so many steps part two, and so many wide steps are a new step."""


def median_low(numbers: Sequence[float]) -> float:
    """To import `statistics` would take longer than to judge a series."""
    return sorted(numbers)[(len(numbers) - 1) // 2]


def median_high(numbers: Sequence[float]) -> float:
    return sorted(numbers)[len(numbers) // 2]


class Ladder:
    """The positions that some slices take, and the usual step between them."""

    def __init__(self, slices: Sequence[Slice], stacks: Stacks) -> None:
        """The slices are in the order of `at`."""
        self.slices = slices
        self.rungs = _rungs(slices, stacks.distance)
        self.heights = [rung[len(rung) // 2].at for rung in self.rungs]
        self.steps = [after - before for before, after in pairwise(self.heights)]
        self.step, self.slack, self._measured = 0.0, stacks.distance, 1
        self._stacks = stacks
        if self.steps:
            self._measure()

    def __len__(self) -> int:
        return len(self.rungs)

    def _measure(self) -> None:
        middle = median_low(self.steps)
        slack = reach = max(self._stacks.distance, self._stacks.step * middle)
        coordinates = (each / _ONE_DECIMAL for rung in self.rungs for each in rung[0].position)
        if all(abs(each - round(each)) < 1e-6 for each in coordinates):
            # Rounded to one decimal, a step of 0.625 is now 0.6 and now 0.7.
            a, b = self.rungs[0][0].position, self.rungs[-1][0].position
            moved = [abs(p - q) for p, q in zip(a, b, strict=True)]
            rounding = _ONE_DECIMAL * min(sum(moved) / (self.heights[-1] - self.heights[0]), 2)
            slack, reach = max(slack, 0.99 * rounding), max(slack, 1.01 * rounding)
        usual = [step for step in self.steps if abs(step - middle) <= min(reach, 0.4 * middle)]
        self.step, self._measured = fsum(usual) / len(usual), len(usual)
        self.slack = min(slack, 0.4 * self.step)

    def steps_in(self, distance: float) -> int | None:
        """None unless it is a whole number of them."""
        if not self.step:
            return None
        steps = round(distance / self.step)
        # The step's own error adds up over a gap.
        slack = self.slack * (1 + max(abs(steps) - 1, 0) / self._measured)
        return steps if abs(distance - steps * self.step) <= min(slack, 0.4 * self.step) else None

    def repeats(self) -> int:
        """How many slices most positions have. In a tie, a loss is likelier than a surplus."""
        counts = Counter(map(len, self.rungs))
        return max(counts, key=lambda count: (counts[count], count == 1, count))

    def is_even(self) -> bool:
        """Gaps of whole steps apart."""
        return all(map(self.steps_in, self.steps))

    def faults(self) -> list[Fault]:
        if len(self) < 2:
            return []
        homes = dict(self._displaced())
        if not homes:
            return self._faults()
        faults, slices = [], []
        for index, rung in enumerate(self.rungs):
            if index not in homes:
                slices += rung
                continue
            home = self.rungs[homes[index]][0]
            slices += (replace(each, at=home.at, position=home.position) for each in rung)
            message = (
                f"is {millimetres(abs(rung[0].at - home.at))} from that of "
                f"{home.seen_from(rung[0])}, where the stack's other volumes have this slice"
            )
            faults.append(Fault("uneven", rung[0], len(rung), message, round(home.at, 1)))
        slices.sort(key=lambda each: each.at)
        return faults + Ladder(slices, self._stacks)._faults()

    def _displaced(self) -> Iterator[tuple[int, int]]:
        """Among repeats, a slice out of place leaves one position short and makes another.

        Gives the index of the new position with that of the short one.
        """
        usual, free = self.repeats(), 0

        def fit(index: int, beside: int) -> tuple[int, bool]:
            is_inner = 0 <= beside < len(self)
            fits = is_inner and self.steps_in(self.heights[index] - self.heights[beside])
            return len(self.rungs[index]), bool(fits)

        for index, (one, other) in enumerate(pairwise(self.rungs)):
            is_pair = index >= free and len(one) + len(other) == usual
            if is_pair and self.steps[index] < self.step - self.slack:
                free = index + 2
                is_first = fit(index, index - 1) < fit(index + 1, index + 2)
                yield (index, index + 1) if is_first else (index + 1, index)

    def _faults(self) -> list[Fault]:
        spans = [self.steps_in(step) or 0 for step in self.steps]
        thickness = max(self.slices[0].thickness, default=0)
        if sum(self.steps) < thickness and spans.count(0) * 3 > len(spans):
            return []  # One slice that follows the patient's motion.
        return [
            *self._gaps(spans),
            *self._counts(),
            *self._mixed("size", lambda each: each.size, 0),
            *self._mixed("spacing", lambda each: each.spacing, self._stacks.spacing),
        ]

    def _gaps(self, spans: list[int]) -> Iterator[Fault]:
        """`spans` has the number of usual steps in each step, or 0."""
        are_slabs, usual = self._are_slabs(spans), millimetres(self.step)
        for span, run in _runs(spans):
            if span > 1 and len(run) >= _LEAST_SLAB:
                spans[run.start : run.stop] = [0] * len(run)
        for span, run in _runs(spans):
            for index in () if span == 1 else run if span else run[:1]:
                before, after = self.rungs[index][0], self.rungs[index + 1][0]
                gap = f"is {millimetres(self.steps[index])} from that of {before.seen_from(after)}"
                gap += f", but the usual step is {usual}"
                cause = round(after.at, 1)
                if are_slabs:
                    yield Fault("slabs", after, 1, f"{gap}: this may begin another slab", cause)
                elif span:
                    lost = f"{counted(span - 1)} {'is' if span == 2 else 'are'} missing"
                    yield Fault("missing", after, span - 1, f"{gap}: {lost}", cause)
                else:
                    # A slice out of place spoils the steps on both its sides.
                    is_one = len(run) == 2 and self.steps_in(sum(self.steps[index : index + 2]))
                    odd = 1 if is_one else len(run)
                    more = f"; {odd} steps in a row are unusual" if odd > 1 else ""
                    yield Fault("uneven", after, odd, gap + more, cause)

    def _are_slabs(self, spans: Sequence[int]) -> bool:
        """Even runs, far apart: by no whole number of steps, or several of one length."""
        breaks = [index for index, span in enumerate(spans) if span != 1]
        lengths = [b - a for a, b in pairwise([-1, *breaks, len(spans)])]
        if not breaks or min(lengths) < _LEAST_SLAB:
            return False
        if any(self.steps[index] < _LEAST_SLAB * self.step - self.slack for index in breaks):
            return False
        is_pattern = len(lengths) >= _LEAST_SLAB and len(set(lengths)) == 1
        return is_pattern or not all(spans[index] for index in breaks)

    def _counts(self) -> Iterator[Fault]:
        usual = self.repeats()
        for count, run in _runs([len(rung) for rung in self.rungs]):
            if count == usual:
                continue
            rung, slices = self.rungs[run.start], abs(count - usual) * len(run)
            more = f", and so it is at the next {len(run) - 1}" if run[1:] else ""
            shares = f"has {counted(count)}, but the stack's other positions have {usual}{more}"
            first, second = _most_alike(rung)
            cause = round(first.at, 1)
            if count < usual:
                lost = f"{counted(slices)} {'is' if slices == 1 else 'are'} missing"
                yield Fault("missing", first, slices, f"{shares}: {lost}", cause)
            else:
                message = f"is also that of {first.seen_from(second)}: this position {shares}"
                yield Fault("doubled", second, slices, message, cause)

    def _mixed(
        self, kind: StackFault, measure: Callable[[Slice], Numbers], tolerance: float
    ) -> Iterator[Fault]:
        sides: dict[Numbers, list[Slice]] = defaultdict(list)
        for each in self.slices:
            sides[measure(each)].append(each)
        sides.pop((), None)
        usual = max(sides, key=lambda value: len(sides[value]), default=())
        for value, slices in sides.items():
            if not all(isclose(a, b, rel_tol=tolerance) for a, b in zip(value, usual, strict=True)):
                here, there = (" by ".join(f"{n:g}" for n in each) for each in (value, usual))
                verb = "and Columns are" if kind == "size" else "is"
                model = sides[usual][0].seen_from(slices[0])
                message = f"{verb} {here} here, but {there} in {model} of the same stack"
                yield Fault(kind, slices[0], len(slices), message, value)


def _rungs(slices: Sequence[Slice], near: float) -> list[list[Slice]]:
    rungs = _chained(slices, near)
    if any(rung[-1].at - rung[0].at > 3 * near for rung in rungs):
        # The slices are thinner than the tolerance.
        steps = [b.at - a.at for a, b in pairwise(slices) if b.at - a.at > 1e-6]
        return _chained(slices, min(near, median_low(steps or [near]) / 4))
    return rungs


def _chained(slices: Sequence[Slice], near: float) -> list[list[Slice]]:
    rungs = [[slices[0]]]
    for before, after in pairwise(slices):
        if after.at - before.at > near:
            rungs.append([after])
        else:
            rungs[-1].append(after)
    return rungs


def _runs(numbers: Sequence[int]) -> list[tuple[int, range]]:
    """Each run of one number, with its indices."""
    runs, start = [], 0
    for number, run in groupby(numbers):
        stop = start + sum(1 for _ in run)
        runs.append((number, range(start, stop)))
        start = stop
    return runs


def _most_alike(rung: Sequence[Slice]) -> tuple[Slice, Slice]:
    seen: dict[tuple[str, ...], Slice] = {}
    for each in rung:
        if (first := seen.setdefault(each.labels, each)) is not each:
            return first, each
    return rung[0], rung[-1]
