"""Segmentations, and the times in Frame Content (docs/proposals.md)."""

from copy import deepcopy

import pytest

import iodc
from tests.rules.built import (
    change,
    code,
    content,
    example,
    found,
    frame,
    item,
    shared_groups,
    sparse_segmentation,
    sparse_slide,
    tiled_segmentation,
    with_frames,
)

TIMES = {
    "FrameReferenceDateTime": "20000101120000",
    "FrameAcquisitionDateTime": "20000101120000",
    "FrameAcquisitionDuration": 1,
}


def _without(dataset, group):
    for groups in (shared_groups(dataset), *dataset.PerFrameFunctionalGroupsSequence):
        groups.pop(group, None)
    return dataset


def _label_map(dataset, bits=8):
    change(dataset, BitsAllocated=bits, BitsStored=bits, HighBit=bits - 1)
    dataset["PixelData"].VR = "OW"
    dataset.SOPClassUID = dataset.file_meta.MediaStorageSOPClassUID = "1.2.840.10008.5.1.4.1.1.66.7"
    return change(dataset, SegmentationType="LABELMAP")


def test_frame_content_is_required_when_it_is_not_empty():
    assert found(tiled_segmentation()) == []
    assert found(sparse_segmentation()) == []
    made = _without(sparse_segmentation(), "FrameContentSequence")
    assert found(made) == ["group-missing FrameContentSequence"]


def test_a_segmentation_does_not_share_its_frame_content():
    made = tiled_segmentation()
    assert found(made) == []
    shared_groups(made).FrameContentSequence = [item()]
    assert found(made) == ["group-wrong-side FrameContentSequence"]


@pytest.mark.parametrize("organization", [..., "TILED_SPARSE"])
def test_the_segmentation_group_is_required_unless_tiled_full(organization):
    made = change(sparse_segmentation(), DimensionOrganizationType=organization)
    for number in (1, 2):
        content(made, number).DimensionIndexValues = 1
    _without(made, "SegmentIdentificationSequence")
    assert found(made) == ["group-missing SegmentIdentificationSequence"]
    assert found(with_frames(_label_map(made), 2)) == []
    assert found(tiled_segmentation()) == []


def test_a_slide_position_is_required_without_derivation_unless_tiled_full():
    made = _without(sparse_segmentation(), "DerivationImageSequence")
    del made.ReferencedSeriesSequence
    assert found(made) == []
    # Either group would do, and the table requires each in the other's absence.
    (finding,) = iodc.validate(_without(made, "PlanePositionSlideSequence")).findings
    assert finding.rule == "group-missing"
    assert "requires PlanePositionSlideSequence or DerivationImageSequence" in finding.message
    assert found(tiled_segmentation()) == []


def test_a_frame_of_reference_calls_for_the_geometry_of_each_frame():
    made = sparse_segmentation()
    assert found(made) == []
    _without(made, "PlanePositionSlideSequence")
    assert found(made) == ["segmentation-geometry? FrameOfReferenceUID"]


def test_without_a_frame_of_reference_a_segmentation_needs_derivation():
    made = _without(sparse_segmentation(), "PlanePositionSlideSequence")
    _without(made, "PixelMeasuresSequence")
    change(made, FrameOfReferenceUID=..., PositionReferenceIndicator=...)
    assert found(made) == []
    assert "group-missing DerivationImageSequence" in found(
        _without(made, "DerivationImageSequence")
    )


def test_derivation_has_the_code_for_segmentation():
    made = sparse_segmentation()
    derivation = shared_groups(made).DerivationImageSequence[0]
    derivation.DerivationCodeSequence.insert(0, code("113072"))
    assert found(made) == []
    del derivation.DerivationCodeSequence[1]
    assert found(made) == ["segmentation-derivation-code DerivationCodeSequence"]


def test_a_source_image_has_the_purpose_of_image_processing():
    made = sparse_segmentation()
    assert found(made) == []
    source = shared_groups(made).DerivationImageSequence[0].SourceImageSequence[0]
    source.PurposeOfReferenceCodeSequence = [code("121322", "99LOCAL")]
    assert found(made) == ["segmentation-derivation-code PurposeOfReferenceCodeSequence"]


def test_other_iods_may_use_other_derivation_codes():
    derivation = shared_groups(sparse_segmentation()).DerivationImageSequence
    derivation[0].DerivationCodeSequence = [code("113072")]
    slide = sparse_slide()
    shared_groups(slide).DerivationImageSequence = derivation
    assert "segmentation-derivation-code DerivationCodeSequence" not in found(slide)


