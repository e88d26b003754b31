"""Proposes codes for a row, the most fitting first."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from iodc_codegen.examples.templates import usual
from iodc_codegen.interpreter.templates.index import Index
from iodc_codegen.interpreter.templates.tree import CONCEPT, UNITS, Item, Slot
from iodc_codegen.schema.dcmr.model import Code, choices_of, walk


class Codes:
    """For the content of one template."""

    def __init__(self, index: Index, tid: str) -> None:
        self.index = index
        rows = [row for each in index.held(tid) for _, row in walk(index.dcmr.templates[each].rows)]
        options = [option for row in rows for its in choices_of(row) for option in its]
        self._known = {option.code.key: option.code for option in options if option.code}
        self._groups = sorted({option.name for option in options if option.kind.endswith("CID")})
        choices = (its for row in rows for its in (row.concept, *dict(row.arguments).values()))
        self.taken = {option.code.key for its in choices for option in its if option.code}
        """An item with one of these names would be taken for that of another row."""
        self._members = cache(self._ranked)

    def options(self, slot: Slot, item: Item, keyword: str) -> Iterator[Code]:
        """Never none, and the last ones may not be allowed."""
        choice = slot.choice(keyword)
        for option in choice:
            if option.code:
                yield option.code
            elif option.kind != "row":
                yield from self._members(option.name, keyword == CONCEPT)
        yield from self._free(item, keyword)

    def known(self, value: str, scheme: str) -> Code:
        """With the meaning that the standard gives it. A formula gives none."""
        key, dcmr = (value, scheme), self.index.dcmr
        if key not in self._known and scheme == "DCM" and value in dcmr.terms:
            return Code(value, scheme, dcmr.terms[value].meaning)
        while key not in self._known and self._groups:
            self._known = {**self.index.members(self._groups.pop()), **self._known}
        return self._known.get(key) or Code(value, scheme, value)

    def _ranked(self, cid: str, is_name: bool) -> list[Code]:
        members = [*self.index.members(cid).values(), *usual.MEMBERS.get(cid, ())]
        return sorted(
            members,
            key=lambda code: (
                self.index.is_retired(code) or self.index.key(code) != code.key,
                code.key not in usual.FAVORITES,
                is_name and code.key in self.taken,
            ),
        )

    def _free(self, item: Item, keyword: str) -> list[Code]:
        if keyword == CONCEPT:
            names = usual.CONCEPTS.get(item.data["ValueType"][0], usual.REFERENCE_PURPOSES)
            return sorted(names, key=lambda code: code.key in self.taken)
        if keyword == UNITS:
            concept = item.code(CONCEPT)
            return [usual.units(concept.meaning if concept else "")]
        return list(usual.FINDINGS)
