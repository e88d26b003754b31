from functools import cache
from pathlib import Path

import pydicom
import pytest

import iodc
from iodc.cli import main
from iodc_codegen.assemble import assemble

assembled = cache(assemble)


@pytest.fixture(autouse=True)
def _assemble_once(monkeypatch):
    monkeypatch.setattr("iodc_codegen.commands.example.assemble", lambda **_: assembled())


@pytest.mark.parametrize("name", ["ct_image", "CT Image", "1.2.840.10008.5.1.4.1.1.2"])
def test_an_iod_is_named_by_id_name_or_sop_class(name):
    assert main(["example", name]) == 0
    report = iodc.validate("ct_image.dcm")
    assert (report.iod, report.findings) == ("CT Image", ())


def test_the_sop_class_that_is_named_is_the_one_written():
    assert main(["example", "1.2.840.10008.5.1.4.1.1.1.1.1", "-o", "a.dcm"]) == 0
    assert pydicom.dcmread("a.dcm").PresentationIntentType == "FOR PROCESSING"


def test_an_example_can_be_dicom_json():
    assert main(["example", "segmentation", "-o", "a.json"]) == 0
    assert Path("a.json").read_text().startswith("{")
    assert iodc.validate("a.json").findings == ()


def test_a_file_is_replaced_only_on_request(capsys):
    Path("a.dcm").write_text("mine")
    assert main(["example", "ct_image", "-o", "a.dcm"]) == 2
    assert ("--force" in capsys.readouterr().err, Path("a.dcm").read_text()) == (True, "mine")
    assert main(["example", "ct_image", "-o", "a.dcm", "--force"]) == 0
    assert iodc.validate("a.dcm").ok


def test_an_unknown_iod_gets_a_suggestion(capsys):
    assert main(["example", "ct_imag"]) == 2
    assert "ct_image" in capsys.readouterr().err


def test_the_list_has_every_iod_and_root_template(capsys):
    assert main(["example", "--list"]) == 0
    schema, lines = assembled().schema, capsys.readouterr().out.splitlines()
    roots = [each for each in schema.dcmr.templates.values() if each.root]
    assert len(lines) == len(schema.iods) + len(roots)
    assert ["TID", "1500", "Measurement", "Report"] in [line.split() for line in lines]


@pytest.mark.parametrize("name", [["TID 1500"], ["TID", "1500"], ["tid1500"]])
def test_a_root_template_is_written_as_a_report_that_names_it(name):
    assert main(["example", *name]) == 0
    report, written = iodc.validate("tid_1500.dcm"), pydicom.dcmread("tid_1500.dcm")
    assert (report.iod, report.findings) == ("Enhanced SR", ())
    assert written.ContentTemplateSequence[0].TemplateIdentifier == "1500"
    assert {"NUM", "IMAGE"} <= {e.value for e in written.iterall() if e.keyword == "ValueType"}


def test_a_template_is_written_in_the_iod_that_names_it():
    assert main(["example", "TID 10011"]) == 0
    report = iodc.validate("tid_10011.dcm")
    assert (report.iod, report.findings) == ("X-Ray Radiation Dose SR", ())


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("TID 1411", "no root template; it can be a part of TID 1500"),
        ("TID 3401", "no root template; `iodc example --list`"),
        ("TID 7", "has no TID 7"),
    ],
)
def test_only_a_root_template_has_an_example(capsys, name, words):
    assert main(["example", name]) == 2
    assert words in capsys.readouterr().err
