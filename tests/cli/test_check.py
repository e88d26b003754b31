import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
import yaml

import iodc
from iodc.cli import main
from tests.batch.files import COMMAND, check, check_json, image, write, write_image

ROOT = Path(__file__).resolve().parents[2]


def write_many(count):
    """Enough findings to fill a pipe, so that the command has to wait for its reader."""
    data = write_image("a.dcm", ConversionType=None).read_bytes()
    for number in range(count):
        write(f"d/{number:0200}", data)


def test_a_json_line_has_exactly_the_documented_fields():
    write_image("a.dcm", PatientName=None)
    run = check_json("a.dcm")
    (line,) = run.lines
    (finding,) = line["findings"]
    assert run.code == 1
    assert " ".join(line) == "file iod edition findings status series study folder"
    assert " ".join(finding) == (
        "rule severity path tag keyword message table count "
        "requirement module position expected places alternatives category remedy"
    )
    assert (finding["tag"], finding["keyword"]) == ("(0010,0010)", "PatientName")
    assert (finding["severity"], finding["path"], finding["count"]) == ("error", "", 1)


def test_a_valid_file_gets_its_iod_and_a_summary():
    write_image("a.dcm")
    run = check("a.dcm")
    assert run.code == 0
    assert re.fullmatch("IOD: Secondary ?Capture.*\nChecked 1 file: no findings.\n", run.out)


def test_flags_may_stand_between_paths():
    write_image("a", 1)
    write_image("b", 2)
    assert check("a", "--format", "json", "b").files == ["a", "b"]


@pytest.mark.parametrize("arguments", [["--version"], ["check", "--version"]])
def test_version_names_the_edition(arguments, capsys):
    assert main(arguments) == 0
    assert re.fullmatch(rf"iodc {iodc.__version__} \(DICOM 20\d\d\w\)\n", capsys.readouterr().out)


@pytest.mark.filterwarnings("ignore:Invalid value")
@pytest.mark.parametrize("form", ["text", "lines", "json", "csv", "junit", "sarif", "html"])
def test_a_patients_value_is_shown_only_on_request(form):
    write_image("a.dcm", PatientBirthDate="1961-02-03")
    assert "1961-02-03" not in check("a.dcm", "--format", form).out
    assert "1961-02-03" in check("a.dcm", "--format", form, "--show-values").out


def test_an_asserted_fact_decides_what_was_unknown():
    write_image("a.dcm")

    def about_species(*flags):
        findings = check_json("a.dcm", "--list-unknown", *flags).lines[0]["findings"]
        return [f["severity"] for f in findings if f["keyword"] == "PatientSpeciesDescription"]

    assert about_species() == ["note"]
    assert about_species("--fact", "patient_is_animal") == ["error"]
    assert about_species("--fact", "patient_is_animal=false") == []


@pytest.mark.parametrize(
    ("flags", "complaint"),
    [
        (["--fact", "no_such_fact"], "no_such_fact"),
        (["--fact", "patient_is_animal=perhaps"], "true or false"),
        (["--validators", "no_such_package"], "no_such_package"),
        (["--jobs", "0"], "whole number"),
        (["--select", ""], "expected a rule"),
        (["--ignore", "not-dicon"], "did you mean 'not-dicom'"),
        (["--ignore", "not-dicom:PatientNam"], "did you mean 'PatientName'"),
        (["--stream", "--format", "html"], "cannot be streamed"),
        (["--baseline", "gone.json"], "--write-baseline makes one"),
    ],
)
def test_a_bad_flag_stops_the_run_and_spares_the_last_report(flags, complaint):
    write_image("a.dcm")
    write("report", "the last report")
    run = check("a.dcm", "--output", "report", *flags)
    assert (run.code, complaint in run.err) == (2, True)
    assert Path("report").read_text() == "the last report"


def test_select_and_ignore_take_rules_patterns_keywords_and_tags():
    write_image("a.dcm", PatientName=None, PatientID=None)
    write("README", "text")
    rule = check_json("a.dcm").lines[0]["findings"][0]["rule"]

    def left(*flags):
        return [f["keyword"] for line in check_json(".", *flags).lines for f in line["findings"]]

    assert left("--select", "not-dicom") == left("--ignore", rule[:-1] + "*") == [None]
    assert left("--ignore", f"{rule}:PatientName") == [None, "PatientID"]
    assert left("--ignore", "*:(0010,0020),not-dicom") == ["PatientName"]
    assert left("--level", "warning") == ["PatientName", "PatientID"]
    assert check(".", "--ignore", rule).code == 0
    assert check(".", "--ignore", rule, "--fail-on", "note").code == 1


