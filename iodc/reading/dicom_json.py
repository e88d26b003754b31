"""Reads the DICOM JSON model (PS3.18 F). No bulk data reference is ever followed."""

from __future__ import annotations

import binascii
import json
import re
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

from iodc.item import Bulk, Element, Instance, Item
from iodc.log import Log
from iodc.reading import limits, rules
from iodc.reading import vr as vrs
from iodc.reading.building import Builder, packed, text_element
from iodc.reading.charsets import Unicode
from iodc.reading.refusal import Refusal, over_limit
from iodc.reading.window import Window

_TAG = re.compile("[0-9A-Fa-f]{8}").fullmatch
_NAME_GROUPS = ("Alphabetic", "Ideographic", "Phonetic")
_VALUE_KEYS = {
    "Value": vrs.ALL - vrs.STREAMS,
    "InlineBinary": vrs.STREAMS,
    "BulkDataURI": vrs.STREAMS | {*vrs.NUMBER_FORMATS, "DS", "IS", "LT", "ST", "UC", "UT"},
}
"""With the VRs that may have each (PS3.18 F.2.2)."""
_NO_VALUES = ("vr", "keyword", "name", "privatecreator", "tag")
"""In lower case, the members that describe an attribute, as some writers take over from XML."""
_NOT_FINITE = re.compile("[+-]?(?:nan|inf|infinity)", re.IGNORECASE).fullmatch
_INTEGER = re.compile("[+-]?[0-9]+").fullmatch
_LONGEST_MEMBER = 32
_LONGEST_DS = 16


class _Parsed(dict[str, Any]):
    """A data set of a JSON text, or any object in it that has a name twice."""

    repeats: Sequence[tuple[str, Any]] = ()


def _object(members: list[tuple[str, Any]]) -> dict[str, Any]:
    whole = dict(members)
    if len(whole) == len(members):
        return whole
    firsts, repeats = _Parsed(), []
    for name, value in members:
        if name in firsts:
            repeats.append((name, value))
        else:
            firsts[name] = value
    firsts.repeats = repeats
    return firsts


def _repeats(members: Mapping[str, Any]) -> Sequence[tuple[str, Any]]:
    return members.repeats if isinstance(members, _Parsed) else ()


def load(window: Window) -> list[Mapping[str, Any]]:
    """The data sets in a JSON text: one object, or an array of them."""
    data = _text_of(window)
    try:
        document = json.loads(data, object_pairs_hook=_object)
    except RecursionError:
        raise over_limit("nested sequences", limits.NESTING) from None
    except json.JSONDecodeError as error:
        offset = len(error.doc[: error.pos].encode(errors="replace"))
        if error.msg.startswith("Unterminated") or not error.doc[error.pos :].strip():
            raise Refusal(rules.TRUNCATED, f"the JSON ends early, at byte {len(data)}") from None
        message = f"the JSON is malformed at byte {offset}: {error.msg}"
        raise Refusal(rules.UNREADABLE, message) from None
    except UnicodeDecodeError as error:
        raise Refusal(rules.UNREADABLE, f"the JSON is not UTF-8 at byte {error.start}") from None
    except ValueError:
        raise Refusal(rules.UNREADABLE, "the JSON has a number with too many digits") from None
    data_sets = document if isinstance(document, list) else [document]
    if len(data_sets) > limits.JSON_DATA_SETS:
        raise over_limit("data sets in a JSON array", limits.JSON_DATA_SETS)
    for number, data_set in enumerate(data_sets, 1):
        if not isinstance(data_set, dict):
            raise Refusal(rules.UNREADABLE, f"entry {number} of the JSON array is not an object")
    return [each if isinstance(each, _Parsed) else _Parsed(each) for each in data_sets]


def _text_of(window: Window) -> bytes:
    most = limits.INFLATED_LOADED_BYTES - 1 if window.is_inflated else limits.JSON_BYTES
    if window.is_longer_than(most) or len(data := window.peek(0, most + 1)) > most:
        raise over_limit("bytes of JSON", most)
    # Each of these makes an object, and an attribute takes about four.
    most = 2 * limits.INFLATED_ELEMENTS
    if window.is_inflated and sum(map(data.count, b"{[,\\")) > most:
        raise over_limit("values in inflated JSON", most)
    return data


def read_json(data_set: Mapping[str, Any], log: Log) -> Instance:
    if not any(isinstance(key, str) and _TAG(key) for key in data_set):
        raise Refusal(rules.NOT_DICOM, "the JSON object has no tag among its keys")
    reader = _JsonReader(log, isinstance(data_set, _Parsed))
    return reader.finish(reader.item(data_set), None)


class _Malformed(Exception):
    """An attribute that is there, but whose value is lost."""


