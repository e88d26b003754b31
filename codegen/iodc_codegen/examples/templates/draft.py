"""Content under construction. As in `examples.draft`, an edit yields and is then taken back."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any, TypeAlias

from iodc_codegen.analysis.templates.rows import Templates
from iodc_codegen.examples.classes import own_classes
from iodc_codegen.examples.draft import Edits
from iodc_codegen.examples.templates import usual
from iodc_codegen.examples.templates.codes import Codes
from iodc_codegen.examples.values import uid
from iodc_codegen.interpreter.data import Content
from iodc_codegen.interpreter.templates.audit import TEXTS, Audit
from iodc_codegen.interpreter.templates.formulas import At, Formulas
from iodc_codegen.interpreter.templates.index import Index
from iodc_codegen.interpreter.templates.tree import (
    CONCEPT,
    UNITS,
    VALUE,
    Invocation,
    Item,
    Slot,
    new_invocation,
    new_item,
)
from iodc_codegen.schema.dcmr.model import Code, TemplateRow, walk
from iodc_codegen.schema.model import Schema

Route: TypeAlias = tuple[tuple[str, str], ...]
"""The TID and the number of each including row on the way to a row, and of that row."""
_MOST_COLUMNS = 4


class Stock:
    """What all content of one schema is built from."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.templates = Templates(schema)
        self.index = Index(schema.dcmr)
        self.codes: Callable[[str], Codes] = cache(lambda tid: Codes(self.index, tid))
        self.routes: Callable[[str], list[Route]] = cache(self._routes)
        self.classes: Callable[[str], list[str]] = cache(lambda iod: own_classes(schema, iod))

    def row(self, route: Route) -> TemplateRow:
        tid, number = route[-1]
        return self.templates.rows(tid)[number].source

    def _routes(self, tid: str) -> list[Route]:
        """One to each row that a template holds, the shortest first."""
        known = self.schema.dcmr.templates
        found: list[Route] = []
        ways: list[tuple[str, Route]] = [(tid, ())]
        seen = {tid}
        for id_, way in ways:
            for _, row in walk(known[id_].rows):
                found.append((*way, (id_, row.number)))
                if row.include in known and row.include not in seen and not row.by_reference:
                    seen.add(row.include)
                    ways.append((row.include, found[-1]))
        return found


