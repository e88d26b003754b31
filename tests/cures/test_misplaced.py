import pytest

import iodc
from tests.rules.built import code, example, item

SHARED, PER_FRAME = "SharedFunctionalGroupsSequence", "PerFrameFunctionalGroupsSequence"
MEASURES = (f"{SHARED}.PixelMeasuresSequence", f"{PER_FRAME}.PixelMeasuresSequence")


def finding(dataset, keyword, rule="foreign-attribute"):
    findings = iodc.validate(dataset).findings
    (found,) = (each for each in findings if (each.rule, each.keyword) == (rule, keyword))
    return found


def advice(dataset, keyword):
    found = finding(dataset, keyword)
    return found.message.partition("; ")[2], *found.expected


def test_geometry_at_the_top_level_is_sent_to_its_functional_group():
    words, kind, places = advice(example("segmentation", PixelSpacing=[1, 1]), "PixelSpacing")
    assert words.startswith(
        "it belongs in PixelMeasuresSequence of the shared or per-frame functional groups"
    )
    assert (kind, places) == ("place", MEASURES)


def test_a_group_that_must_be_per_frame_is_not_sent_to_the_shared_item():
    image = example("enhanced_ct_image", FrameContentSequence=[item()])
    assert advice(image, "FrameContentSequence")[1:] == ("place", (PER_FRAME,))


@pytest.mark.parametrize("holder", [None, "FrameAnatomySequence"])
def test_an_attribute_beside_its_group_or_in_another_is_sent_to_it(holder):
    image = example("enhanced_ct_image")
    shared = image.SharedFunctionalGroupsSequence[0]
    (shared[holder][0] if holder else shared).SpacingBetweenSlices = 1
    assert advice(image, "SpacingBetweenSlices")[1:] == ("place", MEASURES)


def test_both_findings_tell_of_an_attribute_that_was_moved():
    image = example("ct_image", PatientSex=..., DeviceSequence=[code("1", "99X")])
    image.DeviceSequence[0].PatientSex = "O"
    words = "it belongs at the top level, where it is missing"
    assert advice(image, "PatientSex") == (words, "place", ("",))
    missing = finding(image, "PatientSex", "type2-missing")
    assert missing.message.endswith("; PatientSex is misplaced in an item of DeviceSequence")


def test_a_missing_group_tells_where_its_attributes_are():
    image = example("enhanced_ct_image", FrameLaterality="U")
    del image.SharedFunctionalGroupsSequence[0].FrameAnatomySequence
    assert advice(image, "FrameLaterality")[0].endswith(", and FrameAnatomySequence is missing")
    missing = finding(image, "FrameAnatomySequence", "group-missing")
    assert missing.message.endswith("; FrameLaterality is misplaced at the top level")


def test_an_attribute_of_one_sequence_alone_is_sent_there():
    assert advice(example("ct_image", RequestedProcedureID="1"), "RequestedProcedureID") == (
        "it belongs in an item of RequestAttributesSequence",
        "place",
        ("RequestAttributesSequence",),
    )


def test_an_attribute_is_sent_to_the_enclosing_or_a_nested_item():
    protocol = code("1", "99X")
    protocol.ScheduledProcedureStepID = "1"
    request = item(ScheduledProtocolCodeSequence=[protocol], ProtocolContextSequence=[])
    image = example("ct_image", RequestAttributesSequence=[request])
    assert advice(image, "ScheduledProcedureStepID") == (
        "it belongs in the enclosing item, of RequestAttributesSequence",
        "place",
        ("RequestAttributesSequence",),
    )
    assert advice(image, "ProtocolContextSequence") == (
        "it belongs in an item of its ScheduledProtocolCodeSequence",
        "place",
        ("RequestAttributesSequence.ScheduledProtocolCodeSequence",),
    )


@pytest.mark.parametrize(
    ("iod", "keyword", "value"),
    [
        ("ct_image", "CodeValue", "1"),
        ("ct_image", "StorageMediaFileSetUID", "2.25.1"),
        ("enhanced_ct_image", "ReferencedSOPInstanceUID", "2.25.1"),
        ("comprehensive_sr", "OperatorsName", "A^B"),
        ("comprehensive_sr", "StationAETitle", "A"),
    ],
)
def test_a_sequence_in_which_it_means_something_else_is_no_cure(iod, keyword, value):
    assert advice(example(iod, **{keyword: value}), keyword) == ("", "absent", ())


def test_what_describes_a_referenced_instance_is_not_sent_to_the_top_level():
    reference = item(
        ReferencedSOPClassUID="1.2.840.10008.5.1.4.1.1.2",
        ReferencedSOPInstanceUID="2.25.9",
        SeriesDescription="Another",
    )
    reference.SOPInstanceUID = "2.25.9"
    image = example("ct_image", ReferencedImageSequence=[reference])
    words = "the IOD defines it for the top level"
    assert advice(image, "SeriesDescription") == (words, "absent", ())
    assert advice(image, "SOPInstanceUID")[0] == "such an item has ReferencedSOPInstanceUID"


def test_a_second_one_in_an_item_is_not_said_to_belong_elsewhere():
    image = example("ct_image", DeviceSequence=[code("1", "99X")])
    image.DeviceSequence[0].Rows = 1
    words = "it is defined at the top level, which has one too"
    assert advice(image, "Rows") == (words, "absent", ())


def test_an_attribute_of_a_macro_that_does_not_apply_names_the_macro():
    text = item(RelationshipType="CONTAINS", ValueType="TEXT", TextValue="A")
    text.ConceptNameCodeSequence, text.ContinuityOfContent = [code("1", "99X")], "SEPARATE"
    report = example("comprehensive_sr", ContentSequence=[text])
    words = "it is of the Container Macro, which does not apply to this item"
    assert advice(report, "ContinuityOfContent") == (words, "absent", ())