def test_list_rules_has_those_of_every_stage():
    listed = {line.split()[0] for line in check("--list-rules").out.splitlines()}
    assert {"not-dicom", "dicomdir-missing-file", "crashed"} <= listed


def test_the_extension_of_the_output_chooses_the_format_and_a_report_is_not_checked():
    write_image("a.dcm")
    for _ in range(2):
        run = check(".", "--output", "report.jsonl")
        assert json.loads(Path("report.jsonl").read_text())["file"] == "a.dcm"
    assert run == (0, "", "Checked 1 file: no findings. The report is in report.jsonl.\n")


@pytest.mark.parametrize("flag", ["--output", "--resume", "--write-baseline"])
@pytest.mark.parametrize("target", ["notes", "link", "hard", "d/IM1", "d/set.json", "unnamed"])
@pytest.mark.posix
def test_input_is_never_overwritten(flag, target):
    write("notes", "text")
    os.symlink("notes", "link")
    os.link("notes", "hard")
    write_image("d/IM1")
    write_image("unnamed")
    write("d/set.json", image().to_json())
    before = Path(target).read_bytes()
    assert check("notes", "d", flag, target).code == 2
    assert Path(target).read_bytes() == before


def test_a_text_file_under_check_is_not_overwritten_by_a_report():
    write("d/README.txt", "About these files")
    assert check("d", "--output", "d/README.txt").code == 2
    assert Path("d/README.txt").read_text() == "About these files"


@pytest.mark.parametrize("form", ["text", "lines", "json", "csv", "junit", "sarif", "html"])
@pytest.mark.parametrize("changes", [{}, {"PatientName": None}])
def test_a_report_in_a_folder_under_check_is_replaced_by_the_next(form, changes):
    write_image("a.dcm", **changes)
    first = check(".", "--format", form, "--output", "report")
    assert check(".", "--format", form, "--output", "report") == first


def test_one_local_file_needs_no_heavy_import():
    write_image("a.dcm")
    script = "import sys, iodc.cli; iodc.cli.main(['check', 'a.dcm']); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    heavy = "fsspec tqdm multiprocessing concurrent subprocess pydicom yaml jinja2 lxml tomllib"
    assert "iodc.checker" in loaded
    assert not {*heavy.split(), "iodc_codegen"}.intersection(loaded)


def test_a_closed_pipe_ends_the_run_quietly():
    write_many(400)
    command = [*COMMAND, "d", "--format=lines", "-j2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize(("sent", "code"), [(signal.SIGINT, 130), (9, -9)])
@pytest.mark.posix
def test_a_signal_leaves_no_traceback_and_no_worker_and_the_run_resumes(sent, code):
    write_many(600)
    flags = ["d", "--format=lines", "--resume=journal"]
    with subprocess.Popen(
        [*COMMAND, *flags, "-j2"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, sent)
        # Workers share the error stream, so this returns only once all of them have gone.
        _, err = process.communicate(timeout=120)
    assert (process.returncode, b"Traceback" in err) == (code, False)
    resumed = check(*flags, "-j1")
    assert resumed.err.startswith("Took ")
    assert resumed.out == check("d", "--format=lines", "-j1").out


@pytest.mark.posix
def test_a_progress_bar_shows_only_on_a_terminal():
    import pty
    import termios

    write_image("a.dcm")
    script = "from iodc.cli import main, progress; progress.DELAY = 0; main(['check', '.'])"
    command = [sys.executable, "-c", script]
    assert subprocess.run(command, capture_output=True).stderr == b""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs)
    os.close(theirs)
    shown = b""
    with suppress(OSError):
        shown = os.read(ours, 4096)
    os.close(ours)
    assert b"files/s" in shown


def test_a_name_that_the_terminal_cannot_encode_is_escaped():
    write("é", "text")
    write_image("a.dcm")
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    assert b"\\xe9" in subprocess.check_output([*COMMAND, "."], env=environment)


def test_the_pre_commit_hook_checks_dicom_files_only():
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    names = ["a.dcm", "x/B.DCM", "cd/DICOMDIR", "README.md", "dcm", "a.dcm.txt"]
    assert [name for name in names if re.search(hook["files"], name)] == names[:3]
    write_image("a.dcm", PatientName=None)
    assert main([*hook["entry"].split()[1:], "a.dcm"]) == 1
