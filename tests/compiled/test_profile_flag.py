"""`--profile`, the setting and the argument."""

import os
import warnings
from pathlib import Path

import pytest

import iodc
from iodc.batch.journal import setup_of
from iodc.checker import Checker
from iodc.cli import main
from iodc.compiled import shipped
from iodc.compiled.inputs import read_profiles
from iodc.options import Options
from iodc.testing import assert_valid
from tests.batch.files import check, check_json, write, write_image
from tests.compiled.site import FOUND, PROFILE, SECOND, keywords, python


@pytest.fixture
def named(tmp_path, monkeypatch):
    """Ships a profile with the name `strict`."""
    write("schema/profiles/strict.yaml", PROFILE)
    with monkeypatch.context() as patched:
        patched.setattr(shipped, "schema_folder", lambda: str(tmp_path / "schema"))
        found = shipped.profiles()
    monkeypatch.setattr(shipped, "profiles", lambda: found)


def test_a_profile_adds_its_findings_and_leaves_the_shipped_validators_alone():
    assert keywords(check_json("d", "--profile", "site.yaml")) == FOUND
    assert check("d").code == 0


def test_a_flag_adds_to_the_settings_whose_paths_count_from_their_file():
    write("conf/iodc.toml", 'profiles = ["../site.yaml"]')
    write("second.yaml", SECOND)
    run = check_json("d", "--config", "conf/iodc.toml", "--profile", "second.yaml")
    assert keywords(run) == FOUND | {"StationName"}


@pytest.mark.parametrize("setting", ['profile = "site.yaml"', 'profiles = ["strict"]'])
def test_a_profile_that_is_named_twice_counts_once(named, setting):
    write("iodc.toml", setting)
    assert keywords(check_json("d")) == FOUND
    assert check_json("d", "--profile", "site.yaml") == check_json("d")


@pytest.mark.parametrize("shadow", ["strict", "strict/a.dcm"])
def test_a_name_is_not_shadowed_by_a_file_or_a_folder(named, shadow):
    write_image(shadow)
    assert keywords(check_json("d", "--profile", "strict")) == FOUND


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("strct", "the shipped profiles are strict; did you mean strict?"),
        ("gone.yaml", "gone.yaml: No such file or directory\n"),
        ("d", "d: is a folder"),
        ("d/a.dcm", "iodc: d/a.dcm:"),
        ("", "by its name or its path"),
    ],
)
def test_what_is_no_profile_stops_the_run(named, given, message):
    run = check("d", "--profile", given)
    assert (run.code, run.out) == (2, "")
    assert message in run.err


def test_a_mistake_is_reported_with_the_file_and_the_line():
    write("sub/bad.yaml", PROFILE.replace("InstitutionName", "Institution"))
    run = check("d", "--profile", "sub/bad.yaml")
    assert run.code == 2
    assert run.err.startswith("iodc: sub/bad.yaml:7: unknown keyword 'Institution'")


def test_notes_come_on_every_run_with_the_path_as_given():
    for path in ("one.yaml", "sub/two.yaml"):
        write(path, SECOND)
        assert check("d", "--profile", path).err.startswith(f"note: {path}:6: ")


def test_the_api_warns_of_a_note_once():
    path = write("second.yaml", SECOND).absolute()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for _ in range(2):
            iodc.validate("d/a.dcm", profiles=path)
    assert [(str(w.message).startswith(f"{path}:6: "), w.filename) for w in caught] == [
        (True, __file__)
    ]


@pytest.mark.parametrize("given", ["site.yaml", Path("site.yaml"), ["site.yaml"]])
def test_the_api_takes_one_profile_or_several(given):
    assert {each.keyword for each in iodc.validate("d/a.dcm", profiles=given).findings} == FOUND
    with pytest.raises(AssertionError, match="SiteDose"):
        assert_valid("d/a.dcm", profiles=given)


@pytest.mark.parametrize("given", [3, [None], PROFILE.encode(), "a\0"])
def test_the_api_refuses_what_names_no_profile(given):
    with pytest.raises(iodc.IodcError, match="name"):
        iodc.validate("d/a.dcm", profiles=given)


@pytest.mark.filterwarnings("ignore:site.yaml")
def test_an_edit_takes_effect_even_if_the_time_of_the_file_stays():
    iodc.validate("d/a.dcm", profiles="site.yaml")
    status = os.stat("site.yaml")
    os.utime(write("site.yaml", SECOND), ns=(status.st_atime_ns, status.st_mtime_ns))
    found = iodc.validate("d/a.dcm", profiles="site.yaml").findings
    assert [each.keyword for each in found] == ["StationName"]


def test_a_journal_serves_only_the_same_profile():
    arguments = "d", "--profile", "site.yaml", "--resume", "journal"
    check(*arguments)
    assert "Took 1 file" in check(*arguments).err
    write("site.yaml", SECOND)
    assert keywords(check_json(*arguments)) == {"StationName"}


def test_workers_apply_the_profile():
    write_image("d/b.dcm", 2)
    run = check_json("d", "--profile", "site.yaml", "--jobs", "2")
    assert (len(run.found), keywords(run)) == (2, FOUND)


def test_a_worker_with_neither_the_file_nor_the_cache_compiles_the_same(tmp_path):
    options = Options(profiles=read_profiles("site.yaml"))
    os.remove("site.yaml")
    script = f"""
from iodc.batch.cluster import Options, Source, _check
from iodc.batch.sources import Place
from iodc.compiled.inputs import Input
options, setup = Options(profiles={options.profiles!r}), {setup_of(options, Checker(options))!r}
[[result]] = _check("run", options, setup, [Source("a", Place("d/a.dcm"))])
print(*(finding.keyword for finding in result.report.findings))"""
    assert set(python(script, IODC_CACHE_DIR=str(tmp_path / "elsewhere"))) == FOUND


def test_the_profile_is_neither_checked_nor_overwritten():
    assert check_json(".", "--profile", "site.yaml").files == [os.path.join("d", "a.dcm")]
    run = check("d", "--profile", "site.yaml", "-o", "site.yaml")
    assert (run.code, Path("site.yaml").read_text()) == (2, PROFILE)


def test_the_ids_of_the_profile_and_of_the_standard_can_be_ignored():
    run = check_json("d", "--profile", "site.yaml", "--ignore", "profile_site/*,patient/*")
    assert keywords(run) == {"InstitutionName"}


def test_an_example_meets_a_named_profile(named):
    assert main(["example", "secondary_capture_image", "--profile", "strict", "-o", "e.dcm"]) == 0
    assert check("e.dcm", "--profile", "strict").code == 0
