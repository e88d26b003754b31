"""The records of a DICOMDIR agree with their files (PS3.3 Tables F.3-3 and F.5)."""

import shutil
import subprocess
from pathlib import Path

import pydicom
import pytest
from pydicom import uid
from pydicom.fileset import FileSet

from iodc_codegen.schema.model import Attribute, Include
from tests.batch import files
from tests.directory.built import dicomdir, instance, patient, series, study
from tests.rules.built import code, item, schema

STUDY = {"StudyDate": "20240229", "StudyTime": "1200", "StudyID": "7"}
WHEEL = Path(pydicom.__file__).parent / "data" / "test_files" / "dicomdirtests"


def about(path):
    """The findings on the DICOMDIR; warnings are marked with "?"."""
    return [
        f"{each['rule']}{'?' * (each['severity'] == 'warning')} {each['keyword']}"
        for line in files.check_json("--jobs", "1", path).lines
        for each in line["findings"]
        if "DICOMDIR" in line["file"]
    ]


@pytest.fixture
def judged(tmp_path):
    def judge(kind="IMAGE", sop_class=uid.SecondaryCaptureImageStorage, keys=(), **in_file):
        """`keys` change the instance's record, and the others the file."""
        made = files.image(SOPClassUID=sop_class, SeriesNumber=2, InstanceNumber=3, **STUDY)
        own = {"ReferencedFileID": ["A", "B"], "InstanceNumber": 3}
        own |= {"ReferencedSOPInstanceUIDInFile": made.SOPInstanceUID, **dict(keys)}
        below = instance(kind, sop_class, **own)
        below = series(below, Modality="OT", SeriesNumber=2, SeriesInstanceUID="2.25.2")
        below = study(below, StudyInstanceUID="2.25.1", **STUDY)
        root = patient(below, PatientName=made.PatientName, PatientID=made.PatientID)
        for keyword, value in in_file.items():
            setattr(made, keyword, value)
        if kind not in ("IMAGE", "RT DOSE"):
            del made.PixelData
        files.write(tmp_path / "A" / "B", files.encoded(made))
        return about(files.write(tmp_path / "DICOMDIR", dicomdir(root)))

    return judge


def test_a_key_may_be_encoded_otherwise_than_in_the_file(judged):
    assert judged() == []
    assert judged(StudyTime="120000", PatientName="Secret^Name^^", SeriesNumber="02") == []


def test_a_key_may_have_a_value_that_the_file_lacks_and_the_reverse(judged):
    assert judged(StudyID="", PatientID="", InstanceNumber=None, AccessionNumber="1") == []


@pytest.mark.parametrize(
    ("keyword", "value", "rule"),
    [
        ("ReferencedSOPInstanceUIDInFile", "2.25.9", "dicomdir-instance"),
        ("ReferencedSOPClassUIDInFile", uid.CTImageStorage, "dicomdir-file"),
        ("ReferencedTransferSyntaxUIDInFile", uid.ImplicitVRLittleEndian, "dicomdir-file"),
        ("InstanceNumber", 4, "dicomdir-key?"),
    ],
)
def test_a_record_describes_its_file(judged, keyword, value, rule):
    assert judged(keys={keyword: value}) == [f"{rule} {keyword}"]


@pytest.mark.parametrize(
    ("keyword", "value", "rule"),
    [
        ("PatientID", "OTHER", "dicomdir-entity"),
        ("StudyInstanceUID", "2.25.9", "dicomdir-entity"),
        ("SeriesInstanceUID", "2.25.9", "dicomdir-entity"),
        ("PatientName", "Other^Name", "dicomdir-key?"),
        ("StudyDate", "20240301", "dicomdir-key?"),
        ("Modality", "XC", "dicomdir-key?"),
    ],
)
def test_the_records_above_describe_the_file(judged, keyword, value, rule):
    assert judged(**{keyword: value}) == [f"{rule} {keyword}"]


def test_another_file_or_another_patient_is_one_finding(judged):
    other = {"PatientID": "OTHER", "StudyInstanceUID": "2.25.8", "SeriesNumber": 5}
    assert judged(**other) == ["dicomdir-entity PatientID"]
    assert judged(**other, SOPInstanceUID="2.25.9", SOPClassUID=uid.CTImageStorage) == [
        "dicomdir-instance ReferencedSOPInstanceUIDInFile"
    ]


def test_an_inactive_record_says_nothing_of_its_file(judged):
    keys = {"RecordInUseFlag": 0, "ReferencedSOPInstanceUIDInFile": "2.25.9", "InstanceNumber": 4}
    assert judged(keys=keys, PatientID="OTHER") == ["enumerated-value RecordInUseFlag"]