class _JsonReader(Builder):
    def __init__(self, log: Log, is_text: bool) -> None:
        super().__init__(log)
        self._minds_order = is_text
        """The order of a dictionary that a program built says nothing."""
        self._habits: set[str] = set()
        """Those of the writer that need no further report."""

    def item(self, data_set: Mapping[str, Any]) -> Item:
        attributes = self._attributes(data_set)
        ordered = sorted(attributes)
        if self._minds_order and ordered != list(attributes):
            self._minds_order = False
            self.scanner.fault(rules.JSON_ORDER, None, "the attributes are not in ascending order")
        item: Item = {}
        for tag in ordered:
            try:
                self.put(item, tag, self._element(tag, attributes[tag]))
            except _Malformed as problem:
                self.scanner.fault(rules.JSON_MODEL, tag, str(problem))
                self.put(item, tag, (self.known_vr(tag, None), Bulk(None)))
        return item

    def _attributes(self, data_set: Mapping[str, Any]) -> dict[int, object]:
        attributes: dict[int, object] = {}
        for key, attribute in (*data_set.items(), *_repeats(data_set)):
            if not isinstance(key, str) or not _TAG(key):
                self.scanner.fault(rules.JSON_MODEL, None, "a key is not eight hexadecimal digits")
                continue
            tag = int(key, 16)
            if tag in attributes:
                message = "occurs again; the first is the one checked"
                self.scanner.fault(rules.DUPLICATE_TAG, tag, message)
            # Servers add some file meta, such as the transfer syntax. It describes no file here.
            elif self.scanner.path or tag >> 16 != 2:
                attributes[tag] = attribute
                if key != key.upper():
                    self._habit("a key has hexadecimal digits in lower case")
                if not tag & 0xFFFF:
                    self._habit("there is a group length, which JSON leaves out")
        return attributes

    def _habit(self, message: str) -> None:
        if message not in self._habits:
            self._habits.add(message)
            self._depart(None, message)

    def _depart(self, tag: int | None, message: str) -> None:
        self.scanner.fault(rules.JSON_FORM, tag, message)

    def _element(self, tag: int, attribute: object) -> Element:
        if not isinstance(attribute, Mapping):
            raise _Malformed("is not a JSON object")
        written = attribute.get("vr")
        if not isinstance(written, str) or written not in vrs.ALL:
            self.scanner.fault(rules.JSON_MODEL, tag, 'has no "vr" that is one VR')
            written = None
        vr, faults = self.known_vr(tag, written), len(self.scanner.faults)
        key, value = self._given(tag, attribute)
        is_sound = written is not None and len(self.scanner.faults) == faults
        if value in (None, [], "") and not (key == "BulkDataURI" and value == ""):
            element: Element = vr, [] if vr == "SQ" else b""
            # Whether a sequence without items has a length of 0 depends on how it is written.
            if key and is_sound and not (vr == "SQ" and value == []):
                self._depart(tag, f'has an empty "{key}", which an empty attribute leaves out')
        elif written and written not in _VALUE_KEYS[key]:
            raise _Malformed(f'has "{key}", which VR {written} does not allow')
        else:
            element = self._value(tag, vr, key, value)
        if is_sound and len(attribute) > 1 + bool(key):
            self._depart(tag, "has a member beside its VR and its value")
        return element

    def _given(self, tag: int, attribute: Mapping[str, Any]) -> tuple[str, object]:
        """The value and its key, if any. Without one, another member may be it by a wrong name."""
        if _repeats(attribute):
            raise _Malformed("has one member twice")
        given = [key for key in _VALUE_KEYS if key in attribute]
        keys = [key for key in given if attribute[key] is not None]
        if len(keys) > 1:
            raise _Malformed(f"has both {keys[0]} and {keys[1]}")
        if keys:
            return keys[0], attribute[keys[0]]
        for other, value in attribute.items():
            if other not in given and str(other).lower() not in _NO_VALUES:
                meant, problem = _unknown_member(other, _VALUE_KEYS)
                if not meant:
                    raise _Malformed(f"has {problem}")
                self.scanner.fault(rules.JSON_MODEL, tag, f"has {problem}")
                return meant, value
        return given[0] if given else "", None

    def _value(self, tag: int, vr: str, key: str, value: object) -> Element:
        if key != "Value":
            if isinstance(value, list) and len(value) == 1:  # As the example in PS3.18 F.4 has it.
                value = value[0]
            if not isinstance(value, str) or (key == "BulkDataURI" and not value):
                raise _Malformed(f'has a "{key}" that is no string, or an empty one')
            return (vr, Bulk(None)) if key == "BulkDataURI" else self._inline(tag, vr, value)
        if not isinstance(value, list | tuple):
            raise _Malformed('has a "Value" that is not an array')
        if vr == "SQ":
            return vr, self._items(tag, value)
        if vr in vrs.TEXTS:
            return text_element(vr, _joined(vr, value), Unicode)
        element = vr, _packed(tag, vr, value)
        if vr == "AT" and any(each and each != each.upper() for each in value):
            self._depart(tag, "has hexadecimal digits in lower case")
        return element

    def _inline(self, tag: int, vr: str, value: str) -> Element:
        try:
            if tag == vrs.PIXEL_DATA and value.startswith("/v8A4"):  # An item's tag, in base64.
                return "OB", Bulk(None, encapsulated=True)
            decoded = binascii.a2b_base64("".join(value.split()), strict_mode=True)
        except ValueError:
            raise _Malformed('has an "InlineBinary" that is not base64') from None
        return self.from_bytes(tag, vr, vrs.padded(vr, decoded))

    def _items(self, tag: int, data_sets: Sequence[Any]) -> list[Item]:
        if not all(isinstance(each, Mapping) for each in data_sets):
            raise _Malformed("has an item that is not a JSON object")
        items = []
        for number, data_set in enumerate(data_sets, 1):
            self.enter(tag, number)
            items.append(self.item(data_set))
            self.leave()
        return items


