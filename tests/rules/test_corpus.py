"""The rules on real slides and segmentations: no false error, and faults put in are caught."""

import pydicom
import pytest
from pydicom.tag import Tag

import iodc
from iodc_validators.rules import RULES
from tests.rules.built import between, change, code, content, found, frame

SPARSE = "seg_image_sm_control"
PALETTE = "seg_image_sm_control_labelmap_palette_color"
PATIENT = "seg_image_ct_binary_overlap"


def _read(shared, name):
    return pydicom.dcmread(shared / "corpus" / "highdicom" / f"{name}.dcm")


def test_real_segmentations_and_a_real_slide_have_no_false_error(shared):
    folder = shared / "corpus" / "highdicom"
    paths = [*sorted(folder.glob("seg_*.dcm")), folder / "sm_image.dcm"]
    assert len(paths) > 10
    # Its ICC profile is of a color space, and not of an input device (C.11.15.1.1).
    assert [path.stem for path in paths if not iodc.validate(path).ok] == [PALETTE]


def test_the_written_rules_find_only_true_errors_in_the_corpus(shared):
    errors = {
        (path.name, finding.rule)
        for path in (shared / "corpus").glob("*/*.dcm")
        for finding in iodc.validate(path).findings
        if finding.rule in RULES and finding.severity == "error"
    }
    zero_vectors = {each for each in errors if each[0].startswith("emri_small")}
    assert {rule for _, rule in zero_vectors} == {"direction-cosines"}
    two_frames = {each for each in errors if each[0].endswith("_2frame.dcm")}
    assert {rule for _, rule in two_frames} == {"single-frame"}
    stage_zero = {each for each in errors if each[0].startswith("US1_")}
    assert {rule for _, rule in stage_zero} == {"value-range"}
    assert errors - zero_vectors - two_frames - stage_zero == {
        (f"{PALETTE}.dcm", "value-fixed"),
        ("sr_document.dcm", "values-disagree"),
        ("wsi_annotation.dcm", "value-fixed"),
        ("RG1_J2KI.dcm", "pixel-spacing"),
        ("HTJ2KLossless_08_RGB.dcm", "stream-mismatch"),
        ("HTJ2K_08_RGB.dcm", "stream-mismatch"),
        ("test_slide_coordinates.dcm", "stream-process"),
        ("test_wsi.dcm", "slide-position-reference"),
        ("test_wsi2.dcm", "slide-position-reference"),
        ("wsi_annotation.dcm", "references-unlisted"),
    }


def test_real_files_in_other_transfer_syntaxes_are_only_copies(shared):
    for stem, endings in [
        ("emri_small", ["_RLE", "_big_endian", "_jpeg_ls_lossless"]),
        ("liver", ["_deflate", "_expb", "_rle"]),
    ]:
        paths = [shared / "corpus" / "pydicom-data" / f"{stem}{end}.dcm" for end in ["", *endings]]
        assert {f.rule for _, f in between(*paths)} == {"sop-instance-uid-duplicate"}


def _derivation(dataset):
    return frame(dataset, 2).DerivationImageSequence[0]


@pytest.mark.parametrize(
    ("name", "spoil", "expected"),
    [
        (
            "sm_image",
            lambda d: change(d, TotalPixelMatrixRows=51),
            "tiled-full-frame-count NumberOfFrames",
        ),
        (
            "sm_image",
            lambda d: change(d.DimensionIndexSequence[0], FunctionalGroupPointer=...),
            "dimension-group-pointer-implied FunctionalGroupPointer",
        ),
        (
            "sm_image",
            lambda d: change(d, PixelData=d.PixelData[:-2]),
            "pixel-data-length PixelData",
        ),
        (
            "seg_image_sm_dots_tiled_full",
            lambda d: d.SegmentSequence.pop(),
            "tiled-full-frame-count NumberOfFrames",
        ),
        (
            SPARSE,
            lambda d: content(d, 3).DimensionIndexValues.pop(),
            "dimension-index-count DimensionIndexValues",
        ),
        (
            SPARSE,
            lambda d: change(d.DimensionIndexSequence[1], FunctionalGroupPointer=...),
            "type1c-missing FunctionalGroupPointer",
        ),
        (
            SPARSE,
            lambda d: change(_derivation(d), DerivationCodeSequence=[code("113072")]),
            "segmentation-derivation-code DerivationCodeSequence",
        ),
        (
            PATIENT,
            lambda d: change(frame(d, 1).PlanePositionSequence[0], ImagePositionPatient=[0, 0, 0]),
            "dimension-index-ambiguous? DimensionIndexPointer",
        ),
        (
            PATIENT,
            lambda d: change(
                d.DimensionIndexSequence[1], FunctionalGroupPointer=Tag("PixelMeasuresSequence")
            ),
            "dimension-pointer-target DimensionIndexPointer",
        ),
        (
            PATIENT,
            lambda d: change(frame(d, 2), FrameContentSequence=...),
            "group-missing FrameContentSequence",
        ),
        (
            PATIENT,
            lambda d: change(frame(d, 2), SegmentIdentificationSequence=...),
            "group-missing SegmentIdentificationSequence",
        ),
        (
            PATIENT,
            lambda d: change(d, PerFrameFunctionalGroupsSequence=...),
            "per-frame-groups-missing PerFrameFunctionalGroupsSequence",
        ),
    ],
)
def test_a_fault_put_into_a_real_file_is_caught(shared, name, spoil, expected):
    dataset = _read(shared, name)
    assert expected not in found(dataset)
    spoil(dataset)
    assert expected in found(dataset)
