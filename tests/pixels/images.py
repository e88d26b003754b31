"""Images with given pixel values, written by real encoders."""

import io
import zlib

import jpeg_ls
import numpy as np
import openjpeg
import pydicom
from PIL import Image
from pydicom import uid
from pydicom.encaps import encapsulate
from pydicom.pixels import get_encoder

import iodc
from tests.rules.built import change, example

UNCOMPRESSED = "1.2.840.10008.1.2.1.98"
DEFLATED_FRAMES = "1.2.840.10008.1.2.8.1"
WORDS = "multi_frame_grayscale_word_secondary_capture_image"
BYTES = "multi_frame_grayscale_byte_secondary_capture_image"
COLOUR = "multi_frame_true_color_secondary_capture_image"


def noise(least, greatest, shape=(3, 32, 34), type_="u1"):
    """Frames whose least value is in the first alone, and whose greatest is in the last."""
    made = np.random.default_rng(1).integers(least + 1, greatest, shape).astype(type_)
    made.flat[0], made.flat[-1] = least, greatest
    return made


def image(frames, iod=None, syntax=None, fragments=1, edit=None, **changes):
    """`edit` changes the last compressed frame."""
    iod = iod or (COLOUR if frames.ndim == 4 else WORDS if frames.itemsize == 2 else BYTES)
    made = example(iod, Rows=frames.shape[1], Columns=frames.shape[2])
    if "NumberOfFrames" in made:
        made.NumberOfFrames = len(frames)
    if iod in (WORDS, BYTES, COLOUR) and len(frames) > 1:
        change(made, FrameIncrementPointer=0x00181063, FrameTime=40)
    bits = changes.setdefault("BitsStored", 8 * frames.itemsize)
    change(made, BitsAllocated=8 * frames.itemsize, HighBit=bits - 1)
    change(made, PixelRepresentation=int(frames.dtype.kind == "i"))
    if syntax is None:
        made.file_meta.TransferSyntaxUID = uid.ExplicitVRLittleEndian
        made.add_new("PixelData", "OW" if frames.itemsize > 1 else "OB", frames.tobytes())
    else:
        streams = [ENCODERS[syntax](frame, bits) for frame in frames]
        streams[-1] = edit(streams[-1]) if edit else streams[-1]
        made.file_meta.TransferSyntaxUID = syntax
        made.add_new("PixelData", "OB", encapsulate(streams, fragments, has_bot=False))
        made["PixelData"].is_undefined_length = True
    if syntax in (uid.JPEGBaseline8Bit, uid.JPEGLSNearLossless):
        change(made, LossyImageCompression="01")
    for keyword, value in changes.items():
        if pydicom.datadict.dictionary_VR(keyword) == "US or SS":
            made.add_new(keyword, "SS" if made.PixelRepresentation else "US", value)
        else:
            change(made, **{keyword: value})
    return made


def _jpeg(frame, bits):
    Image.fromarray(frame).save(out := io.BytesIO(), "JPEG", quality=90)
    return out.getvalue()


def _rle(frame, bits):
    return get_encoder(uid.RLELossless).encode(
        frame,
        rows=frame.shape[0],
        columns=frame.shape[1],
        samples_per_pixel=3 if frame.ndim == 3 else 1,
        photometric_interpretation="RGB" if frame.ndim == 3 else "MONOCHROME2",
        planar_configuration=0,
        bits_allocated=8 * frame.itemsize,
        bits_stored=8 * frame.itemsize,
        pixel_representation=int(frame.dtype.kind == "i"),
        number_of_frames=1,
    )


def _jpeg_ls(frame, bits, error=0):
    cells = frame.view(f"u{frame.itemsize}") & (1 << bits) - 1
    rows, columns, samples = np.atleast_3d(frame).shape
    mode = 2 if samples > 1 else 0
    return bytes(jpeg_ls.encode_buffer(cells.tobytes(), rows, columns, samples, bits, error, mode))


ENCODERS = {
    uid.JPEGBaseline8Bit: _jpeg,
    uid.JPEGLSLossless: _jpeg_ls,
    uid.JPEGLSNearLossless: lambda frame, bits: _jpeg_ls(frame, bits, 3),
    uid.JPEG2000Lossless: lambda frame, bits: openjpeg.encode(frame, bits, use_mct=False),
    uid.RLELossless: _rle,
    UNCOMPRESSED: lambda frame, bits: frame.tobytes(),
    DEFLATED_FRAMES: lambda frame, bits: zlib.compress(frame.tobytes(), wbits=-15),
}
LOSSLESS = [None, *(each for each in ENCODERS if not each.endswith((".50", ".81")))]


def written(dataset):
    syntax = dataset.file_meta.TransferSyntaxUID
    pydicom.dcmwrite(
        out := io.BytesIO(),
        change(dataset, preamble=bytes(128)),
        implicit_vr=syntax == uid.ImplicitVRLittleEndian,
        little_endian=syntax != uid.ExplicitVRBigEndian,
        force_encoding=True,
    )
    return out.getvalue()


def added(source, **options):
    """The findings that only the option brings."""
    without = iodc.validate(source, all_frames=True, **options).findings
    findings = iodc.validate(source, pixels=True, **options).findings
    assert set(without) <= set(findings)
    return [each for each in findings if each not in without]


def found(source, **options):
    return [f"{each.rule} {each.keyword}" for each in added(source, **options)]


def messages(source, **options):
    return [each.message for each in added(source, **options)]
