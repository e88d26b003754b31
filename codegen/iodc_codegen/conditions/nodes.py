"""The syntax tree of a formula."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, Literal, TypeAlias

from iodc.errors import IodcError

THIS = "this"
_PLAIN_FIELDS = ("str", "int", "bool", "bool | None", "str | int | float", "ScopeName")

ScopeName: TypeAlias = Literal[
    "item", "top", "first", "previous", "frame", "shared",
    "meta", "nearest", "nearest_frame", "undefined",
]  # fmt: skip
"""The last four cannot be written. "meta" is the file meta. `analysis.scopes` gives the others to a
bare keyword whose uses disagree (some of them in functional groups, for "nearest_frame") or that no
use defines."""


class FormulaError(IodcError):
    """A formula that cannot be parsed or makes no sense."""


@dataclass(frozen=True)
class Node:
    pass


@dataclass(frozen=True)
class Truth(Node):
    value: bool | None
    """None is `unknown`."""


@dataclass(frozen=True)
class Constant(Node):
    value: str | int | float


@dataclass(frozen=True)
class TagOf(Node):
    keyword: str


@dataclass(frozen=True)
class Name(Node):
    """The id of a fact, module, macro or IOD, as a function's argument."""

    id: str


@dataclass(frozen=True)
class Variable(Node):
    name: str


@dataclass(frozen=True)
class Scope(Node):
    name: ScopeName
    up: int = 0
    """For "item", the number of enclosing items to go out: `parent` is 1."""


@dataclass(frozen=True)
class Ref(Node):
    """An attribute of the item `base`. A bare keyword, and `this`, have no base."""

    base: Node | None
    keyword: str


@dataclass(frozen=True)
class Index(Node):
    """Value n of an attribute, or item n of a sequence."""

    of: Ref
    position: int


@dataclass(frozen=True)
class Not(Node):
    operand: Node


@dataclass(frozen=True)
class And(Node):
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Or(Node):
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Group(Node):
    """A tuple."""

    members: tuple[Node, ...]


@dataclass(frozen=True)
class Compare(Node):
    """For `in` and `not in`, `right` is a Group of constants."""

    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Arithmetic(Node):
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Choice(Node):
    """`then if test else otherwise`, of numbers."""

    then: Node
    test: Node
    otherwise: Node


@dataclass(frozen=True)
class Call(Node):
    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Frames(Node):
    """Every frame, as the source of a loop."""


@dataclass(frozen=True)
class Values(Node):
    """The Values of an attribute, as the source of a loop."""

    of: Ref
    positions: bool = False
    """Not the Values but where its numbers stand, from 1."""


@dataclass(frozen=True)
class Loop(Node):
    variable: str
    source: Node


@dataclass(frozen=True)
class Aggregate(Node):
    """`function(element for ... if where)`."""

    function: str
    element: Node
    loops: tuple[Loop, ...]
    where: Node = Truth(True)


TRUE, FALSE, UNKNOWN = Truth(True), Truth(False), Truth(None)
FRAME_SCOPES = (Scope("frame"), Scope("nearest_frame"))


def negation(node: Node) -> Node:
    if isinstance(node, Truth):
        return node if node.value is None else Truth(not node.value)
    return node.operand if isinstance(node, Not) else Not(node)


def conjunction(*operands: Node) -> Node:
    return _junction(And, operands, absorbing=FALSE, neutral=TRUE)


def disjunction(*operands: Node) -> Node:
    return _junction(Or, operands, absorbing=TRUE, neutral=FALSE)


def _junction(
    kind: type[And | Or], operands: Iterable[Node], absorbing: Node, neutral: Node
) -> Node:
    kept: dict[Node, None] = {}
    for operand in operands:
        kept.update(dict.fromkeys(operand.operands if isinstance(operand, kind) else (operand,)))
    kept.pop(neutral, None)
    if absorbing in kept:
        return absorbing
    return kind(tuple(kept)) if len(kept) > 1 else next(iter(kept), neutral)


_PARTS: dict[type[Node], tuple[str, ...]] = {}


def _parts(kind: type[Node]) -> tuple[str, ...]:
    """The fields that may hold nodes."""
    if kind not in _PARTS:
        _PARTS[kind] = tuple(each.name for each in fields(kind) if each.type not in _PLAIN_FIELDS)
    return _PARTS[kind]


def children(node: Node) -> Iterator[Node]:
    for name in _parts(type(node)):
        value = getattr(node, name)
        if isinstance(value, Node):
            yield value
        elif isinstance(value, tuple):
            yield from value


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order written."""
    waiting = [node]
    while waiting:
        yield (each := waiting.pop())
        if _parts(type(each)):
            waiting += reversed([*children(each)])


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    changed: dict[str, Any] = {}
    for name in _parts(type(node)):
        value = getattr(node, name)
        if isinstance(value, Node):
            changed[name] = change(value)
        elif isinstance(value, tuple):
            changed[name] = tuple(map(change, value))
    return replace(node, **changed) if changed else node


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` to every node, the innermost first."""
    return change(with_children(node, lambda child: rewrite(child, change)))


def is_constant(node: Node) -> bool:
    if isinstance(node, Group):
        return all(is_constant(member) for member in node.members)
    return isinstance(node, Constant | TagOf)


def is_per_frame(formula: Node) -> bool:
    """Whether a resolved formula looks at this frame."""
    return any(node in FRAME_SCOPES for node in walk(formula) if isinstance(node, Scope))


def keywords_in(formula: Node) -> frozenset[str]:
    return frozenset(node.keyword for node in walk(formula) if isinstance(node, Ref))


def call(function: str, *arguments: Node) -> Call:
    return Call(function, arguments)


def here(keyword: str) -> Ref:
    return Ref(Scope("item"), keyword)
