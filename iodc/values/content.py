"""The full check of one element's value: character set, form, length and multiplicity."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

from iodc import caches
from iodc.item import Bulk
from iodc.log import Log
from iodc.reading import charsets
from iodc.reading import vr as vrs
from iodc.values import code_extension, formats, rules
from iodc.values.rules import Problem

ANY_COUNT = range(sys.maxsize)


@caches.memoised(256)
def allowed_counts(vm: str) -> range:
    """The numbers of Values that "3", "1-3", "1-n" or "2-2n" allows; any, for another form."""
    match = re.fullmatch(r"(\d+)(?:-(\d*)(n?))?", vm)
    if match is None:
        return ANY_COUNT
    least = int(match[1])
    if match[3]:
        return range(least, sys.maxsize, int(match[2] or 1))
    return range(least, int(match[2] or least) + 1)


def value_problems(
    tag: int, vr: str, value: bytes | Bulk, vm: str, charset: tuple[str, ...], log: Log
) -> Iterator[Problem]:
    length = value.length if isinstance(value, Bulk) else len(value)
    if not length:
        return
    if width := vrs.WIDTHS.get(vr):
        count, rest = divmod(length, width)
        # An odd length has been reported by the reader.
        if rest and length % 2 == 0:
            yield (
                rules.VALUE_LENGTH,
                f"has {length} bytes; {vr} needs a multiple of {vrs.WIDTHS[vr]}",
            )
        elif not rest and vr not in vrs.STREAMS:
            yield from _count_problems(count, vm)
    elif vr in vrs.TEXTS and isinstance(value, bytes):
        yield from _text_problems(tag, vr, value, vm, charset, log)


def charset_problems(terms: tuple[str, ...]) -> Iterator[Problem]:
    if not all(map(charsets.is_known, terms)):
        message = "has a term that is not defined, so text beyond ASCII is not checked"
        yield rules.UNKNOWN_CHARACTER_SET, message
    if problem := code_extension.term_problem(terms):
        yield problem


def _count_problems(count: int, vm: str) -> Iterator[Problem]:
    if count not in allowed_counts(vm):
        yield rules.WRONG_VM, f"has {count} Value{'s' * (count != 1)}; its VM is {vm}"


def _text_problems(
    tag: int, vr: str, value: bytes, vm: str, charset: tuple[str, ...], log: Log
) -> Iterator[Problem]:
    is_creator = vrs.is_private_creator(tag)
    has_escape = vr in vrs.EXTENSIBLE and charsets.ESC in value
    if (is_creator and has_escape) or (
        not value.isascii() and (is_creator or vr not in vrs.EXTENSIBLE)
    ):
        what = "a private creator" if vr in vrs.EXTENSIBLE else vr
        yield rules.VALUE_FORMAT, f"has characters beyond ASCII, which {what} does not allow"
        return
    try:
        text = _decoded(value, charset) if vr in vrs.EXTENSIBLE else value.decode()
    except charsets.CharsetError as error:
        yield rules.CHARACTER_SET, f"{error} {_declared(charset)}"
        return
    if text is None:
        return
    # One byte of padding belongs to no Value, and delimiters alone are an empty value (PS3.5 6.4).
    text = text.removesuffix("\0" if vr == "UI" else " ")
    values = [text] if vr in vrs.UNSPLIT else text.split("\\")
    if text.strip(" \0\\"):
        yield from _count_problems(len(values), vm)
    is_multi_byte = bool(charset) and charset[0] in charsets.STAND_ALONE
    reported = set()
    for number, one in enumerate(values, 1):
        problem = formats.problem_with(vr, one, is_multi_byte)
        if problem is not None and problem[0] not in reported:
            reported.add(problem[0])
            place = "" if len(values) == 1 else f"Value {number} "
            yield problem[0], f"{place}{log.quote(tag, vr, one)} {problem[1]}"
    # An ESC that is left in the text began no escape sequence, and has been reported.
    if has_escape and "\x1b" not in text:
        problem = code_extension.escape_problem(vr, value, charset)
        if problem is not None and problem[0] not in reported:
            yield problem[0], f"{problem[1]} {_declared(charset)}"


def _declared(charset: tuple[str, ...]) -> str:
    is_known = all(map(charsets.is_known, charset))
    terms = ("\\".join(charset) or "absent or empty") if is_known else "not known"
    return f"(SpecificCharacterSet is {terms})"


def _decoded(value: bytes, charset: tuple[str, ...]) -> str | None:
    """None if it takes a character set that is not known."""
    plain = (value.isascii() and charsets.ESC not in value) or type(value) is charsets.Unicode
    if not plain and not all(map(charsets.is_known, charset)):
        return None
    text = charsets.decode_text(value, charset)
    if isinstance(value, charsets.Unencoded) and not charsets.holds(text, charset):
        raise charsets.CharsetError("has characters that cannot be written")
    return text
