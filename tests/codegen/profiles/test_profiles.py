"""What a profile demands, seen in the findings for data sets."""

import textwrap
from functools import cache

import pytest

from iodc_codegen.profiles import apply_profile
from iodc_codegen.schema.errors import SchemaError
from tests.codegen.patches.editions import Validators, example, shipped
from tests.tiny import item

SOURCE = "Profile Site"
SITE = """
    iods: [ct_image, enhanced_ct_image]
    facts: {on_trial: {meaning: the scan is for a trial, asserted: true}}
    dictionary:
      SiteDose: {tag: "(0029,xx10)", creator: SITE, vr: DS, vm: 1}
      SiteRoom: {tag: "(0029,xx11)", creator: SITE, vr: SH, vm: 1}
      SiteSequence: {tag: "(0029,xx12)", creator: SITE, vr: SQ, vm: 1}
    attributes:
      - {keyword: PatientID, type: 1}
      - {keyword: StationName, type: 2}
      - {keyword: InstitutionName, type: 1C, required_if: "Manufacturer == 'A' # ) or (True"}
      - {keyword: StudyID, type: 1C, required_if: Manufacturer == "B", otherwise: allowed}
      - {keyword: StudyDescription, type: 1C, required_if: fact(on_trial), otherwise: allowed}
      - {keyword: Occupation, forbidden_if: true}
      - {keyword: PatientAddress, forbidden_if: true}
      - {keyword: PatientSex, enumerated: [F]}
      - {keyword: SoftwareVersions, value_sets: [{enumerated: ["{1}"], position: 2}]}
      - {keyword: SeriesDescription, defined: [HEAD]}
      - {keyword: PatientWeight, checks: this < 300}
      - {keyword: SiteDose, type: 1, checks: this > 0}
      - {keyword: SiteSequence, type: 3, attributes: [{keyword: SiteRoom, type: 1}]}
      - keyword: OtherPatientIDsSequence
        items: 1
        attributes:
          - {keyword: IssuerOfPatientID, type: 1}
          - {keyword: SiteRoom, type: 1}
    tables:
      - table: pixel_measures
        attributes:
          - keyword: PixelMeasuresSequence
            attributes: [{keyword: SpacingBetweenSlices, checks: this <= 3}]
    rules:
      - {id: site-size, message: big, keyword: PatientSize, require: not this > 3}
"""


def write(folder, text):
    path = folder / "site.yaml"
    path.write_text("version: 1\nname: Site\n" + textwrap.dedent(text).strip("\n") + "\n")
    return path


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    @cache
    def build(text, *iods):
        path = write(tmp_path_factory.mktemp("profile"), text)
        return Validators(apply_profile(shipped(), path).schema, *iods)

    return build


@pytest.fixture
def site(compiled):
    return compiled(SITE, "ct_image", "enhanced_ct_image", "mr_image")


def private(dataset, creator="SITE", **elements):
    block = dataset.private_block(0x0029, creator, create=True)
    for name, value in elements.items():
        block.add_new(
            *{"dose": (0x10, "DS"), "room": (0x11, "SH"), "more": (0x12, "SQ")}[name], value
        )
    return dataset


def scan(*without, iod="ct_image", dose=1, **attributes):
    given = {"PatientID": "1", "StationName": "", "StudyDescription": "S"}
    dataset = example(iod, **given | attributes)
    for keyword in without:
        del dataset[keyword]
    return private(dataset, dose=dose)


def other_id(**attributes):
    own = {"PatientID": "2", "TypeOfPatientID": "TEXT", "IssuerOfPatientID": "I"}
    return private(item(**own | attributes), room="R")


def told(validators, dataset, **options):
    found = validators.findings(dataset, **options)
    return [(each.rule, each.keyword, each.table) for each in found]


def test_a_data_set_that_meets_the_profile_has_no_finding(site):
    assert told(site, scan(OtherPatientIDsSequence=[other_id()], StudyID="")) == []


