"""The questions that a condition asks about the attributes of one item (docs/conditions.md)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from iodc import caches
from iodc.item import Bulk, Doubted, Element, Item
from iodc.reading.decode import decode
from iodc.reading.vr import EXTENSIBLE, MAYBE_BLANK, NUMBER_FORMATS, WIDTHS, is_blank
from iodc.runtime.logic import UNKNOWN, compare, negate, or_unknown
from iodc.runtime.run import Run

Value: TypeAlias = str | int | float

_MOST_SHOWN = 8
_CODE = (0x00080100, 0x00080119, 0x00080120, 0x00080102)
_decoded = caches.decoded


class View:
    __slots__ = ("elements", "known", "run")
    elements: Item
    known: dict[int, tuple[Value, ...]]
    """The Values that have been asked for, where no character set had a say in them."""
    run: Run[Any]

    def charset(self) -> tuple[str, ...]:
        raise NotImplementedError

    def decoded(self, tag: int) -> tuple[Value, ...] | None:
        """The Values; none if absent or empty; None if they cannot be known."""
        if values := self.known.get(tag):
            return values
        element = self.elements.get(tag)
        if element is None:
            return ()
        self.run.values_read.read.add(tag)
        if type(element[1]) is bytes and (values := _decoded.get(element)):
            self.known[tag] = values
            return values
        vr, raw = element
        if not isinstance(raw, bytes):
            return raw.values if isinstance(raw, Doubted) else None
        if vr in EXTENSIBLE and (not raw.isascii() or 0x1B in raw):
            return decode(element, self.charset())
        if len(raw) <= caches.LONGEST_DECODED:
            return decode(element)
        # Every frame may ask for a vector. To keep all would keep the points of every contour.
        latest: tuple[Element, tuple[Value, ...] | None] | None = self.run.cache.get(tag)
        if latest is None or latest[0] is not element:
            latest = self.run.cache[tag] = element, decode(element)
        return latest[1]

    def has(self, tag: int) -> bool:
        return tag in self.elements

    def has_value(self, tag: int, position: int = 0) -> bool:
        element = self.elements.get(tag)
        if element is None or not (raw := element[1]):
            return False
        if type(raw) is bytes and raw[0] in MAYBE_BLANK and is_blank(element):
            return False
        return not position or self._at(tag, position) not in ((), ("",))

    def is_empty(self, tag: int, position: int = 0) -> bool:
        if tag in self.elements and is_blank(self.elements[tag]):
            return True
        return bool(position) and self._at(tag, position) == ("",)

    def omits(self, tag: int, position: int = 0) -> bool:
        """Whether the attribute is absent, or has Values but not this one."""
        if tag not in self.elements:
            return True
        values = self.decoded(tag) if position else None
        return bool(values and position > len(values) and self.has_value(tag))

    def count(self, tag: int) -> float:
        element = self.elements.get(tag)
        if element is None:
            return 0
        if type(element[1]) is list:
            return len(element[1])
        if is_blank(element):
            return 0
        if element[0] in NUMBER_FORMATS and type(element[1]) is bytes:
            count, rest = divmod(len(element[1]), WIDTHS[element[0]])
            return UNKNOWN if rest else count
        values = self.decoded(tag)
        return UNKNOWN if values is None else len(values)

    def length(self, tag: int) -> float:
        self.run.values_read.read.add(tag)
        raw = self.elements[tag][1] if tag in self.elements else None
        if isinstance(raw, Bulk):
            return or_unknown(raw.length)
        return len(raw) if isinstance(raw, bytes) else UNKNOWN

    def equals(self, tag: int, *options: Value, position: int = 0) -> bool:
        """Whether some Value is known to be one of the options."""
        element = self.elements.get(tag)
        if element is None:
            return False
        if position:
            values = self._at(tag, position)
        elif element[0] in NUMBER_FORMATS:
            self.run.values_read.sought[tag].update(options)
            values = decode(element)
        else:
            values = self.known.get(tag) or self.decoded(tag)
        for value in values or ():  # noqa: SIM110 (a generator would take twice as long)
            if value in options:
                return True
        return False

    def differs(self, tag: int, *options: Value, position: int = 0) -> bool:
        """Whether there are Values, and none is one of the options."""
        some = False
        for value in (self._at(tag, position) if position else self.decoded(tag)) or ():
            if value in options or value is UNKNOWN:
                return False
            some = some or value != ""
        return some

    def lacks(self, tag: int, *options: Value, position: int = 0) -> bool:
        """Whether `equals` is known false."""
        if tag not in self.elements or (position and self.omits(tag, position)):
            return True
        return self.differs(tag, *options, position=position)

    def is_one_of(self, tag: int, *options: Value, position: int = 0) -> bool | None:
        """`==` and `in`: false of an absent attribute, and unknown of an empty one."""
        element = self.elements.get(tag)
        if element is None:
            return False
        if position:
            values = self.decoded(tag)
            if not values:
                return None
            if position > len(values):
                return False if self.has_value(tag) else None
            value = values[position - 1]
            return None if value == "" or value is UNKNOWN else value in options
        if element[0] in NUMBER_FORMATS:
            self.run.values_read.sought[tag].update(options)
            values = decode(element)
        else:
            values = self.known.get(tag) or self.decoded(tag)
        verdict = None
        for value in values or ():
            if value in options:
                return True
            if value != "":
                verdict = False
        return None if verdict is None or UNKNOWN in (values or ()) else False

    def is_none_of(self, tag: int, *options: Value, position: int = 0) -> bool | None:
        """`!=` and `not in`: unknown of an absent attribute too."""
        if self.omits(tag, position):
            return None
        return negate(self.is_one_of(tag, *options, position=position))

    def compares(self, tag: int, operator: str, limit: float, position: int = 0) -> bool | None:
        """`<` and the like: whether some Value is so."""
        if self.omits(tag, position):
            return False
        if position:
            return compare(self.number(tag, position), operator, limit)
        return compare(self.highest(tag) if ">" in operator else self.lowest(tag), operator, limit)

    def is_encapsulated(self, tag: int) -> bool:
        self.run.values_read.read.add(tag)
        raw = self.elements[tag][1] if tag in self.elements else None
        return isinstance(raw, Bulk) and raw.encapsulated

    def value(self, tag: int, position: int = 1) -> Value:
        values = self.known.get(tag) or self.decoded(tag)
        if values and position <= len(values) and values[position - 1] != "":
            return values[position - 1]
        return UNKNOWN

    def number(self, tag: int, position: int = 1) -> float:
        values = self.known.get(tag) or self.decoded(tag)
        if values and position <= len(values):
            value = values[position - 1]
            if not isinstance(value, str):
                return value
        return UNKNOWN

    def values(self, tag: int) -> Sequence[Value]:
        values = self.decoded(tag)
        return (UNKNOWN,) if values is None else [UNKNOWN if v == "" else v for v in values]

    def numbers(self, tag: int) -> Sequence[float]:
        values = self.decoded(tag)
        if values is None:
            return (UNKNOWN,)
        return [UNKNOWN if isinstance(value, str) else value for value in values]

    def pointers(self, tag: int) -> Sequence[float]:
        """The tags in an AT attribute; one unknown tag if it is empty."""
        return (UNKNOWN,) if self.is_empty(tag) else self.numbers(tag)

    def lowest(self, tag: int) -> float:
        return self._extreme(tag, min)

    def highest(self, tag: int) -> float:
        return self._extreme(tag, max)

    def state(self, tag: int) -> str:
        """The attribute's state in words, to follow its keyword."""
        element = self.elements.get(tag)
        if element is None or is_blank(element):
            return "is absent" if element is None else "is empty"
        raw = element[1]
        if isinstance(raw, list):
            codes = self._codes(raw) if self.run.log.show_values and len(raw) <= _MOST_SHOWN else ""
            return f"has {len(raw)} item{'s' * (len(raw) != 1)}{codes and ': '}{codes}"
        values = self.decoded(tag)
        if not values:
            return "is present"
        if len(values) > _MOST_SHOWN:
            return f"has {len(values)} values"
        return "is " + "\\".join(self.quote(tag, value) for value in values)

    def quote(self, tag: int, value: Value) -> str:
        vr = self.elements[tag][0]
        if vr == "AT" and isinstance(value, int) and self.run.log.may_show(tag, vr, value):
            return self.run.label(value)
        whole = isinstance(value, float) and value.is_integer() and abs(value) < 2**53
        return self.run.log.quote(tag, vr, int(value) if whole else value)

    def _codes(self, items: Sequence[Item]) -> str:
        """The value and the scheme of each item that has them."""
        shown = []
        for item in items:
            parts = [(tag, decode(item[tag], self.charset())) for tag in _CODE if tag in item]
            texts = [self.run.log.quote(tag, "SH", values[0]) for tag, values in parts if values]
            shown += [f"({', '.join(texts)})"] if len(texts) > 1 else []
        return ", ".join(shown)

    def _at(self, tag: int, position: int) -> tuple[Value, ...] | None:
        values = self.decoded(tag)
        return None if values is None else values[position - 1 : position]

    def _extreme(self, tag: int, choose: Callable[[list[float]], float]) -> float:
        given = []
        for value in self.decoded(tag) or ():
            if value != value:
                return UNKNOWN
            if not isinstance(value, str):
                given.append(value)
        return choose(given) if given else UNKNOWN
