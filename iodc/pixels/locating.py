"""Finds the bytes of the pixel data again, in each form of source."""

from __future__ import annotations

import binascii
import io
import os
import sys
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from typing import Any

from iodc.dictionary import Dictionary
from iodc.item import Bulk, Item
from iodc.pixels.failures import Unchecked
from iodc.reading import split_json
from iodc.reading import vr as vrs
from iodc.reading.encapsulated import read_encapsulated
from iodc.reading.inflating import inflated
from iodc.reading.refusal import Refusal
from iodc.reading.scanner import Scanner
from iodc.reading.syntax import EXPLICIT_LITTLE, encoding_for
from iodc.reading.window import Window
from iodc.streams.facts import Fragments

ELSEWHERE = "the data set only refers to its pixel data"


class Value:
    """Bytes that are read from the first on, and let go of behind."""

    def __init__(self, window: Window, start: int = 0, stop: int | None = None) -> None:
        """`stop` is the end of encapsulated data that has no delimiter."""
        self._window, self._start, self._stop = window, start, stop
        self.swap: str | None = None
        """The VR by which big endian bytes become little endian."""

    def at(self, offset: int, size: int) -> bytes:
        """Raises `EOFError` if there are fewer."""
        window, start = self._window, self._start + offset
        whole = size + -size % vrs.WIDTHS[self.swap] if self.swap else size
        window.skipped += whole  # The limit on loaded bytes is for those that are kept.
        data = window.peek(start, whole) if window.skip_to(start) else b""
        if len(data) < size:
            raise EOFError
        return vrs.swapped(self.swap, data)[:size] if self.swap else data

    def fragments(self, item: Item, dictionary: Dictionary) -> Fragments | None:
        """For encapsulated data that the reader left alone. This uses the value up."""
        scanner = Scanner(self._window, dictionary)
        scanner.all_frames = True
        encoding = encoding_for(EXPLICIT_LITTLE, dictionary)
        self._window.skip_to(self._start)
        try:
            bulk, _ = read_encapsulated(
                scanner, item, vrs.PIXEL_DATA, self._start, encoding, self._stop
            )
        except Refusal:
            return None
        return bulk.fragments


class Rereadable:
    """A source that is read once by the reader, and again for its pixel data."""

    def __init__(self, source: Any, held: ExitStack) -> None:
        self.source = source
        """What to give to the reader."""
        self._again = source
        self._start: int | None = None
        # A Dataset cannot exist unless pydicom is loaded.
        pydicom = sys.modules.get("pydicom.dataset")
        self._is_dataset = isinstance(source, getattr(pydicom, "Dataset", ()))
        with suppress(OSError, ValueError):  # The reader says what is wrong.
            file = source
            is_path = isinstance(source, str | os.PathLike) and not hasattr(source, "read")
            if is_path and not os.path.isfile(source):
                file = held.enter_context(open(source, "rb"))  # noqa: SIM115
            if not hasattr(file, "read") or isinstance(file, io.TextIOBase):
                return
            if hasattr(file, "seekable") and file.seekable():
                self._start = file.tell()
            else:
                self._again = held.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
                self.source, self._start = _Recorded(file, self._again), 0

    @property
    def was_big_endian(self) -> bool:
        """A Dataset keeps its pixel data as it was read, though it names no transfer syntax."""
        return self._is_dataset and self.source.original_encoding[1] is False

    def locate(self, tag: int, bulk: Bulk, held: ExitStack) -> Value:
        """The value of a top-level element."""
        source = self._again
        if self._is_dataset:
            return _in_dataset(source, tag, held)
        if isinstance(source, Mapping):
            return _in_json(source, tag)
        if self._start is not None:
            try:
                source.seek(self._start)
            except Exception:  # Some streams claim to seek, and go only forwards.
                raise Unchecked("the source cannot be read a second time") from None
        if bulk.place is None:
            return _in_json((split_json(source) or [{}])[0], tag)
        route, start = bulk.place
        window = _window(source, held)
        for offset, wrapper in route:
            window.skip_to(offset)
            window = inflated(window, offset, wrapper)
        return Value(window, start)


class _Recorded:
    """A stream that keeps what is read from it."""

    def __init__(self, stream: Any, copy: Any) -> None:
        self._stream, self._copy = stream, copy
        self.is_inflated = getattr(stream, "is_inflated", False)

    def read(self, size: int, /) -> bytes:
        data: bytes = self._stream.read(size)
        self._copy.write(data or b"")
        return data


def _window(source: Any, held: ExitStack, position: int | None = None) -> Window:
    """Over a file, from `position` or else from its own, which is put back."""
    if isinstance(source, bytes):
        return Window(source)
    if isinstance(source, bytearray | memoryview):
        return Window(bytes(source))
    if not hasattr(source, "read"):
        source = held.enter_context(open(source, "rb"))  # noqa: SIM115
    held.callback(_put_back, source, source.tell())
    if position is not None:
        source.seek(position)
    return Window(stream=source, seekable=True)


def _put_back(file: Any, position: int) -> None:
    with suppress(Exception):  # A broken stream has been reported.
        file.seek(position)


def _in_dataset(dataset: Any, tag: int, held: ExitStack) -> Value:
    element = dataset.get_item(tag, keep_deferred=True)
    value = element.value
    if value is None:  # Deferred.
        buffer = getattr(dataset, "buffer", None)
        is_open = buffer is not None and not getattr(buffer, "closed", False)
        file = buffer if is_open else getattr(dataset, "filename", None)
        if file is None:
            raise Unchecked(ELSEWHERE)
        return Value(_window(file, held, 0), element.value_tell)
    if hasattr(value, "tobytes"):
        value = value.tobytes()
    if not isinstance(value, bytes | bytearray | io.BufferedIOBase):
        raise Unchecked("the Dataset's pixel data is not bytes")
    return Value(_window(value, held))


def _in_json(data_set: Mapping[str, Any], tag: int) -> Value:
    key = f"{tag:08X}"
    attribute = data_set.get(key) or data_set.get(key.lower())
    text = attribute.get("InlineBinary") if isinstance(attribute, Mapping) else None
    text = text[0] if isinstance(text, list) and text else text
    if not isinstance(text, str):
        raise Unchecked(ELSEWHERE)
    try:
        data = binascii.a2b_base64(text)
    except ValueError:
        raise Unchecked("the pixel data is not base64") from None
    return Value(Window(data), stop=len(data))
