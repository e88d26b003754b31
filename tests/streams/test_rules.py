"""Each rule of schema/pixel_encoding.yaml passes what real encoders make, and finds its fault."""

import struct
import zlib

import imagecodecs
import pytest

import iodc
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from tests.rules.built import example, found, schema
from tests.streams import frames as f
from tests.streams.frames import GREY_12, GREY_16, RLE, color, image, pixels

JPEG, RGB = f.jpeg(), pixels(3)
TWO, HALVES = [JPEG, JPEG], f.split(JPEG, 600)
OFFSETS = f.offsets_of(TWO)
LENGTHS = [len(f.even(JPEG))] * 2
PROFILE = bytes(range(200))
MP4, TRANSPORT, BARE = b"\0\0\0\x18ftypmp42" + bytes(12), b"\x47" + bytes(187), b"\0\0\1\xb3" * 4
VIDEO = {**color("YBR_PARTIAL_420"), "NumberOfFrames": 50}
HD = {**VIDEO, "Rows": 1080, "Columns": 1920}
RPCL = {"tlm": True, "resolutions": 3}


def extended(fragments=TWO, offsets=OFFSETS, lengths=LENGTHS, basic=()):
    tables = {
        "ExtendedOffsetTable": f.long_words(offsets),
        "ExtendedOffsetTableLengths": f.long_words(lengths),
    }
    return image(50, fragments, basic, NumberOfFrames=2, **tables)


def without_segment(frame, marker):
    while (at := frame.find(bytes([0xFF, marker]))) > 0:
        frame = frame[:at] + frame[at + 2 + int.from_bytes(frame[at + 2 : at + 4]) :]
    return frame


def patched(frame, at, data):
    return frame[:at] + data + frame[at + len(data) :]


def with_progression(frame, order):
    return patched(frame, frame.index(b"\xff\x52") + 5, bytes([order]))


def with_icon(uid, icon, fragments=(JPEG,)):
    return image(uid, fragments, IconImageSequence=[icon])


def native_with_icon():
    dataset = with_icon("1.2.840.10008.1.2.1", f.described([JPEG]))
    del dataset.PixelData
    dataset.add_new("PixelData", "OB", pixels().tobytes())
    return dataset


def without_pixels():
    dataset = example("basic_text_sr")
    dataset.file_meta.TransferSyntaxUID = f.syntax(50)
    return dataset


