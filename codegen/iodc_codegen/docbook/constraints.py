"""Makes rules of the sentences that the grammar reads outside a row's own keys."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.statements import Statement
from iodc_codegen.english import DeclinedError, Reader, Way
from iodc_codegen.schema.ledger import of_iod
from iodc_codegen.schema.model import Attribute, Include, Rule, Schema
from iodc_codegen.schema.traverse import iods_by_table, walk_rows

_Ways: TypeAlias = Mapping[str, frozenset[Way]]

# What stands around a sentence may limit it, or take a part of it back.
LIMITS = re.compile(
    r"(?i)\b(?:if|when|where|unless|except|excepting|otherwise|however|only|case|either)\b|^for\b"
)
_DEEPEST = 4
_STRICTEST_FIRST = (("1",), ("2",), ("1C", "2C"))


class Constrainer:
    def __init__(self, reader: Reader, schema: Schema) -> None:
        self.schema = schema
        self.iods = iods_by_table(schema)
        self._reader = reader
        self._ways: dict[str, _Ways] = {}

    def rules(self, statement: Statement) -> Iterator[Rule]:
        sentence = statement.sentence
        if sentence.use or len(sentence.owners) != 1 or not statement.stands_alone(LIMITS):
            return
        (owner,) = sentence.owners
        name = owner.removeprefix(of_iod(""))
        *within, keyword = sentence.place.split("/")[1:] or [""]
        if sentence.is_in_row and (name != owner or keyword not in self.schema.dictionary):
            return
        ground = _Ground(self, owner, keyword, tuple(within))
        cited = f"Table {self.schema.tables[name].number}" if keyword else sentence.place
        for each in self._reader.constraints(statement.text, ground):
            # A section of a module may be about one case, unless it is named for the attribute.
            subject = squeeze(self.schema.dictionary[each.keyword].name)
            if not (keyword or ground.is_iod or squeeze(statement.heading) == subject):
                continue
            yield Rule(
                each.id,
                each.message,
                f"PS3.3 {cited}",
                each.require.text,
                each.keyword,
                tables=() if ground.is_iod else (name,),
                iods=(name,) if ground.is_iod else (),
                within=each.within,
                when=each.when.text,
                sentence=sentence.key,
            )

    def ways(self, owner: str) -> _Ways:
        """By keyword, where a table or an IOD has it, outside the functional groups."""
        if owner not in self._ways:
            self._ways[owner] = {}  # A macro may include itself.
            found: dict[str, frozenset[Way]] = {}
            for prefix, ways in self._parts(owner):
                for keyword, inner in ways.items():
                    near = ((*prefix, *each) for each in inner)
                    found[keyword] = found.get(keyword, frozenset()).union(
                        each for each in near if len(each) <= _DEEPEST
                    )
            self._ways[owner] = found
        return self._ways[owner]

    def top_rows(self, table: str, entered: tuple[str, ...] = ()) -> Iterator[Attribute]:
        for row in self.schema.tables[table].rows:
            if isinstance(row, Attribute):
                yield row
            elif isinstance(row, Include) and not row.condition and row.table not in entered:
                yield from self.top_rows(row.table, (*entered, table))

    def _parts(self, owner: str) -> Iterator[tuple[Way, _Ways]]:
        if owner not in self.schema.tables:
            iod = self.schema.iods[owner.removeprefix(of_iod(""))]
            yield from (((), self.ways(use.module)) for use in iod.modules)
            return
        for within, row in walk_rows(self.schema.tables[owner].rows):
            if isinstance(row, Attribute):
                yield within, {row.keyword: frozenset({()})}
            elif isinstance(row, Include):
                yield within, self.ways(row.table)


@dataclass(frozen=True)
class _Ground:
    tables: Constrainer
    owner: str
    keyword: str
    within: Way

    @property
    def is_iod(self) -> bool:
        return self.owner.startswith(of_iod(""))

    def way_to(self, keyword: str, holder: str = "") -> Way:
        ways = {w for w in self._ways(self.owner, keyword) if not holder or w[-1:] == (holder,)}
        if self.keyword and self.within in ways:
            return self.within
        if self.is_iod and self._is_in_a_group(keyword):
            raise DeclinedError
        if self.is_iod and () in ways:
            return ()
        if len(ways) != 1:
            raise DeclinedError
        return ways.pop()

    def sees(self, within: Way, keyword: str) -> bool:
        return bool(self._seen(within, keyword))

    def lists(self, within: Way, sequence: str, key: str) -> bool:
        seen = self._seen(within, sequence)
        return any((*way, sequence) in self._ways(owner, key) for owner, way in seen)

    def proofs_of(self, module: str) -> list[str]:
        """A Standard Extended SOP Class may add the others, so only the strictest Type counts."""
        rows = list(self.tables.top_rows(module))
        tiers = ([row.keyword for row in rows if row.type in types] for types in _STRICTEST_FIRST)
        strictest = next(filter(None, tiers), [])
        proofs = [each for each in strictest if () not in self._ways(self.owner, each)]
        if not (self.is_iod and proofs):
            raise DeclinedError
        return proofs

    def _ways(self, owner: str, keyword: str) -> frozenset[Way]:
        return self.tables.ways(owner).get(keyword, frozenset())

    def _is_in_a_group(self, keyword: str) -> bool:
        groups = self.tables.schema.iods[self.owner.removeprefix(of_iod(""))].groups
        return any(len(way) <= 2 for use in groups for way in self._ways(use.macro, keyword))

    def _seen(self, within: Way, keyword: str) -> list[tuple[str, Way]]:
        """In the table, or else at the top level of the IODs that have this module."""
        own = [(self.owner, w) for w in self._ways(self.owner, keyword) if within[: len(w)] == w]
        if own or self.is_iod or self.tables.schema.tables[self.owner].kind != "module":
            return own
        iods = map(of_iod, self.tables.iods.get(self.owner, ()))
        return [(iod, ()) for iod in iods if () in self._ways(iod, keyword)]
