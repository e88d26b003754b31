import io
import json
import os
import shutil
import tarfile
import zipfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

import fsspec
import pytest
from fsspec.implementations.memory import MemoryFileSystem
from fsspec.spec import AbstractBufferedFile

from iodc.batch import stores
from iodc.batch.opening import Opener
from iodc.reading import limits
from tests.batch.files import (
    check,
    check_json,
    dicomdir,
    encoded,
    image,
    write,
    write_archive,
    zip_of,
)


def zipped(name, members, method=zipfile.ZIP_DEFLATED):
    return write(name, zip_of(*members, method=method))


def tarred(name, members, mode="w"):
    """A member's content is its bytes, or its type and the name that it links to."""
    with tarfile.open(name, mode) as archive:
        for member, content in members:
            info = tarfile.TarInfo(member)
            if isinstance(content, bytes):
                info.size = len(content)
                archive.addfile(info, io.BytesIO(content))
            else:
                info.type, info.linkname = content
                archive.addfile(info)
    return Path(name)


def sound(number):
    return encoded(image(number))


def faulty(number):
    return encoded(image(number, ConversionType=None))


def found_under(run, prefix, suffix=""):
    found = {name.replace(os.sep, "/"): each for name, each in run.found.items()}
    return {name.removeprefix(prefix).removesuffix(suffix): each for name, each in found.items()}


@pytest.fixture
def store():
    system = fsspec.filesystem("memory")
    system.mkdir("/bucket")
    yield system
    system.store.clear()
    system.pseudo_dirs[:] = [""]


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
    assert check_json(f"file://{tmp_path}/d", "d").files == [os.path.join(f"{tmp_path}/d", "a.dcm")]


def test_a_bad_url_stops_the_run_without_showing_its_password():
    assert check("memory://gone").err == "iodc: memory://gone: No such file or directory\n"
    run = check("nosuchscheme://me:hunter2@place/x?sig=abc")
    assert run.code == 2
    assert run.err.startswith("iodc: nosuchscheme://place/x: ")


def test_what_a_client_cannot_list_or_open_is_reported(store):
    for number, key in enumerate(["d//x", "d/./x", "d/../x", "e/x", "e"]):
        store.pipe(f"/bucket/{key}", sound(number))
    run = check_json("memory://bucket", "-j1")
    assert run.files[:3] == [f"memory://bucket/d/{name}" for name in ("", "./x", "../x")]
    assert found_under(run, "memory://bucket/") == {
        "d/": ["error unreadable"],
        "e": ["error unreadable"],
    }
    assert check_json("memory://bucket/d/*.dcm").found == {
        "memory://bucket/d/": ["error unreadable"]
    }


def test_a_name_with_two_colons_is_not_cut_short(store):
    store.pipe({"/bucket/a": sound(1), "/bucket/a::b": faulty(2)})
    assert check_json("memory:///bucket/a::b").found == {
        "memory:///bucket/a::b": ["error type1-missing"]
    }


def test_a_pattern_that_matches_nothing_stops_the_run_though_other_paths_exist(store):
    store.pipe("/bucket/a", sound(1))
    run = check("memory://bucket/a", "memory://bucket/*.dcm")
    assert (run.code, run.err) == (2, "iodc: memory://bucket/*.dcm: No such file or directory\n")


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize(("scheme", "pack"), [("tar", tarred), ("zip", zipped)])
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_every_member_behind_a_chained_url_is_checked_under_a_name_of_its_own(scheme, pack, jobs):
    names = ["x", "./x", "x.~1~", "x", "x/y", "/top", "d//e", "../up", "é [1]?"]
    pack("a", [(name, faulty(number)) for number, name in enumerate(names)])
    run = check_json(f"{scheme}://::a", f"{scheme}://x::./a", "-j", jobs)
    shown = ["x.~2~", "x.~3~", "x.~1~", "x", "x/y", "top", "d/e", "../up", "é [1]?"]
    assert len(run.files) == len(names)
    assert found_under(run, f"{scheme}://", "::a") == {n: ["error type1-missing"] for n in shown}


def test_a_pattern_takes_every_member_of_a_name_however_it_is_spelt():
    tarred("a.tgz", [("./a.dcm", sound(1)), ("a.dcm", sound(2)), ("b", sound(3))], "w:gz")
    assert check_json("tar://*.dcm::a.tgz").files == [
        "tar://a.dcm::a.tgz",
        "tar://a.dcm.~1~::a.tgz",
    ]