VALID = {
    "baseline": image(50, [JPEG]),
    "baseline 4:2:2": image(50, [f.jpeg(RGB, subsampling=1)], **color("YBR_FULL_422")),
    "baseline 4:2:0": image(50, [f.jpeg(RGB, subsampling=2)], **color("YBR_FULL_422")),
    "baseline RGB": image(50, [f.jpeg(RGB, keep_rgb=True)], **color("RGB")),
    "restart markers": image(50, [f.jpeg(restart_marker_blocks=2)]),
    "fill bytes": image(50, [b"\xff" + JPEG[:2] + b"\xff" * 3 + JPEG[2:-2] + b"\xff\xff\xd9"]),
    "its height in DNL": image(50, [patched(JPEG, JPEG.index(b"\xff\xc0") + 5, bytes(2))]),
    "its own profile": image(50, [f.jpeg(icc_profile=PROFILE)], ICCProfile=PROFILE),
    "extended": image(51, [f.extended_jpeg()], **GREY_12),
    "retired progressive": image(55, [f.jpeg(progressive=True)]),
    "lossless": image(57, [f.lossless_jpeg(pixels(bits=12), 12, predictor=4)], **GREY_12),
    "lossless SV1": image(70, [f.lossless_jpeg(RGB)], **color("RGB")),
    "JPEG-LS": image(80, [f.jpeg_lossless_or_near(pixels(bits=16))], **GREY_16),
    "JPEG-LS RGB": image(80, [f.jpeg_lossless_or_near(RGB)], **color("RGB")),
    "JPEG-LS with SPIFF": image(80, [bytes(imagecodecs.jpegls_encode(pixels()))]),
    "near-lossless": image(81, [f.jpeg_lossless_or_near(pixels(), 2)]),
    "JPEG 2000": image(90, [f.jpeg_2000()]),
    "tiles": image(90, [f.jpeg_2000(tile_size=(16, 16), num_resolutions=2, plt=True)]),
    "an offset": image(90, [f.jpeg_2000(offset=(3, 5), tile_size=(64, 64), num_resolutions=2)]),
    "signed": image(
        90,
        [f.open_jpeg(pixels(1, 12, 64, 64, True), 12)],
        **GREY_12,
        PixelRepresentation=1,
        Rows=64,
        Columns=64,
    ),
    "RCT": image(90, [f.jpeg_2000(RGB, mct=1)], **color("YBR_RCT")),
    "ICT": image(91, [f.jpeg_2000(RGB, mct=1, irreversible=True)], **color("YBR_ICT")),
    "no transform": image(91, [f.jpeg_2000(RGB, mct=0)], **color("RGB")),
    "frames as components": image(92, [f.jpeg_2000(RGB, mct=0)], NumberOfFrames=3),
    "HTJ2K": image(201, [f.htj2k()]),
    "HTJ2K RPCL": image(202, [f.htj2k(**RPCL)]),
    "lossy HTJ2K": image(203, [f.htj2k(reversible=False, level=0.1)]),
    "JPEG XL": image(110, [f.jpeg_xl()]),
    "JPEG XL of 12 bits": image(110, [f.jpeg_xl(pixels(bits=12), bitspersample=12)], **GREY_12),
    "JPEG XL in boxes": image(110, [f.jpeg_xl(RGB, usecontainer=True)], **color("RGB")),
    "recompressed": image(111, [bytes(imagecodecs.jpegxl_encode_jpeg(JPEG))]),
    "lossy JPEG XL": image(112, [f.jpeg_xl(RGB, lossless=False, distance=2)], **color("XYB")),
    "RLE": image(RLE, [f.run_lengths()] * 3, NumberOfFrames=3),
    "RLE of one value": image(RLE, [f.run_lengths(pixels(columns=128) * 0)], Columns=128),
    "RLE RGB": image(RLE, [f.run_lengths(pixels(3, 16))], **color("RGB"), **GREY_16),
    "uncompressed": image(
        f.UNCOMPRESSED, [b"\xff\xd8\xff"] * 2, Rows=1, Columns=3, NumberOfFrames=2
    ),
    "deflated": image(f.DEFLATED, [zlib.compress(pixels().tobytes(), wbits=-15)]),
    "MPEG2": image(100, [BARE], **VIDEO),
    "grey MPEG2": image(101, [TRANSPORT], Rows=720, Columns=1280, NumberOfFrames=9),
    "H.264": image(102, [MP4], **VIDEO),
    "H.264 in fragments": image("102.1", f.split(TRANSPORT, 20), **VIDEO),
    "H.264 in 3D": image(105, [bytes(4) + TRANSPORT], **VIDEO, StereoPairsPresent="YES"),
    "a private syntax": image("1.2.3.4", [b"anything"], NumberOfFrames=4),
    "a private interpretation": image(50, [JPEG], PhotometricInterpretation="OURS"),
    "an offset table": image(
        50, [*HALVES, JPEG], [0, f.offsets_of([*HALVES, b""])[-1]], NumberOfFrames=2
    ),
    "an extended table": extended(),
    "lengths without padding": extended(lengths=[each - 1 for each in LENGTHS]),
    "a total length": image(50, [JPEG], EncapsulatedPixelDataValueTotalLength=len(JPEG)),
    "an icon": with_icon(50, f.described([f.jpeg(pixels(rows=8))], Rows=8)),
}

