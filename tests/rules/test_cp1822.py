"""Dimensions, functional groups and TILED_FULL (docs/proposals.md)."""

from copy import deepcopy

import pytest
from pydicom.tag import Tag

from tests.rules.built import (
    between,
    change,
    concatenation,
    content,
    dimension,
    example,
    found,
    found_between,
    frame,
    item,
    shared_groups,
    slide_position,
    sparse_segmentation,
    sparse_slide,
    tiled_slide,
    with_frames,
)


@pytest.mark.parametrize("organization", [..., "TILED_SPARSE"])
def test_dimension_index_sequence_is_required_unless_tiled_full(organization):
    assert found(tiled_slide()) == []
    slide = change(sparse_slide(), DimensionOrganizationType=organization)
    assert found(slide) == []
    del slide.DimensionIndexSequence
    for groups in slide.PerFrameFunctionalGroupsSequence:
        del groups.FrameContentSequence
    assert found(slide) == ["type1c-missing DimensionIndexSequence"]


def test_explicit_dimensions_need_index_values_in_frame_content():
    slide = change(tiled_slide(), DimensionIndexSequence=sparse_slide().DimensionIndexSequence)
    slide.PerFrameFunctionalGroupsSequence = [
        item(FrameContentSequence=[item(DimensionIndexValues=index)]) for index in [1, 2, 3] * 2
    ]
    assert found(slide) == []
    del content(slide, 2).DimensionIndexValues
    assert found(slide) == ["type1c-missing DimensionIndexValues"]


def test_dimension_organization_needs_its_sequence_and_uid():
    slide = sparse_slide()
    assert found(slide) == []
    del slide.DimensionIndexSequence[0].DimensionOrganizationUID
    assert found(slide) == ["type1-missing DimensionOrganizationUID"]
    slide = change(sparse_slide(), DimensionOrganizationSequence=[])
    assert found(slide) == ["type1-empty DimensionOrganizationSequence"]


def test_dimension_organization_type_has_defined_terms():
    assert found(sparse_slide(), notes=True) == []
    slide = change(sparse_slide(), DimensionOrganizationType="SPIRAL")
    assert found(slide, notes=True) == ["defined-term! DimensionOrganizationType"]


def test_a_dimension_belongs_to_a_listed_organization():
    slide = sparse_slide()
    slide.DimensionIndexSequence[0].DimensionOrganizationUID = "2.25.5"
    assert found(slide) == ["dimension-organization-unlisted DimensionOrganizationUID"]
    slide.DimensionOrganizationSequence.append(item(DimensionOrganizationUID="2.25.5"))
    assert found(slide) == []


def test_per_frame_groups_may_be_omitted_only_if_no_frame_needs_them():
    slide = tiled_slide()
    slide.DimensionIndexSequence = sparse_slide().DimensionIndexSequence
    assert found(slide) == []
    slide.DimensionOrganizationType = "TILED_SPARSE"
    assert found(slide) == [
        "group-missing PlanePositionSlideSequence",
        "group-missing OpticalPathIdentificationSequence",
    ]
    image = example("enhanced_ct_image", PerFrameFunctionalGroupsSequence=...)
    assert found(image) == ["per-frame-groups-missing PerFrameFunctionalGroupsSequence"]


def test_per_frame_groups_have_one_item_for_each_frame():
    slide = sparse_slide()
    assert found(slide) == []
    expected = ["per-frame-item-count PerFrameFunctionalGroupsSequence"]
    assert found(change(sparse_slide(), NumberOfFrames=4)) == expected
    del slide.PerFrameFunctionalGroupsSequence[-1]
    assert found(slide) == expected


def _with_private_group(values=("A", "B", "C")):
    """Each frame gives the creator another block, and the pointers name the first."""
    slide = sparse_slide()
    for number, value in enumerate(values):
        inner = item()
        for holder in (inner, frame(slide, number + 1)):
            holder.add_new((0x0029, 0x10 + number), "LO", "MAKER")
        inner.add_new((0x0029, 0x1002 + number * 0x100), "LO", value)
        frame(slide, number + 1).add_new((0x0029, 0x1001 + number * 0x100), "SQ", [inner])
    slide.DimensionIndexSequence = [
        change(
            dimension(0x00291002, 0x00291001),
            DimensionIndexPrivateCreator="MAKER",
            FunctionalGroupPrivateCreator="MAKER",
        )
    ]
    return slide


