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
from iodc_codegen.ledger.templates import implied_entry, of_dcmr
from iodc_codegen.schema.dcmr import sentences as places
from iodc_codegen.schema.dcmr.model import walk
from iodc_codegen.schema.ledger import Entry, Reason, encoding_part, is_within, of_iod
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
        """Those of PS3.3."""
        return [
            self._account(each) for each in self.schema.sentences if part_of(each.place) == "PS3.3"
        ]

    @cached_property
    def template_accounts(self) -> Sequence[Account]:
        """Those of PS3.16."""
        return [self._template_account(each) for each in self._of_dcmr]

    @cached_property
    def encoding_accounts(self) -> Sequence[Account]:
        """Those of PS3.5, PS3.10 and PS3.18."""
        return [self._account(each) for each in self.schema.sentences if encoding_part(each.place)]

    def has_entries_on(self, part: str) -> bool:
        return any(part_of(place) == part for place, _ in self._entries)

    def of_section(self, place: str) -> list[Account]:
        """Those on encoding in a part, such as `PS3.5`, or in a section and its subsections."""
        return [each for each in self.encoding_accounts if is_within(each.sentence.place, place)]

    def of_template(self, tid: str) -> list[Account]:
        """With those of the templates that it includes, and those that bear on all."""
        templates, reached = self.schema.dcmr.templates, [tid]
        for id_ in reached:
            rows = walk(templates[id_].rows) if id_ in templates else ()
            reached += {row.include for _, row in rows} - {"", *reached}
        own = (e for e in self._of_dcmr if not e.owners or e.owners[0] in reached)
        return [self._template_account(each) for each in own]

    def of_iod(self, iod_id: str) -> list[Account]:
        owners = {of_iod(iod_id), *tables_of(self.schema, self.schema.iods[iod_id])}
        return [e for e in self.accounts if not e.sentence.owners or owners & {*e.sentence.owners}]

    def citation(self, sentence: Sentence) -> str:
        if places.is_in_dcmr(sentence.place):
            return places.citation(sentence.place)
        if encoding_part(sentence.place):
            return " ".join(sentence.place.split("/")[:2])
        if not sentence.is_in_row:
            return f"PS3.3 {sentence.place}"
        name = sentence.owners[0].removeprefix(of_iod(""))
        owner = (self.schema.tables if name in sentence.owners else self.schema.iods).get(name)
        return citation(owner) if owner else "PS3.3"

    @cached_property
    def gone(self) -> dict[Key, Entry]:
        """The entries whose sentences this edition does not have."""
        found = {each.key for each in (*self.schema.sentences, *self._of_dcmr)}
        imported = {part_of(place) for place, _ in found}
        return {
            key: entry
            for key, entry in self._entries.items()
            if key not in found and part_of(key[0]) in imported
        }

    def dangling(self) -> Iterator[tuple[Entry, str]]:
        """Each id that an entry in use names, and that the schema lacks."""
        for each in (*self.schema.sentences, *self._of_dcmr):
            if entry := self._entries.get(each.key):
                lacking = (id_ for id_ in entry.checked if not self._exists(id_))
                # A standard without PS3.16 is whole, though it has no template's requirements.
                has_templates = bool(self.schema.dcmr.templates)
                yield from (
                    (entry, e) for e in lacking if has_templates or not places.is_in_dcmr(e)
                )

    def _exists(self, id_: str) -> bool:
        tid, _ = places.template_at(id_)
        if not tid:
            return id_ in self._ids
        known = tid in self.schema.dcmr.templates
        return known and id_ in self._analysis.templates.requirements(tid)

    def _written(self, sentence: Sentence, entry: Entry) -> Account:
        known = tuple(filter(self._exists, entry.checked))
        note = entry.note if known or not entry.checked else "its requirements are gone"
        return Account(sentence, known, entry.reason, note, is_written=True)

    @cached_property
    def _of_dcmr(self) -> Sequence[Sentence]:
        return of_dcmr(self.schema.dcmr)

    def _template_account(self, sentence: Sentence) -> Account:
        if entry := self._entries.get(sentence.key):
            return self._written(sentence, entry)
        tid, number = places.template_at(sentence.place)
        rows = self._analysis.templates.rows(tid) if tid in self.schema.dcmr.templates else {}
        entry = implied_entry(sentence, rows.get(number))
        return Account(sentence, entry.checked, entry.reason, entry.note)

    def _account(self, sentence: Sentence) -> Account:
        if entry := self._entries.get(sentence.key):
            return self._written(sentence, entry)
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
            (id_ for each in self._analysis.joins for id_ in (each.id, each.join.heading.id)),
        )


def part_of(place: str) -> str:
    return places.PART if places.is_in_dcmr(place) else encoding_part(place) or "PS3.3"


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
