"""Says whether two formulas differ, which way, and in what case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Difference, Effect, Situation
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.equivalence.atoms import Lowering, readable
from iodc_codegen.conditions.equivalence.search import TooManyCasesError, outcomes
from iodc_codegen.conditions.equivalence.states import Outcome
from iodc_codegen.conditions.words import in_words

# The clearest case of each direction comes first.
_STRICTER: tuple[Outcome, ...] = ((False, True), (None, True))
_LOOSER: tuple[Outcome, ...] = ((True, False), (True, None))
_NEUTRAL: tuple[Outcome, ...] = ((False, None), (None, False))


@dataclass(frozen=True)
class Trigger:
    """A formula that can lead to an error when it is known true."""

    formula: n.Node
    site: Site | None = None
    unless: n.Node = n.FALSE
    """Makes the formula count as false where this is known true."""


@dataclass(frozen=True)
class Words:
    """What it means that a trigger is true, or false."""

    true: str
    false: str

    def of(self, truth: bool | None) -> str:
        return "undecided" if truth is None else self.true if truth else self.false


APPLIES = Words("applies", "does not apply")
NOT_COMPARED = Difference(
    Effect.BOTH,
    cases=(Situation(("there are too many cases to search",), "not compared", "not compared"),),
)


def weigh(found: Mapping[Outcome, tuple[str, ...]], words: Words) -> Difference:
    """`found` has a case for each way in which an old and a new trigger can come out."""
    stricter, looser, neutral = (
        [outcome for outcome in group if outcome in found][:1]
        for group in (_STRICTER, _LOOSER, _NEUTRAL)
    )
    cases = (Situation(found[each], *map(words.of, each)) for each in stricter + looser or neutral)
    return Difference(Effect.of(stricter=stricter, looser=looser), cases=tuple(cases))


class Judge:
    """Compares formulas of the old schema with formulas of the new."""

    def __init__(self, before: Analysis, after: Analysis) -> None:
        self.before, self.after = before, after
        self.old, self.new = old, new = before.schema, after.schema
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

    def compare(self, old: Trigger, new: Trigger, words: Words) -> Difference:
        if (old.formula, old.unless) == (new.formula, new.unless):
            return Difference()
        bare = dict(self._spellings(old, new))
        formulas = tuple(
            self._lowering.lower(n.rewrite(formula, lambda node: bare.get(node, node)))
            for formula in (old.formula, old.unless, new.formula, new.unless)
        )
        found: dict[Outcome, tuple[str, ...]] = {}
        try:
            for (was, lifted, now, is_lifted), given in outcomes(formulas, self._say).items():
                found.setdefault((False if lifted else was, False if is_lifted else now), given)
        except TooManyCasesError:
            return NOT_COMPARED
        return weigh(found, words)

    def _spellings(self, old: Trigger, new: Trigger) -> Iterator[tuple[n.Node, n.Node]]:
        """For each bare keyword, the ways to write its scope out."""
        refs = [
            (side, trigger.site, node)
            for side, trigger in enumerate((old, new))
            for node in n.walk(n.And((trigger.formula, trigger.unless)))
            if isinstance(node, n.Ref)
        ]
        scoped = {ref.keyword for _, _, ref in refs if isinstance(ref.base, n.Scope)}
        for side, site, ref in refs:
            if site and ref.base is None and ref.keyword in scoped:
                resolver = (self.before, self.after)[side].resolver
                scope = resolver.scope_of(ref.keyword, site)
                yield n.Ref(scope, ref.keyword), ref
                at_top = site.is_iod or resolver.schema.tables[site.owner].kind == "module"
                if at_top and scope in (n.Scope("item", len(site.within)), n.Scope("top")):
                    yield n.Ref(n.Scope("top"), ref.keyword), ref
                    yield n.Ref(n.Scope("item", len(site.within)), ref.keyword), ref

    def _say(self, node: n.Node) -> str:
        return in_words(n.rewrite(node, readable), self._both)
