"""The keys of directory records (PS3.3 F.5, F.7), and the form of File IDs (PS3.10 8)."""

import pytest
from pydicom import uid

from tests.directory.built import dicomdir, image, in_series, instance, patient, series, study
from tests.rules.built import change, code, found, item, schema

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # pydicom's, on broken values.


def below_series(record):
    return found(dicomdir(in_series(record)))


def icon(**changes):
    made = item(SamplesPerPixel=1, PhotometricInterpretation="MONOCHROME2", Rows=2, Columns=2)
    change(made, BitsAllocated=8, BitsStored=8, HighBit=7, PixelRepresentation=0)
    made.add_new("PixelData", "OB", bytes(4))
    return [change(made, **changes)]


def report(**changes):
    keys = {"InstanceNumber": 1, "ContentDate": "20240229", "ContentTime": "12"}
    keys |= {"CompletionFlag": "PARTIAL", "VerificationFlag": "UNVERIFIED"}
    keys |= {"ConceptNameCodeSequence": [code("1", "99X")]}
    return instance("SR DOCUMENT", uid.BasicTextSRStorage, **keys | changes)


def test_each_type_in_the_hierarchy_has_a_table_of_keys():
    types = {*schema().lists["Record Type with a Place"], "SURFACE SCAN"} - {"PRIVATE"}
    tables = {each for each in schema().tables if each.endswith("_keys")}
    assert tables == {f"{each.lower().replace(' ', '_')}_keys" for each in types}


def test_keys_have_their_types():
    assert found(dicomdir(patient(PatientID=""))) == ["type1-empty PatientID"]
    assert found(dicomdir(patient(PatientName=...))) == ["type2-missing PatientName"]
    assert found(dicomdir(patient(study(StudyID=...)))) == ["type1-missing StudyID"]
    assert found(dicomdir(patient(study(series(Modality=...))))) == ["type1-missing Modality"]


def test_a_missing_flag_hides_no_missing_key():
    assert below_series(image(RecordInUseFlag=..., InstanceNumber=...)) == [
        "type1-missing RecordInUseFlag",
        "type1-missing InstanceNumber",
    ]


def test_any_other_attribute_may_be_a_key():
    assert below_series(image(Rows=2, ImageType=["ORIGINAL", "PRIMARY"], KVP=120)) == []


def test_a_verified_report_has_the_time_of_that():
    assert below_series(report()) == []
    assert below_series(report(VerificationFlag="VERIFIED")) == [
        "type1c-missing VerificationDateTime"
    ]


def test_a_report_has_only_the_modifiers_of_its_title():
    modifier = item(
        RelationshipType="HAS CONCEPT MOD",
        ValueType="CODE",
        ConceptNameCodeSequence=[code("2", "99X")],
        ConceptCodeSequence=[code("3", "99X")],
    )
    assert below_series(report(ContentSequence=[modifier])) == []
    modifier.RelationshipType = "CONTAINS"
    assert below_series(report(ContentSequence=[modifier])) == ["enumerated-value RelationshipType"]


def test_the_class_of_a_presentation_state_decides_its_keys():
    def state(sop_class):
        keys = {"PresentationCreationDate": "20240229", "PresentationCreationTime": "12"}
        keys |= {"InstanceNumber": 1, "ContentLabel": "A", "ContentDescription": ""}
        return below_series(instance("PRESENTATION", sop_class, **keys))

    assert state(uid.BasicStructuredDisplayStorage) == []
    assert state(uid.BlendingSoftcopyPresentationStateStorage) == [
        "type1c-missing BlendingSequence"
    ]
    assert state(uid.ColorSoftcopyPresentationStateStorage) == [
        "type1c-missing ReferencedSeriesSequence"
    ]


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({}, []),
        ({"PixelAspectRatio": [1, 1]}, []),
        ({"Rows": 4}, ["pixel-data-length PixelData"]),
        ({"HighBit": 6}, ["value-rule HighBit"]),
        ({"PlanarConfiguration": 0}, ["not-allowed PlanarConfiguration"]),
        ({"PixelRepresentation": 1}, ["value-fixed PixelRepresentation"]),
    ],
)
def test_an_icon_is_a_small_image(changes, findings):
    assert below_series(image(IconImageSequence=icon(**changes))) == findings


@pytest.mark.parametrize("file_id", [["A", "123456789"], ["A B"], ["A", "", "B"]])
def test_a_file_id_has_components_of_up_to_eight_characters(file_id):
    assert below_series(image(ReferencedFileID=file_id)) == ["value-form ReferencedFileID"]
    assert found(dicomdir(FileSetDescriptorFileID=file_id)) == [
        "value-form FileSetDescriptorFileID"
    ]


def test_the_ids_of_a_file_set_have_no_space():
    assert found(dicomdir(FileSetID="A_1", FileSetDescriptorFileID=["A", "README"])) == []
    assert found(dicomdir(FileSetID="A 1")) == ["implied-value? FileSetID"]
