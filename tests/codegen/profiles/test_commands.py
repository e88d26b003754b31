"""`iodc compile` and `iodc patch`, as a user runs them."""

import re
import shlex
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import iodc
from iodc.cli import main
from iodc.errors import IodcError
from iodc_codegen.profiles.package import write_package
from iodc_codegen.schema.dump import write_standard
from tests import tiny

GUIDE = Path(__file__).parents[3] / "docs" / "profiles.md"
PATCH = """version: 1
kind: proposal
title: T
changes:
  - {table: person, keyword: PatientID, old: {type: 3}, new: {type: 2}}
"""
PROFILE = "version: 1\nname: Site\nattributes: [{keyword: PatientID, type: 1}]\n"
PROPOSAL = """Correction Number CP-9
Name of Standard PS3.3 2030a
Correction Wording:
Table X-1. Person Module Attributes
Patient ID\t(0010,0020)\t<s>3</s><u>2</u>\tAn id.
"""


@pytest.fixture
def work(tmp_path, monkeypatch):
    """A working directory with a small edition, a patch and a profile."""
    whole = tiny.schema(tiny.module("person", tiny.row("PatientID")))
    few = {keyword: whole.dictionary[keyword] for keyword in ("PatientID", "SOPClassUID")}
    write_standard(replace(whole, edition="2030a", dictionary=few), tmp_path / "small" / "standard")
    for name, text in {"patch.yaml": PATCH, "site.yaml": PROFILE, "cp.txt": PROPOSAL}.items():
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def tables(**attributes):
    dataset = tiny.item(SOPClassUID=tiny.SOP_CLASS, **attributes)
    return [finding.table for finding in iodc.validate(dataset, validators="out").findings]


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_guide_runs_as_written(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    guide = GUIDE.read_text()
    for name, text in re.findall(r"Save this as `(.+?)`:\n\n```yaml\n(.*?)```", guide, re.S):
        Path(name).write_text(text)
    sessions = "".join(re.findall(r"```console\n(.*?)```", guide, re.S))
    steps = re.findall(r"^\$ iodc (.*)\n((?:(?!\$).*\n)*)", sessions, re.M)
    assert len(steps) == 4
    for command, shown in steps:
        assert main(shlex.split(command)) == int(command.startswith("check"))
        printed = "".join(capsys.readouterr())
        assert [line for line in shown.splitlines() if line not in printed] == []


def test_an_edition_a_patch_and_a_profile_compile_together(work):
    assert main(["compile", "site.yaml", "small", "patch.yaml", "-o", "out"]) == 0
    assert tables() == ["PS3.3 Table T-person"]
    assert tables(PatientID="") == ["Profile Site"]


def test_the_package_can_be_imported_by_its_name(work):
    assert main(["compile", "small", "-o", "out"]) == 0
    data = {"00080016": {"vr": "UI", "Value": [tiny.SOP_CLASS]}}
    code = f"from out.iods import tiny; print(tiny.validate({data}).iod)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "Tiny"


def test_compiling_again_replaces_the_package(work):
    assert main(["compile", "small", "patch.yaml", "-o", "out"]) == 0
    assert len(tables()) == 1
    assert main(["compile", "small", "-o", "out"]) == 0
    assert tables() == []
    assert not list(work.glob(".out*"))


def test_a_mistake_leaves_the_former_package(work, capsys):
    assert main(["compile", "small", "-o", "out"]) == 0
    before = contents(work / "out")
    (work / "site.yaml").write_text(PROFILE.replace("PatientID", "PatientId"))
    assert main(["compile", "small", "site.yaml", "-o", "out"]) == 2
    assert "site.yaml:3: unknown keyword 'PatientId'; did you mean" in capsys.readouterr().err
    assert contents(work / "out") == before


def test_a_failure_while_writing_leaves_the_former_package(work, monkeypatch):
    write_package({"a.py": "old"}, work / "out")
    before, rename = contents(work), Path.rename

    def failing(path, target):
        if path.name == "new":
            raise OSError(28, "No space left on device")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", failing)
    with pytest.raises(IodcError, match="No space left"):
        write_package({"a.py": "new"}, work / "out")
    assert contents(work) == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("small -o small", "was not made by `iodc compile`"),
        ("small -o out", "did not write mine.py"),
        ("small -o link", "was not made by `iodc compile`"),
        ("small -o .", "holds the working directory"),
        ("small -o my-rules", "must be able to import it"),
        ("small out -o fresh", "a second edition"),
        ("out -o fresh", "part03.xml"),
        ("small gone.yaml -o fresh", "gone.yaml: No such file"),
        ("small cp.txt -o fresh", "cp.txt:"),
        ("small patch.yaml patch.yaml -o fresh", "already holds every change"),
    ],
)
@pytest.mark.posix
def test_what_cannot_be_compiled_changes_nothing(work, capsys, arguments, message):
    write_package({"a.py": ""}, work / "out")
    (work / "out" / "mine.py").write_text("mine")
    (work / "link").symlink_to("small")
    before = contents(work)
    assert main(["compile", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
    assert contents(work) == before


@pytest.mark.parametrize(
    "text",
    [
        "version: 1\nname: !!python/object/apply:os.getcwd []\n",
        "version: 1\nname: B\nnote: [&a0 [x, x], "
        + ", ".join(f"&a{n + 1} [*a{n}, *a{n}, *a{n}]" for n in range(30))
        + "]\n",
    ],
    ids=["tag", "aliases"],
)
def test_yaml_tags_and_alias_bombs_are_refused(work, capsys, text):
    (work / "site.yaml").write_text(text)
    assert main(["compile", "small", "site.yaml", "-o", "out"]) == 2
    assert re.search(r"site\.yaml:\d: (YAML tags|aliases expand)", capsys.readouterr().err)


def test_a_proposal_goes_from_its_text_to_a_verdict(work, capsys):
    assert main(["patch", "import", "cp.txt", "--edition", "small", "-o", "cp9.yaml"]) == 0
    assert main(["patch", "status", "cp9.yaml", "--edition", "small"]) == 0
    assert capsys.readouterr().out.startswith("cp9: applicable\n")
    assert main(["compile", "small", "cp9.yaml", "-o", "out"]) == 0
    assert tables() == ["PS3.3 Table T-person"]


def test_a_draft_never_overwrites_a_file(work):
    assert main(["patch", "import", "cp.txt", "--edition", "small", "-o", "patch.yaml"]) == 2
    assert (work / "patch.yaml").read_text() == PATCH


def test_status_fails_on_a_conflict_and_shows_what_is_there(work, capsys):
    (work / "patch.yaml").write_text(PATCH.replace("type: 3", "type: 1"))
    assert main(["patch", "status", "patch.yaml", "--edition", "small"]) == 1
    assert re.search(r"patch\.yaml:5: person > PatientID: .*\n +type: 3", capsys.readouterr().out)