@pytest.mark.parametrize(
    "creator", ["DimensionIndexPrivateCreator", "FunctionalGroupPrivateCreator"]
)
def test_a_private_pointer_needs_its_creator(creator):
    slide = _with_private_group()
    assert found(slide, notes=True) == []
    delattr(slide.DimensionIndexSequence[0], creator)
    assert found(slide) == [f"type1c-missing {creator}"]
    public = sparse_slide()
    setattr(public.DimensionIndexSequence[0], creator, "MAKER")
    assert found(public) == [f"not-allowed {creator}"]


def test_a_private_attribute_is_found_in_whichever_block_its_creator_has():
    slide = _with_private_group()
    content(slide, 3).DimensionIndexValues = 2
    assert found(slide) == ["dimension-index-ambiguous? DimensionIndexPointer"]


def test_an_attribute_inside_a_group_needs_the_functional_group_pointer():
    slide = sparse_slide()
    del slide.DimensionIndexSequence[0].FunctionalGroupPointer
    assert found(slide) == ["type1c-missing FunctionalGroupPointer"]
    slide.DimensionIndexSequence = [dimension("PlanePositionSlideSequence")]
    assert found(slide) == []
    slide.DimensionIndexSequence[0].FunctionalGroupPointer = Tag("PlanePositionSlideSequence")
    assert found(slide) == ["not-allowed FunctionalGroupPointer"]


def test_a_group_that_tiled_full_implies_needs_the_functional_group_pointer():
    slide = change(tiled_slide(), DimensionIndexSequence=sparse_slide().DimensionIndexSequence)
    assert found(slide) == []
    del slide.DimensionIndexSequence[0].FunctionalGroupPointer
    assert found(slide) == ["dimension-group-pointer-implied FunctionalGroupPointer"]


@pytest.mark.parametrize(
    "pointers",
    [
        ("ColumnPositionInTotalImagePixelMatrix", "PixelMeasuresSequence"),
        ("EffectiveEchoTime", "MREchoSequence"),
        ("EffectiveEchoTime",),
    ],
)
def test_the_pointers_of_a_dimension_lead_to_an_attribute(pointers):
    slide = change(sparse_slide(), DimensionIndexSequence=[dimension(*pointers)])
    assert found(slide) == ["dimension-pointer-target DimensionIndexPointer"]
    slide = sparse_slide(indices=[1, 1, 1])
    slide.DimensionIndexSequence = [dimension("EffectiveEchoTime", "MREchoSequence")]
    assert found(slide) == []


@pytest.mark.parametrize(
    "pointers", [("FrameContentSequence",), ("DimensionIndexValues", "FrameContentSequence")]
)
def test_a_dimension_does_not_index_the_index_values(pointers):
    slide = change(sparse_slide(), DimensionIndexSequence=[dimension(*pointers)])
    assert found(slide) == ["dimension-pointer-circular DimensionIndexPointer"]


def test_a_frame_has_as_many_index_values_as_there_are_dimensions():
    slide = sparse_slide()
    assert found(slide) == []
    content(slide, 2).DimensionIndexValues = [2, 1]
    assert found(slide) == ["dimension-index-count DimensionIndexValues"]


def test_indices_start_at_1():
    assert found(sparse_slide(indices=[3, 1, 2])) == []
    assert found(sparse_slide(indices=[0, 1, 2])) == ["dimension-index-zero DimensionIndexValues"]
    assert found(sparse_slide(indices=[2, 3, 4])) == ["dimension-index-gap? DimensionIndexValues"]


def _two_slides(columns, indices):
    return sparse_slide(), change(sparse_slide(columns, indices), SOPInstanceUID="2.25.6")


def test_indices_rise_by_1_across_the_instances_of_an_organization():
    assert found_between(*_two_slides([13, 17], [4, 5])) == []
    [(_, finding)] = between(*_two_slides([13, 17], [5, 4_000_000_000]))
    assert (finding.rule, finding.severity) == ("dimension-index-gap", "warning")
    assert finding.path == "DimensionIndexSequence[1]"
    assert finding.message.endswith("lack 4, 6 to 3999999999")


