"""What a profile can say beyond the rows of a table."""

import io
import json
import re

import pydicom
import pytest
from pydicom.uid import ExplicitVRLittleEndian, ImplicitVRLittleEndian

from iodc.cli import main
from iodc_codegen.analysis import Analysis
from iodc_codegen.explain import explain, find_topics
from iodc_codegen.profiles import apply_profile
from iodc_codegen.schema.errors import SchemaError
from tests.codegen.patches.editions import Validators, example, shipped
from tests.codegen.profiles.test_profiles import private, write
from tests.tiny import item

SITE = r"""
    iods: [ct_image, enhanced_ct_image]
    dictionary:
      SiteDose: {tag: "(0029,xx10)", creator: SITE, vr: DS, vm: 1}
    let: {is_acme: 'Manufacturer == "ACME"', is_ae: 'Manufacturer == "AE"'}
    attributes:
      - {keyword: TransferSyntaxUID, type: 1, enumerated: [1.2.840.10008.1.2.1]}
      - {keyword: SourceApplicationEntityTitle, type: 1C, required_if: is_ae,
         otherwise: allowed}
      - {keyword: PatientID, pattern: 'P-\d{3}', severity: warning}
      - {keyword: SoftwareVersions, pattern: 'v\d'}
      - {keyword: StudyDate, checks: '"2020" <= this <= today()'}
      - {keyword: StationName, type: 1C, required_if: ImplementationVersionName == "OLD",
         otherwise: allowed}
      - {keyword: PatientPosition, enumerated: [HFS], message: "is {this} for {PatientName}"}
      - keyword: OtherPatientIDsSequence
        severity: note
        attributes:
          - {keyword: IssuerOfPatientID, type: 1}
          - {keyword: TypeOfPatientID, enumerated: [TEXT], severity: error}
          - {keyword: StationName, type: 2}
      - {keyword: RTPlanLabel, type: 1C, required_if: Manufacturer == "RT", severity: warning}
    anywhere:
      - {keyword: [OperatorsName, OverlayData], forbidden_if: true}
      - {keyword: CodingSchemeDesignator, enumerated: [DCM, SCT, UCUM]}
      - {keyword: SiteDose, type: 1, checks: this > 0}
      - {keyword: "(50xx,xxxx)", forbidden_if: true, severity: warning}
      - {keyword: private, forbidden_if: private_creator(this) != "SITE"}
      - keyword: ReferencedStudySequence
        attributes: [{keyword: StudyID, type: 1}]
    rules:
      - id: site-twice
        message: has a position twice
        keyword: NumberOfFrames
        iods: enhanced_ct_image
        require: unique(f.ImagePositionPatient for f in frames)
      - id: site-syntax
        message: is {TransferSyntaxUID}, or {transfer_syntax()}
        keyword: Manufacturer
        when: is_acme
        require: TransferSyntaxUID == "1.2"
      - {id: site-day, keyword: SeriesDate, message: "{earliest(this)}", require: absent(this)}
      - {id: site-hidden, any_iod: true, hide_values: true, keyword: SeriesNumber,
         message: "{this} {Rows}", require: not this == 77}
      - id: site-look
        summary: Look at these
        message: has text
        severity: note
        anywhere: true
        once: true
        hide_values: true
        keyword: [ImageComments, StudyComments]
        require: not has_value(this)
"""


@pytest.fixture(scope="module")
def schema(tmp_path_factory):
    return apply_profile(shipped(), write(tmp_path_factory.mktemp("site"), SITE)).schema


@pytest.fixture(scope="module")
def site(schema):
    return Validators(schema, "ct_image", "enhanced_ct_image", "mr_image")


def scan(iod="ct_image", **attributes):
    usual = {"PatientID": "P-001", "StudyDate": "20200101", "Manufacturer": "A"}
    return example(iod, **usual | attributes)


def as_file(dataset, syntax=ExplicitVRLittleEndian, **meta):
    dataset.file_meta = pydicom.FileMetaDataset(item(TransferSyntaxUID=syntax, **meta))
    pydicom.dcmwrite(buffer := io.BytesIO(), dataset, enforce_file_format=True)
    return buffer.getvalue()


def own(site, source, **options):
    return [e for e in site.findings(source, **options) if e.table == "Profile Site"]


def told(site, source, **options):
    return [(e.severity, e.rule, e.path, e.keyword) for e in own(site, source, **options)]


def test_a_file_that_meets_the_profile_has_no_finding(site):
    assert site.findings(as_file(scan(SoftwareVersions=["v1", "v2"]))) == ()


def test_a_row_for_the_file_meta_reads_the_file_meta(site):
    implicit = as_file(scan(), ImplicitVRLittleEndian)
    assert told(site, implicit) == [("error", "profile-value", "", "TransferSyntaxUID")]
    assert told(site, as_file(scan("mr_image"), ImplicitVRLittleEndian)) == []


