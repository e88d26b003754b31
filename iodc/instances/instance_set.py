"""Holds the summaries of a run, and judges them together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from iodc.dictionary import Dictionary
from iodc.errors import IodcError
from iodc.findings import Finding, Step
from iodc.instances.declarations import OF_ONE_PARTY, PER_FRAME, InstanceRule, Join
from iodc.instances.parties import Party
from iodc.instances.summary import FILE_REFERENCES, REFERENCES, SHARED_TARGET, TARGET, Side, Summary
from iodc.scratch import SortedRows

_Row: TypeAlias = tuple[str, int, str, str, int]
"""A group, a rule's number, a statement, the first file that makes it, and how many do."""
_MOST_RECENT = 512
_NO_TAG = -1


class _Fault(NamedTuple):
    file: str
    number: int
    path: str
    tag: int
    message: str
    verdict: int
    """Its place among the `rules` of the declaration."""
    files: int


class InstanceSet:
    """The findings do not depend on the order in which the files are added."""

    def __init__(
        self, rules: Sequence[InstanceRule | Join], dictionary: Dictionary, key: bytes = b""
    ) -> None:
        """`key` is the one that the summaries were made with."""
        self._rules = tuple(each for each in rules if isinstance(each, InstanceRule))
        self._joins = tuple(each for each in rules if isinstance(each, Join))
        self._key = key
        self._rule_numbers = {each.rule.id: number for number, each in enumerate(self._rules)}
        self._dictionary = dictionary
        self._rows: SortedRows[_Row] = SortedRows()
        self._recent: dict[tuple[str, int, str], tuple[str, int]] = {}
        """The slices of a series make the same statements, and so share a row."""
        self._sides: SortedRows[Side] = SortedRows()
        self._shared: dict[tuple[str, str], str] = {}
        """Recent targets that many files make up, each with the first of them."""
        self._kinds: set[str] = set()

    def add(self, file: str, summary: Summary) -> None:
        for rule, group, statement in summary.records:
            if rule in (TARGET, REFERENCES, FILE_REFERENCES):
                self._sides.add((group, rule, file, statement))
                self._kinds.add(rule)
            elif rule == SHARED_TARGET:
                self._shared[group, statement] = min(
                    self._shared.get((group, statement), file), file
                )
            elif (number := self._rule_numbers.get(rule)) is None:
                raise IodcError(f"{file}: its summary is from validators with a rule {rule!r}")
            elif self._rules[number].demand == "unique":
                self._rows.add((group, number, statement, file, 1))
            else:
                said = group, number, statement
                first, files = self._recent.get(said) or (file, 0)
                self._recent[said] = first if first < file else file, files + 1
        if len(self._recent) + len(self._shared) > _MOST_RECENT:
            self._flush()

    def findings(self, *, complete: bool = False) -> Iterator[tuple[str, Finding]]:
        """Sorted by file, then by rule in the order of their declaration. It judges at once.

        `complete` says that no instance is missing from the set.
        """
        self._flush()
        groups = groupby(self._rows, itemgetter(0))
        faults = SortedRows((f for _, rows in groups for f in self._judge(rows)), _Fault._make)
        of_groups = self._once_each(faults, complete)
        if self._kinds <= {TARGET}:
            return of_groups
        from heapq import merge

        from iodc.instances.joins import Joining

        joining = Joining(self._joins, self._dictionary, complete)
        joining.judge(self._sides)
        if FILE_REFERENCES in self._kinds:
            joining.judge_files(self._sides, self._key)
        return merge(of_groups, joining.findings(), key=itemgetter(0))

    def _once_each(self, faults: Iterable[_Fault], complete: bool) -> Iterator[tuple[str, Finding]]:
        for file, its_faults in groupby(faults, itemgetter(0)):
            reported = set()
            for fault in its_faults:
                rule = self._rules[fault.number]
                if rule.demand == "same" and not rule.of_profile:
                    # Groups nest, so one odd value can stand out in several of them.
                    if fault.tag in reported:
                        continue
                    reported.add(fault.tag)
                yield file, self._finding(fault, complete)

    def _flush(self) -> None:
        for said, by in self._recent.items():
            self._rows.add(said + by)
        for (group, statement), file in self._shared.items():
            self._sides.add((group, SHARED_TARGET, file, statement))
        self._recent.clear()
        self._shared.clear()

    def _judge(self, group: Iterable[_Row]) -> Iterator[_Fault]:
        broken: set[str] = set()
        for number, rows in groupby(group, itemgetter(1)):
            rule = self._rules[number]
            some = list(islice(rows, 2))
            if len(some) == 1 and rule.demand not in OF_ONE_PARTY:  # As with most UIDs.
                continue
            parties = SortedRows(self._parties(rule, chain(some, rows)), Party._make)  # noqa: B031
            if broken.isdisjoint(rule.unless) and (len(parties) > 1 or rule.demand in OF_ONE_PARTY):
                from iodc.instances.demands import JUDGES

                for each in JUDGES[rule.demand](rule, parties):
                    broken.add(rule.rule.id)
                    tag = _NO_TAG if each.tag is None else each.tag
                    path = self._item(PER_FRAME, each.frame) if each.frame else each.path
                    verdict = rule.rules().index(each.rule)
                    yield _Fault(each.file, number, path, tag, each.message, verdict, each.files)

    def _item(self, sequence: int, number: int | str) -> str:
        return f"{self._dictionary.label(sequence)}[{number}]"

    def _parties(self, rule: InstanceRule, rows: Iterable[_Row]) -> Iterator[Party]:
        """For `unique`, each file is a party of its own."""
        for _, alike in groupby(
            rows, itemgetter(2, 3) if rule.demand == "unique" else itemgetter(2)
        ):
            _, _, statement, file, files = next(alike)
            path = ""
            if rule.within:
                number, _, statement = statement.partition(" ")
                path = self._item(rule.within, number)
            yield Party(file, path, statement, files + sum(row[4] for row in alike))  # noqa: B031

    def _finding(self, fault: _Fault, complete: bool) -> Finding:
        declared, tag = self._rules[fault.number], None if fault.tag == _NO_TAG else fault.tag
        rule, within = declared.rules()[fault.verdict], declared.within or PER_FRAME
        number = fault.path.partition("[")[2].rstrip("]")
        step = Step(within, self._dictionary.keyword(within), int(number or 0))
        label = "" if tag is None else self._dictionary.label(tag) + " "
        return Finding(
            rule=rule.id,
            severity=declared.if_complete if complete and declared.if_complete else rule.severity,
            path=fault.path,
            tag=tag,
            keyword=None if tag is None else self._dictionary.keyword(tag),
            message=label + fault.message,
            table=rule.section,
            count=fault.files,
            places=((step,) if number else (),),
        )
