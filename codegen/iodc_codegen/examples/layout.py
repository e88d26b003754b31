"""Which rows an IOD has for which items, and which of its modules a data set shows."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.examples.data import PER_FRAME, SHARED, Place
from iodc_codegen.examples.demands import (
    FALSE,
    TRUE,
    Block,
    Demand,
    Entry,
    Rulebook,
    Terms,
    call,
    either,
    tag_of,
)
from iodc_codegen.schema.model import GroupUse, Iod, ModuleUse


@dataclass(frozen=True, eq=False)
class Part:
    """A module or a functional group of an IOD."""

    use: ModuleUse | GroupUse
    id: str
    terms: Terms
    presence: n.Node


class Layout:
    def __init__(self, book: Rulebook, iod: Iod) -> None:
        self.book = book
        self.schema = book.schema
        self.iod = iod
        self.iod_id = iod.id
        self.site = Site(iod.id, is_iod=True)
        self.modules = [self._part(use, use.module, "module_present") for use in iod.modules]
        self.groups = [self._part(use, use.macro, "group_present") for use in iod.groups]
        self.sop_classes = [each.uid for each in self.schema.sop_classes if each.iod == iod.id]
        self._rows: dict[tuple[str, ...], dict[str, list[Entry]]] = {}
        self._mandatory = {use.module for use in iod.modules if use.usage == "M"}
        claims = {part.id: self.keywords_of(part.id) for part in self.modules}
        taken = frozenset[str]().union(*(claims[module] for module in self._mandatory))
        self.signs = {module: keywords - taken for module, keywords in claims.items()}
        """By module, its attributes that no mandatory module has."""
        times = Counter(keyword for keywords in claims.values() for keyword in keywords)
        self.own = {
            m: frozenset(k for k in signs if times[k] == 1) for m, signs in self.signs.items()
        }
        """By module, the attributes that it alone has."""

    def tag(self, keyword: str) -> int:
        return tag_of(self.schema.dictionary[keyword])

    def keyword(self, tag: int) -> str | None:
        return self.book.keywords.get((tag, ""))

    def private_keyword(self, tag: int, creator: str) -> str | None:
        return self.book.keywords.get((tag & 0xFFFF00FF | 0x1000, creator))

    def vr(self, keyword: str) -> str:
        return self.schema.dictionary[keyword].vr

    def keywords_of(self, table: str) -> frozenset[str]:
        return self.book.resolver.keywords(Site(table))

    def defines(self, place: Place, keyword: str) -> bool:
        return keyword in self.rows_at(place.sequences)

    def has_module(self, top: Place, module: str) -> bool | None:
        """Unknown where all that is there of it could as well be another module's."""
        if module in self._mandatory:
            return True
        if module not in self.signs:
            return False
        if not self.signs[module]:
            return False if self.keywords_of(module).isdisjoint(top.data) else None
        signs = self.signs[module].intersection(top.data)
        if not signs or not signs.isdisjoint(self.own[module]):
            return bool(signs)
        for other, own in self.own.items():
            if not own.isdisjoint(top.data):
                signs -= self.signs[other]
        if not signs:
            return False
        rivals = [s for other, s in self.signs.items() if other != module and signs <= s]
        return None if rivals else True

    def rows_at(self, sequences: tuple[str, ...]) -> Mapping[str, list[Entry]]:
        """By keyword, every row that can apply to an item, those of mandatory modules first."""
        if sequences not in self._rows:
            if sequences:
                outer = self.rows_at(sequences[:-1]).get(sequences[-1], ())
                blocks = [self.book.items_of(entry) for entry in outer]
            else:
                ordered = sorted(self.modules, key=lambda part: part.use.usage != "M")
                blocks = [self.book.table(part.id) for part in ordered]
            rows = defaultdict(list)
            for block in self._with_includes(blocks, set()):
                for entry in block.entries:
                    rows[entry.row.keyword].append(entry)
            self._rows[sequences] = dict(rows)
        return self._rows[sequences]

    def sides(self, group: Part) -> list[str]:
        """The sequences that can hold a functional group, the preferred one first."""
        assert isinstance(group.use, GroupUse)
        names = {"shared": (SHARED,), "per_frame": PER_FRAME, "either": (SHARED, *PER_FRAME)}
        return [name for name in names[group.use.side] if name in self.rows_at(())]

    @cached_property
    def demands(self) -> list[Demand]:
        """Those of the IOD's two tables. A required module is asked for by its rows."""
        found = []
        for part in (*self.modules, *self.groups):
            if part.terms.permitted != TRUE:
                formula = either(n.Not(part.presence), part.terms.permitted)
                found.append(Demand("not allowed", part.id, self.iod_id, formula))
        for part in self.groups:
            anywhere = tuple(
                n.Aggregate("any", call("present", n.Ref(n.Variable("f"), keyword)), _FRAMES)
                for keyword in sorted(self.keywords_of(part.id))
            )
            wanted = either(part.terms.required, *anywhere)
            formula = either(part.presence, n.Not(wanted))
            found.append(Demand("missing", part.id, self.iod_id, formula))
        return found

    def _part(self, use: ModuleUse | GroupUse, table: str, function: str) -> Part:
        terms = self.book.terms(use.condition, self.site) if use.condition else Terms(FALSE)
        if use.usage != "C":
            terms = Terms(n.Truth(use.usage == "M"), TRUE, terms.forbidden)
        presence = self.book.resolver.resolve(call(function, n.Name(table)), self.site)
        return Part(use, table, terms, presence)

    def _with_includes(self, blocks: Iterable[Block], seen: set[Block]) -> Iterator[Block]:
        for block in blocks:
            if block not in seen:
                seen.add(block)
                yield block
                tables = [inclusion.row.table for inclusion in block.inclusions]
                tables += [group.id for group in self.groups if block.holds_groups]
                yield from self._with_includes(map(self.book.table, tables), seen)


_FRAMES = (n.Loop("f", n.Frames()),)
