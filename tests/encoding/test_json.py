"""A fault of the JSON model is one finding, whatever hangs on the attribute."""

import json

import pytest

import iodc
from iodc.cli import main
from tests.reading.encoded import rules_broken
from tests.rules.built import example

MAKER, STATION = {"00080070": {"vr": "LO"}}, {"00081010": {"vr": "SH"}}


def rules_in(source):
    return [each.rule for each in iodc.validate(source).findings if each.severity != "note"]


def test_a_misspelt_value_is_one_finding_in_any_attribute():
    model = example("segmentation", SpecificCharacterSet="ISO_IR 100").to_json_dict()
    attributes = [each for each in model.values() if "Value" in each]
    assert len(attributes) > 20
    for attribute in attributes:
        attribute["value"] = attribute.pop("Value")
        assert rules_in(model) == ["json-model"], attribute
        attribute["Value"] = attribute.pop("value")


@pytest.mark.parametrize(
    "lost",
    [
        {"00080005": {"vr": "CS", "BulkDataURI": "a"}},
        {"00080060": {"vr": "CS", "Text": "OT"}},
        {"00700084": {"vr": "PN", "Value": [{"alphabetic": "A"}]}},
        {"00620002": {"vr": "SQ", "Value": [None]}},
    ],
    ids=lambda lost: next(iter(lost)),
)
def test_a_value_that_is_lost_is_unknown_and_not_empty(lost):
    assert rules_in(example("segmentation").to_json_dict() | lost) == ["json-model"]


def test_a_members_name_is_not_shown():
    (finding,) = iodc.validate(
        example("segmentation").to_json_dict() | {"00100020": {"vr": "LO", "Doe": 1}}
    ).findings
    assert "Doe" not in finding.message


def test_order_counts_in_a_text_alone_and_once():
    model = STATION | MAKER | {"00081032": {"vr": "SQ", "Value": [STATION | MAKER]}}
    assert rules_broken(model) == []
    assert rules_broken(json.dumps(model).encode()) == ["json-order"]


def test_text_is_checked_though_its_character_set_is_unknown():
    model = {"00080005": {"vr": "CS", "Value": ["KOI8"]}}
    model["00081010"] = {"vr": "SH", "Value": ["é" * 17]}
    assert rules_broken(model) == ["value-length", "unknown-character-set"]


@pytest.mark.parametrize("text", [b"[]", b" [\n]\n", "[]".encode("utf-16")])
def test_an_empty_array_is_no_fault(text):
    report = iodc.validate(text)
    assert report.status == "not-checked"
    assert [(each.rule, each.severity) for each in report.findings] == [("no-data-set", "note")]


def test_an_empty_array_does_not_fail_the_files_beside_it(tmp_path):
    (tmp_path / "none.json").write_text("[]")
    (tmp_path / "one.json").write_text(example("segmentation").to_json())
    assert main(["check", "--no-config", *map(str, tmp_path.iterdir())]) == 0
