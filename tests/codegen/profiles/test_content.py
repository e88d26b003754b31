"""A profile's own templates and context groups, from the YAML to the findings."""

import ast
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import iodc
from iodc.cli import main
from iodc.errors import IodcError
from iodc.reports.links import link
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import assemble
from iodc_codegen.diff.dcmr.written import use_changes
from iodc_codegen.emit.codes import code_modules
from iodc_codegen.emit.content import template_modules
from iodc_codegen.emit.package import compile_package
from iodc_codegen.examples import build_example, build_report
from iodc_codegen.examples.names import find_root_template
from iodc_codegen.explain.templates import explain_subject, find_subject
from iodc_codegen.profiles import apply_profile
from iodc_codegen.profiles.package import write_package
from iodc_codegen.schema.dcmr.model import Dcmr
from iodc_codegen.schema.errors import SchemaError
from tests import tiny

ROOT = Path(__file__).parents[3]
MORE = """version: 1
name: More
iods: [enhanced_sr]
root_template: 1500
context_groups:
  99MORE_ODD:
    name: Odd
    includes: 99ACME_RESULTS
    codes:
      - (999999, DCM, "No such code")
templates:
  99MORE_LAX:
    name: Lax
    root: true
    rows:
      - {row: 1, type: CONTAINER, concept: DCID 7021, requirement: M}
  99MORE_A_PART:
    name: Part
    parameters: Size
    rows:
      - row: 1
        type: CONTAINER
        requirement: M
        rows:
          - row: 2
            relationship: CONTAINS
            type: TEXT
            concept: $Size
            requirement: M
            checks: this.TextValue != "none"
"""


def of_the_guide(page):
    return re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / page).read_text(), re.S)[-1]


@pytest.fixture(scope="module")
def standard():
    return assemble().schema


@pytest.fixture(scope="module")
def site(standard, tmp_path_factory):
    """The schema with the profiles of the guides and one more, its files and its package."""
    folder, schema = tmp_path_factory.mktemp("content"), standard
    for number, text in enumerate((of_the_guide("templates.md"), of_the_guide("codes.md"), MORE)):
        (folder / f"{number}.yaml").write_text(text)
        schema = apply_profile(schema, folder / f"{number}.yaml").schema
    files = compile_package(schema, "site").files
    write_package(files, folder / "site")
    return schema, files, str(folder / "site")


def code(value, scheme, meaning="Meaning", **more):
    return tiny.item(CodeValue=value, CodingSchemeDesignator=scheme, CodeMeaning=meaning, **more)


def naming(resource, identifier):
    return [tiny.item(MappingResource=resource, TemplateIdentifier=identifier)]


def result(value):
    return tiny.item(
        RelationshipType="CONTAINS",
        ValueType="CODE",
        ConceptNameCodeSequence=[code("RESULT", "99ACME")],
        ConceptCodeSequence=[code(value, "99ACME")],
    )


def container(*items, **more):
    below = {"ContentSequence": list(items)} if items else {}
    return tiny.item(ValueType="CONTAINER", **below, **more)


BASIC, ENHANCED, COMPREHENSIVE, SELECTION = (
    f"1.2.840.10008.5.1.4.1.1.88.{each}" for each in (11, 22, 33, 59)
)
OWN_TITLE, MEASUREMENTS = ("QA", "99ACME"), ("126000", "DCM", "Imaging Measurement Report")


def report(*items, of=BASIC, title=OWN_TITLE, names=None):
    named = {"ContentTemplateSequence": naming(*names)} if names else {}
    return container(*items, SOPClassUID=of, ConceptNameCodeSequence=[code(*title)], **named)


def of_templates(dataset, package=None, **options):
    findings = iodc.validate(dataset, validators=package, **options).findings
    return [each for each in findings if "template" in each.rule]


def ids(dataset, package=None, **options):
    return [(e.severity, e.requirement) for e in of_templates(dataset, package, **options)]


@pytest.mark.parametrize(
    ("results", "broken"),
    [
        (["PASS"], []),
        ([], ["3/required"]),
        (["FAIL"], ["4/required"]),
        (["MAYBE"], ["3/value"]),
        (["PASS", "PASS"], ["3/count"]),
    ],
)
def test_a_report_is_held_to_the_private_template_that_it_names(site, results, broken):
    dataset = report(*map(result, results), names=("99ACME", "1"))
    assert ids(dataset, site[2]) == [("error", f"tid/99ACME_1/{each}") for each in broken]


