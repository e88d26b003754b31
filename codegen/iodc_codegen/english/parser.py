"""Runs the grammar over the tokens of one sentence."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, TypeAlias, get_args

import lark

from iodc_codegen.english.clauses import Clauses
from iodc_codegen.english.constraints import Constraint, Constraints
from iodc_codegen.english.formula import DeclinedError
from iodc_codegen.english.ground import Ground
from iodc_codegen.english.prose import with_prose
from iodc_codegen.english.statements import Statements
from iodc_codegen.english.tokens import Token, Tokenizer
from iodc_codegen.english.vocabulary import Vocabulary

Start: TypeAlias = Literal["presence", "side", "demand", "title", "retyping", "constraint"]
_DECLARED = {
    "ATTRIBUTE_NAME",
    "MODULE_NAME",
    "GROUP_NAME",
    "IOD_NAME",
    "UID",
    "CODE",
    "TERM",
    "NUMERAL",
    "PROSE",
}

_LONGEST_SENTENCE = 2000
"""In characters: about three times the standard's longest. Parsing takes more than linear time."""
_DEAD_ENDS: defaultdict[Start, set[tuple[str, ...]]] = defaultdict(set)
"""Openings that no form has."""
_HAS_NOUNS = re.compile(r"^(?:Uniquely|Index of|The \w+ value \()|in which it|Standard Extended")
"""The forms of constraint that have room for any word. Trying the others would only take time."""


@dataclass(frozen=True)
class Parsed:
    meaning: Any
    """What statements.py gives for the start rule; None if the sentence is declined."""
    slips: tuple[str, ...] = ()


class _Tokenized(lark.lexer.Lexer):
    def __init__(self, _: object) -> None:
        pass

    def lex(self, tokens: list[lark.Token]) -> Iterator[lark.Token]:  # type: ignore[override]
        return iter(tokens)


@cache
def _grammar(of_constraints: bool) -> lark.Lark:
    """The words of the constraints stay apart, as a known word changes what counts as prose."""
    names = ("grammar.lark", "constraints.lark")[: 1 + of_constraints]
    return lark.Lark(
        "".join(Path(__file__).with_name(name).read_text(encoding="utf-8") for name in names),
        start=["constraint"]
        if of_constraints
        else [e for e in get_args(Start) if e != "constraint"],
        lexer=_Tokenized,
        maybe_placeholders=False,
    )


@cache
def _words(of_constraints: bool) -> Mapping[str, str]:
    """The terminal of each word."""
    return {each.pattern.value: each.name for each in _grammar(of_constraints).terminals}


@cache
def _outline(start: Start, terminals: tuple[str, ...]) -> lark.ParseTree | None:
    """The tree of every sentence of this shape, each leaf holding its token's position.

    Sentences far outnumber their shapes, and parsing is what takes the time.
    """
    dead_ends = _DEAD_ENDS[start]
    if not all(terminals) or any(terminals[: at + 1] in dead_ends for at in range(len(terminals))):
        return None
    leaves = [lark.Token(terminal, str(at)) for at, terminal in enumerate(terminals)]
    try:
        return _grammar(start == "constraint").parse(leaves, start)
    except lark.UnexpectedToken as error:
        dead_ends.add(terminals[: int(error.token) + 1])
        return None
    except lark.UnexpectedInput:
        return None


def _filled(outline: lark.ParseTree, tokens: list[Token]) -> lark.ParseTree:
    children = [
        lark.Token(child.type, tokens[int(child)].value)
        if isinstance(child, lark.Token)
        else _filled(child, tokens)
        for child in outline.children
    ]
    return lark.Tree(outline.data, children)


class Parser:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._tokens = cache(Tokenizer(vocabulary).tokens)

    def parse(self, start: Start, sentence: str, keyword: str = "") -> Parsed:
        """`keyword` is that of the row that holds the sentence."""
        return self._parse(start, sentence, Statements(self._vocabulary, keyword))

    def constraints(self, sentence: str, ground: Ground) -> list[Constraint]:
        found = self._parse("constraint", sentence, Constraints(self._vocabulary, ground)).meaning
        return [found] if isinstance(found, Constraint) else found or []

    def _parse(self, start: Start, sentence: str, meanings: Clauses) -> Parsed:
        if len(sentence) > _LONGEST_SENTENCE:
            return Parsed(None)
        tokens, words = self._tokens(sentence), _words(start == "constraint")
        if start not in ("demand", "constraint"):
            tokens = with_prose(tokens, words.keys())
        slips = tuple(each.slip for each in tokens if each.slip)
        other = "OTHER" if start == "constraint" and _HAS_NOUNS.search(sentence) else ""
        outline = _outline(start, tuple(_terminal(each, words, other) for each in tokens))
        if outline is None:
            return Parsed(None, slips)
        try:
            meaning = meanings.transform(_filled(outline, tokens))
        except lark.exceptions.VisitError as error:
            # A ValueError is a fraction where the form needs a whole number.
            if not isinstance(error.orig_exc, DeclinedError | ValueError):
                raise
            return Parsed(None, slips)
        return Parsed(meaning, (*slips, *meanings.slips))


def _terminal(token: Token, words: Mapping[str, str], other: str) -> str:
    if token.kind in _DECLARED:
        return token.kind
    return words.get(token.value, other if token.value.isalpha() else "")
