"""Each shipped proposal, applied to the tables as they stood before it."""

from dataclasses import replace
from functools import cache

import pytest

from iodc_codegen.assemble import open_edition
from iodc_codegen.patches import apply_patch, before_and_after, load_patch, revert_patch, try_patch
from iodc_codegen.patches.compare import written_alike
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.load import schema_folder
from tests.codegen.patches.editions import Validators, example, row_of, shipped
from tests.tiny import item

XA = "x_ray_angiographic_image"
SLIDE = "vl_whole_slide_microscopy_image"
NM = "nuclear_medicine_image"
EYE = "wide_field_ophthalmic_photography_3d_coordinates_image"
IODS = {
    "cp337": (XA,),
    "cp1822": (SLIDE,),
    "cp1842": (NM, "vl_photographic_image", SLIDE, EYE),
    "cp2331": ("segmentation", SLIDE),
}
FRAME_TIME, FRAME_LABEL_VECTOR, ROWS = 0x00181063, 0x00182002, 0x00280010


def proposal(name):
    return load_patch(schema_folder() / "patches" / f"{name}.yaml")


@cache
def old_tables(name):
    return replace(before_and_after(shipped(), proposal(name))[0], edition=proposal(name).against)


@cache
def states(name):
    before = old_tables(name)
    after = apply_patch(before, proposal(name))
    return Validators(before, *IODS[name]), Validators(after, *IODS[name])


def verdicts(name, dataset):
    """The errors before the proposal and after it."""
    return tuple(state.errors(dataset) for state in states(name))


def keywords(errors):
    return {keyword for _, keyword in errors}


@pytest.mark.parametrize("name", IODS)
def test_every_change_applies_to_the_old_tables_and_reverts(name):
    before, patch = old_tables(name), proposal(name)
    trial = try_patch(before, patch)
    assert {outcome.state for outcome in trial.outcomes} == {"applicable"}
    reverted = revert_patch(trial.schema, patch)
    assert reverted.dictionary == before.dictionary
    assert all(written_alike(reverted.tables[id_], table) for id_, table in before.tables.items())
    assert reverted.iods == before.iods


@pytest.mark.parametrize(
    ("name", "superseded"),
    [
        ("cp337", []),
        ("cp1822", []),
        ("cp1842", ["acquisition_context > AcquisitionContextSequence > ReferencedFrameNumber"]),
        ("cp2331", ["segmentation > segmentation"]),
    ],
)
def test_the_shipped_edition_holds_all_that_no_later_one_changed(name, superseded):
    """A failure here may mean that a rule or a reading changed: copy it into the proposal."""
    outcomes = try_patch(shipped(), proposal(name)).outcomes
    others = [each for each in outcomes if each.state != "already in the edition"]
    assert [(str(each.target), each.state) for each in others] == [
        (target, "superseded") for target in superseded
    ]
    with pytest.raises(SchemaError, match="superseded" if superseded else "already holds"):
        apply_patch(shipped(), proposal(name))


def test_the_shipped_dictionary_names_the_replacement():
    assert shipped().dictionary["ReferencedFrameNumbers"].replaced_by == "ReferencedFrameNumber"


