"""The few kinds of Python that are generated. `wrapping` breaks their long lines."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from iodc_codegen.conditions import nodes as n

INDENT = "    "
STRING = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'""")
_INNERMOST = re.compile(r"\([^()]*\)")
# Not `<` and `>=`: both are false of an unknown number.
_OPPOSITES = (
    (" is not ", " is "),
    (" is ", " is not "),
    (" not in ", " in "),
    (" in ", " not in "),
    (" == ", " != "),
    (" != ", " == "),
)


@dataclass(frozen=True)
class Joined:
    operator: Literal["and", "or"]
    operands: tuple[Test, ...]


@dataclass(frozen=True)
class Quantified:
    function: Literal["any", "all"]
    test: Test
    loops: str


@dataclass(frozen=True)
class InFrames:
    """As `Quantified` over this frame, in a form whose answer the runtime can remember."""

    function: Literal["some", "every"]
    test: Test
    tags: str


Test: TypeAlias = "bool | str | Joined | Quantified | InFrames"
"""A Boolean expression. A str binds at least as tightly as `not`."""


def join(operator: Literal["and", "or"], tests: Iterable[Test]) -> Test:
    """Constants are folded away, so that no dead branch is written."""
    decisive = operator == "or"
    operands: list[Test] = []
    for test in tests:
        if test is decisive:
            return decisive
        if isinstance(test, Joined) and test.operator == operator:
            operands += test.operands
        elif not isinstance(test, bool):
            operands.append(test)
    unique = tuple(dict.fromkeys(operands))
    return Joined(operator, unique) if len(unique) > 1 else unique[0] if unique else not decisive


def both(*tests: Test) -> Test:
    return join("and", tests)


def either(*tests: Test) -> Test:
    return join("or", tests)


def negate(test: Test) -> Test:
    if isinstance(test, bool):
        return not test
    if isinstance(test, Joined):
        return join("or" if test.operator == "and" else "and", map(negate, test.operands))
    if isinstance(test, Quantified):
        return Quantified("all" if test.function == "any" else "any", negate(test.test), test.loops)
    if isinstance(test, InFrames):
        return InFrames(
            "every" if test.function == "some" else "some", negate(test.test), test.tags
        )
    if test.startswith("not "):
        return test.removeprefix("not ")
    outline = _outline(test)
    for operator, opposite in _OPPOSITES:
        if (at := outline.find(operator)) >= 0:
            return test[:at] + opposite + test[at + len(operator) :]
    return f"not ({test})" if " " in outline else f"not {test}"


def _outline(code: str) -> str:
    """The code with all that is in strings and brackets blotted out."""
    outline = STRING.sub(lambda match: "#" * len(match[0]), code)
    while "(" in outline:
        outline = _INNERMOST.sub(lambda match: "#" * len(match[0]), outline)
    return outline


def inline(test: Test, *, nested: bool = False) -> str:
    if isinstance(test, Quantified):
        return f"{test.function}({inline(test.test)} {test.loops})"
    if isinstance(test, InFrames):
        return f"item.{test.function}_frame(lambda frame: {inline(test.test)}, {test.tags})"
    if not isinstance(test, Joined):
        return str(test)
    text = f" {test.operator} ".join(inline(operand, nested=True) for operand in test.operands)
    return f"({text})" if nested else text


def junction(tree: n.Node, leaf: Callable[[n.Node], str]) -> str:
    """A tree of `conditions.clauses`, as `iodc.runtime.conditions.Clauses`."""
    if not isinstance(tree, n.And | n.Or):
        return leaf(tree)
    joint = "all_of" if isinstance(tree, n.And) else "one_of"
    return f"rt.{joint}({', '.join(junction(each, leaf) for each in tree.operands)})"


Lines: TypeAlias = list[str]
"""Statements, each on one line however long, and indented relative to the first."""


def call(function: str, *arguments: str) -> Lines:
    return [f"{function}({', '.join(arguments)})"]


def block(head: str, body: Lines) -> Lines:
    """Nothing, if the body is empty."""
    return [f"{head}:", *(INDENT + line for line in body)] if body else []


def branch(test: Test, body: Lines) -> Lines:
    if isinstance(test, bool):
        return body if test else []
    return block(f"if {inline(test)}", body)
