"""What a value says, apart from how it is encoded, so that two can be compared."""

from __future__ import annotations

from collections.abc import Iterable
from math import isclose
from typing import TypeAlias

from iodc.digests import blake2b
from iodc.item import Element, Item
from iodc.reading.decode import decode

Charset: TypeAlias = tuple[str, ...]
Tokens: TypeAlias = list[str | float]

SPECIFIC_CHARACTER_SET = 0x00080005
NO_TEXT = "-"
_NUMBERS = frozenset({"DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV"})
_DIGITS_TO_THE_SECOND = {"TM": 6, "DT": 14}
# Far above what rounding to a short decimal string loses, far below a slice's thickness.
_RELATIVE_TOLERANCE = 1e-4
_ABSOLUTE_TOLERANCE = 1e-3


def charset_of(item: Item, inherited: Charset = ()) -> Charset:
    element = item.get(SPECIFIC_CHARACTER_SET)
    return inherited if element is None else tuple(map(str, decode(element) or ()))


def tokens(element: Element, charset: Charset) -> Tokens | None:
    """Empty if there is no value. None for binary data, and for what cannot be decoded."""
    vr, value = element
    if isinstance(value, list):
        return _sequence(value, charset)
    if not value:
        return []
    values = decode(element, charset)
    if values is None:
        return None
    if vr in _NUMBERS:
        try:
            return [v if isinstance(v, str) else v + 0.0 for v in values]  # -0.0 becomes 0.0
        except OverflowError:
            return None
    texts: Tokens = [_text(vr, str(each)) for each in values]
    return texts if any(texts) else []


def _text(vr: str, text: str) -> str:
    if vr == "PN":  # PS3.5 6.2.1.1 lets trailing delimiters be left out.
        text = "=".join([group.rstrip("^ ") for group in text.split("=")]).rstrip("=")
    elif vr in _DIGITS_TO_THE_SECOND and text.replace(".", "").isdigit():
        whole, _, fraction = text.partition(".")
        text = f"{whole.ljust(_DIGITS_TO_THE_SECOND[vr], '0')}.{fraction.rstrip('0')}"
    if text.isascii():
        return text
    from unicodedata import normalize

    return normalize("NFC", text)


def _sequence(items: list[Item], inherited: Charset) -> Tokens | None:
    """Leaves out what transcoding may change: private elements, group lengths, binary data."""
    found: Tokens = []
    for item in items:
        charset = charset_of(item, inherited)
        found.append("\x00item")
        for tag, element in sorted(item.items()):
            is_binary = element[0][:1] == "O" or element[0] == "UN"
            if tag & 0x10000 or not tag & 0xFFFF or tag == SPECIFIC_CHARACTER_SET or is_binary:
                continue
            inner = tokens(element, charset)
            if inner is None:
                return None
            if inner:
                found += (f"\x00{tag:08X}", *inner, "\x00end")
    return found


def meaning(parts: Iterable[str | float]) -> str:
    """One line that holds the numbers, after a digest of any text."""
    numbers, texts = [], []
    for part in parts:
        if isinstance(part, str):
            texts.append(part)
        else:
            numbers.append(repr(part))
    digest = blake2b(ascii(texts).encode(), digest_size=4).hexdigest() if texts else NO_TEXT
    return " ".join([digest, *numbers])


def nominally_equal(one: str, other: str) -> bool:
    """Whether two results of `meaning` differ by no more than rounding."""
    if one == other:
        return True
    (text, *numbers), (other_text, *other_numbers) = one.split(), other.split()
    if text != other_text or len(numbers) != len(other_numbers):
        return False
    return all(map(_close, map(float, numbers), map(float, other_numbers)))


def _close(a: float, b: float) -> bool:
    if a.is_integer() and b.is_integer():
        return a == b
    return isclose(a, b, rel_tol=_RELATIVE_TOLERANCE, abs_tol=_ABSOLUTE_TOLERANCE)