@pytest.mark.parametrize(
    ("without", "attributes", "rule", "keyword"),
    [
        ((), {"PatientID": ""}, "profile-empty", "PatientID"),
        (("StationName",), {}, "profile-missing", "StationName"),
        ((), {"Manufacturer": "A"}, "profile-missing", "InstitutionName"),
        ((), {"Manufacturer": "C", "InstitutionName": "I"}, "profile-forbidden", "InstitutionName"),
        ((), {"Manufacturer": "B", "StudyID": ""}, "profile-empty", "StudyID"),
        (("StudyDescription",), {}, "profile-missing", "StudyDescription"),
        ((), {"Occupation": "A"}, "profile-forbidden", "Occupation"),
        ((), {"PatientSex": "M"}, "profile-value", "PatientSex"),
        ((), {"SoftwareVersions": ["{1}", "2"]}, "profile-value", "SoftwareVersions"),
        ((), {"SeriesDescription": "FOOT"}, "profile-term", "SeriesDescription"),
        ((), {"PatientWeight": 300}, "profile-check", "PatientWeight"),
        ((), {"PatientSize": 4}, "site-size", "PatientSize"),
        (
            (),
            {"OtherPatientIDsSequence": [other_id()] * 2},
            "profile-items",
            "OtherPatientIDsSequence",
        ),
        (
            (),
            {"OtherPatientIDsSequence": [other_id(IssuerOfPatientID="")]},
            "profile-empty",
            "IssuerOfPatientID",
        ),
    ],
)
def test_each_demand_gives_one_finding_that_names_the_profile(
    site, without, attributes, rule, keyword
):
    assert told(site, scan(*without, **attributes)) == [(rule, keyword, SOURCE)]


def test_what_the_standard_demands_too_is_the_standards_finding_alone(site):
    ((_, keyword, table),) = told(site, scan("PatientID"))
    assert (keyword, table[:11]) == ("PatientID", "PS3.3 Table")


def test_a_profile_can_forbid_what_the_iod_has_no_row_for(site):
    assert site.errors(scan(PatientAddress="A")) == {("profile-forbidden", "PatientAddress")}


def test_other_iods_are_left_alone(site):
    others = [item(PatientID="2", TypeOfPatientID="TEXT")]
    assert told(site, example("mr_image", PatientSex="M", OtherPatientIDsSequence=others)) == []


def test_a_fact_given_to_the_check_wins_over_the_profiles(site):
    assert told(site, scan("StudyDescription"), facts={"on_trial": False}) == []


def test_a_private_attribute_is_found_in_the_block_of_its_creator(site):
    dataset = example("ct_image", PatientID="1", StationName="", StudyDescription="S")
    private(dataset, "OTHER", dose=0)
    assert [each[1:] for each in told(site, dataset)] == [("SiteDose", SOURCE)]
    assert told(site, private(dataset, dose=2)) == []
    assert [each[1:] for each in told(site, private(dataset, dose=0))] == [("SiteDose", SOURCE)]


def test_private_attributes_are_checked_within_sequences(site):
    in_standard = scan(OtherPatientIDsSequence=[other_id()])
    del in_standard.OtherPatientIDsSequence[0][0x00291011]
    for dataset in (in_standard, private(scan(), more=[item()])):
        assert [each[1:] for each in told(site, dataset)] == [("SiteRoom", SOURCE)]


def groups_with(dataset, keyword):
    items = [*dataset.SharedFunctionalGroupsSequence, *dataset.PerFrameFunctionalGroupsSequence]
    return next(each for each in items if keyword in each)


def test_a_table_is_tightened_within_the_functional_groups(site):
    dataset = scan(iod="enhanced_ct_image")
    assert told(site, dataset) == []
    groups_with(dataset, "PixelMeasuresSequence").PixelMeasuresSequence[0].SpacingBetweenSlices = 4
    assert told(site, dataset) == [("profile-check", "SpacingBetweenSlices", SOURCE)]


USAGE = """
    iods: enhanced_ct_image
    modules: [{module: device, usage: M}]
    groups:
      - {macro: frame_voi_lut, usage: M, side: shared}
"""


