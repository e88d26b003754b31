"""The rules on decoded values."""

from contextlib import ExitStack

import numpy as np
import pytest
from pydicom import uid

from iodc.checker import Checker
from iodc.log import Log
from iodc.pixels import native
from iodc.pixels.locating import Rereadable
from iodc.pixels.measuring import with_values
from iodc.reading import read
from iodc_codegen.analysis import Analysis
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.data import Place
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.items import ItemView
from iodc_codegen.interpreter.layout import Layout
from tests.pixels.images import LOSSLESS, WORDS, added, found, image, messages, noise, written
from tests.rules.built import change, example, item, schema

SMALLEST, LARGEST = "pixel-range SmallestImagePixelValue", "pixel-range LargestImagePixelValue"
CT, EYE = "ct_image", "ophthalmic_photography_8_bit_image"


def stating(frames, least, greatest, *more, **changes):
    stated = {"SmallestImagePixelValue": least, "LargestImagePixelValue": greatest}
    return image(frames, *more, **stated, **changes)


def measured(source):
    log = Log(Checker().dictionary)
    twice = Rereadable(source, ExitStack())
    return with_values(read(source, log, all_frames=True), twice, log)[0].root


@pytest.mark.parametrize("syntax", LOSSLESS)
@pytest.mark.parametrize(
    ("frames", "iod", "bits"),
    [
        (noise(3, 200), None, 8),
        (noise(3, 4000, type_="u2"), None, 12),
        (noise(-2000, 1900, (1, 32, 34), "i2"), CT, 12),
        (noise(3, 200, (2, 32, 34, 3)), None, 8),
    ],
    ids=["bytes", "words", "signed", "colour"],
)
def test_the_stated_values_are_those_of_all_frames(syntax, frames, iod, bits):
    least, greatest = int(frames.min()), int(frames.max())
    for off, expected in ((0, []), (1, [SMALLEST, LARGEST]), (-1, [SMALLEST, LARGEST])):
        made = stating(frames, least + off, greatest + off, iod, syntax, BitsStored=bits)
        assert found(written(made)) == expected


def test_a_message_has_the_stated_and_the_actual_value():
    assert messages(stating(noise(3, 200), 3, 255)) == [
        "LargestImagePixelValue is 255, but the greatest value in PixelData is 200"
    ]


def test_bits_above_high_bit_are_no_part_of_a_value():
    frames = (noise(-2000, 1900, (1, 32, 34), "i2") & 0x0FFF) | 0x5000
    assert found(stating(frames, -2000, 1900, CT, BitsStored=12)) == []


@pytest.mark.parametrize(
    ("least", "limit", "expected"),
    [(-2000, None, []), (-1990, None, []), (0, None, [SMALLEST]), (0, -1500, [])],
)
def test_padding_may_count_or_not(least, limit, expected):
    frames = noise(0, 900, (1, 32, 34), "i2")
    frames[0, 1, :2] = -2000, -1990
    more = {"PixelPaddingRangeLimit": limit} if limit else {}
    assert found(stating(frames, least, 900, CT, PixelPaddingValue=-2000, **more)) == expected


def test_a_part_of_a_concatenation_need_not_reach_the_stated_values():
    assert found(stating(noise(3, 200), 0, 255, ConcatenationUID="2.25.1")) == []
    assert found(stating(noise(3, 200), 4, 199, ConcatenationUID="2.25.1")) == [SMALLEST, LARGEST]


@pytest.mark.parametrize(
    ("keyword", "keeps", "breaks"),
    [("SmallestPixelValueInSeries", (0, 3), 4), ("LargestPixelValueInSeries", (200, 255), 199)],
)
def test_the_values_of_a_series_bound_those_of_its_image(keyword, keeps, breaks):
    for value in keeps:
        assert found(image(noise(3, 200), **{keyword: value})) == []
    assert found(image(noise(3, 200), **{keyword: breaks})) == [f"pixel-range {keyword}"]


@pytest.mark.parametrize("syntax", [uid.JPEGBaseline8Bit, uid.JPEGLSNearLossless])
def test_after_lossy_compression_a_stated_value_is_only_warned_of(syntax):
    flat = np.full((1, 32, 34), 98, "u1")
    assert found(stating(flat, 97, 99, None, syntax)) == []
    findings = added(stating(flat, 90, 110, None, syntax))
    assert [(each.rule, each.severity) for each in findings] == [
        ("lossy-pixel-range", "warning")
    ] * 2


def test_a_lossy_value_beyond_bits_stored_does_not_wrap_around():
    made = stating(np.full((1, 32, 34), 130, "u1"), 127, 127, None, uid.JPEGBaseline8Bit)
    assert measured(change(made, BitsStored=7, HighBit=6))[0x7FE00010][1].pixels.distinct == (127,)


def segmentation(kind, values, syntax=None, type_="u1", **changes):
    frames = np.resize(np.array(values, type_), (1, 32, 34))
    return image(frames, "segmentation", syntax, SegmentationType=kind, **changes)


