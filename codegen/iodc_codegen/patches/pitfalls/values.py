"""Why no valid Value of an attribute can equal a constant, and which one may be meant."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches

from iodc.reading.vr import TEXTS, UNSPLIT
from iodc.values import rules
from iodc.values.formats import problem_with
from iodc_codegen.conditions.nodes import Constant
from iodc_codegen.conditions.source import source
from iodc_codegen.patches.pitfalls.lists import Lists, Value

BACKSLASH = "has a backslash, which parts one Value from the next"
EMPTY = "is empty, and an empty Value equals nothing"
INEXACT = "is not exactly a number of FL, which has 32 bits"
_RANGES = {
    "US": (0, 2**16),
    "UL": (0, 2**32),
    "UV": (0, 2**64),
    "SS": (-(2**15), 2**15),
    "SL": (-(2**31), 2**31),
    "IS": (-(2**31), 2**31),
    "SV": (-(2**63), 2**63),
}
_MOST_LISTED = 12
_LONGEST_SHOWN = 80


def shown(value: Value) -> str:
    is_long = isinstance(value, str) and len(value) > _LONGEST_SHOWN
    return source(Constant(f"{str(value)[:_LONGEST_SHOWN]}..." if is_long else value))


def against_vr(value: Value, vr: str) -> str:
    """What the VR has against it, to follow the constant in a sentence. Empty if nothing."""
    if isinstance(value, str):
        return _of_text(value, vr) if vr in TEXTS else ""
    if vr == "FL":
        return "" if struct.unpack("f", struct.pack("f", _clamped(value)))[0] == value else INEXACT
    ranges = [_RANGES[each] for each in vr.split(" or ") if each in _RANGES]
    if len(ranges) != len(vr.split(" or ")):
        return ""
    if value != int(value):
        return f"is a fraction, and {vr} holds whole numbers"
    least, beyond = min(each[0] for each in ranges), max(each[1] for each in ranges)
    return "" if least <= value < beyond else f"is beyond {vr}, which is {least} to {beyond - 1}"


def _clamped(number: float) -> float:
    return max(-3e38, min(3e38, number))


def _of_text(text: str, vr: str) -> str:
    bare = text.rstrip(" \0") if vr in (*UNSPLIT, "UC") else text.strip(" \0")
    if not bare:
        return EMPTY
    if "\\" in text and vr not in UNSPLIT:
        return BACKSLASH
    if bare != text:
        return "has padding, and Values are compared without theirs"
    rule, words = problem_with(vr, text) or (None, "")
    return words if rule in (rules.VALUE_FORMAT, rules.VALUE_LENGTH) else ""


def against_attribute(
    value: Value, keyword: str, position: int | None, lists: Lists
) -> tuple[str, str]:
    """What is wrong with it, and a hint. Both are empty if a valid Value may equal it."""
    vr, known = lists.schema.dictionary[keyword].vr, lists.known(keyword, position)
    is_closed = lists.is_closed(keyword, position)
    problem = against_vr(value, vr)
    if not problem and is_closed and value not in known:
        problem = "is not among its Enumerated Values" + f" for Value {position}" * bool(position)
    if not problem:
        return "", ""
    meant = _nearest(value, known, is_closed)
    if meant is None and not is_closed and isinstance(value, str):
        meant = mended(value, vr, lists)
    if meant is not None:
        return problem, f"did you mean {shown(meant)}?"
    is_short = is_closed and len(known) <= _MOST_LISTED
    return problem, f"it is one of {', '.join(map(shown, known))}" * is_short


def _nearest(value: Value, known: Sequence[Value], is_closed: bool) -> Value | None:
    if not isinstance(value, str) or not (folded := _folded(value)):
        return None
    by_folded = {_folded(each): each for each in known if isinstance(each, str)}
    if folded in by_folded or not is_closed:
        return by_folded.get(folded)
    close = get_close_matches(folded[:_LONGEST_SHOWN], by_folded, n=1)
    short = [each for each in by_folded if each and folded.startswith(each)]
    return by_folded[close[0] if close else max(short, key=len)] if close or short else None


def _folded(text: str) -> str:
    return re.sub(r"[\s_\0-]", "", text).casefold()


def mended(text: str, vr: str, lists: Lists) -> str | None:
    """The text in a form that the VR allows, if that is plain to see."""
    return next((e for e in _forms(text.strip(" \0"), vr, lists) if not against_vr(e, vr)), None)


def _forms(text: str, vr: str, lists: Lists) -> Iterator[str]:
    yield text
    if vr == "CS":
        yield text.upper().replace("-", "_")
    elif vr == "AS" and (age := re.fullmatch(r"([0-9]{1,3}) ?([DWMY]?)", text.upper())):
        yield f"{age[1]:0>3}{age[2] or 'Y'}"
    elif vr == "TM" or (vr in ("DA", "DT") and re.match(r"[0-9]{4}\D", text)):
        yield re.sub(r"[-/.]" if vr == "DA" else r"[-/:T ]", "", text)
    elif vr == "UI":
        yield from _named(text, ((e.name, e.uid) for e in lists.schema.uids.values()))


def _named(name: str, uids: Iterable[tuple[str, str]]) -> Iterator[str]:
    """PS3.6 adds a remark to some names, after a colon."""
    return (uid for its, uid in uids if _folded(its.partition(":")[0]) == _folded(name))