def test_a_profile_requires_a_module_and_a_group_and_binds_its_side(compiled):
    validators, dataset = compiled(USAGE, "enhanced_ct_image"), example("enhanced_ct_image")
    lacking = {("profile-usage", "DeviceSequence"), ("profile-usage", "FrameVOILUTSequence")}
    assert validators.errors(dataset) == lacking
    dataset.DeviceSequence = [item(CodeValue="1", CodingSchemeDesignator="99X", CodeMeaning="M")]
    window = [item(WindowCenter=1, WindowWidth=2)]
    dataset.PerFrameFunctionalGroupsSequence[0].FrameVOILUTSequence = window
    (finding,) = validators.findings(dataset)
    assert "per frame, not shared" in finding.message
    del dataset.PerFrameFunctionalGroupsSequence[0].FrameVOILUTSequence
    dataset.SharedFunctionalGroupsSequence[0].FrameVOILUTSequence = window
    assert validators.findings(dataset) == ()


WEIGHT = """
    iods: [ct_image]
    rules: [{id: heavy, message: "{PatientWeight * 2} in {Rows}", keyword: Rows, require: false}]
"""


def test_a_rules_message_shows_a_patients_number_only_on_request(compiled):
    validators, dataset = compiled(WEIGHT, "ct_image"), example("ct_image", PatientWeight=70)
    (hidden,), (shown,) = (validators.findings(dataset, show_values=on) for on in (False, True))
    assert (hidden.message, shown.message) == (
        f"<hidden> in {dataset.Rows}",
        f"140 in {dataset.Rows}",
    )


PRIVATE_CLASS = """
    new_tables:
      site_data: {kind: module, name: Site Data, attributes: [{keyword: StationName, type: 1}]}
    new_iods:
      site_nm:
        name: Site NM
        based_on: nuclear_medicine_image
        modules: [{module: site_data, entity: Image, usage: M}]
    sop_classes: [{uid: 2.25.1, name: Site NM Storage, iod: site_nm}]
"""


def test_a_private_class_has_its_own_modules_and_the_rules_of_its_base(compiled):
    dataset = example("nuclear_medicine_image", SOPClassUID="2.25.1")
    dataset.file_meta.MediaStorageSOPClassUID = "2.25.1"
    validators = compiled(PRIVATE_CLASS, "site_nm")
    assert [each[1:] for each in told(validators, dataset)] == [("StationName", SOURCE)]
    dataset.AcquisitionContextSequence = [item(ReferencedFrameNumber=1)]
    assert ("nm-context-frames", "ReferencedFrameNumber") in validators.errors(dataset)


def test_a_profile_for_all_iods_reaches_those_with_the_attribute(compiled):
    validators = compiled("attributes: [{keyword: KVP, type: 1}]", "ct_image", "mr_image")
    assert validators.errors(example("ct_image", KVP=None)) == {("profile-empty", "KVP")}
    assert validators.findings(example("mr_image")) == ()


def rows(*entries):
    return f"attributes: [{', '.join('{' + each + '}' for each in entries)}]"


