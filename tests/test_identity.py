"""A finding names its requirement, and one cause gives one finding."""

import json
from pathlib import Path

import pytest

import iodc
import iodc_validators
from iodc.findings import Expected
from iodc.packages import requirement_ids
from iodc_codegen.analysis import Analysis
from iodc_codegen.schema.model import Check, Include, ItemCount, ValueSet
from tests.batch.files import check, check_json, encoded, write
from tests.codegen.patches.editions import example, shipped
from tests.tiny import brief, compiled, item, macro, module, row


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write_ct(*image_type):
    return write("ct.dcm", encoded(example("ct_image", ImageType=[*image_type, "AXIAL"])))


def positions(*arguments):
    (line,) = check_json("ct.dcm", *arguments).lines
    return [finding["position"] for finding in line["findings"]]


def test_two_bad_values_are_two_findings():
    findings = iodc.validate(write_ct("FOO", "BAR")).findings
    assert [(f.rule, f.position, f.expected) for f in findings] == [
        ("enumerated-value", 1, Expected("one-of", ("ORIGINAL", "DERIVED"))),
        ("enumerated-value", 2, Expected("one-of", ("PRIMARY", "SECONDARY"))),
    ]


def test_the_shared_case_has_both_of_its_bad_values(shared):
    findings = iodc.validate(shared / "cases" / "tables" / "two_bad_values.dcm").findings
    assert [f.position for f in findings if f.rule == "enumerated-value"] == [1, 2]


@pytest.mark.parametrize(("accepted", "new"), [(("FOO", "PRIMARY"), 2), (("ORIGINAL", "BAR"), 1)])
def test_a_baseline_of_one_value_does_not_accept_another(accepted, new):
    check(write_ct(*accepted), "--write-baseline", "known.json")
    assert positions("--baseline", "known.json") == []
    write_ct("FOO", "BAR")
    assert positions("--baseline", "known.json") == [new]


def test_an_entry_that_names_no_value_accepts_only_the_first():
    files = {"ct.dcm": ["error enumerated-value (0008,0008)"]}
    Path("known.json").write_text(json.dumps({"iodc": "baseline", "version": 1, "files": files}))
    write_ct("FOO", "BAR")
    assert positions("--baseline", "known.json") == [2]


def test_select_and_ignore_take_an_id_a_row_or_a_pattern():
    (line,) = check_json(write_ct("FOO", "BAR")).lines
    first, second = (finding["requirement"] for finding in line["findings"])
    assert positions("--ignore", first) == [2]
    assert positions("--select", first) == [1]
    assert positions("--ignore", second.rpartition("/")[0]) == []
    assert positions("--select", second.partition("/")[0] + "/*") == [1, 2]
    assert positions("--ignore", "iod/ct_image/*", "--ignore", "encoding/PixelData") == [1, 2]


def test_a_mistyped_id_stops_the_run():
    run = check(write_ct("FOO", "BAR"), "--ignore", "patient/PatientNam/required")
    assert (run.code, "did you mean 'patient/PatientName/required'" in run.err) == (2, True)


def test_the_package_lists_each_id_of_the_analysis_once():
    analysis = Analysis(shipped())
    ids = [each.id for each in (*analysis.requirements(), *analysis.joins)]
    assert len(ids) == len(set(ids))
    assert sorted(requirement_ids(iodc_validators, "")) == sorted(ids)


def test_every_finding_in_real_files_names_a_known_requirement(shared):
    known = {*requirement_ids(iodc_validators, ""), *requirement_ids(iodc_validators, "tid/")}
    lines = check_json(shared / "corpus", shared / "vendors", "--list-unknown").lines
    named = {f["requirement"] for line in lines for f in line["findings"]}
    assert len(named & known) > 100
    assert {each for each in named - known if "/" in each} == set()


def test_an_id_does_not_change_when_its_row_gets_neighbours():
    rows = row("Rows", "1"), row("Columns", checks=(Check("this > Rows"),))
    more = row("Columns", "1", checks=(Check("this > 5"), Check("this > Rows")))

    def ids(*rows):
        return {f.requirement for f in compiled(module("main", *rows))(Rows=2, Columns=1)}

    assert ids(*rows) == {"main/Columns/check-Rows"}
    assert ids(row("Modality"), more, rows[0]) == {"main/Columns/check-Rows", "main/Columns/check"}


def test_a_finding_carries_its_module_places_and_what_was_expected():
    icons = row("IconImageSequence", "3", Include("size"), items=ItemCount(1, 2))
    validate = compiled(module("main", icons), macro("size", row("Rows", "1")))
    count, missing = validate(IconImageSequence=[item(), item(Rows=1), item()])
    assert (count.requirement, count.expected) == (
        "main/IconImageSequence/items",
        Expected("items", (1, 2)),
    )
    assert (missing.requirement, missing.module) == ("size/Rows/required", "main")
    assert missing.places == tuple(((0x00880200, "IconImageSequence", n),) for n in (1, 3))


def test_one_fault_at_four_depths_of_a_report_is_one_finding():
    report = holder = example("comprehensive_sr")
    for _ in range(4):
        holder.ContentSequence = [item(RelationshipType="CONTAINS", ValueType="CONTAINER")]
        holder = holder.ContentSequence[0]
    (finding,) = iodc.validate(report).findings
    assert (finding.keyword, finding.count) == ("ContinuityOfContent", 4)
    assert [len(place) for place in finding.places] == [1, 2, 3, 4]


DEPENDENT = module(
    "main",
    row("Modality", "1", value_sets=(ValueSet("enumerated", ("CT", "MR")),)),
    row("KVP", "1C", required_if='Modality == "CT"'),
    row("EchoTime", "1C", required_if='not Modality == "CT"'),
    row("Rows", "1C", required_if='Modality == "CT" or present(Columns)'),
    row("Columns"),
)


@pytest.mark.parametrize(
    ("modality", "rule"),
    [
        ({}, "type1-missing"),
        ({"Modality": ""}, "type1-empty"),
        ({"Modality": "XX"}, "enumerated-value"),
        ({"Modality": ["MR", "MR"]}, "wrong-vm"),
    ],
)
def test_a_condition_on_a_missing_or_invalid_attribute_is_unknown(modality, rule):
    assert brief(compiled(DEPENDENT)(KVP=120, **modality)) == [f"{rule} Modality"]


def test_a_condition_on_a_sound_attribute_still_decides():
    findings = compiled(DEPENDENT)(KVP=120, Modality="MR")
    assert brief(findings) == ["not-allowed KVP", "type1c-missing EchoTime"]


def test_a_condition_that_holds_whatever_the_missing_attribute_is_still_decides():
    findings = compiled(DEPENDENT)(Columns=1)
    assert brief(findings) == ["type1-missing Modality", "type1c-missing Rows"]


def test_an_attribute_that_may_be_absent_causes_nothing():
    optional = module("main", row("Modality"), DEPENDENT.rows[1])
    assert brief(compiled(optional)(KVP=120)) == ["not-allowed KVP"]
