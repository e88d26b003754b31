import os

import pytest

from tests.batch.files import check_json, dicomdir, write, write_image


def of_references(run):
    findings = run.lines[0]["findings"]
    return [(f["rule"], f["path"], f["count"]) for f in findings if "dicomdir" in f["rule"]]


def test_a_dicomdir_brings_the_files_that_it_references_and_no_others():
    write("cd/DICOMDIR", dicomdir("A\\IM2", "IM1", "IM1"))
    for number, name in enumerate(["cd/IM1", "cd/A/IM2", "cd/STRAY"]):
        write_image(name, number)
    run = check_json("cd/DICOMDIR")
    assert run.files == ["cd/DICOMDIR", "cd/A/IM2", "cd/IM1"]
    assert list(run.found) == ["cd/DICOMDIR"]
    assert "error item-key-repeated" in run.found["cd/DICOMDIR"]


def test_a_walk_checks_referenced_files_once_and_expects_them_to_be_dicom():
    write("cd/DICOMDIR", dicomdir("A\\IM2", "AIM1"))
    for name in ("cd/AIM1", "cd/A/IM2", "cd/README"):
        write(name, "text")
    run = check_json("cd")
    assert sorted(run.files) == ["cd/A/IM2", "cd/AIM1", "cd/DICOMDIR", "cd/README"]
    assert run.found["cd/AIM1"] == run.found["cd/A/IM2"] == ["error not-dicom"]
    assert run.found["cd/README"] == ["note not-dicom"]


@pytest.mark.parametrize("name", ["a/im1", "A/IM1.;1"])
def test_names_are_matched_as_a_mounted_disc_may_show_them(name):
    write("dicomdir", dicomdir("A\\IM1"))
    write_image(name)
    run = check_json("dicomdir")
    assert (run.files, of_references(run)) == (["dicomdir", name], [])


def test_missing_files_are_one_finding_which_names_them_only_on_request():
    write("DICOMDIR", dicomdir("IM1", "SMITH\\IM2", "IM1\\IM3"))
    write_image("IM1")
    run = check_json("DICOMDIR")
    assert run.code == 1
    assert of_references(run) == [("dicomdir-missing-file", "DirectoryRecordSequence[2]", 2)]
    assert "SMITH" not in run.out
    assert "SMITH/IM2" in check_json("DICOMDIR", "--show-values").out


@pytest.mark.parametrize("file_id", ["..\\OUT", "A\\..\\..\\OUT", "../OUT", "{}/OUT", "C:\\OUT"])
def test_a_file_id_cannot_leave_the_folder(file_id, tmp_path):
    write("cd/DICOMDIR", dicomdir(file_id.format(tmp_path)))
    write_image("OUT")
    run = check_json("cd/DICOMDIR")
    assert run.files == ["cd/DICOMDIR"]
    assert of_references(run) == [("dicomdir-outside", "DirectoryRecordSequence[1]", 1)]


@pytest.mark.posix
def test_a_reference_is_not_followed_through_a_link_that_leaves_the_folder():
    write("cd/DICOMDIR", dicomdir("A\\IM1"))
    write_image("cd2/IM1")
    os.symlink("../cd2", "cd/A")
    run = check_json("cd/DICOMDIR")
    assert (run.files, of_references(run)[0][0]) == (["cd/DICOMDIR"], "dicomdir-link")


def test_a_dicomdir_that_references_itself_is_checked_once():
    write("DICOMDIR", dicomdir("DICOMDIR"))
    assert check_json("DICOMDIR").files == ["DICOMDIR"]


def test_a_broken_dicomdir_gets_one_finding():
    write("cd/DICOMDIR", dicomdir("IM1", "IM2")[:-3])
    assert check_json("cd").found == {"cd/DICOMDIR": ["error truncated"]}
