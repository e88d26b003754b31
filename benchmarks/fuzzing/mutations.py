"""Changes to bytes, words and lines."""

from __future__ import annotations

import copy
import json
import re
from collections.abc import Sequence
from random import Random
from xml.etree import ElementTree

_BYTES = [
    *(b"\0", b"\xff", b"\0\0\0\0", b"\xff\xff\xff\xff", b"\xff\xff\xff\x7f", b"SQ\0\0", b"UN\0\0"),
    *(b"\xfe\xff\0\xe0", b"\xfe\xff\x0d\xe0\0\0\0\0", b"\xfe\xff\xdd\xe0\0\0\0\0"),
]
_WORDS = [
    *("", "0", "-1", "1.5", "1e999", "9" * 5000, "²", "null", "true", "[]", "{}", "[[1]]", "''"),
    *('"', "'", "(", ")", "[", "]", ",", ".", ":", "\\", "\t", "\n", "\0", "é", "\u200b", "%s{0}"),
    *("&a", "*a", "<<", "!!set", "?", ">", ">>>", "../x", "class", "(0008,", "(60xx,0010)"),
]
_TOKENS = re.compile(r"\w+|\s+|.", re.DOTALL)


def of_bytes(data: bytes, random: Random) -> bytes:
    # Headers come first, and the rest of a real file is mostly pixels.
    at = random.randrange(min(len(data), random.choice([400, 4000, len(data)])) + 1)
    size = random.choice([1, 2, 4, 8, 100])
    match random.randrange(6):
        case 0:
            return data[:at]
        case 1:
            return data[:at] + data[at + size :]
        case 2:
            return data[:at] + data[at : at + size] * random.choice([1, 2000]) + data[at:]
        case 3:
            patch = random.choice(_BYTES)
        case _:
            patch = random.randbytes(min(size, 4))
    return data[:at] + patch + data[at + len(patch) :]


def of_words(text: str, random: Random, donors: Sequence[str]) -> str:
    tokens = _TOKENS.findall(text) or [""]
    at = random.choice([i for i, token in enumerate(tokens) if not token.isspace()] or [0])
    theirs = _TOKENS.findall(random.choice(donors)) or [""]
    start = random.randrange(len(theirs))
    match random.randrange(10):
        case 0:
            del tokens[at : at + random.choice([1, 2, 6, len(tokens)])]
        case 1:
            tokens[at:at] = tokens[at : at + random.randint(1, 8)] * random.choice([1, 3, 30, 1000])
        case 2:
            tokens[at:at] = theirs[start : start + random.randint(1, 12)]
        case 3 | 4:
            tokens[at] = random.choice(_WORDS)
        case _:  # A name for a name, or a number for a number, keeps the syntax.
            at = random.choice([i for i, token in enumerate(tokens) if token.isalnum()] or [at])
            alike = [token for token in theirs if _kind(token) == _kind(tokens[at])]
            tokens[at] = random.choice(alike or _WORDS)
    return "".join(tokens)


def of_lines(text: str, random: Random, donors: Sequence[str]) -> str:
    lines = text.splitlines(keepends=True) or [""]
    at = random.randrange(len(lines))
    theirs = random.choice(random.choice(donors).splitlines(keepends=True) or [""])
    key, colon, _ = lines[at].partition(": ")
    match random.randrange(12):
        case 0 | 1:
            del lines[at : at + random.choice([1, 1, 3])]
        case 2:
            lines.insert(at, random.choice([lines[at], theirs]))
        case 3:
            lines[at] = random.choice(["  " + lines[at], lines[at][2:]])
        case 4 | 5 if colon:
            lines[at] = f"{key}: {json.dumps(random.choice(_WORDS))}\n"
        case 6 | 7 | 8 | 9 if colon:  # Another value of the same key may well be accepted.
            name = re.escape(key.lstrip(" -"))
            values = re.findall(rf"(?m)^[ -]*{name}: (.*)", random.choice(donors) + text)
            lines[at] = f"{key}: {random.choice([*values, random.choice(_WORDS)])}\n"
        case _:
            lines[at] = of_words(lines[at], random, [theirs])
    return "".join(lines)


def of_xml(root: ElementTree.Element, random: Random, donors: Sequence[str]) -> None:
    """Keeps it well formed, so that the change gets past the XML parser."""
    pairs = [(parent, child) for parent in root.iter() for child in parent]
    if not pairs:
        return
    parent, child = random.choice(pairs)
    other = random.choice(pairs)[1]
    match random.randrange(8):
        case 0:
            parent.remove(child)
        case 1:
            random.choice([parent, child]).append(copy.deepcopy(random.choice([child, other])))
        case 2:
            child.tag = other.tag
        case 3 | 4:
            name = random.choice(["colspan", "rowspan", "linkend", "label", *child.attrib])
            values = ["2", "1000000000", "table_C.1-1", "sect_C.1", random.choice(_WORDS)]
            child.set(name, random.choice(values))
        case _:
            child = random.choice([each for _, each in pairs if each.text] or [child])
            child.text = of_words(child.text or "", random, donors)


def _kind(token: str) -> tuple[bool, ...]:
    return token.isdigit(), token.isupper(), token[:1].isupper(), token[:1].islower()
