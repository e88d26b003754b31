import gc
import io
import pickle
import subprocess
import sys
import zipfile
import zlib

import fsspec
import pytest

from iodc.item import Bulk
from iodc.reading import UnreadableError, limits
from tests.reading.encoded import (
    DEFLATED,
    UNDEFINED,
    element,
    file,
    findings,
    item,
    root_of,
    rules_broken,
    sequence,
    uid,
)

PIXELS = 0x7FE00010
CLASS = uid(0x00080016, "1.2.840.10008.5.1.4.1.1.7")


class Pipe(io.RawIOBase):
    """Cannot seek, and gives a few bytes at a time."""

    def __init__(self, data):
        self.inner = io.BytesIO(data)

    def read(self, size=-1):
        return self.inner.read(min(size, 777))


class Counting(io.BytesIO):
    given = 0

    def read(self, size=-1):
        data = super().read(size)
        self.given += len(data)
        return data


def deflated(data, bits=-15):
    packer = zlib.compressobj(wbits=bits)
    return file(packer.compress(data) + packer.flush(), syntax=DEFLATED)


def verdict(source):
    with pytest.raises(UnreadableError) as caught:
        root_of(source)
    return caught.value.finding.rule


def long_data_set(length):
    frames = [
        item(
            sequence(0x00081032, item(element(0x00080104, "LO", b"Head")), length=length),
            element(0x00200013, "IS", b"%6d" % n),
            element(0x00420011, "OB", bytes(n % 7 * 100 if n % 500 else 40_000)),
            length=length,
        )
        for n in range(1200)
    ]
    pixels = element(PIXELS, "OW", bytes(100_000))
    return CLASS + sequence(0x52009230, *frames, length=length) + pixels


@pytest.mark.parametrize("length", [None, UNDEFINED])
def test_every_carrier_of_the_same_bytes_gives_the_same_items(tmp_path, length):
    data = file(long_data_set(length))
    path = tmp_path / "image"
    path.write_bytes(data)
    expected = root_of(data)
    assert len(expected[0x52009230][1]) == 1200
    carriers = [path, str(path), bytearray(data), io.BytesIO(data), Pipe(data)]
    for source in [*carriers, deflated(long_data_set(length))]:
        assert root_of(source) == expected
    with fsspec.open(str(path)) as opened:
        assert root_of(opened) == expected


@pytest.mark.parametrize("carrier", [bytes, io.BytesIO, Pipe])
def test_one_missing_byte_of_pixel_data_is_seen(carrier):
    assert verdict(carrier(file(element(PIXELS, "OW", bytes(100_000)))[:-1])) == "truncated"


def test_pixel_data_is_not_read_and_the_position_is_put_back():
    source = Counting(b"xx" + file(element(PIXELS, "OW", bytes(5_000_000))))
    source.seek(2)
    assert root_of(source)[PIXELS] == ("OW", Bulk(5_000_000))
    assert source.given < 20_000
    assert source.tell() == 2


@pytest.mark.parametrize(
    "data", [file(CLASS)[128:], file(CLASS)[132:], CLASS, bytes(128) + b"DICM" + CLASS]
)
def test_a_missing_preamble_or_file_meta_is_one_warning(data):
    assert [(f.rule, f.severity) for f in findings(data)] == [("missing-header", "warning")]


@pytest.mark.parametrize("tag", [0x00020001, 0x00020002, 0x00020003, 0x00020010, 0x00020012])
def test_the_file_meta_needs_its_type_1_elements(tag):
    assert [(f.rule, f.tag) for f in findings(file(CLASS, without=tag))] == [("file-meta", tag)]


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"hello\n" * 50,
        bytes(1000),
        b"\x89PNG\r\n\x1a\n" + bytes(300),
        b"\x08\0\0\0\4\0\0\0" + b"\xff" * 300,
        b'{"name": "package"}',
        b"[1, 2]",
        b"[section]\n",
    ],
)
def test_other_content_is_not_dicom(data):
    assert verdict(data) == "not-dicom"


def test_a_file_that_ends_with_its_header_is_cut_short():
    whole = file()
    assert {verdict(whole[:size]) for size in range(132, len(whole) + 1)} == {"truncated"}


def test_a_path_that_cannot_be_opened_is_unreadable(tmp_path):
    assert {verdict(tmp_path), verdict(tmp_path / "none"), verdict("a\0b")} == {"unreadable"}


def test_a_file_opened_as_text_is_the_callers_mistake():
    with pytest.raises(TypeError, match="binary file"):
        root_of(io.StringIO())


def test_a_deflated_data_set_may_be_cut_corrupt_wrapped_or_not_deflated():
    assert rules_broken(deflated(CLASS)) == []
    assert verdict(deflated(CLASS)[:-3]) == "truncated"
    assert verdict(file(b"\xff" * 40, syntax=DEFLATED)) == "unreadable"
    assert rules_broken(deflated(CLASS, bits=15)) == ["wrong-encoding"]
    assert rules_broken(file(CLASS, syntax=DEFLATED)) == ["wrong-encoding"]


@pytest.mark.parametrize(
    ("limit", "vr"), [("INFLATED_BYTES", "OB"), ("INFLATED_LOADED_BYTES", "UT")]
)
def test_inflating_stops_at_its_limits(monkeypatch, limit, vr):
    monkeypatch.setattr(limits, limit, 100_000)
    assert verdict(deflated(CLASS + element(0x00091001, vr, bytes(200_000)))) == "limit-exceeded"


def test_a_refusal_survives_pickling_and_leaves_the_collector_on():
    with pytest.raises(UnreadableError) as caught:
        root_of(b"")
    assert pickle.loads(pickle.dumps(caught.value)).finding == caught.value.finding
    assert gc.isenabled()


def test_checking_a_file_does_not_import_pydicom():
    script = """
import sys
from iodc.dictionary import Dictionary
from iodc.log import Log
from iodc.reading import read
from iodc.values import check_values
log = Log(Dictionary({}))
check_values(read(sys.stdin.buffer, log), log)
print("pydicom" in sys.modules)
"""
    data = file(element(0x00080005, "CS", b"ISO_IR 100"), element(0x00100010, "PN", b"Zo\xeb "))
    done = subprocess.run([sys.executable, "-c", script], input=data, capture_output=True)
    assert done.stdout.strip() == b"False"


def test_a_corrupt_member_of_a_zip_file_is_unreadable():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("image", file(CLASS))
    with zipfile.ZipFile(io.BytesIO(buffer.getvalue().replace(b"DICM", b"DICN"))) as archive:
        assert verdict(archive.open("image")) == "unreadable"
