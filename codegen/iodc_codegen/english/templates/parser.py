"""Parses a cell of a template, and gives its meaning if all its parses agree on one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Set
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, Literal, TypeAlias

import lark

from iodc_codegen.english.formula import DeclinedError

Start: TypeAlias = Literal["condition", "check"]
Tree: TypeAlias = lark.Tree[lark.Token]
_LONGEST = 1000
"""In characters. Earley's time grows fast with the length."""


@cache
def _parser(start: Start) -> lark.Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    any_case = re.sub(r'"[a-z]+"', r"\g<0>i", grammar)
    return lark.Lark(
        any_case, start=start, lexer="basic", ambiguity="explicit", maybe_placeholders=False
    )


@cache
def parses(start: Start, text: str) -> tuple[Tree, ...]:
    if len(text) > _LONGEST:
        return ()
    try:
        forest = _parser(start).parse(re.sub("[\u201c\u201d]", '"', text))
    except lark.UnexpectedInput:
        return ()
    return tuple(dict.fromkeys(_trees(forest)))


def _trees(node: Any) -> Iterator[Any]:
    if not isinstance(node, lark.Tree):
        yield node
    elif node.data == "_ambig":
        for each in node.children:
            yield from _trees(each)
    else:
        for children in product(*map(_trees, node.children)):
            yield lark.Tree(node.data, list(children))


def meaning(start: Start, text: str, builder: object) -> Any:
    """`builder` has a method for each rule, which takes the meanings of the rule's parts."""

    def build(node: Tree | lark.Token) -> Any:
        if isinstance(node, lark.Token):
            return str(node)
        return getattr(builder, node.data)(*map(build, node.children))

    meanings = {build(tree) for tree in parses(start, text)}
    if len(meanings) != 1:
        raise DeclinedError("it has several meanings" if meanings else "its form is unknown")
    return meanings.pop()


def code_key(token: str) -> tuple[str, str]:
    value, scheme, _ = token.removeprefix("(").split(",", 2)
    return value.strip(), scheme.strip()


def call(function: str, *arguments: str, texts: tuple[str, ...] = ()) -> str:
    quoted = ('"' + each.replace("\\", "\\\\") + '"' for each in texts)
    return f"{function}({', '.join((*arguments, *quoted))})"


def group_id(token: str, groups: Set[str]) -> str:
    if (id_ := token.split()[1]) not in groups:
        raise DeclinedError(f"there is no CID {id_}")
    return id_


def number(token: str) -> str:
    """The token also takes a row's number, such as "6b"."""
    if not re.fullmatch(r"(0|[1-9]\d*)(\.\d+)?", token):
        raise DeclinedError(f"{token} is no number")
    return token