def test_a_cache_before_an_archive_hides_no_member():
    tarred("a.tar", [("a", faulty(1)), ("a", sound(2))])
    assert list(check_json("simplecache::tar://::a.tar").found) == ["tar://a.~1~::a.tar"]


def test_links_and_devices_in_a_tar_file_are_treated_as_in_a_folder():
    links = {"again": "d/a", "alias": "d", "d/up": "..", "far": "alias/../.git/blob"}
    dead = {"gone": "nothing", "out": "../d/a", "root": "/d/a", "self": "self"}
    members = [("d/a", sound(1)), (".git/blob", faulty(2)), (".git/b", faulty(3))]
    members += [(name, (tarfile.SYMTYPE, to)) for name, to in (links | dead).items()]
    members += [("hard", (tarfile.LNKTYPE, ".git/b")), ("0", (tarfile.LNKTYPE, "nothing"))]
    tarred("a.tar", [*members, ("pipe", (tarfile.FIFOTYPE, ""))])
    run = check_json("tar://::a.tar")
    assert found_under(run, "tar://", "::a.tar") == {
        **{name: ["warning broken-link"] for name in dead},
        "far": ["error type1-missing"],
        "hard": ["error type1-missing"],
        "0": ["error unreadable"],
        "pipe": ["note not-a-file"],
    }
    assert [name for name in run.files if name not in run.found] == ["tar://d/a::a.tar"]


@pytest.mark.parametrize("damage", ["header", "cut in a header", "cut between", "cut in content"])
def test_a_damaged_tar_file_does_not_pass_for_a_shorter_one(damage):
    data = tarred("a.tar", [("a", sound(1)), ("second", faulty(2))]).read_bytes()
    at = data.index(b"second")
    damaged = {
        "header": data.replace(b"second", b"fourth"),
        "cut in a header": data[: at + 100],
        "cut between": data[:at],
        "cut in content": data[: at + 600],
    }
    write("a.tar", damaged[damage])
    run = check("tar://::a.tar")
    assert (run.code, "damaged or cut short" in run.err) == (2, True)


def test_tar_files_that_were_joined_are_read_to_the_end():
    parts = [tarred("a.tar", [(name, sound(n))]).read_bytes() for n, name in enumerate("ab")]
    write("a.tar", b"".join(parts))
    assert check_json("tar://::a.tar").files == ["tar://a::a.tar", "tar://b::a.tar"]


def test_a_member_of_a_tar_file_is_opened_without_reading_the_other_headers(monkeypatch):
    tarred("a.tar", [(f"{n:0200}", sound(n)) for n in range(20)])
    place = stores.named("tar://::a.tar")[0].children()[-1].place
    read = []
    real = tarfile.TarInfo.__init__
    monkeypatch.setattr(tarfile.TarInfo, "__init__", lambda *a: read.append(real(*a)))
    with Opener().open(place) as file:
        assert file.read() == sound(19)
    assert 0 < len(read) < 10


def test_a_changed_member_is_checked_again_though_its_size_and_time_are_the_same():
    os.utime(tarred("a.tar", [("a", sound(1))]), (1, 1))
    assert check("tar://::a.tar", "--resume", "journal").code == 0
    assert check("tar://::a.tar", "--resume", "journal").err.startswith("Took 1 file")
    tarred("a.tar", [("a", sound(1).replace(b"WSD", b"wsd"))])
    assert check("tar://::a.tar", "--resume", "journal").code == 1


def test_a_web_page_lists_the_files_below_it_and_no_others():
    pytest.importorskip("aiohttp", reason="fsspec needs it for HTTP")
    write("d/a.dcm", faulty(1))
    write("other.dcm", faulty(2))
    write("d/index.html", '<a href="a.dcm">a</a> <a href="/other.dcm">b</a> <a href="a.dcm">a</a>')
    with ThreadingHTTPServer(("127.0.0.1", 0), SimpleHTTPRequestHandler) as server:
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        top = f"http://127.0.0.1:{server.server_port}"
        try:
            runs = [check_json(f"{top}/d/{name}") for name in ("*.dcm", "a.dcm?sig=secret")]
        finally:
            server.shutdown()
    assert [run.found for run in runs] == [{f"{top}/d/a.dcm": ["error type1-missing"]}] * 2
