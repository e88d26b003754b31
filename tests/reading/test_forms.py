"""The same data set as a file in each syntax, as a Dataset and as JSON."""

import copy
import datetime
import io
import json

import pydicom
import pytest
from pydicom import Dataset
from pydicom.encaps import encapsulate
from pydicom.uid import UID

from iodc.item import Bulk
from iodc.reading import UnreadableError, split_json
from iodc.reading.decode import decode
from tests.reading.encoded import BIG, DEFLATED, EXPLICIT, IMPLICIT, findings, root_of, rules_broken

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def faulty():
    code = Dataset()
    code.SpecificCharacterSet = "ISO_IR 144"
    code.CodeValue = "much too long for a code"
    code.CodeMeaning = "Голова"
    dataset = Dataset()
    dataset.SpecificCharacterSet = "ISO_IR 100"
    dataset.SOPClassUID = "1.2.840.10008.5.1.4.1.1.7"
    dataset.SOPInstanceUID = "1.2.3"
    dataset.StudyDate = "20230229"
    dataset.Modality = "ot"
    dataset.ProcedureCodeSequence = [code, copy.deepcopy(code)]
    dataset.PatientName = "Zoë^a^b^c^d^e"
    dataset.OtherPatientIDs = "1"
    dataset.AcquisitionMatrix = [1, 2, 3]
    dataset.ImagePositionPatient = ["1.5", "-2"]
    dataset.FrameIncrementPointer = 0x00181063
    dataset.PixelRepresentation = 1
    dataset.add_new("PixelPaddingValue", "SS", -5)
    dataset.private_block(0x0029, "ACME", create=True).add_new(1, "SQ", [copy.deepcopy(code)])
    dataset.add_new("PixelData", "OW", bytes(8))
    return dataset


def written(dataset, syntax):
    dataset.file_meta = pydicom.dataset.FileMetaDataset()
    dataset.file_meta.TransferSyntaxUID = UID(syntax)
    buffer = io.BytesIO()
    pydicom.dcmwrite(buffer, dataset, enforce_file_format=True)
    return buffer.getvalue()


def walked(data):
    dataset = pydicom.dcmread(io.BytesIO(data))
    list(dataset.iterall())
    return dataset


FORMS = {
    "json object": lambda: faulty().to_json_dict(),
    "json text": lambda: faulty().to_json().encode(),
    "json array": lambda: f"[\n{faulty().to_json()}]".encode("utf-8-sig"),
    "json from powershell": lambda: faulty().to_json().encode("utf-16"),
}
for syntax in (IMPLICIT, EXPLICIT, BIG, DEFLATED):
    FORMS[f"file {syntax}"] = lambda s=syntax: written(faulty(), s)
    FORMS[f"raw {syntax}"] = lambda s=syntax: pydicom.dcmread(io.BytesIO(written(faulty(), s)))
    FORMS[f"walked {syntax}"] = lambda s=syntax: walked(written(faulty(), s))


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_findings_and_values(form):
    expected = findings(faulty(), show_values=True)
    assert len(expected) == 8
    assert findings(FORMS[form](), show_values=True) == expected
    root = root_of(FORMS[form]())
    assert decode(root[0x00280120]) == (-5,)
    assert decode(root[0x00280009]) == (0x00181063,)
    assert decode(root[0x00100010], ("ISO_IR 100",)) == ("Zoë^a^b^c^d^e",)


def test_a_deferred_dataset_is_read_but_neither_loaded_nor_changed(tmp_path):
    source = faulty()
    source.PixelData = bytes(5000)
    (tmp_path / "image").write_bytes(written(source, EXPLICIT))
    dataset = pydicom.dcmread(tmp_path / "image", defer_size=20)
    before = dict(dataset.items())
    assert findings(dataset) == findings(tmp_path / "image")
    assert root_of(dataset)[0x7FE00010] == ("OW", Bulk(5000))
    assert all(element is before[tag] for tag, element in dataset.items())


def test_a_datasets_text_has_to_fit_its_character_set_but_json_is_unicode():
    dataset = Dataset()
    dataset.PatientID = "Голова"
    assert rules_broken(dataset) == ["character-set"]
    assert rules_broken(dataset.to_json_dict()) == []
    dataset.SpecificCharacterSet = "ISO_IR 100"
    assert rules_broken(dataset) == ["character-set"]
    dataset.SpecificCharacterSet = "ISO_IR 144"
    assert rules_broken(dataset) == []


