"""Rules in prose about geometry, waveforms, frame numbers and identifiers."""

from copy import deepcopy

import pytest

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from tests.rules.built import (
    change,
    example,
    found,
    item,
    schema,
    shared_groups,
    tiled_slide,
    with_frames,
)


@pytest.mark.parametrize("spacing", [[0, 1], [1, 0], [-1, 1]])
def test_pixel_spacing_is_positive(spacing):
    slide = tiled_slide()
    shared_groups(slide).PixelMeasuresSequence[0].PixelSpacing = spacing
    assert found(slide) == ["pixel-spacing PixelSpacing"]


def test_a_single_row_may_have_no_spacing():
    image = example("ct_image", Rows=1, Columns=2, PixelData=bytes(4), PixelSpacing=[0, 1])
    assert found(image) == []
    assert found(change(image, PixelSpacing=[1, 0])) == ["pixel-spacing PixelSpacing"]


@pytest.mark.parametrize(
    ("cosines", "is_valid"),
    [
        ([0.71, 0.71, 0, -0.71, 0.71, 0], True),
        ([1, 1, 0, 0, 0, 1], False),
        ([1, 0, 0, 0, 0, 0], False),
        ([1, 0, 0, 0.6, 0.8, 0], False),
    ],
)
def test_an_orientation_is_two_unit_vectors_at_right_angles(cosines, is_valid):
    expected = [] if is_valid else ["direction-cosines ImageOrientationPatient"]
    assert found(example("ct_image", ImageOrientationPatient=cosines)) == expected
    image = example("enhanced_ct_image")
    shared_groups(image).PlaneOrientationSequence[0].ImageOrientationPatient = cosines
    assert found(image) == expected


def test_a_velocity_encoding_direction_is_a_unit_vector():
    fault = "direction-cosines VelocityEncodingDirection"
    for direction, is_valid in [([0, 0, 1], True), ([0, 0, 0], False)]:
        image = example(
            "enhanced_mr_image",
            PhaseContrast="YES",
            VelocityEncodingAcquisitionSequence=[item(VelocityEncodingDirection=direction)],
        )
        assert (fault not in found(image)) == is_valid


def test_a_slide_is_measured_from_its_corner():
    assert found(change(tiled_slide(), PositionReferenceIndicator="")) == []
    slide = change(tiled_slide(), PositionReferenceIndicator="CENTRE")
    assert found(slide) == ["slide-position-reference PositionReferenceIndicator"]


def _ecg():
    ecg = example("general_ecg")
    group = ecg.WaveformSequence[0]
    group.ChannelDefinitionSequence.append(deepcopy(group.ChannelDefinitionSequence[0]))
    change(group, NumberOfWaveformChannels=2, NumberOfWaveformSamples=5, WaveformBitsAllocated=16)
    change(group, WaveformSampleInterpretation="SS").add_new("WaveformData", "OW", bytes(20))
    return ecg, group


def test_waveform_data_holds_every_sample_of_every_channel():
    ecg, group = _ecg()
    assert found(ecg) == []
    group.NumberOfWaveformSamples = 6
    assert found(ecg) == ["waveform-data-length WaveformData"]


def test_each_waveform_channel_is_defined():
    ecg, group = _ecg()
    group.NumberOfWaveformChannels = 3
    assert found(ecg) == ["waveform-channel-count ChannelDefinitionSequence"]


def test_there_is_at_least_one_frame():
    assert found(change(tiled_slide(), NumberOfFrames=0)) == ["frame-count-positive NumberOfFrames"]


def test_the_representative_frame_exists():
    assert found(change(tiled_slide(), RepresentativeFrameNumber=6)) == []
    slide = change(tiled_slide(), RepresentativeFrameNumber=7)
    assert found(slide) == ["frame-number-range RepresentativeFrameNumber"]


def test_a_series_does_not_have_the_uid_of_its_study():
    image = example("ct_image")
    assert found(image) == []
    image.SeriesInstanceUID = image.StudyInstanceUID
    assert found(image) == ["uid-shared? SOPInstanceUID"]


@pytest.mark.parametrize("iod", ["ct_image", "secondary_capture_image", "ultrasound_image"])
def test_a_single_frame_iod_has_one_frame(iod):
    assert "single-frame NumberOfFrames" not in found(with_frames(example(iod), 1))
    assert "single-frame NumberOfFrames" in found(with_frames(example(iod), 2))


def test_no_iod_that_defines_number_of_frames_is_taken_for_single_frame():
    resolver = Analysis(schema()).resolver
    several = [
        iod
        for iod in schema().iods.values()
        if "NumberOfFrames" in resolver.keywords(Site(iod.id, is_iod=True))
    ]
    assert len(several) > 40
    for iod in several:
        uid = next(each.uid for each in schema().sop_classes if each.iod == iod.id)
        assert "single-frame NumberOfFrames" not in found(item(SOPClassUID=uid, NumberOfFrames=2))
