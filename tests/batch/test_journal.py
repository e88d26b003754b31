import json
import os
import re
import stat
from pathlib import Path

import pytest

from iodc.checker import Checker
from iodc.options import Options
from tests.batch.files import check, check_json, encoded, image, write, write_archive, write_image
from tests.rules.built import change, concatenation, dimension, sparse_slide

JOURNAL = Path("d/journal")
KEY = Path("d/journal.key")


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
    assert again.err.endswith("Took 6 files from d/journal.\n")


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
    assert run.out == check_json("d", "--exclude", "journal*").out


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
    assert (lines[0], len(lines)) == ({"iodc": "journal", "version": 2}, 7)
    for secret in ("secret", "twin.dcm", KEY.read_text().split()[-1]):
        assert secret not in JOURNAL.read_text().lower()


@pytest.mark.posix
def test_only_the_owner_can_read_a_journal_and_its_key(checked):
    resume(checked)
    assert [stat.S_IMODE(each.stat().st_mode) for each in (JOURNAL, KEY)] == [0o600, 0o600]


def digests():
    """Every word of the journal's keys and summaries that is not a name or a small number."""
    entries = [json.loads(line) for line in JOURNAL.read_text().splitlines()[1:]]
    records = [r for _, _, results in entries for result in results for r in result[-1] or ()]
    words = [
        word for _, group, statement in records for word in (group, *re.split(r"[\s,]", statement))
    ]
    words += [digest for _, _, results in entries for result in results for digest in result[-2]]
    return {
        word for word in [*words, *(e[0] for e in entries)] if len(word) > 7 and "_" not in word
    }


def test_no_digest_is_the_same_under_another_key(checked):
    for number, part in enumerate(concatenation(2, 2)):
        write(f"d/part{number}.dcm", encoded(part))
    expected, first = resume(checked).out, digests()
    JOURNAL.unlink()
    KEY.unlink()
    assert resume(checked).out == expected
    assert (len(first) > 30, first & digests()) == (True, set())


def test_the_text_that_a_dimension_indexes_is_keyed_too():
    def meanings(key):
        dataset = sparse_slide()
        dataset.DimensionIndexSequence = [dimension("StackID", "FrameContentSequence")]
        for number, frame in enumerate(dataset.PerFrameFunctionalGroupsSequence, 1):
            change(frame.FrameContentSequence[0], StackID=f"S{number}", DimensionIndexValues=number)
        records = Checker(Options(key=key)).check(dataset).summary.records
        return next(statement for rule, _, statement in records if "across" in rule)

    assert meanings(b"one") == meanings(b"one") != meanings(b"other")


def test_without_its_key_a_journal_serves_nothing_and_the_report_is_the_same(checked):
    expected = resume(checked).out
    KEY.unlink()
    run = resume(checked)
    assert (run.out, len(checked), "another key" in run.err) == (expected, 6, True)


def test_a_key_from_the_environment_is_written_nowhere(checked, monkeypatch):
    monkeypatch.setenv("IODC_JOURNAL_KEY", "a long and random secret")
    expected = resume(checked).out
    assert (resume(checked).out, checked, KEY.exists()) == (expected, [], False)
    monkeypatch.setenv("IODC_JOURNAL_KEY", "short")
    assert resume(checked).code == 2


def test_another_file_in_the_place_of_the_key_is_left_alone(checked):
    write(KEY, "my notes")
    run = resume(checked)
    assert (run.code, "not a key" in run.err, KEY.read_text()) == (2, True, "my notes")


def test_a_journal_of_version_1_is_kept_whole_and_warned_of(checked):
    old = '{"iodc": "journal", "version": 1}\n["0123456789", 0, []]\n'
    write(JOURNAL, old)
    expected = resume(checked).out
    run = resume(checked)
    assert (run.out, checked, "have no key" in run.err) == (expected, [], True)
    assert JOURNAL.read_text().startswith(old)


def test_each_data_set_of_a_json_array_comes_back_under_its_name(checked):
    write("d/many.json", json.dumps([image(n).to_json_dict() for n in (50, 51)]))
    expected = resume(checked)
    assert "d/many.json#2" in expected.files
    assert (resume(checked).out, checked) == (expected.out, [])


@pytest.mark.parametrize(
    ("content", "complaint"),
    [("my notes\n", "not a journal"), ('{"iodc": "journal", "version": 3}\n', "version 3")],
)
def test_another_file_or_a_newer_journal_is_refused_and_left_alone(checked, content, complaint):
    write("other", content)
    run = check("d", "--resume", "other")
    assert (run.code, complaint in run.err, Path("other").read_text()) == (2, True, content)
    assert not Path("other.key").exists()
