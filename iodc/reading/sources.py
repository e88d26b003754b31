"""Tells the forms of input apart, by type and by content."""

from __future__ import annotations

import contextlib
import gc
import io
import os
import re
import sys
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from iodc.dictionary import Dictionary
from iodc.item import Instance
from iodc.log import Log
from iodc.reading import rules
from iodc.reading.files import has_prefix, read_file
from iodc.reading.refusal import Refusal, UnreadableError
from iodc.reading.window import Window

T = TypeVar("T")
_SNIFFED_BYTES = 1024
_JSON_START = re.compile(
    rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*"
    rb'(?:\[\s*\]\s*\Z|(?:\[\s*(?:\{\s*\}\s*,\s*)*)?\{\s*"[0-9A-Fa-f]{8}")'
)


def read(
    source: object, log: Log, transfer_syntax: str | None = None, all_frames: bool = False
) -> Instance:
    """Read a path, bytes, a binary file, a pydicom Dataset or a DICOM JSON object.

    `transfer_syntax` is for a source that names none. Faults of encoding go to `log`. Raises
    `UnreadableError` if there is no data set to check, and `TypeError` for another type of source.
    """
    collecting = gc.isenabled()
    if collecting:  # Otherwise another thread may be about to enable it, for good.
        gc.disable()  # Items hold no cycles, and collecting among millions of them is not linear.
    try:
        instance = _read(source, log, transfer_syntax, all_frames)
    except Refusal as refusal:
        raise _worded(refusal, log.dictionary) from None
    finally:
        if collecting:
            gc.enable()
    if transfer_syntax and instance.transfer_syntax is None:
        return instance._replace(transfer_syntax=transfer_syntax)
    return instance


def is_json(start: bytes) -> bool:
    """Whether content that starts with these bytes (1,024 are enough) is DICOM JSON."""
    if start[128:132] == b"DICM":
        return False
    return _JSON_START.match(start.replace(b"\0", b"")) is not None


def split_json(source: object) -> list[Mapping[str, Any]] | None:
    """The data sets of a DICOM JSON path, bytes or file, each fit for `read`; else None.

    Raises `UnreadableError`.
    """

    def split(window: Window) -> list[Mapping[str, Any]] | None:
        if not is_json(window.peek(0, _SNIFFED_BYTES)):
            return None
        from iodc.reading.dicom_json import load

        return load(window)

    try:
        return _through_window(source, lambda window: split(_content(window)))
    except Refusal as refusal:
        raise _worded(refusal, Dictionary({})) from None


def _read(source: object, log: Log, transfer_syntax: str | None, all_frames: bool) -> Instance:
    # A Dataset cannot exist unless pydicom is loaded, so there is no need to import it.
    pydicom: Any = sys.modules.get("pydicom.dataset")  # Another thread may be loading it.
    if hasattr(pydicom, "Dataset") and isinstance(source, pydicom.Dataset):
        from iodc.reading.datasets import read_dataset

        return read_dataset(source, log, all_frames)
    if isinstance(source, Mapping):
        from iodc.reading.dicom_json import read_json

        return read_json(source, log)
    return _through_window(source, lambda w: _read_content(w, log, transfer_syntax, all_frames))


def _content(window: Window) -> Window:
    from iodc.reading.inflating import GZIP_START, inflated

    is_gzip = not has_prefix(window) and window.peek(0, len(GZIP_START)) == GZIP_START
    return inflated(window, 0, "gzip") if is_gzip else window


def _read_content(
    window: Window, log: Log, transfer_syntax: str | None, all_frames: bool
) -> Instance:
    if has_prefix(window) or not is_json((window := _content(window)).peek(0, _SNIFFED_BYTES)):
        return read_file(window, log, transfer_syntax, all_frames)
    from iodc.reading.dicom_json import load, read_json

    data_sets = load(window)
    if not data_sets:
        raise Refusal(rules.NO_DATA_SET, "the JSON array is empty, so there is nothing to check")
    if len(data_sets) > 1:
        message = f"the JSON array holds {len(data_sets)} data sets; check them one by one"
        raise Refusal(rules.UNREADABLE, message)
    return read_json(data_sets[0], log)


def _through_window(source: Any, use: Callable[[Window], T]) -> T:
    if isinstance(source, bytes | bytearray | memoryview):
        return use(Window(bytes(source)))
    try:
        # An open file of fsspec's is a path too, so look for `read` first.
        if hasattr(source, "read") and not isinstance(source, io.TextIOBase):
            return _through_file(source, use)
        if isinstance(source, str | os.PathLike):
            with _open(source) as file:
                return use(Window(stream=file, seekable=file.seekable()))
    except OSError as error:
        cause = error.strerror or error
        raise Refusal(rules.UNREADABLE, f"cannot be read: {cause}") from error
    raise TypeError(
        "expected a path, bytes, a binary file, a Dataset or a DICOM JSON object, "
        f"not {type(source).__name__}"
    )


def _open(path: str | os.PathLike[str]) -> io.FileIO:
    try:
        return io.FileIO(path)
    except ValueError as error:  # A NUL in the name.
        raise OSError(str(error)) from error


def _through_file(file: Any, use: Callable[[Window], T]) -> T:
    """From the file's position, which is put back if it can be.

    A file that comes out of an archive says so by the attribute `is_inflated`.
    """
    is_inflated = getattr(file, "is_inflated", False) is True
    if not (hasattr(file, "seekable") and file.seekable()):
        return use(Window(stream=file, is_inflated=is_inflated))
    position = file.tell()
    try:
        return use(Window(stream=file, seekable=True, is_inflated=is_inflated))
    finally:
        with contextlib.suppress(Exception):  # A broken stream has been reported.
            file.seek(position)


def _worded(refusal: Refusal, dictionary: Dictionary) -> UnreadableError:
    log = Log(dictionary)
    log.add(refusal.rule, refusal.path, refusal.tag, refusal.message)
    return UnreadableError(log.findings()[0])
