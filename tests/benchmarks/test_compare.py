from pathlib import Path

import pytest

import iodc
from benchmarks import compare
from benchmarks.compare import Verdict
from benchmarks.peers import PeerError

FILE = Path("vendors/maker/DICOMDIR")
MODALITY = 0x00080060
ABSENT = PeerError(MODALITY, "missing")


def finding(rule="type1-missing", severity="error"):
    return iodc.Finding(rule, severity, "", MODALITY, "Modality", "a message", "a table")


def unsettled(findings=(), errors=(), ours=(), theirs=()):
    report = iodc.Report(str(FILE), "CT Image", "2025e", tuple(findings))
    return compare.judge({FILE: report}, {"peer": {FILE: errors}}, {"iodc": ours, "peer": theirs})


def test_every_file_is_taken_whatever_its_name(tmp_path):
    (tmp_path / "maker").mkdir()
    files = [tmp_path / "maker" / name for name in ("DICOMDIR", "a.dcm", "b.dcmdir")]
    for file in files:
        file.touch()
    assert compare.files_in(tmp_path) == files


def test_a_folder_without_files_is_refused(tmp_path):
    with pytest.raises(iodc.IodcError, match="no files"):
        compare.files_in(tmp_path)


def test_only_a_disagreement_needs_a_verdict():
    assert unsettled([finding()], [ABSENT]) == 0
    assert unsettled([finding()]) == 1
    assert unsettled(errors=[ABSENT]) == 1


@pytest.mark.parametrize(("files", "left"), [("maker/DICOMDIR", 0), ("maker/*", 0), ("other/*", 1)])
def test_a_verdict_holds_only_for_its_files(files, left):
    verdict = Verdict("error", "why", ("Modality type1-missing",), (files,))
    assert unsettled([finding()], ours=[verdict]) == left


def test_a_warning_is_not_counted_as_an_error(capsys):
    unsettled([finding("foreign-attribute", "warning")], [PeerError(MODALITY, "unexpected")])
    assert "peer: 1 (1 warning)" in capsys.readouterr().out


def test_a_kind_that_is_missed_in_one_file_counts_as_missed():
    cases = [
        compare.Case("Modality absent", Path("a"), "", agreed="error"),
        compare.Case("Modality absent", Path("b"), ""),
    ]
    verdicts = [Verdict("missed", "why", ("* absent",), ("b",))]
    assert compare.settle("peer", cases, verdicts) == {"missed": 1}


def test_no_verdict_excuses_a_false_error(tmp_path):
    path = tmp_path / "verdicts.yaml"
    path.write_text("iodc: [{verdict: no error, why: x, kinds: [x], files: [x]}]")
    with pytest.raises(iodc.IodcError, match="no verdict"):
        compare.read_verdicts(path)


def test_the_written_verdicts_can_be_read():
    assert set(compare.read_verdicts(compare.VERDICTS)) == {"iodc", "dciodvfy", "dicom-validator"}
