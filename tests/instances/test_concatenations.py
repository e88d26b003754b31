"""The parts of a concatenation, alone and together."""

from copy import deepcopy

import pytest

from tests.rules.built import between, change, concatenation, found, found_between, shared_groups


def test_the_parts_of_a_whole_concatenation_agree():
    assert found_between(*concatenation(1, 3, 2)) == []


@pytest.mark.parametrize(("kept", "lacking"), [((0, 1), "3"), ((0, 2), "2"), ((2,), "1 to 2")])
def test_a_part_that_was_not_checked_is_a_warning(kept, lacking):
    parts = concatenation(1, 3, 2)
    [(_, finding)] = between(*(parts[position] for position in kept))
    assert (finding.rule, finding.severity) == ("concatenation-incomplete", "warning")
    assert finding.message.endswith(f"lack {lacking}")


def test_a_part_begins_where_the_one_before_ends():
    parts = concatenation(1, 3, 2, total=False)
    parts[1].ConcatenationFrameOffsetNumber = 2
    assert found_between(*parts) == ["1: concatenation-offset ConcatenationFrameOffsetNumber"]


def test_parts_leave_room_for_one_that_was_not_checked():
    first, _, last = concatenation(3, 1, 2)
    last.ConcatenationFrameOffsetNumber = 3
    assert "1: concatenation-offset ConcatenationFrameOffsetNumber" in found_between(first, last)


def test_two_parts_do_not_have_one_number():
    parts = concatenation(3, 3)
    parts[1].InConcatenationNumber = 1
    assert found_between(*parts) == ["1: concatenation-number-repeated InConcatenationNumber"]


def test_a_copy_of_a_part_is_not_another_part():
    parts = concatenation(3, 3, total=False)
    copied = "sop-instance-uid-duplicate? SOPInstanceUID"
    assert found_between(*parts, deepcopy(parts[0])) == [f"2: {copied}"]
    assert found_between(parts[0], deepcopy(parts[0])) == [
        "0: tiled-full-incomplete? NumberOfFrames",
        f"1: {copied}",
    ]


@pytest.mark.parametrize(
    ("keyword", "value"),
    [
        ("InstanceNumber", 9),
        ("SOPInstanceUIDOfConcatenationSource", "2.25.9"),
        ("SeriesInstanceUID", "2.25.9"),
        ("Modality", "OT"),
    ],
)
def test_the_parts_have_the_same_attributes(keyword, value):
    parts = concatenation(2, 2, 2)
    change(parts[0], **{keyword: value}, InstanceCreationTime="0930")
    assert found_between(*parts) == [f"0: concatenation-mismatch {keyword}"]


def test_the_parts_have_the_same_shared_groups():
    parts = concatenation(3, 3)
    shared_groups(parts[1]).PixelMeasuresSequence[0].PixelSpacing = [1, 2]
    assert found_between(*parts) == ["1: concatenation-mismatch SharedFunctionalGroupsSequence"]


def test_an_attribute_is_in_every_part_or_in_none():
    parts = concatenation(3, 3)
    parts[0].ImageComments = "Only here"
    assert found_between(*parts) == ["1: concatenation-value-missing ImageComments"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"InConcatenationNumber": 0}, "concatenation-number-range InConcatenationNumber"),
        ({"InConcatenationNumber": 4}, "concatenation-number-range InConcatenationNumber"),
        ({"InConcatenationNumber": 1}, "concatenation-start ConcatenationFrameOffsetNumber"),
        (
            {"ConcatenationFrameOffsetNumber": 0},
            "concatenation-start ConcatenationFrameOffsetNumber",
        ),
    ],
)
def test_one_part_shows_a_number_or_offset_that_cannot_be(changes, expected):
    part = concatenation(3, 1, 2)[1]
    assert found(part) == ["concatenation-incomplete? InConcatenationNumber"]
    assert [name for name in found(change(part, **changes)) if "?" not in name] == [expected]


def test_a_concatenation_has_at_least_two_parts():
    [whole] = concatenation(6)
    assert found(whole) == ["concatenation-total InConcatenationTotalNumber"]
