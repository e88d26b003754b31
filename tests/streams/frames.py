"""Frames made by real encoders, and data sets that hold them."""

import io
import struct

import imagecodecs
import jpeg_ls
import numpy as np
import openjpeg
import rle.utils
from PIL import Image
from pydicom.dataset import FileMetaDataset

import iodc
from tests.rules.built import change, item

ROWS, COLUMNS = 24, 40
UNCOMPRESSED, RLE, DEFLATED = (
    "1.2.840.10008.1.2.1.98",
    "1.2.840.10008.1.2.5",
    "1.2.840.10008.1.2.8.1",
)
GREY_16 = {"BitsAllocated": 16, "BitsStored": 16, "HighBit": 15}
GREY_12 = {"BitsAllocated": 16, "BitsStored": 12, "HighBit": 11}


def syntax(number):
    return f"1.2.840.10008.1.2.4.{number}"


def color(name):
    return {"PhotometricInterpretation": name, "SamplesPerPixel": 3, "PlanarConfiguration": 0}


def pixels(samples=1, bits=8, rows=ROWS, columns=COLUMNS, signed=False):
    shape = (rows, columns, samples) if samples > 1 else (rows, columns)
    values = np.random.default_rng(1).integers(0, 1 << bits, shape) - signed * (1 << bits - 1)
    return values.astype(f"{'i' if signed else 'u'}{1 + (bits > 8)}")


def pillow(array, format="JPEG", **options):
    Image.fromarray(array).save(buffer := io.BytesIO(), format, **options)
    return buffer.getvalue()


def jpeg(array=None, **options):
    return pillow(pixels() if array is None else array, **options)


def lossless_jpeg(array, bits=8, predictor=1):
    return bytes(
        imagecodecs.jpeg8_encode(array, lossless=True, predictor=predictor, bitspersample=bits)
    )


def extended_jpeg():
    return bytes(imagecodecs.jpeg8_encode(pixels(bits=12), bitspersample=12))


def jpeg_lossless_or_near(array, error=0):
    mode = {"interleave_mode": 2} if array.ndim == 3 else {}
    return bytes(jpeg_ls.encode_array(array, lossy_error=error, **mode))


def jpeg_2000(array=None, **options):
    return pillow(pixels() if array is None else array, "JPEG2000", **{"no_jp2": True, **options})


def open_jpeg(array, bits):
    return bytes(openjpeg.encode(array, bits_stored=bits, use_mct=False))


def htj2k(array=None, **options):
    array = pixels() if array is None else array
    return bytes(imagecodecs.htj2k_encode(array, **{"reversible": True, **options}))


def jpeg_xl(array=None, **options):
    array = pixels() if array is None else array
    return bytes(imagecodecs.jpegxl_encode(array, **{"lossless": True, **options}))


def run_lengths(array=None):
    array = pixels() if array is None else array
    rows, columns, samples = (*array.shape, 1)[:3]
    form = {"samples_per_pixel": samples, "bits_allocated": 8 * array.itemsize, "byteorder": "<"}
    return bytes(rle.utils.encode_pixel_data(array.tobytes(), rows=rows, columns=columns, **form))


def even(frame):
    return frame + bytes(len(frame) % 2)


def split(frame, size):
    return [even(frame)[at : at + size] for at in range(0, len(frame), size)]


def offsets_of(fragments):
    return [sum(8 + len(even(each)) for each in fragments[:at]) for at in range(len(fragments))]


def encapsulated(fragments, offsets=()):
    items = [struct.pack(f"<{len(offsets)}I", *offsets), *map(even, fragments)]
    return b"".join(b"\xfe\xff\x00\xe0" + struct.pack("<I", len(each)) + each for each in items)


def long_words(numbers):
    return struct.pack(f"<{len(numbers)}Q", *numbers)


def described(fragments, offsets=(), **changes):
    """An item with an 8-bit grey image."""
    dataset = item(Rows=ROWS, Columns=COLUMNS, SamplesPerPixel=1, PixelRepresentation=0)
    change(
        dataset, PhotometricInterpretation="MONOCHROME2", BitsAllocated=8, BitsStored=8, HighBit=7
    )
    dataset.add_new("PixelData", "OB", encapsulated(fragments, offsets))
    dataset["PixelData"].is_undefined_length = True
    return change(dataset, **changes)


def image(uid, fragments, offsets=(), **changes):
    """Of a private SOP Class, so that no IOD has a say."""
    dataset = change(described(fragments, offsets), **{"SOPClassUID": "2.25.1", **changes})
    dataset.SOPInstanceUID = "2.25.2"
    dataset.file_meta = FileMetaDataset()
    dataset.file_meta.TransferSyntaxUID = (
        uid if isinstance(uid, str) and uid[:4] == "1.2." else syntax(uid)
    )
    return dataset


def written(dataset):
    """pydicom writes no transfer syntax that it does not know."""
    dataset.file_meta.MediaStorageSOPClassUID = dataset.SOPClassUID
    dataset.file_meta.MediaStorageSOPInstanceUID = dataset.SOPInstanceUID
    dataset.preamble, buffer = bytes(128), io.BytesIO()
    dataset.save_as(buffer, implicit_vr=False, little_endian=True, force_encoding=True)
    return buffer.getvalue()


def findings(source, **options):
    found = iodc.validate(source, **options).findings
    return [each for each in found if each.requirement.startswith("pixel_encoding/")]


def brief(source, **options):
    return [f"{each.rule} {each.keyword}" for each in findings(source, **options)]
