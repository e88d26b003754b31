"""What was not checked never passes for checked."""

import gzip
import json
import os
from pathlib import Path
from xml.etree import ElementTree

import pytest

from iodc.reports import FORMATS
from tests.batch.files import check, check_json, encoded, image, write, write_image, zip_of

UNCHECKED = {
    "empty": lambda: write("d/1.2.840.1234", b""),
    "zeroed": lambda: write("d/IM1", bytes(5000)),
    "text": lambda: write("d/README", "text"),
    "zip without members": lambda: write("d/study.zip", zip_of()),
    "zip of folders": lambda: write("d/study.zip", zip_of(("a/", ""))),
    "zip of no bytes": lambda: write("d/study.zip", b""),
    "gzip of text": lambda: write("d/a.dcm.gz", gzip.compress(b"text")),
    "cut short": lambda: write("d/a.dcm", encoded(image())[:-9]),
}


@pytest.mark.parametrize("make", UNCHECKED.values(), ids=UNCHECKED)
@pytest.mark.parametrize("flags", [(), ("--select", "type1*"), ("--write-baseline", "known")])
def test_a_run_that_checked_no_data_set_fails(make, flags):
    make()
    run = check("d", *flags)
    assert run.code == 1 or (run.code, "no data set was checked in d" in run.err) == (2, True)
    assert run.out.endswith("Not checked: 1 file.\n")
    assert not Path("known").exists()


@pytest.mark.parametrize("make", UNCHECKED.values(), ids=UNCHECKED)
def test_a_file_that_was_not_checked_is_counted_whatever_is_selected(make):
    make()
    write_image("d/sound")
    run = check("d", "--select", "type1*")
    assert run.code == 0
    assert run.out.splitlines()[-1] == "Checked 1 file: no findings. Not checked: 1 file."


@pytest.mark.parametrize(
    "flags", [("--select", "type1*"), ("--ignore", "truncated"), ("--baseline", "known")]
)
def test_the_overview_names_an_unreadable_file_whose_finding_is_left_out(flags):
    UNCHECKED["cut short"]()
    write_image("d/sound")
    check("d", "--write-baseline", "known")
    run = check("d", *flags)
    assert (run.code, "error[truncated]" in run.out) == (0, False)
    assert "  1 file   error    truncated: d/a.dcm\n  For 1 file, such findings are left" in run.out
    assert f"Left out: 1 finding by {flags[0].replace('--baseline', 'the baseline')}\n" in run.out


def test_the_summary_never_has_errors_in_more_files_than_it_checked():
    write_image("d/a.dcm", 1, ConversionType=None)
    write_image("d/b.dcm", 2, SOPClassUID="2.25.7", ImagePositionPatient=[1])
    assert "\nChecked 2 files: 2 errors in 2 files, 1 warning. " in check("d").out
    write("d/c.dcm", "junk")
    assert "\nChecked 2 files: 3 errors, 1 warning. " in check("d").out


@pytest.mark.posix
def test_links_that_lead_nowhere_do_not_pass():
    os.symlink("gone", "a.dcm")
    assert check(".").code == 2


def test_excluding_everything_fails_and_says_why():
    write_image("d/a.dcm")
    run = check("d", "--exclude", "*.dcm")
    assert (run.code, run.err) == (2, "iodc: no data set was checked in d; 1 path excluded\n")


def test_a_baseline_does_not_make_junk_pass():
    write("junk.dcm", "junk")
    write_image("a.dcm")
    assert check(".", "--write-baseline", "known").code == 0
    assert check("junk.dcm", "--baseline", "known").code == 2


def test_a_gzip_file_is_checked():
    write("a.dcm.gz", gzip.compress(encoded(image(ConversionType=None))))
    assert check_json(".").found == {"a.dcm.gz": ["error type1-missing"]}


@pytest.fixture
def mixed():
    for number in range(3):
        write_image(f"d/{number}.dcm", number)
    write_image("d/private.dcm", 9, SOPClassUID="2.25.7")
    write("d/README", "text")
    write("d/junk.dcm", "junk")
    return lambda form, *flags: check("d", "--select", "type1*", "--format", form, *flags)


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_counts_apart(mixed, form):
    counts = {"checked": 3, "without-iod": 1, "not-checked": 2}
    words = (
        "Checked 4 files: no findings. Checked without an IOD: 1 file of the 4. "
        "Not checked: 2 files."
    )
    run = mixed(form)
    if form == "junit":
        (suite,) = ElementTree.fromstring(run.out.encode())
        assert {each.get("name"): int(each.get("value")) for each in suite[0]} == counts
        assert len(suite.findall("testcase/skipped")) == int(suite.get("skipped")) == 2
    else:
        assert words in (run.err if form in ("json", "csv") else run.out)
    if form == "json":
        assert {s: [line["status"] for line in run.lines].count(s) for s in counts} == counts
    if form == "sarif":
        assert json.loads(run.out)["runs"][0]["properties"]["statuses"] == counts
    assert words in mixed(form, "--output", "report").err


def test_a_resumed_run_counts_the_same(mixed):
    assert mixed("text", "--resume", "j").out == mixed("text", "--resume", "j").out


def test_junit_and_sarif_do_not_call_a_run_without_data_sets_a_success():
    write("README", "text")
    assert 'errors="1"' in check(".", "--format", "junit").out
    assert '"executionSuccessful": false' in check(".", "--format", "sarif").out
