"""Where escape sequences have to stand (PS3.5 6.1.2.5.3), and which terms go together."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

from iodc.reading import charsets
from iodc.reading import vr as vrs
from iodc.values import rules
from iodc.values.rules import Problem

_DEFAULT = "ISO 2022 IR 6"
_TAB = b"\t"
_ALWAYS_BOUNDARY = rb"\x00-\x1f"
_IN_FIRST_GROUP = "has an escape sequence before its first ="


def term_problem(terms: tuple[str, ...]) -> Problem | None:
    """With several Values of Specific Character Set (PS3.3 C.12.1.1.2)."""
    if len(terms) < 2 or not any(terms):
        return None
    known = [term for term in terms if term and charsets.is_known(term)]
    for term in known:
        if not term.startswith("ISO 2022"):
            return rules.CHARACTER_SET_TERMS, f"has {term} among other Values, but it stands alone"
        if known.count(term) > 1:
            return rules.CHARACTER_SET_TERMS, f"has {term} more than once"
    if not all(terms[1:]):
        return rules.CHARACTER_SET_TERMS, "has an empty Value, which only Value 1 may be"
    if not terms[0] and _DEFAULT in terms:
        return rules.CODE_EXTENSION, f"has {_DEFAULT}, which its empty Value 1 stands for already"
    return None


def escape_problem(vr: str, value: bytes, charset: tuple[str, ...]) -> Problem | None:
    """The gravest one, with a value that can be decoded."""
    warning = None
    for problem in _escape_problems(vr, value, charset):
        if problem[0].severity == "error":
            return problem
        warning = warning or problem
    return warning


def _escape_problems(vr: str, value: bytes, charset: tuple[str, ...]) -> Iterator[Problem]:
    """The sets of Value 1 are active at each boundary, and no other outlasts it."""
    # A two-byte set that stands alone is a fault of Specific Character Set, not of each text.
    if len(charset) == 1 and not charsets.CODE_ELEMENTS[charset[0]].double:
        yield rules.CODE_EXTENSION, "has an escape sequence, but only one set is declared"
    first_low, first_high = low, high = charsets.initial_sets(charset)
    delimiters = b"" if vr in vrs.UNSPLIT else rb"\\^=" if vr == "PN" else rb"\\"
    boundaries = re.compile(b"[" + _ALWAYS_BOUNDARY + delimiters + b"]")
    crossed = b""
    """The boundary since which `high` has not been designated."""
    in_first_group = vr == "PN"
    # The end of the value is a boundary too, and NUL stands for it.
    for run in chain(charsets.runs(value, charset), [b"\0"]):
        if isinstance(run, charsets.CodeElement):
            low, high, crossed = (low, run, b"") if run.high else (run, high, crossed)
            if in_first_group:
                yield rules.ALPHABETIC_NAME, _IN_FIRST_GROUP
        elif run[0] >= 0x80:
            if crossed and high != first_high:
                # The text lists where a set must be named again, and a tab is not among them.
                rule = rules.CODE_EXTENSION if crossed == _TAB else rules.CHARACTER_SET
                yield rule, f"does not repeat its escape sequence after {_named(crossed)}"
        elif not low.double:
            for boundary in boundaries.findall(run):
                if first_high is not None and high != first_high:
                    yield rules.CHARACTER_SET, _not_back(boundary)
                elif low != first_low:  # ASCII and JIS X 0201 have the same delimiters.
                    yield rules.CODE_EXTENSION, _not_back(boundary)
                crossed = crossed if crossed and boundary == _TAB else boundary
                if vr == "PN" and boundary in b"=\\":
                    in_first_group = boundary == b"\\"


def _not_back(boundary: bytes) -> str:
    return f"does not return to the character set of Value 1 before {_named(boundary)}"


def _named(boundary: bytes) -> str:
    if boundary in b"\\^=":
        return f"the delimiter {boundary.decode()}"
    names = {b"\0": "its end", _TAB: "a tab", b"\f": "a page's end"}
    return names.get(boundary, "a line's end" if boundary in b"\r\n" else "a control character")