def test_a_finding_names_the_profile_and_has_no_link(site):
    [finding] = of_templates(report(names=("99ACME", "1")), site[2])
    assert (finding.table, link(finding.table)) == ("Profile Acme QA", None)
    assert "TID 99ACME_1 row 3 is mandatory" in finding.message


@pytest.mark.parametrize("names", [("99OTHER", "1"), ("99ACME", "1500"), ("DCMR", "99ACME_1")])
def test_the_mapping_resource_is_part_of_the_name(site, names):
    dataset = report(names=names)
    assert ids(dataset, site[2]) == ids(dataset) != []


def test_an_included_template_of_the_standard_is_checked_as_the_standards(site):
    language = result("PASS")
    language.RelationshipType = "HAS CONCEPT MOD"
    language.ConceptNameCodeSequence = [code("121049", "DCM")]
    dataset = report(language, result("PASS"), names=("99ACME", "1"))
    language.ValueType, language.TextValue = "TEXT", "English"
    del language.ConceptCodeSequence
    [finding] = of_templates(dataset, site[2])
    assert finding.table == "PS3.16 TID 1204"


@pytest.mark.parametrize("name", ["99ACME_1", "tid 99acme_1"])
def test_the_user_may_name_it(site, name):
    dataset = report(names=("99OTHER", "1"))
    assert ids(dataset, site[2], template=name) == [("error", "tid/99ACME_1/3/required")]
    with pytest.raises(IodcError, match="there is no template"):
        ids(dataset, template=name)


def test_its_title_alone_gives_warnings(site):
    assert ids(report(), site[2]) == [("warning", "tid/99ACME_1/3/required")]


@pytest.mark.parametrize("names", [None, ("99ACME", "1"), ("99OTHER", "1")])
def test_a_demanded_template_gives_each_error_once(site, names):
    dataset = report(of=COMPREHENSIVE, names=names)
    assert ids(dataset, site[2]) == [("error", "tid/99ACME_1/3/required")]


def test_a_demanded_template_of_the_standard_says_who_demands_it(site):
    dataset = report(of=ENHANCED, title=MEASUREMENTS)
    guessed, demanded = of_templates(dataset), of_templates(dataset, site[2])
    assert [e.requirement for e in demanded] == [e.requirement for e in guessed] != []
    assert {(e.severity, e.message.rpartition(" (")[2]) for e in demanded} == {
        ("error", "Profile More demands TID 1500)")
    }


@pytest.mark.parametrize(
    "dataset",
    [
        report(title=MEASUREMENTS),
        report(of=COMPREHENSIVE, title=MEASUREMENTS, names=("DCMR", "1500")),
        report(of=SELECTION, names=("99MORE", "LAX")),
        report(container(ContentTemplateSequence=naming("DCMR", "1500")), names=("99MORE", "LAX")),
    ],
    ids=["by title", "beside a demand", "demanded by the IOD", "named further down"],
)
def test_what_the_standard_finds_is_still_found(site, dataset):
    before = {each for each in ids(dataset) if each[0] != "note"}
    assert before and before <= set(ids(dataset, site[2]))


@pytest.mark.parametrize("identifier", ["A_PART", "A PART"])
def test_a_container_in_a_row_of_the_standard_is_held_to_the_template_it_names(site, identifier):
    text = tiny.item(RelationshipType="CONTAINS", ValueType="TEXT", TextValue="none")
    text.ConceptNameCodeSequence = [code("1", "99MORE")]
    inner = container(
        text,
        RelationshipType="CONTAINS",
        ConceptNameCodeSequence=[code("126010", "DCM")],
        ContentTemplateSequence=naming("99MORE", identifier),
    )
    dataset = report(inner, title=MEASUREMENTS, names=("DCMR", "1500"))
    assert set(ids(dataset, site[2])) - set(ids(dataset)) == {
        ("error", "tid/99MORE_A_PART/2/check")
    }


def test_an_iod_keeps_the_templates_of_its_base(site, tmp_path):
    (path := tmp_path / "heir.yaml").write_text(
        "version: 1\nname: Heir\nnew_iods:\n"
        "  heir: {name: Heir, based_on: comprehensive_sr}\n"
        "  other: {name: Other, based_on: basic_text_sr}\n"
        "sop_classes: [{uid: 2.25.1, name: H, iod: heir}, {uid: 2.25.2, name: O, iod: other}]\n"
    )
    uses = apply_profile(site[0], path).schema.dcmr.uses
    assert [e.iods for e in uses if "99ACME_1" in e.templates] == [("comprehensive_sr", "heir")]


