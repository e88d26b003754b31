"""What the release at d6eaceb wrote, and what was written for it, still works."""

import io
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from iodc.cli import main
from iodc_validators.rules import RULES
from tests.batch.files import check, check_json, encoded, write
from tests.codegen.patches.editions import example
from tests.streams import frames
from tests.tiny import item

RELEASE = "d6eaceb"
ROOT = Path(__file__).resolve().parents[1]
PROFILE = """version: 1
name: Acme CT
iods: [ct_image]
facts: {patient_is_animal: false}
dictionary:
  AcmeDose: {tag: "(0029,xx10)", creator: ACME 1.0, vr: DS, vm: 1}
attributes:
  - {keyword: InstitutionName, type: 1}
  - {keyword: PatientSex, enumerated: [F, M]}
  - {keyword: AcmeDose, type: 1, checks: this > 0}
"""
PATCH = """version: 1
kind: proposal
title: T
changes:
  - {table: general_equipment, keyword: StationName, old: {type: 3}, new: {type: 2}}
  - table: image_pixel_description
    keyword: PlanarConfiguration
    old: {required_if: SamplesPerPixel > 1}
    new: {required_if: SamplesPerPixel > 1 or Rows == 1}
"""
FIELDS = ("rule", "severity", "path", "tag", "keyword", "table", "count")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The release's tree in old/, faulty files in data/, and what the release made of them."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip(f"needs the history of the repository, back to {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tree:
        tree.extractall(folder / "old", filter="data")
    write(folder / "acme.yaml", PROFILE)
    write(folder / "patch.yaml", PATCH)
    nested = item(RelationshipType="CONTAINS", ValueType="CONTAINER")
    faulty = {
        "ct": example("ct_image", "PatientName", PatientSex="O", ImageType=["X", "PRIMARY", "Y"]),
        "frames": example("enhanced_ct_image", "ContentDate", HighBit=3),
        "report": example("comprehensive_sr", ContentSequence=[nested, nested]),
    }
    for name, dataset in faulty.items():
        write(folder / "data" / f"{name}.dcm", encoded(dataset))
    released(folder, "compile", "patch.yaml", "acme.yaml", "-o", "package")
    return folder


@pytest.fixture(autouse=True)
def in_the_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)


def released(folder, *arguments):
    path = os.pathsep.join(str(folder / "old" / each) for each in ("", "codegen", "generated"))
    command, environment = [sys.executable, "-m", "iodc", *arguments], {"PYTHONPATH": path}
    done = subprocess.run(
        command, cwd=folder, env=os.environ | environment, capture_output=True, text=True
    )
    assert done.returncode in (0, 1), done.stderr
    return done.stdout


def essence(output):
    return [
        (line["file"], line["iod"], sorted(repr([f[k] for k in FIELDS]) for f in line["findings"]))
        for line in map(json.loads, output.splitlines())
    ]


@pytest.fixture(scope="module")
def then(folder):
    output = released(folder, "check", "data", "--format", "json", "--validators", "package")
    assert all(word in output for word in ("profile-missing", "StationName", "AcmeDose"))
    assert "requirement" not in output
    return essence(output)


def test_its_compiled_package_runs(then):
    assert essence(check_json("data", "--validators", "package").out) == then


def test_its_compiled_package_gets_the_rules_on_streams(folder):
    write(folder / "tall.dcm", frames.written(frames.image(50, [frames.jpeg()], Rows=99)))
    run = check_json("tall.dcm", "--validators", "package", "--select", "stream-mismatch")
    assert [each["keyword"] for each in run.lines[0]["findings"]] == ["Rows"]


def test_its_schema_folder_profile_and_patch_compile(then):
    assert main(["compile", "old/schema", "patch.yaml", "acme.yaml", "-o", "again"]) == 0
    assert essence(check_json("data", "--validators", "again").out) == then


@pytest.mark.parametrize("validators", [(), ("--validators", "package")])
def test_its_baseline_accepts_the_same_files(folder, validators):
    released(folder, "check", "data", *validators, "--write-baseline", "known.json")
    assert check("data", *validators).code == 1
    assert check_json("data", *validators, "--baseline", "known.json").found == {}


def test_its_journal_is_resumed(folder):
    released(folder, "check", "data", "--resume", "run.journal")
    assert check_json("data", "--resume", "run.journal").out == check_json("data").out


def test_its_package_finds_in_real_files_what_the_shipped_one_does(folder, shared):
    """Grouping and dependents aside, which rest on what only newer packages say."""
    old = check_json(shared / "corpus", "--validators", "old/generated/iodc_validators")
    new = check_json(shared / "corpus")

    def faults(run):
        return {(line["file"], f["rule"], f["tag"]) for line in run.lines for f in line["findings"]}

    # What a module lacks is now a warning where one attribute alone shows it.
    milder = {(file, tag) for file, rule, tag in faults(new) if rule == "module-incomplete"}
    lost = {(file, tag) for file, _, tag in faults(old) - faults(new)}
    # DeidentificationMethod speaks for its Code Sequence too.
    joined = {(file, "(0012,0064)") for file, _, tag in faults(new) if tag == "(0012,0063)"}
    assert lost - joined == milder
    added = {rule for _, rule, _ in faults(new) - faults(old)}
    of_part_16 = {rule for rule in added if {"code", "template"} & {*rule.split("-")}}
    assert added - RULES.keys() - of_part_16 == {"defined-term", "module-incomplete"}
