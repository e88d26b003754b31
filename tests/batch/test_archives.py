"""Zip files within zip files, and those that are made to take memory."""

import gzip
import tracemalloc
import zipfile

import pytest

from iodc.reading import limits
from tests.batch.files import check, check_json, encoded, image, write, zip_of

SOUND, FAULTY = encoded(image(1)), encoded(image(2, ConversionType=None))


def nested(depth):
    data = zip_of(("a.dcm", FAULTY))
    for _ in range(depth - 1):
        data = zip_of(("in.zip", data))
    return data


def messages(run):
    return [finding["message"] for line in run.lines for finding in line["findings"]]


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize("method", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
def test_a_zip_file_in_a_zip_file_is_checked(jobs, method):
    inner = [zip_of(("x/a.dcm", SOUND)), zip_of(("x/a.dcm.gz", gzip.compress(FAULTY)))]
    members = [("1.zip", inner[0]), ("2.zip", inner[1]), ("3", encoded(image(3)))]
    write("all.zip", zip_of(*members, method=method))
    run = check_json("all.zip", "-j", jobs)
    assert run.files == ["all.zip!/1.zip!/x/a.dcm", "all.zip!/2.zip!/x/a.dcm.gz", "all.zip!/3"]
    assert run.found == {run.files[1]: ["error type1-missing"]}


def test_an_inner_zip_file_that_is_damaged_or_empty_costs_only_itself():
    write("a.zip", zip_of(("cut.zip", nested(1)[:-30]), ("none.zip", zip_of()), ("z", SOUND)))
    run = check_json("a.zip")
    assert list(run.found.values()) == [["error unreadable"], ["warning empty-archive"]]
    assert [line["status"] for line in run.lines] == ["not-checked", "not-checked", "checked"]


def test_zip_files_are_opened_only_so_deep():
    write("a.zip", nested(limits.ZIP_NESTING))
    write("b.zip", nested(limits.ZIP_NESTING + 1))
    found = list(check_json(".").found.values())
    assert found == [["error type1-missing"], ["error limit-exceeded"]]


def test_zip_files_that_multiply_each_other_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "NESTED_ZIP_BYTES", 0)
    data = zip_of(("a", "text"))
    for _ in range(3):
        data = zip_of(*((f"{n}.zip", data) for n in range(20)))
    write("bomb.zip", data)
    write("sound.zip", zip_of(("in.zip", zip_of(("a", SOUND)))))
    run = check_json(".")
    assert (run.code, len(run.files) < 20**3 / 4) == (1, True)
    assert run.lines[-1]["status"] == "checked"


def test_an_inner_zip_file_may_not_list_any_number_of_members(monkeypatch):
    monkeypatch.setattr(limits, "NESTED_ZIP_LIST_BYTES", 100_000)
    write("a.zip", zip_of(("in.zip", zip_of(*((f"{n:0999}", "") for n in range(200))))))
    (message,) = messages(check_json("a.zip"))
    assert "list of members is over the limit" in message


def test_a_deflated_member_may_load_only_so_much(monkeypatch):
    monkeypatch.setattr(limits, "INFLATED_LOADED_BYTES", 100_000)
    data = encoded(image(TextValue="a" * 200_000))
    write("deflated.zip", zip_of(("a", data)))
    write("inner.zip", zip_of(("in.zip", zip_of(("a", data), method=zipfile.ZIP_STORED))))
    write("stored.zip", zip_of(("a", data), method=zipfile.ZIP_STORED))
    statuses = [line["status"] for line in check_json(".").lines]
    assert statuses == ["not-checked", "not-checked", "checked"]


def test_a_member_that_lies_very_deep_is_checked_in_little_memory():
    name = "a/" * 30_000 + "1.dcm"
    write("a.zip", zip_of((name, SOUND)))
    tracemalloc.start()
    run = check_json("a.zip")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (run.code, run.files, peak < 50 * limits.MIB) == (0, [f"a.zip!/{name}"], True)


def test_a_member_with_a_folders_name_is_checked_if_it_has_content():
    data = zip_of(("dX", FAULTY), method=zipfile.ZIP_STORED)
    write("a.zip", data.replace(b"dX", b"d/"))
    assert check_json("a.zip").found == {"a.zip!/d/": ["error type1-missing"]}


def test_behind_a_chained_url_a_member_that_lies_very_deep_is_refused():
    write("a.zip", zip_of(("a/" * 30_000 + "1.dcm", SOUND)))
    run = check("zip://::a.zip")
    assert (run.code, "over the limit of 256 folders" in run.err) == (2, True)


def test_exclude_matches_the_members_behind_a_chained_url():
    write("a.zip", zip_of(("a.dcm", SOUND), ("a.bak", FAULTY)))
    assert check_json("zip://::a.zip", "--exclude", "*.bak").files == ["zip://a.dcm::a.zip"]
