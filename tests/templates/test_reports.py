"""Which template a data set is checked against, and how users meet the findings."""

import json
import subprocess
import sys

import pytest

import iodc
import iodc_validators
from iodc.cli import main
from iodc.packages import requirement_ids
from iodc.reports.links import link
from iodc_codegen.analysis import Analysis
from tests.rules.built import example, schema
from tests.rules.built import item as attributes
from tests.templates.trees import box, code, coded, item, number, text

TITLE, FINDINGS, GROUP = "126000^DCM", "126010^DCM", "125007^DCM"


def named(tid, resource="DCMR"):
    return [attributes(MappingResource=resource, TemplateIdentifier=tid)]


def report(*content, iod="comprehensive_sr", title=TITLE, tid="1500", resource="DCMR"):
    return example(
        iod,
        ConceptNameCodeSequence=[code(title)],
        ContentSequence=list(content) or [text("1^99X", TextValue="a line")],
        ContentTemplateSequence=named(tid, resource) if tid else ...,
    )


def found(dataset, **options):
    findings = iodc.validate(dataset, **options).findings
    return [(e.severity, e.requirement) for e in findings if "template" in e.rule]


def test_a_report_is_held_to_the_template_that_it_names():
    assert found(report()) == [("error", "tid/1500/6/required")]
    assert found(report(box(FINDINGS))) == []


def test_a_template_that_only_the_title_suggests_gives_warnings():
    assert found(report(tid=None)) == [("warning", "tid/1500/6/required")]


def test_a_user_can_name_the_template():
    plain = report(tid=None, title="1^99X")
    assert found(plain) == []
    assert found(plain, list_unknown=True) == [("note", "no-template")]
    for name in ("1500", "TID 1500", "tid1500", 1500):
        assert ("error", "tid/1500/6/required") in found(plain, template=name)
    assert found(example("ct_image"), template=1500) == []


@pytest.mark.parametrize("name", ["99999", "", "../1500", "300"])
def test_a_name_that_is_no_root_template_is_refused(name):
    with pytest.raises(iodc.IodcError, match=r"no template|cannot be the root"):
        iodc.validate(report(), template=name)


def test_a_template_that_the_iod_demands_binds_without_being_named():
    chosen = report(
        number("1^99X"), iod="key_object_selection_document", title="113000^DCM", tid=None
    )
    assert ("error", "tid/2010/closed") in found(chosen)


def test_a_template_that_is_not_at_hand_is_reported_as_not_checked():
    assert found(report(tid="99999")) == [("warning", "unknown-template")]
    assert found(report(tid="MINE", resource="99X")) == [("note", "no-template")]


def test_a_container_below_a_private_template_is_held_to_the_one_that_it_names():
    group = box(GROUP, ContentTemplateSequence=named("1410"))
    dataset = report(box("1^99X", group), tid="MINE", resource="99X")
    assert ("error", "tid/1410/5/required") in found(dataset)


def test_acquisition_context_is_held_to_the_template_of_its_iod():
    glucose = item("TEXT", "14749-6^LN", TextValue="5")
    del glucose.RelationshipType
    findings = iodc.validate(
        example("positron_emission_tomography_image", AcquisitionContextSequence=[glucose])
    ).findings
    (wrong,) = [each for each in findings if each.requirement == "tid/3471/1/type"]
    assert (wrong.path, wrong.keyword) == ("AcquisitionContextSequence[1]", "ValueType")
    assert link(wrong.table).endswith("part16.html#sect_TID_3471")


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    side = coded("272741003^SCT", "SECRET", relationship="HAS CONCEPT MOD")
    site = coded("363698007^SCT", "10200004^SCT", side, relationship="HAS CONCEPT MOD")
    report(box(FINDINGS, box(GROUP, site))).save_as("sr.dcm", enforce_file_format=True)
    report(tid=None).save_as("unnamed.dcm", enforce_file_format=True)
    example("ct_image").save_as("ct.dcm", enforce_file_format=True)


def checked(capsys, *arguments):
    main(["check", "--format", "json", "--select", "template*", *arguments])
    return [
        (e["severity"], e["requirement"]) for e in json.loads(capsys.readouterr().out)["findings"]
    ]


def test_the_flag_and_the_setting_name_a_template_and_a_row_can_be_ignored(saved, tmp_path, capsys):
    broken = [("error", "tid/1500/6/required")]
    assert checked(capsys, "unnamed.dcm", "--template", "TID 1500") == broken
    (tmp_path / "iodc.toml").write_text("template = 1500")
    assert checked(capsys, "unnamed.dcm") == broken
    assert checked(capsys, "unnamed.dcm", "--ignore", "tid/1500/6") == []


def test_explain_shows_each_item_with_its_row_and_no_value(saved, capsys):
    assert main(["explain", "TID 1500", "sr.dcm"]) == 0
    out = capsys.readouterr().out
    assert "Required if rows 10 and 12 are absent." in out
    assert '1.1.1 CONTAINS CONTAINER (125007, DCM, "Measurement Group")  => TID 1500 row 9 >' in out
    assert "tid/1501/7/value" in out
    assert "SECRET" not in out


def test_explain_shows_a_group_with_those_that_it_includes(capsys):
    assert main(["explain", "CID 244"]) == 0
    out = capsys.readouterr().out
    assert "Not extensible; 4 codes" in out
    assert '(7771000, SCT, "Left")' in out
    assert main(["explain", "tid/1500/66"]) == 2
    assert "has no row '66'" in capsys.readouterr().err


def imported(name):
    script = f"import iodc.cli, sys; iodc.cli.main(['check', {name!r}]); print(*sys.modules)"
    return subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True
    ).stdout.split()


def test_a_ct_imports_no_template_and_a_report_only_those_that_it_needs(saved):
    assert [e for e in imported("ct.dcm") if ".templates" in e or "context_groups" in e] == []
    modules = imported("sr.dcm")
    assert "iodc_validators.templates.tid_1501" in modules
    assert sum(".tid_" in each for each in modules) < 40 > sum(".cid_" in each for each in modules)


def test_every_requirement_of_the_schema_can_be_selected():
    templates = Analysis(schema()).templates
    stated = {id_ for tid in templates.dcmr.templates for id_ in templates.requirements(tid)}
    assert len(stated) > 20_000
    assert stated <= set(requirement_ids(iodc_validators, "tid/"))
