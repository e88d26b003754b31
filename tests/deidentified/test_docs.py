import re
import shlex
from pathlib import Path

from pydicom import dcmwrite
from pydicom.uid import ExplicitVRLittleEndian

from iodc.cli import main
from tests.deidentified.files import marked
from tests.rules.built import item

PAGE = Path(__file__).parents[2] / "docs" / "deidentified.md"


def test_the_commands_of_the_page_print_what_it_shows(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("export").mkdir()
    for number in (1, 2):
        kept = {"PatientAddress": "A", "PerformingPhysicianName": "B", "PatientName": "C"}
        dataset = marked(SOPInstanceUID=f"2.25.{number}", **kept)
        dataset.ensure_file_meta()
        dataset.file_meta.update(item(TransferSyntaxUID=ExplicitVRLittleEndian))
        dcmwrite(f"export/{number}.dcm", dataset, enforce_file_format=True)
    sessions = "".join(re.findall(r"```console\n(.*?)```", PAGE.read_text(), re.S))
    steps = re.findall(r"^\$ iodc (.*)\n((?:(?!\$).*\n)*)", sessions, re.M)
    assert len(steps) == 2
    for command, shown in steps:
        assert main(shlex.split(command)) == 1
        printed = capsys.readouterr().out
        assert [line for line in shown.splitlines() if line not in printed] == []
