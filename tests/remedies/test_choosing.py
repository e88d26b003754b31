"""Which findings name a remedy."""

import subprocess
import sys

import pytest

from tests.fixing.files import encoded, image, raw, remedies, request
from tests.reading.encoded import BIG
from tests.rules.built import change, example, item


@pytest.mark.parametrize(
    ("tag", "vr", "value", "remedy"),
    [
        ("StudyDate", "DA", b"2020-01-02", "date-separators"),
        ("StudyDate", "DA", b"01/02/2020", None),
        ("StudyID", "SH", b"123\0", "padding"),
        ("StudyID", "SH", b"123", "padding"),
        ("StudyID", "SH", b"x" * 18, None),
        ("StudyInstanceUID", "UI", b"1.2.03", None),
        ("PatientWeight", "DS", b"70.00000000000000001", "decimal-length"),
        ("PatientSex", "LO", b"F ", "vr"),
        ("SeriesNumber", "LO", b"one ", None),
        ("PlanarConfiguration", "US", b"", "drop-empty"),
        ("PlanarConfiguration", "US", b"\0\0", None),
    ],
)
def test_a_finding_has_a_remedy_only_if_no_fact_is_needed(tag, vr, value, remedy):
    assert remedies(encoded(raw(image(), tag, vr, value))) == [remedy]


def test_only_type_2_is_added():
    assert remedies(image(PatientName=...)) == ["add-empty"]
    assert remedies(image(ConversionType=...)) == [None]


def test_nothing_is_added_for_a_module_that_is_only_guessed():
    assert remedies(image(ClinicalTrialSiteID="1")) == [None]


def test_nothing_is_added_to_a_data_set_that_does_not_name_its_class():
    assert remedies(image(PatientName=..., SOPClassUID=...)) == [None, None]


def test_nothing_is_added_that_says_something_when_empty():
    photograph = example("ophthalmic_photography_8_bit_image")
    assert remedies(change(photograph, IntraOcularPressure=...)) == [None]


def test_an_empty_type_1c_is_dropped_only_if_it_is_known_not_to_be_required():
    assert remedies(image(DeidentificationMethod="")) == ["drop-empty"]
    assert remedies(image(RequestAttributesSequence=[item(RequestedProcedureID="")])) == [None]


def test_a_remedy_holds_for_every_place():
    dates = (b"2020-01-02", b"2020-13-02")
    keys = [raw(item(), "Date", "DA", date) for date in dates]
    assert remedies(encoded(image(RequestAttributesSequence=keys)))[0] is None
    assert remedies(encoded(image(RequestAttributesSequence=keys[:1])))[0] == "date-separators"


def test_private_elements_have_none():
    dataset = raw(raw(image(), 0x00090010, "LO", b"ME"), 0x00091001, "SH", b"abc\0")
    assert remedies(encoded(dataset)) == [None]


def test_bytes_become_words_only_in_little_endian():
    dataset = image(BitsAllocated=16, BitsStored=16, HighBit=15)
    raw(dataset, "PixelData", "OB", bytes(1024))
    assert remedies(encoded(dataset)) == ["vr"]
    assert remedies(encoded(dataset, BIG)) == [None]


@pytest.mark.parametrize("keyword", ["DigitalSignaturesSequence", "MACParametersSequence"])
def test_a_signature_at_any_depth_bars_them_all(keyword):
    signed = change(request(), **{keyword: [item(MACIDNumber=1)]})
    assert not any(remedies(image(PatientName=..., RequestAttributesSequence=[signed])))


def test_json_has_none():
    assert remedies(image(PatientName=...).to_json_dict()) == [None]


def test_a_check_does_not_import_the_fixer(tmp_path):
    (tmp_path / "a.dcm").write_bytes(encoded(image(PatientName=...)))
    code = "import sys, iodc.cli; iodc.cli.main(['check', 'a.dcm']); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split()
    assert "iodc.remedies" in loaded
    assert "iodc.fixing" not in loaded