def rules_about(region, package):
    dataset = tiny.item(SOPClassUID="1.2.840.10008.5.1.4.1.1.2", AnatomicRegionSequence=[region])
    findings = iodc.validate(dataset, validators=package).findings
    return {e.rule for e in findings if "profile" in e.rule or "-code" in e.rule}


@pytest.mark.parametrize(
    ("region", "rules"),
    [
        (code("PHANTOM", "99ACME"), set()),
        (code("818981001", "SCT", "Abdomen"), set()),
        (code("OTHER", "99ACME"), {"profile-check"}),
        (code("999999", "DCM"), {"profile-check", "unknown-code"}),
    ],
)
def test_a_code_is_held_to_a_private_group(site, region, rules):
    assert rules_about(region, site[2]) == rules


@pytest.mark.parametrize(("value", "count"), [("PASS", 0), ("OTHER", 1)])
def test_a_code_is_held_to_the_private_group_that_it_names(site, value, count):
    dataset = report(result("PASS"))
    named = code(value, "99ACME", MappingResource="99MORE", ContextIdentifier="ODD")
    dataset.PerformedProcedureCodeSequence = [named]
    findings = iodc.validate(dataset, validators=site[2]).findings
    assert sum("names CID 99MORE_ODD (Odd), which lacks" in e.message for e in findings) == count


def test_the_standards_templates_groups_and_codes_compile_as_they_did(site):
    shipped = ROOT / "generated" / "iodc_validators"
    changed = {
        name
        for name, text in site[1].items()
        if name.startswith(("templates/", "context_groups/", "codes/")) and "_99" not in name
        if text != (shipped / name).read_text("utf-8")
    }
    assert changed == {"templates/titles.py"}


def test_an_example_keeps_the_template(site):
    schema, _, package = site
    template = find_root_template(schema, "TID 99ACME_1")
    for dataset in (build_report(schema, template.id), build_example(schema, "comprehensive_sr")):
        assert dataset.ContentTemplateSequence[0].MappingResource == "99ACME"
        assert iodc.validate(dataset, validators=package).ok


@pytest.mark.parametrize(
    ("topic", "line"),
    [
        ("TID 99ACME_1", "  Demanded by Profile Acme QA: comprehensive_sr"),
        ("tid/99ACME_1/4/required", "           Required if row 3 is (FAIL, 99ACME)."),
        ("cid 99acme_results", "CID 99ACME_RESULTS Results (Profile Acme QA)"),
        ("CID 99MORE_ODD", "  Mapping Resource 99MORE, Context Identifier ODD"),
    ],
)
def test_explain_shows_it_without_a_link(site, topic, line):
    analysis = Analysis(site[0])
    lines = list(explain_subject(analysis, find_subject(analysis, topic), {}))
    assert line in lines
    assert "nema.org" not in "".join(lines)


def test_the_explain_command_takes_it(site, capsys):
    assert main(["explain", "TID 99ACME_1", "--profile", str(Path(site[2]).parent / "0.yaml")]) == 0
    assert "Phantom Report (Profile Acme QA)" in capsys.readouterr().out


def laid(schema, tmp_path, text):
    (tmp_path / "p.yaml").write_text(f"version: 1\nname: P\n{text}\n")
    return apply_profile(schema, tmp_path / "p.yaml")


def test_a_demand_beside_the_standards_is_only_stricter(standard, tmp_path):
    text = "iods: [key_object_selection_document, ct_image]\nroot_template: 1500"
    profiled = laid(standard, tmp_path, text)
    [change] = use_changes(Analysis(standard), Analysis(profiled.schema))
    assert (change.subject, change.action) == ("TID 1500", "added")
    assert "p.yaml:4: there is no content tree in ct_image" in profiled.notes[0]


def template(row, head="name: T"):
    return f"templates:\n  99P_1:\n    {head}\n    rows:\n      - {{row: 1, {row}}}"


TEXT = "type: TEXT, requirement: M"


