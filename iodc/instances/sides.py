"""One side of a join, as a summary holds it.

A side is its values as words, each a number or a digest. With `show_values`, the values of digests
follow.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from math import inf
from typing import TypeAlias

from iodc import caches
from iodc.instances.declarations import Form
from iodc.instances.statements import keyed_digest, show
from iodc.instances.summary import GROUP_BYTES
from iodc.item import Element
from iodc.reading.decode import PLAIN_UID
from iodc.runtime import UNKNOWN, Context
from iodc.runtime.meanings import NO_TEXT, Charset, nominally_equal, tokens

Values: TypeAlias = tuple[object, ...]
"""Texts, numbers and tuples of them. One that is unknown is NaN."""

_DIGEST, _SHOWN = "#", "="
_KEPT_BELOW: dict[Form, float] = {"digests": 0, "small_numbers": 1e5, "numbers": inf}
"""A longer number may be a date or an ID."""
_LARGEST = 1e300
_MOST_CACHED = 16
_MOST_SHOWN = 6


def values_of(item: Context, tag: int) -> Values:
    """All that an attribute holds, whatever its encoding."""
    element = item.elements.get(tag)
    if element is None:
        return ()
    raw = element[1]
    if type(raw) is not bytes or len(raw) > caches.LONGEST_DECODED:
        return _values(element, item.charset())
    if element[0] == "UI" and (uid := PLAIN_UID.fullmatch(raw)):  # Too many differ to be cached.
        return (uid[1].decode(),)
    return _short_values(element, () if raw.isascii() and 0x1B not in raw else item.charset())


def target_digest(attribute: int, values: Values, key: bytes) -> str:
    """What a target and the references to it are sorted by."""
    return keyed_digest(ascii((attribute, values)).encode(), key, GROUP_BYTES).hex()


def write_side(values: Values, form: Form, key: bytes, show_values: bool) -> str | None:
    """None if a value is unknown."""
    if len(values) == 1 and type(text := values[0]) is str and not show_values:  # Often a UID.
        return _word(text, _KEPT_BELOW[form], key)
    return (_short_side if len(values) <= _MOST_CACHED else _side)(values, form, key, show_values)


def is_known(value: object) -> bool:
    if isinstance(value, tuple):
        return all(map(is_known, value))
    return isinstance(value, str) or (isinstance(value, int | float) and abs(value) < _LARGEST)


class Stated:
    """A side that is read back."""

    def __init__(self, side: str) -> None:
        words, _, self._shown = side.partition(_SHOWN)
        self._has_digests = _DIGEST in words
        self.words = words.split()

    @cached_property
    def members(self) -> frozenset[str]:
        return frozenset(self.words)

    @cached_property
    def numbers(self) -> list[float]:
        """None of them, if a value is not a number after all."""
        return [] if self._has_digests else list(map(float, self.words))

    def equals(self, other: Stated) -> bool:
        if self.words == other.words or self._has_digests or other._has_digests:
            return self.words == other.words
        return nominally_equal(
            *(" ".join([NO_TEXT, *each.words]).replace(",", " ") for each in (self, other))
        )

    def __str__(self) -> str:
        """Empty if the values are hidden."""
        if self._has_digests:
            return self._shown
        words = [f"({word})" if "," in word else word for word in self.words[:_MOST_SHOWN]]
        return ", ".join(words + ["..."] * (len(self.words) > _MOST_SHOWN)) or "none"


def _values(element: Element, charset: Charset) -> Values:
    found = tokens(element, charset)
    return (UNKNOWN,) if found is None else tuple(found)


def _side(values: Values, form: Form, key: bytes, show_values: bool) -> str | None:
    if not all(map(is_known, values)):
        return None
    words = " ".join([_word(each, _KEPT_BELOW[form], key) for each in values])
    if show_values and _DIGEST in words:
        # In the values of a sequence, a NUL marks its structure.
        shown = (each for each in values if not (isinstance(each, str) and each[:1] == "\0"))
        return words + _SHOWN + show(", ".join(_texts(each)) for each in shown)
    return words


_short_values = caches.memoised(4096)(_values)
_short_side = caches.memoised(4096)(_side)


def _word(value: object, kept_below: float, key: bytes) -> str:
    members = value if isinstance(value, tuple) else (value,)
    if all(not isinstance(each, str) and abs(each) < kept_below for each in members):
        return ",".join(_texts(value))
    return _DIGEST + keyed_digest(ascii(_texts(value)).encode(), key).hex()


def _texts(value: object) -> Sequence[str]:
    members = value if isinstance(value, tuple) else (value,)
    return [each if isinstance(each, str) else f"{each + 0.0:.15g}" for each in members]
