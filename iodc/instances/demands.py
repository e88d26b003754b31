"""What can be demanded of a group of instances. Each demand has one judge."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from operator import itemgetter
from typing import NamedTuple, TypeAlias, TypeVar

from iodc.findings import Rule
from iodc.instances.declarations import SOP_INSTANCE_UID, Demand, InstanceRule
from iodc.instances.parties import Disagreement, Parties, Party
from iodc.instances.statements import UNKNOWN, Attributes, read_numbered, read_numbers, runs
from iodc.runtime.meanings import nominally_equal
from iodc.scratch import Lookup, SortedRows

_GAPS_SHOWN = 5
_ANOTHER = "has another value"
_Key = TypeVar("_Key", int, str)
_Judge: TypeAlias = Callable[[InstanceRule, Parties], Iterator[Disagreement]]


class _Side(NamedTuple):
    """Some files of a group."""

    file: str
    size: int
    shown: str = ""

    def __str__(self) -> str:
        return self.file + (f" and {self.size - 1} more" if self.size > 1 else "")


def _blame(party: Party, rule: InstanceRule, message: str, count: int = 1) -> Disagreement:
    return Disagreement(party.file, rule.rule, rule.tag, message, count, party.path)


def _same(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    """The value that most files have is taken to be the right one."""
    values: SortedRows[tuple[int, str, str, int, str]] = SortedRows()
    for party in parties:
        attributes = Attributes.read(party.statement)
        for tag, digest in attributes.digests.items():
            if digest != UNKNOWN:
                values.add(
                    (tag, digest.hex(), party.file, party.files, attributes.shown.get(tag, ""))
                )
    most: dict[int, tuple[str, _Side]] = {}
    for tag, sides in groupby(_sides(values), itemgetter(0)):
        most[tag] = min(sides, key=lambda each: (-each[2].size, each[2].file))[1:]
    for tag, value, side in _sides(values):
        usual, others = most[tag]
        if value != usual:
            here, there = side.shown, others.shown
            differs = f"is {here} here, but {there}" if here and there else _ANOTHER
            message = f"{differs} in {others} of the same {rule.group}"
            yield Disagreement(side.file, rule.rule, tag, message, side.size)
    if rule.lesser:
        yield from _lacking(rule.lesser, rule.group, most, parties)


def _sides(values: Iterable[tuple[_Key, str, str, int, str]]) -> Iterator[tuple[_Key, str, _Side]]:
    """For each tag and digest, the files that have it."""
    for (tag, digest), rows in groupby(values, itemgetter(0, 1)):
        _, _, file, size, shown = next(rows)
        yield tag, digest, _Side(file, size + sum(row[3] for row in rows), shown)  # noqa: B031


def _lacking(
    rule: Rule, group: str, tags: Collection[int], parties: Parties
) -> Iterator[Disagreement]:
    """Only within one IOD: another may not have the attribute, or have it with another Type."""
    sides: dict[tuple[int, str, bool], _Side] = {}
    for party in parties:
        attributes = Attributes.read(party.statement)
        for tag in tags:
            key = tag, attributes.iod, tag in attributes.digests
            so_far = sides.get(key) or _Side(party.file, 0)
            sides[key] = _Side(so_far.file, so_far.size + party.files)
    for (tag, iod, has), side in sides.items():
        if not has and (having := sides.get((tag, iod, True))):
            message = f"has no value here, but has one in {having} of the same {group}"
            yield Disagreement(side.file, rule, tag, message, side.size)


def _first(parties: Parties) -> Party:
    return next(iter(parties))


def _unique(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    """Files that make the same statement are taken for copies of one instance."""
    first = _first(parties)
    by_statement = SortedRows((each.statement, each.file, each.path) for each in parties)
    for statement, rows in groupby(by_statement, itemgetter(0)):
        _, original, path = next(rows)
        if statement != first.statement:
            message = f"is also that of {first.file}, which is a different instance"
            yield Disagreement(original, rule.rule, rule.tag, message, path=path)
        if rule.lesser:
            message = f"is also that of {original}, of which this may be a copy"
            for _, file, _ in rows:
                yield Disagreement(file, rule.lesser, rule.tag, message)


def _distinct(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    if rule.per:
        yield from _shared_values(rule, parties)
        return
    by_number = SortedRows((each.statement.partition(" ")[0], *each[:2]) for each in parties)
    for number, rows in groupby(by_number, itemgetter(0)):
        message = f"is {number}, as it is in {next(rows)[1]} of the same {rule.group}"
        for _, file, path in rows:  # noqa: B031
            yield Disagreement(file, rule.rule, rule.tag, message, path=path)


def _shared_values(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    for side, usual in _seconds(parties, by_owner=False):
        value = f"is {side.shown}, as it is" if side.shown else "has the same value"
        message = f"{value} in {usual}, which is of another {rule.owner}"
        if rule.per == (SOP_INSTANCE_UID,):
            message = f"{value} in {usual} of the same {rule.group}"
        yield Disagreement(side.file, rule.rule, rule.tag, message, side.size)


def _one_to_one(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    """A file that has another owner's value breaks it both ways, and is reported once."""
    reported: Lookup[bool] = Lookup()
    for each in _shared_values(rule, parties):
        reported[each.file] = True
        yield each
    for side, usual in _seconds(parties, by_owner=True):
        if not reported.get(side.file):
            differs = f"is {side.shown} here, but {usual.shown}" if side.shown else _ANOTHER
            message = f"{differs} in {usual} of the same {rule.owner}"
            yield Disagreement(side.file, rule.rule, rule.tag, message, side.size)


