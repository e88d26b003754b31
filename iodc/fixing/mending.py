"""Mends one data set: tries the edits for its findings, and keeps those that do no harm.

Each trial starts from the original, and is read and checked afresh. It goes on until no further
edit holds, so that a second run finds nothing to do.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeAlias, TypeVar

from iodc.checker import Checker, Result
from iodc.findings import Finding
from iodc.fixing import record
from iodc.fixing.changes import Change, describe
from iodc.fixing.comparing import is_as_planned
from iodc.fixing.plan import NewItem, Unfixable
from iodc.item import Instance
from iodc.log import Log
from iodc.reading import UnreadableError, read
from iodc.remedies import may_have_remedy
from iodc.remedies.choosing import Remedies
from iodc.remedies.edits import (
    ADD_EMPTY,
    DROP_EMPTY,
    ORIGINAL_ATTRIBUTES,
    Edit,
    Way,
    items_along,
    way_of,
)

S = TypeVar("S")
Place: TypeAlias = tuple[Way, int]
Batch: TypeAlias = list[Edit]
"""The edits for one finding."""

NOT_AS_PLANNED = "the result does not read back as planned"
_MOST_FOLLOW_UPS = 8
_MOST_ROUNDS = 100


@dataclass(frozen=True)
class State(Generic[S]):
    """The data set with some edits made."""

    source: S
    instance: Instance
    result: Result
    edits: tuple[Edit, ...] = ()
    recorded: int = 0
    """The number of items that were added to the Original Attributes Sequence."""
    faulty: frozenset[Place] = frozenset()
    """Values that stay wrong, and that the record therefore holds as nonconforming."""


class Mending(Generic[S]):
    def __init__(
        self,
        original: State[S],
        edited: Callable[[Sequence[Edit], Sequence[NewItem]], S],
        checker: Checker,
        keeps: Callable[[Finding], bool],
        moment: str,
        objection: Callable[[Edit], str | None] = lambda edit: None,
    ) -> None:
        """`edited` makes the edits on the original. `objection` may give a reason against one."""
        self.state = self._original = original
        self._edited = edited
        self._checker = checker
        self._keeps = keeps
        self._moment = moment
        self._objection = objection
        self._may_record = not record.is_deidentified(original.instance.root)
        self._withheld: dict[Edit, str] = {}

    def run(self) -> None:
        for _ in range(_MOST_ROUNDS):
            before, self._withheld = self.state, {}
            self._take(self._batches(self.state, self.state.result.report.findings))
            if self.state is before:
                break

    def changes(self) -> tuple[Change, ...]:
        return tuple(self._described(edit, None) for edit in sorted(self.state.edits, key=_order))

    def withheld(self) -> tuple[Change, ...]:
        return tuple(self._described(edit, why) for edit, why in self._withheld.items())

    def _described(self, edit: Edit, why_not: str | None) -> Change:
        dictionary, show_values = self._checker.dictionary, self._checker.options.show_values
        return describe(edit, self._original.instance, dictionary, show_values, why_not)

    def _batches(self, state: State[S], findings: Sequence[Finding]) -> list[Batch]:
        dictionary = self._checker.dictionary
        remedies, batches = Remedies(state.instance, dictionary), []
        for finding in findings:
            if not (may_have_remedy(finding, dictionary) and self._keeps(finding)):
                continue
            batch = [
                e for place in finding.places for e in remedies.edits_for(finding, way_of(place))
            ]
            if why := next(filter(None, map(self._objection, batch)), None):
                self._withheld |= dict.fromkeys(batch, why)
            elif batch and batch not in batches:
                batches.append(batch)
        return batches

    def _take(self, batches: list[Batch]) -> None:
        """All of them if that holds, and else what holds of each half."""
        if not batches:
            return
        try:
            self.state = self._tried([edit for batch in batches for edit in batch])
        except Unfixable as refusal:
            if len(batches) == 1:
                self._withheld |= dict.fromkeys(batches[0], str(refusal))
            else:
                self._take(batches[: len(batches) // 2])
                self._take(batches[len(batches) // 2 :])

    def _tried(self, fresh: list[Edit]) -> State[S]:
        """An edit may call for another: an added attribute can meet the condition of a second."""
        faulty = self.state.faulty
        for _ in range(_MOST_FOLLOW_UPS):
            edits = _merged(self.state.edits, fresh)
            if edits == self.state.edits:
                raise Unfixable("it would not mend the fault")
            trial = self._made(edits, faulty)
            harms = list(_harms(self.state, trial))
            if not harms:
                return self._if_cured(trial)
            copied = {place for _, place in harms if self._is_in_record(trial, place)}
            if trial.recorded and any(place == ((), ORIGINAL_ATTRIBUTES) for _, place in harms):
                self._may_record = False  # As under the profile for de-identified files.
            elif more := self._prior_values(copied) - faulty:
                faulty |= more
            elif follow_ups := self._batches(trial, list(dict.fromkeys(f for f, _ in harms))):
                fresh = fresh + [edit for batch in follow_ups for edit in batch]
            else:
                break
        finding = harms[0][0]
        raise Unfixable(f"it would bring {finding.rule} {finding.keyword or ''}".rstrip())

    def _made(self, edits: tuple[Edit, ...], faulty: frozenset[Place]) -> State[S]:
        original, dictionary = self._original.instance, self._checker.dictionary
        records: list[NewItem] = []
        if self._may_record:
            records = record.records_of(edits, original.root, faulty, dictionary, self._moment)
        source = self._edited(edits, records)
        try:
            instance = read(source, Log(dictionary))
        except UnreadableError as error:
            raise Unfixable(NOT_AS_PLANNED) from error
        if not is_as_planned(original, instance, edits, recorded=len(records)):
            raise Unfixable(NOT_AS_PLANNED)
        result = self._checker.check(source, self._original.result.report.file)
        return State(source, instance, result, edits, len(records), faulty)

    def _if_cured(self, trial: State[S]) -> State[S]:
        """Else every later run would make the edit again."""
        again = self._batches(trial, trial.result.report.findings)
        if not set(trial.edits).isdisjoint(edit for batch in again for edit in batch):
            raise Unfixable("it would not mend the fault")
        return trial

    def _is_in_record(self, trial: State[S], place: Place) -> bool:
        way, records = place[0], trial.instance.root.get(ORIGINAL_ATTRIBUTES, ("", b""))[1]
        if len(way) < 3 or (way[0][0], way[1][0]) != (ORIGINAL_ATTRIBUTES, record.MODIFIED):
            return False
        return isinstance(records, list) and way[0][1] > len(records) - trial.recorded

    def _prior_values(self, copied: set[Place]) -> set[Place]:
        """The elements of the original that these places in the record are copies of."""
        root, places = self._original.instance.root, ((way[2:], tag) for way, tag in copied)
        return {
            (w, tag) for w, tag in places if (along := items_along(root, w)) and tag in along[-1]
        }


def original_state(source: S, result: Result, checker: Checker) -> State[S]:
    """Raises `UnreadableError`."""
    return State(source, read(source, Log(checker.dictionary)), result)


def _merged(made: Sequence[Edit], fresh: Sequence[Edit]) -> tuple[Edit, ...]:
    """A later edit of an element has been worked out from the result of the earlier one."""
    latest: dict[Place, Edit] = {}
    for edit in (*made, *fresh):
        if {latest.get(edit.place, edit).remedy, edit.remedy} == {ADD_EMPTY, DROP_EMPTY}:
            raise Unfixable("it would be wrong both with the attribute and without it")
        latest[edit.place] = edit
    return tuple(latest.values())


def _order(edit: Edit) -> Way:
    return (*edit.way, (edit.tag, 0))


def _harms(old: State[S], new: State[S]) -> Iterator[tuple[Finding, Place]]:
    """The errors that are new, whether or not the user has selected them."""
    known: set[object] = set()
    for finding in old.result.report.findings:
        is_whole = finding.count <= len(finding.places)
        cause = finding.rule, finding.severity, finding.requirement, finding.tag
        known.update([(cause, place) for place in finding.places] if is_whole else [cause])
    for finding in new.result.report.findings:
        cause = finding.rule, finding.severity, finding.requirement, finding.tag
        if finding.severity == "error" and cause not in known:
            for steps in finding.places:
                if (cause, steps) not in known:
                    yield finding, (way_of(steps), finding.tag or 0)


def without_remedies(
    findings: Sequence[Finding], keeps: Callable[[Finding], bool]
) -> list[Finding]:
    """What is left after a fix is a person's to mend."""
    return [replace(each, remedy=None) if each.remedy else each for each in findings if keeps(each)]
