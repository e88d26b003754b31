"""Takes encapsulated frames one at a time, and counts those that do not decode."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, pairwise

from iodc.pixels import process
from iodc.pixels.failures import Crashed, Inconsistent, Unchecked, Undecodable
from iodc.pixels.layout import Layout
from iodc.pixels.locating import Value
from iodc.pixels.native import add_native
from iodc.pixels.shape import header_of, shape_of
from iodc.pixels.tally import Tally
from iodc.pixels.values import PixelValues
from iodc.reading.inflating import inflated
from iodc.reading.limits import MIB
from iodc.reading.refusal import Refusal
from iodc.reading.rules import LIMIT_EXCEEDED
from iodc.reading.window import Window
from iodc.streams.facts import Fragments

FRAME_SAMPLES = 128 * MIB
FRAME_BYTES = 512 * MIB
"""Compressed."""
_UNCOMPRESSED = "1.2.840.10008.1.2.1.98"
_DEFLATED = "1.2.840.10008.1.2.8.1"
_WITH_CODEC = re.compile(r"1\.2\.840\.10008\.1\.2\.(5|4\.([56]\d|70|8[01]|9[0-3]|20[1-3]))")
"""RLE; JPEG, JPEG-LS, JPEG 2000 and HTJ2K."""
_MAY_BE_CUT = ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.93", "1.2.840.10008.1.2.4.203")
"""In these, a reversible JPEG 2000 stream may be lossy, which its header does not show."""
_ITEM_HEADER = 8


def measure_frames(
    value: Value, fragments: Fragments | None, layout: Layout, syntax: str
) -> tuple[PixelValues, Unchecked | None]:
    """The values are unknown unless every frame decodes. Also gives why a frame was not tried."""
    if syntax not in (_UNCOMPRESSED, _DEFLATED) and not _WITH_CODEC.fullmatch(syntax):
        raise Unchecked("there is no decoder for this transfer syntax")
    if fragments is None or len(fragments.starts) != layout.frames:
        raise Inconsistent("the fragments do not make up the frames")
    if layout.rows * layout.columns * layout.samples > FRAME_SAMPLES:
        raise Unchecked(f"a frame is over the limit of {FRAME_SAMPLES:,} samples")
    tally, unchecked = Tally(layout), None
    refused, first, refusal = 0, None, None
    for number, frame in enumerate(_frames(value, fragments), 1):
        try:
            if syntax in (_UNCOMPRESSED, _DEFLATED):
                _add_bytes(frame, syntax == _DEFLATED, replace(layout, frames=1), tally)
            else:
                _add_decoded(frame, syntax, layout, tally)
        except Undecodable as error:
            refused, first, refusal = refused + 1, first or number, refusal or str(error)
        except Unchecked as reason:
            unchecked = unchecked or type(reason)(f"in frame {number}, {reason}")
        except Crashed:
            raise Crashed(f"frame {number}") from None
    if refused:
        return PixelValues(refused, first, refusal), unchecked
    return PixelValues() if unchecked else tally.values(), unchecked


def _frames(value: Value, fragments: Fragments) -> Iterator[bytes]:
    origin = _ITEM_HEADER + _length(value.at(0, _ITEM_HEADER))
    end = fragments.total + _ITEM_HEADER * fragments.count
    for start, stop in pairwise(chain(fragments.starts, [end])):
        if stop - start > FRAME_BYTES:
            raise Unchecked(f"a frame is over the limit of {FRAME_BYTES:,} bytes")
        yield _joined(value.at(origin + start, stop - start))


def _joined(items: bytes) -> bytes:
    frame, view = bytearray(), memoryview(items)
    while view:
        end = _ITEM_HEADER + _length(view)
        frame += view[_ITEM_HEADER:end]
        view = view[end:]
    return bytes(frame)


def _length(item: bytes | memoryview) -> int:
    return int.from_bytes(item[4:_ITEM_HEADER], "little")


def _add_bytes(frame: bytes, is_deflated: bool, layout: Layout, tally: Tally) -> None:
    """PS3.5 A.4.11 and A.4.13."""
    window = inflated(Window(frame), 0, "none") if is_deflated else Window(frame)
    try:
        add_native(Value(window), layout, tally)
        is_longer = window.skip_to(layout.native_lengths[1] + 1)
    except EOFError:
        raise Undecodable("it holds too few bytes") from None
    except Refusal as refusal:
        if refusal.rule is LIMIT_EXCEEDED:
            raise Unchecked(f"the data is {refusal.message}") from None
        raise Undecodable("the deflate stream is corrupt or cut short") from None
    if is_longer:
        raise Undecodable("it holds too many bytes")


def _add_decoded(frame: bytes, syntax: str, layout: Layout, tally: Tally) -> None:
    header = header_of(frame)
    shape = shape_of(header, layout)
    try:
        pixels = process.ask(frame, shape)
    except Undecodable:
        if header.ends is False or header.has_tables is False:
            raise Inconsistent("the stream is not whole") from None
        raise
    if header.lossy or (header.lossy is None and syntax in _MAY_BE_CUT):
        tally.is_exact = False
        if shape.precision > layout.stored and shape.is_signed == (layout.kind == "i"):
            # A value that overshoots Bits Stored must not wrap around.
            pixels = pixels.clip(layout.values[0], layout.values[-1])
    for sample in range(shape.samples):
        tally.add(pixels[:, sample], sample, header.precision)
