"""What the instances of one patient, study or series must agree on."""

import io

import pytest
from pydicom.uid import (
    DeflatedExplicitVRLittleEndian,
    ExplicitVRBigEndian,
    ImplicitVRLittleEndian,
)

from tests.rules.built import between, change, code, example, found_between

COPY = ["1: sop-instance-uid-duplicate? SOPInstanceUID"]


def image(number, iod="ct_image", **changes):
    made = example(
        iod,
        SOPInstanceUID=f"2.25.1{number}",
        InstanceNumber=number,
        StudyInstanceUID="2.25.2",
        SeriesInstanceUID="2.25.3",
        PatientID="P1",
        PatientName="Doe^Jane",
        StudyTime="1200",
        SeriesNumber=1,
        Manufacturer="Maker",
    )
    return change(made, **changes)


def test_the_slices_of_a_series_agree():
    assert found_between(image(1), image(2, ImagePositionPatient=[0, 0, 9], KVP=80)) == []


@pytest.mark.parametrize(
    ("keyword", "value", "rule"),
    [
        ("PatientName", "Roe^Jane", "study-mismatch"),
        ("PatientID", "P2", "study-mismatch"),
        ("StudyTime", "1201", "study-mismatch"),
        ("SeriesNumber", 2, "series-mismatch"),
        ("StudyInstanceUID", "2.25.9", "series-mismatch"),
        ("FrameOfReferenceUID", "2.25.9", "series-mismatch"),
        ("Manufacturer", "Other", "equipment-mismatch?"),
        ("StudyTime", "", "study-value-missing?"),
        ("SeriesNumber", None, "series-value-missing?"),
    ],
)
def test_the_file_that_differs_from_most_is_reported(keyword, value, rule):
    odd = image(1, **{keyword: value})
    assert found_between(odd, image(2), image(3)) == [f"0: {rule} {keyword}"]


def test_one_wrong_value_in_many_files_is_one_finding_with_a_count():
    images = [image(n, SeriesNumber=1 if n < 3 else 2) for n in range(5)]
    [(position, finding)] = between(*images)
    assert (position, finding.count) == (3, 2)
    assert finding.message == "SeriesNumber has another value in 0 and 2 more of the same series"


def test_sequences_are_compared_without_their_private_elements():
    first, second = (image(n, ProcedureCodeSequence=[code("1", "99X")]) for n in (1, 2))
    second.ProcedureCodeSequence[0].private_block(0x0009, "MAKER", create=True).add_new(
        1, "LO", "x"
    )
    assert found_between(first, second) == []
    second.ProcedureCodeSequence[0].CodeValue = "2"
    assert found_between(first, second) == ["1: study-mismatch ProcedureCodeSequence"]


def test_an_empty_attribute_agrees_with_an_absent_one():
    assert found_between(image(1, StudyDescription=""), image(2)) == []


def test_another_iod_need_not_have_the_optional_attributes():
    other = image(2, "secondary_capture_image", SeriesInstanceUID="2.25.4")
    assert found_between(image(1, StudyDescription="Head"), other) == []
    other.StudyDescription = "Foot"
    assert found_between(image(1, StudyDescription="Head"), other) == [
        "1: study-mismatch StudyDescription"
    ]


@pytest.mark.parametrize(
    ("keyword", "one", "other"),
    [
        ("PatientName", "Doe^Jane", "Doe^Jane^^^"),
        ("PatientName", "Zo\u00eb", "Zoe\u0308"),
        ("PatientWeight", "70", "7.0E1"),
        ("SeriesNumber", "1", "+01"),
        ("StudyTime", "1200", "120000.000"),
        ("StudyID", "A", " A"),
    ],
)
def test_one_value_in_two_spellings_agrees(keyword, one, other):
    images = [
        image(n, SpecificCharacterSet="ISO_IR 192", **{keyword: value})
        for n, value in enumerate((one, other))
    ]
    assert found_between(*images) == []


def _saved(dataset, syntax):
    dataset.file_meta.TransferSyntaxUID = syntax
    stream = io.BytesIO()
    dataset.save_as(stream, enforce_file_format=True)
    return stream.getvalue()


def _accented(charset):
    meaning = change(code("1", "99X"), CodeMeaning="Cr\u00e2ne")
    return image(
        1,
        SpecificCharacterSet=charset,
        PatientName="M\u00fcller^J\u00f6rg",
        PregnancyStatus=4,
        ProcedureCodeSequence=[meaning],
        ImagePositionPatient=["1.50", "2", "-0.0"],
    )


@pytest.mark.parametrize(
    "syntax", [ImplicitVRLittleEndian, ExplicitVRBigEndian, DeflatedExplicitVRLittleEndian, None]
)
def test_a_data_set_in_another_encoding_is_only_a_copy(syntax):
    other = _accented("ISO_IR 192")
    other = _saved(other, syntax) if syntax else other.to_json_dict()
    assert found_between(_saved(_accented("ISO_IR 100"), ImplicitVRLittleEndian), other) == COPY


def test_the_same_bytes_in_another_character_set_disagree():
    latin = _saved(_accented("ISO_IR 100"), ImplicitVRLittleEndian)
    cyrillic = latin.replace(b"ISO_IR 100", b"ISO_IR 144")
    assert "1: study-mismatch PatientName" in found_between(latin, cyrillic)


def test_text_that_cannot_be_decoded_is_not_compared():
    latin = _saved(_accented("ISO_IR 100"), ImplicitVRLittleEndian)
    assert found_between(latin, latin.replace(b"ISO_IR 100", b"ISO_IR 192")) == COPY


def test_two_instances_do_not_have_one_uid():
    second = image(2, SOPInstanceUID=image(1).SOPInstanceUID)
    assert found_between(image(1), second) == ["1: sop-instance-uid-reused SOPInstanceUID"]


def _later_study(**changes):
    uids = {"StudyInstanceUID": "2.25.8", "SeriesInstanceUID": "2.25.9"}
    return image(2, **uids, PatientName="Roe^Jane", **changes)


def test_one_patient_id_with_two_names_is_a_warning():
    assert found_between(image(1), _later_study()) == ["1: patient-mismatch? PatientName"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"IssuerOfPatientID": "North"}, {"IssuerOfPatientID": "South"}),
        ({"IssuerOfPatientID": "North"}, {}),
        ({"PatientIdentityRemoved": "YES"}, {"PatientIdentityRemoved": "YES"}),
        ({"PatientID": ""}, {"PatientID": ""}),
    ],
)
def test_a_patient_id_of_another_issuer_or_of_no_one_is_not_compared(first, second):
    assert found_between(image(1, **first), _later_study(**second)) == []


def test_values_are_shown_only_on_request():
    images = image(1), image(2, PatientName="Roe^Jane")
    [(_, hidden)] = between(*images)
    [(_, shown)] = between(*images, show_values=True)
    assert "Jane" not in hidden.message
    assert shown.message == "PatientName is 'Roe^Jane' here, but 'Doe^Jane' in 0 of the same study"