@pytest.mark.parametrize("syntax", [None, uid.RLELossless, uid.JPEG2000Lossless])
def test_a_fraction_is_at_most_its_maximum(syntax):
    assert found(segmentation("FRACTIONAL", [0, 100], syntax, MaximumFractionalValue=100)) == []
    assert found(segmentation("FRACTIONAL", [0, 101], syntax, MaximumFractionalValue=100)) == [
        "segment-fraction MaximumFractionalValue"
    ]


def test_a_lossy_fraction_above_its_maximum_is_a_warning():
    made = segmentation("FRACTIONAL", [120], uid.JPEGBaseline8Bit, MaximumFractionalValue=100)
    assert found(made) == ["lossy-pixel-range MaximumFractionalValue"]


def label_map(values, numbers, syntax=None):
    segments = [item(SegmentNumber=number) for number in numbers]
    return segmentation("LABELMAP", values, syntax, "u2", SegmentSequence=segments)


@pytest.mark.parametrize("syntax", [None, uid.JPEGLSLossless])
def test_each_label_has_a_segment_and_so_has_the_background(syntax):
    assert found(label_map([0, 7, 60000], [60000, 0, 7, 9], syntax)) == []
    assert found(label_map([0, 7], [7], syntax)) == ["segment-label SegmentSequence"]
    assert messages(label_map([0, 5, 7, 300], [0, 7], syntax)) == [
        "PixelData holds 5, which is no SegmentNumber (such values: 2)"
    ]


def test_a_segment_without_a_number_may_be_that_of_any_label():
    assert found(label_map([0, 7], [0, None])) == []


@pytest.mark.parametrize("syntax", [None, uid.RLELossless])
def test_a_secondary_capture_of_words_has_no_high_bit_set(syntax):
    frames = noise(3, 4095, type_="u2")
    assert found(image(frames, WORDS, syntax, BitsStored=12)) == []
    frames[1, 5, 5] |= 0x1000
    assert found(image(frames, WORDS, syntax, BitsStored=12)) == ["unused-bits PixelData"]


def two_colours(blue, syntax=None, planar=0):
    frames = noise(3, 200, (2, 32, 34, 3))
    frames[..., 2] = 0
    frames[-1, -1, -1, 2] = blue
    colour = {"SamplesPerPixel": 3, "PhotometricInterpretation": "RGB", "SamplesPerPixelUsed": 2}
    made = image(frames, EYE, syntax, PlanarConfiguration=planar, **colour)
    return change(made, PixelData=frames.transpose(0, 3, 1, 2).tobytes()) if planar else made


@pytest.mark.parametrize(
    ("syntax", "planar"), [(None, 0), (None, 1), (uid.RLELossless, 0), (uid.JPEGLSLossless, 0)]
)
def test_a_photograph_in_two_colours_has_no_blue(syntax, planar, monkeypatch):
    monkeypatch.setattr(native, "BLOCK", 500)
    assert found(two_colours(0, syntax, planar)) == []
    assert found(two_colours(1, syntax, planar)) == ["unused-bits SamplesPerPixelUsed"]


@pytest.mark.parametrize(("last", "values"), [(0b11111000, (0,)), (0b100, (0, 1))])
def test_frames_of_single_bits_start_within_a_byte_and_padding_is_no_pixel(last, values):
    bits = {"BitsAllocated": 1, "BitsStored": 1, "HighBit": 0}
    made = example("segmentation", Rows=3, Columns=3, NumberOfFrames=3, **bits)
    made.PixelData = bytes([0, 0, 0, last])
    assert measured(made)[0x7FE00010][1].pixels.distinct == values


@pytest.mark.parametrize(
    ("tag", "vr", "type_"), [(0x7FE00008, "OF", "f4"), (0x7FE00009, "OD", "f8")]
)
def test_floating_point_values_pass_over_nan(tag, vr, type_):
    made = example("parametric_map", Rows=1, Columns=3, NumberOfFrames=1)
    made.add_new(tag, vr, np.array([np.nan, -1.5, 2.25], type_).tobytes())
    values = measured(made)[tag][1].pixels
    assert (values.least, values.greatest, values.distinct) == (-1.5, 2.25, None)


@pytest.mark.long
def test_the_interpreter_judges_decoded_values_alike():
    analysis = Analysis(schema())
    series = {"SmallestPixelValueInSeries": 9, "LargestPixelValueInSeries": 9}
    for iod, made in (
        (WORDS, stating(noise(3, 9000, type_="u2"), 9, 9, BitsStored=12, **series)),
        (WORDS, image(noise(3, 900, type_="u2"), None, uid.RLELossless, edit=lambda s: s[:-50])),
        ("segmentation", label_map([0, 7], [7])),
        ("segmentation", segmentation("FRACTIONAL", [9], MaximumFractionalValue=1)),
        (EYE, two_colours(1)),
    ):
        layout = Layout(analysis, analysis.schema.iods[iod])
        audit = Audit(layout, Evaluator(layout, {}, made.file_meta.TransferSyntaxUID))

        def broken(root, audit=audit, layout=layout):
            return {each.obligation.id for each in audit.faults(Place(ItemView(root, layout)))}

        new = broken(measured(made)) - broken(read(made, Log(Checker().dictionary)).root)
        assert new == {each.requirement for each in added(made)} != set()
