"""References to frames of the same instance (docs/proposals.md)."""

from copy import deepcopy

import pytest
from pydicom.tag import Tag

import iodc
from tests.rules.built import change, code, example, found, item, tiled_slide, with_frames

MAP = "TwoDimensionalToThreeDimensionalMapSequence"


def _context(**changes):
    made = item(ValueType="TEXT", ConceptNameCodeSequence=[code("1", "99X")], TextValue="At rest")
    return [change(made, **changes)]


def _errors(dataset):
    return [name for name in found(dataset) if "?" not in name]


def _eye(*references):
    image = example("wide_field_ophthalmic_photography_3d_coordinates_image")
    change(with_frames(image, 3), FrameIncrementPointer=Tag("FrameTime"), FrameTime=40)
    first = image[MAP][0]
    image[MAP].value = [change(deepcopy(first), ReferencedFrameNumber=r) for r in references]
    return image


def test_referenced_frame_numbers_is_retired_for_referenced_frame_number():
    image = _eye([1, 2, 3])
    assert found(image) == []
    image[MAP][0].ReferencedFrameNumbers = [1, 2, 3]
    [finding] = iodc.validate(image).findings
    assert (finding.rule, finding.keyword) == ("retired-attribute", "ReferencedFrameNumbers")
    assert "ReferencedFrameNumber" in finding.message.replace("ReferencedFrameNumbers", "")


def test_each_item_of_the_map_names_its_frames():
    assert found(_eye(1, [2, 3])) == []
    assert found(_eye(1, ...)) == ["type1-missing ReferencedFrameNumber"]


def test_each_item_of_the_map_has_its_points():
    image = _eye([1, 2, 3])
    assert found(image) == []
    del image[MAP][0].NumberOfMapPoints
    assert found(image) == ["type1-missing NumberOfMapPoints"]
    image[MAP][0].NumberOfMapPoints = 0
    assert found(image) == ["map-point-count NumberOfMapPoints"]


@pytest.mark.parametrize("references", [(1, 2), (1, [2, 3], 3), (1, [2, 2])])
def test_the_map_names_each_frame_once_and_only_once(references):
    assert found(_eye(3, [2, 1])) == []
    assert found(_eye(*references)) == [f"frame-map-coverage {MAP}"]


@pytest.mark.parametrize("number", [0, 4])
def test_the_map_names_only_frames_that_exist(number):
    assert found(_eye([1, 2], 3)) == []
    assert found(_eye([1, 2], number)) == ["frame-number-range ReferencedFrameNumber"]


@pytest.mark.parametrize("number", [0, 7])
def test_a_context_item_names_only_frames_that_exist(number):
    slide = change(tiled_slide(), AcquisitionContextSequence=_context(ReferencedFrameNumber=[1, 6]))
    assert _errors(slide) == []
    slide.AcquisitionContextSequence = _context(ReferencedFrameNumber=[1, number])
    assert _errors(slide) == ["frame-number-range ReferencedFrameNumber"]


@pytest.mark.parametrize("keyword", ["ReferencedFrameNumber", "ReferencedFrameNumbers"])
def test_the_context_of_an_nm_image_is_for_all_frames(keyword):
    state = item(
        ValueType="CODE",
        ConceptNameCodeSequence=[change(code("109054"), CodeMeaning="Patient State")],
        ConceptCodeSequence=[code("128975004", "SCT")],
    )
    image = example("nuclear_medicine_image", AcquisitionContextSequence=[state, *_context()])
    assert _errors(image) == []
    image.AcquisitionContextSequence = [state, *_context(**{keyword: 1})]
    assert _errors(image) == [f"nm-context-frames {keyword}"]


@pytest.mark.parametrize(
    ("keyword", "value"),
    [
        ("ConceptCodeSequence", [code("2", "99X")]),
        ("NumericValue", 1),
        ("MeasurementUnitsCodeSequence", [code("mm", "UCUM")]),
        ("Date", "20000101"),
        ("Time", "1200"),
        ("PersonName", "Some^One"),
    ],
)
def test_the_value_attributes_of_a_context_item_are_exclusive(keyword, value):
    assert found(change(tiled_slide(), AcquisitionContextSequence=_context())) == []
    slide = change(tiled_slide(), AcquisitionContextSequence=_context(**{keyword: value}))
    assert found(slide) == [f"not-allowed {keyword}"]


def test_a_context_item_has_a_name_and_a_value_with_its_units():
    number = {"ValueType": "NUMERIC", "TextValue": ..., "NumericValue": 1}
    units = {"MeasurementUnitsCodeSequence": [code("mm", "UCUM")]}
    for changes, expected in [
        ({**number, **units}, []),
        (number, ["type1c-missing MeasurementUnitsCodeSequence"]),
        ({"TextValue": ...}, ["type1c-missing TextValue"]),
        ({"ConceptNameCodeSequence": ...}, ["type1-missing ConceptNameCodeSequence"]),
    ]:
        slide = change(tiled_slide(), AcquisitionContextSequence=_context(**changes))
        assert found(slide) == expected
