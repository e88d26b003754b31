"""The description of pixels, overlays and spectra, against the data."""

import io

import pytest
from pydicom.encaps import encapsulate
from pydicom.uid import JPEGBaseline8Bit, ParametricMapStorage

from tests.rules.built import change, example, found, item
from tests.streams.frames import jpeg, pixels

LENGTH = ["pixel-data-length PixelData"]


def _capture(length, photometric="MONOCHROME2", bits=8, **changes):
    """Three rows of five pixels."""
    is_color = photometric != "MONOCHROME2"
    image = example(
        "secondary_capture_image",
        Rows=3,
        Columns=5,
        PhotometricInterpretation=photometric,
        SamplesPerPixel=3 if is_color else 1,
        PlanarConfiguration=0 if is_color else ...,
        BitsAllocated=bits,
        BitsStored=bits,
        HighBit=bits - 1,
    )
    image.add_new("PixelData", "OW" if bits > 8 else "OB", bytes(length))
    return change(image, **changes)


def _errors(dataset):
    """Without the finding for several frames, which a plain capture may not have."""
    return [name for name in found(dataset) if "?" not in name and "single-frame" not in name]


@pytest.mark.parametrize(
    ("length", "photometric", "bits", "changes"),
    [
        (16, "MONOCHROME2", 8, {}),
        (30, "MONOCHROME2", 16, {}),
        (60, "MONOCHROME2", 32, {}),
        (46, "RGB", 8, {}),
        (24, "YBR_FULL_422", 8, {"Columns": 4}),
        (30, "MONOCHROME2", 8, {"NumberOfFrames": 2}),
        (10, "MONOCHROME2", 1, {"NumberOfFrames": 5}),
        (18, "MONOCHROME2", 1, {"NumberOfFrames": 9}),
        (38, "MONOCHROME2", 1, {"NumberOfFrames": 20}),
    ],
)
def test_native_pixel_data_is_as_long_as_its_dimensions_need(length, photometric, bits, changes):
    assert _errors(_capture(length, photometric, bits, **changes)) == []
    assert _errors(_capture(length - 2, photometric, bits, **changes)) == LENGTH
    assert _errors(_capture(length + 2, photometric, bits, **changes)) == LENGTH


def _encapsulated():
    image = _capture(2, "YBR_FULL_422")
    image.PixelData = encapsulate([jpeg(pixels(3, 8, image.Rows, image.Columns))])
    image["PixelData"].is_undefined_length = True
    image.file_meta.TransferSyntaxUID = JPEGBaseline8Bit
    return image


def test_encapsulated_pixel_data_may_have_any_length():
    stream = io.BytesIO()
    _encapsulated().save_as(stream, enforce_file_format=True)
    assert found(stream.getvalue()) == []
    assert found(_encapsulated()) == []
    assert found(_encapsulated().to_json_dict()) == []


def test_pixel_data_behind_a_reference_may_have_any_length():
    as_json = _capture(2).to_json_dict()
    assert found(as_json) == LENGTH
    as_json["7FE00010"] = {"vr": "OB", "BulkDataURI": "frames/1"}
    assert found(as_json) == []


def test_an_icon_has_the_length_of_its_own_dimensions():
    icon = _capture(16).group_dataset(0x0028)
    icon.add_new("PixelData", "OB", bytes(16))
    image = _capture(30, NumberOfFrames=2, IconImageSequence=[icon])
    assert _errors(image) == []
    icon.PixelData = bytes(30)
    assert _errors(image) == LENGTH


