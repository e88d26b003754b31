import warnings

import pydicom
import pytest
from pydicom import Dataset
from pydicom.uid import ComprehensiveSRStorage, EncapsulatedCDAStorage, EncapsulatedPDFStorage

import iodc
import iodc_validators
from iodc.checker import Checker
from iodc.partial.names import find_table, table_folders
from iodc.runtime.presence import first_repeat
from iodc_codegen.analysis import Analysis
from tests.batch.files import image, write
from tests.compiled.site import PROFILE
from tests.rules.built import code, example, item, schema

pytestmark = pytest.mark.filterwarnings("ignore:Invalid value", "ignore:The value length")
PATIENT = {"PatientName": "A^B", "PatientID": "1", "PatientBirthDate": "", "PatientSex": "F"}


def found(source, table, **keywords):
    findings = iodc.validate_module(source, table, **keywords).findings
    return [f"{each.rule} {each.keyword}" for each in findings]


def test_a_module_needs_only_its_own_attributes():
    assert found(item(**PATIENT), "patient") == []
    assert found(item(**PATIENT | {"PatientID": ..., "PatientSex": "X"}), "patient") == [
        "enumerated-value PatientSex",
        "type2-missing PatientID",
    ]


@pytest.mark.parametrize("sex", ["X", None])
def test_a_finding_is_that_of_the_whole_check(sex):
    dataset = image(PatientSex=sex)
    (whole,), (own,) = (
        iodc.validate(dataset).findings,
        iodc.validate_module(dataset, "patient").findings,
    )
    assert (own, own.requirement, own.module) == (whole, whole.requirement, "patient")


def test_the_values_of_its_own_attributes_are_checked_and_no_others():
    dataset = item(**PATIENT | {"PatientBirthDate": "19700231", "PatientID": ["1", "2"]})
    dataset.update(item(StudyDate="x", Modality="", Rows=1, ContentSequence=[item(Date="x")]))
    dataset.add_new("PatientName", "LO", "A")
    dataset.add_new(0x00091001, "LO", "without a creator")
    assert found(dataset, "patient") == [
        "wrong-vr PatientName",
        "wrong-vm PatientID",
        "value-format PatientBirthDate",
    ]


def test_a_code_item_is_checked_with_its_conditions():
    assert found(code("1", "99X"), "code_sequence") == []
    assert found(item(CodeValue="1", CodeMeaning="A"), "code_sequence") == [
        "type1c-missing CodingSchemeDesignator"
    ]


def test_items_within_the_part_are_checked_and_have_their_path():
    dataset = item(**PATIENT, OtherPatientIDsSequence=[item(TypeOfPatientID="TEXT", Rows=1)])
    missing, foreign = iodc.validate_module(dataset, "patient").findings
    assert (missing.keyword, missing.path) == ("PatientID", "OtherPatientIDsSequence[1]")
    assert (foreign.rule, foreign.keyword) == ("foreign-attribute", "Rows")
    assert "Module IOD" not in foreign.message


def test_the_character_set_is_unknown_unless_it_is_given():
    dataset = item(**PATIENT | {"PatientName": "山田^太郎"})
    assert found(dataset, "patient") == []
    dataset.SpecificCharacterSet = "ISO_IR 100"
    assert found(dataset, "patient") == ["character-set PatientName"]


def test_another_modules_attribute_decides_only_if_it_is_there():
    spacing = {"PixelSpacing": [0, 1]}
    assert "pixel-spacing PixelSpacing" not in found(item(**spacing), "image_plane")
    assert "pixel-spacing PixelSpacing" not in found(item(**spacing, Rows=1), "image_plane")
    assert "pixel-spacing PixelSpacing" in found(item(**spacing, Rows=2), "image_plane")


def test_what_is_broken_whatever_the_rest_holds_is_reported():
    group = item(PixelMeasuresSequence=[item(PixelSpacing=[-1, 1])])
    assert found(group, "pixel_measures") == ["pixel-spacing PixelSpacing"]


def test_a_condition_on_the_enclosing_data_set_is_unknown():
    """Pixel Spacing is required unless the Image Type at the top level says otherwise."""
    assert found(item(PixelMeasuresSequence=[Dataset()]), "pixel_measures") == []
    assert found(Dataset(), "pixel_measures") == ["type1-missing PixelMeasuresSequence"]


def test_a_content_item_may_refer_to_one_outside_it():
    reference = item(RelationshipType="INFERRED FROM", ReferencedContentItemIdentifier=[1, 4, 2])
    assert found(item(ContentSequence=[reference]), "document_relationship") == []
    whole = item(ContentSequence=[reference], SOPClassUID=ComprehensiveSRStorage)
    assert found(whole, "document_relationship") == [
        "item-reference ReferencedContentItemIdentifier"
    ]


