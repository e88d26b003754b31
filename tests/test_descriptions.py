import dataclasses

import pytest

import iodc
import iodc_validators
from iodc.descriptions import Codes, Condition
from iodc.packages import requirement_ids
from tests.rules.built import schema


def one(records, **wanted):
    (found,) = (e for e in records if all(getattr(e, k) == v for k, v in wanted.items()))
    return found


def attributes(iod, module):
    return one(iodc.describe_iod(iod).modules, id=module).attributes


def test_an_iod_is_found_by_any_of_its_names():
    uid = "1.2.840.10008.5.1.4.1.1.2"
    for name in ("ct_image", "CT Image", "CT Image Storage", uid):
        described = iodc.describe_iod(name)
        assert (described.id, described.sop_classes) == ("ct_image", (uid,))
    with pytest.raises(iodc.IodcError, match="did you mean ct_image"):
        iodc.describe_iod("ct_imge")
    with pytest.raises(dataclasses.FrozenInstanceError):
        described.modules[0].attributes[0].type = "3"


def test_modules_and_groups_have_their_usage_and_conditions():
    ct = iodc.describe_iod("ct_image")
    patient, energy = one(ct.modules, id="patient"), one(ct.modules, id="multi_energy_ct_image")
    assert (patient.usage, patient.entity, patient.required_if) == ("M", "Patient", None)
    assert (energy.usage, energy.required_if.words) == ("C", "MultienergyCTAcquisition is YES")
    assert ct.functional_groups == ()
    content = one(iodc.describe_iod("enhanced_ct_image").functional_groups, id="frame_content")
    assert (content.usage, content.side) == ("M", "per_frame")
    assert content.attributes[0].items == (1, 1)


def test_a_macros_row_is_in_its_place_with_its_condition_and_values():
    row = one(attributes("ct_image", "image_pixel"), keyword="PlanarConfiguration")
    assert (row.tag, row.vr, row.type) == ("(0028,0006)", "US", "1C")
    assert row.required_if == Condition("SamplesPerPixel is greater than 1", "SamplesPerPixel > 1")
    assert (row.allowed_if.formula, row.values[0].values) == ("False", (0, 1))
    assert "image_pixel_description/PlanarConfiguration/required" in row.requirements


def test_a_sequence_has_its_items_rows_and_its_context_groups():
    species = one(attributes("ct_image", "patient"), keyword="PatientSpeciesCodeSequence")
    assert one(species.attributes, keyword="CodeMeaning").type == "1"
    assert species.codes == (Codes("defined", ("7454",)),)


def test_a_recursive_macro_is_given_once_and_an_include_has_its_condition():
    top = attributes("comprehensive_sr", "sr_document_content")
    outer = one(top, keyword="ContentSequence")
    inner = one(outer.attributes, keyword="ContentSequence")
    assert (outer.is_recursive, inner.is_recursive, inner.attributes) == (False, True, ())
    assert "NUM" in one(top, keyword="MeasuredValueSequence").included_if[0].formula


def test_the_rules_and_templates_are_those_of_the_iod():
    def barred(iod):
        group = one(iodc.describe_iod(iod).functional_groups, id="pixel_measures")
        return [each.keyword for each in group.rules if each.rule == "attribute-barred"]

    assert (barred("enhanced_rt_image"), barred("enhanced_ct_image")) == (
        ["ImagerPixelSpacing"],
        [],
    )
    (use,) = (e for e in iodc.describe_iod("key_object_selection_document").templates if e.binds)
    assert (use.ids, use.within) == (("2010",), ())


@pytest.mark.long
def test_the_iods_have_the_requirements_of_their_validators():
    def ids(record):
        yield from record.requirements
        yield from (each.requirement for each in getattr(record, "rules", ()))
        for inner in record.attributes:
            yield from ids(inner)

    found = set()
    for iod in map(iodc.describe_iod, schema().iods):
        found.update(each.requirement for each in iod.rules)
        found.update(id_ for each in (*iod.modules, *iod.functional_groups) for id_ in ids(each))
    compiled, owners = set(requirement_ids(iodc_validators, "")), {e.split("/")[0] for e in found}
    assert found <= compiled
    # The ban of an include is no attribute's, and shows in `included_if`.
    rest = {each for each in compiled - found if each.split("/")[0] in owners}
    assert {each for each in rest if not each.endswith("/forbidden")} == set()
