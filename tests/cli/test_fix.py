"""`iodc fix`: where files go, what is said, and what is never touched."""

import errno
import json
import os
import zipfile
from pathlib import Path

import pytest

from iodc.fixing import logbook
from tests.fixing.files import encoded, errors, image, log_of, raw, run
from tests.rules.built import item


def _write(name, data=None):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    uid = f"1.2.{int.from_bytes(name.encode())}"
    Path(name).write_bytes(data or encoded(image(PatientName=..., SOPInstanceUID=uid)))


def _tree(folder):
    files = (each for each in Path(folder).rglob("*") if each.is_file())
    return {
        each.relative_to(folder).as_posix(): each.read_bytes()
        for each in files
        if not each.name.startswith("iodc-fix-")
    }


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_folder_is_the_whole_archive(jobs, capsys):
    _write("in/a/1.dcm")
    _write("in/clean.dcm", encoded(image()))
    _write("in/README", b"words")
    with zipfile.ZipFile("in/more.zip", "w") as archive:
        archive.write("in/a/1.dcm")
    before = _tree("in")
    assert run("in", "-o", "out", "-j", jobs) == 0
    after = _tree("out")
    assert _tree("in") == before and after.keys() == before.keys()
    assert [name for name in before if before[name] != after[name]] == ["a/1.dcm"]
    statuses = {line["output"].replace(os.sep, "/"): line["status"] for line in log_of("out")}
    assert statuses == {
        "README": "not-dicom",
        "a/1.dcm": "fixed",
        "clean.dcm": "unchanged",
        "more.zip": "left-alone",
    }
    assert "Fixed 1 of 3 files: 1 error before, 0 after." in capsys.readouterr().out


def test_files_of_the_same_name_do_not_collide():
    _write("a/1.dcm")
    _write("b/1.dcm")
    assert run("a/1.dcm", "b", "-o", "out") == 0
    assert _tree("out").keys() == {"a/1.dcm", "b/1.dcm"}


def test_a_dry_run_writes_nothing_and_needs_no_folder(capsys):
    _write("1.dcm")
    assert run("1.dcm", "--dry-run", "-v") == run("1.dcm", "--dry-run", "-o", "out") == 0
    assert os.listdir() == ["1.dcm"]
    assert "1.dcm: add-empty: PatientName is added, empty" in capsys.readouterr().out


def test_what_a_person_must_decide_is_listed_by_cause(capsys):
    for number in (1, 2):
        _write(f"in/{number}", encoded(image(ConversionType=..., SOPInstanceUID=f"1.2.{number}")))
    assert run("in", "-o", "out") == 1
    out = capsys.readouterr().out
    assert "A person must decide: 1 cause" in out and out.count("ConversionType") == 1


def test_errors_between_files_remain_too(capsys):
    for name in "12":
        _write(f"in/{name}", encoded(image(PatientID=name, SOPInstanceUID=f"1.2.{name}")))
    assert run("in", "--dry-run") == 1
    assert "study-mismatch" in capsys.readouterr().out


def test_no_value_is_shown_unless_asked(capsys):
    _write("1.dcm", encoded(raw(image(), "PatientBirthDate", "DA", b"1970-01-02")))
    run("1.dcm", "-o", "a", "-v", "--log", "a.log")
    assert "1970" not in capsys.readouterr().out + Path("a.log").read_text()
    assert json.loads(Path("a.log").read_text().splitlines()[0])["version"] == 1
    run("1.dcm", "-o", "b", "--show-values")
    [change] = log_of("b")[0]["changes"]
    assert (change["old"], change["new"]) == ("1970-01-02", "19700102")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["in"], "with -o"),
        (["in", "-o", "in"], "overlaps"),
        (["in", "-o", "in/out"], "overlaps"),
        (["in/1.dcm", "-o", "in"], "overlaps"),
        (["in", "-o", "."], "overlaps"),
        (["in", "-o", "in/1.dcm"], "no folder"),
        (["in", "-o", "out", "--log", "in/log"], "lies in the input"),
        (["in", "-o", "out", "--ignore", "nothing"], "no such rule"),
        (["in", "absent", "-o", "out"], "absent"),
        (["-", "-o", "out"], "local files"),
        (["memory://a/b", "-o", "out"], "local files"),
    ],
)
def test_a_run_that_is_refused_writes_nothing(arguments, words, capsys):
    _write("in/1.dcm")
    before = _tree(".")
    assert run(*arguments) == 2
    assert words in capsys.readouterr().err
    assert _tree(".") == before and os.listdir() == ["in"]


