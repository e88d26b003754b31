"""The demands of its rows that a content tree breaks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from iodc_codegen.analysis.templates.rows import Templates
from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.templates.formulas import At, Formulas
from iodc_codegen.interpreter.templates.tree import (
    CONCEPT,
    UNITS,
    VALUE,
    Item,
    Slot,
    all_slots,
    new_invocation,
)

CODES = {"concept": CONCEPT, "value": VALUE, "units": UNITS}
TEXTS = ("TextValue", "UID")
"""The values other than codes that a row may tie to those of another."""
TARGET = "target"
"""The aspect of a by-reference item that leads nowhere. It is a rule of PS3.3, not of the row."""


class Fault(NamedTuple):
    slot: Slot
    aspect: str
    item: Item | None = None

    def __str__(self) -> str:
        return f"{self.slot.row.id}/{self.aspect}"


class Audit:
    """Leaves out the order, which the tree has from its rows."""

    def __init__(self, templates: Templates, formulas: Formulas) -> None:
        self.templates = templates
        self.formulas = formulas

    def faults(self) -> Iterator[Fault]:
        for slot in all_slots(self.formulas.top):
            if slot.members or slot.source.requirement != "U":
                yield from self.of_slot(slot)

    def of_slot(self, slot: Slot) -> Iterator[Fault]:
        present = slot.occurrences()
        if not present:
            if self.is_missed(slot):
                yield Fault(slot, "required")
            return
        if self.formulas.value(slot.row.forbidden, At(slot)):
            yield Fault(slot, "allowed")
        vm = slot.source.vm
        if not vm.least <= len(present) <= (vm.most or len(present)):
            yield Fault(slot, "count")
        for item in () if slot.source.include else present:
            yield from (Fault(slot, aspect, item) for aspect in self._of_item(slot, item))
        for check in slot.row.checks:
            broken = n.And((check.when, n.Not(check.require)))
            for item in slot.items():
                if _leads_somewhere(item) and self.formulas.value(broken, At(slot, item)):
                    yield Fault(slot, check.name, item)

    def is_missed(self, slot: Slot) -> bool:
        """Whether the row, which has no items, must have some."""
        if not self.formulas.value(slot.row.required, At(slot)):
            return False
        return not slot.source.include or not self.may_be_empty(slot)

    def may_be_empty(self, slot: Slot) -> bool:
        if slot.source.include not in self.templates.dcmr.templates:
            return True
        empty = new_invocation(self.templates, slot.source.include, slot)
        return not any(map(self.is_missed, empty.slots))

    def _of_item(self, slot: Slot, item: Item) -> Iterator[str]:
        if not _leads_somewhere(item):
            yield TARGET
            return
        shown = item.target or item
        if slot.relationship and item.data["RelationshipType"] != (slot.relationship,):
            yield "relationship"
        if _as_in_reports(shown.data["ValueType"][0]) != _as_in_reports(slot.source.value_type):
            yield "type"
        for aspect, keyword in CODES.items():
            if (code := shown.code(keyword)) and not self.formulas.allows(slot, keyword, code):
                yield aspect
        others = [e for its in slot.choice(VALUE) for e in self.formulas.named_by(slot, its)]
        for keyword in TEXTS if others else ():
            if all(shown.data.get(keyword) != each.data.get(keyword) for each in others):
                yield "value"


def _leads_somewhere(item: Item) -> bool:
    return "ValueType" in item.data or bool(item.target and item.target.is_attached())


def _as_in_reports(value_type: str) -> str:
    return "NUM" if value_type == "NUMERIC" else value_type
