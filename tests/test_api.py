import importlib
import io
import subprocess
import sys
import zlib

import pydicom
import pytest
from pydicom.data import get_testdata_file
from pydicom.uid import (
    DeflatedExplicitVRLittleEndian,
    ExplicitVRLittleEndian,
    ImplicitVRLittleEndian,
    JPEGBaseline8Bit,
)

import iodc
import iodc_validators
from iodc.testing import assert_valid
from iodc_validators.iods import ct_image, segmentation
from tests.batch.files import encoded
from tests.rules.built import example

CT = get_testdata_file("CT_small.dcm", download=False)


def rules(report):
    return [finding.rule for finding in report.findings]


def test_a_valid_file_is_ok_as_path_bytes_file_and_dataset():
    with open(CT, "rb") as file:
        content = file.read()
    for source in (CT, content, io.BytesIO(content), pydicom.dcmread(CT)):
        report = iodc.validate(source)
        assert (report.ok, report.iod, report.edition) == (
            True,
            "CT Image",
            iodc_validators.EDITION,
        )


def test_a_finding_says_where_what_and_which_table():
    dataset = pydicom.dcmread(CT)
    del dataset.StudyInstanceUID
    report = iodc.validate(dataset)
    (finding,) = report.findings
    assert not report.ok
    assert (finding.rule, finding.severity, finding.path) == ("type1-missing", "error", "")
    assert (finding.tag, finding.keyword) == (0x0020000D, "StudyInstanceUID")
    assert finding.table == "PS3.3 Table C.7-3"


@pytest.mark.parametrize("sop_class", iodc_validators.SOP_CLASSES)
def test_every_storage_sop_class_has_a_validator_that_runs(sop_class):
    module = importlib.import_module(
        f"iodc_validators.iods.{iodc_validators.SOP_CLASSES[sop_class]}"
    )
    dataset = pydicom.Dataset()
    dataset.SOPClassUID = sop_class
    report = module.validate(dataset, list_unknown=True)
    assert report == iodc.validate(dataset, list_unknown=True)
    assert {"SOPInstanceUID", "FileSetID"} & {f.keyword for f in report.findings}
    assert not report.ok


def test_an_iods_own_validator_does_not_ask_the_sop_class():
    report = segmentation.validate(CT)
    assert report.iod == "Segmentation"
    assert "SegmentSequence" in [finding.keyword for finding in report.findings]


def test_what_cannot_be_checked_gets_one_finding(tmp_path):
    unknown = pydicom.dcmread(CT)
    unknown.SOPClassUID = unknown.file_meta.MediaStorageSOPClassUID = "1.2.3"
    with open(CT, "rb") as file:
        cut = file.read(3000)
    assert rules(iodc.validate(unknown)) == ["unknown-sop-class"]
    assert rules(iodc.validate(cut)) == ["truncated"]
    assert rules(iodc.validate(b"plain text, and enough of it" * 9)) == ["not-dicom"]
    assert rules(iodc.validate(tmp_path / "absent.dcm")) == ["unreadable"]
    assert rules(iodc.validate(pydicom.Dataset())) == ["type1-missing"]


def test_a_report_says_how_far_the_check_got():
    unknown = pydicom.dcmread(CT)
    unknown.SOPClassUID = "1.2.3"
    statuses = [iodc.validate(source).status for source in (CT, unknown, b"junk")]
    assert statuses == ["checked", "without-iod", "not-checked"]


@pytest.mark.parametrize("iod", ["ct_image", "parametric_map", "rt_dose", "comprehensive_sr"])
def test_pixels_that_were_left_out_are_not_missed_but_all_else_is(iod):
    whole = example(iod, PatientName=...)
    cut = pydicom.dcmread(io.BytesIO(encoded(whole)), stop_before_pixels=True)
    assert rules(iodc.validate(cut, pixels_omitted=True)) == ["type2-missing"]
    assert iodc.validate(whole, pixels_omitted=True) == iodc.validate(whole)


