"""The single demands of a schema: rows, uses of modules and groups, and rules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.schema.model import Attribute, Iod, Rule, Schema, Table, Wildcard
from iodc_codegen.schema.traverse import Clause, Holder, formulas_of, walk_rows


@dataclass(frozen=True, eq=False)
class Provision:
    site: Site
    what: Holder | Rule

    @property
    def keyword(self) -> str | None:
        """What `this` stands for."""
        return self.what.keyword if isinstance(self.what, Attribute | Rule) else None

    def nodes(self) -> Iterator[n.Node]:
        what = self.what
        if isinstance(what, Rule):
            formulas = [what.when, what.require]
        else:
            more: tuple[Clause, ...] = (
                (*what.value_sets, *what.checks) if isinstance(what, Attribute) else ()
            )
            clauses: list[Clause] = [*([what.condition] if what.condition else []), *more]
            formulas = [formula for clause in clauses for formula in formulas_of(clause)]
        return (node for formula in formulas for node in n.walk(parse(formula)))


def all_provisions(schema: Schema) -> Iterator[Provision]:
    for table in schema.tables.values():
        for within, row in walk_rows(table.rows):
            if not isinstance(row, Wildcard):
                yield Provision(Site(table.id, within), row)
    for iod in schema.iods.values():
        yield from (Provision(Site(iod.id, is_iod=True), use) for use in iod.modules)
        yield from (Provision(Site(iod.id, is_iod=True), use) for use in iod.groups)
    for rule in schema.rules:
        for owner in rule.tables or rule.iods or schema.iods:
            yield Provision(Site(owner, rule.within, not rule.tables), rule)


def owner_of(site: Site, schema: Schema) -> Table | Iod:
    return schema.iods[site.owner] if site.is_iod else schema.tables[site.owner]


def title(owner: Table | Iod) -> str:
    return f"{owner.name} {'IOD' if isinstance(owner, Iod) else owner.kind.title()}"


def citation(owner: Table | Iod) -> str:
    """As a finding names it."""
    return owner.source or f"PS3.3 Table {owner.number}"
