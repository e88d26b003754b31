"""Other locales and other systems. What a system lacks is taken away from this one."""

import errno
import io
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from threading import Thread
from types import SimpleNamespace

import pytest

from iodc.batch import pool, streams
from iodc.cli import main
from iodc_codegen.schema.dump import write_standard
from tests import tiny
from tests.batch.files import check, check_json, encoded, image, write, write_image
from tests.codegen.docbook import books

LOCALES = {
    "ascii": {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
    "cp1252": {"PYTHONIOENCODING": "cp1252"},
}
if sys.platform == "win32":  # It does not read LC_ALL.
    LOCALES["ascii"] = {"PYTHONIOENCODING": "ascii"}
PROFILE = "version: 1\nname: Sité 名\nattributes: [{keyword: PatientID, type: 1}]\n"
PATCH = """version: 1
kind: proposal
title: Sité 名
changes:
  - {table: person, keyword: PatientID, old: {type: 3}, new: {type: 2}}
"""
PROPOSAL = """Correction Number CP-9
Log Summary: Sité 名
Name of Standard PS3.3 2030a
Correction Wording:
Table X-1. Person Module Attributes
Patient ID\t(0010,0020)\t<s>3</s><u>2</u>\tAn id.
"""
IMPORT = "patch import 名.txt --edition é"
DIFF = "diff é é --patch p名.yaml --profile 名.yaml"


@pytest.fixture(autouse=True)
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path / "é名" / "名.yaml", PROFILE).parent)
    whole = tiny.schema(tiny.module("person", tiny.row("PatientID")))
    few = {keyword: whole.dictionary[keyword] for keyword in ("PatientID", "SOPClassUID")}
    write_standard(replace(whole, edition="2030名", dictionary=few), Path("é/standard"))
    write("p名.yaml", PATCH)
    write("名.txt", PROPOSAL)
    write_image("d/名.dcm", 1, ConversionType=None)
    write_image("d/é.dcm", 2)


def run(command, locale):
    """A file that iodc opens as text without naming an encoding shows on the error stream."""
    inherited = {k: v for k, v in os.environ.items() if k not in ("PYTHONIOENCODING", "PYTHONUTF8")}
    done = subprocess.run(
        [sys.executable, "-X", "warn_default_encoding", "-m", *command.split()],
        env=inherited | LOCALES[locale],
        capture_output=True,
    )
    assert b"Traceback" not in done.stderr, done.stderr
    assert b"EncodingWarning" not in done.stderr, done.stderr
    return done


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize(
    "command",
    [
        "iodc explain PatientID --iod ct_image --profile 名.yaml",
        f"iodc {DIFF}",
        "iodc compile é p名.yaml 名.yaml -o é/out",
        "iodc patch status p名.yaml --edition é",
        "iodc check d --fail-on note --ignore type1-missing -o 名.html",
        "iodc_codegen.coverage é",
    ],
)
def test_what_the_terminal_cannot_show_is_escaped(command, locale):
    done = run(command, locale)
    assert done.returncode == 0, done.stderr
    assert "\\u540d" in (done.stdout + done.stderr).decode(locale)


def test_an_example_is_written_in_an_ascii_locale():
    assert run("iodc example ct_image --profile 名.yaml -o 名.dcm", "ascii").returncode == 0
    assert check("名.dcm").code == 0


