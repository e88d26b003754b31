"""The sides of every condition: what it requires, and what it does not allow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.examples.demands import FALSE, TRUE, Rulebook, Terms, call, either, here
from iodc_codegen.schema.model import Attribute, Condition, GroupUse, Include, ModuleUse
from iodc_codegen.schema.traverse import Holder, walk_clauses


@dataclass(frozen=True, eq=False)
class Target:
    """One way to break one condition."""

    site: Site
    holder: Holder
    side: Literal["missing", "not allowed"]
    premise: n.Node
    """Must be known true for the subject's absence, or its presence, to be a fault."""
    presence: n.Node

    def __str__(self) -> str:
        return f"{' > '.join((self.site.owner, *self.site.within, self.subject))}: {self.side}"

    @property
    def subject(self) -> str:
        match self.holder:
            case Attribute(keyword=name) | Include(table=name):
                return name
            case ModuleUse(module=name) | GroupUse(macro=name):
                return name

    @property
    def table(self) -> str | None:
        """The table whose rows the premise brings in: it is broken by breaking one of them."""
        brings_in = isinstance(self.holder, Include | ModuleUse) and self.side == "missing"
        return self.subject if brings_in else None

    @property
    def right(self) -> n.Node:
        """The state of the subject that keeps the condition."""
        return self.presence if self.side == "missing" else n.Not(self.presence)


def all_targets(book: Rulebook) -> Iterator[Target]:
    """A side that the condition does not have, as with "may be present otherwise", is left out."""
    for where, clause in walk_clauses(book.schema):
        if isinstance(clause, Condition):
            holder = where.holder
            site = Site(where.owner, where.within, isinstance(holder, ModuleUse | GroupUse))
            this = holder.keyword if isinstance(holder, Attribute) else None
            terms = book.terms(clause, site, this)
            if not _is_conditional(holder):
                terms = Terms(FALSE, TRUE, terms.forbidden)
            presence = book.resolver.resolve(_presence(holder), site)
            if terms.required != FALSE:
                premise = terms.required
                if isinstance(holder, ModuleUse):
                    premise = n.And((premise, _asks_for_something(book, holder.module)))
                yield Target(site, holder, "missing", premise, presence)
            if terms.permitted != TRUE and not isinstance(holder, Include):
                yield Target(site, holder, "not allowed", n.Not(terms.permitted), presence)


def _asks_for_something(book: Rulebook, module: str) -> n.Node:
    """A module can only be missed while one of its rows is required."""
    block = book.table(module)
    required = [each.terms.required for each in block.entries]
    return TRUE if block.inclusions or TRUE in required else either(FALSE, *required, n.Truth(None))


def _is_conditional(holder: Holder) -> bool:
    if isinstance(holder, Attribute):
        return holder.type.endswith("C")
    return isinstance(holder, Include) or holder.usage == "C"


def _presence(holder: Holder) -> n.Node:
    match holder:
        case Attribute(keyword):
            return call("present", here(keyword))
        case ModuleUse(module):
            return call("module_present", n.Name(module))
        case GroupUse(macro):
            return call("group_present", n.Name(macro))
    return n.Truth(None)