class ContentDraft:
    """Starts with the rows that are required, and with as many of others as are `wanted`."""

    def __init__(
        self, stock: Stock, tid: str, wanted: Callable[[Slot], int] = lambda slot: 0
    ) -> None:
        self.stock = stock
        self.top = new_invocation(stock.templates, tid)
        self.formulas = Formulas(stock.index, self.top)
        self.audit = Audit(stock.templates, self.formulas)
        self.codes = stock.codes(tid)
        self.trail: list[tuple[dict[str, Any], str, Any]] = []
        self.without_target: set[str] = set()
        """The by-reference rows for which the template has no item to refer to."""
        self._wanted = wanted
        self._made = 0
        self._fill(self.top)

    def undo(self, mark: int) -> None:
        while len(self.trail) > mark:
            mapping, key, old = self.trail.pop()
            mapping[key] = old

    def put(self, item: Item, keyword: str, content: Content) -> Edits:
        return self._change(item.data, keyword, content, ())

    def refer(self, item: Item, target: Item) -> Edits:
        return self._change(vars(item), "target", target, None)

    def keep(self, slot: Slot, members: Sequence[Item | Invocation]) -> Edits:
        return self._change(vars(slot), "members", tuple(members), ())

    def clear(self, slots: Sequence[Slot]) -> Edits:
        mark = len(self.trail)
        for slot in slots:
            next(self.keep(slot, ()))
        yield
        self.undo(mark)

    def add(self, slot: Slot) -> Iterator[Any]:
        """Yields one more item of a row, or one more invocation that has items."""
        for member in self._append(slot):
            if isinstance(member, Item) or member.items():
                yield member
            if isinstance(member, Invocation) and not slot.is_within(slot.source.include):
                for inner in member.slots:
                    yield from (member for _ in (() if inner.items() else self.add(inner)))

    def enter(self, owner: Item | Invocation, route: Route) -> Iterator[Slot]:
        """The slot at the end of a route, with the items above it made if need be."""
        steps = [(tid, step) for tid, last in route for step in self.stock.index.way(tid, last)]
        return self.descend(owner, steps)

    def descend(self, owner: Item | Invocation, steps: Sequence[tuple[str, str]]) -> Iterator[Slot]:
        wanted = "tid/{}/{}".format(*steps[0])
        slot = next((each for each in owner.slots if each.row.id == wanted), None)
        if slot is None:
            # The row is nested in an include, and so below the first item of that.
            if isinstance(owner, Invocation):
                first = owner.template.id, owner.slots[0].source.number
                yield from self.descend(owner, [first, *steps])
        elif len(steps) == 1:
            yield slot
        else:
            for member in slot.members[:1] or self._append(slot):
                yield from self.descend(member, steps[1:])

    def _append(self, slot: Slot) -> Iterator[Any]:
        templates, included = self.stock.templates, slot.source.include
        if not (included in templates.dcmr.templates or slot.source.value_type):
            return
        mark = len(self.trail)
        member = new_invocation(templates, included, slot) if included else self._item(slot)
        next(self.keep(slot, (*slot.members, member)))
        self._fill(member)
        yield member
        self.undo(mark)

    def _fill(self, owner: Item | Invocation) -> None:
        """A template is not included in itself here, since that would not end."""
        for slot in (each for each in owner.slots if not each.is_within(each.source.include)):
            wanted = self._wanted(slot)
            is_wanted = wanted and not self.formulas.value(slot.row.forbidden, At(slot))
            if is_wanted or (slot.source.requirement[0] == "M" and self.audit.is_missed(slot)):
                for _ in range(max(slot.source.vm.least, wanted)):
                    next(self._append(slot), None)

    def _item(self, slot: Slot) -> Item:
        item, row = new_item(self.stock.templates, slot), slot.source
        data = item.data
        if slot.relationship:
            data["RelationshipType"] = (slot.relationship,)
        if slot.by_reference:
            return item
        self._made += 1
        kind = "NUM" if row.value_type == "NUMERIC" else row.value_type
        data.update(usual.VALUES.get(kind, {}), ValueType=(kind,))
        if kind in usual.CONCEPTS or row.concept or not slot.relationship:
            data[CONCEPT] = (self.code_for(slot, item, CONCEPT),)
        if keyword := {"CODE": VALUE, "NUM": UNITS}.get(kind):
            data[keyword] = (self.code_for(slot, item, keyword),)
        elif kind == "UIDREF":
            data["UID"] = (uid("content", self._made),)
        elif kind == "TABLE":
            item.columns = tuple(_column() for _ in range(_MOST_COLUMNS))
        elif iod := usual.referent(self.top.template.id, kind):
            data["ReferencedSOPClassUID"] = tuple(self.stock.classes(iod)[:1])
            is_shared = kind == "IMAGE" and self.top.template.id in usual.OF_ONE_IMAGE
            data["ReferencedSOPInstanceUID"] = (uid("referenced", 0 if is_shared else self._made),)
        for other in (e for its in slot.choice(VALUE) for e in self.formulas.named_by(slot, its)):
            data.update({each: other.data[each] for each in TEXTS if each in data})
        return item

    def code_for(self, slot: Slot, item: Item, keyword: str) -> Code:
        for option in slot.choice(keyword):
            for other in self.formulas.named_by(slot, option):
                if code := other.code(VALUE):
                    return code
        return next(self.codes.options(slot, item, keyword))

    def _change(self, mapping: dict[str, Any], key: str, new: object, absent: object) -> Edits:
        mark = len(self.trail)
        self.trail.append((mapping, key, mapping.get(key, absent)))
        mapping[key] = new
        yield
        self.undo(mark)


def _column() -> tuple[Item, Item]:
    definition = Item(None, {CONCEPT: usual.CONCEPTS["NUM"][:1]})
    return definition, Item(None, {"SelectorAttributeVR": ("FD",)})
