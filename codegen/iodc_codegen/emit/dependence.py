"""What a part of a formula takes from around it, and how to cut an aggregate loose from that."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import FUNCTIONS
from iodc_codegen.conditions.signatures import ATTRIBUTE_KINDS, Type
from iodc_codegen.conditions.typecheck import Types

ITEM, TOP = n.Scope("item"), n.Scope("top")
UNDEFINED = n.Scope("undefined")
_SAME_EVERYWHERE = (TOP, n.Scope("shared"), n.Scope("meta"))
_SEARCHED = (n.Scope("nearest"), n.Scope("nearest_frame"), UNDEFINED)
_SCALARS = (Type.TRUTH, Type.TEXT, Type.NUMBER, Type.TAG, Type.OPAQUE)

Inputs = frozenset[n.Node]
NOTHING: Inputs = frozenset()
AT_HAND: Inputs = frozenset({ITEM})
AT_TOP_LEVEL = AT_HAND.union(_SAME_EVERYWHERE)


def inputs(node: n.Node) -> Inputs:
    """The free variables, and the scopes that depend on the item at hand."""
    if isinstance(node, n.Variable | n.Scope):
        return frozenset({node}).difference(_SAME_EVERYWHERE)
    found = NOTHING.union(*map(inputs, n.children(node)))
    if isinstance(node, n.Aggregate):
        return found - variables(node.loops)
    return found | {ITEM} if _asks_the_item(node) else found


def variables(loops: Iterable[n.Loop]) -> Inputs:
    return frozenset(n.Variable(loop.variable) for loop in loops)


def holder(source: n.Node) -> n.Node:
    """The item that holds what a loop runs over. An attribute stands for the nearest holder."""
    match source:
        case n.Frames():
            return TOP
        case n.Values(of):
            return holder(of)
        case n.Ref(base) if base is not None:
            return source if base in _SEARCHED else base
    return ITEM


def root(source: n.Node) -> n.Node:
    """The scope or variable at which the way to a loop's source begins."""
    node = holder(source)
    while isinstance(node, n.Index | n.Ref):
        node = node.of if isinstance(node, n.Index) else node.base or ITEM
    return node


def in_holder(source: n.Node) -> n.Node:
    """The source as its holder sees it."""
    if isinstance(source, n.Values):
        return replace(source, of=n.here(source.of.keyword))
    return n.here(source.keyword) if isinstance(source, n.Ref) else source


@dataclass(frozen=True)
class Detached:
    """An aggregate as a function of one item and some values."""

    aggregate: n.Aggregate
    """In it, `item` is the holder."""
    holder: n.Node
    arguments: dict[n.Node, n.Variable]
    """Each value that it takes from around it, and the parameter that stands for that."""


def detach(node: n.Aggregate, types: Types, fresh: Inputs) -> Detached | None:
    """None if no answer would be asked for twice, or if it hangs on more than one item.

    The `fresh` items are others each time that the aggregate is evaluated.
    """
    own = variables(node.loops)
    outer = [loop for loop in node.loops if root(loop.source) not in own]
    if any(root(loop.source) in fresh for loop in outer):
        return None
    cut = _Cut(types)
    element, where = cut.loosened(node.element, own), cut.loosened(node.where, own)
    # The caller asks whether the sources of this aggregate are defined, but not those within it.
    if any(UNDEFINED in n.walk(each) or fresh & inputs(each) for each in cut.holders):
        return None
    holders = cut.holders | {holder(each.source) for each in outer if inputs(each.source)}
    if len(holders) > 1:
        return None
    chosen = holders.pop() if holders else holder(outer[0].source)
    loops = tuple(
        replace(loop, source=in_holder(loop.source)) if holder(loop.source) == chosen else loop
        for loop in node.loops
    )
    return Detached(n.Aggregate(node.function, element, loops, where), chosen, cut.arguments)


@dataclass
class _Cut:
    types: Types
    holders: set[n.Node] = field(default_factory=set)
    arguments: dict[n.Node, n.Variable] = field(default_factory=dict)

    def loosened(self, node: n.Node, bound: Inputs) -> n.Node:
        """With a parameter for each value from outside, and `item` for each item from outside."""
        needs = inputs(node)
        if needs <= bound:
            return node
        if needs.isdisjoint(bound) and not isinstance(node, n.Group | n.Loop):
            kind = None if isinstance(node, n.Values) else self.types.kind(node)
            if kind in _SCALARS:
                return self._parameter(node)
            self.holders.add(node if kind is Type.ITEM else holder(node))
            return ITEM if kind is Type.ITEM else in_holder(node)
        if _asks_the_item(node):
            self.holders.add(ITEM)
        if isinstance(node, n.Call) and _takes_an_outer_attribute(node, bound):
            attribute, *rest = node.arguments
            self.holders.add(holder(attribute))
            others = (self.loosened(each, bound) for each in rest)
            return n.call(node.function, in_holder(attribute), *others)
        if isinstance(node, n.Aggregate):
            bound |= variables(node.loops)
        return n.with_children(node, lambda child: self.loosened(child, bound))

    def _parameter(self, node: n.Node) -> n.Variable:
        """A parameter's name begins with a capital, so it hides no variable of the formula."""
        if isinstance(node, n.Variable) and node.name.islower():
            return self.arguments.setdefault(node, node)
        if node not in self.arguments:
            wanted = name = subject(node) or self.types.kind(node).name.title()
            taken, number = {each.name.lower() for each in self.arguments.values()}, 1
            while name.lower() in taken:
                number += 1
                name = f"{wanted}_{number}"
            self.arguments[node] = n.Variable(name[0].upper() + name[1:])
        return self.arguments[node]


def subject(node: n.Node) -> str:
    """What to name a value or a loop's source after, if anything."""
    match node:
        case n.Index(of) | n.Values(of):
            return of.keyword
        case n.Ref(_, name) | n.Call(name) | n.Variable(name):
            return name
    return "frames" if isinstance(node, n.Frames) else ""


def _takes_an_outer_attribute(node: n.Call, bound: Inputs) -> bool:
    """No parameter can stand for a whole attribute."""
    kinds = FUNCTIONS[node.function].parameters[:1]
    return not ATTRIBUTE_KINDS.isdisjoint(kinds) and not inputs(node.arguments[0]) <= bound


def _asks_the_item(node: n.Node) -> bool:
    return isinstance(node, n.Call) and FUNCTIONS[node.function].asks_the_item