@pytest.mark.parametrize(
    ("text", "line", "problem"),
    [
        ("templates:\n  1500: {name: T, rows: []}", 4, "TID 1500 is in PS3.16; only a patch"),
        ("context_groups:\n  244: {name: G}", 4, "CID 244 is in PS3.16; only a patch"),
        ("templates:\n  DCMR_1: {name: T, rows: []}", 4, "cannot be the id"),
        ("templates:\n  77777: {name: T, rows: []}", 4, "cannot be the id"),
        ("context_groups:\n  ../x_y: {name: G}", 4, "cannot be the id"),
        ("templates:\n  99P_1: {name: T, rows: []}", 4, "has no rows"),
        ("context_groups:\n  99P_1: {name: G}", 4, "has no members"),
        ("context_groups:\n  99P_A:\n    name: G\n    includes: 99P_B", 6, "did you mean 99P_A"),
        ('context_groups:\n  99P_A:\n    name: G\n    codes: (T-62000, SRT, "L")', 6, "10200004"),
        (template("include: 99P_2, requirement: M"), 7, "there is no TID 99P_2"),
        (template("include: 99P_1, requirement: M"), 4, "would include itself"),
        (template("include: 300, requirement: M, arguments: {No: DCID 244}"), 7, "no parameter"),
        (template(f"{TEXT}, concept: DCID 99P_1"), 7, "there is no CID 99P_1"),
        (template(f"{TEXT}, concept: $Name"), 7, "not under 'parameters'"),
        (template(f"{TEXT}, checks: 'present(row(\"2\"))'"), 7, "has no row 2"),
        (template("type: TEXT, requirement: MC"), 7, "needs 'required_if'"),
        (template(TEXT, "name: T\n    root: true"), 6, "begins with a CONTAINER"),
        (
            template(f"{TEXT}, checks: present(top.Own)")
            + "\ndictionary: {Own: {tag: '(0029,xx10)', creator: P, vr: SH, vm: 1}}",
            7,
            "Own is private",
        ),
        ("root_template: 99P_1", 3, "there is no TID 99P_1"),
        ("root_template: []", 3, "is empty"),
        ("root_template: 1204", 3, "cannot be a root"),
        ("iods: ct_image\nroot_template: 1500", 4, "no content tree in ct_image"),
    ],
)
def test_a_mistake_has_its_line(standard, tmp_path, text, line, problem):
    with pytest.raises(SchemaError, match=rf"p\.yaml:{line}: .*{re.escape(problem)}"):
        laid(standard, tmp_path, text)


def test_a_later_profile_cannot_replace_an_earlier_ones(site, tmp_path):
    with pytest.raises(SchemaError, match="CID 99ACME_RESULTS is of Profile Acme QA"):
        laid(site[0], tmp_path, "context_groups: {99ACME_RESULTS: {name: G, includes: 244}}")


def test_a_profile_loads_no_template_or_group_that_it_does_not_name(
    standard, tmp_path, monkeypatch
):
    schema, read = assemble().schema, []
    for entries in (schema.dcmr.templates, schema.dcmr.groups):
        make = entries._make
        monkeypatch.setattr(entries, "_make", lambda id_, make=make: read.append(id_) or make(id_))
    laid(schema, tmp_path, "iods: ct_image\nattributes: [{keyword: PatientID, type: 1}]")
    laid(schema, tmp_path, template(f"{TEXT}, concept: DCID 244"))
    assert read == []


@pytest.mark.parametrize("text", ['"""; CANARY(); """', "' + CANARY() + '\\", "x\nCANARY()\n"])
def test_a_users_text_stays_text(standard, tmp_path, text):
    one_line = text.replace("\n", "\r")
    own = f'({one_line}, 99P, "{one_line}")'
    row = {"row": 1, "type": "CONTAINER", "requirement": "M", "concept": f"EV {own}"}
    row["checks"] = f"this.TextValue != {text!r}"
    group = {"name": text, "codes": own, "group_version": text, "extensible": False}
    profile = {"version": 1, "name": text.replace("\n", " "), "context_groups": {"99P_1": group}}
    profile["templates"] = {"99P_1": {"name": text, "root": True, "rows": [row]}}
    (tmp_path / "p.yaml").write_text(json.dumps(profile))
    schema = apply_profile(standard, tmp_path / "p.yaml").schema
    dcmr = Dcmr(*({"99P_1": e["99P_1"]} for e in (schema.dcmr.templates, schema.dcmr.groups)))
    files = code_modules(dcmr) | template_modules(Analysis(replace(schema, dcmr=dcmr)))
    nodes = [node for source in files.values() for node in ast.walk(ast.parse(source))]
    assert "CANARY" not in {node.id for node in nodes if isinstance(node, ast.Name)}
    assert text in {node.value for node in nodes if isinstance(node, ast.Constant)}
