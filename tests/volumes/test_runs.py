"""The profile `volumes` in a run of `iodc check`."""

import re
import shlex
from pathlib import Path

import pytest
from pydicom.data import get_testdata_file

from iodc_codegen.schema.load import schema_folder
from tests.batch.files import check, encoded, write
from tests.rules.built import change, example
from tests.volumes.series import files, repeated, stack, without

GUIDE = (Path(__file__).parents[2] / "docs" / "volumes.md").read_text()


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: check(*shlex.split(line))


def write_ct(heights):
    for height, each in zip(heights, stack(heights), strict=True):
        plane = {key: each[key] for key in ("ImagePositionPatient", "ImageOrientationPatient")}
        image = example("ct_image", SOPInstanceUID=f"2.25.3.{height}", **plane)
        image.save_as(write(f"ct/{height:02}.dcm", b""), enforce_file_format=True)


def test_the_guide_runs_as_written(run):
    ((command, shown),) = re.findall(r"```console\n\$ iodc check (.*?)\n(.*?)```", GUIDE, re.S)
    write_ct([1, 2, 3, 4, 6, 7, 8])
    faulty = run(command)
    assert faulty.code == 1
    assert shown in faulty.out.replace("\\", "/")
    write_ct([5])
    assert run(command).code == 0


def test_the_guide_lists_the_rules_with_their_severities(run):
    listed = set(re.findall(r"^\| `(volume-[\w-]+)` \| (\w+)", GUIDE, re.M))
    printed = run("--profile volumes --list-rules").out
    profile = (schema_folder() / "profiles" / "volumes.yaml").read_text()
    own = {
        each for each in re.findall(r"^(\S+) +(\w+)", printed, re.M) if f"id: {each[0]}" in profile
    }
    assert listed == own != set()


def test_many_processes_and_a_resumed_run_give_the_report_of_one(run):
    slices = without(repeated("AcquisitionTime", ("123456", "123556"), heights=20), 39)
    series = files(slices)
    for number, each in enumerate(series):
        write(f"mr/{number:02}.dcm", encoded(each))
    write("mr/again.dcm", encoded(change(series[3], SOPInstanceUID="2.25.99")))
    line = "--profile volumes --format json --select volume-* mr"
    expected = run(f"{line} --jobs 1")
    found = [["error volume-slice-missing"], ["error volume-slice-doubled"]]
    assert list(expected.found.values()) == found
    for more in ("--jobs 2", "--resume journal", "--resume journal"):
        assert run(f"{line} {more}").out == expected.out
    assert not re.search(rb"123[45]56\b|2\.25\.2\b|ORIGINAL", Path("journal").read_bytes())


def test_public_files_give_only_the_gap_that_they_have(run, shared):
    folders = shared / "corpus", shared / "vendors", Path(get_testdata_file("CT_small.dcm")).parent
    found = run(
        f"--profile volumes --format json --select volume-* {shlex.join(map(str, folders))}"
    )
    gaps = [
        (Path(e["file"]).name, f["message"].rpartition(": ")[2])
        for e in found.lines
        for f in e["findings"]
        if f["rule"].startswith("volume-")
    ]
    # That series holds the instances 18 and 180 to 182.
    assert gaps == [("17136", "161 slices are missing")]
