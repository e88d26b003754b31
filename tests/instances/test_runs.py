"""Joins in a run of `iodc check`."""

from pathlib import Path

import pytest
from pydicom.uid import CTImageStorage, SecondaryCaptureImageStorage

from tests.batch.files import check, check_json, dicomdir, write, write_image
from tests.batch.test_workers import cluster  # noqa: F401
from tests.rules.built import concatenation, item

CINE = "1.2.840.10008.5.1.4.1.1.7.2"
RESUME = ("--resume", "journal")
FRAME = "instances/ReferencedFrameNumber/reference-frame"


def source(number, sop_class=SecondaryCaptureImageStorage, **more):
    return item(
        ReferencedSOPClassUID=sop_class, ReferencedSOPInstanceUID=f"2.25.3.{number}", **more
    )


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for number in range(40):
        write_image(f"d/{number:02}.dcm", number, SourceImageSequence=[source((number + 7) % 40)])
    wrong = [source(number, CTImageStorage) for number in (39, 0, 20)]
    write_image("d/class.dcm", 50, SourceImageSequence=wrong)
    write_image("d/cine.dcm", 49, SOPClassUID=CINE, NumberOfFrames=1)
    write_image("d/frame.dcm", 51, SourceImageSequence=[source(49, CINE, ReferencedFrameNumber=2)])
    write_image("d/absent.dcm", 52, SourceImageSequence=[source(90), source(91), source(1)])


def found(*arguments):
    run = check_json("d", "--select", "reference-*", *arguments)
    return {Path(file).stem: findings for file, findings in run.found.items()}


FOUND = {"class": ["error reference-class"], "frame": ["error reference-frame"]}


def test_an_absent_target_is_a_finding_only_in_a_complete_set():
    assert found() == FOUND
    assert found("--complete") == FOUND | {"absent": ["error reference-absent"]}
    assert found("--complete", "--no-between-instances") == {}
    assert "(2 are absent)" in check("d", "--complete").out
    assert "2.25.3.90" not in check("d", "--complete").out
    assert "2.25.3.90" in check("d", "--complete", "--show-values").out


def test_an_instance_without_an_iod_is_among_the_files():
    private = "1.3.12.2.1107.5.9.1"
    for name in ("private", "private-copy"):
        write_image(f"e/{name}.dcm", 60, SOPClassUID=private)
    write_image("e/image.dcm", 61, SourceImageSequence=[source(60, private)])
    run = check_json("e", "--complete", "--select", "reference-*,sop-instance-uid-*")
    assert list(run.found.values()) == [["warning sop-instance-uid-duplicate"]]


def test_a_dicomdir_meets_its_files_in_a_journal_too():
    write_image("e/A", 777)
    write("e/DICOMDIR", dicomdir("A"))
    runs = [
        check_json("e", "--select", "dicomdir-instance", *more) for more in ((), RESUME, RESUME)
    ]
    assert [list(run.found.values()) for run in runs] == [[["error dicomdir-instance"]]] * 3


def test_a_concatenation_of_a_complete_set_has_all_its_parts():
    Path("e").mkdir()
    concatenation(2, 2, 2)[0].save_as("e/part.dcm", enforce_file_format=True)
    for flags, severity in (((), "warning"), (("--complete",), "error")):
        run = check_json("e", "--select", "concatenation-*", *flags)
        assert list(run.found.values()) == [[f"{severity} concatenation-incomplete"]]


def test_many_processes_and_a_resumed_run_give_the_report_of_one():
    expected = check_json("d", "--complete", "--jobs", "1").out
    assert check_json("d", "--complete", "--jobs", "3").out == expected
    check("d/class.dcm", "d/00.dcm", "--resume", "journal")
    for taken in (2, 44):
        run = check_json("d", "--complete", "--resume", "journal")
        assert (run.out, f"Took {taken} files" in run.err) == (expected, True)


def test_dask_gives_the_report_of_one_process(cluster):  # noqa: F811
    on_dask = check_json("d", "--complete", "--scheduler", cluster.scheduler_address)
    assert on_dask.out == check_json("d", "--complete", "--jobs", "1").out
    assert "reference-class" in on_dask.out


def test_a_join_is_listed_ignored_and_accepted_as_any_rule_is():
    assert "reference-frame " in check("--list-rules").out
    assert found("--ignore", FRAME) == found("--ignore", "reference-frame:ReferencedFrameNumber")
    assert list(found("--ignore", FRAME)) == ["class"]
    check("d", "--write-baseline", "accepted.json")
    assert found("--baseline", "accepted.json") == {}
    assert list(found("--baseline", "accepted.json", "--complete")) == ["absent"]
