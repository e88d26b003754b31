"""Runs the commands of docs/upgrading.md."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pydicom import Dataset

from iodc.cli import main
from tests.codegen.docbook import books

ROOT = Path(__file__).parents[3]
GUIDE = (ROOT / "docs" / "upgrading.md").read_text()
PYTHON = shlex.quote(sys.executable)
# The Makefile is the real one, but it regenerates the test's folder and not this checkout.
SETUP = f"""
iodc() {{ {PYTHON} -m iodc "$@"; }}
make() {{ command make -f {shlex.quote(str(ROOT / "Makefile"))} "$@" PYTHON="bash python.sh"; }}
git init -q . && git config user.name T && git config user.email t@example.org
git config commit.gpgsign false
make regenerate DOCBOOK=former
git add schema generated && git commit -qm Begin
"""


def write_edition(folder, edition, **types):
    types = {"SOPClassUID": "1", "SOPInstanceUID": "1", **types}
    module = books.module(*(books.row(keyword, type_) for keyword, type_ in types.items()))
    books.write_edition(folder, module, edition=edition)


def write_sample(path, number, **attributes):
    dataset = Dataset()
    dataset.update({"SOPClassUID": "1.2.3", "SOPInstanceUID": f"1.2.3.{number}", **attributes})
    path.parent.mkdir(exist_ok=True)
    dataset.save_as(path, implicit_vr=True, enforce_file_format=True)


@pytest.mark.posix
@pytest.mark.skipif(
    not all(map(shutil.which, ("bash", "git", "make"))), reason="needs bash, git and make"
)
def test_the_guide_leads_through_an_upgrade(tmp_path):
    write_edition(tmp_path / "former", "2031a", Modality="1", StationName="3")
    write_edition(tmp_path / "next", "2031b", Modality="3", StationName="1")
    write_sample(tmp_path / "samples" / "no_station.dcm", 1, Modality="OT")
    write_sample(tmp_path / "samples" / "no_modality.dcm", 2, StationName="A")
    write_sample(tmp_path / "samples" / "whole.dcm", 3, Modality="OT", StationName="A")
    (tmp_path / "schema").mkdir()
    (tmp_path / "python.sh").write_text(f'exec {PYTHON} "$@" --root .\n')
    commands = "".join(re.findall(r"```sh\n(.*?)```", GUIDE, re.DOTALL))
    inherited = re.compile("MAKE|MFLAGS|GIT_|EDITION|STRICT|CHECK")
    done = subprocess.run(
        ["bash", "-ec", SETUP + commands],
        cwd=tmp_path,
        env={key: value for key, value in os.environ.items() if not inherited.match(key)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert "stricter: row StationName changed in widget" in done.stdout
    assert re.findall(r"now (\w+): samples.(\w+)", done.stdout) == [
        ("fails", "no_station"),
        ("passes", "no_modality"),
    ]
    assert "Checked 3 files: 1 now failing, 1 now passing" in done.stdout
    assert "2 changes: 1 stricter, 1 looser." in (tmp_path / "upgrade.md").read_text("utf-8")


def test_the_report_in_the_guide_is_real(monkeypatch, capsys):
    [(command, report)] = re.findall(r"```console\n\$ iodc (.*?)\n(.*?)```", GUIDE, re.DOTALL)
    monkeypatch.chdir(ROOT)
    assert main(command.split()) == 0
    assert capsys.readouterr().out == report


def test_two_folders_of_docbook_are_compared(tmp_path, capsys):
    write_edition(tmp_path / "former", "2031a", StationName="3")
    write_edition(tmp_path / "next", "2031b", StationName="2")
    assert main(["diff", str(tmp_path / "former"), str(tmp_path / "next")]) == 0
    assert capsys.readouterr().out.endswith("1 change: 1 stricter.\n")


def test_a_profile_is_compared_with_the_shipped_schema(tmp_path, capsys):
    profile = tmp_path / "site.yaml"
    profile.write_text(
        "version: 1\nname: Site\niods: [ct_image]\nattributes: [{keyword: StationName, type: 2}]"
    )
    assert main(["diff", "--profile", str(profile), "--fail-on-stricter"]) == 1
    report = capsys.readouterr().out
    assert "for StationName" in report
    assert report.endswith("reaches ct_image\n\n1 change: 1 stricter.\n")
