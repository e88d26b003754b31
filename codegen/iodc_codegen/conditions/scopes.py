"""Finds the item in which a bare keyword is meant, over all the uses of its table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.model import Attribute, Include, Iod, Row, Schema


@dataclass(frozen=True)
class Site:
    """Where a formula stands: in a table or an IOD, within some sequences."""

    owner: str
    within: tuple[str, ...] = ()
    is_iod: bool = False


@dataclass(frozen=True, order=True)
class Ambiguity:
    table: str
    within: tuple[str, ...]
    keyword: str
    scopes: tuple[str, ...]
    """Where the uses define the keyword; empty if none does."""

    def __str__(self) -> str:
        place = " > ".join((self.table, *self.within))
        if not self.scopes:
            return f"{place}: no use of the table has {self.keyword} in scope"
        return f"{place}: {self.keyword} is in {' or '.join(self.scopes)}, depending on the use"


@dataclass(frozen=True)
class _Found:
    """One use's answer: so many items out (None if not on that way), and whether that is top."""

    up: int | None
    top: bool = False

    def deeper(self, levels: int) -> _Found:
        return self if self.up is None else _Found(self.up + levels, self.top)

    def __str__(self) -> str:
        if self.top or self.up is None:
            return "top" if self.top else "frame"
        return ".".join(["parent"] * self.up) or "item"


_FRAME = _Found(None)
_TOP = _Found(None, top=True)


class Resolver:
    """Rewrites formulas so that every attribute names its scope."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.ambiguities: set[Ambiguity] = set()
        self._includers: dict[str, set[Site]] = defaultdict(set)
        self._as_module: dict[str, list[Iod]] = defaultdict(list)
        self._as_group: dict[str, list[Iod]] = defaultdict(list)
        self._levels: dict[Site, frozenset[str]] = {}
        self._in_groups: dict[str, frozenset[str]] = {}
        self._outside: dict[tuple[str, str], frozenset[_Found]] = {}
        for table in schema.tables.values():
            self._note_includes(table.rows, Site(table.id))
        for iod in schema.iods.values():
            for module in iod.modules:
                self._as_module[module.module].append(iod)
            for group in iod.groups:
                self._as_group[group.macro].append(iod)

    def resolve(self, formula: n.Node, site: Site, this: str | None = None) -> n.Node:
        """No bare keyword, `this` or group_present() is left in the result."""

        def bind(node: n.Node) -> n.Node:
            match node:
                case n.Ref(base, n.THIS) if this:
                    return n.Ref(base or n.Scope("item"), this)
                case n.TagOf(n.THIS) if this:
                    return n.TagOf(this)
                case n.Ref(None, keyword):
                    return n.Ref(self.scope_of(keyword, site), keyword)
                case n.Call("group_present", (n.Name(macro),)):
                    sequences = sorted(self.keywords(Site(macro)))
                    refs = [n.Ref(n.Scope("frame"), keyword) for keyword in sequences]
                    return n.Or(tuple(n.Call("present", (ref,)) for ref in refs))
            return node

        return n.rewrite(formula, bind)

    def scope_of(self, keyword: str, site: Site) -> n.Scope:
        found = self._search(keyword, site, frozenset())
        distances = {each.up for each in found}
        if distances == {0}:
            return n.Scope("item")
        if found and all(each.top for each in found):
            return n.Scope("top")
        if found == {_FRAME}:
            return n.Scope("frame")
        if len(distances) == 1 and (up := distances.pop()) is not None:
            return n.Scope("item", up)
        scopes = tuple(sorted({str(each) for each in found}))
        self.ambiguities.add(Ambiguity(site.owner, site.within, keyword, scopes))
        if not found:
            return n.Scope("undefined")
        return n.Scope("nearest_frame" if _FRAME in found else "nearest")

    def attributes(self, site: Site) -> Iterator[Attribute]:
        """The rows of the items at a site, with the includes expanded."""
        if site.within:
            outer = Site(site.owner, site.within[:-1], site.is_iod)
            for sequence in self.attributes(outer):
                if sequence.keyword == site.within[-1]:
                    yield from self._expand(sequence.rows, frozenset())
        elif site.is_iod:
            for use in self.schema.iods[site.owner].modules:
                yield from self.attributes(Site(use.module))
        else:
            yield from self._expand(self.schema.tables[site.owner].rows, frozenset({site.owner}))

    def keywords(self, site: Site) -> frozenset[str]:
        if site not in self._levels:
            self._levels[site] = frozenset(row.keyword for row in self.attributes(site))
        return self._levels[site]

    def _expand(self, rows: Sequence[Row], entered: frozenset[str]) -> Iterator[Attribute]:
        for row in rows:
            if isinstance(row, Attribute):
                yield row
            elif isinstance(row, Include) and row.table not in entered:
                yield from self._expand(self.schema.tables[row.table].rows, entered | {row.table})

    def _note_includes(self, rows: Sequence[Row], site: Site) -> None:
        for row in rows:
            if isinstance(row, Include):
                self._includers[row.table].add(site)
            elif isinstance(row, Attribute) and row.rows:
                self._note_includes(row.rows, Site(site.owner, (*site.within, row.keyword)))

    def _search(self, keyword: str, site: Site, entered: frozenset[str]) -> frozenset[_Found]:
        depth = len(site.within)
        for up in range(depth):
            if keyword in self.keywords(Site(site.owner, site.within[: depth - up], site.is_iod)):
                return frozenset({_Found(up)})
        if site.is_iod:
            found = self._in_iod(keyword, self.schema.iods[site.owner])
        elif keyword in self.keywords(Site(site.owner)):
            only_module = site.owner in self._as_module and site.owner not in self._includers
            found = frozenset({_Found(0, top=only_module)})
        else:
            found = self._around(keyword, site.owner, entered)
        return frozenset(each.deeper(depth) for each in found)

    def _around(self, keyword: str, table: str, entered: frozenset[str]) -> frozenset[_Found]:
        if table in entered:
            return frozenset()
        if (table, keyword) in self._outside:
            return self._outside[table, keyword]
        found: set[_Found] = set()
        for site in self._includers.get(table, ()):
            found |= self._search(keyword, site, entered | {table})
        for iod in self._as_module.get(table, ()):
            found |= self._in_iod(keyword, iod)
        for iod in self._as_group.get(table, ()):
            if keyword in self._group_keywords(iod):
                found.add(_FRAME)
            elif keyword in self.keywords(Site(iod.id, is_iod=True)):
                found.add(_TOP)
        if not entered:  # Within a recursive include, the answer lacks the way it came by.
            self._outside[table, keyword] = frozenset(found)
        return frozenset(found)

    def _in_iod(self, keyword: str, iod: Iod) -> frozenset[_Found]:
        if keyword in self.keywords(Site(iod.id, is_iod=True)):
            return frozenset({_Found(0, top=True)})
        return frozenset({_FRAME} if keyword in self._group_keywords(iod) else ())

    def _group_keywords(self, iod: Iod) -> frozenset[str]:
        if iod.id not in self._in_groups:
            keywords: set[str] = set()
            for use in iod.groups:
                for sequence in self.keywords(Site(use.macro)):
                    keywords |= {sequence, *self.keywords(Site(use.macro, (sequence,)))}
            self._in_groups[iod.id] = frozenset(keywords)
        return self._in_groups[iod.id]
