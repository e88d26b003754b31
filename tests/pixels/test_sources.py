"""The values are found in every form of source."""

import gzip
import io
import os
import threading
import tracemalloc
import zipfile

import fsspec
import numpy as np
import pydicom
import pytest
from pydicom import uid

import iodc
from iodc.cli import main
from iodc.reading import limits
from tests.pixels.images import found, image, messages, noise, written

FRAMES = noise(3, 4000, (3, 96, 98), "u2")
WRONG = "LargestImagePixelValue is 9, but the greatest value in PixelData is 4000"
each_form = pytest.mark.parametrize("syntax", [None, uid.JPEGLSLossless])


def wrong(syntax=None):
    return image(FRAMES, None, syntax, LargestImagePixelValue=9)


def said(source, **options):
    findings = iodc.validate(source, pixels=True, **options).findings
    return [each.message for each in findings if "pixel" in each.rule or not each.table]


class Forwards:
    def __init__(self, data):
        self.read = io.BytesIO(data).read


def after_other_bytes(data):
    file = io.BytesIO(b"other" + data)
    file.seek(5)
    return file


def buffered(data):
    made = pydicom.dcmread(io.BytesIO(data))
    made.PixelData = io.BytesIO(made.PixelData)
    return made


@each_form
@pytest.mark.parametrize(
    "form",
    [
        bytes,
        memoryview,
        gzip.compress,
        Forwards,
        lambda data: Forwards(gzip.compress(data)),
        after_other_bytes,
        lambda data: pydicom.dcmread(io.BytesIO(data)),
        lambda data: pydicom.dcmread(io.BytesIO(data), defer_size=100),
        buffered,
    ],
)
def test_a_source_in_memory_has_its_values_read(form, syntax):
    assert said(form(written(wrong(syntax)))) == [WRONG]


@each_form
def test_a_path_has_its_values_read_and_a_file_keeps_its_position(syntax, tmp_path):
    (path := tmp_path / "a.dcm").write_bytes(data := written(wrong(syntax)))
    file = after_other_bytes(data)
    assert said(path) == said(pydicom.dcmread(path, defer_size=100)) == said(file) == [WRONG]
    assert file.tell() == 5


@pytest.mark.posix
def test_a_named_pipe_is_read_once(tmp_path):
    os.mkfifo(path := tmp_path / "pipe")
    threading.Thread(target=path.write_bytes, args=[written(wrong())], daemon=True).start()
    assert said(path) == [WRONG]


@each_form
def test_a_bare_data_set_and_json_have_their_values_read(syntax):
    made = wrong(syntax)
    given = {"transfer_syntax": made.file_meta.TransferSyntaxUID}
    data = written(made)
    assert said(data[data.index(b"\x08\0\x16\0") :], **given) == [WRONG]
    assert said(made.to_json_dict(), **given) == said(made.to_json().encode(), **given) == [WRONG]


def test_pixel_data_behind_a_reference_gives_a_note():
    model = wrong().to_json_dict()
    model["7FE00010"] = {"vr": "OW", "BulkDataURI": "pixels.bin"}
    assert found(model) == ["pixels-not-checked PixelData"]


@pytest.mark.parametrize(
    "syntax",
    [uid.ImplicitVRLittleEndian, uid.ExplicitVRBigEndian, uid.DeflatedExplicitVRLittleEndian],
)
def test_each_native_transfer_syntax_has_its_values_read(syntax):
    made = wrong()
    made.file_meta.TransferSyntaxUID = syntax
    if not syntax.is_little_endian:
        made.PixelData = FRAMES.byteswap().tobytes()
    data = written(made)
    for source in (data, gzip.compress(data), pydicom.dcmread(io.BytesIO(data), defer_size=100)):
        assert said(source) == [WRONG]


@pytest.mark.parametrize(("vr", "data"), [("OB", b"\1\2\3\xff"), ("OW", b"\2\1\xff\3")])
def test_big_endian_words_hold_their_bytes_swapped(vr, data):
    made = image(np.zeros((1, 1, 3), "u1"), LargestImagePixelValue=9)
    made.add_new("PixelData", vr, data)
    made.file_meta.TransferSyntaxUID = uid.ExplicitVRBigEndian
    assert messages(written(made))[0].endswith("is 3")


def test_big_endian_cells_of_two_words_give_a_note():
    made = image(np.ones((1, 2, 2), "u4"), "rt_dose", SamplesPerPixel=1)
    made.file_meta.TransferSyntaxUID = uid.ExplicitVRBigEndian
    assert found(written(made)) == ["pixels-not-checked PixelData"]


def test_memory_is_bounded_and_pixels_do_not_count_as_loaded(monkeypatch):
    frames = np.zeros((1, 4096, 4096), "u2")
    frames[-1, -1, -1] = 4000
    data = gzip.compress(written(image(frames, LargestImagePixelValue=9)), 1)
    monkeypatch.setattr(limits, "INFLATED_LOADED_BYTES", 4 * limits.MIB)
    said(written(wrong()))
    tracemalloc.start()
    try:
        assert said(Forwards(data)) == [WRONG]
        assert tracemalloc.get_traced_memory()[1] < frames.nbytes * 0.75
    finally:
        tracemalloc.stop()


def test_a_source_that_only_claims_to_seek_gives_a_note():
    class OneWay(io.BytesIO):
        def seek(self, offset, whence=0):
            if whence == 0:
                raise io.UnsupportedOperation
            return super().seek(offset, whence)

    assert said(OneWay(written(wrong()))) == [
        "the pixel values were not checked: the source cannot be read a second time"
    ]


def test_a_dataset_without_file_meta_keeps_the_byte_order_it_was_read_in():
    made = wrong()
    made.file_meta.TransferSyntaxUID = uid.ExplicitVRBigEndian
    made.PixelData = FRAMES.byteswap().tobytes()
    read = pydicom.dcmread(io.BytesIO(written(made)))
    del read.file_meta
    assert said(read) == [WRONG]


def test_a_source_that_fails_the_second_time_is_unreadable():
    class Failing(io.BytesIO):
        def seek(self, offset, whence=0):
            if (offset, whence) == (0, 0):
                self.truncate(2000)
            return super().seek(offset, whence)

    report = iodc.validate(Failing(written(wrong())), pixels=True)
    assert [each.rule for each in report.findings if each.severity == "error"] == ["unreadable"]


@pytest.mark.parametrize("flags", [["--jobs", "1"], ["--jobs", "2"]])
def test_the_command_reads_members_and_stores(flags, tmp_path, capsys):
    data = written(wrong(uid.JPEGLSLossless))
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.dcm", data)
    with fsspec.open(url := f"file://{tmp_path.as_posix()}/b.dcm", "wb") as file:
        file.write(data)
    main(["check", "--pixels", "--format", "json", *flags, str(tmp_path / "a.zip"), url])

    assert sum(WRONG in line for line in capsys.readouterr().out.splitlines()) == 2
