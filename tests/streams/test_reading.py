"""Frames are told apart, and their headers read, however they are split and stored."""

import gzip
import io
import struct
import subprocess
import sys

import pydicom
import pytest

import iodc
from iodc.reading import limits
from iodc.reading.encapsulated import SAMPLED_FRAMES
from tests.reading import encoded
from tests.streams import frames as f
from tests.streams.frames import image, pixels

JPEG, TALLER = f.jpeg(), f.jpeg(pixels(rows=32))
WITH_THUMBNAIL = f.jpeg(exif=b"Exif\0\0" + f.jpeg(pixels(rows=8, columns=8)))
OTHER_SIZE = ["stream-mismatch Rows"]


class Forwards(io.RawIOBase):
    def __init__(self, data):
        self._data = io.BytesIO(data)

    def read(self, size=-1):
        return self._data.read(min(size, 777))


class Counted(io.BytesIO):
    total = 0

    def read(self, size=-1):
        self.total += len(data := super().read(size))
        return data


def among(count, number, odd=TALLER, usual=JPEG):
    frames = [odd if each == number else usual for each in range(1, count + 1)]
    return image(50, frames, NumberOfFrames=count)


@pytest.mark.parametrize("size", [2, 4, 6, 10, 30, 64, 500])
@pytest.mark.parametrize(
    ("number", "frame"),
    [
        (50, JPEG),
        (50, WITH_THUMBNAIL),
        (80, f.jpeg_lossless_or_near(pixels())),
        (90, f.jpeg_2000()),
    ],
    ids=["JPEG", "thumbnail", "JPEG-LS", "JPEG 2000"],
)
def test_a_header_may_span_fragments(number, frame, size):
    fragments = f.split(frame, size) * 20
    assert f.brief(image(number, fragments, NumberOfFrames=20)) == []
    assert f.brief(image(number, fragments, NumberOfFrames=20, Rows=23)) == OTHER_SIZE
    assert f.brief(image(number, fragments, NumberOfFrames=21)) == ["fragments PixelData"]


@pytest.mark.parametrize("rows", [8, 24, 100, 256, 257, 600])
@pytest.mark.parametrize("ratio", [1, 1.2, 4 / 3, 1.5, 16 / 9, 1.25, 2, 0.3])
def test_the_size_of_jpeg_xl_is_read_in_each_of_its_forms(rows, ratio):
    columns = int(rows * ratio)
    frame = f.jpeg_xl(pixels(rows=rows, columns=columns) * 0, effort=1)
    assert f.brief(image(110, [frame], Rows=rows, Columns=columns)) == []
    assert f.brief(image(110, [frame], Rows=rows, Columns=columns + 1)) == [
        "stream-mismatch Columns"
    ]


@pytest.mark.parametrize("number", [1, 100])
def test_the_first_and_the_last_frame_are_always_read(number):
    (finding,) = f.findings(among(100, number))
    assert f"frame {number} has 32" in finding.message


def test_a_bounded_number_of_frames_is_read_unless_all_are_asked_for():
    datasets = [among(40, number) for number in range(1, 41)]
    assert sum(bool(f.brief(each)) for each in datasets) == SAMPLED_FRAMES
    assert all(f.brief(each, all_frames=True) == OTHER_SIZE for each in datasets)
    assert all(f.brief(f.written(each), all_frames=True) == OTHER_SIZE for each in datasets)


def test_little_of_a_large_frame_is_read():
    large = f.jpeg(pixels(rows=512, columns=512), quality=100)
    dataset = image(50, [large] * 60, NumberOfFrames=60, Rows=512, Columns=512)
    source = Counted(f.written(dataset))
    assert f.brief(source) == []
    assert source.total < len(large)


@pytest.mark.parametrize(
    "form", [Forwards, gzip.compress, lambda d: pydicom.dcmread(io.BytesIO(d))]
)
def test_each_form_of_input_shows_the_same(form):
    large = f.jpeg(pixels(rows=300, columns=300), icc_profile=bytes(100_000))
    dataset = image(50, [large, *f.split(large, 40_000), large[:-2]], NumberOfFrames=3, Columns=300)
    assert f.brief(form(f.written(dataset))) == [*OTHER_SIZE, "stream-malformed PixelData"]


@pytest.mark.parametrize("frame", [bytes(4), b"\xff\xd8" * 8])
def test_as_many_fragments_as_frames_are_a_frame_each_whatever_they_hold(frame):
    source = f.written(image(f.UNCOMPRESSED, [frame] * 3, NumberOfFrames=3))
    _, value = encoded.root_of(source)[0x7FE00010]
    assert list(value.fragments.starts) == f.offsets_of([frame] * 3)


def test_a_buffer_is_read_and_put_back():
    dataset = among(2, 2)
    dataset.PixelData = buffer = io.BytesIO(dataset.PixelData)
    assert (f.brief(dataset), buffer.tell()) == (OTHER_SIZE, 0)


def test_a_dataset_whose_items_are_cut_short_has_a_finding():
    dataset = among(2, 0)
    dataset.PixelData = dataset.PixelData[:-10]
    assert "fragments" in [each.rule for each in iodc.validate(dataset).findings]


def test_frames_do_not_count_towards_the_limit_on_inflated_bytes(monkeypatch):
    monkeypatch.setattr(limits, "INFLATED_LOADED_BYTES", 100_000)
    assert f.brief(gzip.compress(f.written(among(300, 300))), all_frames=True) == OTHER_SIZE


def test_the_limits_bound_the_work_on_headers(monkeypatch):
    monkeypatch.setattr(limits, "ELEMENTS", 1000)
    comments = JPEG[:2] + b"\xff\xfe\0\2" * 200 + JPEG[2:]
    assert f.brief(f.written(among(100, 0)), all_frames=True) == []
    (finding,) = iodc.validate(f.written(among(100, 0, usual=comments))).findings
    assert finding.rule == "limit-exceeded"


def test_a_long_extended_offset_table_is_held_against_the_fragments():
    offsets = f.offsets_of([JPEG] * 100)
    offsets[70] += 2
    dataset = among(100, 0)
    dataset.ExtendedOffsetTable = f.long_words(offsets)
    assert f.brief(f.written(dataset)) == ["fragments ExtendedOffsetTable"]


@pytest.mark.parametrize("tag", [0x00420011, 0x54001010, 0x60003000])
def test_only_pixel_data_may_be_in_fragments(tag):
    value = f.encapsulated([b"12"]) + encoded.SEQUENCE_END
    source = encoded.file(encoded.element(tag, "OB", value, encoded.UNDEFINED), syntax=encoded.JPEG)
    assert encoded.rules_broken(source) == ["wrong-length"]


def test_the_delimiter_of_fragments_has_no_length():
    data = f.written(among(1, 0))[:-4] + struct.pack("<I", 2)
    assert "delimiter" in [each.rule for each in iodc.validate(data).findings]


def test_no_codec_is_imported(tmp_path):
    (path := tmp_path / "image.dcm").write_bytes(f.written(among(2, 2)))
    code = (
        "import sys, iodc; found = iodc.validate(sys.argv[1]).findings;"
        "codecs = {'PIL', 'numpy', 'pydicom', 'pylibjpeg'} & {*sys.modules};"
        "print('stream-mismatch' in str(found), codecs)"
    )
    done = subprocess.run([sys.executable, "-c", code, path], capture_output=True, text=True)
    assert done.stdout == "True set()\n"
