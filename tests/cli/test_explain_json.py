import dataclasses
import json
import re
from pathlib import Path

import pytest

import iodc
from iodc.cli import main
from iodc_codegen.assemble import Assembled
from tests.batch.files import encoded, image, write
from tests.compiled.site import PROFILE
from tests.rules.built import example, schema

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "explaining.md").read_text()


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        "iodc_codegen.commands.explain.assemble", lambda: Assembled(schema(), (), (), {})
    )

    def run(*arguments):
        assert main(["explain", *map(str, arguments), "--format", "json"]) == 0
        document = json.loads(capsys.readouterr().out)
        assert (document["version"], document["edition"]) == (1, schema().edition)
        (topic,) = document["topics"]
        assert list(topic) == ["kind", "id", "summary", "definition", "rows", "sentences", "file"]
        return topic

    return run


def keys_of(name):
    """As the page lists them."""
    (line,) = re.findall(rf"^\| {name} \|(.*)\|$", PAGE, re.MULTILINE)
    return re.findall(r"`(\w+)`", line)


@pytest.mark.parametrize(
    ("name", "kind", "id_"),
    [
        ("fact:patient_is_animal", "fact", "patient_is_animal"),
        ("value-format", "rule", "value-format"),
        ("patient/PatientSex", "requirement", "patient/PatientSex"),
        ("tid/1500/6", "template", "1500"),
        ("CID 244", "context group", "244"),
        ("PS3.5 6.2", "section", "PS3.5 6.2"),
    ],
)
def test_each_kind_of_subject_has_the_keys_of_the_page(run, name, kind, id_):
    topic = run(name)
    assert (topic["kind"], topic["id"]) == (kind, id_)
    assert list(topic["definition"]) == keys_of(f"`{kind}`")
    row = keys_of("A template's row" if kind == "template" else "A row")
    assert all(list(each) == row for each in topic["rows"])
    assert topic["rows"] or topic["sentences"] or topic["definition"]["codes"]


def test_an_iod_is_what_the_api_gives(run):
    topic = run("iod:rt_dose")
    own = json.loads(json.dumps(dataclasses.asdict(iodc.describe_iod("rt_dose"))))
    assert topic["definition"] == own
    assert {each["state"] for each in topic["sentences"]} >= {"checked", "not for a file"}


def test_a_macro_has_its_attributes(run):
    macro = run("macro:code_sequence")["definition"]
    types = {each["keyword"]: each["type"] for each in macro["attributes"]}
    assert (types["CodeValue"], types["CodeMeaning"], macro["usage"]) == ("1C", "1", None)


def test_a_group_has_its_codes(run):
    right = {"value": "24028007", "scheme": "SCT", "meaning": "Right", "group": "247"}
    assert right in run("CID 244")["definition"]["codes"]


def test_a_file_gives_outcomes_and_findings_but_no_patients_value(run):
    write("a.dcm", encoded(image(PatientSex="SECRET")))
    topic = run("PatientSex", "a.dcm")
    file = topic["file"]
    assert list(topic["definition"]) == keys_of("`attribute`")
    assert (list(file), list(file["outcomes"][0])) == (keys_of("A file"), keys_of("An outcome"))
    assert [each["row"] for each in file["outcomes"]] == ["patient/PatientSex"]
    assert [each["requirement"] for each in file["findings"]] == ["patient/PatientSex/enumerated"]
    assert "SECRET" not in json.dumps([topic, run("module:patient", "a.dcm")]).upper()
    assert "SECRET" in json.dumps(run("PatientSex", "a.dcm", "--show-values"))


@pytest.mark.long
def test_a_report_gives_its_content_tree(run):
    write("a.dcm", encoded(example("key_object_selection_document")))
    file = run("TID 2010", "a.dcm")["file"]
    (root,) = file["trees"]
    assert list(file) == keys_of("A file, for a template or a group")
    assert list(root) == keys_of("A content item in a tree")
    assert (root["position"], root["row"], root["faults"]) == ("1", "TID 2010 row 1", [])
    assert root["children"][0]["position"] == "1.1"


@pytest.mark.long
def test_a_profile_is_explained_as_the_api_describes_it(run):
    profile = write("site.yaml", PROFILE)
    described = iodc.describe_iod("secondary_capture_image", profiles=[profile, "deidentified"])
    topic = run("iod:secondary_capture_image", "--profile", profile, "--profile", "deidentified")
    assert topic["definition"] == json.loads(json.dumps(dataclasses.asdict(described)))
    assert "InstitutionName" in [r.keyword for r in described.rules if r.source == "Profile Site"]
    assert "SiteDose" in [each.keyword for m in described.modules for each in m.attributes]
    assert any("(0010,0010)" in each.tags or "private" in each.tags for each in described.rules)
