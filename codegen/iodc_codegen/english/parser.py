"""Runs grammar.lark over the tokens of one sentence."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeAlias

import lark

from iodc_codegen.english.formula import DeclinedError
from iodc_codegen.english.prose import with_prose
from iodc_codegen.english.statements import Statements
from iodc_codegen.english.tokens import Token, Tokenizer
from iodc_codegen.english.vocabulary import Vocabulary

Start: TypeAlias = Literal["presence", "side", "demand", "title"]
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
def _grammar() -> lark.Lark:
    return lark.Lark.open(
        "grammar.lark",
        rel_to=__file__,
        start=["presence", "side", "demand", "title"],
        lexer=_Tokenized,
        maybe_placeholders=False,
    )


@cache
def _outline(start: Start, terminals: tuple[str, ...]) -> lark.ParseTree | None:
    """The tree of every sentence of this shape, each leaf holding its token's position.

    Sentences far outnumber their shapes, and parsing is what takes the time.
    """
    if not all(terminals):
        return None
    leaves = [lark.Token(terminal, str(at)) for at, terminal in enumerate(terminals)]
    try:
        return _grammar().parse(leaves, start)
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
        self._words = {each.pattern.value: each.name for each in _grammar().terminals}

    def parse(self, start: Start, sentence: str, keyword: str = "") -> Parsed:
        """`keyword` is that of the row that holds the sentence."""
        if len(sentence) > _LONGEST_SENTENCE:
            return Parsed(None)
        tokens = self._tokens(sentence)
        if start != "demand":
            tokens = with_prose(tokens, self._words.keys())
        slips = tuple(each.slip for each in tokens if each.slip)
        outline = _outline(start, tuple(map(self._terminal, tokens)))
        if outline is None:
            return Parsed(None, slips)
        statements = Statements(self._vocabulary, keyword)
        try:
            meaning = statements.transform(_filled(outline, tokens))
        except lark.exceptions.VisitError as error:
            # A ValueError is a fraction where the form needs a whole number.
            if not isinstance(error.orig_exc, DeclinedError | ValueError):
                raise
            return Parsed(None, slips)
        return Parsed(meaning, (*slips, *statements.slips))

    def _terminal(self, token: Token) -> str:
        return token.kind if token.kind in _DECLARED else self._words.get(token.value, "")
