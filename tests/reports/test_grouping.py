"""Series, studies and folders: their keys, and the text report by them."""

import csv
import io
import re

import pytest

from iodc import scratch
from iodc.batch.numbering import Numbering
from iodc.lineage import lineage
from iodc.reports import grouping
from tests.batch.files import check, check_json, encoded, image, write, write_image, zip_of
from tests.reports.rendering import FAULT, fault, render, report

KEYS = {
    "d/a/1.dcm": ("series-1", "study-1", "folder-1"),
    "d/a/2.dcm": ("series-2", "study-1", "folder-1"),
    "d/a/cut.dcm": (None, None, "folder-1"),
    "d/b/3.dcm": ("series-1", "study-1", "folder-2"),
    "d/b/4.dcm": (None, "study-2", "folder-2"),
    "d/c/e.zip!/5.dcm": ("series-2", "study-1", "folder-3"),
}


@pytest.fixture(autouse=True)
def archive(tmp_path, monkeypatch):
    """3.dcm and 1.dcm have a finding between them."""
    monkeypatch.chdir(tmp_path)
    write_image("d/a/1.dcm", 1, SeriesNumber=1)
    write_image("d/a/2.dcm", 2, SeriesInstanceUID="2.25.22", PatientSex=None)
    write("d/a/cut.dcm", encoded(image())[:-3])
    write_image("d/b/3.dcm", 3, SeriesNumber=2)
    write_image("d/b/4.dcm", 4, SeriesInstanceUID="", StudyInstanceUID="2.25.11")
    write("d/c/e.zip", zip_of(("5.dcm", encoded(image(5, SeriesInstanceUID="2.25.22")))))


def keys(rows):
    return {(r["file"], (r["series"] or None, r["study"] or None, r["folder"])) for r in rows}


@pytest.mark.parametrize("flags", ["", "--jobs 2", "--stream", "--no-between-instances"])
def test_keys_are_numbers_in_the_order_of_the_run(flags):
    run = check_json("d", *flags.split())
    assert keys(run.lines) == set(KEYS.items())
    assert len(run.lines) == len(KEYS) + (flags == "--stream")


def test_keys_are_the_same_from_a_journal_which_holds_no_uid(tmp_path):
    for _ in range(2):
        run = check_json("d", "--resume", "journal")
        assert keys(run.lines) == set(KEYS.items())
    assert ("Took" in run.err, "2.25.22" in (tmp_path / "journal").read_text()) == (True, False)


def test_a_row_between_instances_has_the_keys_of_its_file(monkeypatch):
    monkeypatch.setattr(scratch, "HELD_BYTES", 1)
    rows = list(csv.DictReader(io.StringIO(check("d", "--format", "csv").out)))
    assert rows[-1]["rule"] == "series-mismatch"
    assert keys(rows) <= set(KEYS.items())


def test_padding_does_not_part_a_series():
    padded = {lineage({0x0020000E: ("UI", b"1.2" + end)}, b"") for end in (b"", b"\0", b" ")}
    assert len(padded) == 1 and lineage({0x0020000E: ("SQ", [])}, b"") == ("", "")


def test_folders_are_told_apart_however_they_are_named():
    numbering = Numbering()
    names = "a/1 ./a/2 a/b/3 4 s3://a/5 s3://a/6 zip://7::x.zip zip://8::y.zip zip://9::x.zip"
    folders = [numbering.keys(name, ("", "")).folder for name in names.split()]
    assert folders == [1, 1, 2, 3, 4, 4, 5, 6, 5]


def groups(*flags):
    return re.findall(r"^(\S.*?): findings in (\d+ of \d+)", check("d", *flags).out, re.MULTILINE)


def test_text_gives_the_gravest_group_first_and_says_which_files_are_in_none():
    assert groups("--group-by", "series") == [
        ("Files in no series, as they are unread or lack its UID", "2 of 2"),
        ("series-1", "1 of 2"),
        ("series-2", "1 of 2"),
    ]
    assert groups("--group-by", "folder") == [("folder-1", "2 of 3"), ("folder-2", "2 of 2")]


def test_grouping_and_all_are_settings_that_a_flag_overrides():
    write("iodc.toml", 'group-by = "study"\nall = true')
    assert [name for name, _ in groups()][1:] == ["study-1", "study-2"]
    assert groups("--group-by", "cause") == []
    write("iodc.toml", 'group-by = "patient"')
    assert "group-by has to be one of cause, series, study, folder" in check("d").err


def test_a_group_lists_the_messages_of_its_own_files():
    reports = [report(name, fault(message=f"is {name}")) for name in "abc"]
    written = render("text", reports, series=[1, 2, 1], group_by="series")
    assert written.split("first ==\n\n")[1].splitlines()[:-1] == [
        "series-1: findings in 2 of 2 files, CT Image: a",
        "  error[missing] (0010,0010) PatientName: is a [PS3.3 Table C.7-1]",
        "    2 files, such as a",
        "",
        "series-2: findings in 1 of 1 file, CT Image: b",
        "  error[missing] (0010,0010) PatientName: is b [PS3.3 Table C.7-1]",
        "",
    ]


def test_many_groups_are_bounded_and_come_out_the_same_from_disk(monkeypatch):
    def written(**more):
        reports = [report(str(n), fault(rule="truncated") if n % 2 else FAULT) for n in range(800)]
        series = [1 + n % 400 for n in range(800)]
        return render("text", reports, series=series, group_by="series", **more)

    held = written()
    assert f"\n{400 - held.count('series-')} more groups with findings not shown; --all" in held
    assert "Among them are files that cannot be read" in held
    monkeypatch.setattr(scratch, "HELD_BYTES", 2000)
    monkeypatch.setattr(grouping, "HELD_BYTES", 2000)
    assert (written(), written(all_causes=True).count("series-")) == (held, 400)
