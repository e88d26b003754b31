"""All that a schema asks of an item, put as formulas that must not be false."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeAlias

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Resolver, Site
from iodc_codegen.schema.model import (
    Attribute,
    Condition,
    DataElement,
    Include,
    Row,
    Rule,
    Schema,
    ValueSet,
    Wildcard,
)

TRUE, FALSE = n.Truth(True), n.Truth(False)
Kind: TypeAlias = Literal["missing", "empty", "not allowed", "value", "items", "check", "rule"]


def call(function: str, *arguments: n.Node) -> n.Call:
    return n.Call(function, arguments)


def here(keyword: str) -> n.Ref:
    return n.Ref(n.Scope("item"), keyword)


def either(*options: n.Node) -> n.Node:
    """The search tries the options in this order."""
    left = tuple(option for option in options if option not in (FALSE, n.Not(TRUE)))
    return left[0] if len(left) == 1 else n.Or(left)


def tag_of(element: DataElement) -> int:
    """A repeating group stands for its first, and so does a private block."""
    digits = element.tag.replace("xx", "10") if element.creator else element.tag
    return int(digits.replace("x", "0"), 16)


def keywords_in(formula: n.Node) -> frozenset[str]:
    return frozenset(node.keyword for node in n.walk(formula) if isinstance(node, n.Ref))


@dataclass(frozen=True, eq=False)
class Demand:
    kind: Kind
    subject: str
    owner: str
    """The id of the table, IOD or rule that asks for it."""
    formula: n.Node

    @cached_property
    def keywords(self) -> frozenset[str]:
        return keywords_in(self.formula)

    @cached_property
    def is_per_frame(self) -> bool:
        return is_per_frame(self.formula)


def is_per_frame(formula: n.Node) -> bool:
    return any(
        isinstance(node, n.Scope) and node.name in ("frame", "nearest_frame")
        for node in n.walk(formula)
    )


@dataclass(frozen=True)
class Terms:
    """A condition with its keywords resolved."""

    required: n.Node
    allowed: n.Node = TRUE
    forbidden: n.Node = FALSE

    @cached_property
    def permitted(self) -> n.Node:
        """Known false where presence is an error."""
        wanted = (
            TRUE if TRUE in (self.required, self.allowed) else either(self.required, self.allowed)
        )
        if self.forbidden == FALSE:
            return wanted
        return n.Not(self.forbidden) if wanted == TRUE else n.And((wanted, n.Not(self.forbidden)))


@dataclass(frozen=True, eq=False)
class Entry:
    """An attribute's row, with what it demands."""

    row: Attribute
    site: Site
    terms: Terms
    value_sets: tuple[tuple[ValueSet, n.Node], ...]
    """Each with the condition under which it holds."""
    if_absent: Demand | None
    if_empty: Demand | None
    if_filled: tuple[Demand, ...]


@dataclass(frozen=True, eq=False)
class Inclusion:
    row: Include
    site: Site
    terms: Terms


@dataclass(eq=False)
class Block:
    """The rows that one table has for one kind of item."""

    site: Site
    entries: list[Entry] = field(default_factory=list)
    inclusions: list[Inclusion] = field(default_factory=list)
    holds_groups: bool = False


