"""The draft as it grows, and the edition that it is held against."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from iodc_codegen.docbook.names import squeeze
from iodc_codegen.english import Reader, Vocabulary
from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal.document import Document
from iodc_codegen.schema.dump_rows import dump_condition
from iodc_codegen.schema.model import Condition, DataElement, Iod, Reading, Schema, Table
from iodc_codegen.schema.yaml_writer import Data

Side = dict[str, Data]
_KIND_WORDS = re.compile(r"(?i)(?:\s+(?:IOD|Modules?|Macros?|Attributes|Functional Groups?))+$")


@dataclass(frozen=True)
class Drafted:
    text: str
    """The patch, as YAML."""
    changes: int
    unsettled: tuple[str, ...]
    has_marks: bool = True
    """False if nothing in the proposal is underlined or struck through."""


@dataclass
class PatchDraft:
    document: Document
    schema: Schema
    readings: Mapping[str, Reading]
    elements: dict[str, DataElement]
    """By tag: the edition's, then those that the proposal adds."""
    changes: list[tuple[int, Side]] = field(default_factory=list)
    points: list[tuple[int, str]] = field(default_factory=list)
    shown_retired: set[str] = field(default_factory=set)
    """The tags that the proposal's dictionary shows as retired, with or without a mark."""
    replacements: dict[str, str] = field(default_factory=dict)
    """The keyword that took the place of another in some row."""

    @property
    def edition_is_old(self) -> bool:
        """Whether the edition predates the proposal, and so can stand in for lost old text."""
        return bool(self.document.against) and self.schema.edition <= self.document.against

    @cached_property
    def reader(self) -> Reader:
        """Not to be used before the proposal's own attributes are in `elements`."""
        tables = self.schema.tables.values()
        return Reader(
            Vocabulary(
                {element.keyword: element for element in self.elements.values()},
                {table.id: table.name for table in tables if table.kind == "module"},
                {table.id: table.name for table in tables if table.kind == "macro"},
                {iod.id: iod.name for iod in self.schema.iods.values()},
                self.schema.sop_classes,
                {table.section: table.id for table in tables if table.kind == "module"},
                {key: fact.name for fact in self.schema.facts.values() for key in fact.clauses},
                self.schema.descriptions,
            )
        )

    def change(self, line: int, target: Side, old: Data | None, new: Data | None) -> None:
        sides = {"old": "absent" if old is None else old, "new": "absent" if new is None else new}
        self.changes.append((line, {**target, **sides}))

    def differences(self, line: int, target: Side, old: Side, new: Side) -> None:
        """Drafts a change of the keys that differ, if any do."""
        keys = {key for key in {*old, *new} if old.get(key) != new.get(key) or new[key] == OPEN}
        if keys:
            kept = ({key: side[key] for key in side if key in keys} for side in (old, new))
            self.change(line, target, *kept)

    def ask(self, line: int, point: str) -> None:
        if (line, point) not in self.points:
            self.points.append((line, point))

    def condition(self, condition: Condition | None, *, conditional: bool) -> Side:
        """The condition's keys, with an open mark for what neither grammar nor reading gives."""
        reading = self.readings.get(condition.sentence) if condition else None
        condition = reading.condition if reading and reading.condition else condition
        if condition and condition.origin in ("unread", "missing"):
            return (
                {"required_if": OPEN, "otherwise": OPEN} if conditional else {"forbidden_if": OPEN}
            )
        keys = dump_condition(condition, conditional=conditional)
        if not conditional:
            keys.pop("otherwise", None)
        return {key: keys[key] for key in keys if key not in ("sentence", "origin", "gap")}


def by_name(name: str, entries: Iterable[Table | Iod]) -> list[str]:
    """The ids of the entries that a caption or a cell names."""
    wanted = squeeze(bare_name(name))
    return [entry.id for entry in entries if squeeze(bare_name(entry.name)) == wanted]


def bare_name(name: str) -> str:
    return _KIND_WORDS.sub("", " ".join(name.split()))
