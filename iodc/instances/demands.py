"""What can be demanded of a group of instances. Each demand has one judge."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from iodc.findings import Rule
from iodc.instances.declarations import Demand, InstanceRule
from iodc.instances.statements import UNKNOWN, Attributes, read_numbered, read_numbers, runs
from iodc.runtime.meanings import nominally_equal

_GAPS_SHOWN = 5


class Party(NamedTuple):
    """The files of a group that make one statement. A judge gets them sorted by `file`."""

    statement: str
    file: str
    """The first of `files` by name, which a finding is given to."""
    files: Set[str]
    path: str


@dataclass(frozen=True, slots=True)
class Disagreement:
    file: str
    rule: Rule
    tag: int | None
    message: str
    """Follows the attribute's keyword."""
    count: int = 1
    path: str = ""


_Judge: TypeAlias = Callable[[InstanceRule, Sequence[Party]], Iterator[Disagreement]]
_Side: TypeAlias = list[tuple[Party, Attributes]]


def _blame(party: Party, rule: InstanceRule, message: str, count: int = 1) -> Disagreement:
    return Disagreement(party.file, rule.rule, rule.tag, message, count, party.path)


def _same(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    """The value that most files have is taken to be the right one."""
    if len(parties) == 1:
        return
    everyone = [(party, Attributes.read(party.statement)) for party in parties]
    sides: defaultdict[int, defaultdict[bytes, _Side]] = defaultdict(lambda: defaultdict(list))
    for member in everyone:
        for tag, digest in member[1].digests.items():
            if digest != UNKNOWN:
                sides[tag][digest].append(member)
    for tag, by_value in sides.items():
        most, *others = sorted(by_value.values(), key=lambda side: -_size(side))
        for side in others:
            here, there = side[0][1].shown.get(tag), most[0][1].shown.get(tag)
            differs = f"is {here} here, but {there}" if here and there else "has another value"
            message = f"{differs} in {_name(most)} of the same {rule.group}"
            yield Disagreement(side[0][0].file, rule.rule, tag, message, _size(side))
        if rule.lesser:
            yield from _lacking(rule.lesser, rule.group, tag, everyone)


def _lacking(rule: Rule, group: str, tag: int, everyone: _Side) -> Iterator[Disagreement]:
    """Only within one IOD: another may not have the attribute, or have it with another Type."""
    having: defaultdict[str, _Side] = defaultdict(list)
    lacking: defaultdict[str, _Side] = defaultdict(list)
    for member in everyone:
        (having if tag in member[1].digests else lacking)[member[1].iod].append(member)
    for iod, side in lacking.items():
        if iod in having:
            message = f"has no value here, but has one in {_name(having[iod])} of the same {group}"
            yield Disagreement(side[0][0].file, rule, tag, message, _size(side))


def _size(side: _Side) -> int:
    return sum(len(party.files) for party, _ in side)


def _name(side: _Side) -> str:
    more = _size(side) - 1
    return side[0][0].file + (f" and {more} more" if more else "")


def _unique(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    """Files that make the same statement are taken for copies of one instance."""
    for party in parties:
        if party is not parties[0]:
            message = f"is also that of {parties[0].file}, which is a different instance"
            yield _blame(party, rule, message)
        if rule.lesser and len(party.files) > 1:
            message = f"is also that of {party.file}, of which this may be a copy"
            for file in party.files - {party.file}:
                yield Disagreement(file, rule.lesser, rule.tag, message)


def _distinct(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    holders: dict[int, Party] = {}
    for party in parties:
        number, _instance = read_numbers(party.statement)
        holder = holders.setdefault(number, party)
        if holder is not party:
            message = f"is {number}, as it is in {holder.file} of the same {rule.group}"
            yield _blame(party, rule, message)


def _consecutive(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    spans = [(0, 0)]
    totals = []
    for party in parties:
        total, *ends = read_numbers(party.statement)
        totals.append(total)
        spans += zip(ends[::2], ends[1::2], strict=True)
    # Totals that disagree are another rule's finding, so the least is taken.
    spans.append((min(totals) + 1,) * 2 if min(totals) else (0, 0))
    gaps = [(before[1] + 1, after[0] - 1) for before, after in pairwise(runs(spans))]
    if gaps:
        message = (
            f"should count up from 1 in this {rule.group}, but the files checked lack {_list(gaps)}"
        )
        yield _blame(parties[0], rule, message)


def _list(gaps: Sequence[tuple[int, int]]) -> str:
    words = [str(a) if a == b else f"{a} to {b}" for a, b in gaps[:_GAPS_SHOWN]]
    return ", ".join(words) + (", ..." if len(gaps) > _GAPS_SHOWN else "")


def _adjacent(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    """Only the first break is reported, since it may shift all that follows."""
    parts = sorted(((read_numbers(party.statement), party) for party in parties), key=itemgetter(0))
    for ((before, start, size), other), ((number, found, _), party) in pairwise(parts):
        between = number - before - 1
        least = start + size + between
        if between >= 0 and (found < least or (found > least and not between)):
            expected = f"at least {least}" if between else least
            message = (
                f"is {found}, but must be {expected} to follow {other.file} in the {rule.group}"
            )
            yield _blame(party, rule, message)
            return


def _sum(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    """Only a shortfall is judged: an excess shows in one file, or as an overlap."""
    parts = [read_numbers(party.statement) for party in parties]
    found = sum(size for size, _total, _instance in parts)
    expected = min(total for _size, total, _instance in parts)
    if found < expected:
        message = f"adds up to {found} in the files checked, but this {rule.group} needs {expected}"
        yield _blame(parties[0], rule, message)


def _one_meaning(rule: InstanceRule, parties: Sequence[Party]) -> Iterator[Disagreement]:
    if len(parties) == 1:
        return
    known: dict[int, tuple[str, str]] = {}
    for party in sorted(parties, key=lambda party: -len(party.files)):
        meanings = read_numbered(party.statement.split("\n"))
        for index, other in _clashes(meanings.items(), party.file, known)[:1]:
            message = f"gives index {index} another meaning than {other} of the same {rule.group}"
            yield _blame(party, rule, message, len(party.files))


def _clashes(
    meanings: Iterable[tuple[int, str]], file: str, known: dict[int, tuple[str, str]]
) -> list[tuple[int, str]]:
    """Adds the new indices to `known`, and lists those that an earlier file used otherwise."""
    clashes = []
    for index, meaning in meanings:
        earlier, other = known.setdefault(index, (meaning, file))
        if not nominally_equal(earlier, meaning):
            clashes.append((index, other))
    return clashes


JUDGES: Mapping[Demand, _Judge] = {
    "same": _same,
    "unique": _unique,
    "distinct": _distinct,
    "consecutive": _consecutive,
    "adjacent": _adjacent,
    "sum": _sum,
    "one_meaning": _one_meaning,
}
