import json
import os
import socket
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from iodc import scratch
from iodc.batch import streams
from tests.batch.files import (
    COMMAND,
    check,
    check_json,
    dicomdir,
    encoded,
    image,
    write,
    write_archive,
    write_image,
)


def test_a_folder_is_walked_in_the_order_of_names_whatever_the_extensions():
    names = ["d/IM1", "d/a/z.img", "d/b.dcm", "d/c/1.2.3"]
    for number, name in reversed(list(enumerate(names))):
        write_image(name, number)
    run = check_json("d")
    assert (run.code, run.files, run.found) == (0, names, {})


def test_a_readme_met_in_a_folder_is_a_note():
    write("d/README.txt", "About these files")
    write_image("d/a.dcm")
    run = check_json("d")
    assert (run.code, run.found) == (0, {"d/README.txt": ["note not-dicom"]})


@pytest.mark.parametrize("paths", [["d/README.txt"], ["d", "d/README.txt"], ["d/README.txt", "d"]])
def test_a_readme_named_outright_is_an_error(paths):
    write("d/README.txt", "About these files")
    run = check_json(*paths)
    assert (run.code, run.found) == (1, {"d/README.txt": ["error not-dicom"]})


def test_a_file_named_as_dicom_has_to_be_dicom_but_a_resource_fork_need_not():
    write("d/a.DCM", "")
    write("d/._a.DCM", b"\0\5\x16\7 resource fork")
    assert check_json("d").found == {
        "d/._a.DCM": ["note not-dicom"],
        "d/a.DCM": ["error not-dicom"],
    }


def test_the_run_goes_on_after_a_file_that_is_cut_short():
    write("a.dcm", encoded(image())[:-40])
    write_image("b.dcm")
    run = check_json(".")
    assert (run.files, run.found) == (["a.dcm", "b.dcm"], {"a.dcm": ["error truncated"]})


@pytest.mark.posix
def test_a_file_reached_by_many_names_is_checked_once_under_its_real_name():
    write_image("d/sub/a.dcm")
    os.symlink("sub/a.dcm", "d/latest.dcm")
    os.symlink("sub", "d/alias")
    run = check_json("d", "d/", "./d/sub/a.dcm", Path("d/latest.dcm").absolute(), "d/alias")
    assert (run.files, run.found) == (["d/sub/a.dcm"], {})


def test_a_file_named_before_its_folder_is_checked_once():
    write_image("d/a.dcm")
    assert check_json("d/a.dcm", "d/../d/a.dcm", "d").files == ["d/a.dcm"]


@pytest.mark.posix
def test_links_are_followed_but_not_round_a_loop_or_up_to_a_parent():
    write_image("beside.dcm", 1)
    write_image("elsewhere/b.dcm", 2)
    write_image("d/a.dcm", 3)
    os.symlink(".", "d/self")
    os.symlink("..", "d/up")
    os.symlink("../elsewhere", "d/out")
    os.symlink("../d", "elsewhere/back")
    assert check_json("d").files == ["d/a.dcm", "d/out/b.dcm"]


@pytest.mark.posix
def test_a_link_that_leads_nowhere_is_a_warning():
    os.symlink("gone", "a")
    os.symlink("b", "b")
    write_image("c")
    run = check_json(".")
    assert (run.code, run.found) == (0, dict.fromkeys("ab", ["warning broken-link"]))  # noqa: RUF024


def test_a_folder_that_cannot_be_listed_is_an_error_and_the_run_goes_on(monkeypatch):
    write_image("d/locked/a.dcm")
    write_image("d/z.dcm")
    scandir = os.scandir

    def refuse(path):
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied")
        return scandir(path)

    monkeypatch.setattr(os, "scandir", refuse)
    run = check_json("d")
    assert (run.files, run.found) == (["d/locked", "d/z.dcm"], {"d/locked": ["error unreadable"]})
    assert "Permission denied" in run.out


@pytest.mark.posix
def test_pipes_and_sockets_in_a_folder_are_not_opened():
    os.mkfifo("pipe.dcm")
    with socket.socket(socket.AF_UNIX) as server:
        server.bind("socket")
    assert check_json(".").found == {"pipe.dcm": ["note not-a-file"], "socket": ["note not-a-file"]}


@pytest.mark.posix
def test_a_device_named_outright_is_an_error():
    assert check_json(os.devnull).found == {os.devnull: ["error not-a-file"]}


@pytest.mark.posix
def test_a_pipe_named_outright_is_read():
    os.mkfifo("pipe")
    threading.Thread(target=write_image, args=["pipe"], daemon=True).start()
    run = check_json("pipe")
    assert (run.code, run.files, run.found) == (0, ["pipe"], {})


