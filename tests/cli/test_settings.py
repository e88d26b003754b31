import os

import pytest

from iodc import settings
from tests.batch.files import check, check_json, write, write_image


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("iodc.toml", "format = 'csv'"),
        ("iodc.toml", "\ufeffformat = 'csv'\r\n"),
        ("iodc.toml", "[tool.iodc]\nformat = 'csv'"),
        ("pyproject.toml", "[project]\nname = 'x'\n[tool.iodc]\nformat = 'csv'"),
        ("pyproject.toml", "[tool]\niodc = {format = 'csv'}"),
    ],
)
def test_settings_are_found_in_a_folder_above(name, text):
    write(name, text)
    write("sub/pyproject.toml", "[project]\ndependencies = ['iodc']")
    assert settings.find("sub")[1].format == "csv"


def test_iodc_toml_wins_over_pyproject_toml_and_config_over_both():
    write("pyproject.toml", "[tool.iodc]\nformat = 'csv'")
    write("iodc.toml", "format = 'json'")
    write("other.toml", "format = 'junit'")
    write_image("a.dcm")
    assert check("a.dcm").out.startswith("{")
    assert check("a.dcm", "--config", "other.toml").out.startswith("<?xml")
    assert check("a.dcm", "--no-config").out.startswith("IOD")


def test_paths_count_from_the_settings_file():
    write("sub/iodc.toml", "baseline = 'known.json'\nvalidators = 'site'")
    os.mkdir("sub/site")
    loaded = settings.load("sub/iodc.toml")
    assert loaded.baseline == os.path.abspath("sub/known.json")
    assert loaded.validators == os.path.abspath("sub/site")


def test_flags_win():
    write("iodc.toml", "list-unknown = true\nfacts = {patient_is_animal = true}")
    write_image("a.dcm")
    assert check("a.dcm").code == 1
    assert check_json("a.dcm", "--no-list-unknown", "--fact", "patient_is_animal=no").found == {}


def test_ignore_and_exclude_add_to_the_settings_but_select_starts_afresh():
    write("iodc.toml", "ignore = ['not-dicom']\nexclude = ['*.bak']")
    for name in ("README", "a.bak", "b.tmp"):
        write(name, "text")
    run = check_json(".", "--ignore", "truncated", "--exclude", "*.tmp")
    assert (run.files, run.found) == (["README"], {})
    assert check("README", "--select", "not-dicom").code == 1


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("ingore = []", "unknown setting 'ingore'; did you mean 'ignore'?"),
        ("show_values = true", "did you mean 'show-values'?"),
        ("zzz = 1", "the settings are facts, "),
        ("ignore = 'not-dicom'", "ignore has to be a list of strings"),
        ("jobs = true", "jobs has to be a whole number"),
        ("format = ['pdf']", "format has to be one of text, "),
        ("show-values = 'false'", "true or false"),
        ("facts = ['patient_is_animal']", "a table of names"),
        ("baseline = 3", "a name or a path"),
        ("\nignore = ]", "line 2"),
        (b"# \xff", "not valid TOML"),
    ],
)
def test_a_mistake_names_the_file_and_the_cause(text, complaint):
    write("iodc.toml", text)
    run = check(".")
    assert (run.code, "iodc.toml: " in run.err, complaint in run.err) == (2, True, True)
