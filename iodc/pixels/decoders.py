"""Decodes one frame with pydicom's plugins. This runs in the process that `process.py` starts."""

from __future__ import annotations

import faulthandler
import logging
import os
import pickle
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from pydicom import uid
from pydicom.encaps import encapsulate
from pydicom.pixels.decoders.base import Decoder, get_decoder

from iodc.pixels.failures import Unchecked, Undecodable
from iodc.pixels.shape import Shape
from iodc.pixels.tally import Cells
from iodc.streams.formats import END_MARKER

PATIENCE = 600
"""The seconds after which a decoder is taken to hang."""
_SYNTAXES = {
    "JPEG-LS": uid.JPEGLSNearLossless,
    "JPEG 2000": uid.JPEG2000,
    "HTJ2K": uid.HTJ2K,
    "RLE": uid.RLELossless,
}
_HUFFMAN_DCT = (0, 1, 2)
_HUFFMAN = (*_HUFFMAN_DCT, 3)
_FILLER = b"\x55\xaa" * 4
_MOST_BITS = 24
"""Beyond this, OpenJPEG refuses sound streams as it does corrupt ones."""
_LIMITATION = re.compile(r"support|implement|memory|alloc|: $", re.IGNORECASE)


def serve() -> None:
    """It ends with the parent's pipe, so a killed parent leaves no orphan."""
    logging.disable()
    replies = os.dup(1)
    os.dup2(2, 1)
    with suppress(EOFError, OSError), open(replies, "wb") as out:
        while True:
            request = pickle.load(sys.stdin.buffer)
            faulthandler.dump_traceback_later(PATIENCE, exit=True)
            try:
                reply: object = decode(*request) if request else None
            except (Unchecked, Undecodable) as failure:
                reply = failure
            faulthandler.cancel_dump_traceback_later()
            pickle.dump(reply, out, pickle.HIGHEST_PROTOCOL)
            out.flush()
            del request, reply


def decode(frame: bytes, shape: Shape) -> Cells:
    """The stream's samples, with a row for each pixel."""
    if shape.format == "RLE" and shape.precision == 1:
        return _single_bits(frame, shape)
    package = "pylibjpeg-libjpeg" if shape.format == "JPEG" else "iodc[pixels]"
    limitation = f"the stream needs a decoder that is not installed; {package} has one"
    for plugin, is_final in _plugins(frame, shape):
        try:
            samples = _with(plugin, frame, shape)
        except RuntimeError as error:
            said = str(error).rpartition("\n")[2].lstrip()
            words = re.sub(r" <.*>", "", said)[:200]  # An object's address differs in each run.
            if is_final and not _LIMITATION.search(said):
                raise Undecodable(words) from None
            limitation = f"the stream is beyond the installed decoders ({words})"
        except BaseException as error:  # A panic in Rust is no Exception.
            limitation = f"the decoder failed ({plugin}: {type(error).__name__})"
        else:
            if shape.process in _HUFFMAN and _runs_out(plugin, frame, shape, samples):
                raise Undecodable("the coded data ends before the last pixel")
            return samples
    raise Unchecked(limitation)


def _decoder(shape: Shape) -> Decoder:
    """By what the stream is, as pydicom lacks some transfer syntaxes that its plugins can read."""
    if shape.format != "JPEG":
        return get_decoder(_SYNTAXES[shape.format])
    if (shape.process or 0) % 4 == 3:
        return get_decoder(uid.JPEGLossless)
    return get_decoder(uid.JPEGBaseline8Bit if shape.precision == 8 else uid.JPEGExtended12Bit)


def _plugins(frame: bytes, shape: Shape) -> Iterator[tuple[str, bool]]:
    """Those to try in turn, each with whether its refusal shows that the stream is at fault."""
    if shape.format == "RLE":
        order = {"pylibjpeg": False, "pydicom": True}  # The faster refuses some padding.
    elif shape.format == "JPEG":
        is_plain = shape.is_usual and shape.precision == 8 and shape.process in _HUFFMAN_DCT
        order = {"pillow": is_plain, "pylibjpeg": shape.is_usual}
    elif shape.format == "JPEG-LS":
        is_padded = frame.rstrip(b"\0").endswith(b"\0" + END_MARKER)  # CharLS refuses that.
        order = {"pyjpegls": shape.is_usual and not is_padded, "pylibjpeg": shape.is_usual}
    else:
        order = {"pylibjpeg": shape.is_usual and shape.precision <= _MOST_BITS, "pillow": False}
    installed = _decoder(shape).available_plugins
    for plugin in dict.fromkeys([*order, *installed]):
        if plugin in installed:
            yield plugin, order.get(plugin, False)


def _with(plugin: str, frame: bytes, shape: Shape) -> Cells:
    """pydicom is told what the stream says, so that it corrects and converts nothing."""
    allocated = next(bits for bits in (8, 16, 32, 64) if shape.precision <= bits)
    options: dict[str, Any] = {
        "number_of_frames": 1,
        "rows": shape.rows,
        "columns": shape.columns,
        "samples_per_pixel": shape.samples,
        "photometric_interpretation": "MONOCHROME2" if shape.samples == 1 else "RGB",
        "planar_configuration": 0,
        "bits_allocated": allocated,
        "bits_stored": shape.precision,
        "pixel_representation": int(shape.is_signed),
    }
    samples, _ = _decoder(shape).as_array(
        encapsulate([frame]), index=0, raw=True, validate=False, decoding_plugin=plugin, **options
    )
    return samples.reshape(-1, shape.samples)


def _runs_out(plugin: str, frame: bytes, shape: Shape, samples: Cells) -> bool:
    """JPEG decoders make up what a scan lacks. Bytes after a whole scan change no pixel.

    That is not so with arithmetic coding, whose last zeros may be left out.
    """
    end = frame.rfind(END_MARKER)
    if end < 0:
        return False
    longer = frame[:end].rstrip(b"\xff") + _FILLER + END_MARKER
    try:
        return not np.array_equal(samples, _with(plugin, longer, shape))
    except RuntimeError:
        return False


def _single_bits(frame: bytes, shape: Shape) -> Cells:
    """PS3.5 G.2 pads each pixel to a byte, but some writers compress the packed bits."""
    count = shape.rows * shape.columns * shape.samples
    try:
        return decode(frame, replace(shape, precision=8))
    except Undecodable:
        packed = decode(frame, Shape("RLE", 1, (count + 7) // 8, 1, 8))
        return np.unpackbits(packed, count=count, bitorder="little").reshape(-1, shape.samples)
