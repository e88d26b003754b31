"""A report is replaced whole or not at all, whenever a run is stopped."""

import errno
import json
import os
import signal
import stat
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from iodc.batch.reporting import Reporting
from iodc.reports import FORMATS, writer_class
from tests.batch.files import check, encoded, image, write, write_archive

EARLIER = "Checked 9 files: no findings.\n"
STOPPED = """
import os, signal, sys
from iodc.batch.reporting import Reporting
from iodc.cli import main
real = getattr(Reporting, sys.argv[1])
def stop(*arguments):
    real(*arguments)
    os.kill(os.getpid(), getattr(signal, sys.argv[2]))
setattr(Reporting, sys.argv[1], stop)
signal.signal(signal.SIGHUP, signal.SIG_DFL)
sys.exit(main(["check", *sys.argv[3:]]))
"""


@pytest.fixture(autouse=True)
def earlier():
    write_archive("d", 4)
    write("out/report", EARLIER)
    former = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, former)


def ctrl_c_before(monkeypatch, owner, method, times=1):
    real = getattr(owner, method)

    def interrupted(*arguments, **named):
        for _ in range(times):
            signal.raise_signal(signal.SIGINT)
        return real(*arguments, **named)

    monkeypatch.setattr(owner, method, interrupted)


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("method", ["finish", "close"])
def test_ctrl_c_while_the_report_is_written_waits_for_it(monkeypatch, form, method):
    whole = check("d", "--format", form).out
    ctrl_c_before(monkeypatch, Reporting if method == "finish" else writer_class(form), method)
    assert check("d", "--format", form)[:2] == (130, whole)
    assert check("d", "--format", form, "-o", "out/report").code == 130
    assert Path("out/report").read_bytes().decode() == whole


@pytest.mark.parametrize(("method", "files"), [("add", 1), ("compare", 6)])
def test_ctrl_c_before_that_gives_a_well_formed_report_that_says_so(monkeypatch, method, files):
    ctrl_c_before(monkeypatch, Reporting, method)
    runs = {form: check("d", "--format", form) for form in FORMATS}
    assert {run.code for run in runs.values()} == {130}
    assert len(runs["json"].lines) == files
    assert json.loads(runs["sarif"].out)["runs"][0]["properties"]["files"] == files
    assert ElementTree.fromstring(runs["junit"].out.encode()).get("errors") == "1"
    assert "incomplete" in runs["html"].out and runs["html"].out.endswith("</html>\n")


def test_a_second_ctrl_c_keeps_the_earlier_report(monkeypatch):
    ctrl_c_before(monkeypatch, Reporting, "finish", times=2)
    assert check("d", "-o", "out/report").code == 130
    assert Path("out/report").read_text() == EARLIER


@pytest.mark.posix
@pytest.mark.parametrize("method", ["add", "finish"])
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGKILL"])
def test_a_kill_keeps_the_earlier_report_and_leaves_nothing_beside_it(method, name):
    os.mkdir("temporary")
    done = subprocess.run(
        [sys.executable, "-c", STOPPED, method, name, "-", "d", "--format=sarif", "-oout/report"],
        input=encoded(image(77)),
        env=os.environ | {"TMPDIR": os.path.abspath("temporary")},
        capture_output=True,
    )
    assert (done.returncode, done.stderr) == (-getattr(signal, name), b"")
    assert (Path("out/report").read_text(), os.listdir("out")) == (EARLIER, ["report"])
    assert name == "SIGKILL" or not os.listdir("temporary")


def failing(monkeypatch, function, number):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(os, function, fail)


def test_a_full_disk_keeps_the_earlier_report(monkeypatch):
    failing(monkeypatch, "fsync", errno.ENOSPC)
    run = check("d", "-o", "out/report")
    assert (run.code, run.err) == (2, f"iodc: out/report: {os.strerror(errno.ENOSPC)}\n")
    assert (Path("out/report").read_text(), os.listdir("out")) == (EARLIER, ["report"])


def test_a_report_that_is_a_mount_point_is_written_in_place(monkeypatch):
    failing(monkeypatch, "replace", errno.EBUSY)
    check("d", "-o", "out/report")
    assert (Path("out/report").read_text(), os.listdir("out")) == (check("d").out, ["report"])


@pytest.mark.posix
def test_a_report_keeps_its_mode_and_the_link_to_it():
    os.chmod("out/report", 0o600)
    os.symlink("out/report", "link")
    check("d", "-o", "link")
    assert (Path("link").is_symlink(), Path("out/report").read_text()) == (True, check("d").out)
    assert stat.S_IMODE(os.stat("link").st_mode) == 0o600


def test_a_device_is_written_to_and_not_replaced():
    assert check("d", "-o", os.devnull).code == 1
    assert not os.path.isfile(os.devnull)


def test_a_streamed_report_can_be_read_while_it_grows(monkeypatch):
    seen = []
    monkeypatch.setattr(
        Reporting, "compare", lambda _, complete: seen.append(Path("out/report").read_text())
    )
    check("d", "--format", "json", "--stream", "-o", "out/report")
    assert len(seen[0].splitlines()) == 6
