import json
import os
import stat
from pathlib import Path

import pytest

from iodc.checker import Checker
from tests.batch.files import check, check_json, write, write_archive, write_image

JOURNAL = Path("d/journal")


@pytest.fixture
def checked(monkeypatch):
    """The names of the files that were really checked."""
    names = []
    real = Checker.check
    monkeypatch.setattr(Checker, "check", lambda c, s, name: names.append(name) or real(c, s, name))
    write_archive("d", 4)
    return names


def resume(checked, *flags):
    checked.clear()
    return check_json("d", "--jobs", "1", "--resume", JOURNAL, *flags)


def test_a_finished_run_is_not_repeated_and_gives_the_same_report(checked):
    expected = check_json("d")
    assert resume(checked) == expected
    again = resume(checked)
    assert (again.code, again.out, checked) == (expected.code, expected.out, [])
    assert again.err == "Took 6 files from d/journal.\n"


def test_a_journal_cut_anywhere_gives_the_same_report(checked):
    expected = resume(checked).out
    whole = JOURNAL.read_bytes()
    ends = [n for n, byte in enumerate(whole) if byte == ord("\n")]
    for cut in (0, 5, ends[0], ends[0] + 1, ends[2] - 1, ends[2], ends[2] + 9, ends[4] + 60):
        JOURNAL.write_bytes(whole[:cut])
        assert resume(checked).out == expected
        assert len(checked) == sum(end > cut for end in ends[1:])
        assert (resume(checked).out, checked) == (expected, [])


def test_a_damaged_entry_is_checked_again(checked):
    expected = resume(checked).out
    JOURNAL.write_bytes(JOURNAL.read_bytes().replace(b'"error"', b'"note"', 1) + b"\0\xff\n")
    assert (resume(checked).out, len(checked)) == (expected, 1)


def test_changed_and_new_files_are_checked_and_removed_ones_forgotten(checked):
    resume(checked)
    write_image("d/s1/001.dcm", 1, ConversionType=None)
    write_image("d/new.dcm", 99)
    os.remove("d/twin.dcm")
    run = resume(checked)
    assert checked == ["d/new.dcm", "d/s1/001.dcm"]
    assert run.out == check_json("d", "--exclude", "journal").out


def test_other_options_use_no_old_result_and_destroy_none(checked):
    resume(checked)
    run = resume(checked, "--list-unknown")
    assert (len(checked), "not using 6 results" in run.err) == (6, True)
    resume(checked)
    assert checked == []


def test_a_journal_serves_any_selection_and_number_of_jobs(checked):
    expected = check_json("d").out
    resume(checked, "--select", "not-dicom", "--jobs", "2")
    assert (resume(checked).out, checked) == (expected, [])


def test_ctrl_c_ends_the_report_in_good_form_and_the_run_resumes(checked, monkeypatch):
    expected = check_json("d").out
    real = Checker.check

    def interrupted(checker, source, name):
        if len(checked) == 3:
            raise KeyboardInterrupt
        return real(checker, source, name)

    with monkeypatch.context() as patch:
        patch.setattr(Checker, "check", interrupted)
        run = resume(checked)
    assert (run.code, len(run.lines)) == (130, 3)
    assert (resume(checked).out, len(checked)) == (expected, 3)


def test_a_journal_is_private_json_without_patients_values(checked):
    resume(checked)
    lines = [json.loads(line) for line in JOURNAL.read_text().splitlines()]
    assert (lines[0], len(lines)) == ({"iodc": "journal", "version": 1}, 7)
    assert "secret" not in JOURNAL.read_text().lower()
    assert stat.S_IMODE(JOURNAL.stat().st_mode) == 0o600


@pytest.mark.parametrize(
    ("content", "complaint"),
    [("my notes\n", "not a journal"), ('{"iodc": "journal", "version": 2}\n', "version 2")],
)
def test_another_file_or_a_newer_journal_is_refused_and_left_alone(checked, content, complaint):
    write("other", content)
    run = check("d", "--resume", "other")
    assert (run.code, complaint in run.err, Path("other").read_text()) == (2, True, content)
