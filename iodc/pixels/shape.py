"""What a decoder is to expect of one frame.

No decoder sees a frame whose header has another size than the data set, so none can be made to
allocate more than the data set's size, which has a limit.
"""

from __future__ import annotations

from dataclasses import dataclass

from iodc.pixels.failures import Inconsistent, Unchecked
from iodc.pixels.layout import Layout
from iodc.streams import formats
from iodc.streams.facts import Stream
from iodc.streams.source import Malformed

_CODECS = ("JPEG", "JPEG-LS", "JPEG 2000", "HTJ2K", "RLE")


@dataclass(frozen=True, slots=True)
class Shape:
    format: str
    rows: int
    columns: int
    samples: int
    precision: int
    is_signed: bool = False
    process: int | None = None
    is_usual: bool = True
    """False for a lawful stream that some decoders refuse without saying that they lack support."""


class _Frame:
    """A `Source` over a frame that is loaded."""

    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0

    def take(self, size: int) -> bytes:
        self.skip(size)
        return self._data[self._at - size : self._at]

    def skip(self, size: int) -> None:
        self._at += size
        if self._at > len(self._data):
            raise Malformed


def header_of(frame: bytes) -> Stream:
    format_ = formats.format_of(frame[: formats.SNIFFED])
    header = format_.read(_Frame(frame))
    tail = frame[-formats.LONGEST_TAIL :]
    return formats.with_end(header, tail) if format_.has_markers else header


def shape_of(header: Stream, layout: Layout) -> Shape:
    if header.format not in _CODECS or not header.sound:
        raise Inconsistent("the stream's header cannot be read")
    size = layout.rows, layout.columns, layout.samples
    if header.format == "RLE":
        if header.segments != layout.samples * max(1, layout.allocated // 8):
            raise Inconsistent("the stream does not fit the data set")
        return Shape("RLE", *size, layout.allocated)
    if not (header.rows and header.columns):
        raise Unchecked("the stream's header leaves its size open")
    precision = header.precision or 0
    if (header.rows, header.columns, header.components) != size or not 0 < precision <= 64:
        raise Inconsistent("the stream does not fit the data set")
    is_subsampled = header.subsampled and header.format != "JPEG"
    is_usual = layout.samples in (1, 3) and not (is_subsampled or header.extended)
    return Shape(header.format, *size, precision, bool(header.signed), header.process, is_usual)