def test_a_condition_joins_the_file_meta_and_the_data_set(site):
    title = "SourceApplicationEntityTitle"
    assert told(site, as_file(scan(Manufacturer="AE"))) == [("error", "profile-missing", "", title)]
    assert told(site, as_file(scan(Manufacturer="AE"), **{title: "A"})) == []
    old = as_file(scan(), ImplementationVersionName="OLD")
    assert told(site, old) == [("error", "profile-missing", "", "StationName")]


def test_without_a_file_meta_only_a_given_transfer_syntax_is_judged(site):
    bare = scan(Manufacturer="AE").to_json_dict()
    assert told(site, bare) == []
    (found,) = own(site, bare, transfer_syntax=ImplicitVRLittleEndian)
    assert found.keyword == "TransferSyntaxUID"


@pytest.mark.parametrize(
    ("attributes", "severity", "rule"),
    [
        ({"PatientID": "P-0012"}, "warning", "profile-check"),
        ({"SoftwareVersions": ["v1", "2"]}, "error", "profile-check"),
        ({"StudyDate": "20191231"}, "error", "profile-check"),
        ({"StudyDate": "29990101"}, "error", "profile-check"),
        ({"RTPlanLabel": "A"}, "warning", "profile-forbidden"),
    ],
)
def test_patterns_dates_and_severities(site, attributes, severity, rule):
    assert told(site, scan(**attributes)) == [(severity, rule, "", *attributes)]


def test_a_row_within_a_sequence_takes_its_severity_unless_it_has_one(site):
    other = scan(OtherPatientIDsSequence={"PatientID": "2", "TypeOfPatientID": "RFID"})
    assert sorted((e.severity, e.keyword) for e in site.findings(other)) == [
        ("error", "TypeOfPatientID"),
        ("note", "IssuerOfPatientID"),
        ("note", "StationName"),
    ]


def test_a_message_shows_text_under_the_rules_for_patients_values(site):
    dataset = scan(PatientPosition="FFS", PatientName="Doe^Jo")
    assert [e.message for e in own(site, dataset)] == ["is 'FFS' for <hidden>"]
    assert [e.message for e in own(site, dataset, show_values=True)] == ["is 'FFS' for 'Doe^Jo'"]
    (found,) = own(site, as_file(scan(Manufacturer="ACME")))
    assert found.message == f"is '{ExplicitVRLittleEndian}', or '{ExplicitVRLittleEndian}'"


def test_dates_and_what_a_rule_hides_are_shown_only_on_request(site):
    dataset = scan(SeriesDate="20200101", SeriesNumber=77)
    assert [e.message for e in own(site, dataset)] == ["<hidden>", "<hidden> <hidden>"]
    assert own(site, dataset, show_values=True)[1].message.startswith("77 ")


def test_a_baseline_holds_a_rule_that_speaks_once_file_by_file(site, tmp_path, capsys):
    def add(name):
        dataset = scan(ImageComments="A", SOPInstanceUID=f"2.25.{ord(name)}")
        (tmp_path / f"{name}.dcm").write_bytes(as_file(dataset))

    baseline = str(tmp_path / "known.json")
    command = ["check", str(tmp_path), f"--validators={site.folder}", "--format=lines"]
    add("a")
    add("b")
    assert main([*command, "--write-baseline", baseline]) == 0
    add("c")
    capsys.readouterr()
    main([*command, "--baseline", baseline])
    assert re.findall(r"(\w)\.dcm: note", capsys.readouterr().out) == ["c"]


def test_a_row_for_anywhere_reaches_private_and_foreign_sequences(site):
    deep = item(OperatorsName="A", BeamSequence={"CodingSchemeDesignator": "99X"})
    assert told(site, private(scan(OperatorsName=""), more=[deep])) == [
        ("error", "profile-forbidden", "", "OperatorsName"),
        ("error", "profile-forbidden", "(0029,1012)[1]", "OperatorsName"),
        ("error", "profile-value", "(0029,1012)[1].BeamSequence[1]", "CodingSchemeDesignator"),
    ]


def test_items_that_repeat_are_each_reported(site):
    dataset = scan(BeamSequence=[item(OperatorsName="A"), item(OperatorsName="A")])
    assert [e.count for e in own(site, as_file(dataset))] == [2]


def test_the_items_of_a_sequence_are_held_to_rows_wherever_it_is(site):
    dataset = scan(BeamSequence={"ReferencedStudySequence": [item(StudyID="1"), item()]})
    path = "BeamSequence[1].ReferencedStudySequence[2]"
    assert told(site, dataset) == [("error", "profile-missing", path, "StudyID")]