class Rulebook:
    """Turns a schema's rows into demands, each when it is first needed."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.resolver = Resolver(schema)
        self._blocks: dict[object, Block] = {}
        self._bans: dict[tuple[Entry, ...], Demand | None] = {}
        self._rules: dict[Site, list[Rule]] = defaultdict(list)
        self._rule_demands: dict[tuple[int, Site], Demand] = {}
        for rule in schema.rules:
            for owner in rule.tables or rule.iods:
                self._rules[Site(owner, rule.within, not rule.tables)].append(rule)

    @cached_property
    def keywords(self) -> dict[tuple[int, str], str]:
        """By tag and private creator."""
        return {(tag_of(e), e.creator): keyword for keyword, e in self.schema.dictionary.items()}

    def formula(self, text: str, site: Site, this: str | None = None) -> n.Node:
        return self.resolver.resolve(parse(text), site, this)

    def terms(self, condition: Condition, site: Site, this: str | None = None) -> Terms:
        texts = condition.required_if, condition.allowed_if, condition.forbidden_if
        return Terms(*(self.formula(text, site, this) for text in texts))

    def table(self, table: str) -> Block:
        if table not in self._blocks:
            self._blocks[table] = self._block(self.schema.tables[table].rows, Site(table))
        return self._blocks[table]

    def items_of(self, entry: Entry) -> Block:
        if entry not in self._blocks:
            site = Site(entry.site.owner, (*entry.site.within, entry.row.keyword))
            self._blocks[entry] = self._block(entry.row.rows, site)
        return self._blocks[entry]

    def rules_at(self, site: Site, iod: str) -> Iterator[tuple[Rule, Demand]]:
        for rule in self._rules.get(site, ()):
            if not rule.iods or iod in rule.iods:
                if (id(rule), site) not in self._rule_demands:
                    when, require = (
                        self.formula(text, site, rule.keyword) for text in (rule.when, rule.require)
                    )
                    demand = Demand("rule", rule.keyword, rule.id, either(require, n.Not(when)))
                    self._rule_demands[id(rule), site] = demand
                yield rule, self._rule_demands[id(rule), site]

    def ban(self, entries: tuple[Entry, ...]) -> Demand | None:
        """An attribute with several rows in an item may be there if one of them permits it."""
        if entries not in self._bans:
            options = [entry.terms.permitted for entry in entries]
            keyword, owner = entries[0].row.keyword, entries[0].site.owner
            formula = either(call("absent", here(keyword)), *options)
            demand = Demand("not allowed", keyword, owner, formula)
            self._bans[entries] = None if TRUE in options else demand
        return self._bans[entries]

    def constants(self, keyword: str, values: Iterable[str | float]) -> n.Group:
        is_tag = self.schema.dictionary[keyword].vr == "AT"
        return n.Group(tuple(n.TagOf(str(v)) if is_tag else n.Constant(v) for v in values))

    def _block(self, rows: Iterable[Row], site: Site) -> Block:
        block = Block(site)
        for row in rows:
            if isinstance(row, Attribute):
                block.entries.append(self._entry(row, site))
            elif isinstance(row, Wildcard):
                block.holds_groups |= row.kind == "functional_groups"
            else:
                terms = self.terms(row.condition, site) if row.condition else Terms(TRUE)
                block.inclusions.append(Inclusion(row, site, terms))
        return block

    def _entry(self, row: Attribute, site: Site) -> Entry:
        terms = self.terms(row.condition, site, row.keyword) if row.condition else Terms(FALSE)
        if not row.type.endswith("C"):
            terms = Terms(n.Truth(row.type != "3"), TRUE, terms.forbidden)
        value_sets = tuple((v, self.formula(v.when, site, row.keyword)) for v in row.value_sets)
        this = here(row.keyword)

        def demand(kind: Kind, *options: n.Node) -> Demand:
            return Demand(kind, row.keyword, site.owner, either(*options))

        unfilled = n.Not(call("has_value", this))
        filled = [demand(*each, unfilled) for each in self._of_value(row, site, value_sets)]
        missing = demand("missing", call("present", this), n.Not(terms.required))
        empty = demand("empty", call("has_value", this), call("absent", this))
        return Entry(
            row,
            site,
            terms,
            value_sets,
            if_absent=None if terms.required == FALSE else missing,
            if_empty=empty if row.type.startswith("1") else None,
            if_filled=tuple(filled),
        )

    def _of_value(
        self, row: Attribute, site: Site, value_sets: Iterable[tuple[ValueSet, n.Node]]
    ) -> Iterator[tuple[Kind, n.Node]]:
        this = here(row.keyword)
        for value_set, when in value_sets:
            if value_set.kind == "enumerated":
                listed = self.constants(row.keyword, value_set.values)
                if value_set.position:
                    value = n.Index(this, value_set.position)
                    fits = either(n.Compare("in", value, listed), call("absent", value))
                else:
                    each = n.Compare("in", n.Variable("v"), listed)
                    fits = n.Aggregate("all", each, (n.Loop("v", n.Values(this)),))
                yield "value", either(fits, n.Not(when))
        if row.items:
            count = call("count", this)
            yield "items", n.Compare(">=", count, n.Constant(row.items.least))
            if row.items.most is not None:
                yield "items", n.Compare("<=", count, n.Constant(row.items.most))
        for check in row.checks:
            yield "check", self.formula(check.require, site, row.keyword)
