"""The few kinds of Python that are generated, and their layout in lines."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

WIDTH = 100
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


Test: TypeAlias = "bool | str | Joined | Quantified"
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
    if not isinstance(test, Joined):
        return str(test)
    text = f" {test.operator} ".join(inline(operand, nested=True) for operand in test.operands)
    return f"({text})" if nested else text


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[str, ...]


@dataclass(frozen=True)
class If:
    branches: tuple[tuple[Test, tuple[Statement, ...]], ...]


@dataclass(frozen=True)
class For:
    head: str
    body: tuple[Statement, ...]


Statement: TypeAlias = Call | If | For


def call(function: str, *arguments: str) -> list[Statement]:
    return [Call(function, arguments)]


def branch(*branches: tuple[Test, Sequence[Statement]]) -> list[Statement]:
    """if, elif and (for the test True) else, without the branches that do nothing."""
    kept: list[tuple[Test, tuple[Statement, ...]]] = []
    skipped: Test = True
    for test, body in branches:
        guarded = both(skipped, test)
        if not body:
            skipped = both(skipped, negate(test))
        elif guarded is not False:
            kept.append((guarded, tuple(body)))
        if test is True:
            break
    if kept and kept[0][0] is True:
        return list(kept[0][1])
    match kept[-1:]:
        case [(True, (If(more),))]:
            kept[-1:] = more
    return [If(tuple(kept))] if kept else []


def lines(statements: Iterable[Statement], indent: str = INDENT) -> Iterator[str]:
    for statement in statements:
        match statement:
            case Call(function, arguments):
                yield from _call_lines(function, arguments, indent)
            case For(head, body):
                yield f"{indent}for {head}:"
                yield from lines(body, indent + INDENT)
            case If(branches):
                for number, (test, body) in enumerate(branches):
                    yield from _test_lines("elif" if number else "if", test, indent)
                    yield from lines(body, indent + INDENT)


def _call_lines(function: str, arguments: tuple[str, ...], indent: str) -> Iterator[str]:
    together = ", ".join(arguments)
    if len(line := f"{indent}{function}({together})") <= WIDTH:
        yield line
        return
    yield f"{indent}{function}("
    if len(line := indent + INDENT + together) <= WIDTH:
        yield line
    else:
        yield from (f"{indent}{INDENT}{argument}," for argument in arguments)
    yield f"{indent})"


def _test_lines(word: str, test: Test, indent: str) -> Iterator[str]:
    if test is True:
        yield f"{indent}else:"
    elif len(line := f"{indent}{word} {inline(test)}:") <= WIDTH:
        yield line
    else:
        yield from _broken(f"{word} ", test, ":", indent)


def _broken(start: str, test: Test, end: str, indent: str) -> Iterator[str]:
    """A test that is too long for its line."""
    inner = indent + INDENT
    if isinstance(test, Quantified):
        yield f"{indent}{start}{test.function}("
        yield from _operand_lines(test.test, inner)
        yield inner + test.loops
    elif isinstance(test, Joined):
        yield f"{indent}{start}("
        yield from _operand_lines(test, inner)
    else:
        yield f"{indent}{start}{test}{end}"
        return
    yield f"{indent}){end}"


def _operand_lines(test: Test, indent: str) -> Iterator[str]:
    operator, operands = (
        (test.operator, test.operands) if isinstance(test, Joined) else ("", (test,))
    )
    for number, operand in enumerate(operands):
        start = f"{operator} " if number else ""
        if len(line := indent + start + inline(operand, nested=True)) <= WIDTH:
            yield line
        else:
            yield from _broken(start, operand, "", indent)