def cine(**attributes):
    dataset = example(XA, NumberOfFrames=2, FrameIncrementPointer=FRAME_TIME, FrameTime=40)
    dataset.PositionerMotion = "STATIC"
    dataset.PixelData = bytes(2 * dataset.Rows * dataset.Columns * dataset.BitsAllocated // 8)
    dataset.update(item(**attributes))
    return dataset


def test_cp337_gives_the_pointer_and_the_labels_a_place():
    dataset = cine(FrameDimensionPointer=FRAME_LABEL_VECTOR, FrameLabelVector=["a", "b"])
    before, after = (state.findings(dataset) for state in states("cp337"))
    assert {0x0028000A, FRAME_LABEL_VECTOR} <= {finding.tag for finding in before}
    assert after == ()


def test_cp337_forbids_a_pointer_to_time_alone():
    before, after = verdicts("cp337", cine(FrameDimensionPointer=FRAME_TIME))
    assert (before, keywords(after)) == (set(), {"FrameDimensionPointer"})


def test_cp337_wants_a_label_for_each_frame():
    before, after = verdicts("cp337", cine(FrameLabelVector=["a", "b", "c"]))
    assert (before, after) == (set(), {("frame-vector-count", "FrameLabelVector")})


def test_cp337_notes_a_pointer_outside_its_terms():
    found = states("cp337")[1].findings(cine(FrameDimensionPointer=ROWS))
    assert [(each.rule, each.severity) for each in found] == [("frame-dimension-term", "note")]


def tiled(iod, organization, *without):
    dataset = example(iod, *without, DimensionOrganizationType=organization)
    dataset.TotalPixelMatrixRows, dataset.TotalPixelMatrixColumns = dataset.Rows, dataset.Columns
    dataset.TotalPixelMatrixFocalPlanes = 1
    return dataset


def test_cp1822_frees_tiled_full_from_the_index_sequence():
    dataset = tiled(SLIDE, "TILED_FULL", "DimensionIndexSequence")
    dataset.NumberOfOpticalPaths = 1
    dataset.pop("PerFrameFunctionalGroupsSequence", None)
    before, after = verdicts("cp1822", dataset)
    assert (keywords(before), after) == ({"DimensionIndexSequence"}, set())


@pytest.mark.parametrize("organization", ["TILED_SPARSE", None])
def test_cp1822_still_requires_it_of_other_images(organization):
    dataset = tiled(SLIDE, organization, "DimensionIndexSequence")
    if organization is None:
        del dataset.DimensionOrganizationType
    assert all("DimensionIndexSequence" in keywords(each) for each in verdicts("cp1822", dataset))


def context(**attributes):
    code = {"CodeValue": "1", "CodingSchemeDesignator": "99X", "CodeMeaning": "One"}
    return {"ValueType": "TEXT", "ConceptNameCodeSequence": code, "TextValue": "a", **attributes}


def eye(keyword):
    dataset = example(EYE)
    (mapping,) = dataset.TwoDimensionalToThreeDimensionalMapSequence
    del mapping.ReferencedFrameNumber
    setattr(mapping, keyword, 1)
    return dataset


def test_cp1842_wants_the_new_attribute_in_the_ophthalmic_map():
    before, after = verdicts("cp1842", eye("ReferencedFrameNumber"))
    assert (keywords(before), after) == ({"ReferencedFrameNumbers"}, set())
    before, after = verdicts("cp1842", eye("ReferencedFrameNumbers"))
    assert (before, keywords(after)) == (set(), {"ReferencedFrameNumber"})


def test_cp1842_retires_the_old_attribute_and_names_the_new():
    dataset = example(SLIDE, AcquisitionContextSequence=context(ReferencedFrameNumbers=1))
    before, after = (state.findings(dataset) for state in states("cp1842"))
    assert before == ()
    (finding,) = after
    assert "retired" in finding.message
    assert "ReferencedFrameNumber " in finding.message.partition("retired")[2] + " "


def test_cp1842_bans_the_new_attribute_from_nm_images():
    dataset = example(NM, AcquisitionContextSequence=context(ReferencedFrameNumber=1))
    assert verdicts("cp1842", dataset) == (set(), {("nm-context-frames", "ReferencedFrameNumber")})


def test_cp1842_allows_frame_numbers_only_where_there_are_frames():
    context_of_one = context(ReferencedFrameNumber=1)
    dataset = example("vl_photographic_image", AcquisitionContextSequence=context_of_one)
    before, after = verdicts("cp1842", dataset)
    assert (before, keywords(after)) == (set(), {"ReferencedFrameNumber"})


def segmentation(segments, frames):
    """TILED_FULL, with one tile, and with neither of the two groups."""
    dataset = tiled("segmentation", "TILED_FULL", "DimensionIndexSequence")
    dataset.TotalPixelMatrixOriginSequence = [
        item(XOffsetInSlideCoordinateSystem=0, YOffsetInSlideCoordinateSystem=0)
    ]
    dataset.ImageOrientationSlide = [0, 1, 0, 1, 0, 0]
    (shared,) = dataset.SharedFunctionalGroupsSequence
    for frame in dataset.pop("PerFrameFunctionalGroupsSequence", ()):
        shared.update(frame)
    shared.pop("FrameContentSequence", None)
    shared.pop("SegmentIdentificationSequence", None)
    dataset.SegmentSequence = [
        item(**{each.keyword: each.value for each in dataset.SegmentSequence[0]} | number)
        for number in ({"SegmentNumber": n + 1} for n in range(segments))
    ]
    dataset.NumberOfFrames = frames
    size = -(-frames * dataset.Rows * dataset.Columns * dataset.BitsAllocated // 8)
    dataset.PixelData = bytes(size + size % 2)
    return dataset


def test_cp2331_lets_tiled_full_omit_the_per_frame_groups():
    before, after = verdicts("cp2331", segmentation(segments=2, frames=2))
    assert keywords(before) == {"FrameContentSequence", "SegmentIdentificationSequence"}
    assert after == set()


def test_cp2331_gives_each_segment_its_frames():
    before, after = verdicts("cp2331", segmentation(segments=2, frames=3))
    assert after - before == {("tiled-full-frame-count", "NumberOfFrames")}


def test_cp2331_still_requires_the_segment_of_other_frames():
    dataset = segmentation(segments=1, frames=1)
    dataset.DimensionOrganizationType = "TILED_SPARSE"
    for errors in verdicts("cp2331", dataset):
        assert "SegmentIdentificationSequence" in keywords(errors)


def test_cp2331_frees_original_tiled_full_frames_from_their_times():
    times = {"FrameReferenceDateTime", "FrameAcquisitionDateTime", "FrameAcquisitionDuration"}
    dataset = segmentation(segments=1, frames=1)
    dataset.PerFrameFunctionalGroupsSequence = [
        item(FrameContentSequence={}, CTImageFrameTypeSequence={"FrameType": ["ORIGINAL"] * 4})
    ]
    before, after = verdicts("cp2331", dataset)
    assert (times & keywords(before), times & keywords(after)) == (times, set())
    dataset.DimensionOrganizationType = "3D"
    assert all(times <= keywords(errors) for errors in verdicts("cp2331", dataset))


@cache
def edition(folder):
    return open_edition(folder).assemble().schema


def test_cp1822_applies_to_the_official_text_of_2016(shared):
    official = edition(shared / "standard" / "official-2016c-excerpt")
    where = ("multi_frame_dimension", "DimensionIndexSequence")
    assert row_of(official, *where).type == row_of(old_tables("cp1822"), *where).type == "1"
    patched = row_of(apply_patch(official, proposal("cp1822")), *where)
    assert written_alike(patched, replace(patched, condition=row_of(shipped(), *where).condition))


def test_the_old_frame_row_of_cp1842_is_in_the_official_text_of_2016(shared):
    official = edition(shared / "standard" / "official-2016c-excerpt")
    for schema in (official, old_tables("cp1842")):
        rows = row_of(schema, "acquisition_context", "AcquisitionContextSequence").rows
        frames = [row for row in rows if "ReferencedFrame" in getattr(row, "keyword", "")]
        assert [(row.keyword, row.type) for row in frames] == [("ReferencedFrameNumbers", "1C")]
        assert not schema.dictionary["ReferencedFrameNumbers"].retired


@pytest.mark.long
def test_the_old_groups_of_cp2331_are_those_of_2023e(shared):
    older = edition(shared / "standard" / "2023e")
    outcomes = try_patch(older, proposal("cp2331")).outcomes
    groups = [each.state for each in outcomes if each.target.kind == "macro"]
    assert groups == ["applicable", "applicable"]
