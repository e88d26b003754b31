"""Words each kind of fault in an item. Packages of interface 1 call these methods directly."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from iodc.findings import Expected, Rule
from iodc.log import LogEntry, Path
from iodc.runtime import rules
from iodc.runtime.conditions import ALWAYS, Condition, Read
from iodc.runtime.context import Context
from iodc.runtime.run import Pending
from iodc.runtime.settling import ABSENT, FILLED, PRESENT
from iodc.runtime.tables import Table
from iodc.runtime.view import Value

if TYPE_CHECKING:
    from iodc.runtime.deciding import Decision

_MISSING = {
    "1": rules.TYPE1_MISSING,
    "1C": rules.TYPE1C_MISSING,
    "2": rules.TYPE2_MISSING,
    "2C": rules.TYPE2C_MISSING,
}
_MOST_LISTED = 12
_MOST_EVIDENCE = 6
_COUNTED = "(?:Value|item|frame|dimension|record|offset|bin|byte|point|fragment|segment)"


def with_evidence(message: str, evidence: Iterable[str]) -> str:
    """A message, and the values that decided it."""
    return (
        f"{message} (here {shown})"
        if (shown := "; ".join([*evidence][:_MOST_EVIDENCE]))
        else message
    )


def in_singular(message: str) -> str:
    """A rule's message is written for any number: "there are {n} frames"."""
    if "1 " not in message:
        return message
    message = re.sub(rf"\bthere are(?= (?:only )?1 {_COUNTED}s\b)", "there is", message)
    return re.sub(rf"(?<![\w.,-])(1 {_COUNTED})s\b(?! (?:are|lead|repeat)\b)", r"\1", message)


