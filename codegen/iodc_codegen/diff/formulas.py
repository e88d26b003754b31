"""Says whether two formulas differ, which way, and in what case."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Resolver, Site
from iodc_codegen.conditions.words import in_words
from iodc_codegen.diff.atoms import Lowering, readable
from iodc_codegen.diff.changes import Case, Difference, Effect
from iodc_codegen.diff.search import TooManyCasesError, outcomes
from iodc_codegen.diff.states import Outcome
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Place, Schema

# The clearest case of each direction comes first.
_STRICTER: tuple[Outcome, ...] = ((False, True), (None, True))
_LOOSER: tuple[Outcome, ...] = ((True, False), (True, None))
_NEUTRAL: tuple[Outcome, ...] = ((False, None), (None, False))


@dataclass(frozen=True)
class Demand:
    """A formula that can lead to an error when it is known true."""

    formula: n.Node
    site: Site | None = None


@dataclass(frozen=True)
class Words:
    """What it means that a demand is true, or false."""

    true: str
    false: str

    def of(self, truth: bool | None) -> str:
        return "undecided" if truth is None else self.true if truth else self.false


APPLIES = Words("applies", "does not apply")


def read(text: str, place: Place | None, this: str | None = None) -> n.Node:
    try:
        formula = parse(text)
    except n.FormulaError as error:
        raise SchemaError(place, str(error)) from None
    if this is None or n.THIS not in text:
        return formula

    def bind(node: n.Node) -> n.Node:
        if isinstance(node, n.Ref) and node.keyword == n.THIS:
            return n.Ref(node.base, this)
        return node

    return n.rewrite(formula, bind)


class Judge:
    """Compares formulas of the old schema with formulas of the new."""

    def __init__(self, old: Schema, new: Schema) -> None:
        self.old, self.new = old, new
        self._both = replace(
            new,
            dictionary={**old.dictionary, **new.dictionary},
            tables={**old.tables, **new.tables},
            iods={**old.iods, **new.iods},
            facts={**old.facts, **new.facts},
        )
        self._lowering = Lowering(self._both.dictionary, old.iods.keys() & new.iods.keys())

    def can_hold(self, formula: n.Node) -> bool:
        try:
            return (True,) in outcomes((self._lowering.lower(formula),), self._say)
        except TooManyCasesError:
            return True

    def compare(self, old: Demand, new: Demand, words: Words) -> Difference:
        if old.formula == new.formula:
            return Difference()
        bare = dict(self._spellings(old, new))
        pair = tuple(
            self._lowering.lower(n.rewrite(demand.formula, lambda node: bare.get(node, node)))
            for demand in (old, new)
        )
        try:
            found = outcomes(pair, self._say)
        except TooManyCasesError:
            case = Case(("there are too many cases to search",), "not compared", "not compared")
            return Difference(Effect.BOTH, cases=(case,))
        stricter, looser, neutral = (
            [outcome for outcome in group if outcome in found][:1]
            for group in (_STRICTER, _LOOSER, _NEUTRAL)
        )
        cases = (Case(found[each], *map(words.of, each)) for each in stricter + looser or neutral)
        return Difference(Effect.of(stricter=stricter, looser=looser), cases=tuple(cases))

    def _spellings(self, old: Demand, new: Demand) -> Iterator[tuple[n.Node, n.Node]]:
        """For each bare keyword, the ways to write its scope out."""
        refs = [
            (side, demand.site, node)
            for side, demand in enumerate((old, new))
            for node in n.walk(demand.formula)
            if isinstance(node, n.Ref)
        ]
        scoped = {ref.keyword for _, _, ref in refs if isinstance(ref.base, n.Scope)}
        for side, site, ref in refs:
            if site and ref.base is None and ref.keyword in scoped:
                resolver = self._resolvers[side]
                scope = resolver.scope_of(ref.keyword, site)
                yield n.Ref(scope, ref.keyword), ref
                at_top = site.is_iod or resolver.schema.tables[site.owner].kind == "module"
                if at_top and scope in (n.Scope("item", len(site.within)), n.Scope("top")):
                    yield n.Ref(n.Scope("top"), ref.keyword), ref
                    yield n.Ref(n.Scope("item", len(site.within)), ref.keyword), ref

    @cached_property
    def _resolvers(self) -> tuple[Resolver, Resolver]:
        return Resolver(self.old), Resolver(self.new)

    def _say(self, node: n.Node) -> str:
        return in_words(n.rewrite(node, readable), self._both)
