"""Brings each reference together with its target, and judges what it says of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from operator import attrgetter, itemgetter
from typing import NamedTuple, TypeAlias

from iodc.dictionary import Dictionary
from iodc.findings import Finding, Step
from iodc.instances.declarations import Join
from iodc.instances.file_ids import by_file_id, uncovered
from iodc.instances.sides import Stated
from iodc.instances.statements import read_numbered
from iodc.instances.summary import REFERENCES, SHARED_TARGET, TARGET, Side
from iodc.log import ROOM
from iodc.scratch import Lookup, SortedRows

_MOST_NAMESAKES = 64
"""So many different instances with one key are not the target of anything."""
_DIGITS = 8


_DEMANDS: Mapping[str, Callable[[Stated, Stated], bool]] = {
    "equal": Stated.equals,
    "different": lambda says, has: says.words != has.words,
    "among": lambda says, has: has.members.issuperset(says.words),
    "overlaps": lambda says, has: not has.members.isdisjoint(says.words),
    "at_most": lambda says, has: all(a <= b for a in says.numbers for b in has.numbers[:1]),
    "at_least": lambda says, has: all(a >= b for a in says.numbers for b in has.numbers[:1]),
    "holds": Stated.equals,
}


class _Target:
    """The files that have one key and make the same offers."""

    def __init__(self, file: str, statement: str) -> None:
        self.file = file
        self.sides = read_numbered(statement.split("\n") if statement else ())
        self._read: dict[int, Stated] = {}

    def has(self, join: Join) -> Stated:
        if join.offer not in self._read:
            self._read[join.offer] = Stated(self.sides[join.offer])
        return self._read[join.offer]


class _Reference(NamedTuple):
    join: Join
    place: str
    places: int
    says: str


class _Fault(NamedTuple):
    file: str
    kind: int
    """The first of the joins that make one finding together."""
    join: int
    place: str
    """With numbers of one width, so that places sort as they stand in the file."""
    places: int
    target: str
    """Its file."""
    is_first: bool
    """Among the faults of this file, join and target."""
    values: str


_Member: TypeAlias = tuple[str, int, str, str, str, int, str]
"""For `alike`: a file, a join, what it says, what a target has, the place, a count, that target."""


class Joining:
    def __init__(self, joins: Sequence[Join], dictionary: Dictionary, complete: bool) -> None:
        self._joins = joins
        firsts: dict[object, int] = {}
        self._kinds = [firsts.setdefault((e.rule, e.tag, e.message), e.number) for e in joins]
        self._dictionary = dictionary
        self._complete = complete
        self._faults: SortedRows[_Fault] = SortedRows(make=_Fault._make)

    def judge(self, sides: Iterable[Side]) -> None:
        """They come sorted, so each target is followed by all that refers to it."""
        members: SortedRows[_Member] = SortedRows()
        for _, of_one_key in groupby(sides, itemgetter(0)):
            files: dict[str, str] = {}
            targets: list[_Target] | None = None
            for (kind, file), rows in groupby(of_one_key, itemgetter(1, 2)):
                statements = [row[3] for row in rows]
                if kind in (TARGET, SHARED_TARGET) and len(files) <= _MOST_NAMESAKES:
                    files |= {each: file for each in statements if each not in files}
                elif kind == REFERENCES and len(files) <= _MOST_NAMESAKES:
                    targets = targets or [_Target(name, each) for each, name in files.items()]
                    if targets or self._complete:
                        self._judge_references(file, statements, targets, members)
        self._judge_members(members)

    def judge_files(self, sides: Iterable[Side], key: bytes) -> None:
        """The references by File ID."""
        self.judge(by_file_id(sides, key))
        for join in self._joins:
            for referrer, file in uncovered(sides, key, join) if join.demand == "covers" else ():
                self._add(referrer, join.number, "", 1, file, True, "")

    def findings(self) -> Iterator[tuple[str, Finding]]:
        """By file. Joins with the same rule, section, attribute and message make one finding."""
        for (file, _), faults in groupby(self._faults, itemgetter(0, 1)):
            yield file, self._finding(faults)

    def _references(self, statements: Iterable[str]) -> Iterator[_Reference]:
        for line in (line for each in statements for line in each.split("\n")):
            where, *said = line.split("\t")
            place, _, count = where.partition(" ")
            for number, _, side in (each.partition(" ") for each in said):
                yield _Reference(self._joins[int(number)], place, int(count), side)

    def _judge_references(
        self,
        file: str,
        statements: Iterable[str],
        targets: Sequence[_Target],
        members: SortedRows[_Member],
    ) -> None:
        """Those of one file to one key. What any file with that key bears out is no fault."""
        broken: dict[Join, list[tuple[_Reference, str]]] = {}
        for each in self._references(statements):
            join = each.join
            if join.demand == "exists":
                if not targets:
                    broken.setdefault(join, []).append((each, str(Stated(each.says))))
            elif join.demand == "covers" or not _all_offer(targets, join):
                continue
            elif join.demand == "alike":
                if len(sides := {target.sides[join.offer] for target in targets}) == 1:
                    where = _sortable(each.place), each.places, targets[0].file
                    members.add((file, join.number, each.says, sides.pop(), *where))
            else:
                says, holds = Stated(each.says), _DEMANDS[join.demand]
                if not any(holds(says, target.has(join)) for target in targets):
                    values = _both(says, targets[0].has(join)) if join.demand != "holds" else ""
                    broken.setdefault(join, []).append((each, values))
        name = targets[0].file if targets else ""
        seen = set()  # Two modules may describe one attribute.
        for join in sorted(broken, key=attrgetter("number")):
            if not any(_is_cause(other, join) for other in broken):
                faults = [
                    f for f in broken[join] if (join.rule.id, join.tag, f[0].place) not in seen
                ]
                for at, (each, values) in enumerate(faults):
                    seen.add((join.rule.id, join.tag, each.place))
                    where = _sortable(each.place), each.places, name
                    self._add(file, join.number, *where, not at, values)

    def _judge_members(self, members: Iterable[_Member]) -> None:
        """What most places lead to is taken to be right, and else what the first one does."""
        usual: Lookup[str] = Lookup()
        for group, rows in groupby(members, itemgetter(0, 1, 2)):
            usual[ascii(group)] = min(_votes(rows))[2]
        named: Lookup[bool] = Lookup()
        for file, number, says, side, place, count, target in members:
            has, others = Stated(side), Stated(usual.get(ascii((file, number, says))) or "")
            if not has.equals(others):
                values = f"{has} there, {others} in the others" if str(has) and str(others) else ""
                is_first = not named.get(met := ascii((file, number, target)))
                named[met] = True
                self._add(file, number, place, count, target, is_first, values)

    def _add(self, file: str, join: int, *rest: *tuple[str, int, str, bool, str]) -> None:
        self._faults.add(_Fault(file, self._kinds[join], join, *rest))

    def _finding(self, faults: Iterator[_Fault]) -> Finding:
        first = next(faults)
        join = self._joins[first.join]
        places, count, targets = [self._steps(first.place)], first.places, int(first.is_first)
        room = ROOM
        for fault in faults:
            count += fault.places
            targets += fault.is_first
            if room > 0 and (steps := self._steps(fault.place)) != places[-1]:
                places.append(steps)
                room -= 2 + len(steps)
        whose = first.target + (f" and {targets - 1} more" if targets > 1 else "")
        if not first.target:
            whose = f"{targets} are absent" if targets > 1 else ""
        details = ": ".join(filter(None, (whose, first.values)))
        return Finding(
            rule=join.rule.id,
            severity=join.rule.severity,
            path=".".join(map(str, places[0])),
            tag=join.tag,
            keyword=self._dictionary.keyword(join.tag),
            message=f"{self._dictionary.label(join.tag)} {join.message}"
            + (details and f" ({details})"),
            table=join.rule.section,
            count=count,
            requirement=join.requirement,
            module=join.module,
            places=tuple(places),
        )

    def _steps(self, place: str) -> tuple[Step, ...]:
        numbers = [int(place[at : at + _DIGITS], 16) for at in range(0, len(place), _DIGITS)]
        pairs = zip(numbers[::2], numbers[1::2], strict=True)
        return tuple([Step(tag, self._dictionary.keyword(tag), item) for tag, item in pairs])


def _all_offer(targets: Sequence[_Target], join: Join) -> bool:
    """One that does not may be the one that is meant."""
    return bool(targets) and all(join.offer in target.sides for target in targets)


def _is_cause(other: Join, join: Join) -> bool:
    """Of the entries that share an id, only an earlier one can be."""
    is_same = other.rule.id == join.rule.id
    return other.rule.id in join.unless and (not is_same or other.number < join.number)


def _both(says: Stated, has: Stated) -> str:
    here, there = str(says), str(has)
    return f"{here} here, {there} there" if here and there else ""


def _votes(members: Iterable[_Member]) -> Iterator[tuple[int, str, str]]:
    for side, rows in groupby(members, itemgetter(3)):
        *_, place, count, _ = next(rows)
        yield -count - sum(row[5] for row in rows), place, side  # noqa: B031


def _sortable(place: str) -> str:
    return "".join([number.zfill(_DIGITS) for number in place.split(".") if number])
