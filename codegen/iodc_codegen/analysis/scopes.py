"""Finds the item in which a bare keyword is meant, over all the uses of its table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import AttributeRow, Level
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.model import Include, Iod, Schema
from iodc_codegen.schema.traverse import walk_rows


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


def in_own_item(formula: n.Node, site: Site, this: str | None = None) -> n.Node:
    def bind(node: n.Node) -> n.Node:
        if isinstance(node, n.Call) and node.function == "group_present":
            raise n.FormulaError("outside the tables there is no frame for group_present()")
        if this and node == n.TagOf(n.THIS):
            return n.TagOf(this)
        if isinstance(node, n.Ref):
            keyword = this if this and node.keyword == n.THIS else node.keyword
            return n.Ref(node.base or n.Scope("item"), keyword)
        return node

    return n.rewrite(formula, bind)


class Resolver:
    """Rewrites formulas so that every attribute names its scope."""

    def __init__(self, schema: Schema, top_of: Callable[[str], Level]) -> None:
        self.schema = schema
        self.ambiguities: set[Ambiguity] = set()
        self._top_of = top_of
        self._as_module: dict[str, list[Iod]] = defaultdict(list)
        self._as_group: dict[str, list[Iod]] = defaultdict(list)
        self._levels: dict[Site, frozenset[str]] = {}
        self._in_groups: dict[str, frozenset[str]] = {}
        self._outside: dict[tuple[str, str], frozenset[_Found]] = {}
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

    def is_top_level(self, site: Site) -> bool:
        """Whether the site is the top level of the data set, in every use of its table."""
        only_module = site.owner in self._as_module and site.owner not in self._includers
        return not site.within and (site.is_iod or only_module)

    def levels(self, site: Site) -> Iterator[Level]:
        """All that describe the items at a site. The way there may lead through includes."""
        if site.within:
            for outer in self.levels(Site(site.owner, site.within[:-1], site.is_iod)):
                yield from (row.inner for row in outer.by_keyword.get(site.within[-1], ()))
        elif site.is_iod:
            yield from (self._top_of(use.module) for use in self.schema.iods[site.owner].modules)
        else:
            yield self._top_of(site.owner)

    def attributes(self, site: Site) -> Iterator[AttributeRow]:
        return (
            r for level in self.levels(site) for rows in level.by_keyword.values() for r in rows
        )

    def keywords(self, site: Site) -> frozenset[str]:
        if site not in self._levels:
            self._levels[site] = frozenset(k for each in self.levels(site) for k in each.by_keyword)
        return self._levels[site]

    @cached_property
    def _includers(self) -> dict[str, set[Site]]:
        found: dict[str, set[Site]] = {}
        for table in self.schema.tables.values():
            for within, row in walk_rows(table.rows):
                if isinstance(row, Include):
                    found.setdefault(row.table, set()).add(Site(table.id, within))
        return found

    def _search(self, keyword: str, site: Site, entered: frozenset[str]) -> frozenset[_Found]:
        depth = len(site.within)
        for up in range(depth):
            if keyword in self.keywords(Site(site.owner, site.within[: depth - up], site.is_iod)):
                return frozenset({_Found(up)})
        if site.is_iod:
            found = self._in_iod(keyword, self.schema.iods[site.owner])
        elif keyword in self.keywords(Site(site.owner)):
            found = frozenset({_Found(0, top=self.is_top_level(Site(site.owner)))})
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
