"""What generated code says about an item: one method for each thing that a row can demand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from iodc.findings import Rule
from iodc.runtime import rules
from iodc.runtime.context import Context
from iodc.runtime.faults import Fault, foreign_faults, settle
from iodc.runtime.tables import Check, Table
from iodc.runtime.view import MAYBE_BLANK, Value, is_blank

_MISSING = {
    "1": rules.TYPE1_MISSING,
    "1C": rules.TYPE1C_MISSING,
    "2": rules.TYPE2_MISSING,
    "2C": rules.TYPE2C_MISSING,
}
_MOST_LISTED = 12


def with_evidence(message: str, evidence: Iterable[str]) -> str:
    """A message, and the values that decided it."""
    return f"{message} (here {shown})" if (shown := "; ".join(evidence)) else message


class Scope(Context):
    __slots__ = ()

    def claim(self, tags: frozenset[int] | None) -> None:
        """Say which attributes a table defines for this item; None allows any."""
        self.claims.append(tags)

    def type1(self, tag: int, table: Table) -> None:
        element = self.elements.get(tag)
        if element is None:
            self.missing(tag, "1", table)
            return
        raw = element[1]
        if not raw or (type(raw) is bytes and raw[0] in MAYBE_BLANK and is_blank(element)):
            self._empty(rules.TYPE1_EMPTY, tag, "1", table)

    def type2(self, tag: int, table: Table) -> None:
        if tag not in self.elements:
            self.missing(tag, "2", table)

    def not_empty(self, tag: int, table: Table) -> None:
        if not self.has_value(tag):
            self._empty(rules.TYPE1C_EMPTY, tag, "1C", table)

    def missing(self, tag: int, type_: str, table: Table, why: str = "", *evidence: str) -> None:
        message = f"{self.run.label(tag)} is missing: Type {type_} in {table.name}"
        if why:
            message = with_evidence(f"{message}, required if {why}", evidence)
        self._fault(_MISSING[type_], tag, message, table)

    def undecided(self, tag: int, table: Table, why: str) -> None:
        message = f"{self.run.label(tag)} is absent, and the data cannot show whether {why}"
        self._fault(rules.UNDECIDED, tag, message, table)

    def unmet(self, tag: int, table: Table, why: str, *evidence: str) -> None:
        """The attribute is present, its condition is false and nothing allows it otherwise."""
        message = f"{self.run.label(tag)} is present, but {table.name} allows it only if {why}"
        self._fault(rules.NOT_ALLOWED, tag, with_evidence(message, evidence), table, yields=True)

    def forbidden(self, tag: int, table: Table, why: str = "", *evidence: str) -> None:
        message = f"{self.run.label(tag)} is present, but {table.name} forbids it"
        if why:
            message = with_evidence(f"{message} if {why}", evidence)
        self._fault(rules.NOT_ALLOWED, tag, message, table)

    def override(self, tag: int, *table_ids: str) -> None:
        self.faults.append(Fault(None, self.path(), tag, overridden=table_ids))

    def item_range(self, tag: int, table: Table, least: int, most: int | None) -> None:
        """An empty sequence is for its Type to judge."""
        items = self.elements[tag][1]
        if type(items) is list and items and not least <= len(items) <= (most or len(items)):
            wanted = f"at least {least}" if len(items) < least else f"at most {most}"
            message = f"{self.show(tag)}; {table.name} allows {wanted}"
            self.run.report(rules.ITEM_COUNT, self.path(), tag, message, table.source)

    def enumerated(
        self, tag: int, table: Table, *listed: Value, position: int = 0, when: str = ""
    ) -> None:
        if self.outer is None:
            self.run.accepted.add((tag, position))
        if message := self._unlisted(tag, "Enumerated Values", listed, position, when):
            self.run.report(rules.ENUMERATED_VALUE, self.path(), tag, message, table.source)

    def defined(
        self, tag: int, table: Table, *listed: Value, position: int = 0, when: str = ""
    ) -> None:
        if message := self._unlisted(tag, "Defined Terms", listed, position, when):
            self.run.taints += 1
            self.faults.append(
                Fault(
                    rules.DEFINED_TERM, self.path(), tag, message, table.source, position=position
                )
            )
        elif self.outer is None:
            self.run.accepted.add((tag, position))

    def breaks(self, tag: int, table: Table, demand: str, *evidence: str) -> None:
        message = with_evidence(f"{table.name} demands that {demand}", evidence)
        self.run.report(rules.VALUE_RULE, self.path(), tag, message, table.source, echo=1)

    def broken(self, rule: Rule, tag: int, source: str, message: str, *evidence: str) -> None:
        self.run.report(rule, self.path(), tag, with_evidence(message, evidence), source, echo=2)

    def each(self, tag: int, check: Check) -> None:
        """Check the items of a sequence. One that was clean elsewhere is clean here."""
        items = self.elements[tag][1]
        if type(items) is not list:
            return
        run = self.run
        clean = run.clean
        for number, elements in enumerate(items, 1):
            key = (id(elements), check)
            if key in clean:
                continue
            taints = run.taints
            inner = Scope(elements, run, self, tag, number)
            check(inner)
            for claim in inner.claims:
                if claim is None or claim.issuperset(elements):
                    if inner.faults:
                        settle(inner)
                    break
            else:
                inner.settle()
            if taints == run.taints:
                clean.add(key)

    def within(self, *sequences: int) -> Iterator[Scope]:
        """The items at the end of a way through sequences."""
        for item in self.items(sequences[0]):
            if len(sequences) == 1:
                yield item
            else:
                yield from item.within(*sequences[1:])

    def settle(self) -> None:
        """Call when every table has checked the item."""
        if self.outer is None:
            foreign: Iterable[int] = self.run.modules.foreign
        else:
            foreign = sorted(set(self.elements).difference(*filter(None, self.claims)))
        if foreign and None not in self.claims:
            self.faults += foreign_faults(self, foreign, self.run.iod.source)
        if self.faults:
            settle(self)

    def _fault(
        self, rule: Rule, tag: int, message: str, table: Table, *, yields: bool = False
    ) -> None:
        self.run.taints += 1
        self.faults.append(Fault(rule, self.path(), tag, message, table.source, table, yields))

    def _empty(self, rule: Rule, tag: int, type_: str, table: Table) -> None:
        message = f"{self.run.label(tag)} is empty: Type {type_} in {table.name} needs a value"
        self._fault(rule, tag, message, table)

    def _unlisted(
        self, tag: int, kind: str, listed: tuple[Value, ...], position: int, when: str
    ) -> str:
        values = self.decoded(tag) or ()
        for value in values[position - 1 : position] if position else values:
            if value not in listed and value != "":
                place = f" Value {position}" if position else ""
                is_tag = self.elements[tag][0] == "AT"
                names = [self.run.label(v) if is_tag and isinstance(v, int) else v for v in listed]
                shown = ", ".join(map(str, names[:_MOST_LISTED]))
                return (
                    f"{self.run.label(tag)}{place} is {self.quote(tag, value)}, not one of the "
                    f"{kind}{when and ' for when ' + when}: {shown}"
                    f"{', ...' if len(names) > _MOST_LISTED else ''}"
                )
        return ""
