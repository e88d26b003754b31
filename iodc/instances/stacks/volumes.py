"""Sorts the slices of a stack into volumes: its echoes, time points and so on.

One attribute may number the volumes of one series and the slices of another, as Acquisition Number
does. So a stack is divided by an attribute only where the parts turn out to be volumes.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from iodc.instances.declarations import Stacks
from iodc.instances.stacks.planes import dot
from iodc.instances.stacks.slices import Fault, Slice, counted, millimetres
from iodc.instances.stacks.steps import Ladder, median_high, median_low

_Role: TypeAlias = Literal["volume", "kind", "acquisition", "geometry"]
_LEAST_VOLUME = 3
_ASIDE = 10.0
"""Slices that lie so many millimetres apart within their plane may be of two stations."""


class _Divider(NamedTuple):
    role: _Role
    value: Callable[[Slice], Hashable]


def volume_faults(slices: Sequence[Slice], stacks: Stacks) -> list[Fault]:
    """Of one stack, in the order of `at`."""
    roles: list[_Role] = ["volume"] * len(stacks.volume_by)
    roles += ["kind"] * len(stacks.kind_by)
    roles += ["acquisition"] * len(stacks.acquisition_by)
    dividers = [_Divider(role, _label(index)) for index, role in enumerate(roles)]
    dividers.append(_Divider("geometry", lambda each: (each.size, each.spacing)))
    dividers.append(_Divider("geometry", _stations(slices).__getitem__))
    return _faults(Ladder(slices, stacks), dividers, stacks)


def _label(index: int) -> Callable[[Slice], str]:
    return lambda each: each.labels[index]


def _stations(slices: Sequence[Slice]) -> dict[Slice, tuple[int, ...]]:
    stations: dict[Slice, tuple[int, ...]] = dict.fromkeys(slices, ())
    for axis in (slices[0].orientation[:3], slices[0].orientation[3:]):
        offsets = {position: dot(position, axis) for position in {e.position for e in slices}}
        ordered = sorted(set(offsets.values()))
        numbers = {ordered[0]: 0}
        for before, after in pairwise(ordered):
            numbers[after] = numbers[before] + (after - before > _ASIDE)
        for each in slices:
            stations[each] += (numbers[offsets[each.position]],)
    return stations


def _faults(whole: Ladder, dividers: Sequence[_Divider], stacks: Stacks) -> list[Fault]:
    undivided = whole.faults()
    if len(whole) < 2 or (not undivided and len(whole) == len(whole.slices)):
        return undivided
    dividers = [each for each in dividers if len(set(map(each.value, whole.slices))) > 1]
    best: tuple[int, _Divider, list[Ladder]] | None = None
    for divider in dividers:
        if not undivided and divider.role != "volume":
            break
        parts = _parts(whole, divider, stacks)
        if not parts:
            continue
        if divider.role == "volume" and _are_volumes(whole, parts, bool(undivided)):
            best = 0, divider, parts
            break
        left = _weight([*_short(parts, divider.role), *(f for p in parts for f in p.faults())])
        is_better = best is None or left < best[0]
        if is_better and _explains(whole, parts, divider.role, _weight(undivided), left):
            best = left, divider, parts
    if best is None:
        return undivided
    _, divider, parts = best
    others = [each for each in dividers if each is not divider]
    inner = [fault for part in parts for fault in _faults(part, others, stacks)]
    return [*inner, *_short(parts, divider.role)]


def _parts(whole: Ladder, divider: _Divider, stacks: Stacks) -> list[Ladder]:
    """None if the attribute has a value for about each slice."""
    parts: dict[Hashable, list[Slice]] = defaultdict(list)
    for each in whole.slices:
        parts[divider.value(each)].append(each)
    if len(parts) * 2 > len(whole.slices) + 1:
        return []
    return [Ladder(each, stacks) for each in parts.values()]


def _weight(faults: Iterable[Fault]) -> int:
    return sum(each.slices for each in faults)


def _are_volumes(whole: Ladder, parts: Sequence[Ladder], is_faulty: bool) -> bool:
    """Each has most of the positions, but for one that may have been broken off."""
    short = sum(len(part) * 2 <= len(whole) for part in parts)
    return _repeat(whole, parts) and short <= (is_faulty and len(parts) > 2)


def _repeat(whole: Ladder, parts: Sequence[Ladder]) -> bool:
    """Whether the parts mostly share their positions."""
    total = sum(map(len, parts))
    return (total - len(whole)) * 2 >= total - max(map(len, parts))


def _overlap(parts: Sequence[Ladder]) -> bool:
    """Parts that follow or only touch each other are stretches of one volume."""
    first, *later = sorted(parts, key=lambda part: part.heights[0])
    reached = first.heights[-1]
    for part in later:
        if part.heights[0] >= reached - part.slack:
            return False
        reached = max(reached, part.heights[-1])
    return True


def _explains(whole: Ladder, parts: Sequence[Ladder], role: _Role, before: int, after: int) -> bool:
    """`before` and `after` count the slices at fault without and with this division."""
    typical = median_high([len(part) for part in parts for _ in part.slices])
    is_long = typical * 2 > len(whole)
    are_repeats = is_long and _repeat(whole, parts)
    if role in ("volume", "kind"):
        is_better = after < before or (after == before > 0 and are_repeats)
        return is_better and (is_long or typical >= _LEAST_VOLUME)
    if min(map(len, parts)) < min(_LEAST_VOLUME, len(whole)) or not _overlap(parts):
        return False
    if are_repeats:
        return after <= before
    # Any division hides a few faults between its parts, so it has to clear up many.
    return before >= max(_LEAST_VOLUME, len(parts), 2 * after)


def _short(parts: Sequence[Ladder], role: _Role) -> Iterator[Fault]:
    """The slices that a volume lacks, and that only a look at the others can show."""
    model = max(parts, key=len)
    if role == "geometry" or len(model) < 2:
        return
    starts, ends = ([part.heights[index] for part in parts] for index in (0, -1))
    start, end = median_low(starts), median_high(ends)
    start = min(starts) if model.steps_in(start - min(starts)) == 1 else start
    end = max(ends) if model.steps_in(max(ends) - end) == 1 else end
    lacks = [
        (model.steps_in(part.heights[0] - start), model.steps_in(end - part.heights[-1]))
        for part in parts
    ]
    complete = lacks.count((0, 0))
    for part, (below, above) in zip(parts, lacks, strict=True):
        stride = model.steps_in(part.step) if part.step else 1
        if below is None or above is None or min(below, above) < 0 or not stride:
            continue
        if stride > 1 and role != "volume" and len(part) > 2:
            continue
        between = (stride - 1) * (len(part) - 1)
        if not _must_match(role, len(part), below + between + above, complete):
            continue
        for lacking, index in ((below, 0), (above, -1)):
            if lacking:
                last, more = part.rungs[index][0], millimetres(lacking * model.step)
                message = f"ends its volume, but others of the stack go on for {more}"
                yield Fault("missing", last, lacking, message + _lost(lacking), round(last.at, 1))
        if between:
            after = part.rungs[1][0]
            message = (
                f"is {millimetres(part.step)} from that of {part.rungs[0][0].seen_from(after)}, "
                f"but other volumes of the stack have a step of {millimetres(model.step)}"
            )
            yield Fault("missing", after, between, message + _lost(between), round(after.at, 1))


def _must_match(role: _Role, held: int, lacking: int, complete: int) -> bool:
    """Echoes cover the same positions. The phases of a CT or a derived image need not."""
    if role == "volume":
        return held >= lacking or complete >= 2
    if role == "acquisition" and complete >= _LEAST_VOLUME:
        return True
    return held > lacking and lacking <= min(complete, 2)


def _lost(slices: int) -> str:
    return f": {counted(slices)} {'is' if slices == 1 else 'are'} missing"