class Reporter(Context):
    __slots__ = ()

    def because(self, condition: Condition, report: Callable[..., None], *first: object) -> None:
        """Call `report` with the words and evidence that decided, after the `first` arguments."""
        run, outer = self.run, self.run.decision
        decision = self._decision(condition, not condition.is_demand)
        why = decision.why() if decision else self._whole(condition)
        run.decision = decision if decision and decision.rivals() else None
        run.guards.append((self, condition))
        report(*first, *why)
        run.guards.pop()
        run.decision = outer

    def deciding(self, condition: Condition, verdict: bool | None) -> str:
        """The words of the clauses that gave the condition this verdict."""
        decision = self._decision(condition, verdict)
        return decision.why()[0] if decision else condition.words

    def _decision(self, condition: Condition, verdict: bool | None) -> Decision | None:
        if condition.clauses is None:
            return None
        from iodc.runtime.deciding import Decision

        return Decision(condition.clauses(), verdict, self, self._grounds)

    def _grounds(self, reads: Iterable[Read]) -> Iterator[str]:
        """A fact that nobody asserted has decided nothing."""
        return self.evidence(e for e in reads if type(e) is not str or self.fact(e) is not None)

    def _whole(self, condition: Condition) -> list[str]:
        return [condition.words, *dict.fromkeys(self._grounds(condition.reads))]

    def entry(
        self,
        rule: Rule,
        tag: int | None,
        message: str,
        source: str,
        requirement: str,
        expected: Expected,
        path: Path | None = None,
    ) -> LogEntry:
        run = self.run
        run.taints += 1
        entry = LogEntry(rule, self.path() if path is None else tuple(path), tag, message, source)
        entry.requirement, entry.module, entry.expected = requirement, run.module, expected
        if run.guards:
            guards = {guard: item for item, guard in run.guards}  # A recursive macro repeats them.
            reads = (each for guard, item in guards.items() for each in item.tags_read(guard))
            entry.reads = frozenset(reads) - {tag}
        return entry

    def missing(self, tag: int, type_: str, table: Table, why: str = "", *evidence: str) -> None:
        message = f"{self.run.label(tag)} is missing: Type {type_} in {table.name}"
        if why:
            message = with_evidence(f"{message}, required if {why}", evidence)
        self._fault(_MISSING[type_], tag, message, table, "required", PRESENT)

    def empty(self, tag: int, type_: str, table: Table) -> None:
        message = f"{self.run.label(tag)} is empty: Type {type_} in {table.name} needs a value"
        rule = rules.TYPE1_EMPTY if type_ == "1" else rules.TYPE1C_EMPTY
        self._fault(rule, tag, message, table, "not-empty", FILLED)

    def needless(self) -> None:
        """The attribute that was just found empty is known not to be required."""
        if entry := self.faults[-1].entry:
            entry.remedy = "drop-empty"

    def not_empty(self, tag: int, table: Table) -> None:
        if not self.has_value(tag):
            self.empty(tag, "1C", table)

    def undecided(self, tag: int, table: Table, why: str) -> None:
        message = f"{self.run.label(tag)} is absent, and the data cannot show whether {why}"
        self._fault(rules.UNDECIDED, tag, message, table, "required", PRESENT)

    def unmet(self, tag: int, table: Table, why: str, *evidence: str) -> None:
        """The attribute is present, its condition is false and nothing allows it otherwise."""
        message = f"{self.run.label(tag)} is present, but {table.name} allows it only if {why}"
        message = with_evidence(message, evidence)
        self._fault(rules.NOT_ALLOWED, tag, message, table, "allowed", ABSENT, yields=True)

    def forbidden(self, tag: int, table: Table, why: str = "", *evidence: str) -> None:
        message = f"{self.run.label(tag)} is present, but {table.name} forbids it"
        if why:
            message = with_evidence(f"{message} if {why}", evidence)
        self._fault(rules.NOT_ALLOWED, tag, message, table, "forbidden", ABSENT)

    def override(self, tag: int, *table_ids: str) -> None:
        self.faults.append(Pending(tag, None, overridden=table_ids))

    def item_range(self, tag: int, table: Table, least: int, most: int | None) -> None:
        """An empty sequence is for its Type to judge."""
        items = self.elements[tag][1]
        if type(items) is list and items and not least <= len(items) <= (most or len(items)):
            wanted = f"at least {least}" if len(items) < least else f"at most {most}"
            message = f"{self.show(tag)}; {table.name} allows {wanted}"
            expected = Expected("items", (least, most))
            self.run.report(self._of_row(rules.ITEM_COUNT, tag, message, table, "items", expected))

    def enumerated(
        self,
        tag: int,
        table: Table,
        *listed: Value,
        position: int = 0,
        when: Condition | str = "",
        name: str = "",
    ) -> None:
        """`name` ends the requirement's id. A `when` in words has been found true already."""
        if type(when) is str or when(self):  # type: ignore[operator]
            if self.outer is None:
                self.run.accepted.add((tag, position))
            if not self._is_listed(tag, listed, position):
                rule = rules.ENUMERATED_VALUE
                for entry in self._unlisted(rule, tag, table, listed, position, when, name):
                    self.run.report(entry)

    def defined(
        self,
        tag: int,
        table: Table,
        *listed: Value,
        position: int = 0,
        when: Condition | str = "",
        name: str = "",
    ) -> None:
        if type(when) is str or when(self):  # type: ignore[operator]
            if not self._is_listed(tag, listed, position):
                found = self._unlisted(rules.DEFINED_TERM, tag, table, listed, position, when, name)
                self.faults += [Pending(tag, entry, listed_for=position) for entry in found]
            elif self.outer is None:
                self.run.accepted.add((tag, position))

    def breaks(
        self, tag: int, table: Table, demand: str, *evidence: str, name: str = "", whole: str = ""
    ) -> None:
        message = with_evidence(f"{table.name} demands that {demand}", evidence)
        expected = Expected("condition", (whole or demand,))
        entry = self._of_row(rules.VALUE_RULE, tag, message, table, name, expected)
        entry.echo = 1
        self.run.report(entry)

    def broken(
        self,
        rule: Rule,
        tag: int,
        source: str,
        message: str,
        *evidence: str,
        id_: str = "",
        words: str = "",
    ) -> None:
        words = words or rule.summary
        message = with_evidence(in_singular(message), evidence)
        expected = Expected("condition", (words,))
        entry = self.entry(rule, tag, message, source, id_, expected)
        entry.echo = 2
        self.run.report(entry)

    def _of_row(
        self, rule: Rule, tag: int, message: str, table: Table, name: str, expected: Expected
    ) -> LogEntry:
        id_ = table.path and f"{table.path}/{self.run.label(tag)}{table.suffix}/{name}"
        return self.entry(rule, tag, message, table.source, id_, expected)

    def _fault(
        self,
        rule: Rule,
        tag: int,
        message: str,
        table: Table,
        name: str,
        expected: Expected,
        *,
        yields: bool = False,
    ) -> None:
        entry = self._of_row(rule, tag, message, table, name, expected)
        entry.row, entry.decision = table, self.run.decision
        self.faults.append(Pending(tag, entry, table, yields))

    def _is_listed(self, tag: int, listed: tuple[Value, ...], position: int) -> bool:
        values = self.known.get(tag) or self.decoded(tag) or ()
        for value in values[position - 1 : position] if position else values:
            if value not in listed and value != "":
                return False
        return True

    def _unlisted(
        self,
        rule: Rule,
        tag: int,
        table: Table,
        listed: tuple[Value, ...],
        position: int,
        when: Condition | str,
        name: str,
    ) -> Iterator[LogEntry]:
        run, values = self.run, self.decoded(tag) or ()
        is_tag = self.elements[tag][0] == "AT"
        names = tuple(run.label(v) if is_tag and isinstance(v, int) else v for v in listed)
        shown = ", ".join(map(str, names[:_MOST_LISTED])) + ", ..." * (len(names) > _MOST_LISTED)
        aspect, kind = ("defined", "Defined Terms")
        if rule is rules.ENUMERATED_VALUE:
            aspect, kind = ("enumerated", "Enumerated Values")
        words, guard = (
            (when, ALWAYS) if isinstance(when, str) else (self.deciding(when, True), when)
        )
        name = name or aspect + f"-{position}" * bool(position)
        seen: set[Value] = set()  # A long list of one wrong Value is one fault.
        run.guards.append((self, guard))
        for number, value in enumerate(values, 1):
            if position in (0, number) and value not in listed and value not in ("", *seen):
                seen.add(value)
                is_numbered = position or len(values) > 1
                message = (
                    f"{run.label(tag)}{f' Value {number}' if is_numbered else ''} is "
                    f"{self.quote(tag, value)}, not one of the "
                    f"{kind}{words and ' for when ' + words}: {shown}"
                )
                entry = self._of_row(rule, tag, message, table, name, Expected("one-of", names))
                entry.position = number if is_numbered else None
                yield entry
            if len(seen) == _MOST_LISTED:
                break
        run.guards.pop()
