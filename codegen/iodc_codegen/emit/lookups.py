"""Orders the loops of an aggregate, and finds those that an index can take the place of.

A row adds nothing to an aggregate if one of the `demands` on it is false. So where one of them is
`key == probe`, the loop need not visit the rows whose key is known to differ.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.emit.dependence import NOTHING, UNDEFINED, Inputs, inputs, root, variables

QUANTIFIERS = ("any", "all")


@dataclass(frozen=True)
class Lookup:
    """Loops that run once for the holder of the first, to make the rows of an index."""

    loops: tuple[n.Loop, ...]
    keys: tuple[n.Node, ...]
    probes: tuple[n.Node, ...]
    where: n.Node
    """The demands that need nothing but the row."""
    alike: bool
    """Whether all rows come to the same if it is unknown whether their key equals the probe."""


Step = n.Loop | Lookup


@dataclass(frozen=True)
class Plan:
    aggregate: n.Aggregate
    """It has the same value as the one that was planned."""
    steps: tuple[Step, ...]

    @property
    def lookups(self) -> list[Lookup]:
        return [step for step in self.steps if isinstance(step, Lookup)]


def plan(node: n.Aggregate, fresh: Inputs) -> Plan:
    """The `fresh` items are others each time, so an index of their sequences would serve once."""
    ordered = Plan(node, tuple(_steps(node, fresh)))
    if ordered.lookups:
        return ordered
    if node.function in QUANTIFIERS:
        for merged in _merged(node):
            found = Plan(merged, tuple(_steps(merged, fresh)))
            if any(each.loops[0] in node.loops for each in found.lookups):
                return found
        node = _nested(node, [step for step in ordered.steps if isinstance(step, n.Loop)])
    return Plan(node, node.loops)


def fresh_after(step: Step, fresh: Inputs) -> Inputs:
    """No frame is fresh, as many may share their groups."""
    if isinstance(step, n.Loop) and root(step.source) in fresh and step.source != n.Frames():
        return variables([step])
    return NOTHING


def demands(node: n.Aggregate) -> list[n.Node]:
    """What must all hold of a row if it is to count; for `all`, to count against it."""
    more = {"any": node.element, "all": n.negation(node.element)}.get(node.function, n.TRUE)
    return [each for each in _conjuncts(n.And((node.where, more))) if each != n.TRUE]


def _conjuncts(node: n.Node) -> Iterator[n.Node]:
    match node:
        case n.And(operands):
            for operand in operands:
                yield from _conjuncts(operand)
        case n.Not(n.Or(operands)):
            for operand in operands:
                yield from _conjuncts(n.negation(operand))
        case n.Not(n.Not(operand)):
            yield from _conjuncts(operand)
        case n.Not(n.Compare("!=", left, right)) if not n.is_constant(right):
            yield n.Compare("==", left, right)
        case _:
            yield node


def _steps(node: n.Aggregate, fresh: Inputs) -> Iterator[Step]:
    """Lookups first, as they leave few rows; then fresh items, which may give a probe."""
    waiting = list(node.loops)
    while waiting:
        ready = [loop for loop in waiting if root(loop.source) not in variables(waiting)]
        new = [loop for loop in ready if root(loop.source) in fresh]
        lookups = [_lookup(node, loop, waiting) for loop in ready if loop not in new]
        choices: list[Step] = [*filter(None, lookups), *new, *ready]
        yield (step := choices[0])
        done = step.loops if isinstance(step, Lookup) else (step,)
        waiting = [loop for loop in waiting if loop not in done]
        fresh = fresh_after(step, fresh)


def _lookup(node: n.Aggregate, first: n.Loop, waiting: Sequence[n.Loop]) -> Lookup | None:
    family = [first]
    for loop in waiting:
        family += [loop] if root(loop.source) in variables(family) else []
    wanted = demands(node)
    pairs = {
        demand: (key, probe)
        for demand in wanted
        if isinstance(demand, n.Compare) and demand.operator == "=="
        for key, probe in ((demand.left, demand.right), (demand.right, demand.left))
        if _is_of(key, variables(family))
        and inputs(probe)
        and inputs(probe).isdisjoint(variables(waiting))
    }
    if not pairs:
        return None
    keys, probes = zip(*pairs.values(), strict=True)
    loops = _leading_to(inputs(n.Group(keys)), family)
    row = variables(loops)
    own = [each for each in wanted if _is_of(each, row)]
    alike = (
        node.function != "unique"
        and len(loops) == len(family)
        and all(each in pairs or each in own or row.isdisjoint(inputs(each)) for each in wanted)
    )
    return Lookup(loops, keys, probes, n.conjunction(*own), alike)


def _is_of(node: n.Node, row: Inputs) -> bool:
    return NOTHING < inputs(node) <= row


def _leading_to(needed: Inputs, family: Sequence[n.Loop]) -> tuple[n.Loop, ...]:
    for loop in reversed(family):
        if n.Variable(loop.variable) in needed:
            needed |= {root(loop.source)}
    return tuple(loop for loop in family if n.Variable(loop.variable) in needed)


def _merged(node: n.Aggregate) -> Iterator[n.Aggregate]:
    """`any(P and any(Q for y) for x)` is `any(P and Q for x for y)`, with three values too."""
    wanted = demands(node)
    for demand in wanted:
        match demand:
            case n.Aggregate("any") as inner:
                pass
            case n.Not(n.Aggregate("all") as inner):
                pass
            case _:
                continue
        is_defined = not any(UNDEFINED in n.walk(loop) for loop in inner.loops)
        if is_defined and variables(inner.loops).isdisjoint(variables(node.loops)):
            body = n.conjunction(*(each for each in wanted if each != demand), *demands(inner))
            element = body if node.function == "any" else n.negation(body)
            merged = n.Aggregate(node.function, element, node.loops + inner.loops)
            yield merged
            yield from _merged(merged)


def _nested(node: n.Aggregate, loops: Sequence[n.Loop]) -> n.Aggregate:
    """A loop that runs again for each row before it gets an aggregate, which can be remembered."""
    for at in range(1, len(loops)):
        if root(loops[at].source) != n.Variable(loops[at - 1].variable):
            inner = n.Aggregate(node.function, node.element, tuple(loops[at:]), node.where)
            return n.Aggregate(node.function, inner, tuple(loops[:at]))
    return node
