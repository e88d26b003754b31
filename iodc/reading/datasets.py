"""Reads a pydicom Dataset as it would be written, without changing it or loading its pixels."""

from __future__ import annotations

import io
import warnings
from _thread import allocate_lock
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from pydicom import Dataset
from pydicom.charset import convert_encodings, decode_bytes
from pydicom.dataelem import DataElement, RawDataElement
from pydicom.filereader import read_deferred_data_element
from pydicom.valuerep import TEXT_VR_DELIMS

from iodc.item import Bulk, Element, Instance, Item
from iodc.log import Log
from iodc.reading import syntax
from iodc.reading import vr as vrs
from iodc.reading.building import Builder, packed, text_element
from iodc.reading.charsets import Unencoded
from iodc.reading.meta import GROUP_LENGTH
from iodc.reading.refusal import Refusal
from iodc.reading.rules import FRAGMENTS, LIMIT_EXCEEDED, TRUNCATED, UNREADABLE, UNWRITABLE_VALUE
from iodc.reading.window import Window

_DATE_FORMATS = {"DA": "%Y%m%d", "DT": "%Y%m%d%H%M%S.%f%z", "TM": "%H%M%S.%f"}
_filtering = allocate_lock()
"""Two threads that put the warning filters back out of turn would leave them changed."""


def read_dataset(dataset: Dataset, log: Log, all_frames: bool) -> Instance:
    reader = _DatasetReader(log)
    reader.scanner.all_frames = all_frames
    meta = getattr(dataset, "file_meta", None)
    instance = reader.finish(reader.item(dataset), reader.item(meta) if meta else None)
    # Without a group length it has not been written yet, and pydicom completes it then.
    return instance._replace(is_written=GROUP_LENGTH in (instance.meta or ()))


class _DatasetReader(Builder):
    def item(self, dataset: Dataset) -> Item:
        item: Item = {}
        # `items` hands raw elements over as they are; indexing would convert and store them.
        for tag, element in sorted([(int(tag), element) for tag, element in dataset.items()]):
            if isinstance(element, RawDataElement):
                self.put(item, tag, self._raw(tag, element, dataset))
            else:
                self.put(item, tag, self._converted(tag, element))
            vr, value = item[tag]
            if tag == vrs.PIXEL_DATA and isinstance(value, Bulk) and value.encapsulated:
                item[tag] = vr, self._fragments(item, element.value) or value
        return item

    def _fragments(self, item: Item, held: object) -> Bulk | None:
        """None for a deferred value, which stays on disk."""
        if isinstance(held, bytes | bytearray | memoryview):
            held = io.BytesIO(held)
        if not isinstance(held, io.BufferedIOBase):
            return None
        from iodc.reading.encapsulated import read_encapsulated

        scanner, position = self.scanner, held.tell()
        size = held.seek(0, io.SEEK_END) - position
        held.seek(position)
        inner = scanner.nested(b"")
        inner.window, inner.all_frames = Window(stream=held, seekable=True), scanner.all_frames
        inner.faults = scanner.faults
        encoding = syntax.encoding_for(syntax.EXPLICIT_LITTLE, scanner.dictionary)
        try:
            value, _ = read_encapsulated(inner, item, vrs.PIXEL_DATA, 0, encoding, size)
        except Refusal as refusal:
            if refusal.rule is LIMIT_EXCEEDED:
                raise
            scanner.fault(FRAGMENTS, vrs.PIXEL_DATA, "is not a series of whole items")
            return None
        finally:
            held.seek(position)
        return replace(value, place=None)

    def _raw(self, tag: int, raw: RawDataElement, dataset: Dataset) -> Element:
        vr = self.known_vr(tag, raw.VR)
        if raw.length == syntax.UNDEFINED and vr != "SQ" and vr != "UN":
            return vr if vr == raw.VR else "OB", Bulk(None, encapsulated=True)
        value = raw.value
        if value is None and raw.length:
            if vrs.is_bulk(tag, vr, raw.length) and tag not in vrs.WITH_HEADER:
                return vr, Bulk(raw.length)
            value = self._deferred(tag, raw, dataset)
        value = value or b""
        if len(value) < raw.length != syntax.UNDEFINED:
            message = f"the Dataset holds {len(value)} of this value's {raw.length} bytes"
            raise Refusal(TRUNCATED, message, tag, self.scanner.path)
        if vr in vrs.EXTENSIBLE and (text := _in_former_charset(value, dataset)) is not None:
            return text_element(vr, text, Unencoded)
        if raw.is_implicit_VR or raw.VR == "UN":
            return self.from_bytes(tag, vr, value)
        uid = syntax.EXPLICIT_LITTLE if raw.is_little_endian else syntax.EXPLICIT_BIG
        return self.from_bytes(tag, vr, value, uid)

    def _deferred(self, tag: int, raw: RawDataElement, dataset: Any) -> bytes | None:
        try:
            source = dataset.filename or dataset.buffer
            if dataset.buffer and not getattr(dataset.buffer, "closed", False):
                source = dataset.buffer
            loaded = read_deferred_data_element(
                dataset.fileobj_type, source, dataset.timestamp, raw
            )
        except (AttributeError, EOFError, OSError, StopIteration, ValueError) as error:
            message = f"the deferred value cannot be read: {error}"
            raise Refusal(UNREADABLE, message, tag, self.scanner.path) from error
        return loaded.value

    def _converted(self, tag: int, element: DataElement) -> Element:
        value = element.value
        vr = self.known_vr(tag, str(getattr(element.VR, "value", element.VR)))
        if vr == "SQ" and not isinstance(value, bytes):
            return vr, self._items(tag, value or ())
        if element.is_undefined_length and value:
            return vr if vr == element.VR else "OB", Bulk(None, encapsulated=True)
        if isinstance(value, io.BufferedIOBase):
            return vr, _buffered(value)
        if isinstance(value, bytes | bytearray | memoryview):
            return self._binary(tag, vr, value)
        if vr in vrs.STREAMS and hasattr(value, "nbytes"):  # An array of numpy's.
            return vr, Bulk(value.nbytes) if value.nbytes else b""
        if value is None or (isinstance(value, str) and not value):
            return vr, b""
        values = value if isinstance(value, Sequence) and not isinstance(value, str) else [value]
        try:
            if vr in vrs.TEXTS:
                return _text(vr, values)
            return vr, packed(tag, vr, values)
        except ValueError:
            message = f"has a value of type {type(value).__name__} that {vr} cannot encode"
            self.scanner.fault(UNWRITABLE_VALUE, tag, message)
            return vr, Bulk(None)

    def _binary(self, tag: int, vr: str, value: bytes | bytearray | memoryview) -> Element:
        length = memoryview(value).nbytes
        if tag == vrs.PIXEL_DATA and _is_encapsulated(memoryview(value).cast("B")):
            # pydicom sets the undefined length, and settles the VR, only when it writes.
            return "OB", Bulk(None, encapsulated=True)
        if vr != "UN" and vrs.is_bulk(tag, vr, length):
            return vr, vrs.unloaded(tag, memoryview(value).cast("B"))
        return self.from_bytes(tag, vr, vrs.padded(vr, bytes(value)))

    def _items(self, tag: int, datasets: Sequence[Dataset]) -> list[Item]:
        items = []
        for number, dataset in enumerate(datasets, 1):
            self.enter(tag, number)
            items.append(self.item(dataset))
            self.leave()
        return items


