"""`iodc.fix`."""

import io
import pickle

import pytest
from pydicom import Dataset

import iodc
from tests.fixing.files import SYNTAXES, encoded, errors, image, parsed, raw, request
from tests.reading.encoded import DEFLATED
from tests.rules.built import change, code, example, found, item, tiled_slide


def _context(**changes):
    made = item(ValueType="TEXT", ConceptNameCodeSequence=[code("1", "99X")], TextValue="At rest")
    return change(tiled_slide(), AcquisitionContextSequence=[change(made, **changes)])


def test_it_gives_a_fixed_copy_the_changes_and_what_remains():
    dataset = image(PatientName=..., ConversionType=...)
    before = pickle.dumps(dataset)
    result = iodc.fix(dataset)
    assert pickle.dumps(dataset) == before
    assert result.dataset.PatientName == ""
    assert [(each.remedy, each.keyword) for each in result.changes] == [
        ("add-empty", "PatientName")
    ]
    assert ([each.keyword for each in result.findings], result.ok) == (["ConversionType"], False)
    assert iodc.fix(result.dataset).changes == ()


def test_a_clean_dataset_is_copied_too():
    dataset = image()
    result = iodc.fix(dataset)
    assert result.ok and result.dataset == dataset and result.dataset is not dataset


@pytest.mark.parametrize("syntax", [each for each in SYNTAXES if each != DEFLATED])
@pytest.mark.parametrize("undefined", [False, True])
def test_a_dataset_that_was_read_can_be_saved(syntax, undefined):
    faulty = request(AccessionNumber=("SH", b"123\0"), StudyInstanceUID=("UI", b"1.2.3 "))
    dataset = raw(image(RequestAttributesSequence=[faulty]), "StudyDate", "DA", b"2020-01-02")
    raw(dataset, "SpecificCharacterSet", "CS", b"ISO_IR 100")
    raw(dataset, "PatientName", "PN", b"Ren\xe9e\0")
    read = parsed(encoded(dataset, syntax, undefined=undefined))
    result, out = iodc.fix(read), io.BytesIO()
    assert (result.ok, result.withheld) == (True, ())
    assert read.get_item("StudyDate").value == b"2020-01-02"
    result.dataset.save_as(out)
    saved = parsed(out.getvalue())
    assert (saved.StudyDate, saved.PatientName) == ("20200102", "Renée")
    assert saved.PixelData == dataset.PixelData and errors(out.getvalue()) == []


def test_a_dataset_needs_no_file_meta():
    assert iodc.fix(Dataset(dict(image(PatientName=...).items()))).dataset.PatientName == ""


def test_values_are_shown_only_on_request():
    dataset = raw(image(), "PatientBirthDate", "DA", b"1970-01-02")
    assert "1970" not in repr(iodc.fix(dataset).changes)
    [shown] = iodc.fix(dataset, show_values=True).changes
    assert (shown.old, shown.new) == ("1970-01-02", "19700102")


def test_only_what_is_selected_is_mended():
    dataset = image(PatientName=..., PatientID=...)
    result = iodc.fix(dataset, ignore=["type2-missing:PatientID"])
    assert [each.keyword for each in result.changes] == ["PatientName"]


def test_a_retired_attribute_gives_way_to_its_successor():
    result = iodc.fix(_context(ReferencedFrameNumbers=[1, 6]))
    [context] = result.dataset.AcquisitionContextSequence
    assert context.ReferencedFrameNumber == [1, 6] and "ReferencedFrameNumbers" not in context
    [prior] = result.dataset.OriginalAttributesSequence[0].ModifiedAttributesSequence
    assert prior.AcquisitionContextSequence[0].ReferencedFrameNumbers == [1, 6]
    assert found(result.dataset) == found(_context(ReferencedFrameNumber=[1, 6]))


def test_a_successor_with_another_value_is_for_a_person():
    assert iodc.fix(_context(ReferencedFrameNumbers=1, ReferencedFrameNumber=2)).changes == ()
    assert len(iodc.fix(_context(ReferencedFrameNumbers=2, ReferencedFrameNumber=2)).changes) == 1


def test_a_change_that_would_bring_an_error_is_withheld():
    result = iodc.fix(change(_context(ReferencedFrameNumbers=7), PatientName=...))
    assert [each.keyword for each in result.changes] == ["PatientName"]
    assert "frame-number-range" in result.withheld[0].why_not


def test_a_change_that_calls_for_another_brings_it_along():
    dog = example("secondary_capture_image", PatientSpeciesDescription="Dog")
    result = iodc.fix(dog, facts={"patient_is_animal": True})
    assert result.ok and "PatientBreedDescription" in result.dataset


def test_a_signed_dataset_is_left_alone():
    result = iodc.fix(image(PatientName=..., MACParametersSequence=[item(MACIDNumber=1)]))
    assert result.changes == () and "signature" in result.left_alone


def test_anything_but_a_dataset_is_refused():
    with pytest.raises(TypeError, match="Dataset"):
        iodc.fix("scan.dcm")