@pytest.mark.parametrize(
    ("keyword", "bits"), [("FloatPixelData", 32), ("DoubleFloatPixelData", 64)]
)
def test_float_pixel_data_is_as_long_as_its_dimensions_need(keyword, bits):
    integers = ("PixelData", "BitsStored", "HighBit", "PixelRepresentation")
    image = example("segmentation", SOPClassUID=ParametricMapStorage)
    change(image, **dict.fromkeys(integers, ...), Rows=2, Columns=3, BitsAllocated=bits)
    fault = f"pixel-data-length {keyword}"
    assert fault not in found(change(image, **{keyword: bytes(6 * bits // 8)}))
    assert fault in found(change(image, **{keyword: bytes(5 * bits // 8)}))


@pytest.mark.parametrize(("representation", "size"), [("COMPLEX", 8), ("REAL", 4)])
def test_spectroscopy_data_is_as_long_as_its_dimensions_need(representation, size):
    spectrum = example("mr_spectroscopy", DataRepresentation=representation, DataPointColumns=6)
    for each in spectrum.iterall():
        if each.keyword == "ComplexImageComponent":
            each.value = representation
    assert found(change(spectrum, SpectroscopyData=bytes(6 * size))) == []
    spectrum.SpectroscopyData = bytes(12 * size)
    assert found(spectrum) == ["spectroscopy-data-length SpectroscopyData"]


@pytest.mark.parametrize(
    ("image", "expected"),
    [
        (lambda: _capture(30, bits=12), "bits-allocated BitsAllocated"),
        (lambda: _capture(16, BitsStored=9, HighBit=8), "bits-stored BitsStored"),
        (lambda: _capture(16, HighBit=6), "value-rule HighBit"),
        (
            lambda: _capture(16, PhotometricInterpretation="RGB"),
            "samples-per-pixel SamplesPerPixel",
        ),
        (
            lambda: _capture(46, "RGB", PhotometricInterpretation="MONOCHROME1"),
            "samples-per-pixel SamplesPerPixel",
        ),
        (
            lambda: _capture(32, "YBR_FULL_422", Rows=4, Columns=4, PlanarConfiguration=1),
            "planar-configuration PlanarConfiguration",
        ),
        (lambda: _capture(40, "YBR_FULL_422", Rows=4), "subsampled-columns Columns"),
        (
            lambda: _capture(46, "YBR_RCT"),
            "native-photometric-interpretation PhotometricInterpretation",
        ),
    ],
)
def test_a_wrong_description_of_pixels_is_one_finding(image, expected):
    assert found(image()) == [expected]


def test_a_value_that_the_iod_enumerates_is_reported_once():
    image = example("ct_image", BitsAllocated=12)
    assert found(image) == ["enumerated-value BitsAllocated"]


@pytest.mark.parametrize("group", [0x6000, 0x6004])
def test_overlay_data_has_one_bit_for_each_pixel(group):
    image = _capture(16)
    for element, vr, value in [
        (0x0010, "US", 5),
        (0x0011, "US", 7),
        (0x0040, "CS", "G"),
        (0x0050, "SS", [1, 1]),
        (0x0100, "US", 1),
        (0x0102, "US", 0),
        (0x3000, "OW", bytes(6)),
    ]:
        image.add_new((group, element), vr, value)
    assert found(image) == []
    image[group, 0x3000].value = bytes(4)
    assert found(image) == ["overlay-data-length OverlayData"]


def _palette(descriptor, length):
    image = _capture(16, PhotometricInterpretation="PALETTE COLOR")
    for color in ("Red", "Green", "Blue"):
        image.add_new(f"{color}PaletteColorLookupTableDescriptor", "US", descriptor)
        image.add_new(f"{color}PaletteColorLookupTableData", "OW", bytes(length))
    return image


@pytest.mark.parametrize(
    ("descriptor", "length"),
    [([256, 0, 16], 512), ([0, 0, 16], 131072), ([255, 0, 8], 256)],
)
@pytest.mark.parametrize("color", ["Red", "Green", "Blue"])
def test_a_palette_is_as_long_as_its_descriptor_says(descriptor, length, color):
    image = _palette(descriptor, length)
    assert found(image) == []
    image[f"{color}PaletteColorLookupTableData"].value = bytes(length - 2)
    assert found(image) == [f"lut-data-length {color}PaletteColorLookupTableData"]


def test_entries_of_8_bits_are_not_padded_to_16():
    image = _palette([256, 0, 8], 512)
    assert found(image) == ["lut-data-length RedPaletteColorLookupTableDescriptor"]


def test_the_three_palettes_are_described_alike():
    image = _palette([256, 0, 16], 512)
    image.BluePaletteColorLookupTableDescriptor = [256, 1, 16]
    assert found(image) == ["palette-descriptors RedPaletteColorLookupTableDescriptor"]


@pytest.mark.parametrize("sequence", ["VOILUTSequence", "ModalityLUTSequence"])
@pytest.mark.parametrize(("vr", "entries"), [("US", 4), ("SS", 40000 - 65536)])
def test_a_lookup_table_is_as_long_as_its_descriptor_says(sequence, vr, entries):
    table = item(ModalityLUTType="US") if sequence == "ModalityLUTSequence" else item()
    table.add_new("LUTDescriptor", vr, [entries % 65536, 0, 16])
    table.add_new("LUTData", "OW", bytes(entries % 65536 * 2))
    image = _capture(16, PixelRepresentation=int(vr == "SS"), **{sequence: [table]})
    assert found(image) == []
    table.LUTData = bytes(6)
    assert found(image) == ["lut-data-length LUTData"]


def test_window_centers_and_widths_come_in_pairs():
    assert found(_capture(16, WindowCenter=[1, 2], WindowWidth=[3, 4])) == []
    assert found(_capture(16, WindowCenter=[1, 2], WindowWidth=3)) == ["window-count WindowWidth"]


@pytest.mark.parametrize(
    ("width", "function", "is_valid"),
    [(1, ..., True), (0.5, ..., False), (0.5, "LINEAR", False), (0.5, "SIGMOID", True)],
)
def test_only_a_linear_window_is_at_least_1_wide(width, function, is_valid):
    image = _capture(16, WindowCenter=0, WindowWidth=width, VOILUTFunction=function)
    assert found(image) == ([] if is_valid else ["window-width WindowWidth"])
    assert found(change(image, WindowWidth=0)) == ["window-width WindowWidth"]


def test_only_the_functions_of_the_standard_limit_the_width():
    image = _capture(16, WindowCenter=0, WindowWidth=0, VOILUTFunction="LINEAR_EXACT")
    assert found(image) == ["window-width WindowWidth"]
    assert found(change(image, VOILUTFunction="OUR_OWN")) == []