FAULTS = {
    "encapsulation PixelData": [without_pixels(), native_with_icon()],
    "fragments PixelData": [
        image(50, TWO, [0], NumberOfFrames=2),
        image(100, [BARE], [0], **VIDEO),
        extended(basic=OFFSETS),
        image(50, TWO, [0, 0], NumberOfFrames=2),
        image(50, TWO, OFFSETS[::-1], NumberOfFrames=2),
        image(50, TWO, [0, OFFSETS[1] + 8], NumberOfFrames=2),
        image(50, [JPEG], [8]),
        image(50, [*HALVES, JPEG], f.offsets_of(HALVES)[:2], NumberOfFrames=2),
        image(50, TWO, NumberOfFrames=3),
        image(50, [JPEG + JPEG], NumberOfFrames=2),
        image(50, TWO),
        image(50, HALVES * 2, NumberOfFrames=3),
        image(RLE, f.split(f.run_lengths(), 100)),
        image(RLE, f.split(f.run_lengths(), 600) * 2, NumberOfFrames=2),
        image(201, f.split(f.htj2k(), 100)),
        image(110, f.split(f.jpeg_xl(), 100)),
        image(102, [MP4, MP4], **VIDEO),
        image(f.UNCOMPRESSED, [bytes(958)]),
    ],
    "fragments ExtendedOffsetTable": [
        extended(offsets=[0], lengths=LENGTHS[:1]),
        extended(offsets=OFFSETS[::-1]),
        extended(offsets=[0, OFFSETS[1] - 8]),
        extended([JPEG, *HALVES]),
    ],
    "fragments ExtendedOffsetTableLengths": [
        extended(lengths=LENGTHS[:1]),
        extended(lengths=[LENGTHS[0], LENGTHS[1] + 8]),
    ],
    "fragments EncapsulatedPixelDataValueTotalLength": [
        image(50, [JPEG], EncapsulatedPixelDataValueTotalLength=len(JPEG) + 8)
    ],
    "stream-format PixelData": [
        image(50, [f.pillow(pixels(), "PNG")]),
        image(50, [JPEG, f.pillow(pixels(), "PNG"), JPEG], NumberOfFrames=3),
        image(50, [pixels().tobytes()]),
        image(70, [f.jpeg_lossless_or_near(pixels())]),
        image(RLE, [JPEG]),
        image(80, [f.lossless_jpeg(pixels())]),
        image(90, [f.htj2k()]),
        image(201, [f.jpeg_2000()]),
        image(110, [JPEG]),
        image(90, [f.jpeg_2000(no_jp2=False)]),
        image(102, [BARE], **VIDEO),
        image(100, [JPEG], **VIDEO),
        with_icon(90, f.described([JPEG]), [f.jpeg_2000()]),
    ],
    "stream-malformed PixelData": [
        image(50, [JPEG[:100]]),
        image(50, [without_segment(JPEG, 0xC0)]),
        image(50, [JPEG[:-100]]),
        image(50, [JPEG, JPEG[:-100], JPEG], NumberOfFrames=3),
        image(80, [f.jpeg_lossless_or_near(pixels())[:-10]]),
        image(90, [f.jpeg_2000()[:-2]]),
        image(90, [f.jpeg_2000()[:50]]),
        image(110, [f.jpeg_xl()[:3]]),
        image(50, [without_segment(JPEG, 0xC4)]),
        image(50, [without_segment(JPEG, 0xDB)]),
        image(RLE, [patched(f.run_lengths(), 4, struct.pack("<I", 66))]),
        image(RLE, [patched(f.run_lengths(), 60, b"\2")]),
    ],
    "stream-padding PixelData": [image(50, [JPEG + bytes(9)]), image(50, [JPEG + bytes(5000)])],
    "stream-process PixelData": [
        image(50, [f.jpeg(progressive=True)]),
        image(51, [JPEG]),
        image(70, [JPEG]),
        image(70, [f.lossless_jpeg(pixels(), predictor=6)]),
        image(80, [f.jpeg_lossless_or_near(pixels(), 2)]),
        image(90, [f.jpeg_2000(irreversible=True)]),
        image(110, [f.jpeg_xl(lossless=False, distance=2)]),
        image(201, [f.htj2k(reversible=False, level=0.1)]),
        image(202, [with_progression(f.htj2k(**RPCL), 0)]),
        image(
            202, [f.htj2k(pixels(1, 8, 300, 300), tlm=True, resolutions=1)], Rows=300, Columns=300
        ),
        image(202, [f.htj2k(tlm=False)]),
    ],
    "stream-extensions PixelData": [image(90, [patched(f.jpeg_2000(), 6, b"\x80")])],
    "stream-mismatch Rows": [
        image(50, [JPEG], Rows=f.COLUMNS, Columns=f.ROWS),
        image(80, [f.jpeg_lossless_or_near(pixels())], Rows=25),
        image(90, [f.jpeg_2000()], Rows=25),
        image(110, [f.jpeg_xl()], Rows=25),
        image(RLE, [f.run_lengths()], Rows=512, Columns=512),
        with_icon(50, f.described([JPEG], Rows=8)),
    ],
    "stream-mismatch Columns": [image(201, [f.htj2k()], Columns=41)],
    "stream-mismatch SamplesPerPixel": [
        image(50, [f.jpeg(RGB)]),
        image(90, [f.jpeg_2000(pixels(4), mct=0)], **color("RGB")),
        image(110, [f.jpeg_xl(pixels(4))], **color("RGB")),
    ],
    "stream-mismatch BitsAllocated": [
        image(51, [f.extended_jpeg()]),
        image(RLE, [f.run_lengths()], **GREY_16),
    ],
    "stream-mismatch PixelRepresentation": [image(90, [f.jpeg_2000()], PixelRepresentation=1)],
    "stream-mismatch PhotometricInterpretation": [
        image(90, [f.jpeg_2000(RGB, mct=1)], **color("RGB")),
        image(91, [f.jpeg_2000(RGB, mct=1, irreversible=True)], **color("YBR_RCT")),
    ],
    "stream-mismatch ICCProfile": [
        image(50, [f.jpeg(icc_profile=PROFILE)], ICCProfile=PROFILE * 2)
    ],
    "stream-mismatch LossyImageCompression": [
        image(91, [f.jpeg_2000(irreversible=True)], LossyImageCompression="00")
    ],
    "stream-precision BitsStored": [image(70, [f.lossless_jpeg(pixels(bits=12), 12)], **GREY_16)],
    "stream-color PhotometricInterpretation": [
        image(50, [f.jpeg(RGB, subsampling=0)], **color("RGB")),
        image(90, [f.jpeg_2000(RGB, mct=0)], **color("YBR_RCT")),
        image(50, [f.jpeg(RGB, keep_rgb=True)], **color("YBR_FULL_422")),
    ],
    "stream-subsampling PhotometricInterpretation": [
        image(50, [f.jpeg(RGB, subsampling=0)], **color("YBR_FULL_422"))
    ],
    "transfer-syntax-value Columns": [image(101, [BARE], **{**HD, "Columns": 1280})],
    "transfer-syntax-value StereoPairsPresent": [
        image(104, [MP4], **HD, StereoPairsPresent="YES"),
        image(106, [MP4], **HD),
    ],
}


