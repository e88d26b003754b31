import json
import shutil
import zipfile
from pathlib import Path

import fsspec
import pytest
from fsspec.implementations.memory import MemoryFileSystem
from fsspec.spec import AbstractBufferedFile

from iodc.reading import limits
from tests.batch.files import check, check_json, dicomdir, encoded, image, write, write_archive


def zipped(name, members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(name, "w", method) as archive:
        for member, content in members:
            archive.writestr(member, content)
    return Path(name)


def found_under(run, prefix, suffix=""):
    return {name.removeprefix(prefix).removesuffix(suffix): f for name, f in run.found.items()}


@pytest.fixture
def store():
    system = fsspec.filesystem("memory")
    system.mkdir("/bucket")
    yield system
    system.rm("/bucket", recursive=True)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_zip_file_gives_the_findings_of_its_folder(jobs):
    write_archive("d", 6)
    shutil.make_archive("d", "zip", "d")
    assert found_under(check_json("d.zip", "-j", jobs), "d.zip!/") == found_under(
        check_json("d"), "d/"
    )


def test_a_chained_url_is_opened_by_fsspec_in_the_workers_too():
    write_archive("d", 6)
    shutil.make_archive("d", "zip", "d")
    run = check_json("zip://::d.zip", "-j", "2")
    assert found_under(run, "zip://", "::d.zip") == found_under(check_json("d"), "d/")


def test_a_zip_file_in_a_folder_is_opened_and_its_dicomdir_followed():
    members = [("cd/DICOMDIR", dicomdir("IM1", "IM2")), ("cd/IM1", encoded(image()))]
    zipped("cd.ZIP", [*members, ("__MACOSX/cd/._IM1", "fork")])
    run = check_json(".")
    assert run.files == ["cd.ZIP!/cd/DICOMDIR", "cd.ZIP!/cd/IM1"]
    assert "error dicomdir-missing-file" in run.found["cd.ZIP!/cd/DICOMDIR"]


@pytest.mark.filterwarnings("ignore:Duplicate name")
def test_every_member_is_checked_whatever_its_name_and_none_is_extracted(tmp_path):
    zipped("a.zip", [("x", "text"), ("x", encoded(image())), ("../up", "text"), ("/top", "text")])
    run = check_json("a.zip")
    assert run.files == ["a.zip!/../up", "a.zip!/top", "a.zip!/x", "a.zip!/x"]
    assert run.lines[3]["iod"] is not None
    assert [path.name for path in tmp_path.iterdir()] == ["a.zip"]


def test_a_json_array_in_a_zip_file_is_split():
    zipped("a.zip", [("m.json", json.dumps([image(n).to_json_dict() for n in (1, 2)]))])
    assert check_json("a.zip").files == ["a.zip!/m.json#1", "a.zip!/m.json#2"]


def test_a_zip_file_that_is_cut_short_gets_one_finding():
    write("a.zip", zipped("a.zip", [("x", encoded(image()))]).read_bytes()[:-30])
    assert check_json("a.zip").found == {"a.zip": ["error unreadable"]}


def test_a_corrupt_member_gets_one_finding_and_the_others_are_checked():
    members = [("x", encoded(image(1))), ("y", encoded(image(2)))]
    data = zipped("a.zip", members, zipfile.ZIP_STORED).read_bytes()
    write("a.zip", data.replace(b"Secret", b"Secred", 1))
    run = check_json("a.zip")
    assert (len(run.files), run.found) == (2, {"a.zip!/x": ["error unreadable"]})


def test_a_member_whose_inflation_is_not_bounded_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "INFLATED_BYTES", 100)
    zipped("a.zip", [("x", bytes(101))])
    zipped("b.zip", [("x", b"0")], zipfile.ZIP_BZIP2)
    first, second = (line["findings"][0]["message"] for line in check_json(".").lines)
    assert "over the limit of 100" in first
    assert "unpack the zip file first" in second


def test_a_dicom_file_whose_preamble_looks_like_a_zip_file_is_dicom():
    write("a", b"PK\3\4" + encoded(image())[4:])
    assert check_json("a").lines[0]["iod"] is not None


def test_a_store_gives_the_findings_of_the_folder(store):
    write_archive("d", 6)
    store.put("d", "/bucket/d", recursive=True)
    run = check_json("memory://bucket/d", "memory://bucket/d/twin.dcm", "-j1")
    assert found_under(run, "memory://bucket/d/") == found_under(check_json("d"), "d/")
    assert len(run.files) == 8


def test_a_store_takes_patterns_zip_files_and_dicomdirs(store):
    store.pipe("/bucket/a.zip", zipped("a.zip", [("x", encoded(image(1)))]).read_bytes())
    store.pipe("/bucket/cd/DICOMDIR", dicomdir("IM1"))
    store.pipe("/bucket/cd/IM1", encoded(image(2)))
    run = check_json("memory://bucket/*.zip", "memory://bucket/cd/DICOMDIR", "-j1")
    assert run.files == [f"memory://bucket/{n}" for n in ("a.zip!/x", "cd/DICOMDIR", "cd/IM1")]


def test_pixel_data_is_not_fetched_from_a_store(store, monkeypatch):
    dataset = image(Rows=2048, Columns=2048)
    dataset.PixelData = bytes(2048 * 2048)
    data = encoded(dataset)
    store.pipe("/bucket/a", data)
    fetched = []

    class RangedFile(AbstractBufferedFile):
        def _fetch_range(self, start, end):
            fetched.append(data[start:end])
            return fetched[-1]

    monkeypatch.setattr(MemoryFileSystem, "_open", lambda *a, **k: RangedFile(*a, **k))
    run = check_json("memory://bucket")
    assert (len(run.files), run.found) == (1, {})
    assert sum(map(len, fetched)) < len(data) / 8


def test_a_store_that_fails_on_one_file_costs_only_that_file(store, monkeypatch):
    store.pipe("/bucket/a", b"")
    monkeypatch.setattr(MemoryFileSystem, "_open", lambda *_, **__: 1 / 0)
    assert check_json("memory://bucket").found == {"memory://bucket/a": ["error unreadable"]}


def test_a_file_url_is_a_local_path(tmp_path):
    write("d/a.dcm", encoded(image()))
    assert check_json(f"file://{tmp_path}/d", "d").files == [f"{tmp_path}/d/a.dcm"]


def test_a_bad_url_stops_the_run_without_showing_its_password():
    assert check("memory://gone").err == "iodc: memory://gone: No such file or directory\n"
    run = check("nosuchscheme://me:hunter2@place/x?sig=abc")
    assert run.code == 2
    assert run.err.startswith("iodc: nosuchscheme://place/x: ")