def test_an_edition_is_imported_in_an_ascii_locale():
    rows = books.row("SOPClassUID", "1"), books.row("Modality", "1C", "Required if 名 was purple.")
    books.write_edition(Path("text名"), books.module(*rows), "", edition="2031a")
    os.makedirs("名/schema")
    done = run("iodc_codegen.regenerate --root 名 --docbook text名 --report 名.md", "ascii")
    assert (done.returncode, b"\\u540d" in done.stdout) == (0, True)
    assert "名" in Path("名.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("command", [IMPORT, f"{DIFF} --format markdown"])
def test_output_that_is_a_document_is_utf_8_in_every_locale(command, locale):
    assert main([*command.split(), "-o", "written"]) == 0
    assert run(f"iodc {command}", locale).stdout == Path("written").read_bytes()
    assert "名" in Path("written").read_text(encoding="utf-8")


@pytest.mark.parametrize("setting", ['baseline = "名.json"', 'exclude = ["名.dcm"]'])
def test_a_name_in_the_settings_means_the_same_file_in_an_ascii_locale(setting):
    check("d", "--write-baseline", "名.json")
    write("iodc.toml", setting)
    assert run("iodc check d", "ascii").returncode == 0


def test_workers_read_names_as_their_parent_does():
    done = run("iodc check d --jobs 2 --format json", "ascii")
    assert list(map(json.loads, done.stdout.splitlines())) == check_json("d").lines


def test_a_name_that_the_locale_cannot_hold_is_a_clear_error(monkeypatch):
    monkeypatch.setattr("iodc.cli.check.run", lambda _: "Secret名".encode("latin-1"))
    assert check("d") == (2, "", "iodc: a name or a text holds '\\u540d', which latin-1 lacks\n")


@pytest.mark.parametrize("command", [IMPORT, DIFF])
def test_a_written_file_has_the_same_line_ends_on_windows(command, monkeypatch):
    real = io.open

    def as_on_windows(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None):
        if newline is None and mode in ("w", "x"):
            newline = "\r\n"
        return real(file, mode, buffering, encoding, errors, newline)

    monkeypatch.setattr(io, "open", as_on_windows)
    assert main([*command.split(), "-o", "written"]) == 0
    content = Path("written").read_bytes()
    assert (b"\n" in content, b"\r" in content) == (True, False)


@pytest.mark.posix
def test_a_pipe_is_read_without_non_blocking_calls(monkeypatch):
    os.mkfifo("pipe")
    Thread(target=write, args=["pipe", encoded(image())], daemon=True).start()
    # Only from this module, as the standard library counts on them here.
    left = {k: v for k, v in vars(os).items() if k not in ("O_NONBLOCK", "set_blocking")}
    monkeypatch.setattr(streams, "os", SimpleNamespace(**left))
    monkeypatch.setattr(streams, "select", None)
    piped = check_json("pipe")
    assert (piped.files, piped.found) == (["pipe"], {})


def test_without_sessions_workers_get_a_process_group_of_their_own(monkeypatch):
    asked = []
    real = subprocess.Popen

    def start(command, creationflags, **options):
        asked.append((creationflags, "start_new_session" in options))
        return real(command, **options)

    monkeypatch.delattr(os, "setsid", raising=False)
    monkeypatch.setattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0x200, raising=False)
    monkeypatch.setattr(subprocess, "Popen", start)
    assert check_json("d", "--jobs", "2") == check_json("d", "--jobs", "1")
    assert set(asked) == {(0x200, False)}


def test_a_worker_ends_quietly_if_its_pipe_fails_as_on_windows():
    script = f"""
import pickle
def fail(*_):
    raise OSError({errno.EINVAL}, "Invalid argument")
pickle.load = fail
{pool.COMMAND[-1]}"""
    done = subprocess.run([sys.executable, "-c", script], input=b"", capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize(("system", "code"), [("win32", 141), ("linux", 2)])
def test_an_invalid_argument_means_a_closed_pipe_only_on_windows(system, code, monkeypatch):
    def fail(_):
        monkeypatch.setattr(sys, "platform", system)
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr("iodc.cli.check.run", fail)
    reading, writing = os.pipe()
    with (
        open(reading, "rb"),
        open(writing, "w", encoding="utf-8") as out,
        monkeypatch.context() as m,
    ):
        m.setattr(sys, "stdout", out)
        assert main(["check", "d"]) == code


@pytest.mark.posix
def test_a_run_without_an_error_stream_gives_the_same_report():
    command = [sys.executable, "-m", "iodc", "check", "d", "--jobs", "2", "--format", "json"]
    done = subprocess.run(command, stdout=subprocess.PIPE, preexec_fn=lambda: os.close(2))
    assert (done.returncode, done.stdout.decode()) == (1, check_json("d").out)
