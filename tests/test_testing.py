import pytest

from iodc.errors import IodcError
from iodc.testing import assert_valid
from tests.batch.files import encoded, image, write_image


def test_a_valid_data_set_passes_in_any_form(tmp_path):
    for source in (image(), encoded(image()), write_image(tmp_path / "a")):
        assert assert_valid(source).findings == ()


def test_the_assertion_lists_every_error():
    with pytest.raises(AssertionError, match=r"(?s)2 findings:.*PatientName.*PatientID"):
        assert_valid(image(PatientName=None, PatientID=None))


def test_a_missing_file_fails(tmp_path):
    with pytest.raises(AssertionError, match="unreadable"):
        assert_valid(tmp_path / "gone")


def test_findings_can_be_ignored_and_a_mistyped_rule_is_caught():
    assert assert_valid(image(PatientName=None), ignore="*:PatientName").ok
    with pytest.raises(IodcError, match="no such rule"):
        assert_valid(image(), ignore=["not-dicon"])


def test_lesser_findings_fail_only_on_request():
    dataset = image(ConversionType="OURS")
    assert [finding.severity for finding in assert_valid(dataset).findings] == ["note"]
    with pytest.raises(AssertionError, match="ConversionType"):
        assert_valid(dataset, fail_on="note")


def test_what_cannot_be_read_fails_whatever_is_ignored():
    with pytest.raises(AssertionError, match="not-dicom"):
        assert_valid(b"junk", ignore=["not-dicom"])