def test_repeating_groups_and_ranges_of_tags(site):
    dataset = scan()
    dataset.add_new(0x60023000, "OW", b"ab")
    dataset.add_new(0x50040005, "US", 1)
    found = [(e.severity, e.tag) for e in own(site, dataset)]
    assert found == [("error", 0x60023000), ("warning", 0x50040005)]


def test_private_attributes_are_a_class_with_one_finding_for_a_block(site):
    dataset = private(private(scan(), "OTHER", dose=0, room="R"), dose=1)
    (found,) = own(site, dataset)
    assert (found.rule, found.tag) == ("profile-forbidden", 0x00291010)
    assert "(0029,1011)" in found.message
    dataset = scan(BeamSequence=[private(item(), dose=0)])
    assert told(site, dataset) == [("error", "profile-check", "BeamSequence[1]", "SiteDose")]


@pytest.mark.parametrize(("last", "rules"), [(2, []), (1, ["site-twice"])])
def test_positions_are_unique_by_all_their_values(site, last, rules):
    frames = [item(PlanePositionSequence={"ImagePositionPatient": [0, 0, z]}) for z in (1, last)]
    dataset = scan("enhanced_ct_image", PerFrameFunctionalGroupsSequence=frames)
    assert [e.rule for e in own(site, dataset) if e.keyword == "NumberOfFrames"] == rules


@pytest.mark.parametrize("flags", [(), ("--no-between-instances",), ("--stream",), ("-j2",)])
def test_a_rule_that_speaks_once_does_so_for_the_run(site, tmp_path, capsys, flags):
    for number in (2, 1, 3):
        dataset = scan(ImageComments=f"secret {number % 2}", SOPInstanceUID=f"2.25.{number}")
        (tmp_path / f"{number}.dcm").write_bytes(as_file(dataset))
    command = ["check", str(tmp_path), f"--validators={site.folder}", "--format=json", *flags]

    def said(*more):
        assert main([*command, *more]) == 0
        reports = map(json.loads, capsys.readouterr().out.splitlines())
        return [(e["file"][-5:], f["message"]) for e in reports for f in e["findings"]]

    assert said() == [("1.dcm", "has text, in 3 files")]
    ((_, message),) = said("--show-values")
    assert re.findall(r"secret \d", message) == ["secret 0", "secret 1"]


@pytest.mark.parametrize(
    ("topic", "words"),
    [
        ("OperatorsName", "At any depth, OperatorsName: rule profile-forbidden (error)"),
        ("site-look", "At any depth, ImageComments, StudyComments: rule site-look (note)"),
        ("anywhere/TransferSyntaxUID/profile-value", "In any data set, TransferSyntaxUID"),
    ],
)
def test_explain_words_these_rules(schema, topic, words):
    (found,) = find_topics(Analysis(schema), topic)
    assert words in "\n".join(explain(schema, found))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("attributes: [{keyword: PatientID, pattern: '('}]", "not a regular expression"),
        ("attributes: [{keyword: SliceThickness, pattern: '1'}]", "a pattern is for text"),
        ("attributes: [{keyword: PatientID, type: 1, severity: bad}]", "unknown severity"),
        ("attributes: [{keyword: PatientID, severity: note}]", "demands nothing"),
        ("attributes: [{keyword: PatientID, type: 1, message: '{Nope}'}]", "unknown keyword Nope"),
        ("attributes: [{keyword: StudyDate, checks: this > 20200101}]", "ordered against"),
        ("attributes: [{keyword: StudyDate, checks: 'this > \"2020-01-01\"'}]", "is no DA"),
        ("attributes: [{keyword: StudyDate, checks: 'this > \"20200230\"'}]", "is no DA"),
        ("attributes: [{keyword: StudyTime, checks: this < StudyDate}]", "ordered against"),
        ("anywhere: [{keyword: PatientID, type: 2}]", "only Type 1"),
        ("anywhere: [{keyword: [], type: 1}]", "is empty"),
        ("anywhere: [{keyword: private, enumerated: [A]}]", "unknown key 'enumerated'"),
        ("anywhere: [{keyword: private, checks: highest(this) > 1}]", "no one VR"),
        ("rules: [{id: a, message: m, once: true, require: false}]", "either 'anywhere: true'"),
        ("rules: [{id: a, message: m, anywhere: true, require: false}]", "'keyword' is missing"),
        ("rules: [{id: a, message: m, any_iod: true, require: present(this)}]", "no meaning"),
        ("confidentiality: {retain_hats: true}", "unknown key 'retain_hats'"),
        (
            "new_tables: {t: {kind: macro, name: T,"
            " attributes: [{keyword: TransferSyntaxUID, type: 1}]}}",
            "is in the file meta",
        ),
    ],
)
def test_a_mistake_has_its_line_and_cause(tmp_path, text, problem):
    with pytest.raises(SchemaError, match=rf"site\.yaml:3: .*{re.escape(problem)}"):
        apply_profile(shipped(), write(tmp_path, text))