def test_tiled_full_has_the_frames_of_every_segment():
    made = tiled_segmentation(segments=3)
    assert (made.NumberOfFrames, found(made)) == (18, [])
    assert found(with_frames(made, 6)) == ["tiled-full-frame-count NumberOfFrames"]


@pytest.mark.parametrize("numbers", [[2] * 6 + [1] * 6, [1, 2] * 6])
def test_tiled_full_goes_through_the_segments_by_rising_number(numbers):
    def naming(segments):
        groups = [
            item(SegmentIdentificationSequence=[item(ReferencedSegmentNumber=n)]) for n in segments
        ]
        return change(tiled_segmentation(), PerFrameFunctionalGroupsSequence=groups)

    assert found(naming(sorted(numbers))) == []
    assert found(naming(numbers)) == ["tiled-full-order SegmentIdentificationSequence"]


@pytest.mark.parametrize("bits", [8, 16])
def test_a_tiled_full_label_map_has_one_frame_for_all_segments(bits):
    made = _label_map(tiled_segmentation(segments=3), bits)
    assert found(with_frames(made, 6)) == []
    assert found(with_frames(made, 18)) == ["tiled-full-frame-count NumberOfFrames"]


@pytest.mark.parametrize("numbers", [(2, 1), (0, 1), (1, 3), (1, 1)])
def test_segments_are_numbered_in_the_order_of_their_frames(numbers):
    made = tiled_segmentation()
    assert found(made) == []
    for segment, number in zip(made.SegmentSequence, numbers, strict=True):
        segment.SegmentNumber = number
    assert found(made) == ["segment-number SegmentNumber"]
    expected = ["segment-number SegmentSequence"] if numbers == (1, 1) else []
    assert found(with_frames(_label_map(made), 6)) == expected


def test_a_frame_names_a_segment_that_is_described():
    made = sparse_segmentation()
    frame(made, 2).SegmentIdentificationSequence[0].ReferencedSegmentNumber = 3
    assert found(made) == ["segment-reference ReferencedSegmentNumber"]


def _mixed_ct():
    """Frame 1 is ORIGINAL and frame 2 is DERIVED; only the first has the times."""
    image = example("enhanced_ct_image")
    types = shared_groups(image).pop("CTImageFrameTypeSequence").value
    image.PerFrameFunctionalGroupsSequence.append(deepcopy(frame(image, 1)))
    for number, origin in enumerate(("ORIGINAL", "DERIVED"), 1):
        frame(image, number).CTImageFrameTypeSequence = deepcopy(types)
        frame(image, number).CTImageFrameTypeSequence[0].FrameType[0] = origin
    change(content(image, 1), **TIMES)
    change(content(image, 2), **dict.fromkeys(TIMES, ...))
    return with_frames(image, 2)


def _missing_times(dataset):
    names = found(dataset)
    return [keyword for keyword in TIMES if f"type1c-missing {keyword}" in names]


@pytest.mark.parametrize("keyword", TIMES)
def test_the_times_are_required_if_this_frame_is_original(keyword):
    image = _mixed_ct()
    before = found(image)
    assert _missing_times(image) == []
    delattr(content(image, 1), keyword)
    assert set(found(image)) - set(before) == {f"type1c-missing {keyword}"}


def test_the_times_are_not_required_under_tiled_full():
    image = _mixed_ct()
    change(content(image, 1), **dict.fromkeys(TIMES, ...))
    assert _missing_times(image) == list(TIMES)
    assert _missing_times(change(image, DimensionOrganizationType="TILED_FULL")) == []


@pytest.mark.parametrize("uid_end", ["2.2", "4.4", "128.1", "77.1.6"])
def test_the_times_are_not_required_of_legacy_converted_images_and_slides(uid_end):
    image = _mixed_ct()
    change(content(image, 1), **dict.fromkeys(TIMES, ...))
    assert _missing_times(image) == list(TIMES)
    assert _missing_times(change(image, SOPClassUID=f"1.2.840.10008.5.1.4.1.1.{uid_end}")) == []


def test_a_photoacoustic_frame_always_has_its_acquisition_time():
    image = change(_mixed_ct(), SOPClassUID="1.2.840.10008.5.1.4.1.1.6.3")
    assert _missing_times(image) == ["FrameAcquisitionDateTime"]
    content(image, 2).FrameAcquisitionDateTime = "20000101120000"
    assert _missing_times(image) == []