def test_another_organization_counts_its_own_indices():
    first, second = _two_slides([13, 17], [4, 5])
    for sequence in (second.DimensionOrganizationSequence, second.DimensionIndexSequence):
        sequence[0].DimensionOrganizationUID = "2.25.5"
    assert found_between(first, second) == ["1: dimension-index-gap? DimensionIndexValues"]


def test_one_index_stands_for_one_value():
    assert found(sparse_slide([1, 5, 5], [1, 2, 2]), notes=True) == []
    slide = sparse_slide([1, 5, 9], [1, 2, 2])
    assert found(slide, notes=True) == ["dimension-index-ambiguous? DimensionIndexPointer"]


def test_one_value_with_two_indices_is_noted():
    slide = sparse_slide([1, 5, 5], [1, 2, 3])
    assert found(slide, notes=True) == ["dimension-value-repeated! DimensionIndexPointer"]


@pytest.mark.parametrize(
    "pointers",
    [
        ("XOffsetInSlideCoordinateSystem", "PlanePositionSlideSequence"),
        ("PlanePositionSlideSequence",),
    ],
)
@pytest.mark.parametrize(("offset", "is_same"), [("5.0", True), ("5.0001", True), ("5.1", False)])
def test_values_that_differ_by_rounding_are_nominally_the_same(pointers, offset, is_same):
    slide = sparse_slide([1, 5, 5], [1, 2, 2])
    slide.DimensionIndexSequence = [dimension(*pointers)]
    frame(slide, 3).PlanePositionSlideSequence[0].XOffsetInSlideCoordinateSystem = offset
    assert found(slide) == ([] if is_same else ["dimension-index-ambiguous? DimensionIndexPointer"])


def test_an_attribute_is_found_at_any_depth_of_its_group():
    made = sparse_segmentation()
    derivation = shared_groups(made).pop("DerivationImageSequence").value
    for number in (1, 2):
        frame(made, number).DerivationImageSequence = deepcopy(derivation)
        content(made, number).DimensionIndexValues = 1
    made.DimensionIndexSequence = [dimension("ReferencedSOPInstanceUID", "DerivationImageSequence")]
    assert found(made) == []
    source = frame(made, 2).DerivationImageSequence[0].SourceImageSequence[0]
    source.ReferencedSOPInstanceUID = "2.25.7"
    listed = item(
        ReferencedSOPClassUID=source.ReferencedSOPClassUID, ReferencedSOPInstanceUID="2.25.7"
    )
    made.ReferencedSeriesSequence[0].ReferencedInstanceSequence.append(listed)
    assert found(made) == ["dimension-index-ambiguous? DimensionIndexPointer"]


@pytest.mark.parametrize(
    ("indices", "is_valid"), [([1, 2, 2], True), ([1, 2, 3], False), ([1, 1, 1], False)]
)
def test_frames_without_the_value_have_one_index_of_their_own(indices, is_valid):
    slide = sparse_slide(indices=indices)
    slide.DimensionIndexSequence = [dimension("FrameLabel", "FrameContentSequence")]
    content(slide, 1).FrameLabel = "First"
    content(slide, 2).FrameLabel = ""
    expected = [] if is_valid else ["dimension-index-without-value DimensionIndexPointer"]
    assert found(slide) == expected


def test_an_index_has_one_meaning_across_the_instances_of_an_organization():
    assert found_between(*_two_slides([9, 13], [3, 4])) == []
    assert found_between(*_two_slides([13, 17], [3, 4])) == [
        "1: dimension-index-across-instances? DimensionIndexValues"
    ]


def test_a_slide_shares_its_pixel_measures():
    slide = sparse_slide()
    assert found(slide) == []
    measures = shared_groups(slide).pop("PixelMeasuresSequence")
    for groups in slide.PerFrameFunctionalGroupsSequence:
        groups.add(measures)
    assert found(slide) == ["group-wrong-side PixelMeasuresSequence"]


def test_a_slide_does_not_share_its_frame_content():
    slide = tiled_slide()
    assert found(slide) == []
    shared_groups(slide).FrameContentSequence = [item()]
    assert found(slide) == ["group-wrong-side FrameContentSequence"]