@pytest.mark.posix
def test_no_link_leads_a_write_to_an_input():
    for name in ("in/hard", "in/soft", "in/sub/new"):
        _write(name)
    before = _tree("in")
    os.mkdir("out")
    os.link("in/hard", "out/hard")
    os.symlink("../in/soft", "out/soft")
    os.symlink("../in", "out/sub")
    os.symlink("in", "alias")
    assert run("in", "-o", "alias") == run("in", "-o", "out") == 2
    assert [line["status"] for line in log_of("out")] == ["failed"] * 3
    assert _tree("in") == before


@pytest.mark.posix
def test_an_output_has_the_mode_of_its_input():
    _write("1.dcm")
    os.chmod("1.dcm", 0o600)
    run("1.dcm", "-o", "out")
    assert os.stat("out/1.dcm").st_mode & 0o777 == 0o600


@pytest.mark.posix
def test_an_input_that_a_link_finds_in_the_output_folder_is_named():
    _write("out/1")
    _write("in/2")
    os.symlink("../out/1", "in/link")
    assert run("in", "-o", "out") == 2
    assert [line["reason"] for line in log_of("out")] == [None, "it lies in the output folder"]


def test_another_file_in_the_folder_is_not_overwritten(capsys):
    _write("1.dcm")
    _write("out/1.dcm", b"mine")
    assert run("1.dcm", "-o", "out") == 2
    assert _tree("out") == {"1.dcm": b"mine"}
    assert "another file is in its place" in capsys.readouterr().out


def test_after_ctrl_c_the_same_command_goes_on(monkeypatch):
    for name in "123":
        _write(f"in/{name}")
    with monkeypatch.context() as patch:
        patch.setattr("iodc.fixing.record.now", lambda: "20000101")
        patch.setattr("iodc.cli.progress.Progress.advance", _raising(KeyboardInterrupt()))
        assert run("in", "-o", "out", "-j1") == 130
    first = _tree("out")
    assert list(first) == [line["output"] for line in log_of("out")] == ["1"]
    assert run("in", "-o", "out", "-j1") == 0
    assert _tree("out")["1"] == first["1"]
    assert [errors(data) for data in _tree("out").values()] == [[]] * 3


def _raising(error):
    def fail(*arguments):
        raise error

    return fail


def test_a_full_disk_ends_the_run_and_leaves_no_part_of_a_file(monkeypatch, capsys):
    _write("1.dcm")
    monkeypatch.setattr(os, "fsync", _raising(OSError(errno.ENOSPC, "No space left on device")))
    assert run("1.dcm", "-o", "out") == 2
    assert "1.dcm: No space left" in capsys.readouterr().err
    assert _tree("out") == {}


def test_no_file_is_written_that_the_log_lacks(monkeypatch):
    _write("1.dcm")
    monkeypatch.setattr(logbook.Logbook, "add", _raising(OSError(errno.EIO, "Input/output error")))
    assert run("1.dcm", "-o", "out") == 2
    assert _tree("out") == {}


def test_the_uid_by_which_a_dicomdir_knows_a_file_stays():
    dataset = image()
    dataset.file_meta.MediaStorageSOPInstanceUID = "1.2.3"
    _write("in/A/1", encoded(dataset))
    record = item(ReferencedFileID=["A", "1"], ReferencedSOPInstanceUIDInFile="1.2.3")
    _write("in/DICOMDIR", encoded(image(DirectoryRecordSequence=[record])))
    assert run("in/DICOMDIR", "-o", "out") == 1
    assert _tree("out") == _tree("in")
    assert "DICOMDIR" in log_of("out")[1]["withheld"][0]["why_not"]
