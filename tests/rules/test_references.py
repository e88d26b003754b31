"""References within one instance. tests/ledger/cases/references.yaml has a case for each rule."""

from copy import deepcopy

import pytest
from pydicom import uid

import iodc
from tests.rules.built import change, example, found, frame, item, sparse_segmentation

SLIDE = uid.VLWholeSlideMicroscopyImageStorage


def reference(sop_class, instance="2.25.999"):
    return item(ReferencedSOPClassUID=sop_class, ReferencedSOPInstanceUID=instance)


def source(segmentation, number):
    return frame(segmentation, number).DerivationImageSequence[0].SourceImageSequence[0]


def listed(dataset):
    return dataset.ReferencedSeriesSequence[0].ReferencedInstanceSequence


@pytest.fixture
def segmentation():
    """Each frame has a source of its own, and all else alike."""
    made = sparse_segmentation()
    group = made.SharedFunctionalGroupsSequence[0].pop("DerivationImageSequence").value
    for number in (1, 2):
        frame(made, number).DerivationImageSequence = deepcopy(group)
        source(made, number).ReferencedSOPInstanceUID = f"2.25.10{number}"
        listed(made).append(reference(SLIDE, f"2.25.10{number}"))
    assert found(made) == []
    return made


def test_an_unlisted_source_is_found_in_a_frame_that_is_like_the_one_before(segmentation):
    source(segmentation, 2).ReferencedSOPInstanceUID = "2.25.109"
    (finding,) = iodc.validate(segmentation).findings
    assert finding.rule == "instance-unlisted"
    assert finding.path.startswith("PerFrameFunctionalGroupsSequence[2].")


def test_a_class_for_an_instance_is_found_in_a_frame_like_the_one_before(segmentation):
    source(segmentation, 2).ReferencedSOPInstanceUID = SLIDE
    listed(segmentation)[-1].ReferencedSOPInstanceUID = SLIDE
    assert found(segmentation) == ["uid-kind ReferencedSOPInstanceUID"] * 2


def test_a_second_class_is_found_in_a_frame_like_the_one_before(segmentation):
    listed(segmentation)[-1].ReferencedSOPClassUID = uid.VLPhotographicImageStorage
    listed(segmentation).append(deepcopy(listed(segmentation)[-1]))
    (finding,) = iodc.validate(segmentation).findings
    assert finding.rule == "references-disagree"
    assert finding.path.startswith("PerFrameFunctionalGroupsSequence[2].")


def test_a_source_may_be_listed_under_another_study(segmentation):
    series = item(
        SeriesInstanceUID="2.25.7", ReferencedInstanceSequence=[listed(segmentation).pop()]
    )
    study = item(StudyInstanceUID="2.25.8", ReferencedSeriesSequence=[series])
    segmentation.StudiesContainingOtherReferencedInstancesSequence = [study]
    assert found(segmentation) == []


def test_a_gap_in_the_list_is_the_only_finding(segmentation):
    del listed(segmentation)[-1].ReferencedSOPInstanceUID
    assert found(segmentation) == ["type1-missing ReferencedSOPInstanceUID"]


def test_no_list_at_all_is_one_finding(segmentation):
    assert len(found(change(segmentation, ReferencedSeriesSequence=...))) == 1


def test_what_is_in_no_study_need_not_be_listed(segmentation):
    protocol = reference(uid.CTDefinedProcedureProtocolStorage, "2.25.3")
    change(
        segmentation,
        ReferencedStudySequence=[reference("1.2.840.10008.3.1.2.3.1", "2.25.1")],
        ReferencedPerformedProcedureStepSequence=[reference("1.2.3.4", "2.25.2")],
        ReferencedDefinedProtocolSequence=[protocol],
    )
    assert found(segmentation) == []


def test_a_patients_photo_need_not_be_listed(segmentation):
    photo = item(
        TypeOfInstances="DICOM",
        StudyInstanceUID="2.25.1",
        SeriesInstanceUID="2.25.2",
        ReferencedSOPSequence=[reference(uid.VLPhotographicImageStorage)],
        DICOMRetrievalSequence=[item(RetrieveAETitle="ARCHIVE")],
    )
    assert found(change(segmentation, ReferencedPatientPhotoSequence=[photo])) == []


def test_an_image_without_the_optional_module_lists_nothing():
    image = example("ct_image", SourceImageSequence=[reference(uid.CTImageStorage)])
    assert found(image) == []


@pytest.mark.parametrize(
    ("sop_class", "expected"),
    [
        ("1.3.12.2.1107.5.9.1", []),
        ("1.2.840.10008.5.1.4.1.1.6", []),
        ("1.2.840.10008.5.1.4.1.1.9999", ["unknown-referenced-class? ReferencedSOPClassUID"]),
        (uid.JPEGBaseline8Bit, ["uid-kind ReferencedSOPClassUID"]),
        ("1.2.840.10008.1.1", ["uid-kind ReferencedSOPClassUID"]),
    ],
)
def test_private_retired_and_newer_classes_are_no_error(sop_class, expected):
    assert found(example("ct_image", SourceImageSequence=[reference(sop_class)])) == expected


@pytest.mark.parametrize(
    ("sop_class", "expected"),
    [
        (uid.CTImageStorage, ["implied-value? ReferencedSOPInstanceUID"]),
        (uid.ColorPaletteStorage, []),
    ],
)
def test_only_a_palette_may_have_an_unknown_uid_under_the_standards_root(sop_class, expected):
    references = [reference(sop_class, "1.2.840.10008.1.5.999")]
    assert found(example("ct_image", SourceImageSequence=references)) == expected


def test_a_study_may_be_given_two_classes():
    classes = "1.2.840.10008.3.1.2.3.1", "1.2.840.10008.3.1.2.3.2"
    assert found(example("ct_image", ReferencedStudySequence=[*map(reference, classes)])) == []