def test_a_record_names_the_general_classes_of_its_file(judged):
    keyword, general = "ReferencedRelatedGeneralSOPClassUIDInFile", uid.CTImageStorage
    assert judged(keys={keyword: general}, RelatedGeneralSOPClassUID=general) == []
    assert judged(RelatedGeneralSOPClassUID=general) == [f"dicomdir-key-missing {keyword}"]
    assert judged(keys={keyword: "2.25.9"}, RelatedGeneralSOPClassUID=general) == [
        f"dicomdir-file {keyword}"
    ]


def test_a_reports_record_has_its_title_the_modifiers_and_the_latest_verification(judged):
    modifier = item(RelationshipType="HAS CONCEPT MOD", ValueType="TEXT", TextValue="A")
    modifier.ConceptNameCodeSequence = [code("2", "99X")]
    both = {"ContentDate": "20240229", "ContentTime": "12", "CompletionFlag": "COMPLETE"}
    both |= {"VerificationFlag": "VERIFIED", "ConceptNameCodeSequence": [code("1", "99X")]}
    keys = both | {"VerificationDateTime": "20240302", "ContentSequence": [modifier]}
    both |= {
        "ValueType": "CONTAINER",
        "ContentSequence": [modifier, item(RelationshipType="CONTAINS")],
        "VerifyingObserverSequence": [item(VerificationDateTime=f"2024030{n}") for n in (2, 1)],
    }

    def with_keys(**changes):
        return judged("SR DOCUMENT", uid.BasicTextSRStorage, keys | changes, **both)

    assert with_keys() == []
    assert with_keys(ContentSequence=...) == ["dicomdir-key-missing ContentSequence"]
    assert with_keys(VerificationDateTime="20240301") == ["dicomdir-key? VerificationDateTime"]
    assert with_keys(ConceptNameCodeSequence=[code("9", "99X")]) == [
        "dicomdir-key? ConceptNameCodeSequence"
    ]


def test_each_dicom_file_of_the_folder_has_a_record(judged, tmp_path):
    judged()
    files.write(tmp_path / "README", "No DICOM")
    assert about(tmp_path) == []
    files.write_image(tmp_path / "A" / "C", 2)
    assert about(tmp_path) == ["dicomdir-unlisted-file? ReferencedFileID"]
    assert about(tmp_path / "DICOMDIR") == []


def test_the_keys_of_a_dose_and_a_plan_are_compared(judged):
    keys = {"DoseSummationType": "PLAN"}
    assert judged("RT DOSE", uid.RTDoseStorage, keys, DoseSummationType="BEAM") == [
        "dicomdir-key? DoseSummationType"
    ]
    keys = {"RTPlanLabel": "A", "RTPlanDate": "", "RTPlanTime": ""}
    assert judged("RT PLAN", uid.RTPlanStorage, keys, RTPlanLabel="B") == [
        "dicomdir-key? RTPlanLabel"
    ]


def test_a_key_is_required_where_the_file_has_it(judged):
    keys = {"ContentDescription": "", "ContentCreatorName": ""}
    sop_class = uid.RTPatientPositionAcquisitionInstructionStorage
    assert judged("RADIOTHERAPY", sop_class, keys) == []
    assert judged("RADIOTHERAPY", sop_class, keys, UserContentLongLabel="A") == [
        "dicomdir-key-missing UserContentLongLabel"
    ]


def test_each_required_key_is_compared():
    def required(table):
        for row in schema().tables[table].rows:
            if isinstance(row, Include):
                yield from required(row.table)
            elif isinstance(row, Attribute) and row.type != "3" and not row.rows:
                yield row.keyword

    keys = {key for table in schema().tables if table.endswith("_keys") for key in required(table)}
    compared = {join.keyword for join in schema().joins if join.key == "file"}
    assert keys - compared == {"SpecificCharacterSet"}


def three_images():
    return [files.image(number, SeriesNumber=2, InstanceNumber=3, **STUDY) for number in range(3)]


def test_what_pydicom_writes_has_no_findings(tmp_path):
    written = FileSet()
    for each in three_images():
        files.encoded(each)
        written.add(each)
    written.write(tmp_path)
    assert about(tmp_path) == []


@pytest.mark.skipif(not shutil.which("dcmmkdir"), reason="needs DCMTK")
def test_what_dcmtk_writes_has_no_findings(tmp_path):
    for number, each in enumerate(three_images()):
        files.write(tmp_path / "A" / str(number), files.encoded(each))
    subprocess.run(["dcmmkdir", "+r", "+X", "A"], cwd=tmp_path, check=True, capture_output=True)
    assert about(tmp_path / "DICOMDIR") == []


@pytest.mark.parametrize("name", ["DICOMDIR", "DICOMDIR-reordered", "DICOMDIR-empty.dcm"])
def test_the_sound_dicomdirs_of_pydicoms_wheel_have_no_findings(name):
    assert about(WHEEL / name) == []