@pytest.mark.parametrize("name", VALID)
def test_a_sound_image_has_no_finding(name):
    assert f.brief(VALID[name]) == f.brief(f.written(VALID[name])) == []


@pytest.mark.parametrize(
    ("expected", "number"), [(k, n) for k, cases in FAULTS.items() for n in range(len(cases))]
)
def test_one_fault_gives_one_finding(expected, number):
    dataset = FAULTS[expected][number]
    assert f.brief(dataset) == f.brief(f.written(dataset)) == [expected]


def test_each_written_rule_has_a_fault_above():
    rows = Analysis(schema()).rules(Site("pixel_encoding"))
    written = {row.id for row in rows if "pixel_encoding.yaml" in str(row.rule.place)}
    fired = {e.requirement for cases in FAULTS.values() for case in cases for e in f.findings(case)}
    assert written - fired == set()


def test_what_an_iod_says_of_an_attribute_is_not_said_again():
    dataset = example("ct_image")
    assert found(dataset) == []
    dataset.update(f.described([f.lossless_jpeg(pixels(bits=16), 16)], **GREY_16))
    dataset.file_meta.TransferSyntaxUID = f.syntax(70)
    dataset.PlanarConfiguration = 0
    assert found(dataset) == ["not-allowed PlanarConfiguration"]


@pytest.mark.parametrize("sop_class", ["2.25.1", "1.2.840.10008.5.1.4.1.1.7"])
def test_pixel_data_that_was_left_out_is_not_missed(sop_class):
    dataset = image(50, [JPEG], SOPClassUID=sop_class, PixelData=...)
    assert f.brief(dataset, pixels_omitted=True) == []


def test_a_message_names_the_frame_and_what_it_is():
    dataset = image(50, [JPEG, f.pillow(pixels(), "PNG")], NumberOfFrames=2)
    (finding,) = [each for each in iodc.validate(dataset).findings if each.severity == "error"]
    assert finding.message == "the format of frame 2 of PixelData is PNG, not JPEG"