def test_pixels_are_missed_unless_the_caller_says_that_they_were_left_out():
    cut = pydicom.dcmread(CT, stop_before_pixels=True)
    assert not iodc.validate(cut).ok
    assert ct_image.validate(cut, pixels_omitted=True).ok
    assert assert_valid(cut, pixels_omitted=True).ok


def test_a_data_set_without_file_meta_is_judged_by_the_given_transfer_syntax():
    received = pydicom.Dataset(pydicom.dcmread(CT))
    assert rules(iodc.validate(received, transfer_syntax=ExplicitVRLittleEndian)) == []
    assert rules(iodc.validate(received, transfer_syntax=JPEGBaseline8Bit)) == ["encapsulation"]
    assert rules(iodc.validate(CT, transfer_syntax=JPEGBaseline8Bit)) == []
    with pytest.raises(iodc.IodcError, match="has to be a UID"):
        iodc.validate(received, transfer_syntax="JPEG")


def test_the_bytes_of_a_data_set_need_no_header_if_the_transfer_syntax_is_given():
    data = pydicom.Dataset(pydicom.dcmread(CT))
    data.save_as(buffer := io.BytesIO(), implicit_vr=False, little_endian=True)
    plain = buffer.getvalue()
    packed = zlib.compress(plain, wbits=-15)
    assert rules(iodc.validate(plain)) == ["missing-header"]
    assert rules(iodc.validate(plain, transfer_syntax=ExplicitVRLittleEndian)) == []
    assert rules(iodc.validate(packed, transfer_syntax=DeflatedExplicitVRLittleEndian)) == []
    assert rules(iodc.validate(plain, transfer_syntax=ImplicitVRLittleEndian)) == ["wrong-encoding"]


@pytest.mark.filterwarnings("ignore:End of file")
def test_a_real_file_gets_the_same_findings_without_its_pixels_and_its_file_meta(shared):
    compared = 0
    for path in sorted(path for path in (shared / "corpus").rglob("*") if path.is_file()):
        whole = pydicom.dcmread(path, force=True)
        syntax = whole.file_meta.get("TransferSyntaxUID")
        expected = iodc.validate(whole)
        if syntax and len(whole):
            cut = pydicom.Dataset(pydicom.dcmread(path, force=True, stop_before_pixels=True))
            found = iodc.validate(cut, pixels_omitted=True, transfer_syntax=syntax).findings
            lost = {f for f in {*expected.findings} - {*found} if not f.rule.startswith("stream-")}
            assert set(found) <= set(expected.findings), path
            assert all(f.tag >> 16 == 2 or f.tag >> 16 >= 0x7FE0 for f in lost), path
            compared += 1
    assert compared > 90


def test_a_mistyped_fact_gets_a_suggestion():
    with pytest.raises(iodc.IodcError, match="did you mean patient_is_animal"):
        iodc.validate(CT, facts={"patient_is_anmal": True})


def test_an_asserted_fact_decides_a_condition():
    report = iodc.validate(CT, facts={"patient_is_animal": True})
    assert "PatientSpeciesDescription" in [finding.keyword for finding in report.findings]


def test_validators_must_be_a_compiled_package(tmp_path):
    for location in (tmp_path, "json", "no.such.package", ""):
        with pytest.raises(iodc.IodcError, match="not a"):
            iodc.validate(CT, validators=location)


def test_checking_a_file_imports_no_compiler_and_one_iod():
    script = "import sys, iodc; iodc.validate(sys.argv[1]); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script, CT], text=True).split()
    assert not {"yaml", "jinja2", "lxml", "lark", "iodc_codegen"} & set(loaded)
    assert [name for name in loaded if ".iods." in name] == ["iodc_validators.iods.ct_image"]


def test_a_retired_sop_class_has_its_values_checked():
    dataset = pydicom.Dataset()
    dataset.SOPClassUID = "1.2.840.10008.5.1.4.1.1.6"
    dataset.StudyDate = "19940231"
    report = iodc.validate(dataset)
    assert [finding.rule for finding in report.findings] == ["value-format", "retired-sop-class"]
