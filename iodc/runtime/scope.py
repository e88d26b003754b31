"""What generated code says about an item: one method for each thing that a row can demand."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial

from iodc.findings import Rule
from iodc.item import Item
from iodc.log import Log
from iodc.reading.vr import MAYBE_BLANK, is_blank
from iodc.runtime import rules
from iodc.runtime.conditions import ALWAYS, NEVER, Condition, any_of
from iodc.runtime.context import Context
from iodc.runtime.frames import Frames
from iodc.runtime.presence import ModulePresence, module_presence
from iodc.runtime.reporter import Reporter, with_evidence
from iodc.runtime.run import Pending, Run
from iodc.runtime.settling import ABSENT, foreign_faults, settle
from iodc.runtime.tables import Check, Iod, Table


class Scope(Reporter):
    __slots__ = ()

    def enter(self, table: Table) -> Table:
        """Say that these rows describe the item."""
        self.defined_tags.append(table.own_tags)
        return table

    def claim(self, tags: frozenset[int] | None) -> None:
        """What packages of interface 1 call in place of `enter` and `allow_any`."""
        self.defined_tags.append(tags)

    def allow_any(self) -> None:
        self.defined_tags.append(None)

    def type1(self, tag: int, table: Table) -> None:
        if (element := self.elements.get(tag)) is None:
            self.missing(tag, "1", table)
        elif not (raw := element[1]) or (
            type(raw) is bytes and raw[0] in MAYBE_BLANK and is_blank(element)
        ):
            self.empty(tag, "1", table)

    def type2(self, tag: int, table: Table) -> None:
        if tag not in self.elements:
            self.missing(tag, "2", table)

    def type1c(
        self,
        tag: int,
        table: Table,
        required: Condition,
        otherwise: Condition = NEVER,
        forbidden: Condition = NEVER,
    ) -> None:
        if tag in self.elements:
            if otherwise is not ALWAYS or forbidden is not NEVER:
                self._held(tag, table, required, otherwise, forbidden)
            if not self.has_value(tag):
                self.empty(tag, "1C", table)
                if required(self) is False:
                    self.needless()
        elif (verdict := required(self)) or (verdict is None and self.run.list_unknown):
            self._lacked(tag, "1C", table, verdict, required, forbidden)

    def type2c(
        self,
        tag: int,
        table: Table,
        required: Condition,
        otherwise: Condition = NEVER,
        forbidden: Condition = NEVER,
    ) -> None:
        if tag in self.elements:
            if otherwise is not ALWAYS or forbidden is not NEVER:
                self._held(tag, table, required, otherwise, forbidden)
        elif (verdict := required(self)) or (verdict is None and self.run.list_unknown):
            self._lacked(tag, "2C", table, verdict, required, forbidden)

    def forbid(self, tag: int, table: Table, forbidden: Condition) -> None:
        if tag in self.elements and forbidden(self):
            self.because(forbidden, self.forbidden, tag, table)

    def finds(self, is_broken: Condition) -> bool | None:
        """A test that `iodc.runtime.verdicts` can repeat by itself."""
        return is_broken(self)

    def check(self, tag: int, table: Table, name: str, is_broken: Condition) -> None:
        if self.has_value(tag) and self.finds(is_broken):
            self.because(
                is_broken, partial(self.breaks, name=name, whole=is_broken.words), tag, table
            )

    def violates(
        self, rule: Rule, tag: int, id_: str, source: str, is_broken: Condition, message: str
    ) -> None:
        def report(words: str, *evidence: str) -> None:
            self.broken(rule, tag, source, message, *evidence, id_=id_, words=words)

        self.because(is_broken, report)

    def include(
        self,
        macro: Table,
        check: Check,
        applies: Condition,
        otherwise: Condition = NEVER,
        forbidden: Condition = NEVER,
    ) -> None:
        """Where the rows may or may not apply, the macro's attributes are at least not foreign."""
        verdict = applies(self)
        if verdict and (forbidden is NEVER or not forbidden(self)):
            guards = self.run.guards
            guards.append((self, applies))
            check(self)
            guards.pop()
        elif verdict is not False or (otherwise is not NEVER and otherwise(self) is not False):
            self.defined_tags.append(macro.tags)

    def forbid_macro(self, table: Table, id_: str, macro: Table, forbidden: Condition) -> None:
        def report(tag: int, why: str, *evidence: str) -> None:
            message = f"{self.run.label(tag)} is present, but {table.name} forbids {macro.name}"
            message = with_evidence(message + (why and f" if {why}"), evidence)
            entry = self.entry(rules.NOT_ALLOWED, tag, message, table.source, id_, ABSENT)
            self.faults.append(Pending(tag, entry, macro, yields=True))

        if (held := macro.tags.intersection(self.elements)) and forbidden(self):
            for tag in sorted(held):
                self.because(forbidden, report, tag)

    def each(self, tag: int, check: Check) -> None:
        """Check the items of a sequence. One that was clean elsewhere is clean here."""
        items = self.elements[tag][1]
        if type(items) is not list:
            return
        run = self.run
        clean, focus = run.clean, run.focus
        for number, elements in enumerate(items, 1):
            key = (id(elements), check)
            if key in clean:
                continue
            if focus is not None and key[0] not in focus:
                run.taints += 1  # What holds it is not known to be clean.
                continue
            taints = run.taints
            inner = Scope(elements, run, self, tag, number)
            check(inner)
            for tags in inner.defined_tags:
                if tags is None or tags.issuperset(elements):
                    if inner.faults:
                        settle(inner)
                    break
            else:
                inner.settle()
            if taints == run.taints:
                clean.add(key)

    def within(self, first: int, *rest: int) -> Iterable[Scope]:
        """The items at the end of a way through sequences."""
        if first not in self.elements:
            return ()
        items = self.items(first)
        return (inner for item in items for inner in item.within(*rest)) if rest else items

    def settle(self) -> None:
        """Call when every table has checked the item."""
        if self.outer is None:
            foreign: Iterable[int] = self.run.modules.foreign
        else:
            foreign = sorted(set(self.elements).difference(*filter(None, self.defined_tags)))
        if foreign and None not in self.defined_tags:
            self.faults += foreign_faults(self, foreign, self.run.iod.source)
        if self.faults:
            settle(self)

    def _held(
        self, tag: int, table: Table, required: Condition, otherwise: Condition, ban: Condition
    ) -> None:
        if ban is not NEVER and ban(self):
            self.because(ban, self.forbidden, tag, table)
        elif otherwise is not ALWAYS and required(self) is False and otherwise(self) is False:
            self.because(any_of(required, otherwise), self.unmet, tag, table)

    def _lacked(
        self,
        tag: int,
        type_: str,
        table: Table,
        verdict: bool | None,
        required: Condition,
        forbidden: Condition,
    ) -> None:
        if verdict is None:
            self.undecided(tag, table, self.deciding(required, None))
        elif not forbidden(self):
            self.because(required, self.missing, tag, type_, table)


def start(
    iod: Iod,
    root: Item,
    log: Log,
    facts: Mapping[str, bool],
    list_unknown: bool = False,
    modules: ModulePresence | None = None,
    kind: type[Scope] = Scope,
) -> Scope:
    """The top level of a data set, ready to be checked. Close its `run` afterwards."""
    run: Run[Context] = Run(iod, modules or module_presence(iod, root), log, facts, list_unknown)
    top = run.top = kind(root, run, None, 0, 0)
    run.nowhere = Scope({}, run, None, 0, 0)
    run.nowhere.top = top
    run.frames = Frames(root, iod, lambda elements: Context(elements, run, top, 0, 0))
    return top
