"""Finds the clauses that speak of the world and not of the data set.

Such a clause stands between "if", "and", "or" or a comma and the next of these, and names no
attribute, module, macro, IOD, SOP class, code or section. It becomes one PROSE token.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Set
from itertools import groupby

from iodc_codegen.english.tokens import Token

_OPENERS = {"if", "when", "unless"}
_JOINTS = {"and", "or", ",", "if", "unless"}
_PLAIN = {"WORD", "TERM", "NUMERAL"}
_VERBS = {"is", "are", "has", "have", "does", "contains", "equals", "exists", "was"}
# What reads like a test of the data set: of an attribute whose name is misspelt or lost from the
# source, or of the kind of instance.
_LIKE_A_TEST = re.compile(
    r"""= | \b(?:is|equals|of)\ (?:not\ )?(?:[A-Z][A-Z_0-9]+|\d+)$
    | \b[A-Z]\w+\ (?:is\ |are\ )?(?:not\ )?(?:present|absent|exists)$
    | \bthe\ (?:is|equals)\b | \b(?:Module|Macros?|Sequence(?!\ Item)|Functional\ Groups?)\b
    | \b(?:IOD|GAP|Referenced\ SOP\ Instance)\b | (?i:multi-frame\ (?:image|data|cine))
    """,
    re.VERBOSE,
)
# What goes on to rule on the attribute is no part of the clause.
_A_RULING = re.compile(r"\b(?:may be (?:omitted|left out|absent|present)|optional|otherwise)\b")
# A list of references is needed if the item is for a subset. Only that list could show it, so the
# clause is prose whatever it calls the whole set.
_SUBSET = re.compile(
    r"[\w ]+ in this Item do(?:es)? not apply to all the (?!.*\b(?:if|is|are)\b).+"
)


def with_prose(tokens: list[Token], known_words: Set[str]) -> list[Token]:
    start = _start_of_condition(tokens)
    result = tokens[:start]
    whole = " ".join(each.text for each in tokens[start:])
    if _SUBSET.fullmatch(whole):
        return [*result, Token("PROSE", whole, whole)]
    for plain, run in _runs(tokens[start:], known_words):
        text = " ".join(each.text for each in run)
        is_foreign = _LIKE_A_TEST.search(text) or _A_RULING.search(text)
        if plain and run[0].value not in _VERBS and not is_foreign:
            result.append(Token("PROSE", text, text))
        else:
            result.extend(run)
    return result


def _start_of_condition(tokens: list[Token]) -> int:
    for at, token in enumerate(tokens):
        if token.value in _OPENERS:
            return at + 1
        if at == 1 and token.value == "for" and tokens[0].value == "required":
            return at + 1
    return len(tokens)


def _runs(tokens: list[Token], known_words: Set[str]) -> Iterator[tuple[bool, list[Token]]]:
    """Neighbouring phrases of prose make one run, with the joints between them."""
    phrases = [list(group) for _, group in groupby(tokens, _is_joint)]
    at = 0
    while at < len(phrases):
        end = at
        while end < len(phrases) and all(each.kind in _PLAIN for each in phrases[end]):
            end += 1
        while end > at and _is_joint(phrases[end - 1][0]):
            end -= 1
        # After a clause about data, a phrase of the grammar's own words still belongs to it.
        own = phrases[at] if at else [each for phrase in phrases[:end] for each in phrase]
        if end > at and any(e.kind == "WORD" and e.value not in known_words for e in own):
            yield True, [each for phrase in phrases[at:end] for each in phrase]
            at = end
        else:
            yield False, phrases[at]
            at += 1


def _is_joint(token: Token) -> bool:
    return token.kind == "WORD" and token.value in _JOINTS
