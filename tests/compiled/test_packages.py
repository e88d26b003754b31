"""What `iodc compile` writes, in this release and in a later one."""

import json
import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from iodc.cli import main
from iodc.compiled import shipped
from iodc.compiled.manifest import checksum
from iodc.errors import IodcError
from iodc.packages import listing, load_package, requirement_ids, submodule
from iodc_codegen.schema.dump import write_standard
from tests import tiny
from tests.batch.files import check, check_json, write
from tests.compiled.site import FOUND, PROFILE, SECOND, keywords, python

MANIFEST = Path("site_rules/iodc-package.json")
OWN = "additions.py"
IMPORT = """
from site_rules.iods import ct_image, secondary_capture_image as own
print(*(each.keyword for each in own.validate("d/a.dcm").findings))
assert ct_image.validate("d/a.dcm").iod == "CT Image"
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lean")
    profile = write(folder / "site.yaml", PROFILE)
    assert main(["compile", str(profile), "-o", str(folder / "site_rules")]) == 0
    profile.unlink()
    return folder / "site_rules"


@pytest.fixture
def package(original):
    return Path(shutil.copytree(original, "site_rules"))


def edit_manifest(**changes):
    fields = json.loads(MANIFEST.read_text())
    for key, value in changes.items():
        fields[key] = fields[key] | value if isinstance(value, dict) else value
    MANIFEST.write_text(json.dumps(fields))


def as_of_another_release(package):
    """Its modules are intact, and must not run."""
    write(package / OWN, old := b"raise SystemExit('mixed')")
    edit_manifest(shipped="other", checksums={OWN: checksum(old)})


def test_a_short_profile_gives_a_few_small_files_without_a_path(original):
    files = [path.read_bytes() for path in original.rglob("*") if path.is_file()]
    assert len(files) < 10
    assert sum(map(len, files)) < 20_000
    paths = original.parent, shipped.validators_folder()
    assert not any(os.fsencode(path) in content for path in paths for content in files)


def test_it_is_checked_with_and_imported(package):
    assert keywords(check_json("d", "--validators", package)) == FOUND
    assert set(python(IMPORT)) == FOUND


def test_it_lists_its_own_modules_and_the_shipped_ones(package):
    ids = set(requirement_ids(load_package(package), ""))
    assert ids > set(requirement_ids(load_package(None), ""))
    assert "profile_site/SiteDose/required" in ids


def test_a_module_that_it_removes_does_not_come_from_the_shipped_package(package):
    edit_manifest(removed=["context_groups/cid_244.py"])
    loaded = load_package(package)
    lost = set(listing(load_package(None), "context_groups")) - {*listing(loaded, "context_groups")}
    assert lost == {"cid_244.py"}
    with pytest.raises(IodcError, match="cid_244"):
        submodule(loaded, "context_groups.cid_244")


def test_beside_other_shipped_validators_it_is_compiled_again(package):
    as_of_another_release(package)
    before = {path: path.read_bytes() for path in package.rglob("*.*") if path.is_file()}
    assert keywords(check_json("d", "--validators", package)) == FOUND
    assert set(python(IMPORT)) == FOUND
    assert all(path.read_bytes() == content for path, content in before.items())


def test_a_kept_patch_that_the_shipped_schema_has_by_now_is_passed_over(package):
    change = "{table: general_equipment, keyword: StationName, old: {type: 2}, new: {type: 3}}"
    patch = f"version: 1\nkind: proposal\ntitle: T\nchanges: [{change}]\n".encode()
    write(package / (name := "inputs/2/cp.yaml"), patch)
    edit_manifest(shipped="other", inputs={name: "patch"}, checksums={name: checksum(patch)})
    assert keywords(check_json("d", "--validators", package)) == FOUND


def test_a_lost_module_does_not_give_way_to_the_shipped_one(package):
    (package / OWN).unlink()
    assert keywords(check_json("d", "--validators", package)) == FOUND


def test_other_line_ends_are_no_damage(package):
    for path in [*package.rglob("*.py"), *package.rglob("*.yaml")]:
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert load_package(package).__path__[0] == str(package.absolute())


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda: edit_manifest(version=2), "made by a later release"),
        (lambda: MANIFEST.write_text("{}"), "iodc-package.json: is damaged"),
        (MANIFEST.unlink, "iodc-package.json: No such file"),
        (lambda: shutil.rmtree("site_rules/inputs"), "site.yaml: missing or changed"),
    ],
)
def test_what_cannot_be_compiled_again_is_a_clear_error(package, damage, message):
    as_of_another_release(package)
    damage()
    run = check("d", "--validators", package)
    assert (run.code, message in run.err) == (2, True)


def test_a_profile_is_laid_on_what_a_package_was_compiled_from(package):
    write("second.yaml", SECOND)
    run = check_json("d", "--validators", package, "--profile", "second.yaml")
    assert keywords(run) == FOUND | {"StationName"}


@pytest.mark.parametrize("flags", [["--validators", "site_rules"], []])
def test_explain_takes_a_package_from_a_flag_or_the_settings(package, capsys, flags):
    write("iodc.toml", "" if flags else "validators = 'site_rules'")
    assert main(["explain", "SiteDose", "d/a.dcm", *flags]) == 0
    assert "SiteDose is missing: Type 1 in Profile Site" in capsys.readouterr().out


def test_explain_checks_a_file_against_a_profile(capsys):
    assert main(["explain", "SiteDose", "d/a.dcm", "--profile", "site.yaml"]) == 0
    assert "SiteDose is missing: Type 1 in Profile Site" in capsys.readouterr().out


def test_a_package_without_inputs_is_a_clear_error_where_they_are_needed(capsys):
    old = str(tiny.compiled().folder)
    assert main(["explain", "Rows", "--validators", old]) == 2
    assert "keeps no copy" in capsys.readouterr().err
    assert "keeps no copy" in check("d", "--validators", old, "--profile", "site.yaml").err


def test_another_edition_is_whole_and_keeps_that_edition(capsys):
    whole = tiny.schema(tiny.module("person", tiny.row("PatientID", "2")))
    few = {keyword: whole.dictionary[keyword] for keyword in ("PatientID", "SOPClassUID")}
    write_standard(replace(whole, edition="2030a", dictionary=few), Path("small/standard"))
    assert main(["compile", "small", "-o", "other"]) == 0
    shutil.rmtree("small")
    assert load_package("other").__path__ == [os.path.abspath("other")]
    assert main(["explain", "PatientID", "--validators", "other"]) == 0
    assert "Person Module" in capsys.readouterr().out
    write("id.yaml", "version: 1\nname: Id\nattributes: [{keyword: PatientID, type: 1}]\n")
    data = {"00080016": {"vr": "UI", "Value": [tiny.SOP_CLASS]}, "00100020": {"vr": "LO"}}
    write("a.json", json.dumps(data))
    run = check_json("a.json", "--validators", "other", "--profile", "id.yaml")
    assert (run.lines[0]["edition"], run.found) == ("2030a", {"a.json": ["error profile-empty"]})


@pytest.mark.long
def test_a_standalone_package_needs_no_shipped_validators(capsys):
    assert main(["compile", "site.yaml", "--standalone", "-o", "site_rules"]) == 0
    edit_manifest(shipped="other")
    assert set(python(f"import sys; sys.modules['iodc_validators'] = None{IMPORT}")) == FOUND
    assert main(["explain", "SiteDose", "--validators", "site_rules"]) == 0
    assert "another release compiled site_rules" in capsys.readouterr().err
