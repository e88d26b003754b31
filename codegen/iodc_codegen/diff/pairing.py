"""Pairs the old rows of one item with the new."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from iodc_codegen.analysis.rows import ExpandedRow, IncludeRow


@dataclass(frozen=True)
class Pairing:
    pairs: Sequence[tuple[ExpandedRow, ExpandedRow]]
    removed: Sequence[ExpandedRow]
    added: Sequence[ExpandedRow]


# An item can have several rows for one attribute. The most alike are paired first.
_CLOSEST_FIRST: tuple[Callable[[ExpandedRow, ExpandedRow], bool], ...] = (
    lambda old, new: old.tables == new.tables and old.row.written == new.row.written,
    lambda old, new: old.tables == new.tables,
    lambda old, new: old.row.written == new.row.written,
    lambda old, new: old.row.site == new.row.site,
    lambda old, new: True,
)


def pair_up(old: Sequence[ExpandedRow], new: Sequence[ExpandedRow]) -> Pairing:
    left = by_name(old)
    right = by_name(new)
    pairs = []
    for name, candidates in left.items():
        others = right.get(name, [])
        for alike in _CLOSEST_FIRST if len(candidates) + len(others) > 2 else _CLOSEST_FIRST[-1:]:
            for line in list(candidates):
                if match := next((other for other in others if alike(line, other)), None):
                    pairs.append((line, match))
                    candidates.remove(line)
                    others.remove(match)
    return Pairing(
        pairs,
        [line for line in old if line in left[line.name]],
        [line for line in new if line in right[line.name]],
    )


def by_name(lines: Iterable[ExpandedRow]) -> dict[str, list[ExpandedRow]]:
    found = defaultdict(list)
    for line in lines:
        found[line.name].append(line)
    return dict(found)


def by_include(
    lone: Sequence[ExpandedRow], paired: Iterable[ExpandedRow], kept: Collection[str]
) -> list[tuple[IncludeRow | None, list[ExpandedRow]]]:
    """Gathers rows without a partner under the outermost include that holds only such rows.

    An include of a table in `kept`, which the other schema includes too, is not itself a change.
    """
    partly_paired = {step for line in paired for step in line.via}
    groups: dict[IncludeRow | ExpandedRow, list[ExpandedRow]] = defaultdict(list)
    for line in lone:
        steps = (s for s in line.via if s not in partly_paired and s.name not in kept)
        groups[next(steps, line)].append(line)
    return [(key if isinstance(key, IncludeRow) else None, lines) for key, lines in groups.items()]
