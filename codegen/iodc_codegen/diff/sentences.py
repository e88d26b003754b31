"""Sets the sentences and formulas behind each change beside it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Literal

from iodc_codegen.diff.changes import OF_DCMR, Change, Sentence
from iodc_codegen.schema.links import row_link
from iodc_codegen.schema.model import Attribute, ModuleUse, Schema, ValueSet
from iodc_codegen.schema.sentences import one_line, where
from iodc_codegen.schema.traverse import (
    Clause,
    Location,
    clauses_of,
    iod_sites,
    name_of,
    table_sites,
)


def with_sentences(
    changes: Sequence[Change], old: Schema, new: Schema, texts: Mapping[str, str]
) -> tuple[Change, ...]:
    """`texts` are by fingerprint. A new table's conditions go with the change that brings it."""
    before, after = _Side("old", old, texts), _Side("new", new, texts)
    listed = set(old.tables)
    result = []
    for change in changes:
        if change.kind in OF_DCMR:
            quoted = (replace(e, text=texts.get(e.fingerprint, "")) for e in change.sentences)
            result.append(replace(change, sentences=tuple(e for e in quoted if e.text or e.where)))
            continue
        was, now = before.site(change), after.site(change)
        were, are = before.sentences(was), after.sentences(now)
        found: list[Sentence] = []
        if [(e.fingerprint, e.formula) for e in were] != [(e.fingerprint, e.formula) for e in are]:
            # Without the text, the change's details say as much.
            found += [each for each in (*were, *are) if each.text]
        if change.action == "added":
            found += after.brought_by(change, now, listed)
        link = after.link(now) or before.link(was)
        result.append(replace(change, link=link, sentences=tuple(found)))
    return tuple(result)


class _Side:
    def __init__(
        self, name: Literal["old", "new"], schema: Schema, texts: Mapping[str, str]
    ) -> None:
        self.name = name
        self.schema = schema
        self.texts = texts

    def site(self, change: Change) -> Location | None:
        if change.action == ("added" if self.name == "old" else "removed"):
            return None
        sites: Iterator[Location] = iter(())
        if change.kind in ("row", "include"):
            sites = (each for each in self._rows(change.table) if each.within == change.within)
        elif change.kind in ("module", "functional group") and change.details and change.iods:
            sites = self._uses(change.iods[0])
        return next((each for each in sites if name_of(each.holder) == change.subject), None)

    def link(self, site: Location | None) -> str:
        return row_link(self.schema, site.holder) if site else ""

    def sentences(self, site: Location | None, *, inner: bool = False) -> list[Sentence]:
        if site is None:
            return []
        place, link = (where(site), self.link(site)) if inner else ("", "")
        return [
            Sentence(
                self.name, place, e.sentence, one_line(e), self.texts.get(e.sentence, ""), link
            )
            for e in clauses_of(site.holder)
            if _has_formula(e)
        ]

    def brought_by(self, change: Change, site: Location | None, listed: set[str]) -> list[Sentence]:
        """The conditions within what is added, and in the tables not yet listed that it uses."""
        inner: list[Location] = []
        tables: list[str] = []
        if change.kind == "iod":
            inner += self._uses(change.subject)
        elif change.kind in ("module", "functional group", "include"):
            tables.append(change.subject)
        elif site and isinstance(site.holder, Attribute):
            way = (*site.within, site.holder.keyword)
            inner += [each for each in self._rows(site.owner) if each.within[: len(way)] == way]
        # A new module of a new IOD is a change of its own.
        tables += [
            name_of(e.holder) for e in inner if not isinstance(e.holder, Attribute | ModuleUse)
        ]
        for table in tables:
            if table not in listed:
                listed.add(table)
                rows = list(self._rows(table))
                inner += rows
                tables += [name_of(e.holder) for e in rows if not isinstance(e.holder, Attribute)]
        return [each for row in inner for each in self.sentences(row, inner=True)]

    def _rows(self, id_: str) -> Iterator[Location]:
        table = self.schema.tables.get(id_)
        return table_sites(table) if table else iter(())

    def _uses(self, id_: str) -> Iterator[Location]:
        iod = self.schema.iods.get(id_)
        return iod_sites(iod) if iod else iter(())


def _has_formula(clause: Clause) -> bool:
    return not isinstance(clause, ValueSet) or clause.when != "True"