def _unknown_member(name: object, known: Collection[str]) -> tuple[str, str]:
    """The member that was meant, if any; and words that do not quote what someone typed."""
    spellings = {each.lower(): each for each in known}
    for meant in get_close_matches(str(name)[:_LONGEST_MEMBER].lower(), spellings, 1, 0.75):
        return spellings[meant], f'"{spellings[meant]}" misspelt'
    return "", "a member that is none of " + ", ".join(f'"{each}"' for each in known)


def _joined(vr: str, values: Sequence[Any]) -> str:
    """Once joined, the Values must be those of the array."""
    text = "\\".join([_text(vr, one) for one in values])
    if vr in vrs.UNSPLIT:
        if len(values) > 1:
            raise _Malformed(f"has {len(values)} Values, but {vr} has only one")
    elif values and text.count("\\") >= len(values):
        raise _Malformed("has a backslash within a Value; the array parts the Values")
    return text


def _text(vr: str, value: object) -> str:
    if value is None:
        return ""
    if vr == "PN" and value != "":
        return _name(value)
    if isinstance(value, str):
        return value
    if vr in ("DS", "IS") and isinstance(value, int | float) and not isinstance(value, bool):
        return _shortest(value)
    raise _Malformed(f"has a Value of a JSON type that {vr} does not allow")


def _name(value: object) -> str:
    if not isinstance(value, Mapping) or _repeats(value):
        raise _Malformed("has a name that is not an object of component groups")
    for member, group in value.items():
        if member not in _NAME_GROUPS:
            raise _Malformed(f"has a name with {_unknown_member(member, _NAME_GROUPS)[1]}")
        if group is not None and (not isinstance(group, str) or "=" in group):
            raise _Malformed(f'has a name whose "{member}" is not a string of one group')
    return "=".join([value.get(member) or "" for member in _NAME_GROUPS]).rstrip("=")


def _shortest(number: float) -> str:
    """A JSON number as a string, too long only if every spelling of it is."""
    if isinstance(number, int):
        if number.bit_length() > 1024:
            raise _Malformed("has a number that is too large")
        plain = str(int(number))
    else:
        plain = repr(float(number)).removesuffix(".0")
    if len(plain) <= _LONGEST_DS:
        return plain
    sign, figures, exponent = Decimal(plain).normalize().as_tuple()
    digits, power = "".join(map(str, figures)), int(exponent)
    spellings = [
        plain.lstrip("-").removeprefix("0"),
        f"{digits}e{power}",
        f"{digits[0]}.{digits[1:]}e{power + len(digits) - 1}",
        f".{digits}e{power + len(digits)}",
    ]
    best = "-" * sign + min(spellings, key=len)
    return best if len(best) <= _LONGEST_DS else plain


def _packed(tag: int, vr: str, values: Sequence[Any]) -> bytes:
    if not values or list(values) == [None]:
        return b""
    try:
        return packed(tag, vr, [_number(vr, value) for value in values])
    except (OverflowError, TypeError, ValueError):
        raise _Malformed(f"has a Value that does not fit VR {vr}") from None


def _number(vr: str, value: Any) -> object:
    """None, which no VR can hold, for a wrong JSON type."""
    if vr == "AT":
        return int(value, 16) if _TAG(value) else None
    if isinstance(value, bool):
        return None
    if vr in ("FD", "FL"):  # JSON has no NaN or infinity, so writers spell them out.
        if isinstance(value, str) and not _NOT_FINITE(value):
            return None
        return float("nan" if value is None else value)
    if isinstance(value, str):
        return int(value) if vr in ("SV", "UV") and _INTEGER(value) else None
    return int(value) if isinstance(value, float) and value.is_integer() else value