def _seconds(parties: Parties, by_owner: bool) -> Iterator[tuple[_Side, _Side]]:
    """Each further owner of a value, or value of an owner, with the one that most files have."""
    pairs: SortedRows[tuple[str, str, str, int, str]] = SortedRows()
    for party in parties:
        value, owner, shown = party.statement.split(" ", 2)
        key, other = (owner, value) if by_owner else (value, owner)
        pairs.add((key, other, party.file, party.files, shown))
    sides = SortedRows((key, -side.size, side.file, side.shown) for key, _, side in _sides(pairs))
    for _, rows in groupby(sides, itemgetter(0)):
        found = (_Side(file, -size, shown) for _, size, file, shown in rows)
        usual = next(found)
        yield from ((side, usual) for side in found)


def _stack(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    from iodc.instances.stacks.judge import judge_stacks

    return judge_stacks(rule, parties)


def _consecutive(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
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
        yield _blame(_first(parties), rule, message)


def _list(gaps: Sequence[tuple[int, int]]) -> str:
    words = [str(a) if a == b else f"{a} to {b}" for a, b in gaps[:_GAPS_SHOWN]]
    return ", ".join(words) + (", ..." if len(gaps) > _GAPS_SHOWN else "")


def _adjacent(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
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


def _sum(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    """Only a shortfall is judged: an excess shows in one file, or as an overlap."""
    parts = [read_numbers(party.statement) for party in parties]
    found = sum(size for size, _total, _instance in parts)
    expected = min(total for _size, total, _instance in parts)
    if found < expected:
        message = f"adds up to {found} in the files checked, but this {rule.group} needs {expected}"
        yield _blame(_first(parties), rule, message)


def _one_meaning(rule: InstanceRule, parties: Parties) -> Iterator[Disagreement]:
    known: dict[int, tuple[str, str]] = {}
    for _, file, path, statement, files in SortedRows((-each.files, *each) for each in parties):
        party = Party(file, path, statement, files)
        meanings = read_numbered(party.statement.split("\n"))
        for index, other in _clashes(meanings.items(), party.file, known)[:1]:
            message = f"gives index {index} another meaning than {other} of the same {rule.group}"
            yield _blame(party, rule, message, party.files)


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
    "one_to_one": _one_to_one,
    "stack": _stack,
}