def _in_former_charset(value: bytes, dataset: Dataset) -> str | None:
    """The text of a raw value, if Specific Character Set was changed after it was read."""
    if value.isascii() and 0x1B not in value:
        return None
    former = dataset.original_character_set
    declared = dataset.get_item(0x00080005)
    if not former or not isinstance(declared, DataElement):
        return None
    former = [former] if isinstance(former, str) else list(former)
    with _filtering, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        if convert_encodings(declared.value) == former:
            return None
        return decode_bytes(value, former, TEXT_VR_DELIMS)


def _is_encapsulated(value: memoryview) -> bool:
    offset = 0
    while value[offset : offset + 4] == syntax.ITEM_TAG_BYTES:
        offset += 8 + int.from_bytes(value[offset + 4 : offset + 8], "little")
    return 0 < offset == len(value)


def _buffered(buffer: io.BufferedIOBase) -> Bulk | bytes:
    position = buffer.tell()
    encapsulated = buffer.read(4) == syntax.ITEM_TAG_BYTES
    length = buffer.seek(0, io.SEEK_END) - position
    buffer.seek(position)
    if encapsulated:
        return Bulk(None, encapsulated=True)
    return Bulk(length + length % 2) if length else b""


def _text(vr: str, values: Sequence[Any]) -> Element:
    if vr == "PN":  # A name given as bytes is written as those bytes.
        given = [v.original_string if getattr(v, "encodings", ()) is None else v for v in values]
        if all(isinstance(name, bytes) for name in given):
            values = given
    if values and all(isinstance(value, bytes) for value in values):
        return vr, vrs.padded(vr, b"\\".join(values))
    return text_element(vr, "\\".join([_written(vr, value) for value in values]), Unencoded)


def _written(vr: str, value: Any) -> str:
    if value is None:
        return ""
    original = getattr(value, "original_string", None)
    if isinstance(original, str):
        return original
    if vr in _DATE_FORMATS and hasattr(value, "strftime"):
        return str(value.strftime(_DATE_FORMATS[vr]))
    return str(value)
