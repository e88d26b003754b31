"""Accounts for every side of every condition of a schema."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.examples.build import Builder
from iodc_codegen.schema.model import GroupUse, Schema
from tests.proof.pairs import Pair, PairFinder
from tests.proof.reach import is_beyond_reach, with_own_iods
from tests.proof.targets import Target


@dataclass(frozen=True)
class Survey:
    pairs: tuple[Pair, ...]
    """In the schema's own IODs."""
    extended: Schema
    made_up: tuple[Pair, ...]
    """In the IODs that `extended` adds."""
    beyond_reach: tuple[Target, ...]
    unexplained: tuple[Target, ...]
    """Neither a pair was found, nor a proof that there is none."""


def survey(finder: PairFinder, targets: Iterable[Target]) -> Survey:
    found: list[Pair] = []
    beyond: list[Target] = []
    left: list[Target] = []
    for target in targets:
        if is_beyond_reach(target, finder):
            beyond.append(target)
        elif pair := finder.find(target):
            found.append(pair)
        else:
            left.append(target)
    extended, iods = with_own_iods(finder, (t for t in left if not isinstance(t.holder, GroupUse)))
    made_up = dict(_in_own_iods(PairFinder(Builder(extended)), iods.items()))
    unexplained = tuple(target for target in left if target not in made_up)
    return Survey(tuple(found), extended, tuple(made_up.values()), tuple(beyond), unexplained)


def _in_own_iods(
    finder: PairFinder, iods: Iterable[tuple[Target, str]]
) -> Iterator[tuple[Target, Pair]]:
    for target, iod in iods:
        moved = replace(target, site=Site(iod, is_iod=True)) if target.site.is_iod else target
        if pair := finder.find(moved, iod):
            yield target, pair
