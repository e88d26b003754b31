import copy
import io
import json
import weakref
from pathlib import Path

import pydicom
import pytest

import iodc
from iodc.reports.json_lines import details, fields
from tests.batch.files import check_json, encoded, image, write, write_archive, write_image, zip_of
from tests.rules.built import concatenation


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rules(reports):
    return [[finding.rule for finding in report.findings] for report in reports]


def assert_as_the_command(reports, *arguments):
    lines = check_json("--no-config", "-j1", *arguments).lines
    assert len(lines) == len(reports) > 1
    for line, report in zip(lines, reports, strict=True):
        assert (line["file"], line["iod"], line["status"]) == (
            report.file,
            report.iod,
            report.status,
        )
        own = json.loads(json.dumps([fields(each) | details(each) for each in report.findings]))
        assert len(own) == len(line["findings"])
        assert all(a.items() <= b.items() for a, b in zip(own, line["findings"], strict=True))


@pytest.mark.parametrize(
    ("keywords", "flags"),
    [
        ({}, []),
        ({"complete": True, "show_values": True}, ["--complete", "--show-values"]),
        ({"select": "type1-*, not-dicom"}, ["--select", "type1-*, not-dicom"]),
        ({"ignore": ["*:ConversionType"]}, ["--ignore", "*:ConversionType"]),
    ],
)
def test_folders_zip_files_and_arrays_give_what_the_command_gives(keywords, flags):
    write_archive("archive")
    write("a.zip", zip_of(("x.dcm", encoded(image(50, PatientID="OTHER"))), ("y.dcm", b"junk")))
    write("b.json", json.dumps([image(60).to_json_dict(), image(61).to_json_dict()]))
    paths = ["a.zip", Path("archive"), "b.json", "archive/twin.dcm"]
    assert_as_the_command(iodc.validate_all(paths, **keywords), *flags, *paths)


@pytest.mark.long
def test_real_files_give_what_the_command_gives(shared):
    paths = [shared / "corpus", shared / "vendors"]
    assert_as_the_command(iodc.validate_all(paths, complete=True), "--complete", *paths)


def test_datasets_get_the_names_and_findings_of_their_files():
    paths = [str(write_image(f"{n}.dcm", n, PatientID="AAB"[n])) for n in range(3)]
    reports = iodc.validate_all(map(pydicom.dcmread, paths))
    assert [bool(each.findings) for each in reports] == [False, False, True]
    assert_as_the_command(reports, *paths)


def test_every_form_has_a_report_and_a_name_in_its_order():
    path = str(write_image("a.dcm", 1))
    with open(write_image("b.dcm", 2), "rb") as file:
        odd = image(5, PatientID="OTHER").to_json_dict()
        reports = iodc.validate_all([image(3), path, encoded(image(4)), file, odd, b"junk", path])
    names = ["<data set 1>", "a.dcm", "<data set 3>", "b.dcm", "<data set 5>", "<data set 6>"]
    assert [each.file for each in reports] == names
    assert [{f.keyword for f in each.findings} for each in reports[:5]] == [
        *[set()] * 4,
        {"PatientID"},
    ]
    assert rules(reports)[5] == ["not-dicom"]


def test_copies_of_one_file_keep_their_findings_apart():
    first, second, third = (pydicom.dcmread(write_image("a.dcm")) for _ in range(3))
    second.SOPInstanceUID = second.file_meta.MediaStorageSOPInstanceUID = "2.25.3.2"
    third.SOPInstanceUID = third.file_meta.MediaStorageSOPInstanceUID = "2.25.3.3"
    third.PatientID = "OTHER"
    reports = iodc.validate_all([first, second, third])
    assert [each.file for each in reports] == ["a.dcm", "a.dcm <data set 2>", "a.dcm <data set 3>"]
    assert [bool(each.findings) for each in reports] == [False, False, True]
    assert iodc.validate_all([second, "a.dcm"])[1].file == "a.dcm <data set 2>"


def test_a_lone_source_is_a_set_of_one():
    path, data = write_image("folder/a.dcm"), encoded(image())
    forms = (data, bytearray(data), io.BytesIO(data), image(), image().to_json_dict())
    for source in (path, str(path), "folder", *forms):
        assert rules(iodc.validate_all(source)) == [[]]


def test_a_missing_part_is_an_error_only_in_a_complete_set():
    parts = concatenation(1, 1, 1)[:2]
    assert all(each.ok for each in iodc.validate_all(parts))
    assert not all(each.ok for each in iodc.validate_all(parts, complete=True))


def test_a_generators_datasets_are_let_go():
    made, alive = [], []

    def datasets():
        for number in range(20):
            made.append(weakref.ref(dataset := image(number)))
            alive.append(sum(each() is not None for each in made))
            yield dataset

    assert rules(iodc.validate_all(datasets())) == [[]] * 20
    assert max(alive) <= 2


def test_no_check_alters_a_dataset():
    for dataset in (image(PatientSex="X"), pydicom.dcmread(write_image("a.dcm"))):
        before, stored = copy.deepcopy(dataset), [id(each) for _, each in dataset.items()]
        iodc.validate_all([dataset])
        iodc.validate_module(dataset, "patient")
        assert [id(each) for _, each in dataset.items()] == stored
        assert dataset == before


def test_paths_that_lead_to_nothing_are_refused():
    Path("empty").mkdir()
    assert iodc.validate_all([]) == []
    with pytest.raises(iodc.IodcError, match="no files in empty"):
        iodc.validate_all("empty")
    with pytest.raises(iodc.IodcError, match=r"gone\.dcm: "):
        iodc.validate_all([image(), "gone.dcm"])
    with pytest.raises(TypeError, match=r"expected a path.*not NoneType"):
        iodc.validate_all([None])
