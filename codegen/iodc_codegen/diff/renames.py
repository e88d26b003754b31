"""Gives the old schema the ids and keywords of the new, so that a new name is no other change."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from iodc_codegen.analysis import Analysis
from iodc_codegen.schema.model import Attribute, Include, Iod, Row, Rule, Schema, Table, ValueSet
from iodc_codegen.schema.traverse import map_formulas, walk_rows

_Entry = TypeVar("_Entry", Table, Iod)
_ALIKE = 0.7
"""The share of their keywords that two tables with other ids and numbers must have in common."""
_TOKEN = re.compile(
    r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
    r"|\b(?P<function>module_present|group_present|iod|fact)\s*\([^)]*\)|(?P<word>\w+)"
)


@dataclass(frozen=True)
class Renames:
    """New names by old ones."""

    keywords: Mapping[str, str]
    tables: Mapping[str, str]
    iods: Mapping[str, str]

    def apply(self, schema: Schema) -> Schema:
        if not (self.keywords or self.tables or self.iods):
            return schema
        elements = (replace(e, keyword=self._keyword(k)) for k, e in schema.dictionary.items())
        tables = (
            replace(table, id=self._table(table.id), rows=tuple(map(self._row, table.rows)))
            for table in schema.tables.values()
        )
        renamed = replace(
            schema,
            dictionary={element.keyword: element for element in elements},
            tables={table.id: table for table in tables},
            iods={self._iod_id(id_): self._iod(iod) for id_, iod in schema.iods.items()},
            sop_classes=tuple(replace(c, iod=self._iod_id(c.iod)) for c in schema.sop_classes),
            rules=tuple(map(self._rule, schema.rules)),
        )
        return map_formulas(renamed, lambda formula: _TOKEN.sub(self._token, formula))

    def _keyword(self, old: str) -> str:
        return self.keywords.get(old, old)

    def _table(self, old: str) -> str:
        return self.tables.get(old, old)

    def _iod_id(self, old: str) -> str:
        return self.iods.get(old, old)

    def _row(self, row: Row) -> Row:
        if not isinstance(row, Attribute):
            return replace(row, table=self._table(row.table)) if isinstance(row, Include) else row
        return replace(
            row,
            keyword=self._keyword(row.keyword),
            value_sets=tuple(map(self._value_set, row.value_sets)),
            overrides=tuple(map(self._table, row.overrides)),
            rows=tuple(map(self._row, row.rows)),
        )

    def _value_set(self, old: ValueSet) -> ValueSet:
        """The values of an AT attribute are keywords."""
        values = (self._keyword(each) if isinstance(each, str) else each for each in old.values)
        return replace(old, values=tuple(values))

    def _iod(self, iod: Iod) -> Iod:
        return replace(
            iod,
            id=self._iod_id(iod.id),
            modules=tuple(replace(use, module=self._table(use.module)) for use in iod.modules),
            groups=tuple(replace(use, macro=self._table(use.macro)) for use in iod.groups),
        )

    def _rule(self, rule: Rule) -> Rule:
        return replace(
            rule,
            keyword=self._keyword(rule.keyword),
            within=tuple(map(self._keyword, rule.within)),
            tables=tuple(map(self._table, rule.tables)),
            iods=tuple(map(self._iod_id, rule.iods)),
        )

    def _token(self, match: re.Match[str]) -> str:
        if match["word"]:
            return self._keyword(match[0])
        if match["function"] in (None, "fact"):
            return match[0]
        rename = self._iod_id if match["function"] == "iod" else self._table
        return re.sub(r"\w+(?=\s*[,)])", lambda name: rename(name[0]), match[0])


def find_renames(old: Schema, new: Schema) -> Renames:
    by_tag = {(e.tag, e.creator): k for k, e in new.dictionary.items() if k not in old.dictionary}
    keywords = {
        keyword: by_tag.pop((element.tag, element.creator))
        for keyword, element in old.dictionary.items()
        if keyword not in new.dictionary and (element.tag, element.creator) in by_tag
    }

    in_old, in_new = Analysis(old), Analysis(new)
    were = {
        id_: {keywords.get(name, name) for name in _contents(in_old, old.tables[id_])}
        for id_ in old.tables.keys() - new.tables.keys()
    }
    are = {
        id_: {*_contents(in_new, new.tables[id_])} for id_ in new.tables.keys() - old.tables.keys()
    }

    def tables_alike(before: Table, after: Table) -> float:
        share = _share(were[before.id], are[after.id])
        same_title = before.name == after.name or (before.number == after.number and share > 0)
        return (share + _ALIKE * same_title) * (before.kind == after.kind)

    def iods_alike(before: Iod, after: Iod) -> float:
        common = _uids(old, before) & _uids(new, after)
        return bool(common) + (before.name == after.name)

    return Renames(
        keywords,
        _match(old.tables, new.tables, tables_alike),
        _match(old.iods, new.iods, iods_alike),
    )


def _match(
    old: Mapping[str, _Entry], new: Mapping[str, _Entry], alike: Callable[[_Entry, _Entry], float]
) -> dict[str, str]:
    scores = [
        (-alike(old[before], new[after]), before, after)
        for before in old.keys() - new.keys()
        for after in new.keys() - old.keys()
    ]
    found: dict[str, str] = {}
    for score, before, after in sorted(scores):
        if -score >= _ALIKE and before not in found and after not in found.values():
            found[before] = after
    return found


def _contents(analysis: Analysis, table: Table) -> Iterator[str]:
    yield from (row.name for row in analysis.table(table.id).expanded)
    yield from (row.keyword for _, row in walk_rows(table.rows) if isinstance(row, Attribute))


def _share(left: set[str], right: set[str]) -> float:
    return len(left & right) / max(len(left | right), 1)


def _uids(schema: Schema, iod: Iod) -> set[str]:
    return {sop_class.uid for sop_class in schema.sop_classes if sop_class.iod == iod.id}