@pytest.mark.posix
def test_a_pipe_with_no_writer_does_not_hang_the_run(monkeypatch):
    monkeypatch.setattr(streams, "WAIT_FOR_WRITER", 0)
    os.mkfifo("pipe")
    assert check_json("pipe").found == {"pipe": ["error not-dicom"]}


@pytest.mark.parametrize("path", ["-", "/dev/stdin"])
@pytest.mark.posix
def test_standard_input_gives_the_findings_of_the_file(path):
    data = write_image("a.dcm", Modality="").read_bytes()
    done = subprocess.run([*COMMAND, "--format=json", path], input=data, capture_output=True)
    name = "<stdin>" if path == "-" else path
    assert json.loads(done.stdout) == check_json("a.dcm").lines[0] | {"file": name}


@pytest.mark.parametrize("name", ["a b", "new\nline", "-dash", "[x]*?", "é", "\udcff", "x::y"])
@pytest.mark.posix
def test_any_file_name_will_do(name):
    if name == "\udcff" and sys.platform == "darwin":
        pytest.skip("macOS takes only names in UTF-8")
    write_image(name)
    for run in (check_json("."), check_json("--", name)):
        assert (run.code, run.files) == (0, [name])


def test_each_data_set_of_a_json_array_gets_its_own_line():
    sets = [image(1).to_json_dict(), image(2, ConversionType=None).to_json_dict()]
    write("many.json", json.dumps(sets, sort_keys=True))
    write("one.json", json.dumps([image(3).to_json_dict()], sort_keys=True))
    write("package.json", '{"name": "x"}')
    run = check_json(".")
    assert run.files == ["many.json#1", "many.json#2", "one.json", "package.json"]
    assert list(run.found) == ["many.json#2", "package.json"]


@pytest.mark.parametrize(
    ("pattern", "left"),
    [
        ("*.bak", ["d/a", "d/old/c"]),
        ("old", ["d/a", "d/b.bak"]),
        ("old/", ["d/a", "d/b.bak"]),
        ("./d/old/*", ["d/a", "d/b.bak"]),
        ("ld", ["d/a", "d/b.bak", "d/old/c"]),
    ],
)
def test_exclude_matches_the_last_parts_of_a_path(pattern, left):
    for number, name in enumerate(("d/a", "d/b.bak", "d/old/c")):
        write_image(name, number)
    run = check_json("d", "--exclude", pattern)
    assert (run.code, run.files) == (0, left)


@pytest.mark.posix
def test_version_control_is_not_walked_but_a_link_into_it_is_followed():
    write(".git/HEAD", "ref")
    write_image(".git/annex/key")
    os.symlink(".git/annex/key", "a.dcm")
    assert check_json(".").files == ["a.dcm"]


@pytest.mark.parametrize("path", ["gone.dcm", ""])
def test_a_path_that_does_not_exist_stops_the_run_before_it_starts(path):
    write_image("a.dcm")
    assert check("a.dcm", path) == (2, "", f"iodc: {path}: No such file or directory\n")


def test_an_empty_folder_does_not_pass_for_a_valid_one():
    os.mkdir("d")
    assert check("d") == (2, "", "iodc: no files in d\n")


@pytest.mark.parametrize("prefix", ["", "file://", "file://localhost"])
def test_a_pattern_that_no_shell_expanded_is_expanded(prefix, tmp_path):
    names = ["d [1]/a.dcm", "d [1]/b.dcm", "d [1]/c.txt"]
    for number, name in enumerate(names):
        write_image(name, number)
    folder = tmp_path.as_uri().removeprefix("file://") if prefix else tmp_path
    run = check_json(f"{prefix}{folder}/d [1]/*.dcm")
    assert [Path(file) for file in run.files] == [tmp_path / name for name in names[:2]]
    run = check(names[0], f"{prefix}{folder}/*.gone")
    assert (run.code, "no file matches" in run.err) == (2, True)


def test_a_walk_whose_lists_are_on_disk_finds_the_same_files(monkeypatch):
    write_archive("d", 9)
    write("d/DICOMDIR", dicomdir("s1\\001.dcm", "s2\\002.dcm"))
    expected = check_json("d", "d/s0/000.dcm", "d/s1", "--resume", "journal")
    monkeypatch.setattr(scratch, "HELD_BYTES", 0)
    assert check_json("d", "d/s0/000.dcm", "d/s1").out == expected.out
    assert "Took 12 files" in check_json("d", "--resume", "journal").err


def test_the_file_that_takes_standard_output_is_not_checked():
    write_image("a.dcm")
    with open("report", "w") as out:
        subprocess.run([*COMMAND, ".", "--format=lines"], stdout=out, check=True)
    assert Path("report").read_text() == "Checked 1 file: no findings.\n"
