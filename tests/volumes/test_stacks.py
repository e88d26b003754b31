"""What the profile `volumes` finds in built series, and what it leaves alone."""

import random

import pytest
from pydicom import DataElement, config, uid

from tests.rules.built import item
from tests.volumes.series import (
    AXIAL,
    CORONAL,
    SAGITTAL,
    along,
    changed,
    files,
    multi_frame,
    repeated,
    stack,
    tilted,
    turned,
    without,
)

MISSING, DOUBLED, UNEVEN = "slice-missing", "slice-doubled", "slices-uneven"
ORIENTATION, SPACING, SIZE = "orientation-mixed", "spacing-mixed", "size-mixed"
LOCALIZER, DERIVED = ["ORIGINAL", "PRIMARY", "LOCALIZER"], ["DERIVED", "SECONDARY", "MIP"]
PLANES = AXIAL, CORONAL, SAGITTAL
TEN = stack()


def clock(seconds):
    return f"12{seconds // 60:02}{seconds % 60:02}"


def direction(*vector):
    return [item(DiffusionGradientOrientation=list(vector))]


VOLUMES = {
    "plain": TEN,
    "descending": TEN[::-1],
    "oblique": stack(plane=tilted(33)),
    "gantry tilt": changed(
        TEN, *range(10), ImageOrientationPatient=[round(e, 6) for e in tilted(25)]
    ),
    "thin and rounded": stack(step=0.3125, plane=tilted(41), decimals=2),
    "one decimal": stack(step=0.625, decimals=1),
    "microscopic": stack(step=0.02),
    "overlapping": stack(step=1, SliceThickness=5),
    "acquisitions along it": along(TEN, "AcquisitionNumber", lambda i: i // 4),
    "two packages": along(TEN, "AcquisitionNumber", lambda i: i % 2),
    "a time for each slice": along(TEN, "AcquisitionTime", clock),
    "a trigger for each slice": along(TEN, "TriggerTime", lambda i: i * 37 % 100),
    "beds": along(TEN, "FrameReferenceTime", lambda i: i // 5 * 1000),
}
REPEATS = {
    "echo times": repeated("EchoTime", (10, 20, 30)),
    "two echo numbers": repeated("EchoNumbers", (1, 2)),
    "effective echo times": repeated("EffectiveEchoTime", (10.0, 20.0)),
    "magnitude and phase": repeated("ImageType", (["ORIGINAL", "PRIMARY", k] for k in "MP")),
    "b-values": repeated("DiffusionBValue", (0.0, 1000.0, 1000.0, 1000.0)),
    "directions": repeated(
        "DiffusionGradientDirectionSequence", (direction(1.0, 0, 0), direction(0, 1.0, 0))
    ),
    "time points": repeated("TemporalPositionIdentifier", (1, 2, 3)),
    "time indices": repeated("TemporalPositionIndex", (1, 2)),
    "acquisitions": repeated("AcquisitionNumber", (1, 2, 3)),
    "two acquisitions": repeated("AcquisitionNumber", (1, 2)),
    "cardiac phases": repeated("TriggerTime", (0, 40, 80, 120)),
    "volume times": repeated("AcquisitionTime", map(clock, (0, 30, 60))),
    "slice times": along(TEN * 3, "AcquisitionTime", clock),
    "times in whole seconds": along(TEN * 3, "AcquisitionTime", lambda i: clock(i // 4)),
    "multiband": along(stack(12) * 3, "AcquisitionTime", lambda i: clock(i // 12 * 4 + i % 4)),
    "nothing": TEN * 3,
    "nothing, twice": TEN * 2,
    "echoes in time": along(
        repeated("EchoTime", (5, 9)) * 2, "AcquisitionNumber", lambda i: i // 20
    ),
}
OTHERS = {
    "one slice": stack(1),
    "two slices": stack([0, 7.3]),
    "localizer": [s for p in PLANES for s in stack([0, 1, 4], plane=p, ImageType=LOCALIZER)],
    "unnamed localizer": [s for p in PLANES for s in stack([-1, 0, 2.5], plane=p)],
    "three single planes": [s for p in PLANES for s in stack(1, plane=p)],
    "two planes": stack([-1, 0, 3]) + stack([0, 1], plane=SAGITTAL),
    "three stacks": [s for p in PLANES for s in stack(range(-10, 10), plane=p)],
    "a localizer among slices": TEN + stack([3.3], Rows=64, ImageType=LOCALIZER),
    "a reference image": TEN + stack(1, plane=SAGITTAL, centre=(0, 0, 22.5), Rows=64),
    "an oblique reference image": TEN + stack(1, plane=tilted(20), centre=(0, 0, 20)),
    "a derived image among slices": TEN + stack([4.5], Rows=64, ImageType=DERIVED),
    "a derived image beyond them": TEN + stack([30], ImageType=DERIVED),
    "sliding projections": TEN + stack(range(2, 8), ImageType=DERIVED),
    "spine": [
        each
        for angle, z in ((-8, 0), (3, 31), (12, 66), (25, 97))
        for each in stack(4, plane=tilted(angle), centre=(0, z / 9, z))
    ],
    "spine with two parallel slabs": [
        each
        for angle, z in ((0, 0), (0, 27), (12, 66))
        for each in stack(4, plane=tilted(angle), centre=(0, 0, z))
    ],
    "one slice in another frame of reference": changed(TEN, 4, FrameOfReferenceUID="2.25.6"),
    "one slice for each disc": [
        each
        for angle, z in ((0, 0), (0, 30), (9, 60), (20, 95))
        for each in stack(1, plane=tilted(angle), centre=(0, 0, z))
    ],
    "rotating": [s for a in range(0, 361, 10) for s in stack(1, plane=turned(a))],
    "cine": repeated("TriggerTime", range(0, 400, 40), heights=1),
    "a slice that follows the breath": stack([0, 0.1, 0.13, 0.4, 0.22, 0.5]),
    "mosaics": stack([0, 0.1, 0.9, 3], ImageType=["ORIGINAL", "PRIMARY", "M", "MOSAIC"]),
    "phases of two lengths": stack(20, AcquisitionNumber=1) + stack(8, AcquisitionNumber=2),
    "phases on two grids": TEN + stack(centre=(0, 0, 1.7), AcquisitionNumber=2),
    "two thicknesses": TEN + stack(25, step=2),
    "two matrices": TEN + stack(PixelSpacing=[0.5, 0.5]),
    "motion correction": [
        each for t in range(6) for each in stack(centre=(0, 0, t * t / 20), AcquisitionNumber=t)
    ],
    "stations": stack(plane=CORONAL) + stack(12, plane=CORONAL, centre=(0, 1.2, 90)),
    "two Stack IDs": stack(StackID="1") + stack(range(13, 17), StackID="2"),
}  # fmt: skip
FAULTY = {
    "three missing in a row": (without(TEN, 3, 4, 5), [MISSING]),
    "two gaps": (without(TEN, 2, 7), [MISSING, MISSING]),
    "one of four missing": (stack([0, 1, 3]), [MISSING]),
    "missing between acquisitions": (without(VOLUMES["beds"], 5), [MISSING]),
    "missing from every echo": (without(REPEATS["echo times"], 4, 14, 24), [MISSING]),
    "the end of an echo": (without(REPEATS["two echo numbers"], 16, 17, 18, 19), [MISSING]),
    "an aborted time point": (REPEATS["time points"][:22], [MISSING]),
    "the middle of three": (without(repeated("EchoTime", (5, 9), heights=3), 4), [MISSING]),
    "one echo for another": (changed(REPEATS["echo times"], 4, EchoTime=20), [MISSING, DOUBLED]),
    "missing beside a reference": (without(OTHERS["a reference image"], 4), [MISSING]),
    "missing from a slab": (without(OTHERS["spine"], 5), [MISSING]),
    "missing from a phase": (without(OTHERS["phases on two grids"], 14), [MISSING]),
    "missing from the longer phase": (without(OTHERS["phases of two lengths"], 14), [MISSING]),
    "taken again later": (TEN + changed(TEN, 4, AcquisitionNumber=2)[4:5], [DOUBLED]),
    "a slice out of place": (stack([0, 1, 2, 3.3, 4, 5, 6]), [UNEVEN]),
    "slightly out of place": (stack([0, 1, 2, 3.1, 4, 5, 6], step=1), [UNEVEN]),
    "a slice between two": (stack([0, 1, 2, 2.5, 3, 4, 5]), [UNEVEN]),
    "one odd step": (stack([0, 1, 2, 3.5, 4.5, 5.5]), [UNEVEN]),
    "the step doubles": (stack([0, 1, 2, 3, 4, 5, 7, 9, 11]), [UNEVEN]),
    "uneven in one time point": (
        stack(AcquisitionNumber=1) + stack([0, 1, 2, 3.4, *range(4, 10)], AcquisitionNumber=2),
        [UNEVEN],
    ),
    "uneven in one of three repeats": (TEN * 2 + stack([0, 1, 2, 3.4, *range(4, 10)]), [UNEVEN]),
    "uneven in one of two repeats": (TEN + stack([0, 1, 2, 2.7, *range(4, 10)]), [UNEVEN]),
    "parallel slabs": (stack([0, 1, 2, 7.4, 8.4, 9.4]), ["slab-gap"]),
    "half is turned": (changed(TEN, *range(5, 10), ImageOrientationPatient=CORONAL), [ORIENTATION]),
    "every other is turned": (
        changed(TEN, *range(1, 10, 2), ImageOrientationPatient=CORONAL),
        [ORIENTATION],
    ),
    "tilted about its centre": (
        without(TEN, 4) + stack(1, plane=tilted(2), centre=(0, 0, 20)),
        [ORIENTATION],
    ),
    "tilted about the origin": (without(TEN, 6) + stack([6], plane=tilted(10)), [ORIENTATION]),
    "half has another spacing": (changed(TEN, *range(5), PixelSpacing=[2, 2]), [SPACING]),
    "two causes": (changed(without(TEN, 2), 6, PixelSpacing=[1, 1.1]), [MISSING, SPACING]),
}
SOUND = VOLUMES | REPEATS | OTHERS
FORMS = {"files": files, "frames": lambda slices: [multi_frame(slices)]}
in_each_form = pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)


def rules(findings):
    return sorted(finding.rule.removeprefix("volume-") for _, finding in findings)


@in_each_form
@pytest.mark.parametrize("name", SOUND)
def test_a_sound_series_has_no_finding(judged, form, name):
    assert rules(judged(form(SOUND[name]))) == []


@in_each_form
@pytest.mark.parametrize("name", FAULTY)
def test_each_cause_gives_one_finding(judged, form, name):
    slices, expected = FAULTY[name]
    assert rules(judged(form(slices))) == sorted(expected)


@in_each_form
@pytest.mark.parametrize("name", VOLUMES | REPEATS)
def test_one_fault_is_found_in_each_kind_of_series(judged, form, name):
    slices = SOUND[name]
    last = len(slices) - 1
    for index in (1, last - 4, *([0, last] if name in REPEATS else [])):
        assert rules(judged(form(without(slices, index)))) == [MISSING], index
    for index in (0, last - 4):
        assert rules(judged(form([*slices, slices[index]]))) == [DOUBLED], index
        sagittal = changed(slices, index, ImageOrientationPatient=SAGITTAL)
        assert rules(judged(form(sagittal))) == [ORIENTATION], index
        assert rules(judged(form(changed(slices, index, PixelSpacing=[1.02, 1])))) == [SPACING]


@pytest.mark.parametrize("name", ["plain", "echo times", "nothing"])
def test_a_slice_of_another_size_is_no_gap(judged, name):
    ((file, finding),) = judged(files(changed(SOUND[name], 4, Columns=64)))
    assert (file, finding.rule) == (4, "volume-size-mixed")
    assert "Rows and Columns are 100 by 64 here, but 100 by 100 in 000" in finding.message


def test_a_finding_says_where_and_how_many(judged):
    ((file, finding),) = judged(files(without(TEN, 3, 4)))
    assert (file, finding.severity, finding.count, finding.table) == (
        3,
        "error",
        1,
        "Profile Volumes",
    )
    assert finding.message == (
        "ImagePositionPatient is 15 mm from that of 002, but the usual step is 5 mm: "
        "2 slices are missing"
    )
    ((_, finding),) = judged([multi_frame(without(TEN, 3))])
    assert finding.path == "PerFrameFunctionalGroupsSequence[4]"
    assert "from that of frame 3," in finding.message


def test_a_stack_with_many_gaps_lists_the_first_and_counts_the_rest(judged):
    found = judged([multi_frame(stack([n for n in range(62) if n % 4 != 3]))])
    assert (len(found), sum(finding.count for _, finding in found)) == (10, 15)


def test_neither_names_nor_instance_numbers_order_the_slices(judged):
    slices = without(REPEATS["echo times"], 14)
    for seed in range(3):
        shuffled = random.Random(seed).sample(slices, len(slices))
        assert rules(judged(files(shuffled))) == [MISSING]


def test_a_copy_of_a_file_is_no_second_slice(judged):
    series = files(TEN)
    assert judged([*series, series[4]]) == []
    assert judged(series * 2) == []


@pytest.mark.parametrize("doubled", [10, 7, 1])
def test_slices_stored_again_under_new_uids_are_one_finding(judged, doubled):
    again = along(TEN, "SOPInstanceUID", lambda i: f"2.25.9.{i}")[:doubled]
    ((file, finding),) = judged(files(TEN) + files(again))
    assert (file, finding.rule, finding.count) == (10, "volume-slice-doubled", doubled)


def test_a_private_attribute_tells_repeats_from_doubles(judged):
    first, second = files(TEN), files(along(TEN, "SOPInstanceUID", lambda i: f"2.25.9.{i}"))
    for b_value, series in enumerate((first, second)):
        for each in series:
            each.private_block(0x0019, "SITE", create=True).add_new(0x0C, "IS", b_value)
    assert judged(first + second) == []


def test_the_parts_of_a_concatenation_make_one_stack(judged):
    def parts(*cuts):
        return [multi_frame(TEN[a:b], a + 1, ConcatenationUID="2.25.8") for a, b in cuts]

    assert judged(parts((0, 4), (4, 7), (7, 10))) == []
    assert rules(judged(parts((0, 4), (5, 10)))) == [MISSING]
    assert rules(judged(parts((0, 5), (4, 10)))) == [DOUBLED]


@pytest.mark.parametrize("lost", [0, 4, 9])
def test_multi_frame_images_of_one_time_point_each_are_compared(judged, lost):
    assert judged([multi_frame(TEN, number) for number in (1, 2, 3)]) == []
    found = judged([multi_frame(TEN, 1), multi_frame(without(TEN, lost), 2), multi_frame(TEN, 3)])
    assert [(file, finding.rule) for file, finding in found] == [(1, "volume-slice-missing")]


def test_a_multi_frame_image_stored_twice_is_doubled(judged):
    twice = [multi_frame(TEN), multi_frame(TEN, SOPInstanceUID="2.25.9")]
    assert rules(judged(twice)) == [DOUBLED]


@pytest.mark.parametrize(
    ("sop_class", "expected"),
    [
        (uid.LegacyConvertedEnhancedCTImageStorage, [MISSING]),
        (uid.EnhancedPETImageStorage, [MISSING]),
        (uid.SegmentationStorage, []),
        (uid.ParametricMapStorage, []),
    ],
)
def test_only_the_iods_of_the_profile_are_judged(judged, sop_class, expected):
    assert rules(judged([multi_frame(without(TEN, 4), sop_class=sop_class)])) == expected


def test_two_series_are_judged_apart(judged):
    assert judged(files(TEN + stack([3.3, 20], SeriesInstanceUID="2.25.5"))) == []


@pytest.mark.parametrize(
    "keyword", ["ImagePositionPatient", "ImageOrientationPatient", "PixelSpacing"]
)
@pytest.mark.parametrize(
    "value", [None, ["nan"] * 3, ["inf"] * 6, [0] * 6, ["1e300"] * 3, [1], ["nan", 1]]
)
def test_a_slice_with_a_malformed_vector_leaves_no_gap(judged, keyword, value):
    series = files(TEN)
    series[4].add(DataElement(keyword, "DS", value, validation_mode=config.IGNORE))
    assert judged(series) == []
    assert rules(judged(without(series, 6, 7))) == [MISSING]
