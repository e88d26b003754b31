import json
import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from iodc.baseline import Baseline
from iodc.findings import Finding
from tests.batch.files import check, check_json, write, write_archive, write_image

FAULT = Finding("missing", "error", "ContentSequence[2]", 0x00100010, "PatientName", "old", "T")


def test_only_new_findings_fail():
    write_archive("d", 6)
    assert check("d", "--write-baseline", "known.json").code == 0
    run = check("d", "--baseline", "known.json")
    assert (run.code, "no findings. The baseline hides" in run.out) == (0, True)
    write_image("d/s0/000.dcm", 0, ConversionType=None, Rows=None)
    write_image("d/new.dcm", 77, ConversionType=None)
    run = check_json("d", "--baseline", "known.json")
    new = [(line["file"], f["keyword"]) for line in run.lines for f in line["findings"]]
    assert (run.code, new) == (1, [("d/new.dcm", "ConversionType"), ("d/s0/000.dcm", "Rows")])


@pytest.mark.posix
def test_a_baseline_serves_another_checkout_from_any_folder(monkeypatch, tmp_path):
    write_archive("here/d", 6)
    check(tmp_path / "here", "--write-baseline", "here/known.json")
    shutil.move("here", "there")
    os.symlink("there", "link")
    for path in ("there", "link", tmp_path / "there/d"):
        assert check(path, "--baseline", "there/known.json").code == 0
    monkeypatch.chdir("there/d")
    assert check(".", "--baseline", "../known.json").code == 0


@pytest.mark.parametrize(
    ("change", "held"),
    [
        ({"message": "reworded", "table": "renumbered"}, True),
        ({"path": "ContentSequence[9]", "count": 5}, True),
        ({"path": ""}, False),
        ({"tag": 0x00100020}, False),
        ({"severity": "warning"}, False),
        ({"rule": "empty"}, False),
    ],
)
def test_an_entry_is_a_severity_a_rule_and_a_place(change, held):
    baseline = Baseline("known.json")
    baseline.add("a.dcm", FAULT)
    baseline.save()
    assert Baseline.load("known.json").holds("./a.dcm", replace(FAULT, **change)) is held


@pytest.mark.filterwarnings("ignore:Invalid value")
def test_a_baseline_holds_no_value_even_with_show_values():
    write_image("a.dcm", PatientBirthDate="1961-02-03")
    check("a.dcm", "--show-values", "--write-baseline", "known.json")
    text = Path("known.json").read_text()
    assert ("(0010,0030)" in text, "1961" in text, json.loads(text)["version"]) == (True, False, 1)


def test_the_baseline_of_the_settings_can_be_written_anew_or_set_aside():
    write("iodc.toml", "baseline = 'known.json'")
    write("known.json", '<<<<<<< ours\n{"iodc": "baseline",')
    write_image("a.dcm", Rows=None)
    assert check(".", "--write-baseline", "known.json").code == 0
    assert (check(".").code, check("a.dcm", "--no-baseline").code) == (0, 1)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('{"iodc": "baseline", "version": 2}', "version 2; this iodc reads up to 1"),
        ('{"iodc": "baseline", "version": 1, "files": {"a": [[]]}}', "'a' is not a list"),
        ("[]", "not a baseline"),
        ("{", "line 1"),
    ],
)
def test_a_bad_baseline_is_refused(text, complaint):
    write("known.json", text)
    run = check(".", "--baseline", "known.json")
    assert (run.code, complaint in run.err) == (2, True)
