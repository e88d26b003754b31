"""Joins the sentences that the import found, the written entries and the requirements."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from iodc.catalogue import builtin_rules
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Row, RuleRow
from iodc_codegen.ledger.decidability import decidability
from iodc_codegen.schema.ledger import Entry, Reason, of_iod
from iodc_codegen.schema.model import Condition, Key, Sentence
from iodc_codegen.schema.titles import citation
from iodc_codegen.schema.traverse import tables_of

State: TypeAlias = Literal["checked", "not for a file", "open"]
_OF_PRESENCE = ("required", "allowed", "forbidden")


@dataclass(frozen=True)
class Account:
    """What became of one sentence."""

    sentence: Sentence
    requirements: tuple[str, ...] = ()
    reason: Reason | None = None
    note: str = ""
    is_written: bool = False
    """The ledger has an entry for it."""

    @property
    def state(self) -> State:
        return "checked" if self.requirements else "not for a file" if self.reason else "open"

    @property
    def is_unaccounted(self) -> bool:
        """Nobody has read it yet."""
        return not (self.is_written or self.sentence.use)


class Ledger:
    def __init__(self, analysis: Analysis, entries: Mapping[Key, Entry]) -> None:
        self._analysis = analysis
        self._entries = entries
        self.schema = analysis.schema

    @cached_property
    def accounts(self) -> Sequence[Account]:
        return [self._account(each) for each in self.schema.sentences]

    def of_iod(self, iod_id: str) -> list[Account]:
        owners = {of_iod(iod_id), *tables_of(self.schema, self.schema.iods[iod_id])}
        return [e for e in self.accounts if not e.sentence.owners or owners & {*e.sentence.owners}]

    def citation(self, sentence: Sentence) -> str:
        if not sentence.is_in_row:
            return f"PS3.3 {sentence.place}"
        name = sentence.owners[0].removeprefix(of_iod(""))
        owner = (self.schema.tables if name in sentence.owners else self.schema.iods).get(name)
        return citation(owner) if owner else "PS3.3"

    @cached_property
    def gone(self) -> dict[Key, Entry]:
        """The entries whose sentences this edition does not have."""
        found = {each.key for each in self.schema.sentences}
        return {key: entry for key, entry in self._entries.items() if found and key not in found}

    def dangling(self) -> Iterator[tuple[Entry, str]]:
        """Each id that an entry in use names, and that the schema lacks."""
        for each in self.schema.sentences:
            if entry := self._entries.get(each.key):
                yield from ((entry, id_) for id_ in entry.checked if id_ not in self._ids)

    def _account(self, sentence: Sentence) -> Account:
        if entry := self._entries.get(sentence.key):
            known = tuple(each for each in entry.checked if each in self._ids)
            note = entry.note if known or not entry.checked else "its requirements are gone"
            return Account(sentence, known, entry.reason, note, is_written=True)
        if sentence.use in ("", "rule"):
            return Account(sentence, tuple(self._derived.get(sentence.key, ())))
        rows = self._rows.get(sentence.place)
        if not rows:
            return Account(sentence, reason="explains", note="a patch has taken its row away")
        if sentence.use == "permission":
            return Account(sentence, reason="explains")
        if sentence.use == "condition":
            return _of_condition(sentence, rows[0])
        ids = tuple(_stated(sentence, rows[0]))
        return Account(sentence, ids, None if ids else "explains")

    @cached_property
    def _rows(self) -> Mapping[str, list[Row]]:
        found = defaultdict(list)
        for row in self._analysis.rows():
            found[row.id].append(row)
        return found

    @cached_property
    def _derived(self) -> Mapping[Key, list[str]]:
        found = defaultdict(list)
        for rows in self._rows.values():
            for row in rows:
                if isinstance(row, RuleRow) and row.rule.sentence:
                    found[row.rule.sentence].append(row.id)
        return found

    @cached_property
    def _ids(self) -> frozenset[str]:
        between = (h for each in self.schema.instance_rules for h in (each.heading, each.lesser))
        return frozenset(each.id for each in self._analysis.requirements()).union(
            builtin_rules(),
            (each.id for each in self.schema.rules),
            (heading.id for heading in between if heading),
        )


def _of_condition(sentence: Sentence, row: Row) -> Account:
    presence = row.presence
    if presence.provenance and presence.provenance.origin in ("unread", "missing"):
        return Account(sentence, note="its condition is unread")
    condition = Condition(presence.required.text, presence.otherwise.text, presence.forbidden.text)
    if decidability(condition, row.setting.schema.facts) == "not":
        return Account(sentence, reason="outside")
    ids = tuple(each.id for each in row.requirements if each.aspect in _OF_PRESENCE)
    if isinstance(row, IncludeRow):  # Its condition decides whether the macro's rows apply.
        ids = (row.id,)
    return Account(sentence, ids, None if ids else "explains")


def _stated(sentence: Sentence, row: Row) -> Iterator[str]:
    """The requirements that a row's keys make of a sentence."""
    if sentence.use == "check":
        checks = (each for each in row.requirements if each.aspect == "check" and each.provenance)
        stated = [
            e for e in checks if e.provenance and e.provenance.sentence == sentence.fingerprint
        ]
        yield from (each.id for each in stated if not each.holds.always)
        return
    aspects = {"side": ["side"], "override": ["required", "not-empty"]}.get(sentence.use, ["items"])
    if sentence.use == "items" and isinstance(row, AttributeRow) and row.items and row.items.least:
        aspects.append("not-empty")
    yield from (each.id for each in row.requirements if each.aspect in aspects)
