"""What becomes of a condition for which no IOD of the schema has a pair."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import call
from iodc_codegen.interpreter.evaluator import every, negate, some
from iodc_codegen.interpreter.setting import Verdict
from iodc_codegen.schema.model import Iod, ModuleUse, Schema
from tests.proof.pairs import PairFinder
from tests.proof.targets import Target

_ANY: frozenset[Verdict] = frozenset({True, False, None})


def is_beyond_reach(target: Target, finder: PairFinder) -> bool:
    """A proof that no data set is known to break a condition, whatever facts are asserted.

    Each clause is given every verdict that it could have by itself. If the premise is not true in
    any combination, it never is.
    """
    bounds = _Bounds(target, finder)
    is_barred_module = isinstance(target.holder, ModuleUse) and target.side == "not allowed"
    if is_barred_module and True not in bounds.of_module(target.subject):
        return True
    return True not in bounds.of(target.premise)


@dataclass(frozen=True)
class _Bounds:
    target: Target
    finder: PairFinder

    def of(self, node: n.Node) -> frozenset[Verdict]:
        presence = self.target.presence
        if not self.target.table and presence in (node, n.Or((node,))):
            return frozenset({self.target.side == "not allowed"})
        match node:
            case n.Truth(value):
                return frozenset({value})
            case n.Not(operand):
                return frozenset(map(negate, self.of(operand)))
            case n.And(operands) | n.Or(operands):
                join = every if isinstance(node, n.And) else some
                verdicts = self.of(operands[0])
                for operand in operands[1:]:
                    verdicts = frozenset(map(join, product(verdicts, self.of(operand))))
                return verdicts
            case n.Call("changes") | n.Call("present", [n.Ref(n.Scope("undefined"))]):
                return frozenset({True, None})
            case n.Call("absent", arguments):
                return self.of(n.Not(call("present", *arguments)))
            case n.Call("module_present", [n.Name(module)]):
                return self.of_module(module)
        return _ANY

    def of_module(self, module: str) -> frozenset[Verdict]:
        """Nothing shows an optional module whose attributes all belong to other modules too."""
        iods = {route.iod for route in self.finder.routes.to(self.target.site)}
        for layout in map(self.finder.builder.layout, iods):
            is_mandatory = any(p.name == module and p.presence.level == "M" for p in layout.modules)
            if is_mandatory or layout.own.get(module):
                return _ANY
        return frozenset({False, None}) if iods else _ANY


def with_own_iods(
    finder: PairFinder, targets: Iterable[Target]
) -> tuple[Schema, dict[Target, str]]:
    """The schema with made-up IODs, and the one for each target.

    Each is a real IOD without the other modules that have a say about the target's attributes. A
    table that holds the target is a mandatory module of it.
    """
    schema = finder.builder.schema
    made: dict[Iod, str] = {}
    ids = {}
    for target in targets:
        ids[target] = made.setdefault(_own_iod(finder, target), f"made_up_{len(made)}")
    iods = {id_: replace(iod, id=id_, name=id_) for iod, id_ in made.items()}
    return replace(schema, iods={**schema.iods, **iods}), ids


def _own_iod(finder: PairFinder, target: Target) -> Iod:
    keywords_of = partial(_keywords, finder.builder.analysis)
    if isinstance(target.holder, ModuleUse):
        own, contested = target.holder, keywords_of(target.subject)
    else:
        own = ModuleUse(target.site.owner, "Image", "M")
        contested = frozenset((*target.site.within, target.subject)[:1])
    models = [finder.builder.schema.iods[route.iod] for route in finder.routes.to(target.site)[:1]]
    modules = [
        replace(use, usage="M" if use.usage == "M" else "U", condition=None)
        for model in models
        for use in model.modules
        if use.module != own.module and contested.isdisjoint(keywords_of(use.module))
    ]
    groups = tuple(use for model in models for use in model.groups if use.macro != own.module)
    return Iod("", "", "0", (own, *modules), groups, "0")


def _keywords(analysis: Analysis, table: str) -> frozenset[str]:
    return analysis.resolver.keywords(Site(table))
