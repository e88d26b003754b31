"""Gzip files, and the limits on all that is inflated."""

import gzip
import io
import json

import pytest

from iodc.reading import limits, split_json
from tests.reading.encoded import element, file, item, root_of, sequence
from tests.reading.test_sources import CLASS, PIXELS, deflated, verdict

TEXT = 0x0040A160
IMAGE = file(CLASS, element(TEXT, "UT", b"ab" * 20_000), element(PIXELS, "OB", bytes(300_000)))
MODEL = {"00080016": {"vr": "UI", "Value": ["1.2.3"]}}


@pytest.mark.parametrize("data", [IMAGE, deflated(CLASS), json.dumps(MODEL).encode()], ids=len)
def test_a_gzip_file_holds_the_same_data_set(data):
    assert root_of(io.BytesIO(gzip.compress(data))) == root_of(data)


@pytest.mark.parametrize("size", [7, 20_000, 100_000])
def test_a_gzip_file_may_be_several_streams(size):
    parts = [IMAGE[:size], b"", IMAGE[size:]]
    packed = b"".join(gzip.compress(part, 0) for part in parts)
    assert root_of(io.BytesIO(packed)) == root_of(IMAGE)


def test_a_json_array_in_a_gzip_file_is_split():
    assert split_json(gzip.compress(json.dumps([MODEL] * 2).encode())) == [MODEL] * 2


def test_a_damaged_gzip_file_does_not_pass():
    packed = gzip.compress(IMAGE)
    assert verdict(packed[:-4]) == verdict(packed[:60]) == "truncated"
    assert verdict(packed[:-8] + bytes(4) + packed[-4:]) == "unreadable"
    assert verdict(gzip.compress(b"some text")) == verdict(gzip.compress(packed)) == "not-dicom"


def test_a_dicom_file_whose_preamble_looks_like_gzip_is_dicom():
    assert root_of(b"\x1f\x8b\x08" + IMAGE[3:]) == root_of(IMAGE)


def test_only_what_is_loaded_counts_towards_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "INFLATED_LOADED_BYTES", 150_000)
    assert PIXELS in root_of(gzip.compress(IMAGE))
    values = (element(0x00091001 + n, "UT", bytes(20_000)) for n in range(20))
    assert verdict(gzip.compress(file(CLASS, *values))) == "limit-exceeded"


def test_inflated_input_may_hold_fewer_elements(monkeypatch):
    monkeypatch.setattr(limits, "INFLATED_ELEMENTS", 100)
    items = [item(element(TEXT, "UT", b"%4d" % n)) for n in range(300)]
    model = MODEL | {"0040A730": {"vr": "SQ", "Value": [{}] * 300}}
    for data in (file(CLASS, sequence(0x0040A730, *items)), json.dumps(model).encode()):
        assert 0x0040A730 in root_of(data)
        assert verdict(gzip.compress(data)) == "limit-exceeded"


@pytest.mark.parametrize(("vr", "value"), [("UC", b"a\\"), ("UV", bytes(8))])
def test_an_inflated_element_may_hold_fewer_values(monkeypatch, vr, value):
    monkeypatch.setattr(limits, "INFLATED_VALUES", 100)
    data = file(CLASS, element(0x00411000, vr, value * 200))
    assert 0x00411000 in root_of(data)
    assert verdict(gzip.compress(data)) == "limit-exceeded"


def test_json_that_is_too_long_is_refused_unread(monkeypatch):
    class Counting(io.BytesIO):
        given = 0

        def read(self, size=-1):
            self.given += len(data := super().read(size))
            return data

    monkeypatch.setattr(limits, "JSON_BYTES", 1_000_000)
    source = Counting(json.dumps(MODEL).encode() + b" " * 1_000_000)
    assert (verdict(source), source.given < 100_000) == ("limit-exceeded", True)


def test_a_json_array_holds_a_limited_number_of_data_sets(monkeypatch):
    monkeypatch.setattr(limits, "JSON_DATA_SETS", 2)
    assert verdict(json.dumps([MODEL] * 3).encode()) == "limit-exceeded"