def test_frame_content_is_per_frame_in_other_iods_too():
    made = example("ophthalmic_tomography_image")
    assert found(made) == []
    shared_groups(made).add(frame(made, 1).pop("FrameContentSequence"))
    assert found(made) == ["frame-content-shared FrameContentSequence"]


def test_frame_content_has_a_single_item():
    slide = sparse_slide()
    assert found(slide) == []
    frame(slide, 1).FrameContentSequence.append(item(DimensionIndexValues=1))
    assert found(slide) == ["item-count FrameContentSequence"]


def test_a_group_is_not_both_shared_and_per_frame():
    slide = sparse_slide()
    assert found(slide) == []
    shared_groups(slide).PlanePositionSlideSequence = slide_position(1)
    assert found(slide) == ["group-in-both PlanePositionSlideSequence"]


@pytest.mark.parametrize(("planes", "paths"), [(1, 1), (3, 1), (1, 2), (3, 2)])
def test_tiled_full_has_a_frame_for_each_tile_plane_and_path(planes, paths):
    slide = change(tiled_slide(), TotalPixelMatrixFocalPlanes=planes, NumberOfOpticalPaths=paths)
    first = slide.OpticalPathSequence[0]
    slide.OpticalPathSequence = [
        change(deepcopy(first), OpticalPathIdentifier=str(n)) for n in range(paths)
    ]
    assert found(with_frames(slide, 6 * planes * paths)) == []
    for count in (6 * planes * paths - 1, 6 * planes * paths + 1):
        assert found(with_frames(slide, count)) == ["tiled-full-frame-count NumberOfFrames"]


def _placed(slide, tiles):
    slide.PerFrameFunctionalGroupsSequence = [
        item(PlanePositionSlideSequence=slide_position(*tile)) for tile in tiles
    ]
    return slide


def test_tiled_full_goes_along_each_row_of_tiles_in_turn():
    by_row = [(column, row) for row in (1, 5) for column in (1, 5, 9)]
    fault = ["tiled-full-order PlanePositionSlideSequence"]
    assert found(_placed(tiled_slide(), by_row)) == []
    assert found(_placed(tiled_slide(), sorted(by_row))) == fault
    two_planes = with_frames(change(tiled_slide(), TotalPixelMatrixFocalPlanes=2), 12)
    assert found(_placed(two_planes, by_row * 2)) == []
    last_part = concatenation(4, 2)[1]
    assert _errors([_placed(last_part, by_row[4:])]) == [[]]
    assert _errors([_placed(last_part, by_row[:2])]) == [fault]


@pytest.mark.parametrize("order", ["BBBBBBAAAAAA", "AAAAAABBBBBB", "BABABABABABA"])
def test_tiled_full_goes_through_the_optical_paths_as_they_are_listed(order):
    slide = with_frames(change(tiled_slide(), NumberOfOpticalPaths=2), 12)
    first = slide.OpticalPathSequence[0]
    slide.OpticalPathSequence = [change(deepcopy(first), OpticalPathIdentifier=n) for n in "BA"]
    slide.PerFrameFunctionalGroupsSequence = [
        item(OpticalPathIdentificationSequence=[item(OpticalPathIdentifier=n)]) for n in order
    ]
    fault = ["tiled-full-order OpticalPathIdentificationSequence"]
    assert found(slide) == ([] if order == "BBBBBBAAAAAA" else fault)


def test_number_of_optical_paths_counts_their_items():
    slide = change(tiled_slide(), NumberOfOpticalPaths=2)
    assert found(slide) == ["optical-path-count NumberOfOpticalPaths"]


def _errors(parts):
    return [[name for name in found(part) if "?" not in name] for part in parts]


@pytest.mark.parametrize("total", [True, False])
def test_tiled_full_counts_the_frames_of_a_whole_concatenation(total):
    whole = concatenation(4, 2, total=total)
    assert (_errors(whole), found_between(*whole)) == ([[], []], [])
    wrong = [[], ["tiled-full-frame-count NumberOfFrames"]]
    over = concatenation(4, 3, total=total)
    assert (_errors(over), found_between(*over)) == (wrong, [])
    short = concatenation(4, 1, total=total)
    perhaps_incomplete = ([[], []], ["0: tiled-full-incomplete? NumberOfFrames"])
    assert (_errors(short), found_between(*short)) == ((wrong, []) if total else perhaps_incomplete)
