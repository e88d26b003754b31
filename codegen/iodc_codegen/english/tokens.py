"""Turns a sentence into tokens, so that the grammar sees a name, code or value as one word."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from iodc_codegen.english.names import Names
from iodc_codegen.english.sentences import SECTION_NUMBER
from iodc_codegen.english.vocabulary import Vocabulary

_ASIDE = re.compile(
    r"""\s*\((?:see|i\.e\.|e\.g\.)
    (?:(?!\b(?:unless|except|required|optional|omitted|allow|permit|only\ (?:if|when|for)))[^()]
      | \([^()]*\))*\)""",
    re.VERBOSE | re.IGNORECASE,
)
# A SOP Class beside its UID, which decides: Enhanced RT Image ("1.2..."), or "1.2... (Its Name)".
_NAMED_UID = re.compile(
    r"""(?:(?:(?<=UID\ is\ )|(?<=UID\ is\ not\ ))[A-Z][\w -]+\ \(|(?="[\d.]+\ \())
    "(1\.2\.840\.10008[.\d]*)(?:"\)|\ \([^()]*\)")""",
    re.VERBOSE,
)
_PIECE = re.compile(
    rf"""(?P<CODE>\(\s*[\w.-]+,\s*[\w.-]+,\s*"[^"]*"\s*\))
    | (?P<TAG>\([0-9A-Fa-fx]{{4}},\s?[0-9A-Fa-fx]{{4}}\))
    | (?P<UID>"?1\.2\.840\.10008[.\d]*\d"?)
    | (?P<TERM>"[^"]*")
    | (?P<SECTION>\((?:Section\ )?[A-Z](?:\.\d+)+\)|Section\ {SECTION_NUMBER})
    | (?P<THOUSANDS>\d{{1,3}}(?:,\d{{3}})+(?!\d))  # Or a list: no form takes it.
    | (?P<NUMERAL>-?\d+(?:\.\d+)?(?![\w-]))
    | (?P<WORD>\w+(?:[-/']\w+)*|\S)
    """,
    re.VERBOSE,
)
_NUMBERS = {"zero": "0", "one": "1", "two": "2", "three": "3"}
_BESIDE_NAMES = {"Attribute", "Value", "Values", "Item", "Items", "If", "The", "Required"}
_RESTRICTIVE = re.compile(
    "if|when|unless|except|excluding|exclusive|only|but|otherwise|also|too|not|shall|must|may"
    "|required|mandatory|optional|omitted|allow(?:s|ed)|permit(?:s|ted)|absent|present|provided"
)
_CAPITALS = re.compile(r"[A-Z0-9_]*[A-Z][A-Z0-9_]*")


@dataclass(frozen=True)
class Token:
    kind: str
    """WORD, or a terminal that the grammar declares."""
    value: str
    text: str
    slip: str = ""


class Tokenizer:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._names = Names(vocabulary)
        self._sections = vocabulary.sections

    def tokens(self, sentence: str) -> list[Token]:
        sentence = _NAMED_UID.sub(r"\1", sentence)
        pieces = [
            Token(match.lastgroup or "WORD", match[0], match[0])
            for match in _PIECE.finditer(_ASIDE.sub("", sentence))
        ]
        macros = "Macro" in sentence or "Functional Group" in sentence
        named = self._bare_names(self._tagged_names(pieces), macros)
        return _without_glosses(_join_values([self._literal(*each) for each in enumerate(named)]))

    def _tagged_names(self, pieces: list[Token]) -> list[Token]:
        tokens: list[Token] = []
        for piece in pieces:
            words = _words(tokens[::-1])[::-1] if piece.kind == "TAG" else []
            match = self._names.before_tag(words, piece.text) if words else None
            if match:
                del tokens[-match.length :]
            tokens.append(
                Token(match.kind, match.value, piece.text, match.slip) if match else piece
            )
        return tokens

    def _bare_names(self, tokens: list[Token], macros: bool) -> Iterator[Token]:
        at = 0
        while at < len(tokens):
            token, length = tokens[at], 1
            if token.kind == "WORD" and not token.text.islower() and token.text[0].isalnum():
                match = self._names.starting(_words(tokens[at:]), macros=macros)
                if match and (
                    match.kind != "ATTRIBUTE_NAME" or _stands_alone(tokens, at, match.length)
                ):
                    length = match.length
                    text = " ".join(each.text for each in tokens[at : at + length])
                    token = Token(match.kind, match.value, text)
            yield token
            at += length

    def _literal(self, at: int, token: Token) -> Token:
        kind, text = token.kind, token.text
        if kind == "SECTION" and (module := self._sections.get(text.removeprefix("Section "))):
            return Token("MODULE_NAME", module, text)
        if kind in ("UID", "TERM"):
            return Token(kind, token.value.strip('"'), text)
        if kind == "CODE":
            return _code(text)
        if kind == "WORD" and text.lower() in _NUMBERS and not text.isupper():
            return Token("NUMERAL", _NUMBERS[text.lower()], text)
        if kind == "WORD" and _CAPITALS.fullmatch(text) and not _is_word(text, at):
            return Token("TERM", text, text)
        return Token(kind, text.lower(), text) if kind == "WORD" else token


def _words(tokens: list[Token]) -> list[str]:
    """The texts of the leading tokens that can be part of a name."""
    words = []
    for token in tokens:
        if token.kind not in ("WORD", "NUMERAL"):
            break
        words.append(token.text)
    return words


def _stands_alone(tokens: list[Token], start: int, length: int) -> bool:
    """A name without a tag must not be part of a longer term, as Modality is in Modality LUT."""
    if length == 1 and tokens[start].text.isupper():
        return False
    neighbours = tokens[max(start - 1, 0) : start] + tokens[start + length : start + length + 1]
    return not any(
        each.kind == "WORD" and each.text[0].isupper() and each.text not in _BESIDE_NAMES
        for each in neighbours
    )


def _is_word(capitals: str, at: int) -> bool:
    return capitals == "SOP" or (at == 0 and capitals in ("A", "U"))


def _code(text: str) -> Token:
    value, scheme, _ = (part.strip() for part in text[1:].split(",", 2))
    if value.isalpha() and scheme.isdigit():
        return Token("CODE", f"{scheme} {value}", text, f"{text} has its scheme first")
    return Token("CODE", f"{value} {scheme}", text)


def _join_values(tokens: list[Token]) -> list[Token]:
    """A value may be several words in capitals."""
    joined: list[Token] = []
    for token in tokens:
        if joined and joined[-1].kind == token.kind == "TERM":
            before = joined.pop()
            token = Token("TERM", f"{before.value} {token.value}", f"{before.text} {token.text}")
        joined.append(token)
    return joined


def _goes_on(before: Token, token: Token) -> bool:
    """Whether a word in brackets adds to the condition, as in "(or GAS)"."""
    is_joint = before.text == "(" and token.value in ("and", "or")
    return token.kind == "WORD" and (is_joint or bool(_RESTRICTIVE.fullmatch(token.value)))


def _without_glosses(tokens: list[Token]) -> list[Token]:
    """Leaves out what a bracket after a value says to explain it, but no further condition."""
    kept: list[Token] = []
    depth = 0
    for at, token in enumerate(tokens):
        after_value = bool(kept) and kept[-1].kind in ("TERM", "UID", "NUMERAL")
        if token.text == "(" and (depth or after_value):
            depth += 1
        elif depth and _goes_on(tokens[at - 1], token):
            return tokens
        elif depth:
            depth -= token.text == ")"
        elif token.kind != "SECTION" or not token.text.startswith("("):
            kept.append(token)
    return tokens if depth else kept
