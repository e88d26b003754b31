"""The sides of every condition, and the proof for those that no data set can break."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Literal

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.examples.demands import FALSE, TRUE, Rulebook, Terms, call, here
from iodc_codegen.examples.evaluator import Verdict, every, negate, some
from iodc_codegen.schema.model import Attribute, Condition, GroupUse, Include, ModuleUse
from iodc_codegen.schema.traverse import Holder, walk_clauses

_ANY: frozenset[Verdict] = frozenset({True, False, None})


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
    def right(self) -> n.Node:
        """The state of the subject that keeps the condition."""
        return self.presence if self.side == "missing" else n.Not(self.presence)

    def is_beyond_reach(self) -> bool:
        """Whether the premise is never known true while the subject is in the wrong state,
        whatever its other clauses say."""
        return True not in self._verdicts(self.premise)

    def _verdicts(self, node: n.Node) -> frozenset[Verdict]:
        match node:
            case n.Truth(value):
                return frozenset({value})
            case n.Not(operand):
                return frozenset(map(negate, self._verdicts(operand)))
            case n.And(operands) | n.Or(operands):
                join = every if isinstance(node, n.And) else some
                verdicts = self._verdicts(operands[0])
                for operand in operands[1:]:
                    verdicts = frozenset(map(join, product(verdicts, self._verdicts(operand))))
                return verdicts
            case n.Call("changes"):
                return frozenset({True, None})
            case n.Call("present" | "has_value" | "empty", [n.Ref(n.Scope("undefined"))]):
                return frozenset({True, None}) if node.function == "present" else _ANY
            case n.Call("absent", arguments):
                return self._verdicts(n.Not(call("present", *arguments)))
        if node == self.presence or self.presence == n.Or((node,)):
            return frozenset({self.side == "not allowed"})
        return _ANY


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
                yield Target(site, holder, "missing", terms.required, presence)
            if terms.permitted != TRUE and not isinstance(holder, Include):
                yield Target(site, holder, "not allowed", n.Not(terms.permitted), presence)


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