def test_the_iod_decides_only_if_the_data_set_names_it():
    wanted = "type1c-missing HL7InstanceIdentifier"
    cda, pdf = item(SOPClassUID=EncapsulatedCDAStorage), item(SOPClassUID=EncapsulatedPDFStorage)
    assert [wanted in found(each, "encapsulated_document") for each in (cda, pdf)] == [True, False]
    assert iodc.validate_module(cda, "patient").iod == "Encapsulated CDA"
    named = item(HL7InstanceIdentifier="1")
    barred = "not-allowed HL7InstanceIdentifier"
    assert barred not in found(named, "encapsulated_document")
    named.update(pdf)
    assert barred in found(named, "encapsulated_document")


def test_another_module_of_a_named_iod_may_override_a_type():
    assert found(image(Modality=None), "general_series") == []
    assert found(image(Modality=None, SOPClassUID=None), "general_series") == [
        "type1-missing Modality"
    ]


def test_an_attribute_is_allowed_only_if_some_module_of_the_named_iod_allows_it():
    ultrasound = example("ultrasound_image", PlanarConfiguration=0)
    assert ultrasound.SamplesPerPixel == 1
    assert found(ultrasound, "image_pixel") == ["not-allowed PlanarConfiguration"]
    assert found(example("ophthalmic_tomography_image"), "multi_frame_functional_groups") == []


def test_facts_and_the_hiding_of_values_hold():
    animal = found(item(**PATIENT), "patient", facts={"patient_is_animal": True})
    assert "type1c-missing PatientSpeciesDescription" in animal
    dataset = item(**PATIENT | {"PatientSex": "SECRET"})
    assert "SECRET" not in repr(iodc.validate_module(dataset, "patient"))
    assert "SECRET" in repr(iodc.validate_module(dataset, "patient", show_values=True))


@pytest.mark.long
def test_what_a_profile_demands_of_its_attributes_in_the_iod_is_checked(tmp_path):
    profile = write(tmp_path / "site.yaml", PROFILE)
    assert found(image(Manufacturer=""), "general_equipment", profiles=profile) == [
        "profile-missing InstitutionName"
    ]
    assert found(image(), "patient", profiles=profile) == []


def test_an_empty_data_set_lacks_just_what_each_table_always_needs():
    analysis = Analysis(schema())
    for id_ in table_folders(iodc_validators):
        rows = analysis.table(id_).expanded
        always = {
            each.name
            for each in rows
            if each.row.presence.level in ("1", "2")
            and all(include.presence.required.always for include in each.via)
        }
        findings = iodc.validate_module(Dataset(), id_).findings
        missing = {f.keyword for f in findings if f.rule in ("type1-missing", "type2-missing")}
        assert missing == always, id_


def parts_of(dataset, level, analysis, groups):
    """Each macro that surely applies in or below a data set, with its item."""
    for include in level.includes:
        if include.presence.required.always:
            yield include.name, dataset
    for keyword, rows in level.by_keyword.items():
        items = dataset[keyword].value[:2] if rows[0].inner.rows and keyword in dataset else ()
        for inner in items:
            yield from parts_of(inner, rows[0].inner, analysis, groups)
            for group in groups if rows[0].inner.holds_groups else ():
                if any(each in inner for each in analysis.table(group).by_keyword):
                    yield group, inner


def assert_parts_add_no_fault(dataset, analysis):
    """Whole, and cut down to the table's attributes. Gives the number of parts."""
    result = Checker().check(dataset)
    known = {(each.rule, each.tag) for each in (*result.report.findings, *result.dependents)}
    iod = iodc_validators.SOP_CLASSES.get(dataset.get("SOPClassUID") or "")
    if iod is None or result.report.status != "checked":
        return 0
    groups, parts = [each.name for each in analysis.groups(iod)], []
    for module in (each.name for each in analysis.modules(iod) if each.presence.level == "M"):
        parts += [(module, dataset), *parts_of(dataset, analysis.table(module), analysis, groups)]
    for id_, whole in parts:
        tags = find_table(iodc_validators, id_).compiled.TABLE.tags | {0x00080016}
        cut = Dataset({tag: each for tag, each in whole.items() if first_repeat(tag) in tags})
        for part in (whole, cut):
            findings = iodc.validate_module(part, id_).findings
            assert {(f.rule, f.tag) for f in findings if f.severity == "error"} <= known, (iod, id_)
    return len(parts)


@pytest.mark.parametrize("iod", ["ct_image", "enhanced_ct_image", "key_object_selection_document"])
def test_the_parts_of_an_example_have_no_error(iod):
    assert assert_parts_add_no_fault(example(iod), Analysis(schema())) > 10


@pytest.mark.long
def test_the_parts_of_every_example_have_no_error():
    analysis = Analysis(schema())
    assert sum(assert_parts_add_no_fault(example(iod), analysis) for iod in schema().iods) > 3000


@pytest.mark.long
def test_the_parts_of_real_files_have_no_error_that_the_whole_lacks(shared):
    analysis, parts = Analysis(schema()), 0
    for report in iodc.validate_all([shared / "corpus", shared / "vendors"]):
        if report.ok and report.iod:
            with warnings.catch_warnings(action="ignore"):
                parts += assert_parts_add_no_fault(
                    pydicom.dcmread(report.file, force=True), analysis
                )
    assert parts > 1000