def element(**keys):
    keys = {"tag": "0029xx10", "creator": "C", "vr": "LO", "vm": 1} | keys
    return f"dictionary: {{Own: {{{', '.join(f'{k}: {v}' for k, v in keys.items())}}}}}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rows("keyword: PatientID, type: 3"), "Type 3 would loosen.*PatientID Type 2"),
        (rows("keyword: Rows, type: 2"), "would loosen"),
        (rows("keyword: PatientSex, enumerated: [F, X]"), "'X' would loosen"),
        (rows("keyword: ReferencedPatientSequence, items: 1-n"), "1-n' would loosen"),
        (rows("keyword: PatientID, forbidden_if: true"), "forbidding it would loosen"),
        (rows("keyword: PatientID, type: 1C, required_if: true"), "otherwise: allowed"),
        (rows("keyword: Rows, type: 1, overrides: image_pixel"), "override would loosen"),
        ("modules: [{module: patient, usage: U}]", "would loosen.*usage M"),
        ("modules: [{module: mr_image, usage: M}]", "give an 'entity'"),
        ("modules: [{module: sc_equipment, entity: Image, usage: M}]", "would loosen"),
        ("groups: [{macro: pixel_measures, usage: M}]", "no functional groups in ct_image"),
        ("groups: [{macro: device, usage: M}]", "is a module, not a macro"),
        ("atributes: []", "did you mean 'attributes'"),
        (rows("keyword: PatientNam, type: 1"), "did you mean 'PatientName'"),
        (rows("keyword: '(0010,0010)', type: 1"), "write 'PatientName'"),
        (rows("keyword: PatientID"), "demands nothing"),
        (rows("keyword: PatientID, type: 1", "keyword: PatientID, type: 1"), "join the two"),
        (rows("keyword: EchoTime, checks: this > 1"), "no row in ct_image"),
        (rows("keyword: Rows, enumerated: [big]"), "expected a number"),
        (rows("keyword: Rows, value_sets: [{enumerated: [1], position: 2}]"), "no Value 2"),
        (rows("keyword: Rows, checks: this > Colums"), "in 'checks'.*did you mean.*Columns"),
        (rows("keyword: Rows, checks: this = 1"), "compare with =="),
        (rows("keyword: Rows, checks: this == 'a'"), "is compared with"),
        (rows("keyword: Rows, checks: \"__import__('os')\""), "unknown function"),
        ("tables: [{table: mr_image, attributes: []}]", "none of the profile's IODs"),
        (f"tables: [{{table: patient, {rows('keyword: CodeValue, type: 1')}}}]", "not at the top"),
        ("facts: {patient_is_animl: true}", "did you mean 'patient_is_animal'"),
        (element(tag="00291010"), r"write \(0029,xx10\)"),
        (element(tag="0028xx10"), "not a private group"),
        (element(vr="LOO"), "did you mean 'LO'"),
        (element(vm="3-2"), "expected a VM"),
        (element(creator="a\\b"), "no backslash"),
        (element().replace("Own", "Rows"), "is taken"),
        ("sop_classes: [{uid: 1.2.840.10008.5.1.4.1.1.2, name: N, iod: ct_image}]", "own root"),
        ("new_iods: {mine: {name: M, based_on: ct_image}}", "name it under 'sop_classes'"),
        ("new_tables: {a: {kind: macro, name: A, attributes: [include: a]}}", "includes itself"),
        ("rules: [{id: bits-stored, message: m, keyword: Rows, require: true}]", "is taken"),
        ("rules: [{id: a, message: '{Rws}', keyword: Rows, require: true}]", "in 'message'"),
        (
            "rules: [{id: a, message: m, keyword: Rows, within: BeamSequence, require: true}]",
            "none of the IODs has BeamSequence",
        ),
    ],
)
def test_a_mistake_or_a_loosening_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(SchemaError, match=rf"site\.yaml:4: .*{message}"):
        apply_profile(shipped(), write(tmp_path, f"iods: ct_image\n{text}"))


def test_sharing_a_group_that_must_be_per_frame_is_refused(tmp_path):
    text = "iods: enhanced_ct_image\ngroups: [{macro: frame_content, usage: M, side: shared}]"
    with pytest.raises(SchemaError, match="requires frame_content to be per frame in enhanced_ct"):
        apply_profile(shipped(), write(tmp_path, text))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (rows("keyword: Manufacturer, type: 2"), "no effect in enhanced_ct_image"),
        (rows("keyword: Laterality, type: 2"), "own condition on Laterality still holds"),
        (rows("keyword: EchoTime, type: 1"), "so the profile adds it"),
    ],
)
def test_what_may_surprise_the_author_is_noted(tmp_path, text, note):
    path = write(tmp_path, f"iods: [ct_image, enhanced_ct_image]\n{text}")
    (said,) = apply_profile(shipped(), path).notes
    assert said.startswith(f"{path}:4: ")
    assert note in said
