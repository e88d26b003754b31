"""Whether a Code Meaning is that of another code.

Synonyms and translations are lawful (PS3.16 7.1), so a meaning that is merely not the listed one
says nothing. It must be listed for a code that cannot be the same concept.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from iodc.codes.library import Key, Library

_WORD = re.compile(r"[a-z0-9]+|[-+<>=%](?![a-z])")


def rightful_owner(code: Key, meaning: str, library: Library) -> str:
    """The value of that other code, in the same scheme. Empty if there is none."""
    value, scheme = code
    # Capitals tell units apart, and their meanings are made freely (PS3.16 7.2.2).
    if (
        not meaning
        or scheme == "UCUM"
        or (scheme == "DCM" and library.meanings.get(value) == meaning)
    ):
        return ""
    own, words = _meanings(value, scheme, library), words_of(meaning)
    if not (own and words) or meaning in own or words in map(words_of, own):
        return ""
    if scheme != "DCM" and any({*words} < {*words_of(each)} for each in own):
        return ""  # Such as "Hip" for the hip joint.
    others = sorted(_by_meaning(scheme, library).get(words, ()))
    return next((each for each in others if _differ(value, each, scheme, library)), "")


def _differ(value: str, other: str, scheme: str, library: Library) -> bool:
    """A group has each concept once (PS3.3 8). Elsewhere a scheme may have two codes for one."""
    if scheme == "DCM":
        return library.retired.isdisjoint((value, other))
    listed = library.listed(scheme)
    return not set(listed[value][0].split()).isdisjoint(listed[other][0].split())


def _meanings(value: str, scheme: str, library: Library) -> tuple[str, ...]:
    listed = library.listed(scheme).get(value, ())[1:]
    is_term = scheme == "DCM" and value in library.meanings
    return (*listed, library.meanings[value]) if is_term else listed


@cache
def _by_meaning(scheme: str, library: Library) -> Mapping[tuple[str, ...], list[str]]:
    pairs = {(text, value) for value, entry in library.listed(scheme).items() for text in entry[1:]}
    if scheme == "DCM":
        pairs.update((text, value) for value, text in library.meanings.items())
    found = defaultdict(list)
    for text, value in pairs:
        found[words_of(text)].append(value)
    return found


def words_of(meaning: str) -> tuple[str, ...]:
    """Without capitals, and the punctuation that is no sign."""
    return tuple(_WORD.findall(meaning.lower()))
