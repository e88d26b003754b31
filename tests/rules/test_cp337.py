"""The frame pointers of X-ray images (docs/proposals.md)."""

import pytest
from pydicom.tag import Tag

from tests.rules.built import change, example, found, with_frames

LABELS = ["Hip", "Knee", "Foot"]


def _run(**changes):
    image = example(
        "x_ray_angiographic_image",
        FrameIncrementPointer=Tag("FrameTime"),
        FrameTime=40,
        PositionerMotion="STATIC",
    )
    return change(with_frames(image, 3), **changes)


def _pointers(*keywords):
    return [Tag(keyword) for keyword in keywords]


def test_a_multi_frame_image_has_a_frame_increment_pointer():
    assert found(_run()) == []
    assert found(example("x_ray_angiographic_image")) == []
    image = _run(FrameIncrementPointer=..., FrameTime=...)
    assert found(image) == ["type1c-missing FrameIncrementPointer"]


def test_the_frame_increment_is_frame_time_or_its_vector():
    pointer = Tag("FrameTimeVector")
    assert (
        found(_run(FrameIncrementPointer=pointer, FrameTime=..., FrameTimeVector=[0, 4, 4])) == []
    )
    pointer = Tag("FrameLabelVector")
    image = _run(FrameIncrementPointer=pointer, FrameTime=..., FrameLabelVector=LABELS)
    assert found(image) == ["enumerated-value FrameIncrementPointer"]


@pytest.mark.parametrize("keyword", ["FrameTime", "FrameTimeVector"])
def test_the_frame_dimension_pointer_does_not_name_time_alone(keyword):
    image = _run(FrameIncrementPointer=Tag(keyword), FrameTime=..., FrameLabelVector=LABELS)
    setattr(image, keyword, 40 if keyword == "FrameTime" else [0, 40, 40])
    assert found(change(image, FrameDimensionPointer=_pointers(keyword, "FrameLabelVector"))) == []
    image.FrameDimensionPointer = Tag(keyword)
    assert found(image) == ["not-allowed FrameDimensionPointer"]


@pytest.mark.parametrize(
    "keyword",
    [
        "PositionerPrimaryAngleIncrement",
        "PositionerSecondaryAngleIncrement",
        "TableVerticalIncrement",
        "TableLongitudinalIncrement",
        "TableLateralIncrement",
        "FrameLabelVector",
    ],
)
def test_the_frame_dimension_pointer_has_defined_terms(keyword):
    noted = "frame-dimension-term! FrameDimensionPointer"
    image = _run(FrameDimensionPointer=_pointers("FrameTime", keyword))
    assert noted not in found(image, notes=True)
    image.FrameDimensionPointer.append(Tag("Rows"))
    assert noted in found(image, notes=True)


@pytest.mark.parametrize("labels", [..., ""])
def test_the_frame_dimension_pointer_leads_to_a_value(labels):
    image = _run(FrameDimensionPointer=Tag("FrameLabelVector"), FrameLabelVector=LABELS)
    assert found(image) == []
    change(image, FrameLabelVector=labels)
    assert found(image) == ["frame-pointer-target FrameDimensionPointer"]


def test_the_frame_increment_pointer_leads_to_a_value():
    assert found(_run(FrameTime=...)) == ["frame-pointer-target FrameIncrementPointer"]
    assert found(_run(FrameTime=..., CineRate=25)) == [
        "frame-pointer-target FrameIncrementPointer",
        "module-incomplete? FrameTime",
    ]
    image = example("multi_frame_grayscale_byte_secondary_capture_image", InstanceNumber=1)
    with_frames(image, 2)
    before = found(change(image, FrameIncrementPointer=Tag("InstanceNumber")))
    change(image, FrameIncrementPointer=Tag("AcquisitionNumber"))
    assert set(found(image)) - set(before) == {"frame-pointer-target FrameIncrementPointer"}


@pytest.mark.parametrize("labels", [LABELS[:2], [*LABELS, "Toe"]])
def test_the_frame_label_vector_has_one_value_for_each_frame(labels):
    assert found(_run(FrameLabelVector=LABELS)) == []
    assert found(example("x_ray_angiographic_image", FrameLabelVector="Hip")) == []
    assert found(_run(FrameLabelVector=labels)) == ["frame-vector-count FrameLabelVector"]


def test_a_vector_that_is_the_frame_increment_has_one_value_for_each_frame():
    image = _run(
        FrameIncrementPointer=Tag("FrameTimeVector"), FrameTime=..., FrameTimeVector=[0, 4]
    )
    assert found(image) == ["frame-vector-count FrameIncrementPointer"]
