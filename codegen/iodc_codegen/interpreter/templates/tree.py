"""A content tree that is laid out as its templates are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from iodc_codegen.analysis.templates.rows import ContentRow, Templates
from iodc_codegen.interpreter.data import Content
from iodc_codegen.schema.dcmr.model import Choice, Code, Option, Template, TemplateRow

CONCEPT = "ConceptNameCodeSequence"
VALUE = "ConceptCodeSequence"
UNITS = "MeasurementUnitsCodeSequence"


@dataclass(eq=False, repr=False)
class Item:
    """Its attributes are flat, whatever sequence would hold them, and a code is a `Code`."""

    slot: Slot | None
    """None for a data set that is no report, and for a part of a table."""
    data: dict[str, Content] = field(default_factory=dict)
    slots: tuple[Slot, ...] = ()
    target: Item | None = None
    columns: tuple[tuple[Item, Item], ...] = ()
    """Of a TABLE: the definition of each column, and what all its cells hold."""

    def code(self, keyword: str) -> Code | None:
        return next(iter(self.data.get(keyword, ())), None)

    def children(self) -> list[Item]:
        return [item for slot in self.slots for item in slot.items()]

    def is_attached(self) -> bool:
        return self.slot is None or (self in self.slot.members and is_attached(self.slot))

    def ancestors(self) -> Iterator[Item]:
        item = self
        while item.slot and item.slot.parent:
            yield (item := item.slot.parent)

    def used_columns(self) -> tuple[tuple[Item, Item], ...]:
        return self.columns[: self.data.get("NumberOfTableColumns", (0,))[0]]


@dataclass(eq=False, repr=False)
class Slot:
    """One row in one place, with the items or the invocations that it has there."""

    row: ContentRow
    invocation: Invocation
    parent: Item | None
    relationship: str
    members: tuple[Any, ...] = ()

    @property
    def source(self) -> TemplateRow:
        return self.row.source

    @property
    def by_reference(self) -> bool:
        """An include by reference makes the outermost rows of its template so."""
        return self.source.by_reference or any(e.source.by_reference for e in self.includers())

    def items(self) -> list[Item]:
        """Of an include, the outermost."""
        if not self.row.source.include:
            return list(self.members)
        return [item for invocation in self.members for item in invocation.items()]

    def occurrences(self) -> list[Any]:
        """An invocation without items leaves no trace."""
        return [each for each in self.members if isinstance(each, Item) or each.items()]

    def resolved(self, choice: Choice) -> Choice:
        """A parameter that is not given allows every code (PS3.16 6.2.3.1)."""
        given = self.invocation.arguments
        parts = [given.get(e.name, ()) if e.kind == "parameter" else self._own(e) for e in choice]
        return tuple(option for part in parts for option in part) if all(parts) else ()

    def _own(self, option: Option) -> Choice:
        """A row is named by its id, since an argument takes it into another template."""
        tid = self.invocation.template.id
        return (Option("row", f"tid/{tid}/{option.name}") if option.kind == "row" else option,)

    def is_within(self, tid: str) -> bool:
        return bool(tid) and any(each.invocation.template.id == tid for each in self.outward())

    def choice(self, keyword: str) -> Choice:
        row = self.row.source
        if keyword == VALUE:
            return self.resolved(row.values) or self.resolved(row.default)
        return self.resolved(row.concept if keyword == CONCEPT else row.units)

    def outward(self) -> Iterator[Slot]:
        """Itself, and then each row that it is nested in or included by."""
        slot: Slot | None = self
        while slot:
            yield slot
            owner = slot.parent if slot.row.above else slot.invocation
            slot = owner.slot if owner else None

    def includers(self) -> Iterator[Slot]:
        """The rows that this one stands in for, below the same item."""
        slot = self
        while not slot.row.above and slot.invocation.slot:
            yield (slot := slot.invocation.slot)


@dataclass(eq=False, repr=False)
class Invocation:
    template: Template
    arguments: Mapping[str, Choice]
    slot: Slot | None
    slots: tuple[Slot, ...] = ()

    def items(self) -> list[Item]:
        return [item for slot in self.slots for item in slot.items()]


def new_invocation(templates: Templates, id_: str, slot: Slot | None = None) -> Invocation:
    given = {name: slot.resolved(its) for name, its in slot.source.arguments} if slot else {}
    made = Invocation(templates.dcmr.templates[id_], given, slot)
    parent, relationship = (slot.parent, slot.relationship) if slot else (None, "")
    rows = templates.rows(id_)
    made.slots = tuple(
        Slot(rows[row.number], made, parent, row.relationship or relationship)
        for row in made.template.rows
    )
    return made


def new_item(templates: Templates, slot: Slot) -> Item:
    """Rows that are nested in an include belong below the item of the template's first row."""
    made, owners = Item(slot), [slot]
    if slot.by_reference:
        return made
    for includer in slot.includers():
        if owners[-1] is not owners[-1].invocation.slots[0]:
            break
        owners.append(includer)
    made.slots = tuple(
        Slot(templates.rows(e.invocation.template.id)[r.number], e.invocation, made, r.relationship)
        for e in owners
        for r in e.source.rows
    )
    return made


def all_slots(owner: Item | Invocation) -> Iterator[Slot]:
    """At any depth, in the order of the document."""
    waiting = list(reversed(owner.slots))
    while waiting:
        yield (slot := waiting.pop())
        for member in reversed(slot.members and slot.occurrences()):
            waiting += reversed(member.slots)


def all_items(owner: Item | Invocation) -> list[Item]:
    return [item for slot in all_slots(owner) if not slot.source.include for item in slot.members]


def is_attached(slot: Slot) -> bool:
    owner = slot.parent if slot.row.above else slot.invocation
    if owner is None or owner.slot is None:
        return True
    return owner in owner.slot.members and is_attached(owner.slot)
