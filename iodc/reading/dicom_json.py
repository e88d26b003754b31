"""Reads the DICOM JSON model (PS3.18 F). No bulk data reference is ever followed."""

from __future__ import annotations

import binascii
import json
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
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
_VALUE_KEYS = ("Value", "InlineBinary", "BulkDataURI")
_LONGEST_DS = 16


def load(window: Window) -> list[Mapping[str, Any]]:
    """The data sets in a JSON text: one object, or an array of them."""
    data = _text_of(window)
    try:
        document = json.loads(data)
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
    return data_sets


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
    reader = _JsonReader(log)
    return reader.finish(reader.item(data_set), None)


class _Malformed(Exception):
    """An attribute that is there, but whose value is lost."""


class _JsonReader(Builder):
    def item(self, data_set: Mapping[str, Any]) -> Item:
        attributes = {}
        for key, attribute in data_set.items():
            if not isinstance(key, str) or not _TAG(key):
                self.scanner.fault(rules.JSON_MODEL, None, "a key is not eight hexadecimal digits")
            # Servers add some file meta, such as the transfer syntax. It describes no file here.
            elif self.scanner.path or not key.startswith("0002"):
                attributes[int(key, 16)] = attribute
        item: Item = {}
        for tag in sorted(attributes):
            try:
                self.put(item, tag, self._element(tag, attributes[tag]))
            except _Malformed as problem:
                self.scanner.fault(rules.JSON_MODEL, tag, str(problem))
                self.put(item, tag, (self.known_vr(tag, None), Bulk(None)))
        return item

    def _element(self, tag: int, attribute: object) -> Element:
        if not isinstance(attribute, Mapping):
            raise _Malformed("is not a JSON object")
        written = attribute.get("vr")
        if not isinstance(written, str) or not vrs.ALL.issuperset(written.split(" or ")):
            self.scanner.fault(rules.JSON_MODEL, tag, 'has no valid "vr"')
            written = None
        vr = self.known_vr(tag, written)
        keys = [key for key in _VALUE_KEYS if attribute.get(key) is not None]
        if len(keys) > 1:
            raise _Malformed(f"has both {keys[0]} and {keys[1]}")
        if not keys:
            return vr, [] if vr == "SQ" else b""
        value = attribute[keys[0]]
        if keys[0] == "BulkDataURI":
            return vr, Bulk(None)
        if keys[0] == "InlineBinary":
            return self._inline(tag, vr, value)
        if not isinstance(value, list | tuple):
            raise _Malformed('has a "Value" that is not an array')
        if vr == "SQ":
            return vr, self._items(tag, value)
        if vr in vrs.TEXTS:
            return text_element(vr, "\\".join([_text(vr, one) for one in value]), Unicode)
        return vr, _packed(tag, vr, value)

    def _inline(self, tag: int, vr: str, value: object) -> Element:
        if isinstance(value, list) and len(value) == 1:  # As the example in PS3.18 F.4 has it.
            value = value[0]
        if not isinstance(value, str):
            raise _Malformed('has an "InlineBinary" that is not a string')
        try:
            if tag == vrs.PIXEL_DATA and value.startswith("/v8A4"):  # An item's tag, in base64.
                return "OB", Bulk(None, encapsulated=True)
            decoded = binascii.a2b_base64("".join(value.split()), strict_mode=True)
        except ValueError:
            raise _Malformed('has an "InlineBinary" that is not base64') from None
        return self.from_bytes(tag, vr, vrs.padded(vr, decoded))

    def _items(self, tag: int, data_sets: Sequence[Any]) -> list[Item]:
        items = []
        for number, data_set in enumerate(data_sets, 1):
            self.enter(tag, number)
            if not isinstance(data_set, Mapping):
                self.scanner.fault(rules.JSON_MODEL, None, "the item is not a JSON object")
                data_set = {}
            items.append(self.item(data_set))
            self.leave()
        return items


def _text(vr: str, value: object) -> str:
    if value is None:
        return ""
    if vr == "PN" and value != "":
        groups = [value.get(name) or "" for name in _NAME_GROUPS] if isinstance(value, dict) else []
        if not groups or not all(isinstance(group, str) for group in groups):
            raise _Malformed("has a name that is not an object of component groups")
        return "=".join(groups).rstrip("=")
    if isinstance(value, str):
        return value
    if vr in ("DS", "IS") and isinstance(value, int | float) and not isinstance(value, bool):
        return _shortest(value)
    raise _Malformed(f"has a Value of a JSON type that {vr} does not allow")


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
    if vr == "AT":
        return int(value, 16) if _TAG(value) else None
    if vr in ("FD", "FL"):  # JSON has no NaN or infinity, so writers spell them out.
        return float("nan" if value is None else value)
    if isinstance(value, str) and vr in ("SV", "UV"):
        return int(value)
    return int(value) if isinstance(value, float) and value.is_integer() else value