def test_a_dataset_whose_character_set_was_changed_keeps_its_text():
    dataset = pydicom.dcmread(io.BytesIO(written(faulty(), EXPLICIT)))
    dataset.SpecificCharacterSet = "ISO_IR 192"
    assert findings(dataset) == findings(faulty())


def test_a_dataset_is_checked_as_pydicom_would_write_it():
    dataset = Dataset()
    dataset.file_meta = pydicom.dataset.FileMetaDataset()
    dataset.file_meta.TransferSyntaxUID = "1.2.840.10008.1.2.8.1"
    dataset.StudyDate = datetime.date(2020, 2, 29)
    dataset.StudyTime = datetime.time(1, 2, 3)
    dataset.AcquisitionDateTime = datetime.datetime(2020, 1, 1, tzinfo=datetime.UTC)
    dataset.SmallestImagePixelValue = 40_000
    dataset.PixelData = encapsulate([b"12"])
    assert rules_broken(dataset) == []
    dataset.SliceThickness = 0.1 + 0.2
    assert rules_broken(dataset) == ["value-length"]


def test_a_dataset_that_holds_itself_is_over_the_limit():
    dataset = Dataset()
    dataset.ContentSequence = [dataset]
    with pytest.raises(UnreadableError, match="nested"):
        root_of(dataset)


def test_a_bulk_data_reference_counts_as_a_value():
    source = {"7FE00010": {"vr": "OW", "BulkDataURI": "pixels/1"}}
    assert root_of(source) == {0x7FE00010: ("OW", Bulk(None))}
    assert rules_broken(source) == []


@pytest.mark.parametrize("text", ["1234567890123456", ".123456789012345", "-1.2345678901e-5"])
def test_a_json_number_is_too_long_only_if_every_spelling_is(text):
    assert rules_broken({"00180050": {"vr": "DS", "Value": [float(text)]}}) == []


@pytest.mark.parametrize(
    "source",
    [
        {"00080060": "OT"},
        {"00080060": {"Value": ["OT"]}},
        {"00080060": {"vr": "CS", "Value": "OT"}},
        {"00080060": {"vr": "CS", "Value": [1]}},
        {"00080060": {"vr": "CS"}, "Modality": {}},
        {"00100010": {"vr": "PN", "Value": ["Doe"]}},
        {"00280010": {"vr": "US", "Value": [70_000]}},
        {"00280009": {"vr": "AT", "Value": [5]}},
        {"00081032": {"vr": "SQ", "Value": [3]}},
        {"00420011": {"vr": "OB", "InlineBinary": "#"}},
        {"00420011": {"vr": "OB", "InlineBinary": "AAAA", "BulkDataURI": "x"}},
    ],
)
def test_a_breach_of_the_json_model_is_one_finding(source):
    assert rules_broken(source) == ["json-model"]


def test_a_json_array_is_split_into_its_data_sets():
    data_sets = [{"00080060": {"vr": "CS", "Value": [name]}} for name in ("CT", "MR")]
    text = json.dumps(data_sets).encode()
    assert split_json(io.BytesIO(text)) == data_sets
    assert split_json(written(faulty(), EXPLICIT)) is None
    with pytest.raises(UnreadableError, match="2 data sets"):
        root_of(text)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (b'{"00080060": {"vr": "C', "truncated"),
        (b'{"00080060": {"vr": "CS"}', "truncated"),
        (b'{"00080060": {"vr" "CS"}}', "unreadable"),
        (b'{"00080060": "\xff"}', "unreadable"),
        (b'{"00080060": ' + b"[" * 100_000, "limit-exceeded"),
    ],
    ids=range(5),
)
def test_broken_json_is_refused(text, rule):
    with pytest.raises(UnreadableError) as caught:
        root_of(text)
    assert caught.value.finding.rule == rule


def test_a_number_that_its_vr_cannot_hold_is_one_finding():
    dataset = Dataset()
    dataset.add(pydicom.DataElement("Rows", "US", -1, validation_mode=pydicom.config.IGNORE))
    assert rules_broken(dataset) == ["unwritable-value"]


def test_a_name_given_as_bytes_is_checked_as_those_bytes():
    dataset = Dataset()
    dataset.SpecificCharacterSet = "ISO_IR 192"
    dataset.PatientName = "山".join("=x").encode()
    assert rules_broken(dataset) == []
    dataset.PatientName = b"\xe9"
    assert rules_broken(dataset) == ["character-set"]
